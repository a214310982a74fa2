import { readNumeral } from '../../builtin/numeral.js';
import { ambiguous, outOfRange, Refusal } from '../../contract/refusal.js';
import type { Scope } from '../../contract/scope.js';
import { ENGLISH_UNITS, SIZES, UNITS } from '../units.js';
import type { TermReader } from '../words/reader.js';
import type { UnitWord } from '../words/vocabulary.js';

/** Digits as they were typed, or the value of words. NaN is a rough amount: `a few`, `2-3`. */
type Amount = string | number;

/** One amount with its unit. */
export interface Part {
  amount: Amount;
  /** Whether `and a half` goes with it. */
  half: boolean;
  /** All that the unit can mean. */
  units: readonly UnitWord[];
  /** Whether it is one word, as `2h` is. */
  compact: boolean;
  /** Whether `and` comes before it. */
  afterAnd: boolean;
  /** Where it stands in the text. */
  start: number;
  end: number;
}

/** The bot's own units, longest name first. */
export type OwnUnits = readonly (readonly [name: string, size: number])[];

/** A refusal of words that are about time, but do not say exactly when or how long. */
export class Vague extends Refusal {}

const NUMERAL = /\d+(?:[.,]\d+)*(?![-/+]\d)|\.\d+/y;
const ROUGH = /[~-]\d+(?:\.\d+)?|\d+(?:[-/]\d+|\+)|\d*[½¼¾]/y;
const HALF = /1\/2|½/y;
const FRACTION = /\d\/\d|[¼¾]/y;
const SINGULAR = /^(?:minute|min|hour|hr|day|week|wk|month|year|yr)$/;
const MOST_PARTS = 12;

export const sizeOf = ({ units }: Part): number => units[0]?.size ?? 0;

const atSingular = (reader: TermReader) => SINGULAR.test(reader.next?.key ?? '');

function readNumberWords(reader: TermReader): number | undefined {
  const number = reader.take('number');
  if (number === undefined || number < 20) return number;
  const ones = reader.attempt(() => {
    reader.joinedTerm('-');
    const next = reader.take('number');
    return next !== undefined && next < 10 ? next : undefined;
  });
  return number + (ones ?? 0);
}

/** An article begins a part only where it may: in `2 days a second offence` it does not. */
function readAmount(reader: TermReader, articles: boolean): Amount | undefined {
  if (reader.next?.kind !== 'letters') return reader.match(ROUGH) ? Number.NaN : reader.match(NUMERAL)?.[0];
  if (!articles) return readNumberWords(reader);
  // `for the next hour`
  if (reader.terms[reader.at - 1]?.key === 'next' && atSingular(reader)) return 1;
  return reader.take('vague') ? Number.NaN : (readNumberWords(reader) ?? reader.take('article'));
}

/** What makes a rough amount of a number: `or 3`, `to three`, `3/4`. */
function readSecondNumber(reader: TermReader): Amount | undefined {
  return reader.term('or', 'to') ? readAmount(reader, false) : reader.match(FRACTION)?.[0];
}

function readUnit(reader: TermReader, own: OwnUnits): readonly UnitWord[] | undefined {
  const named = own.find(([name]) => reader.literal(name));
  return named ? [{ size: named[1] }] : reader.all('unit');
}

type Counted = Pick<Part, 'amount' | 'half' | 'units'>;

function readCounted(reader: TermReader, own: OwnUnits, articles: boolean): Counted | undefined {
  const number = readAmount(reader, articles);
  if (number === undefined) return undefined;
  const early = reader.take('andAHalf') ?? (reader.match(HALF) ? true : undefined);
  const amount = reader.attempt(readSecondNumber) === undefined ? number : Number.NaN;
  reader.take('filler');
  // `a d` and `one s` are no lengths.
  if (typeof amount === 'number' && !Number.isNaN(amount) && reader.next?.key.length === 1) return undefined;
  const units = readUnit(reader, own);
  return units && { amount, units, half: early ?? reader.take('andAHalf') ?? false };
}

/** `1/2 hr`, `½ an hour`. Before a plural, `1/2` may be one or two. */
function readHalf(reader: TermReader): Counted | undefined {
  if (!reader.match(HALF)) return undefined;
  reader.term('a', 'an');
  const units = atSingular(reader) ? reader.all('unit') : undefined;
  return units && { amount: 0.5, units, half: false };
}

function readUnitFirst(reader: TermReader): Counted | undefined {
  const units = reader.all('leadingUnit');
  const amount = units && reader.match(NUMERAL)?.[0];
  return units && amount ? { amount, units, half: false } : undefined;
}

