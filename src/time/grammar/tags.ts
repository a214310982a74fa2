import { keyOf, listed } from '../../vocabulary/keys.js';
import { OTHER_UNITS } from '../../vocabulary/languages/other-units.js';
import { type Entry, headAt, UNSPACED } from '../../vocabulary/lexicon.js';
import type { Locale } from '../../vocabulary/locale.js';
import { type Meanings, type Role, Senses } from '../../vocabulary/roles.js';
import { MINUTE, MONTH, SECOND } from '../../vocabulary/units.js';
import { places, ZONE_PATH } from '../zones/places.js';
import { offsetOf } from '../zones/zone.js';

/** A word, a phrase, a figure or a mark, with all the roles that it may have. */
export interface Term {
  text: string;
  start: number;
  end: number;
  /** No space stands before it, and no hyphen between two words. */
  joined: boolean;
  senses: Senses;
}

/** `17:30:05.5`, `4. 6. 2030`, `29.11.`, `2030-06-04`, `1,000.5`, `.5` */
const FIGURE =
  /\d+(?::\d\d)+(?:\.\d+)?|\d{1,4}\. ?\d\d?\.(?: ?\d{4}|\d\d?(?!\d)| \d\d?\.)?(?![\d:])|\d+([-/])\d+\1\d+(?![\d:])|\d{1,3}[-/]\d{1,3}(?![\d:])|\d+(?:[.,]\d+)*|\.\d+/y;
const TIMESTAMP = /<t:(-?\d+)(?::[a-z])?>/y;
const UTC = /(?:utc|gmt)(?: ?[+-] ?\d+(?::\d\d)?)?(?![a-z])/y;
/** Only right after a time: `17:00Z`, `17:00+02:00`, `17:00 -0500`. */
const OFFSET = /z(?![a-z])|[+-]\d\d(?::?\d\d)(?!\d)|\+\d\d(?!\d)/y;
const LETTER = /[\p{L}\p{M}]/u;
const ENDING = /'\p{L}+/uy;
const GOES_ON = /^'?[\p{L}\p{M}]/u;
/** The roles of words that a compound is made of. */
const JOINING: Role[] = ['number', 'ordinal', 'ordinalMark', 'and', 'fraction', 'unit', 'day', 'weekday', 'part'];
const LONGEST_COMPOUND = 30;

const otherUnits = new Set<string>();

const only = <R extends Role>(role: R, value: Meanings[R]): Senses => new Senses().add(role, value);

const isOnly = ({ roles }: Senses, role: Role) => roles.length === 1 && roles[0] === role;

const DIGITAL = only('figure', true).add('digital', true);
const NUMERAL = only('figure', true).add('numeral', true);
const WORD = only('word', true);
const EVERYDAY_WORD = only('word', true).add('everyday', true);

/** Whether a term may have one of some roles. */
export function has(term: Term | undefined, ...roles: Role[]): boolean {
  for (let at = 0; term && at < roles.length; at++) if (term.senses.has(roles[at] as Role)) return true;
  return false;
}

/** Whether it has one of some roles, and is not weak in that one. */
export const isStrongAs = (term: Term | undefined, ...roles: Role[]): boolean =>
  roles.some((role) => term?.senses.get(role)?.some(({ cost }) => cost === 0));

/** Digits that may count something, as those of a time or a date do not. */
export const isCount = (term: Term | undefined): boolean => /^\d*[.,]?\d+$/.test(term?.text ?? '');

/** One or two letters are a unit only after digits: `a d move` has no length. */
export const isSymbol = ({ text }: Term): boolean => /^\p{LC}{1,2}\.?$/u.test(text);

/** A word that has no role in time. */
export const isUnknown = (term: Term | undefined): boolean => has(term, 'word');

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The terms of a tidy text. A word is tagged when it is first asked for, and once. */
export class Tags {
  readonly key: string;
  private readonly terms: Term[] = [];
  private readonly mayNamePlace: boolean;
  private offset = 0;

  /** `ownUnits` are the author's, in which letter case counts. */
  constructor(
    readonly text: string,
    readonly locale: Locale,
    private readonly ownUnits?: ReadonlyMap<string, number>,
  ) {
    this.key = keyOf(text);
    this.mayNamePlace = locale.zoneMarks.some((mark) => this.key.includes(mark));
  }

  at(index: number): Term | undefined {
    while (index >= this.terms.length && this.offset < this.text.length) this.tagWord();
    return index >= 0 && index < this.terms.length ? this.terms[index] : undefined;
  }

