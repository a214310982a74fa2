import { Converter, type Parts, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { asciiDigits, readNumeral, significant } from './numeral.js';

export interface Bounds<T> {
  min?: T;
  max?: T;
}

const NOT_A_NUMBER = new Refusal({});
const MALFORMED = unlike(['12', '-3.5']);
const NOT_WHOLE = unlike(['12', '-3']);
const TOO_LARGE = outOfRange((m, word) => m.tooLarge(word));
/** `1e999999999` is short to type and enormous to hold. */
const MOST_BIGINT_ZEROS = 4000;
/** Any decimal of this many digits fits a double exactly, and so does its power of ten. */
const EXACT_DIGITS = 15;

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

function oneReading(text: string, wanted: 'whole' | 'any', scope: Scope): string | Refusal {
  const readings = readNumeral(text, wanted, scope);
  if (readings.length > 1) return ambiguous(readings);
  // Everyone knows what a number is, so an example helps only someone who tried to type one.
  return readings[0] ?? (wanted === 'whole' ? NOT_WHOLE : /\d/.test(text) ? MALFORMED : NOT_A_NUMBER);
}

function toNumber(text: string, scope: Scope): number | Refusal {
  const plain = plainDecimal(text, true);
  if (!Number.isNaN(plain)) return plain;
  const reading = oneReading(text, 'any', scope);
  if (reading instanceof Refusal) return reading;
  const value = Number(reading) + 0;
  if (!Number.isFinite(value)) return TOO_LARGE;
  const { digits, exponent } = significant(reading);
  const kept = (written: string) => significant(written).digits === digits;
  if (kept(String(value)) || (digits.length <= 100 && kept(value.toPrecision(digits.length)))) return value;
  if (exponent >= 0) return TOO_LARGE;
  return outOfRange((m, word) => m.tooPrecise(word), { suggest: () => String(value) });
}

function toBigint(text: string, scope: Scope): bigint | Refusal {
  const reading = oneReading(text, 'whole', scope);
  if (reading instanceof Refusal) return reading;
  const { digits, exponent } = significant(reading);
  if (exponent < 0) return NOT_WHOLE;
  if (exponent > MOST_BIGINT_ZEROS) return TOO_LARGE;
  return BigInt(digits) * 10n ** BigInt(exponent) * (reading.startsWith('-') ? -1n : 1n);
}

function toInt(text: string, scope: Scope): number | Refusal {
  const plain = plainDecimal(text, false);
  if (!Number.isNaN(plain)) return plain;
  const exact = toBigint(text, scope);
  if (exact instanceof Refusal) return exact;
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : TOO_LARGE;
}

/** In a list, `100,200` may be one value or two. */
function commaInList(text: string, whole: boolean, scope: Scope): Refusal | undefined {
  const parts = asciiDigits(text).split(',');
  if (parts.length < 2 || !parts.every((part) => /^[+-]?\d+(?:\.\d+)?$/.test(part))) return undefined;
  const single = readNumeral(text, whole ? 'whole' : 'any', scope);
  const apart = parts.join(' ');
  const plausible = single.some((reading) => !whole || significant(reading).exponent >= 0);
  return ambiguous(
    [...single, apart].map((reading) => `\`${reading}\``),
    { notes: (m) => [m.separateWithSpaces], suggest: () => (plausible ? undefined : apart), verbatim: true },
  );
}

function numeric<T extends number | bigint>(
  name: string,
  read: (text: string, scope: Scope) => T | Refusal,
  { min, max }: Bounds<T | number>,
  native?: Parts<T>['native'],
): ValueType<T> {
  checkBounds(name, min, max);
  const bounded = (text: string, scope: Scope) => {
    const value = read(text, scope);
    if (value instanceof Refusal) return value;
    if (min !== undefined && value < min) return outOfRange((m, word) => m.belowMin(word, String(min)));
    if (max !== undefined && value > max) return outOfRange((m, word) => m.aboveMax(word, String(max)));
    return value;
  };
  const convert = min === undefined && max === undefined ? read : bounded;
  const inList = new Converter<T>({
    name,
    convert: (text, scope) =>
      (/[,，]/.test(text) && commaInList(text, name !== 'number', scope)) || convert(text, scope),
  });
  return new Converter<T>({ name, convert, inList, native, trivial: true });
}

/** A finite number. */
export const number = ({ min, max }: Bounds<number> = {}): ValueType<number> =>
  numeric('number', toNumber, { min, max }, { kind: 'number', min, max });

/** A whole number that a `number` holds exactly. */
export const int = ({ min, max }: Bounds<number> = {}): ValueType<number> =>
  numeric('int', toInt, { min, max }, { kind: 'int', min, max });

/** A whole number of any size. */
export const bigint = (options: Bounds<bigint | number> = {}): ValueType<bigint> =>
  numeric('bigint', toBigint, options);
