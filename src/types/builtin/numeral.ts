import type { Scope } from '../contract/scope.js';

const NUMERAL = /^([+-]?)(\d[\d.,]*\d|[.,]?\d+)(e[+-]?\d+)?$/i;
/** `1,234,567`, and `12,34,567` as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:(?:,\d{3})+|(?:,\d{2})+,\d{3})$/;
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

/** What the locale uses a mark for, if anything. */
function roleOf(mark: string, scope: Scope): string | undefined {
  const { locale } = scope.context;
  if (locale === undefined) return undefined;
  const parts = scope.once(roleOf, () => new Intl.NumberFormat(locale).formatToParts(1234567.5));
  return parts.find(({ value }) => value === mark)?.type;
}

function readDigits(digits: string, wanted: 'whole' | 'any', scope: Scope): string[] {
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
  const decimal = `${head}.${tail}`;
  if (grouped === undefined) return [decimal];

  const role = roleOf(mark, scope);
  if (role === 'group' || (role === undefined && mark === ',' && wanted === 'whole')) return [grouped];
  if (role === 'decimal' || (mark === '.' && wanted === 'any')) return [decimal];
  return [grouped, decimal.replace(/\.?0*$/, '')];
}

/** The readings of a typed number, in JavaScript's notation: none, one, or two where it is ambiguous. */
export function readNumeral(text: string, wanted: 'whole' | 'any', scope: Scope): string[] {
  const [, sign, digits, exponent = ''] = NUMERAL.exec(asciiDigits(text)) ?? [];
  if (digits === undefined) return [];
  return readDigits(digits, wanted, scope).map((reading) => `${sign === '-' ? '-' : ''}${reading}${exponent}`);
}

/** A reading as `digits` × 10^`exponent`, with no zero at either end of the digits. Zero has no digits. */
export function significant(reading: string): { digits: string; exponent: number } {
  const [mantissa = '', power = '0'] = reading.replace(/^-/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(0, end), exponent: end ? Number(power) - fraction.length + all.length - end : 0 };
}
