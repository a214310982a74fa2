import { fold } from '../../diagnostics/fold.js';
import { addsEnding, isSwap } from '../../diagnostics/near-miss.js';
import { type Awaitable, allOf, andThen } from '../contract/awaitable.js';
import { ambiguousName, type Identity, type Reason, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { Entry, Roster } from './directory.js';
import { identityOf, type LookupRules, offered, reachable, withoutSigil } from './lookup-rules.js';
import { PlainNames } from './plain-names.js';
import { entryById, isFailedMention, notFound } from './reference.js';
import { type Listing, RosterNames } from './roster-names.js';

type Found = Entry<unknown>;

/** What one parse has learnt about one roster. */
interface Learnt {
  known?: RosterNames;
  plain?: PlainNames;
  /** How many names have been gone through for near misses. */
  compared: number;
  /** The near misses of each text, by the number of slips and the text. */
  misses: Map<string, Listing<Found>[]>;
}

/** What a search gave. A full page may have left someone out. */
interface Page {
  names: RosterNames;
  full: boolean;
}

/** With fewer letters, a near miss is as likely an ordinary word: `spam` is not Sam. */
const SURE_LENGTH = /^(?:[^\p{L}\p{N}]*[\p{L}\p{N}]){6}/u;
const SURE_SWAP = 5;
const MOST_HOLDERS = 3;
const CLOSING_MARKS = /[.:;!?]{1,2}$/;
const NUMBER_AT_END = /(?<=\p{L})\d{1,9}\p{L}{0,3}$/u;
/** Past this, a parse looks for no more near misses. It takes some forty unknown names among 100,000 members. */
const MOST_COMPARED = 16_000_000;

const onePerEntry = (listings: readonly Listing<Found>[]) => {
  const firsts = new Map<string, Listing<Found>>();
  for (const listing of listings) if (!firsts.has(listing.item.id)) firsts.set(listing.item.id, listing);
  return [...firsts.values()];
};
const distinct = (listings: readonly Listing<Found>[]) => onePerEntry(listings).map(({ item }) => item);

/** The rules for matching some typed words with the names in a roster. */
export class ByName {
  private readonly bare: string;
  private readonly learnt: Learnt;
  private readonly lists: RosterNames[];
  private nearest: Listing<Found>[] | undefined = undefined;

  /** Makes one search for the first word, since what is known may lack a namesake. */
  static of(text: string, rules: LookupRules, roster: Roster<unknown>, scope: Scope): Awaitable<ByName | Refusal> {
    const { search, pageSize = Number.POSITIVE_INFINITY } = roster;
    // The search is by prefix, so it can stop before marks that may be typed in more than one way.
    const word = search && /^\S[^\s,#'’]*/u.exec(withoutSigil(rules, text))?.[0];
    if (!search || word === undefined) return new ByName(text, rules, roster, scope, undefined);
    // What a repair puts together, such as `Marigold` of `Mari gold`, is among what the search for its start gave.
    // So is the username `sam2` in a choice between Sams.
    const pages = scope.once(`pages ${rules.roster}`, () => new Map<string, Page>());
    const covers = ([start, { full, names }]: [string, Page]) =>
      !full && word.toLowerCase().startsWith(start) && (scope.isTrying || names.exact(word).length > 0);
    const earlier = [...pages].find(covers)?.[1];
    const page =
      earlier ??
      scope.lookUp(`search ${rules.roster} ${word.toLowerCase()}`, async () => {
        const entries = await search.call(roster, word);
        const found = {
          names: RosterNames.among(entries, word, roster.fold?.bind(roster)),
          full: entries.length >= pageSize,
        };
        pages.set(word.toLowerCase(), found);
        return found;
      });
    return andThen(page, (found) => (found instanceof Refusal ? found : new ByName(text, rules, roster, scope, found)));
  }

  private constructor(
    private readonly text: string,
    private readonly rules: LookupRules,
    private readonly roster: Roster<unknown>,
    private readonly scope: Scope,
    private readonly page: Page | undefined,
  ) {
    this.bare = withoutSigil(rules, text);
    this.learnt = scope.once<Learnt>(roster, () => ({ compared: 0, misses: new Map() }));
    this.learnt.known ??= RosterNames.of(roster, this.bare);
    // What a search gave is the more recent.
    this.lists = page ? [page.names, this.learnt.known] : [this.learnt.known];
  }

  /** The most words of a name that starts like this. */
  longest(): number {
    return Math.max(...this.lists.map(({ longest }) => longest), (this.bare && this.plain?.longest) || 1);
  }

  completions(): string[] {
    const plain = this.plain?.startingWith(this.bare) ?? [];
    const listings = [...this.lists.flatMap((list) => list.startingWith(this.bare)), ...plain];
    return this.offers(listings).map(({ name }) => name);
  }

  find(): Awaitable<Found | Refusal> {
    const spellings = this.bare === this.text ? [this.text] : [this.text, this.bare];
    const exact = this.lists.flatMap((list) => spellings.flatMap((spelling) => list.exact(spelling)));
    return andThen(this.reachable(exact), (named) => {
      if (named instanceof Refusal) return named;
      if (this.page?.full) return this.crowded(named.length > 0);
      if (this.fitting(named).length > 0) return this.theOne(named);
      return andThen(this.reachable(this.plain?.exact(this.bare) ?? []), (plain) => {
        if (plain instanceof Refusal) return plain;
        return named.length + plain.length > 0 ? this.theOne([...named, ...plain]) : this.nearMiss();
      });
    });
  }

  private get plain(): PlainNames | undefined {
    if (!this.rules.decorated) return undefined;
    this.learnt.plain ??= PlainNames.of(this.roster);
    return this.learnt.plain;
  }

  private reachable(listings: readonly Listing<Found>[]): Awaitable<Found[] | Refusal> {
    if (listings.length === 0) return [];
    const answers = allOf(distinct(listings).map((entry) => reachable(this.rules, entry, this.scope)));
    return andThen(
      answers,
      (all) => all.find((answer) => answer instanceof Refusal) ?? all.filter((answer): answer is Found => !!answer),
    );
  }

  private fitting(entries: Found[]): Found[] {
    return this.rules.narrows ? entries.filter((entry) => !this.rules.refuse?.(entry)) : entries;
  }

  private identities(entries: Found[]): Identity[] {
    return entries.map((entry) => {
      const identity = identityOf(this.rules, entry);
      return { ...identity, text: this.ownName(entry) ?? identity.text };
    });
  }

  /** A name that is nobody else's, such as a username. A person can read that, as they cannot read an ID. */
  private ownName({ id, names }: Found): string | undefined {
    const isOnlyTheirs = (name: string) =>
      this.lists.every((list) => list.exact(name).every(({ item }) => item.id === id));
    // Where there are IDs, one is safer than a name that the words after it could join.
    const isSafe = (name: string) => !this.rules.roster || /^[\p{L}_][\p{L}\d_.]*[\p{L}\d_]$/u.test(name);
    return names.find((name) => isSafe(name) && fold(name) !== fold(this.bare) && isOnlyTheirs(name));
  }

  private theOne(entries: Found[]): Found | Refusal {
    const fitting = this.fitting(entries);
    return fitting.length > 1 ? ambiguousName(this.identities(fitting)) : ((fitting[0] ?? entries[0]) as Found);
  }

  /** A word that nobody on a full page is called has no claim, or no text could start with `a` on a large server. */
  private crowded(found: boolean): Refusal {
    const wording: Reason = { label: (m, word) => m.tooManyNames(word), notes: (m) => [m.mentionOrId] };
    if (found) return new Refusal({ code: 'ambiguous_value', sure: 'undecided', ...wording });
    return this.unknown(wording);
  }

  private nearMiss(): Awaitable<Found | Refusal> {
    const accepted = this.rules.fuzzy ? distinct(this.near()) : [];
    const unknown = () => this.unknown({ notes: (m) => (this.roster.partial ? [m.mentionInstead] : []) });
    const one = accepted.length > 0 ? this.theOne(accepted) : unknown();
    if (one instanceof Refusal || !this.roster.fetch || !this.rules.roster) return one;
    // The search for the misspelt word told nothing of this name, and what is known may be out of date.
    return andThen(entryById(this.rules.roster, this.roster, one.id, this.scope), (entry) => entry ?? unknown());
  }

  private unknown(wording: Reason): Refusal {
    const meant = isFailedMention(this.text, this.rules.sigil) || this.isNameAndNumber();
    return notFound(this.rules.name, {
      sure: meant ? 'alike' : undefined,
      // Two slips would make `mary came` a try at Mary Jane.
      nearNames: () => this.identities(distinct(this.within(1))),
      suggest: () => (this.isClearlyAMiss() ? this.asTyped(this.likely()) : []),
      suggestWeakly: () => this.asTyped(this.near().length > 0 ? this.likely() : this.holder()),
      ...wording,
    });
  }

  /** Whether the words, if they are near a name, can hardly be prose. */
  private isClearlyAMiss(): boolean {
    if (this.bare !== this.text) return true;
    const typed = fold(this.bare);
    if (SURE_LENGTH.test(typed)) return this.likely().some(({ name }) => !addsEnding(typed, fold(name)));
    // Two letters in each other's place rarely make another word.
    const isMixedUp = typed.length >= SURE_SWAP && this.likely().some(({ name }) => isSwap(typed, fold(name)));
    return isMixedUp || this.isNameWithout(CLOSING_MARKS);
  }

  private asTyped(listings: readonly Listing<Found>[]): string[] {
    const sigil = this.text.slice(0, this.text.length - this.bare.length);
    return [...new Map(listings.map(({ name }) => [fold(name), sigil + name])).values()];
  }

  /** `bob10m` lacks a space. It gets no suggestion, since the name alone would lose the number. */
  private isNameAndNumber(): boolean {
    return SURE_LENGTH.test(this.bare) && this.isNameWithout(NUMBER_AT_END);
  }

  private isNameWithout(ending: RegExp): boolean {
    const name = this.bare.replace(ending, '');
    return name !== this.bare && this.offers(this.lists.flatMap((list) => list.exact(name))).length > 0;
  }

  private offers(listings: readonly Listing<Found>[]): Listing<Found>[] {
    return onePerEntry(listings.filter(({ item }) => offered(this.rules, item)));
  }

  private within(slips: number): Listing<Found>[] {
    const key = `${slips} ${this.bare}`;
    let misses = this.learnt.misses.get(key);
    if (!misses && this.mayCompare()) {
      misses = [...this.lists, this.plain].flatMap((list) => list?.within(this.bare, slips) ?? []);
      this.learnt.misses.set(key, misses);
    }
    return this.offers(misses ?? []);
  }

  private near(): Listing<Found>[] {
    if (!this.nearest) {
      const oneSlip = this.within(1);
      this.nearest = oneSlip.length > 0 ? oneSlip : this.within(2);
    }
    return this.nearest;
  }

  private likely(): Listing<Found>[] {
    const typed = fold(this.bare);
    const swaps = this.near().filter(({ name }) => isSwap(typed, fold(name)));
    return swaps.length > 0 ? swaps : this.near();
  }

  /** The one name of which the words are a part. Of things, a few such names are offered. */
  private holder(): Listing<Found>[] {
    const holders = this.mayCompare() ? this.offers(this.lists.flatMap((list) => list.holding(this.bare))) : [];
    return holders.length <= (this.rules.roster ? 1 : MOST_HOLDERS) ? holders : [];
  }

  private mayCompare(): boolean {
    for (const { size } of this.lists) this.learnt.compared += size;
    return this.learnt.compared <= MOST_COMPARED;
  }
}
