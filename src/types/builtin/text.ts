import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { outOfRange, Refusal } from '../contract/refusal.js';

/** Lengths are in code points, as Discord and Telegram count them. */
export interface LengthOptions {
  minLength?: number;
  maxLength?: number;
}

export interface TextOptions extends LengthOptions {
  minWords?: number;
  maxWords?: number;
  /** Keeps the quotes and backslashes of a text that is quoted as a whole. */
  raw?: boolean;
}

/** Counts matches, but no further than it takes to tell that there are more than `enough`. */
function count(text: string, pattern: RegExp, enough: number): number {
  let found = 0;
  for (const _ of text.matchAll(pattern)) if (++found > enough) break;
  return found;
}

const longerThan = (text: string, length: number) =>
  text.length > length && (text.length > 2 * length || !/[\ud800-\udbff]/.test(text) || [...text].length > length);

function withinBounds(name: string, options: TextOptions): (text: string) => string | Refusal {
  const { minLength, maxLength, minWords, maxWords } = options;
  checkBounds(name, minLength, maxLength);
  checkBounds(name, minWords, maxWords);
  // Too little is only a near claim, since free text can still grow.
  return (text) => {
    if (maxLength !== undefined && longerThan(text, maxLength)) return outOfRange((m, w) => m.tooLong(w, maxLength));
    if (maxWords !== undefined && count(text, /\S+/g, maxWords) > maxWords) {
      return outOfRange((m, w) => m.tooManyWords(w, maxWords));
    }
    if (minLength !== undefined && !longerThan(text, minLength - 1)) {
      return outOfRange((m, w) => m.tooShort(w, minLength), { sure: 'alike' });
    }
    if (minWords !== undefined && count(text, /\S+/g, minWords) < minWords) {
      return outOfRange((m, w) => m.needsWords(w, minWords), { sure: 'alike' });
    }
    return text;
  };
}

/** No chat has longer messages. */
const LONGEST_EXAMPLE = 6000;

/** What the types of this file have in common. `typical` are examples, for the bounds to choose from. */
function partsOf(name: string, options: TextOptions, typical: readonly string[]) {
  const { minLength, maxLength, minWords = 1 } = options;
  const read = withinBounds(name, options);
  const least = (bound: number) => Math.min(Math.max(Math.ceil(bound), 1), LONGEST_EXAMPLE);
  const shortest = `${'x '.repeat(least(minWords) - 1)}x`.padEnd(least(minLength ?? 1), 'x');
  const fitting = (words: readonly string[]) => words.filter((each) => !(read(each) instanceof Refusal));
  const examples = fitting(typical).length > 0 ? fitting(typical) : fitting([shortest]);
  return { name, read, examples, catchAll: true, native: { kind: 'string', minLength, maxLength } as const };
}

/** One word, quoted or not. */
export function string(options: LengthOptions = {}): ValueType<string> {
  return new Converter({ ...partsOf('string', options, ['hello', 'well-known']), trivial: true });
}

/** One word without quotes. */
export function word(options: LengthOptions = {}): ValueType<string> {
  const parts = partsOf('word', options, ['hello', 'well-known']);
  return new Converter({
    ...parts,
    read(text, _, first) {
      const single = /^\S+$/.test(text);
      if (single && first.kind !== 'quoted') return parts.read(text);
      return new Refusal({ label: (m, w) => m.notOneWord(w), suggest: () => (single ? text : undefined) });
    },
  });
}

const NOT_ALPHANUMERIC = new Refusal({ label: (m, w) => m.notAlphanumeric(w) });

/** Letters and digits of any script. */
export function alphanumeric(options: LengthOptions = {}): ValueType<string> {
  const parts = partsOf('alphanumeric', options, ['hello', 'abc123']);
  return new Converter({
    ...parts,
    read: (text) => (/^[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*$/u.test(text) ? parts.read(text) : NOT_ALPHANUMERIC),
  });
}

function freeText(name: string, free: 'line' | 'lines', options: TextOptions): ValueType<string> {
  const extent = { free, maxWords: Number.POSITIVE_INFINITY, raw: options.raw };
  return new Converter({ ...partsOf(name, options, ['hello there', 'hello']), ...extent, trivial: true });
}

/** Words as they were typed, up to a line break. */
export const text = (options: TextOptions = {}): ValueType<string> => freeText('text', 'line', options);

/** Words as they were typed, over any number of lines. */
export const longText = (options: TextOptions = {}): ValueType<string> => freeText('longText', 'lines', options);
