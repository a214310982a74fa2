import type { Part } from '../lengths/length.js';
import { readHedgedLength, readLength } from '../lengths/length.js';
import { DAY, WEEK } from '../units.js';
import type { TermReader } from '../words/reader.js';
import type { DayPart, Direction, Meanings } from '../words/vocabulary.js';
import { type Clock, readClock, readZone, type TypedZone } from './clock.js';
import { type CalendarDay, readCalendarDay } from './day.js';

/** A length of time from now, or from the date after it. */
export interface Shift {
  parts: readonly Part[];
  /** All the ways that its words can point. A bare length has none. */
  directions: readonly Direction[];
  /** It counts from the rest of the phrase, which starts at this offset: `2 days after Friday`. */
  anchor?: number;
  /** It goes with no time of day. */
  alone?: boolean;
}

/** What a date's words say. Each piece is said at most once, in any order. */
export interface Phrase {
  /** `now`, or a timestamp in milliseconds. */
  moment?: 'now' | number;
  shift?: Shift;
  /** `next week` */
  step?: Meanings['step'];
  /** Days from today. Hindi has one word for yesterday and tomorrow. */
  relative?: readonly number[];
  calendar?: CalendarDay;
  weekday?: Meanings['weekday'] & { which?: Meanings['which'] | undefined };
  clock?: Clock;
  part?: DayPart;
  zone?: TypedZone;
}

/** Reads one piece, given those before it. */
type Piece = (reader: TermReader, known: Phrase) => Phrase | undefined;

const NOTHING: Phrase = {};
const TIMESTAMP = /<t:(-?\d+)(?::[a-z])?>/iy;

/** `the day before`, as against `2 days before`. */
function readOneUnit(reader: TermReader): Part[] | undefined {
  reader.term('the');
  const start = reader.next?.start ?? 0;
  const units = (reader.next?.key.length ?? 0) > 2 ? reader.all('unit') : undefined;
  return units && [{ amount: 1, half: false, units, compact: false, afterAnd: false, start, end: reader.offset }];
}

const readAnchored: Piece = (reader) => {
  const parts = readLength(reader) ?? readOneUnit(reader);
  const direction = parts && reader.take('anchor');
  return parts && direction ? { shift: { parts, directions: [direction], anchor: reader.offset } } : undefined;
};

function shiftWith(openers: readonly Meanings['opener'][], reader: TermReader): Phrase | undefined {
  const parts = openers.length > 0 ? readHedgedLength(reader) : readLength(reader);
  if (!parts) return undefined;
  const endings = [parts[0], parts.at(-1)].flatMap((part) => part?.units.map(({ direction }) => direction) ?? []);
  const closers = reader.all('closer') ?? (endings.includes(undefined) && openers.length > 0 ? undefined : endings);
  const closing = closers?.filter((direction) => direction !== undefined) ?? [];
  if (openers.length === 0) return { shift: { parts, directions: closing, alone: closing.length === 0 } };
  const fitting = openers.filter(({ direction, paired }) =>
    closing.length > 0 ? closing.includes(direction) : !paired,
  );
  const directions = fitting.map(({ direction }) => direction);
  return fitting.length > 0 ? { shift: { parts, directions, alone: fitting.every(({ alone }) => alone) } } : undefined;
}

const readOpenedShift: Piece = (reader) => {
  const isSign = reader.next?.kind === 'mark';
  const openers = reader.all('opener');
  if (!openers || (isSign && !reader.joined)) return undefined;
  return shiftWith(isSign ? openers.map((opener) => ({ ...opener, alone: true })) : openers, reader);
};

const readShift: Piece = (reader) => shiftWith([], reader);

const readStep: Piece = (reader, known) => {
  if (known.weekday) reader.term('of');
  const step = reader.take('step');
  return step && { step };
};

const readRelativeDay: Piece = (reader) => {
  reader.take('on');
  const named = reader.take('dayAndPart');
  if (named) return { relative: [named.offset], part: named.part };
  const relative = reader.all('day');
  return relative && withPart({ relative }, reader);
};

const readWeekday: Piece = (reader, known) => {
  const led = reader.take('on') ?? (reader.at > 0 && known === NOTHING);
  const which = reader.take('which');
  const names = reader.all('weekday');
  // Two short names may differ only in an accent.
  const name = names?.find(({ weak }) => !weak) ?? (names?.length === 1 ? names[0] : undefined);
  if (!name) return undefined;
  const weak = name.weak && !led && !which;
  // In `June 4 sun cream`, no weekday is meant.
  if (weak && known.calendar && !reader.language.foreign) return undefined;
  return withPart({ weekday: { index: name.index, weak, which } }, reader);
};

