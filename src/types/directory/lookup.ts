import type { Token } from '../../lexer/token.js';
import { type Awaitable, andThen } from '../contract/awaitable.js';
import { Converted } from '../contract/converted.js';
import { type Conversion, Converter } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { ByName } from './by-name.js';
import type { Entry, Roster, RosterName } from './directory.js';
import { identityOf, type LookupRules, reachable } from './lookup-rules.js';
import { entryById, isId, mentionedId, notAReference, notFound, rosterFor, SIGILS, SOURCES } from './reference.js';

type DirectoryRules = LookupRules & { roster: RosterName };
type Outcome = Awaitable<Entry<unknown> | Refusal>;

/** In words. A Discord name has at most 32 characters, and that of a role or a thread 100. */
export const LONGEST_NAME = 20;

/** Finds people, roles, channels and commands by mention, ID or name, over any platform's look-ups. */
class Lookup {
  constructor(private readonly rules: DirectoryRules) {}

  convert(text: string, scope: Scope, first: Token, count: number): Awaitable<Conversion> {
    const { name, roster: rosterName } = this.rules;
    const roster = scope.context.directory?.[rosterName];
    const id = this.idIn(count > 1 ? first.text.replace(/,$/, '') : text, first, roster);
    if (id !== undefined && count > 1) return notAReference(text);
    if (id instanceof Refusal) return id;
    if (!roster) return rosterFor(rosterName, name, scope, id !== undefined) as Refusal;
    // Without its comma, this is a mention or an ID, and needs no search.
    if (id === undefined && text.endsWith(',') && this.idIn(text.slice(0, -1), first, roster))
      return notAReference(text);

    const found = id === undefined ? this.byName(text, roster, scope) : this.byId(id, roster, scope);
    const allowed = andThen(found, (entry) =>
      entry instanceof Refusal ? entry : (this.rules.refuse?.(entry) ?? this.rules.confirm?.(entry, scope) ?? entry),
    );
    return andThen<Entry<unknown> | Refusal, Conversion>(allowed, (entry) => {
      if (entry instanceof Refusal) return entry;
      const isReference = id !== undefined || /^[@#]/.test(text);
      const identity = this.rules.nested ? undefined : identityOf(this.rules, entry);
      return new Converted(entry.value, text, {
        identity,
        isUnmistakable: () => isReference,
        say: () => entry.names[0],
      });
    });
  }

  /** No run is worth trying that has more words than the longest name. */
  wordLimit(scope: Scope, first: Token): Awaitable<number> {
    const roster = scope.context.directory?.[this.rules.roster];
    if (!roster || this.rules.byName === false || this.idIn(first.text.replace(/,$/, ''), first, roster)) return 1;
    return andThen(ByName.of(first.text, this.rules, roster, scope), (names) =>
      names instanceof Refusal ? 1 : Math.min(LONGEST_NAME, names.longest()),
    );
  }

  complete(prefix: string, scope: Scope): Awaitable<string[]> {
    const roster = scope.context.directory?.[this.rules.roster];
    if (!roster || this.rules.byName === false) return [];
    return andThen(ByName.of(prefix, this.rules, roster, scope), (names) =>
      names instanceof Refusal ? [] : names.completions(),
    );
  }

  private idIn(text: string, first: Token, roster: Roster<unknown> | undefined): string | Refusal | undefined {
    const { name, roster: kind } = this.rules;
    if (first.sigil && first.sigil === SIGILS[kind]) return first.id;
    return mentionedId(text, kind, name) ?? (isId(text, roster) ? text : undefined);
  }

  private byId(id: string, roster: Roster<unknown>, scope: Scope): Outcome {
    const seen = andThen(entryById(this.rules.roster, roster, id, scope), (entry) =>
      entry instanceof Refusal || !entry ? entry : reachable(this.rules, entry, scope),
    );
    return andThen(seen, (entry) => entry ?? notFound(this.rules.name, { sure: 'understood' }));
  }

  private byName(text: string, roster: Roster<unknown>, scope: Scope): Outcome {
    if (this.rules.byName === false) return notAReference(text, this.rules.sigil);
    return andThen(ByName.of(text, this.rules, roster, scope), (names) =>
      names instanceof Refusal ? names : names.find(),
    );
  }
}

/** Quotes are how a name of several words is typed, so they do not make text of one that was recognised. */
export const holdingInQuotes = (refusal: Refusal) =>
  refusal.is('whole') ? new Refusal({ ...refusal.reason, holdsInQuotes: true }) : refusal;

export function lookupType<T>(rules: DirectoryRules): Converter<T> {
  const lookup = new Lookup(rules);
  return new Converter<T>({
    name: rules.name,
    maxWords: rules.byName === false ? 1 : LONGEST_NAME,
    wordLimit: (scope, first) => lookup.wordLimit(scope, first),
    searches: !rules.nested,
    slow: !rules.nested,
    native: rules.native,
    sources: SOURCES[rules.roster],
    read: (text, scope, first, count) =>
      andThen(lookup.convert(text, scope, first, count), (result) =>
        result instanceof Refusal ? holdingInQuotes(result) : result,
      ) as Awaitable<Conversion<T>>,
    complete: (prefix, scope) => lookup.complete(prefix, scope),
  });
}
