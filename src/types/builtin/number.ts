import { ticked } from '../../diagnostics/wording/phrases.js';
import { inDigits, numberWords } from '../../time/number-words.js';
import { asciiDigits, readNumeral, significant, type Wanted } from '../../vocabulary/numerals.js';
import { sayNumber } from '../../vocabulary/saying.js';
import { andThen } from '../contract/awaitable.js';
import type { Facts } from '../contract/converted.js';
import { Converter, type Parts, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { doubtNumber, notANumber } from './like-a-number.js';

export interface Bounds<T> {
  min?: T;
  max?: T;
}

/** How a type tells what it wants: the numbers that it shows, and its refusal of a fraction. */
interface Advice {
  shown: readonly string[];
  fraction: Refusal;
}

const SHOWN = { any: { '12': 12, '-3.5': -3.5 }, whole: { '12': 12, '-3': -3 } };
const SEVERAL = new Refusal({ notes: (m) => [m.separateWithSpaces] });
export const TOO_LARGE = outOfRange((m, word) => m.tooLarge(word));
/** `1e999999999` is short to type and enormous to hold. */
const MOST_BIGINT_ZEROS = 4000;
/** Any decimal of this many digits fits a double exactly, and so does its power of ten. */
const EXACT_DIGITS = 15;

/** A number may be in words, though not where that may as well be the start of a text. */
export const NUMBER_FACTS: Facts<number | bigint> = {
  doubt: doubtNumber,
  isEveryday: (typed, scope) => inDigits(typed, scope) !== undefined,
  say: sayNumber,
};

export const notWhole = (shown: readonly string[]): Refusal =>
  unlike(shown, { sure: 'alike', label: (m, word) => m.notWhole(word) });

/** The common case, `-84.5`, read in one pass. NaN for anything that needs more thought. */
function plainDecimal(text: string, fractions: boolean): number {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (text.length === start || text.length > EXACT_DIGITS) return Number.NaN;
  let value = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && fractions && scale === 0) scale = 1;
    else return Number.NaN;
  }
  // Three digits after the point may be a group of thousands.
  if (scale === 1 || scale === 1000) return Number.NaN;
  if (scale > 0) value /= scale;
  return start ? 0 - value : value;
}

function oneDecimal(text: string, wanted: Wanted, scope: Scope, { shown }: Advice): string | Refusal {
  const decimals = readNumeral(text, wanted, scope);
  return decimals.length > 1 ? ambiguous(decimals) : (decimals[0] ?? notANumber(text, wanted, scope, shown));
}

export function numberFrom(decimal: string | Refusal): number | Refusal {
  if (decimal instanceof Refusal) return decimal;
  const value = Number(decimal) + 0;
  if (!Number.isFinite(value)) return TOO_LARGE;
  const { digits, exponent } = significant(decimal);
  const kept = (written: string) => significant(written).digits === digits;
  if (kept(String(value)) || (digits.length <= 100 && kept(value.toPrecision(digits.length)))) return value;
  if (exponent >= 0) return TOO_LARGE;
  return outOfRange((m, word) => m.tooPrecise(word), { suggest: () => String(value) });
}

function bigintFrom(decimal: string | Refusal, fraction: Refusal): bigint | Refusal {
  if (decimal instanceof Refusal) return decimal;
  const { digits, exponent } = significant(decimal);
  if (exponent < 0) return fraction;
  if (exponent > MOST_BIGINT_ZEROS) return TOO_LARGE;
  return BigInt(digits) * 10n ** BigInt(exponent) * (decimal.startsWith('-') ? -1n : 1n);
}

export function intFrom(decimal: string | Refusal, fraction: Refusal): number | Refusal {
  const exact = bigintFrom(decimal, fraction);
  if (exact instanceof Refusal) return exact;
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : TOO_LARGE;
}

function toNumber(text: string, scope: Scope, advice: Advice): number | Refusal {
  const plain = plainDecimal(text, true);
  return Number.isNaN(plain) ? numberFrom(oneDecimal(text, 'any', scope, advice)) : plain;
}

function toInt(text: string, scope: Scope, advice: Advice): number | Refusal {
  const plain = plainDecimal(text, false);
  return Number.isNaN(plain) ? intFrom(oneDecimal(text, 'whole', scope, advice), advice.fraction) : plain;
}

const toBigint = (text: string, scope: Scope, advice: Advice) =>
  bigintFrom(oneDecimal(text, 'whole', scope, advice), advice.fraction);