  /** The term that starts at an offset, if the text has been tagged that far. */
  taggedAt(offset: number): Term | undefined {
    return this.terms.findLast(({ start }) => start === offset);
  }

  private get last(): Term | undefined {
    return this.terms.at(-1);
  }

  typed(first: Term, last: Term): string {
    return this.text.slice(first.start, last.end);
  }

  /** Whether some words are an everyday one but for its last character, as `十分` is of `十分好`. */
  beginEverydayWord(first: Term, last: Term): boolean {
    const words = this.key.slice(first.start, last.end);
    const entries = this.locale.words.startingWith(headAt(this.key, first.start));
    return entries.some(({ key, senses }) => isOnly(senses, 'everyday') && key.slice(0, -1) === words);
  }

  /** Tags the terms up to the next space. A phrase takes its spaces with it. */
  private tagWord(): void {
    const { text, terms } = this;
    const first = terms.length;
    while (this.offset < text.length && text[this.offset] !== ' ') {
      if (this.key[this.offset] === ' ') this.offset++;
      if (!this.tagNotation() && !this.tagPlace()) this.tagLetters();
    }
    this.offset++;
    // `day-care` and `日本` only begin like words of time. After a number, as in `2d-spam`, a space may be missing.
    if (!isUnknown(terms.length > first + 1 ? terms[first + 1] : undefined)) return;
    const [lead, next] = [terms[first] as Term, terms[first + 1] as Term];
    const isStart = LETTER.test(text.charAt(lead.start) + text.charAt(next.start)) && !has(lead, 'figure');
    const mayBeWord = lead.end - lead.start === 1 || text[lead.end] === '-';
    if (isStart && mayBeWord && !isCount(terms[first - 1])) lead.senses = WORD;
  }

  private push(length: number, senses: Senses): true {
    const start = this.offset;
    this.offset += length;
    const joined = start > 0 && this.key[start - 1] !== ' ';
    this.terms.push({ text: this.text.slice(start, this.offset), start, end: this.offset, joined, senses });
    return true;
  }

  /** Digits, zones and the other things that are written the same in every language. */
  private tagNotation(): boolean {
    const { key, offset: at } = this;
    const previous = this.terms.at(-1);
    const mayBeFigure = key.charCodeAt(at) <= 0x39 && !(key[at] === '.' && previous?.end === at);
    const figure = mayBeFigure ? matchAt(FIGURE, key, at)?.[0] : undefined;
    // `12月` and `24/7` are words.
    const isWord = figure && (this.entryAt(at)?.key.length ?? 0) >= figure.length;
    if (figure) return !isWord && this.push(figure.length, figure.includes(':') ? DIGITAL : NUMERAL);
    const followsTime =
      previous && 'z+-'.includes(key.charAt(at)) && (has(previous, 'meridiem') || /\d:\d\d/.test(previous.text));
    const typedZone =
      (followsTime ? matchAt(OFFSET, key, at) : null) ?? ('ug'.includes(key.charAt(at)) ? matchAt(UTC, key, at) : null);
    if (typedZone) return this.tagOffset(typedZone[0], previous);
    if (key[at] === 't' && previous?.end === at && /\d{4}\D\d+\D\d+t\d/.test(key.slice(previous.start, at + 2)))
      return this.push(1, only('link', true));
    const timestamp = key[at] === '<' ? matchAt(TIMESTAMP, key, at) : null;
    if (timestamp) return this.push(timestamp[0].length, only('instant', Number(timestamp[1]) * SECOND));
    const place = key.includes('/', at) ? matchAt(ZONE_PATH, this.text, at)?.[0] : undefined;
    return place !== undefined && this.push(place.length, only('zone', { place }));
  }

  /** `Berlin time`, `New York time`. A word with a capital is taken for a place, so that an unknown one is reported. */
  private tagPlace(): boolean {
    if (!this.mayNamePlace || this.terms.length === 0) return false;
    const [typed, place = ''] = matchAt(this.locale.placeTime, this.text, this.offset) ?? [];
    // `Christmas time` is not the island's.
    if (typed === undefined || (this.entryAt(this.offset)?.key.length ?? 0) >= place.length) return false;
    const isPlace = /^\p{Lu}\S+$/u.test(place) || places.find(place).length > 0;
    return isPlace && this.push(typed.length, only('zone', { place }));
  }

