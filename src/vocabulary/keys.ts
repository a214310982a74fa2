import { asciiDigits } from './numerals.js';

const UNTIDY = /[^ -~]| {2}|^ | $/;
const ASCII = /^[ -~]*$/;
const DIGIT = /\p{Nd}/u;
const ACCENTED = /[\u00c0-\u024f\u0370-\u04ff\u1e00-\u1fff]/g;
const HYPHEN_IN_WORD = /(?<=\p{L})-(?=\p{L})/gu;

/** In each script, the ten digits follow each other in order. */
function digitOf(character: string): string {
  const code = character.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** A text with ASCII digits, one kind of apostrophe, single spaces and no invisible marks. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return asciiDigits(text.normalize('NFC'))
    .replace(/(?![0-9])\p{Nd}/gu, digitOf)
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A tidy text as it is looked up: in lower case, with no accents, and a space for a hyphen. Its length stays the same. */
export function keyOf(text: string): string {
  const plain = ASCII.test(text) ? text : text.replace(ACCENTED, (letter) => letter.normalize('NFD').charAt(0));
  const key = plain.toLowerCase();
  return key.includes('-') ? key.replace(HYPHEN_IN_WORD, ' ') : key;
}

/** The words of one entry of a language's file. */
export const listed = (words: string): { word: string; weak: boolean }[] =>
  words.split(/,\s+/).flatMap((word) => (word ? { word: word.replace(/(?<=.)\?$/, ''), weak: /.\?$/.test(word) } : []));
