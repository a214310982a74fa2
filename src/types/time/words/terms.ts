import { fold } from '../../../diagnostics/fold.js';
import { asciiDigits } from '../../builtin/numeral.js';

/** A run of digits, a run of letters, or one other character. `2h30m` is four terms. */
export interface Term {
  kind: 'digits' | 'letters' | 'mark';
  /** The form in which it is looked up. */
  key: string;
  start: number;
  end: number;
}

/** Scripts in which words may follow each other without a space. Each of their letters is a term. */
const UNSPACED = String.raw`\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af`;
/** The `pm` of `5pmZ`. */
const BEFORE_ZONE = '(?:[ap]m|noon|midnight)(?=(?:z|utc|gmt|[ecmp][sd]t)(?![a-z]))';
const TERM = new RegExp(
  String.raw`(\d+)|(${BEFORE_ZONE}|[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\u200c\u200d])+)|\S`,
  'giu',
);
const ASCII_TERM = new RegExp(String.raw`(\d+)|(${BEFORE_ZONE}|[a-z]+)|\S`, 'gi');
const BEYOND_ASCII = /[^ -~]/;
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]|\ufe0f/g;
/** Accents, Arabic vowels and joiners, which people leave out. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u064b-\u0652]|\u200c|\u200d/g;

/** Unicode keeps each script's digits in a row of ten, from zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** The text with ASCII digits, single spaces and nothing invisible. */
export function tidy(text: string): string {
  if (!BEYOND_ASCII.test(text) && !text.includes('  ')) return text.trim();
  return asciiDigits(text.normalize('NFC').replace(INVISIBLE, ''))
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/\s+/g, ' ')
    .trim();
}

export const keyOf = (word: string): string =>
  fold(word).normalize('NFD').replace(OPTIONAL_MARKS, '').replaceAll('ı', 'i').replaceAll('׳', "'");

/** The terms of tidy text. */
export function termsOf(text: string): Term[] {
  const ascii = !BEYOND_ASCII.test(text);
  const pattern = ascii ? ASCII_TERM : TERM;
  const terms: Term[] = [];
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const kind = found[1] ? 'digits' : found[2] ? 'letters' : 'mark';
    // Folding would make a digit of `²`.
    const key = ascii ? found[0].toLowerCase() : /\p{No}/u.test(found[0]) ? found[0] : keyOf(found[0]);
    terms.push({ kind, key, start: found.index, end: pattern.lastIndex });
  }
  return terms;
}
