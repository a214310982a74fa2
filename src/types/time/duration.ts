import { nearest } from '../../diagnostics/near-miss.js';
import type { Bounds } from '../builtin/number.js';
import { asciiDigits, readNumeral } from '../builtin/numeral.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The last moment that a Date can hold. */
export const END_OF_TIME = 8.64e15;
/** Eight units of two words each, and a few `and`s. */
export const DURATION_WORDS = 19;

const UNITS: readonly (readonly [number, string])[] = [
  [365 * DAY, 'y year years yr yrs'],
  [30 * DAY, 'mo month months mos'],
  [7 * DAY, 'w week weeks wk wks'],
  [DAY, 'd day days'],
  [HOUR, 'h hour hours hr hrs'],
  [MINUTE, 'm min mins minute minutes'],
  [1000, 's sec secs second seconds'],
  [1, 'ms msec msecs millisecond milliseconds'],
];
const SIZES = new Map(UNITS.flatMap(([size, names]) => names.split(' ').map((name) => [name, size] as const)));
const SPELLINGS = new Map([...SIZES.keys()].filter((name) => name.length > 2).map((name) => [name, name]));
const PART = /(\d+(?:[.,]\d+)*|\.\d+)( ?)([a-z]*)(,? and |, ?| ?)/y;
const AND_A_HALF = /^(\d+)(?: ?([a-z]+) and a half| and a half ([a-z]+))$/i;
/** Brackets, a question mark or an emoji around what may be a duration. */
const WRAPPED = /^[([]?(\d.*[a-z])[^\p{L}\p{N},]*$/iu;
export const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const SPELT_OUT = new RegExp(`^(?:${NUMBER_WORDS.join('|')})(?= |$)`, 'i');
const EXAMPLES = ['10m', '2h30m'];
const NOT_A_DURATION = unlike(EXAMPLES);

interface Part {
  amount: string;
  /** What stands between the amount and the unit. */
  space: string;
  unit: string;
}

export const isUnit = (word: string): boolean => SIZES.has(word);

/**
 * The unit, or the one that it is a slip from.
 * Single letters are all one slip apart, so of them only a doubled one counts.
 */
function meantUnit(unit: string): string | undefined {
  if (isUnit(unit)) return unit;
  return /^([ywdhms])\1$/.test(unit) ? unit.charAt(0) : nearest(unit, SPELLINGS);
}

function partsOf(text: string): Part[] | undefined {
  const typed = asciiDigits(text).toLowerCase();
  const parts: Part[] = [];
  PART.lastIndex = 0;
  while (PART.lastIndex < typed.length) {
    const [, amount = '', space = '', unit = '', joint] = PART.exec(typed) ?? [];
    const last = PART.lastIndex === typed.length;
    if (joint === undefined || (last ? joint : meantUnit(unit) === undefined)) return undefined;
    parts.push({ amount, space, unit });
  }
  return parts.length > 0 ? parts : undefined;
}

const sizeOf = ({ unit }: Part) => SIZES.get(unit) ?? 0;
const descending = (parts: Part[]) => parts.every((part, i) => i === 0 || sizeOf(part) < sizeOf(parts[i - 1] as Part));
const respelt = (parts: Part[]) => parts.map((part) => ({ ...part, unit: meantUnit(part.unit) ?? '' }));
const written = (parts: Part[]) => parts.map(({ amount, space, unit }) => amount + space + unit).join(' ');

/** Whether a duration could go on after these words. */
export function durationGoesOn(text: string): boolean {
  const parts = partsOf(text.replace(/^[([]|,?(?: and(?: a(?: half)?)?)?$/gi, ''));
  if (!parts) return /^(?:an?|half|half an)$/i.test(text) || NUMBER_WORDS.includes(text.toLowerCase());
  const mended = respelt(parts);
  return descending(mended) && (parts.at(-1)?.unit === '' || mended.every(sizeOf));
}

/** The last part has no unit, or some part has one that is not known. */
function badUnit(parts: Part[], text: string): Refusal {
  const last = parts.at(-1) as Part;
  const before = parts.at(-2);
  if (last.unit === '') {
    // `1h 30` may be a duration and then a number, but `1h30` is one value.
    const next = UNITS.find(([size]) => size < (before ? sizeOf(before) : HOUR));
    return unlike(EXAMPLES, {
      label: (m, word) => m.needsUnit(word),
      claim: before && !/\s\S+$/.test(text) ? 'near' : undefined,
      suggest: () => next && text + next[1].split(' ')[0],
    });
  }
  const mended = respelt(parts);
  if (!mended.every(sizeOf) || !descending(mended)) return NOT_A_DURATION;
  // A short word on its own, as in `1h 2 ways`, may well be text.
  const doubtful = parts.some(({ space, unit }) => !isUnit(unit) && space && unit.length < 5);
  return unlike(EXAMPLES, { claim: doubtful ? 'near' : 'firm', suggest: () => written(mended) });
}

/** `an hour` as `1 hour`. */
export const withDigits = (text: string): string => text.replace(/^half an? /i, '0.5 ').replace(/^an? /i, '1 ');

/** A phone ends a sentence by itself, so a full stop after a value is no part of it. */
export const withoutStop = (text: string): string => text.replace(/(?<=[\p{L}\d])[.!:;]$/u, '');

/** Why words that are not a row of parts are refused, with what they may have meant. */
function notParts(text: string): Refusal {
  const wellFormed = (mended: string | undefined) => (mended && partsOf(mended)?.every(sizeOf) ? mended : undefined);
  const [, whole, before, after = before] = AND_A_HALF.exec(text) ?? [];
  const meant = wellFormed(whole ? `${whole}.5 ${after}` : WRAPPED.exec(text)?.[1]);
  if (meant) return unlike(EXAMPLES, { claim: 'firm', suggest: () => meant });
  const unsigned = /[+-]/.test(text) ? wellFormed(text.replace(/[+-]/g, '')) : undefined;
  if (unsigned) return unlike(EXAMPLES, { claim: 'near', suggest: () => (text.includes('-') ? undefined : unsigned) });
  const counted = wellFormed(text.replace(SPELT_OUT, (word) => `${NUMBER_WORDS.indexOf(word.toLowerCase()) + 1}`));
  if (counted) return unlike(EXAMPLES, { claim: 'near', suggest: () => counted });
  // `a second offence` is no duration, so this is only a guess.
  return /^[ah]/i.test(text) ? unlike(EXAMPLES, { guess: () => wellFormed(withDigits(text)) }) : NOT_A_DURATION;
}

/** Milliseconds. */
export function readDuration(text: string, scope: Scope): number | Refusal {
  const parts = partsOf(text);
  if (!parts) return notParts(text);
  if (!parts.every(sizeOf)) return badUnit(parts, text);
  if (!descending(parts)) {
    const sorted = parts.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    return unlike(EXAMPLES, {
      label: (m, word) => m.largestUnitFirst(word),
      claim: 'near',
      suggest: () => (descending(sorted) ? written(sorted) : undefined),
    });
  }
  let total = 0;
  for (const part of parts) {
    const readings = readNumeral(part.amount, 'any', scope);
    if (readings.length === 0) return NOT_A_DURATION;
    if (readings.length > 1) return ambiguous(readings.map((amount) => written([{ ...part, amount }])));
    total += Number(readings[0]) * sizeOf(part);
  }
  if (total > END_OF_TIME / 2 && total > END_OF_TIME - scope.now) return outOfRange((m, word) => m.tooLarge(word));
  const whole = Math.round(total);
  return Math.abs(total - whole) > total * 1e-12 ? outOfRange((m, word) => m.tooPrecise(word)) : whole;
}

/** A length as one would type it: `1d12h`. Months and weeks are left out, since `28d` is easier to compare. */
function showDuration(length: number): string {
  let left = length;
  let text = '';
  for (const [size, names] of UNITS.slice(3)) {
    if (left >= size) text += Math.floor(left / size) + (names.split(' ')[0] as string);
    left %= size;
  }
  return text || '0s';
}

export interface DurationOptions extends Bounds<number> {
  /** The unit of a bare number, which is otherwise refused. */
  defaultUnit?: 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';
  /** Units of your own, in milliseconds. Letter case counts, and they win over the built-in ones. */
  units?: Readonly<Record<string, number>>;
  /** The most words that it may take. */
  maxWords?: number;
}

/** A length of time in milliseconds, from `2h30m` or `2 hours and 30 minutes`. */
export function duration({ min, max, maxWords = DURATION_WORDS }: DurationOptions = {}): ValueType<number> {
  checkBounds('duration', min, max);
  return new Converter<number>({
    name: 'duration',
    maxWords,
    goesOn: durationGoesOn,
    hint: (m) => m.tryLike(EXAMPLES),
    show: showDuration,
    convert(text, scope) {
      const length = readDuration(/[a-z].$/i.test(text) ? withoutStop(text) : text, scope);
      if (length instanceof Refusal) return length;
      if (min !== undefined && length < min) return outOfRange((m, word) => m.belowMin(word, showDuration(min)));
      if (max !== undefined && length > max) return outOfRange((m, word) => m.aboveMax(word, showDuration(max)));
      return length;
    },
  });
}
