// A test's mistakes, each with its remedy.
import { type PermissionResolvable, PermissionsBitField } from 'discord.js';
import { checkOptions, DefinitionError } from '../../../diagnostics/errors.js';
import { fold } from '../../../diagnostics/fold.js';
import { fitsId } from '../../../types/directory/reference.js';
import type { UserData } from './data.js';

type Findable = UserData | { id: string; name?: string };

const namesOf = (each: Findable) => ('username' in each ? [each.global_name, each.username] : [each.name ?? each.id]);

/** The one of a list that a test means, by name or by ID. */
export function pick<T extends Findable>(list: readonly T[], wanted: unknown, what: string): T {
  if (typeof wanted !== 'string') throw new DefinitionError(`The ${what} must be a name or an ID, as a string.`);
  const isMeant = (each: T) => each.id === wanted || namesOf(each).some((name) => fold(name) === fold(wanted));
  const [found, other] = list.filter(isMeant);
  if (found && !other) return found;
  const problem = found
    ? `fits more than one. Give an ID, such as '${found.id}'`
    : 'is not in this server. Add it to the lists of testDiscord';
  throw new DefinitionError(`The ${what} '${wanted}' ${problem}.`);
}

/** A list of names and objects, as objects. The first of `keys` is the one that a name stands for. */
export function objectsOf<T extends { id?: string }>(
  given: readonly (string | T)[],
  list: string,
  keys: readonly [keyof T & string, ...(keyof T & string)[]],
): T[] {
  const [naming] = keys;
  if (!Array.isArray(given)) throw new DefinitionError(`The ${list} must be a list, as in [{ ${naming}: '…' }].`);
  return given.map((each) => {
    const object = typeof each === 'string' ? { [naming]: each } : each;
    checkOptions(object ?? null, keys, `one of the ${list}`);
    if (typeof object[naming] !== 'string') throw new DefinitionError(`Each of the ${list} needs a '${naming}'.`);
    if (object.id !== undefined && !isId(object.id)) {
      throw new DefinitionError(`'${object.id}' is no Discord ID. Give a string of 17 or 18 digits, or leave it out.`);
    }
    return object;
  });
}

const isId = (id: unknown) => typeof id === 'string' && /^\d{17,}$/.test(id) && fitsId(id);

export function checkDistinct(all: readonly { id: string }[]): void {
  const seen = new Set<string>();
  for (const { id } of all) {
    if (seen.has(id)) throw new DefinitionError(`The ID '${id}' is given twice. Change one, or leave it out.`);
    seen.add(id);
  }
}

export function bitsOf(permissions: PermissionResolvable, owner: string): string {
  try {
    return String(PermissionsBitField.resolve(permissions));
  } catch {
    throw new DefinitionError(
      `'${owner}' has [${permissions}], which are not all permissions. Use discord.js's names, such as 'BanMembers'.`,
    );
  }
}

export function checkRank(rank: number, owner: string): number {
  if (Number.isInteger(rank) && rank >= 0) return rank;
  throw new DefinitionError(`The rank of '${owner}' is ${rank}. Give a whole number from 0, as in { rank: 2 }.`);
}

export function checkClock(now: Date | undefined): Date | undefined {
  if (now === undefined || (now instanceof Date && !Number.isNaN(now.getTime()))) return now;
  throw new DefinitionError("'now' must be a valid Date, as in { now: new Date('2030-01-01T12:00Z') }.");
}
