import type { TermReader } from '../words/reader.js';

/** A day of the calendar, as it was typed. */
export interface CalendarDay {
  /** One reading, or two where the order of day and month is open. A day without a month comes every month. */
  readings: readonly { month?: number; day: number }[];
  year?: number | undefined;
  /** The year has only its last two digits. */
  shortYear?: boolean;
  /** The month has a name. */
  named?: boolean;
}

const YEAR = /(?:19|2\d)\d\d(?![:\d])/y;
const DAY_NUMBER = /\d\d?(?!\d|[:.]\d)/y;
const DIGITS = /\d{1,4}/y;
const ISO_T = /t(?=\d)/iy;

/** Up to three numbers with one kind of mark between them. Only dots may have a space after them: `25. 12. 2030`. */
function readFigures(reader: TermReader): { figures: string[]; mark: string; closed: boolean } | undefined {
  const first = reader.match(DIGITS)?.[0];
  const mark = first && reader.joinedTerm('-', '/', '.');
  const figure = () => (reader.joined || mark === '.' ? reader.match(DIGITS)?.[0] : undefined);
  const second = mark && figure();
  if (!first || !mark || !second) return undefined;
  const third = reader.attempt(() => {
    if (!reader.joinedTerm(mark)) return undefined;
    if (!reader.joined && first.length < 4 && reader.language.first !== 'year') return reader.match(YEAR)?.[0];
    const digits = figure();
    return reader.joined && reader.next?.key === ':' && reader.text.length > reader.offset + 1 ? undefined : digits;
  });
  const closed = mark === '.' && reader.joinedTerm('.') !== undefined;
  return { figures: third ? [first, second, third] : [first, second], mark, closed };
}

/** Both orders of a day and a month, or the one that the locale has, if the calendar allows it. */
function inEitherOrder(a: number, b: number, first: string | undefined): CalendarDay['readings'] {
  const [dayFirst, monthFirst] = [
    { day: a, month: b },
    { day: b, month: a },
  ];
  if (a === b || a > 12) return [dayFirst];
  if (b > 12 || first === 'month') return [monthFirst];
  return first === 'day' ? [dayFirst] : [dayFirst, monthFirst];
}

function readInDigits(reader: TermReader, led: boolean): CalendarDay | undefined {
  const { figures = [], mark, closed } = readFigures(reader) ?? {};
  const [a = 0, b = 0, c = 0] = figures.map(Number);
  if (figures.length === 3) reader.take('yearMark');
  const shape = figures.map(({ length }) => (length <= 2 ? 'n' : length === 4 ? 'Y' : '?')).join('');
  const { first, firstOfShort } = reader.language;
  const possible = a > 0 && b > 0 && Math.min(a, b) <= 12 && Math.max(a, b) <= 31;
  switch (shape) {
    case 'Ynn':
      if (reader.joined) reader.match(ISO_T);
      return { year: a, readings: [{ month: b, day: c }] };
    case 'nnY':
      // A locale that starts with the year says nothing about a date that ends with it.
      return { year: c, readings: inEitherOrder(a, b, first) };
    case 'nnn':
      if (firstOfShort === 'year') return { year: a, shortYear: true, readings: [{ month: b, day: c }] };
      if (!possible || figures[2]?.length !== 2 || (mark === '-' && !first)) return undefined;
      return { year: c, shortYear: true, readings: inEitherOrder(a, b, firstOfShort) };
    case 'nn': {
      const idiom = !led && reader.done && `${a}${mark}${b}` === '24/7';
      if (!possible || idiom || (mark !== '/' && !closed)) return undefined;
      return { readings: inEitherOrder(a, b, first === 'year' ? 'month' : closed ? 'day' : first) };
    }
    default:
      return undefined;
  }
}

function readDayNumber(reader: TermReader): { day: number; ordinal: boolean } | undefined {
  const digits = reader.match(DAY_NUMBER)?.[0];
  if (digits === undefined) return undefined;
  const ordinal = reader.joined && reader.take('ordinal') === true;
  // French has an ordinal for the first of the month only.
  if (!ordinal && !reader.joinedTerm('.', 'er', 'º')) reader.take('dayMark');
  return { day: Number(digits), ordinal };
}

function readYear(reader: TermReader): number | undefined {
  const digits = reader.match(YEAR)?.[0];
  if (digits === undefined) return undefined;
  if (reader.language.foreign) reader.joinedTerm('.');
  reader.take('yearMark');
  return Number(digits);
}

/** What may stand between a day, its month and its year. */
function skipLink(reader: TermReader): void {
  reader.joinedTerm(',', '-', '/', '،');
  reader.take('link');
}

const linked = <T>(reader: TermReader, read: (reader: TermReader) => T | undefined) =>
  reader.attempt(() => {
    skipLink(reader);
    return read(reader);
  });

function dayThenMonth(reader: TermReader): { day: number; month: number } | undefined {
  const day = readDayNumber(reader)?.day;
  const month = day === undefined ? undefined : linked(reader, () => reader.take('month'));
  return day === undefined || month === undefined ? undefined : { day, month };
}

function monthThenDay(reader: TermReader): { day: number; month: number } | undefined {
  const month = reader.take('month');
  const day = month && linked(reader, readDayNumber)?.day;
  return month === undefined || day === undefined ? undefined : { day, month };
}

function readWithName(reader: TermReader): CalendarDay | undefined {
  // In English, the number of `room 2030 June 4` is the text's.
  const early = reader.language.foreign ? readYear(reader) : undefined;
  reader.term('the');
  const reading = reader.attempt(monthThenDay) ?? dayThenMonth(reader);
  return reading && { readings: [reading], year: early ?? linked(reader, readYear), named: true };
}

/** `June 2030` means its first day. */
function readMonthOfYear(reader: TermReader): CalendarDay | undefined {
  const month = reader.take('month');
  const year = month && linked(reader, readYear);
  return month && year ? { readings: [{ month, day: 1 }], year, named: true } : undefined;
}

function readDayOfMonth(reader: TermReader): CalendarDay | undefined {
  const typed = reader.term('the') ? readDayNumber(reader) : undefined;
  return typed?.ordinal ? { readings: [{ day: typed.day }] } : undefined;
}

/** `led` says that words before it speak of a date. Without them, `the 2nd` is the start of a sentence. */
export const readCalendarDay = (reader: TermReader, led: boolean): CalendarDay | undefined =>
  reader.attempt(() => readInDigits(reader, led)) ??
  reader.attempt(readWithName) ??
  reader.attempt(readMonthOfYear) ??
  (led ? reader.attempt(readDayOfMonth) : undefined);
