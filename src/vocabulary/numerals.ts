import { Recent } from '../types/contract/recent.js';
import type { Scope } from '../types/contract/scope.js';

/** A whole number is likelier to have a mark between thousands than before three decimals. */
export type Wanted = 'whole' | 'any';

const NUMERAL = /^([+-]?)(\d[\d.,]*\d|[.,]?\d+)(e[+-]?\d+)?$/i;
/** `1,234,567`, and `12,34,567` as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:(?:,\d{3})+|(?:,\d{2})+,\d{3})$/;
/** `1 000`, which is one word only in quotes or in a field of its own. */
const SPACED = /^[+-]?[1-9]\d{0,2}(?:\s+\d{3})+(?:[.,]\d+)?$/;
/** The zero of full-width, Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0xff10, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
const SIGNS = new Map(
  Object.entries({ '−': '-', '–': '-', '－': '-', '＋': '+', '．': '.', '，': ',', '٫': '.', '：': ':' }),
);

/** Digits and signs from other keyboards, in ASCII. Unicode's own NFKC would also turn `2²` into 22. */
export function asciiDigits(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((start) => code >= start && code <= start + 9);
    return zero === undefined ? (SIGNS.get(character) ?? character) : String(code - zero);
  });
}

const ungrouped = (digits: string, mark: string) =>
  GROUPED.test(mark === ',' ? digits : digits.replaceAll('.', ',')) ? digits.replaceAll(mark, '') : undefined;

/** How each locale writes a large number. A formatter is slow to make, and holds much memory outside the heap. */
const SAMPLES = new Recent<Intl.NumberFormatPart[]>(64);

function sampleIn({ context: { locale } }: Scope): Intl.NumberFormatPart[] {
  if (locale === undefined) return [];
  const parts = SAMPLES.get(locale) ?? new Intl.NumberFormat(locale).formatToParts(1234567.5);
  SAMPLES.set(locale, parts);
  return parts;
}

/** What the locale uses a mark for, if anything. */
const roleOf = (mark: string, scope: Scope) => sampleIn(scope).find(({ value }) => value === mark)?.type;

export const groupsWithSpaces = (scope: Scope): boolean =>
  sampleIn(scope).some(({ type, value }) => type === 'group' && /\s/.test(value));

function readDigits(digits: string, wanted: Wanted, scope: Scope): string[] {
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return [digits];
  const mark = digits.charAt(last);
  const other = mark === '.' ? ',' : '.';
  const [head, tail] = [digits.slice(0, last), digits.slice(last + 1)];
  if (head.includes(other)) {
    const whole = head.includes(mark) ? undefined : ungrouped(head, other);
    return whole === undefined ? [] : [`${whole}.${tail}`];
  }
  const grouped = ungrouped(digits, mark);
  if (head.includes(mark)) return grouped === undefined ? [] : [grouped];
  const fractional = `${head}.${tail}`;
  if (grouped === undefined) return [fractional];

  const role = roleOf(mark, scope);
  if (role === 'group' || (role === undefined && mark === ',' && wanted === 'whole')) return [grouped];
  if (role === 'decimal' || (mark === '.' && wanted === 'any')) return [fractional];
  return [grouped, fractional.replace(/\.?0*$/, '')];
}

/** What a typed number may mean, each as a decimal in JavaScript's notation: none, one, or two where it is ambiguous. */
export function readNumeral(text: string, wanted: Wanted, scope: Scope): string[] {
  const typed = asciiDigits(text);
  const [, sign, digits, exponent = ''] = NUMERAL.exec(SPACED.test(typed) ? typed.replace(/\s/g, '') : typed) ?? [];
  if (digits === undefined) return [];
  return readDigits(digits, wanted, scope).map((decimal) => `${sign === '-' ? '-' : ''}${decimal}${exponent}`);
}

/** A decimal as `digits` × 10^`exponent`, with no zero at either end of the digits. Zero has no digits. */
export function significant(decimal: string): { digits: string; exponent: number } {
  const [mantissa = '', power = '0'] = decimal.replace(/^-/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(0, end), exponent: end ? Number(power) - fraction.length + all.length - end : 0 };
}

const signOf = (decimal: string) => (decimal.startsWith('-') ? '-' : '');

/** A decimal times a power of ten. Unlike `1.1 * 1000`, it is exact. */
export function scaled(decimal: string, power: number): string {
  const { digits, exponent } = significant(decimal);
  return digits === '' ? '0' : `${signOf(decimal)}${digits}e${exponent + power}`;
}

/** The exact product of two decimals. */
export function product(a: string, b: string): string {
  const [first, second] = [significant(a), significant(b)];
  const sign = signOf(a) === signOf(b) ? '' : '-';
  return `${sign}${BigInt(first.digits) * BigInt(second.digits)}e${first.exponent + second.exponent}`;
}

/** The exact sum of two decimals that are not negative. */
export function sum(a: string, b: string): string {
  const both = [significant(a), significant(b)];
  const least = Math.min(...both.map(({ exponent }) => exponent));
  const [first = 0n, second = 0n] = both.map(
    ({ digits, exponent }) => BigInt(digits) * 10n ** BigInt(exponent - least),
  );
  return `${first + second}e${least}`;
}

/** A decimal without its fraction. */
export function truncated(decimal: string): string {
  const { digits, exponent } = significant(decimal);
  return exponent >= 0 ? decimal : signOf(decimal) + (digits.slice(0, exponent) || '0');
}

/** A decimal with its zeros written out, unless they are too many to read. */
export function inFull(decimal: string): string {
  const { digits, exponent } = significant(decimal);
  if (Math.abs(exponent) > 30) return decimal;
  if (exponent >= 0) return signOf(decimal) + (digits || '0') + '0'.repeat(exponent);
  const padded = digits.padStart(1 - exponent, '0');
  return `${signOf(decimal)}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}
