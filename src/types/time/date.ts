import { fold } from '../../diagnostics/fold.js';
import type { Bounds } from '../builtin/number.js';
import { asciiDigits } from '../builtin/numeral.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { readDay, respelt, startOfToday } from './day.js';
import { DAY, DURATION_WORDS, END_OF_TIME, readDuration, withDigits, withoutStop } from './duration.js';
import { CALENDAR_WORDS, dateGoesOn, readableParts } from './phrase.js';
import { splitTime } from './time.js';
import { Zone } from './zone.js';

const EXAMPLES = ['in 2h', 'tomorrow at 5pm', '2030-06-04'];

/** A moment in milliseconds, or nothing where the text is not in the reader's form at all. */
export type Moment = number | Refusal | undefined;

/** The one moment at which a zone's clocks show a time. */
export function momentOf(wall: number, zone: Zone): number | Refusal {
  const instants = zone.instantsOf(wall);
  if (instants.length > 1) return ambiguous(instants.map((instant) => zone.show(instant, true)));
  return (
    instants[0] ??
    new Refusal({
      claim: 'firm',
      label: (m, word) => m.skippedTime(word, String(zone.id)),
      suggest: () => zone.show(zone.pastGap(wall)),
    })
  );
}

function readRelative(text: string, scope: Scope): Moment {
  const ago = text.endsWith(' ago');
  const bare = ago ? text.slice(0, -4) : text.replace(/^in | from now$/, '');
  const length = readDuration(bare === text ? bare : withDigits(bare), scope);
  if (!(length instanceof Refusal)) return scope.now + (ago ? -length : length);
  // A bare number is a try at a duration, but not at a date.
  if (length.reason.claim === undefined) return undefined;
  const { suggestion } = length;
  return new Refusal({ ...length.reason, suggest: () => suggestion && text.replace(bare, suggestion) });
}

function readCalendar(text: string, scope: Scope): Moment {
  const timed = splitTime(text);
  const zone = timed?.offset === undefined ? Zone.of(scope) : new Zone(timed.offset);
  const typedDay = (timed ? timed.day : text)?.replace(/^on /, '');
  const days =
    typedDay === undefined
      ? [0, 1, 2].map((ahead) => startOfToday(zone, scope) + ahead * DAY)
      : readDay(typedDay, zone, scope);
  if (!Array.isArray(days)) return days;
  const first = days[0] as number;
  // Where the clocks change at midnight, the day still has one first moment.
  if (!timed) return zone.instantsOf(first)[0] ?? zone.pastGap(first);

  const { time } = timed;
  if (time instanceof Refusal) return time;
  if (days.length === 1) return momentOf(first + time, zone);
  for (const day of days) {
    const instants = zone.instantsOf(day + time);
    const coming = instants.filter((instant) => instant > scope.now);
    if (coming.length === 1) return coming[0];
    if (coming.length > 1 || (instants.length === 0 && zone.pastGap(day + time) > scope.now)) {
      return momentOf(day + time, zone);
    }
  }
  return undefined;
}

export function readMoment(text: string, scope: Scope, words: number): Moment {
  if (text === 'now') return scope.now;
  const seconds = /^<t:(-?\d+)(?::[a-z])?>$/.exec(text)?.[1];
  if (seconds !== undefined) return Number(seconds) * 1000;
  const relative = readRelative(text, scope);
  if (typeof relative === 'number' || words > CALENDAR_WORDS) return relative;
  return readCalendar(text, scope) ?? relative;
}

/**
 * Why words are no date.
 * Where a part of them is one and the rest is about time too, that part must not be taken for the whole.
 */
function noDate(text: string, scope: Scope, words: number): Refusal {
  if (words > CALENDAR_WORDS) return unlike(EXAMPLES);
  const reads = (other: string) => other !== text && typeof readMoment(other, scope, words) === 'number';
  const mended = respelt(text);
  if (reads(mended)) return unlike(EXAMPLES, { claim: 'firm', suggest: () => mended });
  if (!readableParts(text).some(reads)) return unlike(EXAMPLES);
  return unlike(EXAMPLES, { claim: 'firm', label: (m, word) => m.unknownDateWords(word) });
}

export interface DateOptions extends Bounds<Date> {
  /** The most words that it may take. */
  maxWords?: number;
}

/** A date type around any way of reading moments. The reader gets folded text. */
export function dateType(
  read: typeof readMoment,
  { min, max, maxWords = DURATION_WORDS + 2 }: DateOptions,
  goesOn: (text: string) => boolean,
): ValueType<Date> {
  checkBounds('date', min, max);
  return new Converter<Date>({
    name: 'date',
    maxWords,
    goesOn,
    hint: (m) => m.tryLike(EXAMPLES),
    show: (value) => value.toISOString(),
    convert(typed, scope, _, words) {
      const text = withoutStop(fold(asciiDigits(typed)));
      const moment = read(text, scope, words) ?? noDate(text, scope, words);
      if (moment instanceof Refusal) return moment;
      if (Math.abs(moment) > END_OF_TIME) return outOfRange((m, word) => m.tooLarge(word));
      const shown = (bound: Date) => Zone.of(scope).show(bound.getTime());
      if (min && moment < min.getTime()) return outOfRange((m, word) => m.tooEarly(word, shown(min)));
      if (max && moment > max.getTime()) return outOfRange((m, word) => m.tooLate(word, shown(max)));
      return new Date(moment);
    },
  });
}

/** A moment, from `in 2h`, `tomorrow at 5pm` or `2030-06-04 14:30`, in the context's time zone. */
export const date = (options: DateOptions = {}): ValueType<Date> => dateType(readMoment, options, dateGoesOn);
