import { Recent } from '../../contract/recent.js';
import { type Term, termsOf, tidy } from './terms.js';

/** Into the future, or into the past. */
export type Direction = 1 | -1;

export interface UnitWord {
  size: number;
  /** Some languages say "ago" with an ending of the unit. */
  direction?: Direction;
}

/** A part of the day, as the twelve hours in which a time "in the evening" falls. */
export interface DayPart {
  from: number;
  /** Its small hours belong to the day after the one that is named. */
  overnight?: boolean;
}

/** The roles that a word can have in a phrase about time, and what it then means. */
export interface Meanings {
  unit: UnitWord;
  /** A unit that stands before its number, as in Swahili. */
  leadingUnit: UnitWord;
  /** One word for a number and its unit, as Arabic has for two days. */
  pair: { count: number; size: number };
  number: number;
  /** `a`, `half an` */
  article: number;
  /** `a few` */
  vague: true;
  andAHalf: true;
  and: true;
  /** What may stand before a length, and between its number and its unit: `just`, `more`. */
  about: true;
  filler: true;
  for: true;
  /** `in`. One that is `alone` goes with no time of day, and one that is `paired` needs a closer. */
  opener: { direction: Direction; alone?: boolean; paired?: boolean };
  /** `ago` */
  closer: Direction;
  /** The `after` of `2 days after Friday`. */
  anchor: Direction;
  /** `next week` */
  step: { count: number; size: number };
  now: true;
  /** Days from today. */
  day: number;
  /** `tonight` */
  dayAndPart: { offset: number; part: DayPart };
  /** Monday is 0. A `weak` name may be an ordinary word too, as `sat` is. */
  weekday: { index: number; weak: boolean };
  which: 'this' | 'next' | 'last';
  month: number;
  ordinal: true;
  /** What follows the number of a year, a day or an hour: `г.`, `日`, `Uhr`. */
  yearMark: true;
  dayMark: true;
  hourMark: { exact: boolean };
  /** What stands between the parts of a date: `of`, `de`. */
  link: true;
  until: true;
  on: true;
  at: true;
  /** The hour at which `am` or `pm` starts. */
  half: number;
  /** The minutes that `half past` and `quarter to` add to an hour. */
  past: number;
  /** `noon` */
  hour: number;
  /** `morning`, which follows a day, and `in the morning`, which can stand beside a time. */
  part: DayPart;
  partOfTime: DayPart;
  zone: string;
}

export type Role = keyof Meanings;
export type Entry = { [R in Role]?: Meanings[R][] };

/** A phrase of the vocabulary that ends before the term at `end`. */
export interface Match {
  end: number;
  entry: Entry;
}

interface Branch {
  entry: Entry;
  next?: Map<string, Branch>;
}

/** Words and phrases, each with all that it can mean. */
export class Vocabulary {
  private readonly root: Branch = { entry: {} };
  /** Each word of each phrase, from its key to its spelling. */
  readonly spellings = new Map<string, string>();
  /** What recent unknown words are slips from. The same few words begin most texts, and each is looked into once. */
  readonly slips = new Recent<readonly string[]>(256);
  /** Their keys, under each of their first two letters. */
  private readonly byLetter = new Map<string, string[]>();

  /** Adds a phrase as it is written, and as people type it: without its dots and hyphens. */
  add<R extends Role>(phrase: string, role: R, meaning: Meanings[R]): void {
    const text = tidy(phrase);
    this.addExactly(text, role, meaning);
    if (!/\p{L}[.॰-]/u.test(text) && !/\p{M}[.॰-]/u.test(text)) return;
    for (const typed of [text.replace(/[.॰]$/, ''), text.replace(/[.॰-]/g, ' ')]) this.addExactly(typed, role, meaning);
  }

  addExactly<R extends Role>(text: string, role: R, meaning: Meanings[R]): void {
    let branch = this.root;
    for (const { kind, key, start, end } of termsOf(text)) {
      if (kind === 'letters' && !this.spellings.has(key)) this.learn(key, text.slice(start, end));
      branch.next ??= new Map();
      const next = branch.next.get(key) ?? { entry: {} };
      branch.next.set(key, next);
      branch = next;
    }
    if (branch === this.root) return;
    const known: Meanings[R][] = branch.entry[role] ?? [];
    const isNew = !known.some((other) => JSON.stringify(other) === JSON.stringify(meaning));
    if (isNew) Object.assign(branch.entry, { [role]: [...known, meaning] });
  }

  /** The phrases that start at a term, longest first. A phrase that has only begun has an empty entry. */
  matches(terms: readonly Term[], from: number): Match[] {
    const found: Match[] = [];
    let branch: Branch | undefined = this.root;
    for (let at = from; at < terms.length; at++) {
      const { key, end } = terms[at] as Term;
      branch = branch.next?.get(key);
      if (!branch) break;
      // The dot of `1 hr .5 min` is the number's.
      if (key === '.' && branch.entry.unit && terms[at + 1]?.start === end && terms[at + 1]?.kind === 'digits') break;
      found.unshift({ end: at + 1, entry: branch.entry });
    }
    return found;
  }

  /** What the whole of a text means. */
  entryOf(text: string): Entry {
    const terms = termsOf(tidy(text));
    const [longest] = this.matches(terms, 0);
    return longest?.end === terms.length ? longest.entry : {};
  }

  /** The words that could be a slip from this one: no slip moves both of the first two letters far. */
  resembling(key: string): string[] {
    const [first, second] = [key.charAt(0), key.charAt(1)];
    const byFirst = this.byLetter.get(first) ?? [];
    const bySecond = this.byLetter.get(second)?.filter((other) => other[0] !== first && other[1] !== first) ?? [];
    return byFirst.concat(bySecond);
  }

  private learn(key: string, spelling: string): void {
    this.spellings.set(key, spelling);
    if (key.length < 3) return;
    for (const letter of new Set(key.slice(0, 2)))
      this.byLetter.set(letter, [...(this.byLetter.get(letter) ?? []), key]);
  }
}