const readDate: Piece = (reader, known) => {
  const led = reader.take('on') ?? reader.at > 0;
  if (known.weekday && reader.language.foreign) reader.take('link');
  const calendar = readCalendarDay(reader, led);
  return calendar && withPart({ calendar }, reader);
};

/** `morning` is a part of the day only right after a day. Elsewhere it is more often the text's: `9am morning run`. */
function withPart(day: Phrase, reader: TermReader): Phrase {
  const part = reader.take('part');
  return part ? { ...day, part } : day;
}

const readPartOfTime: Piece = (reader) => {
  const part = reader.take('partOfTime');
  return part && { part };
};

const readTime: Piece = (reader, known) => {
  const clock = readClock(reader, namesDay(known));
  return clock && { clock };
};

const readTypedZone: Piece = (reader, { clock, calendar }) => {
  const zone = readZone(reader, clock, calendar?.year !== undefined && !calendar.named);
  return zone && { zone };
};

const lacksDay = ({ shift, step, relative, calendar }: Phrase) =>
  !step && !relative && !calendar && (!shift || shift.anchor !== undefined);
const mayShift = (known: Phrase) => !known.shift && !known.weekday && lacksDay(known);

/** Each piece, with when there is room for it. Where two can read the same words, the earlier one wins. */
const PIECES: readonly (readonly [read: Piece, hasRoom: (known: Phrase) => boolean])[] = [
  [readOpenedShift, mayShift],
  [readStep, lacksDay],
  [readShift, mayShift],
  [readRelativeDay, (known) => !known.weekday && lacksDay(known)],
  [readAnchored, (known) => known === NOTHING],
  [readDate, lacksDay],
  [readWeekday, (known) => !known.weekday && !known.relative && (!known.shift || known.shift.anchor !== undefined)],
  [readTime, ({ clock }) => !clock],
  [readPartOfTime, ({ part }) => !part],
  [readTypedZone, (known) => !known.zone && (known.clock !== undefined || namesDay(known))],
];

/** Whether a shift from now leaves the time of day open. */
export const inWholeDays = ({ parts }: Shift): boolean => parts.every(({ units }) => (units[0]?.size ?? 0) >= DAY);

export const namesDay = ({ relative, calendar, weekday, step, shift }: Phrase): boolean =>
  (relative ?? calendar ?? weekday ?? step) !== undefined || (shift !== undefined && shift.anchor === undefined);

/** Whether the pieces cannot belong to one date, whatever follows: `in 2h at 5pm`, `Friday next month`. */
function clashes({ shift, step, weekday, clock, part, zone }: Phrase): boolean {
  const timed = (clock ?? part ?? zone) !== undefined;
  if (shift && shift.anchor === undefined) return timed && (shift.alone === true || !inWholeDays(shift));
  return step !== undefined && ((timed && step.size < DAY) || (weekday !== undefined && step.size !== WEEK));
}

/** Whether the pieces are enough to be meant as a date. */
function isWhole(phrase: Phrase): boolean {
  const { step, calendar, weekday, clock, part } = phrase;
  if (step?.count === 0 && !weekday) return false;
  if (clock) return !clock.bare || part !== undefined;
  if (weekday?.weak) return calendar !== undefined || step !== undefined;
  return namesDay(phrase);
}

/** The first way to read the rest of the text as further pieces. */
function readPieces(reader: TermReader, known: Phrase): Phrase | undefined {
  const start = reader.at;
  if (known !== NOTHING) reader.joinedTerm(',', '،', '、');
  const { at, next, atUnknownWord } = reader;
  // A mere number before another is no hour, so a row of numbers is given up at its second.
  const isRow = known.clock?.bare && !known.part && known.clock.end === reader.offset && next?.kind === 'digits';
  for (const [read, hasRoom] of next && !isRow ? PIECES : []) {
    // Only the name of a place is not in the vocabulary.
    if ((atUnknownWord && read !== readTypedZone) || !hasRoom(known)) continue;
    reader.at = at;
    const piece = read(reader, known);
    const phrase = piece && Object.assign({}, known, piece);
    const whole = phrase && !clashes(phrase) ? readPieces(reader, phrase) : undefined;
    if (whole) return whole;
  }
  reader.at = start;
  return reader.done && isWhole(known) ? known : undefined;
}

export function readPhrase(reader: TermReader): Phrase | undefined {
  reader.take('until');
  const seconds = reader.match(TIMESTAMP)?.[1];
  if (seconds !== undefined) return { moment: Number(seconds) * 1000 };
  // Romanian has one word for `now` and `ago`.
  const isNow = reader.attempt(() => (reader.take('now') && reader.done ? true : undefined));
  return isNow ? { moment: 'now' } : readPieces(reader, NOTHING);
}
