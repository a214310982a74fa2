import { isDoubling, isSwap, slipsBetween } from '../diagnostics/near-miss.js';
import { Recent } from '../types/contract/recent.js';
import { keyOf } from './keys.js';
import type { Entry } from './lexicon.js';
import type { Locale } from './locale.js';
import { type Role, Senses } from './roles.js';

/** The roles of words that are long enough to misspell. */
const SPELT: readonly Role[] = ['unit', 'weekday', 'month', 'day', 'part', 'which', 'number', 'namedHour'];
const LONGEST = 16;

/** A unit is expected after a count, and a number before `days`. */
export type Expected = 'unit' | 'number' | undefined;

const remembered = new WeakMap<Locale, Recent<Entry[]>>();

/** Roughly how a word sounds: `weak` as `week`, and `daze` as `days`. */
const soundOf = (key: string) =>
  key
    .replace(/(?<=..)e$/, '')
    .replace(/z/g, 's')
    .replace(/(?<=.)[aeiouy]+/g, '_')
    .replace(/(.)\1/g, '$1');
const lettersOf = (key: string) => [...key].sort().join('');

/** The longer a word, the less is a likeness to it chance. Other languages have many forms that lie close together. */
function mostSlips({ key, senses, isEnglish }: Entry, soundsAlike: boolean): number {
  if (!isEnglish) return key.length >= 6 ? 1 : 0;
  if (key.length >= 9) return 3;
  if (key.length >= (senses.has('weekday') ? 7 : 8) || (soundsAlike && key.length >= 6)) return 2;
  return (senses.has('unit') ? soundsAlike && key.length >= 4 : key.length >= 5) ? 1 : 0;
}

/** How many slips from a word some letters are, if that is few enough to be a try at it. Where it is expected, less is chance. */
function slipsFrom(typed: string, entry: Entry, expected: Expected): number | undefined {
  const { key, senses } = entry;
  const isCounted = expected !== undefined && (senses.has(expected) || (expected === 'unit' && senses.has('month')));
  if (isDoubling(typed, key) || isSwap(typed, key)) return isCounted || key.length > 3 ? 0 : undefined;
  const shortest = Math.min(typed.length, key.length);
  if (shortest < 3 || Math.abs(typed.length - key.length) > 2) return undefined;
  const soundsAlike = soundOf(typed) === soundOf(key);
  const hasSameLetters = key.length > 3 && lettersOf(typed) === lettersOf(key);
  const slips = slipsBetween(typed, key, 3);
  if (slips === undefined || (typed[0] !== key[0] && !hasSameLetters)) return undefined;
  const afterCount = soundsAlike || hasSameLetters || shortest >= 6 ? 2 : Number(key.length >= 4);
  return slips <= (isCounted ? afterCount : mostSlips(entry, soundsAlike)) ? slips : undefined;
}

const isSpelt = ({ key, senses, long }: Entry) =>
  (long || SPELT.some((role) => senses.has(role)) || (senses.has('zone') && key.length > 4)) && /^\p{L}+$/u.test(key);

/** The words of time that an unknown word may be a try at, all equally near. Another language's are not among them. */
function nearest(typed: string, expected: Expected, { words, isForeign }: Locale): Entry[] {
  const entries = [...words.entries.values()].filter(isSpelt);
  const mayBeMeant = ({ isEnglish, senses }: Entry) =>
    !isForeign || !isEnglish || (expected === 'unit' && senses.has('unit'));
  const slips = entries.map((entry) => (mayBeMeant(entry) ? slipsFrom(typed, entry, expected) : undefined));
  const fewest = Math.min(...slips.map((each) => each ?? Number.POSITIVE_INFINITY));
  return entries.filter((_, at) => slips[at] === fewest);
}

/** Shorter units end too many ordinary words: `ah` is not `a h`. */
const SHORTEST_PART = 3;

/** The ways to cut a word in two, where the second part is not too short. */
const halvesOf = (word: string) =>
  Array.from({ length: word.length - SHORTEST_PART }, (_, at) => [word.slice(0, at + 1), word.slice(at + 1)] as const);

const plays = (key: string, { words }: Locale, ...roles: Role[]) =>
  roles.some((role) => words.entries.get(key)?.senses.get(role)?.[0]?.cost === 0);

/** `aweek` and `twodays`, with their space. */
function parted(typed: string, locale: Locale): Entry[] {
  const isLength = ([count, unit]: readonly [string, string]) =>
    plays(count, locale, 'article', 'number', 'fraction', 'which') && plays(unit, locale, 'unit');
  const written = halvesOf(typed).find(isLength)?.join(' ');
  return written ? [{ key: written, written, senses: new Senses(), isEnglish: true }] : [];
}

/** The `friday` of `fridaygym`. */
export const dayAtStart = (typed: string, locale: Locale): string | undefined =>
  halvesOf(keyOf(typed.slice(0, LONGEST))).find(([day]) => day.length > 5 && plays(day, locale, 'day', 'weekday'))?.[0];

/** What a misspelt word may stand for, in its own letter case. `count` is the figure before it, if there is one. */
export function respellings(typed: string, count: string | undefined, expected: Expected, locale: Locale): string[] {
  if (typed.length > LONGEST || !/^\p{LC}+$/u.test(typed)) return [];
  if (!remembered.has(locale)) remembered.set(locale, new Recent(512));
  const key = keyOf(typed);
  const find = () => [...parted(key, locale), ...nearest(key, expected, locale)];
  const found = remembered.get(locale)?.keep(`${expected} ${key}`, find) ?? [];
  if (found.length === 0) return [];
  const fitsCount = (entry: Entry) => Number(entry.senses.has('single') === (count === undefined || count === '1'));
  const cased = ({ written }: Entry) =>
    /^\p{Lu}/u.test(typed) ? written.charAt(0).toUpperCase() + written.slice(1) : written;
  // A zone's name is an ordinary word unless it has its capital.
  return found
    .filter(({ senses }) => !senses.has('zone') || /^\p{Lu}/u.test(typed))
    .toSorted((a, b) => fitsCount(b) - fitsCount(a))
    .slice(0, 3)
    .map(cased);
}