  private tagOffset(typed: string, previous: Term | undefined): true {
    const offset = /\d/.test(typed) ? (offsetOf(typed) ?? Number.NaN) : 0;
    // `9:00-10:00` is a range, and `17:00-05:00` a time in New York.
    const isRange = /^-\d\d:/.test(typed) && Number(typed.slice(1, 3)) >= Number.parseInt(previous?.text ?? '', 10);
    const isInDate = has(this.terms.at(-2), 'link') && this.terms.at(-2)?.joined;
    return this.push(typed.length, isRange && !isInDate ? only('unread', true) : only('zone', { offset }));
  }

  /** The longest entry that stands at an offset, and ends where a word may. */
  private entryAt(at: number, head = headAt(this.key, at)): Entry | undefined {
    const { key } = this;
    for (const entry of this.locale.words.startingWith(head)) {
      const { length } = entry.key;
      // The last letter tells most phrases apart, and is quicker to compare than all of them.
      const mayBeThere = key.charCodeAt(at + length - 1) === entry.key.charCodeAt(length - 1);
      const isThere = length === head.length || (mayBeThere && key.startsWith(entry.key, at));
      if (isThere && this.counts(entry, at)) return entry;
    }
    return undefined;
  }

  /** Whether an entry counts where its letters stand. */
  private counts({ key: phrase, senses, isEnglish }: Entry, at: number): boolean {
    const { key } = this;
    // In another language, `ist` and `et` are words, and no zones.
    const isWord = this.locale.isForeign && isEnglish && isOnly(senses, 'zone') && this.text[at] === key[at];
    // The `十分に` of `三十分に` is no everyday word.
    const goesOnNumber = isOnly(senses, 'everyday') && this.last?.end === at && has(this.last, 'number');
    if (isWord || goesOnNumber) return false;
    if ((key[at + phrase.length] ?? ' ') === ' ') return true;
    const [last, rest] = [phrase.slice(-1), key.slice(at + phrase.length, at + phrase.length + 2)];
    if (/\d/.test(last)) return !/^[\d/]/.test(rest);
    return !LETTER.test(last) || !GOES_ON.test(rest) || UNSPACED.test(last + rest[0]);
  }

  private tagLetters(): void {
    const { text, key, offset: at } = this;
    const head = headAt(key, at);
    const typed = text.slice(at, at + head.length);
    const previous = this.terms.at(-1);
    const size = this.ownUnits?.get(typed);
    if (size) this.push(head.length, only('unit', { count: 1, size }));
    else if (typed === 'M' && !this.ownUnits?.has('m'))
      this.push(1, only('unit', { count: 1, size: MINUTE }).add('unit', { count: 1, size: MONTH }));
    else {
      const entry = this.entryAt(at, head);
      if (entry) return void this.pushEntry(entry);
      for (const each of this.partsOf(head)) this.pushEntry(each);
      if (this.offset > at) return;
      const ending = matchAt(ENDING, key, at + head.length)?.[0] ?? '';
      this.push(head.length + ending.length, isCount(previous) && isOtherUnit(head) ? only('unread', true) : WORD);
    }
  }

  private pushEntry({ key, senses, long }: Entry): void {
    this.push(key.length, isOnly(senses, 'everyday') ? EVERYDAY_WORD : senses);
    if (!long) return;
    // Each of the words that it is short for gets the whole of its place, and none of them is weak.
    const [{ start, end, joined }, spelt] = [this.terms.pop() as Term, new Tags(long, this.locale)];
    for (let at = 0, term = spelt.at(0); term; term = spelt.at(++at)) {
      this.terms.push({ ...term, start, end, joined: at ? term.joined : joined, senses: term.senses.priced(() => 0) });
    }
  }

  /** The words that a compound is made of, or none. */
  private partsOf(word: string): Entry[] {
    if (!this.locale.compounds || word.length > LONGEST_COMPOUND) return [];
    const failed = new Set<number>();
    const from = (start: number): Entry[] | undefined => {
      if (start === word.length) return [];
      for (let end = word.length; end > start && !failed.has(start); end--) {
        const entry = this.locale.words.entries.get(word.slice(start, end));
        const isPart = entry && !entry.isEnglish && end - start > 1 && JOINING.some((role) => entry.senses.has(role));
        const rest = isPart ? from(end) : undefined;
        if (entry && rest) return [entry, ...rest];
      }
      failed.add(start);
      return undefined;
    };
    return from(0) ?? [];
  }
}

function isOtherUnit(key: string): boolean {
  if (otherUnits.size === 0)
    for (const { word } of Object.values(OTHER_UNITS).flatMap(listed)) otherUnits.add(headAt(keyOf(`${word} `), 0));
  return otherUnits.has(key);
}
