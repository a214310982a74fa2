import { fold } from '../../diagnostics/fold.js';
import { oneSlipApart } from '../../diagnostics/near-miss.js';
import type { Token } from '../../lexer/token.js';
import { type Awaitable, allOf, andThen } from '../contract/awaitable.js';
import { Converter, type Native } from '../contract/converter.js';
import { ambiguousName, type Candidate, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { Entry, Roster, RosterName } from './directory.js';
import { type Listing, NameIndex } from './name-index.js';
import { entryById, ifVisible, isId, mentionedId, notFound, rosterFor, SIGILS, SOURCES } from './reference.js';

type Found = Entry<unknown>;
type Outcome = Awaitable<Found | Refusal>;

/** What sets one looked-up type apart from the others. */
export interface LookupRules {
  name: string;
  roster: RosterName;
  /** What may stand before a name: `@` or `#`. */
  sigil?: string;
  byName?: boolean | undefined;
  fuzzy?: boolean | undefined;
  /** Accepts what the caller cannot see, though it is still never suggested. */
  hidden?: boolean;
  /** Accepts what belongs to another server. */
  foreign?: boolean;
  /** Why an entry will not do. It is then neither suggested nor completed. */
  refuse?(entry: Found): Refusal | undefined;
  /** A namesake that is refused is no rival: of a text and a voice channel, only one can be meant. */
  narrows?: boolean;
  /** A name that starts another is its parent, as with subcommands, so the longer one is no rival to it. */
  nested?: boolean;
  /** A last test, which may make a request. */
  confirm?: ((entry: Found, scope: Scope) => Outcome) | undefined;
  native?: Native;
}

/** In words. A Discord name has at most 32 characters, and that of a role or a thread 100. */
const LONGEST_NAME = 20;
const NO_NAME = new Refusal({ notes: (m) => [m.mentionOrId] });

const fullPages = new WeakSet<object>();
const crowded = (found: boolean, marked: boolean) =>
  new Refusal({
    code: found ? 'ambiguous_value' : 'not_found',
    claim: found ? 'firm' : marked ? 'near' : undefined,
    label: (m, word) => m.tooManyNames(word),
    notes: (m) => [m.mentionOrId],
  });

const candidateOf = ({ id, label, names }: Found): Candidate => ({ id, label: label ?? names[0] ?? id });
const distinct = (listings: Listing<Found>[]) => [...new Map(listings.map(({ item }) => [item.id, item])).values()];

/** The matching rules for people, roles, channels and commands, over any platform's look-ups. */
class Lookup {
  constructor(private readonly rules: LookupRules) {}

  convert(text: string, scope: Scope, first: Token, count: number): Awaitable<unknown> {
    const { name, roster: rosterName } = this.rules;
    const roster = scope.context.directory?.[rosterName];
    const id = this.idIn(count > 1 ? first.text.replace(/,$/, '') : text, first, roster);
    if (id !== undefined && count > 1) return NO_NAME;
    if (id instanceof Refusal) return id;
    if (!roster) return rosterFor(rosterName, name, scope, id !== undefined);
    // Without its comma, this is a mention or an ID, and needs no search.
    if (id === undefined && text.endsWith(',') && this.idIn(text.slice(0, -1), first, roster)) return NO_NAME;

    const found = id === undefined ? this.byName(text, roster, scope) : this.byId(id, roster, scope);
    const allowed = andThen(found, (entry) =>
      entry instanceof Refusal ? entry : (this.rules.refuse?.(entry) ?? this.rules.confirm?.(entry, scope) ?? entry),
    );
    return andThen(allowed, (entry) => {
      if (entry instanceof Refusal) return entry;
      scope.identities.set(entry.value, candidateOf(entry));
      return entry.value;
    });
  }

  /** No run is worth trying that has more words than the longest name. */
  wordLimit(scope: Scope, first: Token): Awaitable<number> {
    const roster = scope.context.directory?.[this.rules.roster];
    if (!roster || this.rules.byName === false || this.idIn(first.text.replace(/,$/, ''), first, roster)) return 1;
    return andThen(this.indexes(this.withoutSigil(first.text), roster, scope), (indexes) =>
      indexes instanceof Refusal ? 1 : Math.min(LONGEST_NAME, Math.max(...indexes.map(({ longest }) => longest))),
    );
  }

  complete(prefix: string, scope: Scope): Awaitable<string[]> {
    const roster = scope.context.directory?.[this.rules.roster];
    if (!roster || this.rules.byName === false) return [];
    const bare = this.withoutSigil(prefix);
    return andThen(this.indexes(bare, roster, scope), (indexes) => {
      const listings = indexes instanceof Refusal ? [] : indexes.flatMap((index) => index.startingWith(bare));
      const names = new Map<string, string>();
      for (const { name, item } of listings) if (this.offered(item) && !names.has(item.id)) names.set(item.id, name);
      return [...names.values()];
    });
  }

  private idIn(text: string, first: Token, roster: Roster<unknown> | undefined): string | Refusal | undefined {
    const { name, roster: kind } = this.rules;
    if (first.sigil && first.sigil === SIGILS[kind]) return first.id;
    return mentionedId(text, kind, name) ?? (isId(text, roster) ? text : undefined);
  }

  private byId(id: string, roster: Roster<unknown>, scope: Scope): Outcome {
    const seen = andThen(entryById(this.rules.roster, roster, id, scope), (entry) =>
      entry instanceof Refusal || !entry ? entry : this.reachable(entry, scope),
    );
    return andThen(seen, (entry) => entry ?? notFound(this.rules.name, { claim: 'firm' }));
  }

  private byName(text: string, roster: Roster<unknown>, scope: Scope): Outcome {
    if (this.rules.byName === false) return NO_NAME;
    const bare = this.withoutSigil(text);
    return andThen(this.indexes(bare, roster, scope), (indexes) => {
      if (indexes instanceof Refusal) return indexes;
      const spellings = bare === text ? [text] : [text, bare];
      const exact = distinct(indexes.flatMap((index) => spellings.flatMap((spelling) => index.exact(spelling))));
      return andThen(allOf(exact.map((entry) => this.reachable(entry, scope))), (answers) => {
        const failed = answers.find((answer) => answer instanceof Refusal);
        if (failed) return failed;
        const entries = answers.filter((answer): answer is Found => answer !== undefined);
        if (indexes.some((index) => fullPages.has(index))) return crowded(entries.length > 0, bare !== text);
        return entries.length > 0 ? this.theOne(entries) : this.nearMiss(text, bare, indexes, roster);
      });
    });
  }

  private theOne(entries: Found[]): Found | Refusal {
    const fitting = this.rules.narrows ? entries.filter((entry) => !this.rules.refuse?.(entry)) : entries;
    return fitting.length > 1 ? ambiguousName(fitting.map(candidateOf)) : ((fitting[0] ?? entries[0]) as Found);
  }

  private nearMiss(text: string, bare: string, indexes: NameIndex<Found>[], roster: Roster<unknown>): Found | Refusal {
    const near = () => indexes.flatMap((index) => index.near(bare, (entry) => this.offered(entry)));
    const accepted = this.rules.fuzzy ? distinct(near()) : [];
    if (accepted.length > 0) return this.theOne(accepted);
    return notFound(this.rules.name, {
      // `@name` is a mention that did not take.
      claim: bare !== text && !/\s/.test(text) ? 'near' : undefined,
      notes: (m) => (roster.partial ? [m.mentionInstead] : []),
      // Two slips would make `mary came` a try at Mary Jane.
      nearly: () => distinct(near().filter(({ name }) => oneSlipApart(fold(name), fold(bare)))).map(candidateOf),
      guess: () => {
        const holding = indexes.flatMap((index) => index.holding(bare)).filter(({ item }) => this.offered(item));
        return distinct(holding).length === 1 ? holding[0]?.name : undefined;
      },
      suggest() {
        const name = near()[0]?.name;
        return name && text.slice(0, text.length - bare.length) + name;
      },
    });
  }

  /** What is known, and what one search for the first word adds: the known may lack a namesake. */
  private indexes(text: string, roster: Roster<unknown>, scope: Scope): Awaitable<NameIndex<Found>[] | Refusal> {
    const indexOf = (entries: Iterable<Found>) => {
      const index = new NameIndex<Found>(roster.fold?.bind(roster));
      for (const entry of entries) for (const name of entry.names) index.add(name, entry);
      return index;
    };
    const known = scope.once(roster, () => indexOf(roster.known()));
    const { search } = roster;
    // The search is by prefix, so it can stop before marks that may be typed in more than one way.
    const word = /^\S[^\s,#'’]*/u.exec(text)?.[0];
    if (!search || word === undefined) return [known];
    const key = `search ${this.rules.roster} ${word.toLowerCase()}`;
    const found = scope.lookUp(key, async () => {
      const page = await search.call(roster, word);
      const index = indexOf(page);
      if (page.length >= (roster.pageSize ?? Number.POSITIVE_INFINITY)) fullPages.add(index);
      return index;
    });
    return andThen(found, (index) => (index instanceof Refusal ? index : [known, index]));
  }

  private reachable(entry: Found, scope: Scope): Awaitable<Found | Refusal | undefined> {
    if (entry.foreign && !this.rules.foreign) return undefined;
    return this.rules.hidden ? entry : ifVisible(this.rules.roster, entry, scope);
  }

  private offered(entry: Found): boolean {
    return (entry.visible ?? true) === true && !entry.foreign && !this.rules.refuse?.(entry);
  }

  private withoutSigil(text: string): string {
    const { sigil } = this.rules;
    return sigil !== undefined && text.startsWith(sigil) ? text.slice(sigil.length) : text;
  }
}

export function lookupType<T>(rules: LookupRules): Converter<T> {
  const lookup = new Lookup(rules);
  return new Converter<T>({
    name: rules.name,
    maxWords: rules.byName === false ? 1 : LONGEST_NAME,
    wordLimit: (scope, first) => lookup.wordLimit(scope, first),
    named: !rules.nested,
    native: rules.native,
    sources: SOURCES[rules.roster],
    convert: (text, scope, first, count) => lookup.convert(text, scope, first, count) as Awaitable<T | Refusal>,
    complete: (prefix, scope) => lookup.complete(prefix, scope),
  });
}
