import { sameValue } from '../types/contract/untyped.js';
import { keyOf, listed, tidy } from './keys.js';
import type { DayPart, Language } from './languages/language.js';
import { AM, DAY_PARTS, type Meanings, type NumberedRole, type PlainRole, PM, type Role, Senses } from './roles.js';
import { SIZES, UNITS, type Unit } from './units.js';

/** A word or a phrase, with all that it may mean. */
export interface Entry {
  key: string;
  written: string;
  senses: Senses;
  /** Only English has it. */
  isEnglish: boolean;
  /** The words that it is short for. */
  long?: string;
}

/** Scripts that put no space between words, or none before an ending. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}ー]/u;
const FIRST_WORD = /[a-z]+(?![a-z]|[^\0-\x7f])|\d+/y;
const LETTERS = /[\p{L}\p{M}]+/uy;
/** Their short forms may have a dot: `Oct.`, `hrs.`. */
const ABBREVIATED: readonly Role[] = ['weekday', 'month', 'hedge', 'meridiem'];
/** The grammar of time has no use for these roles. */
const CHAT_ROLES = [
  'yes',
  'no',
  'informalYes',
  'informalNo',
  'negation',
  'me',
  'here',
  'filler',
  'opener',
  'listEnd',
  'determiner',
  'every',
  'repeats',
  'habitual',
  'all',
];
/** What it costs to take a word of the locale's language for the English word that is spelt the same. */
const BORROWED = 2;

/** The letters or the digits from `at` on. In a script with no spaces, and for a mark, it is one character. */
export function headAt(key: string, at: number): string {
  FIRST_WORD.lastIndex = at;
  if (FIRST_WORD.test(key)) return key.slice(at, FIRST_WORD.lastIndex);
  LETTERS.lastIndex = at;
  const letters = LETTERS.exec(key)?.[0] ?? '';
  const unspaced = letters.search(UNSPACED);
  return (unspaced < 0 ? letters : letters.slice(0, unspaced)) || String.fromCodePoint(key.codePointAt(at) as number);
}

/** The words of time in one locale: English, and those of its own language. */
export class Lexicon {
  readonly entries = new Map<string, Entry>();
  /** The entries by their first word, the longest first. */
  private readonly byHead = new Map<string, Entry[]>();
  /** Until this is turned off, the words that are added are English. */
  isEnglish = true;

  startingWith(head: string): readonly Entry[] {
    return this.byHead.get(head) ?? [];
  }

  meanings<R extends Role>(word: string, role: R): Meanings[R][] {
    return (this.entries.get(keyOf(tidy(word)))?.senses.get(role) ?? []).map(({ value }) => value);
  }

  /** Adds a meaning, unless the word has it already. */
  add<R extends Role>(word: string, role: R, value: Meanings[R], weak = false): void {
    const written = tidy(word);
    if (written === '') return;
    const undotted = written.replace(/(?<=.)\.$/, '');
    const mayHaveDot = undotted !== written || (ABBREVIATED.includes(role) && /^[a-z. ]{2,4}$/.test(written));
    // Many leave out an apostrophe: `aujourdhui`.
    for (const form of mayHaveDot ? [undotted, `${undotted}.`] : [written, written.replace(/(?<=.)'(?=\p{L})/u, '')]) {
      const { senses } = this.entry(form, role);
      if (!senses.get(role)?.some((sense) => sameValue(sense.value, value))) senses.add(role, value, weak ? 1 : 0);
    }
  }

  addFile(file: Language): void {
    const add = <R extends Role>(words: string | undefined, role: R, value: Meanings[R]) => {
      for (const { word, weak } of listed(words ?? '')) this.add(word, role, value, weak);
    };
    const { compounds: _, amount: _amount, unit, multiple, am, pm, part, zone, short, ...simple } = file;
    for (const [role, words] of Object.entries(simple)) {
      if (typeof words !== 'string') for (const value in words) add(words[+value], role as NumberedRole, +value);
      else if (!CHAT_ROLES.includes(role)) add(words, role as PlainRole, true);
    }
    for (const name of UNITS) add(unit[name], 'unit', { count: 1, size: SIZES[name] });
    for (const [length, words] of Object.entries(multiple)) {
      const [count, name] = length.split(' ');
      add(words, 'unit', { count: Number(count), size: SIZES[name as Unit] });
    }
    add(am, 'meridiem', AM);
    add(pm, 'meridiem', PM);
    for (const [name, words] of Object.entries(part)) add(words, 'part', DAY_PARTS[name as DayPart]);
    for (const [name, words] of Object.entries(zone))
      add(words, 'zone', name.includes('/') ? { place: name } : { name });
    for (const [words, long] of Object.entries(short)) {
      for (const { word } of listed(words)) this.entry(tidy(word)).long = tidy(long);
    }
  }

  private entry(written: string, role?: Role): Entry {
    const key = keyOf(written);
    let entry = this.entries.get(key);
    if (!entry) {
      entry = { key, written, senses: new Senses(), isEnglish: this.isEnglish };
      this.entries.set(key, entry);
      const head = headAt(key, 0);
      const longestFirst = [...this.startingWith(head), entry].sort((a, b) => b.key.length - a.key.length);
      this.byHead.set(head, longestFirst);
    }
    if (entry.isEnglish && !this.isEnglish) {
      // German `am` is rather a link than the morning, and French `et` and `four` are no zone and no number at all.
      entry.isEnglish = false;
      const lost: Role[] = role === 'everyday' ? ['zone', 'number', 'weekday', 'month'] : ['zone'];
      const costOf = (other: Role, cost: number) => (other === role || other === 'unit' ? cost : BORROWED);
      entry.senses = entry.senses.priced(costOf, lost);
    }
    return entry;
  }
}
