import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import { type Awaitable, andThen } from '../contract/awaitable.js';
import type { Context } from '../contract/context.js';
import { Converted } from '../contract/converted.js';
import { type Conversion, Converter, type ValueType } from '../contract/converter.js';
import { attempt } from '../contract/derived.js';
import { Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { ByName } from './by-name.js';
import type { Entry, Roster } from './directory.js';
import { holdingInQuotes, LONGEST_NAME } from './lookup.js';
import { identityOf, type LookupRules } from './lookup-rules.js';
import { neverChanges } from './roster-names.js';

/** A list, or the values of a set or a map. */
type Things<T> = readonly T[] | ReadonlySet<T> | ReadonlyMap<unknown, T>;

interface LookupOptions<T> {
  /** What a thing is called. The first name is the one that is shown. */
  names: (thing: T) => string | readonly string[];
}

/** The things, or a function that gives them. */
type ThingSource<T> = Things<T> | ((context: Context) => Things<T> | PromiseLike<Things<T>>);

const EXAMPLES_TAKEN = 2;

/** A Map, such as a discord.js Collection, is a list of its values. `what` names the source, for its author. */
export function listOf(things: unknown, what: string): readonly unknown[] {
  if (Array.isArray(things)) return things;
  if (things instanceof Map) return [...things.values()];
  const isList = typeof things === 'object' && things !== null && Symbol.iterator in things;
  if (isList) return [...(things as Iterable<unknown>)];
  throw new DefinitionError(`${what} gave ${String(things)}. It must give a list of objects.`);
}

/** Some things, as the roster in which their names are looked up. It makes an entry only for a thing that is asked about. */
export function rosterOfThings(
  things: readonly unknown[],
  namesOf: (thing: unknown) => readonly string[],
): Required<Pick<Roster<unknown>, 'known' | 'filter'>> {
  const entries = new Map<unknown, Entry<unknown>>();
  const allNames = things.map((thing) => namesOf(thing));
  const filter = (test: (name: string) => boolean) => {
    const found: Entry<unknown>[] = [];
    for (let at = 0; at < things.length; at++) {
      const names = allNames[at] as readonly string[];
      if (!names.some(test)) continue;
      const value = things[at];
      // A thing that is listed twice is no rival to itself.
      if (!entries.has(value)) entries.set(value, { id: String(entries.size), value, names });
      found.push(entries.get(value) as Entry<unknown>);
    }
    return found;
  };
  return { filter, known: () => filter(() => true) };
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

/**
 * Makes the roster of a list. Learning the names takes long, so it keeps the last roster while the things are the same.
 * With `mayBeRenamed`, their names must be the same too.
 */
function keepingRoster(namesOf: (thing: unknown) => readonly string[], mayBeRenamed: boolean) {
  let kept: { list: readonly unknown[]; names: (readonly string[])[]; roster: Roster<unknown> } | undefined;
  const hasItsNames = (thing: unknown, at: number) => isSameList(namesOf(thing), kept?.names[at] ?? []);
  return (list: readonly unknown[]): Roster<unknown> => {
    if (kept && isSameList(kept.list, list) && (!mayBeRenamed || list.every(hasItsNames))) return kept.roster;
    const entries = [...rosterOfThings(list, namesOf).known()];
    neverChanges(entries);
    const names = mayBeRenamed ? list.map((thing) => [...namesOf(thing)]) : [];
    kept = { list: [...list], names, roster: { known: () => entries } };
    return kept.roster;
  };
}

function namerOf(name: string, names: unknown): (thing: unknown) => readonly string[] {
  if (names !== undefined && typeof names !== 'function') {
    throw new DefinitionError(
      `The 'names' of the lookup ${name} must be a function: (thing) => [thing.name, ...thing.aliases].`,
    );
  }
  return (thing) => {
    const given: unknown = names ? names(thing) : typeof thing === 'string' ? thing : Object(thing).name;
    if (typeof given === 'string') return [given];
    if (Array.isArray(given) && given.every((each) => typeof each === 'string')) return given;
    throw new DefinitionError(
      `A thing of the lookup ${name} has no name. Give { names: (thing) => thing.title }, which gives a string or a list of them.`,
    );
  };
}

/**
 * One of your own things, found by its name as a role is: in any letter case, with corrections, choices and completion.
 * `things` may be a function of the context, which may be async and runs once in a parse.
 *
 * @example
 * types.lookup('item', () => shop.items, { names: (item) => [item.name, ...item.aliases] });
 */
export function lookup<const T extends string | { readonly name: string }>(
  name: string,
  things: ThingSource<T>,
  options?: Partial<LookupOptions<NoInfer<T>>>,
): ValueType<T>;
/** The same for things that are no strings and have no `name`. They need `names`. */
export function lookup<const T>(name: string, things: ThingSource<T>, options: LookupOptions<NoInfer<T>>): ValueType<T>;
export function lookup<T>(name: string, things: ThingSource<T>, options?: Partial<LookupOptions<T>>): ValueType<T> {
  const isList = typeof things === 'object' && things !== null && Symbol.iterator in things;
  if (typeof name !== 'string' || name === '' || !(isList || typeof things === 'function')) {
    throw new DefinitionError(
      "types.lookup needs a name and a list, or a function that gives one: types.lookup('item', items).",
    );
  }
  checkOptions(options, ['names'], 'types.lookup');
  const namesOf = namerOf(name, options?.names);
  const rules: LookupRules = { name, roster: undefined, decorated: true };
  const rosterOf = keepingRoster(namesOf, !isList);
  // An iterator can be gone through only once.
  const fixed = isList && (things as Partial<Iterator<unknown>>).next ? listOf(things, '') : things;

  const loaded = (scope: Scope) => {
    const given = scope.load(things, () => attempt(() => (things as (context: Context) => unknown)(scope.context)));
    return andThen<unknown, Roster<unknown> | Refusal>(given, (list) =>
      list instanceof Refusal ? list.raisedTo('understood') : rosterOf(listOf(list, `The lookup ${name}`)),
    );
  };
  /** What `ask` says of the names that some text may mean. */
  const withNames = <R>(text: string, scope: Scope, ask: (names: ByName) => Awaitable<R>) =>
    andThen<Roster<unknown> | Refusal, R | Refusal>(
      scope.load(rules, () => (isList ? rosterOf(listOf(fixed, '')) : loaded(scope))),
      (roster) => (roster instanceof Refusal ? roster : ask(ByName.of(text, rules, roster, scope) as ByName)),
    );
  const otherwise = <R>(answer: Awaitable<R | Refusal>, fallback: R) =>
    andThen<R | Refusal, R>(answer, (settled) => (settled instanceof Refusal ? fallback : settled));
  const say = (thing: unknown) => namesOf(thing)[0];

  return new Converter<T>({
    name,
    read: (text, scope) =>
      andThen<Entry<unknown> | Refusal, Conversion<T>>(
        withNames(text, scope, (names) => names.find()),
        (entry) =>
          entry instanceof Refusal
            ? holdingInQuotes(entry)
            : new Converted(entry.value as T, text, { identity: identityOf(rules, entry), say }),
      ),
    facts: { say },
    maxWords: LONGEST_NAME,
    wordLimit: (scope, first) =>
      otherwise(
        withNames(first.text, scope, (names) => Math.min(LONGEST_NAME, names.longest())),
        1,
      ),
    searches: true,
    slow: true,
    admit: (value) => new Converted(value as T, '', { say }),
    examples: Array.isArray(things) ? things.slice(0, EXAMPLES_TAKEN).flatMap((thing) => say(thing) ?? []) : [],
    complete: (prefix, scope) =>
      otherwise(
        withNames(prefix, scope, (names) => names.completions()),
        [],
      ),
  });
}
