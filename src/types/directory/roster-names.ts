import { foldPrefix, wordCount } from '../../diagnostics/fold.js';
import type { Entry, Roster } from './directory.js';
import { NameSieve } from './name-sieve.js';

type Found = Entry<unknown>;

/** A thing under one of its names. */
export interface Listing<T> {
  name: string;
  item: T;
}

type Filter = NonNullable<Roster<unknown>['filter']>;

/** After so many passes over a roster, it is cheaper to take all of its entries. */
const MOST_PASSES = 12;
/** Nobody reads more, and an empty prefix fits a whole server. */
const MOST_LISTED = 1000;

/** The lists that never change, with their names once these were needed. */
const UNCHANGING = new WeakMap<Iterable<Found>, RosterNames | undefined>();

/** Lets parses share what they learn about the names in a list. Any other is read anew, since people get renamed. */
export const neverChanges = (entries: readonly Found[]): void => void UNCHANGING.set(entries, undefined);

export const isUnchanging = (entries: Iterable<Found>): boolean => UNCHANGING.has(entries);

/** The names in a roster. One pass over it learns them all; another is made only for the entries of some that fit. */
export class RosterNames {
  private readonly sieve: NameSieve;
  private readonly owners = new Map<string, Found[]>();
  private passes = 0;
  private readonly folded: (name: string) => string;

  /** `expected` is likely to be asked for, so the first pass keeps its entries. */
  static of(roster: Roster<unknown>, expected: string): RosterNames {
    const ownFold = roster.fold?.bind(roster);
    if (roster.filter) return new RosterNames(roster.filter.bind(roster), expected, ownFold);
    const known = roster.known();
    const shared = !ownFold && UNCHANGING.has(known);
    const names = (shared && UNCHANGING.get(known)) || RosterNames.among([...known], expected, ownFold);
    if (shared) UNCHANGING.set(known, names);
    return names;
  }

  static among(entries: readonly Found[], expected: string, ownFold: Roster<unknown>['fold']): RosterNames {
    return new RosterNames((test) => entries.filter(({ names }) => names.some(test)), expected, ownFold);
  }

  private constructor(
    private readonly filter: Filter,
    expected: string,
    ownFold: Roster<unknown>['fold'],
  ) {
    const sieve = new NameSieve(ownFold);
    this.sieve = sieve;
    this.folded = sieve.folded;
    const sum = sieve.sumOf(this.folded(expected));
    const learn = (name: string) => sieve.add(name) === sum;
    // A filter stops at an entry's first name that passes, so the names of those are learnt again.
    this.keep([...filter(learn)], learn);
  }

  get size(): number {
    return this.sieve.size;
  }

  /** No name has more words. */
  get longest(): number {
    return this.sieve.longest;
  }

  exact(text: string): Listing<Found>[] {
    const typed = this.folded(text);
    return typed === '' ? [] : this.listings(this.sieve.exact(typed));
  }

  /** The names within so many slips. */
  within(text: string, slips: number): Listing<Found>[] {
    const typed = this.folded(text);
    if (typed.length < 2 || wordCount(typed) > this.longest) return [];
    return this.listings(this.sieve.within(typed, slips));
  }

  /** The names that are the fewest slips away. */
  near(text: string): Listing<Found>[] {
    const oneSlip = this.within(text, 1);
    return oneSlip.length > 0 ? oneSlip : this.within(text, 2);
  }

  /** The names of which the text is a part, as `dragon` is of `🔥Dragon🔥`. None if there are too many to list. */
  holding(text: string): Listing<Found>[] {
    const part = this.folded(text);
    if (part.length < 3) return [];
    const names = this.sieve.holding(part, (key) => key.includes(part), MOST_LISTED);
    return names.length < MOST_LISTED ? this.listings(names) : [];
  }

  startingWith(prefix: string): Listing<Found>[] {
    const start = foldPrefix(prefix, this.folded);
    const starts = (key: string) => key !== '' && key.startsWith(start);
    return this.listings(this.sieve.holding(start, starts, MOST_LISTED));
  }

  private listings(names: readonly string[]): Listing<Found>[] {
    if (names.length === 0) return [];
    const lacking = new Set(names.filter((name) => !this.owners.has(name)));
    if (lacking.size > 0 && this.passes <= MOST_PASSES) this.fetch(lacking);
    return [...new Set(names)].flatMap((name) => (this.owners.get(name) ?? []).map((item) => ({ name, item })));
  }

  private fetch(names: ReadonlySet<string>): void {
    const [first] = names;
    // Comparing with one string spares working out a hash for each name.
    let wanted = names.size === 1 ? (name: string) => name === first : (name: string) => names.has(name);
    if (++this.passes > MOST_PASSES) {
      this.owners.clear();
      wanted = () => true;
    }
    this.keep(this.filter(wanted), wanted);
  }

  private keep(entries: Iterable<Found>, wanted: (name: string) => boolean): void {
    for (const entry of entries) {
      for (const name of entry.names) {
        if (!wanted(name)) continue;
        const owners = this.owners.get(name);
        if (!owners) this.owners.set(name, [entry]);
        else if (owners.at(-1) !== entry) owners.push(entry);
      }
    }
  }
}