export function withinBounds<T extends number | bigint>({ min, max }: Bounds<T | number>) {
  return (value: T | Refusal): T | Refusal => {
    if (value instanceof Refusal) return value;
    if (min !== undefined && value < min) return outOfRange((m, word) => m.belowMin(word, String(min)));
    if (max !== undefined && value > max) return outOfRange((m, word) => m.aboveMax(word, String(max)));
    return value;
  };
}

/** Those of some typical words whose values are within the bounds, and the bounds themselves. */
export function examplesWithin(
  { min, max }: Bounds<number | bigint>,
  whole: boolean,
  typical: Record<string, number | bigint>,
): string[] {
  const inward = (bound: number | bigint | undefined, round: (bound: number) => number) =>
    typeof bound === 'number' ? (Number.isFinite(bound) ? [whole ? round(bound) : bound] : []) : (bound ?? []);
  const ends = [inward(min, Math.ceil), inward(max, Math.floor)].flat().map((end) => [String(end), end] as const);
  const bounded = withinBounds<number | bigint>({ min, max });
  const fitting = [...Object.entries(typical), ...ends].filter(([, value]) => !(bounded(value) instanceof Refusal));
  return [...new Set(fitting.map(([word]) => word))];
}

/** What a report offers: the typical words, with the bounds in place of those that are out of them. */
export const shownWithin = (
  bounds: Bounds<number | bigint>,
  whole: boolean,
  typical: Record<string, number>,
): string[] => examplesWithin(bounds, whole, typical).slice(0, 2);

/** In a list, `100,200` may be one value or two. Where it cannot be one, the matcher reads its parts. */
export function listType<T>(single: Parts<T>): Converter<T> {
  const read: Parts<T>['read'] = (text, scope, first, count) => {
    const parts = /[,，]/.test(text) ? asciiDigits(text).split(',') : [];
    const result = single.read(text, scope, first, count);
    if (parts.length < 2 || !parts.every((part) => /^[+-]?\d+(?:\.\d+)?[kmb]?$/i.test(part))) return result;
    return andThen(result, (value) => {
      // What is only out of range could still be meant as one value: `1,000` is not 1 and 0.
      if (value instanceof Refusal && !value.is('whole')) return SEVERAL;
      const asOne = value instanceof Refusal ? readNumeral(text, 'any', scope) : [String(value)];
      const decimals = [...(asOne.length > 0 ? asOne : [text]), parts.join(' ')];
      const choices = () => decimals.map((decimal) => ({ text: decimal }));
      return ambiguous(ticked(decimals), { ...SEVERAL.reason, choices, verbatim: true });
    });
  };
  return new Converter<T>({ ...single, read });
}

function numeric<T extends number | bigint>(
  name: string,
  toValue: (text: string, scope: Scope, advice: Advice) => T | Refusal,
  bounds: Bounds<T | number>,
  typical: Record<string, number | bigint>,
  native?: Parts<T>['native'],
): ValueType<T> {
  const { min, max } = bounds;
  checkBounds(name, min, max);
  const bounded = withinBounds<T>(bounds);
  const whole = name !== 'number';
  const shown = shownWithin(bounds, whole, whole ? SHOWN.whole : SHOWN.any);
  const advice = { shown, fraction: notWhole(shown) };
  const read = (text: string, scope: Scope) => bounded(toValue(inDigits(text, scope) ?? text, scope, advice));
  const examples = examplesWithin(bounds, whole, typical);
  const parts = { name, read, numeric: true, wordLimit: numberWords, facts: NUMBER_FACTS, examples };
  return new Converter<T>({ ...parts, inList: listType<T>(parts), native, trivial: true });
}

/** A finite number. */
export const number = ({ min, max }: Bounds<number> = {}): ValueType<number> =>
  numeric('number', toNumber, { min, max }, { '5': 5, '2.5': 2.5, '-3': -3 }, { kind: 'number', min, max });

/** A whole number that a `number` holds exactly. */
export const int = ({ min, max }: Bounds<number> = {}): ValueType<number> =>
  numeric('int', toInt, { min, max }, { '5': 5, '-3': -3 }, { kind: 'int', min, max });

/** A whole number of any size. */
export const bigint = (options: Bounds<bigint | number> = {}): ValueType<bigint> =>
  numeric('bigint', toBigint, options, { '5': 5, '-3': -3, '12345678901234567890': 12345678901234567890n });