function readPair(reader: TermReader): Counted | undefined {
  const pair = reader.take('pair');
  return pair && { amount: pair.count, units: [{ size: pair.size }], half: false };
}

function readPart(reader: TermReader, own: OwnUnits, first: boolean): Part | undefined {
  if (!first) reader.joinedTerm(',', '+');
  const afterAnd = !first && reader.take('and') === true;
  const start = reader.next?.start ?? 0;
  const counted =
    (first ? reader.attempt(readHalf) : undefined) ??
    reader.attempt(() => readCounted(reader, own, first || afterAnd)) ??
    reader.attempt(readUnitFirst) ??
    readPair(reader);
  if (!counted) return undefined;
  const end = reader.offset;
  const compact = !reader.text.slice(start, end).includes(' ');
  return { amount: counted.amount, half: counted.half, units: counted.units, compact, afterAnd, start, end };
}

/** A row of parts. It ends with the first word that has a unit out of order, which `measure` refuses. */
export function readLength(reader: TermReader, own: OwnUnits = []): Part[] | undefined {
  const parts: Part[] = [];
  while (parts.length < MOST_PARTS && (reader.joined || descending(parts))) {
    const part = reader.attempt(() => readPart(reader, own, parts.length === 0));
    if (!part) break;
    parts.push(part);
  }
  return parts.length > 0 ? parts : undefined;
}

/** The same, after a word such as `about`, if there is one. */
export const readHedgedLength = (reader: TermReader, own?: OwnUnits): Part[] | undefined =>
  reader.attempt(() => reader.take('about') && readLength(reader, own)) ?? readLength(reader, own);

const descending = (parts: readonly Part[]) =>
  parts.every((part, i) => i === 0 || part.units.some(({ size }) => size < sizeOf(parts[i - 1] as Part)));

function outOfOrder(parts: readonly Part[], text: string): Refusal {
  const sorted = parts.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const written = sorted.map(({ start, end }) => text.slice(start, end)).join(' ');
  return new Refusal({
    label: (m, word) => m.largestUnitFirst(word),
    sure: 'alike',
    suggest: () =>
      descending(sorted) ? text.slice(0, parts[0]?.start) + written + text.slice(parts.at(-1)?.end) : undefined,
  });
}

function countOf(part: Part, isFirst: boolean, text: string, scope: Scope): number | Refusal {
  const { amount, half, start, end } = part;
  const inText = (written: string) => text.slice(0, start) + written + text.slice(end);
  // A later part may be the start of some text, but the `2` of `2 or 3 hours` is no value of its own.
  if (Number.isNaN(amount))
    return new Vague({ sure: isFirst ? 'whole' : 'alike', label: (m, word) => m.roughLength(word) });
  const readings = typeof amount === 'string' && /\D/.test(amount) ? readNumeral(amount, 'any', scope) : [amount];
  if (readings.length === 0) return new Refusal({});
  if (readings.length > 1) {
    return ambiguous(
      readings.map((reading) => inText(text.slice(start, end).replace(String(amount), String(reading)))),
    );
  }
  const count = Number(readings[0]) + (half ? 0.5 : 0);
  if (part.units.every(({ size }) => size === sizeOf(part))) return count;
  const meant = UNITS.filter((unit) => part.units.some(({ size }) => size === SIZES[unit]));
  return ambiguous(meant.map((unit) => inText(`${count} ${ENGLISH_UNITS[unit][count === 1 ? 2 : 1]}`)));
}

/** So many of a unit. */
export interface Measure {
  count: number;
  size: number;
}

/** What the parts of a tidy text come to. */
export function measure(parts: readonly Part[], text: string, scope: Scope): Measure[] | Refusal {
  if (!descending(parts)) return outOfOrder(parts, text);
  const measures: Measure[] = [];
  for (const part of parts) {
    const count = countOf(part, part === parts[0], text, scope);
    if (count instanceof Refusal) return count;
    measures.push({ count, size: sizeOf(part) });
  }
  return measures;
}

export const TOO_LARGE = outOfRange((m, word) => m.tooLarge(word));

export function milliseconds(measures: readonly Measure[]): number | Refusal {
  const total = measures.reduce((sum, { count, size }) => sum + count * size, 0);
  const whole = Math.round(total);
  return Math.abs(total - whole) > Math.abs(total) * 1e-12 ? outOfRange((m, word) => m.tooPrecise(word)) : whole;
}
