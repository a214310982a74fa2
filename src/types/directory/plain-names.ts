import { fold } from '../../diagnostics/fold.js';
import type { Entry, Roster } from './directory.js';
import { isUnchanging, type Listing, RosterNames } from './roster-names.js';

type Found = Entry<unknown>;

/** Emoji that Unicode files under digits or letters, and two letters that are used as bars. */
const LIKE_LETTERS = /[\d#*]\ufe0f?\u20e3|[\p{Extended_Pictographic}丨ㅣ]\ufe0f?/gu;
/** The marks in `C++` and `C#` are no decoration. */
const WORD = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|['’](?=\p{L}))*[+#]*/gu;

/** `💬│off-topic` as `off-topic`. Between two words, whatever is more than one mark becomes a space. */
function undecorated(name: string): string {
  const text = name.replace(LIKE_LETTERS, '  ');
  let [plain, end] = ['', 0];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const gap = text.slice(end, index);
    plain += plain === '' ? word : (/^[-_./]$/.test(gap) ? gap : ' ') + word;
    end = index + word.length;
  }
  return plain;
}

/** One may leave decoration out, but not add any: the marks that were typed are kept, but for those that join words. */
const spaced = (text: string) => fold(text).replace(/(?<=\S)[-_./](?=\S)/g, ' ');

const unwrapped = ({ name, item }: Listing<Found>): Listing<Found> => ({ name, item: item.value as Found });

const DECORATED = /[^\p{L}\p{N} ]|[丨ㅣℹ]/u;
const learnt = new WeakMap<Iterable<Found>, PlainNames>();

/** Roles, channels or things by their names without decoration. */
export class PlainNames {
  private readonly names: RosterNames;

  static of(roster: Roster<unknown>): PlainNames {
    // A roster that can filter may be large, and only a few of its names have any decoration.
    if (roster.filter) return new PlainNames(roster.filter((name) => DECORATED.test(name)));
    const known = roster.known();
    const names = learnt.get(known) ?? new PlainNames(known);
    if (isUnchanging(known)) learnt.set(known, names);
    return names;
  }

  private constructor(entries: Iterable<Found>) {
    // The word `everyone` must not become a ping.
    const plainOf = ({ names }: Found) => names.filter((name) => !name.startsWith('@')).map(undecorated);
    const wrapped = Array.from(entries, (entry) => ({ id: entry.id, value: entry, names: plainOf(entry) }));
    this.names = RosterNames.among(wrapped, '', spaced);
  }

  get longest(): number {
    return this.names.longest;
  }

  exact(text: string): Listing<Found>[] {
    return this.names.exact(text).map(unwrapped);
  }

  within(text: string, slips: number): Listing<Found>[] {
    return this.names.within(text, slips).map(unwrapped);
  }

  /** These are listed under their full names, which tell `📢-news` from `📰-news`. */
  startingWith(prefix: string): Listing<Found>[] {
    const listings = this.names.startingWith(prefix).map(unwrapped);
    return listings.map(({ name, item }) => ({
      name: item.names.find((each) => undecorated(each) === name) ?? name,
      item,
    }));
  }
}
