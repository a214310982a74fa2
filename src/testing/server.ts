import { DefinitionError } from '../diagnostics/errors.js';
import { fold } from '../diagnostics/fold.js';
import type { memoryDirectory } from '../types/directory/memory-directory.js';

type Lists = Required<Parameters<typeof memoryDirectory>[0]>;

/** A name, or an object for `memoryDirectory` that may leave its ID out. Handlers get the very object, if it has one. */
type Listed<T extends { id: string }> = string | (Omit<T, 'id'> & { id?: string });

/** Who and what a made-up server has. */
export interface Population {
  members?: readonly Listed<Lists['members'][number]>[];
  /** People who are not members. */
  users?: readonly Listed<Lists['users'][number]>[];
  roles?: readonly Listed<Lists['roles'][number]>[];
  channels?: readonly Listed<Lists['channels'][number]>[];
  messages?: Lists['messages'];
}

export const POPULATION = ['members', 'users', 'roles', 'channels', 'messages'];

/** An ID that looks like Discord's, so that a mention of it can be typed. */
export const idFor = (kind: number, index: number): string => `${kind}${String(index + 1).padStart(17, '0')}`;

/** Tells one chat's messages from another's. A router that both share would take the same ID for a second delivery. */
export const newChatMark = (): string => Math.random().toString(36).slice(2);

function withIds<T extends { id: string }>(
  kind: number,
  given: readonly Listed<T>[],
  named: (name: string) => Omit<T, 'id'>,
): T[] {
  return given.map((each, index) => {
    const object: { id?: string } = typeof each === 'string' ? named(each) : each;
    return (object.id === undefined ? { ...object, id: idFor(kind, index) } : object) as T;
  });
}

/** The lists, with an object and an ID for each name. There is always a member and a channel. */
export function listsOf({ members, users = [], roles = [], channels, messages = [] }: Population): Lists {
  // What is given by name alone passes every rule about rank.
  const person = (displayName: string) => ({ displayName, outranked: true });
  return {
    members: withIds(1, members?.length ? members : ['Tester'], person),
    users: withIds(2, users, (displayName) => ({ displayName })),
    roles: withIds(3, roles, (name) => ({ name, editable: true, mentionable: true })),
    channels: withIds(4, channels?.length ? channels : ['general'], (name) => ({ name })),
    messages,
  };
}

type Findable = { id: string; displayName?: string; username?: string; name?: string };

/** The one of a list that a test means, by name, by ID or as the object. */
export function pick<T extends Findable>(list: readonly T[], wanted: string | T, option: string): T {
  if (typeof wanted !== 'string') return wanted;
  const namesOf = ({ id, displayName, username, name }: Findable) =>
    [id, displayName, username, name].flatMap((each) => each ?? []);
  const [found, other] = list.filter((each) => namesOf(each).some((name) => fold(name) === fold(wanted)));
  if (found && !other) return found;
  const problem = found
    ? 'fits more than one. Give an ID or the object'
    : 'is not in this chat. Add it to the lists of testChat';
  throw new DefinitionError(`The ${option} '${wanted}' ${problem}.`);
}
