// The slips of one key that a thumb makes.
import type { Context } from '../types/contract/context.js';

const QWERTY = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const CYRILLIC = ['йцукенгшщзх', 'фывапролджэ', 'ячсмитьбю'];
/** The rows of letters, where a language does not have the usual ones. */
const LAYOUTS: Readonly<Record<string, readonly string[]>> = {
  de: ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
  fr: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  ru: CYRILLIC,
  uk: ['йцукенгшщзхї', 'фівапролджє', 'ячсмитьбю'],
};
/** As rows down and keys to the right: beside a key first, and then above and below it. */
// biome-ignore format: a table
const AROUND = [[0, -1], [0, 1], [-1, 0], [-1, 1], [1, -1], [1, 0]] as const;

const LETTER = /\p{L}/u;
const MARK = /[^\p{L}\p{N}]/u;

const layoutsFor = ({ locale }: Context) => [LAYOUTS[locale?.slice(0, 2).toLowerCase() ?? ''] ?? [], QWERTY];

function neighboursOf(key: string, rows: readonly string[]): string[] {
  const row = rows.findIndex((keys) => keys.includes(key));
  const column = rows[row]?.indexOf(key) ?? 0;
  return row < 0 ? [] : AROUND.flatMap(([down, right]) => rows[row + down]?.[column + right] ?? []);
}

/**
 * What a word would be without one slip, the likeliest first: a mark too many, two keys swapped, a last key that
 * is missing, a neighbouring key, a key too many, or one too few. Digits are never changed, added or dropped, since that would be another number.
 */
export function withoutOneSlip(word: string, context: Context): string[] {
  const keys = [...word.toLowerCase()];
  const layouts = layoutsFor(context);
  const put = (at: number, length: number, text: string) => keys.toSpliced(at, length, text).join('');
  const where = (kind: RegExp) => keys.flatMap((key, at) => (kind.test(key) ? at : []));
  const alphabet = [...new Set(layouts.flat().join(''))];
  const letters = where(LETTER);
  if (letters.some((at) => !alphabet.includes(keys[at] as string))) return [];
  const partsDigits = (at: number) => /^\d\d$/.test(`${keys[at - 1]}${keys[at + 1]}`);
  const swaps = keys.slice(1).flatMap((key, at) => (LETTER.test(key + keys[at]) ? put(at, 2, key + keys[at]) : []));
  const neighbours = letters.flatMap((at) =>
    layouts.flatMap((rows) => neighboursOf(keys[at] as string, rows)).map((near) => put(at, 1, near)),
  );
  // A key is missing only beside a letter. A number with no letter at all lacks more than a key.
  const gaps = [...new Set(letters.flatMap((at) => [at, at + 1]))];
  const all = [
    ...where(MARK)
      .filter((at) => !partsDigits(at))
      .map((at) => put(at, 1, '')),
    ...swaps,
    ...(letters.includes(keys.length - 1) ? alphabet.map((letter) => put(keys.length, 0, letter)) : []),
    ...neighbours,
    ...letters.filter((at) => !partsDigits(at)).map((at) => put(at, 1, '')),
    ...gaps.flatMap((at) => alphabet.map((letter) => put(at, 0, letter))),
  ];
  return [...new Set(all)].filter((each) => each !== '' && each !== keys.join(''));
}
