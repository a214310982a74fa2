import { isDoubling, isSwap, slipsBetween } from '../../../diagnostics/near-miss.js';
import { Recent } from '../../contract/recent.js';
import { keyOf } from './keys.js';
import type { Entry } from './lexicon.js';
import type { Locale } from './locale.js';
import type { Role } from './roles.js';

/** The roles of words that are long enough to misspell. */
const SPELT: readonly Role[] = ['unit', 'weekday', 'month', 'day', 'part', 'which', 'number', 'namedHour'];
const LONGEST = 16;

const remembered = new WeakMap<Locale, { entries: Entry[]; meant: Recent<Entry[]> }>();

/** Roughly how a word sounds: `weak` as `week`, and `daze` as `days`. */
const soundOf = (key: string) =>
  key
    .replace(/(?<=..)e$/, '')
    .replace(/z/g, 's')
    .replace(/(?<=.)[aeiouy]+/g, '_')
    .replace(/(.)\1/g, '$1');
const lettersOf = (key: string) => [...key].sort().join('');

/** How many slips from a word some letters are, if that is few enough to be a try at it. After digits, less is chance. */
function slipsFrom(typed: string, { key, senses }: Entry, followsDigits: boolean): number | undefined {
  const isCounted = followsDigits && (senses.has('unit') || senses.has('month'));
  if (isDoubling(typed, key) || isSwap(typed, key)) return isCounted || key.length > 3 ? 0 : undefined;
  if (key.length < 3 || typed.length < 3 || Math.abs(typed.length - key.length) > 2) return undefined;
  const soundsAlike = soundOf(typed) === soundOf(key);
  const hasSameLetters = key.length > 3 && lettersOf(typed) === lettersOf(key);
  const slips = slipsBetween(typed, key, 3);
  if (slips === undefined || (typed[0] !== key[0] && !hasSameLetters)) return undefined;
  const shortest = Math.min(typed.length, key.length);
  if (isCounted)
    return ((soundsAlike || hasSameLetters) && slips <= 2) || slips <= (key.length < 4 ? 0 : shortest < 6 ? 1 : 2)
      ? slips
      : undefined;
  // The longer the word, the less is its likeness chance.
  const most =
    key.length >= 9
      ? 3
      : key.length >= (senses.has('weekday') ? 7 : 8)
        ? 2
        : key.length >= 5 && !senses.has('unit')
          ? 1
          : 0;
  return slips <= most ||
    (soundsAlike && key.length > (senses.has('unit') ? 3 : 4) && slips <= (key.length < 6 ? 1 : 2))
    ? slips
    : undefined;
}

/** The words of time that an unknown word may be a try at, all equally near. Another language's are not among them. */
function nearest(typed: string, followsDigits: boolean, entries: readonly Entry[], { isForeign }: Locale): Entry[] {
  const mayBeMeant = ({ isEnglish, senses }: Entry) =>
    !isForeign || !isEnglish || (followsDigits && senses.has('unit'));
  const slips = entries.map((entry) => (mayBeMeant(entry) ? slipsFrom(typed, entry, followsDigits) : undefined));
  const fewest = Math.min(...slips.map((each) => each ?? Number.POSITIVE_INFINITY));
  return entries.filter((_, at) => slips[at] === fewest);
}

/** What a misspelt word may stand for, in its own letter case. `count` is the figure before it, if there is one. */
export function respellings(typed: string, count: string | undefined, locale: Locale): string[] {
  if (typed.length > LONGEST || !/^\p{LC}+$/u.test(typed)) return [];
  if (!remembered.has(locale)) {
    const isSpelt = ({ key, senses, long }: Entry) =>
      /^\p{L}+$/u.test(key) &&
      (long || SPELT.some((role) => senses.has(role)) || (senses.has('zone') && key.length > 4));
    remembered.set(locale, { entries: [...locale.words.entries.values()].filter(isSpelt), meant: new Recent(512) });
  }
  const { entries, meant } = remembered.get(locale) as { entries: Entry[]; meant: Recent<Entry[]> };
  const key = (count ? '0' : '') + keyOf(typed);
  const found = meant.get(key) ?? nearest(keyOf(typed), count !== undefined, entries, locale);
  meant.set(key, found);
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
