import { sameValue } from '../../contract/untyped.js';
import type { DayPart, Language } from '../languages/language.js';
import { SIZES, type Unit } from '../units.js';
import { keyOf, listed, tidy } from './keys.js';
import { AM, DAY_PARTS, type Meanings, NUMBERED, type PlainRole, PM, type Role, Senses } from './roles.js';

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
const FIRST_WORD = /[a-z]+(?![^\0-\x7f])|\d+/y;
const LETTERS = /[\p{L}\p{M}]+/uy;
/** Their short forms may have a dot: `Oct.`, `hrs.`. */
const ABBREVIATED: readonly Role[] = ['weekday', 'month', 'hedge', 'meridiem'];
/** These roles say nothing about time. */
const CHAT_ROLES = ['yes', 'no', 'me', 'here', 'filler', 'opener'];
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
    const mayHaveDot = undotted !== written || (ABBREVIATED.includes(role) && /^[a-z. ]{2,4}$|^approx$/.test(written));
    for (const form of mayHaveDot ? [undotted, `${undotted}.`] : [written]) {
      const { senses } = this.entry(form, role);
      if (!senses.get(role)?.some((sense) => sameValue(sense.value, value))) senses.add(role, value, weak ? 1 : 0);
    }
  }

  addFile(file: Language): void {
    const add = <R extends Role>(words: string | undefined, role: R, value: Meanings[R]) => {
      for (const { word, weak } of listed(words ?? '')) this.add(word, role, value, weak);
    };
    for (const [role, words] of Object.entries(file)) {
      const isPlain = typeof words === 'string' && role !== 'am' && role !== 'pm' && !CHAT_ROLES.includes(role);
      if (isPlain) add(words, role as PlainRole, true);
    }
    for (const role of NUMBERED)
      for (const [value, words] of Object.entries(file[role])) add(words, role, Number(value));
    for (const [unit, words] of Object.entries(file.unit)) add(words, 'unit', { count: 1, size: SIZES[unit as Unit] });
    for (const [length, words] of Object.entries(file.multiple)) {
      const [count, unit] = length.split(' ');
      add(words, 'unit', { count: Number(count), size: SIZES[unit as Unit] });
    }
    add(file.am, 'meridiem', AM);
    add(file.pm, 'meridiem', PM);
    for (const [part, words] of Object.entries(file.part)) add(words, 'part', DAY_PARTS[part as DayPart]);
    for (const [name, words] of Object.entries(file.zone)) add(words, 'zone', { name });
    for (const [words, long] of Object.entries(file.short)) {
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
      this.byHead.set(
        head,
        [...this.startingWith(head), entry].sort((a, b) => b.key.length - a.key.length),
      );
    }
    if (entry.isEnglish && !this.isEnglish) {
      // German `am` is rather a link than the morning, and French `et` is no zone at all.
      entry.isEnglish = false;
      const isShared = (other: Role) => other === role || other === 'unit';
      entry.senses = entry.senses.priced((other, cost) =>
        other === 'zone' ? undefined : isShared(other) ? cost : BORROWED,
      );
    }
    return entry;
  }
}
