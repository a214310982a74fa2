import { ambiguous, Refusal } from '../../contract/refusal.js';
import type { Scope } from '../../contract/scope.js';
import { measure, TOO_LARGE, Vague } from '../lengths/length.js';
import { DAY, END_OF_TIME, WEEK } from '../units.js';
import { languageOf } from '../words/language.js';
import type { Direction } from '../words/vocabulary.js';
import { places } from '../zones/places.js';
import { Zone } from '../zones/zone.js';
import { inZoneCalled } from '../zones/zone-names.js';
import { dayStart, momentOf, shifted, showDay, startOfDay, weekdayOf } from './calendar.js';
import { NO_SUCH_DATE, type TypedZone, timeOf } from './clock.js';
import type { CalendarDay } from './day.js';
import type { Phrase, Shift } from './phrase.js';

/** What a phrase is understood against. */
export interface Setting {
  /** The phrase's tidy text. */
  text: string;
  scope: Scope;
  /** The side of now that the type's bounds allow, if they allow only one. */
  side: Direction | undefined;
}

/** The wall times at which a day may start, nearest first. */
type Days = number[] | Refusal;

const BUDDHIST_ERA = 543;
/** 29 February can be eight years away. */
const TRIES = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const NEEDS_TIME = new Vague({ sure: 'whole', label: (m, word) => m.needsTimeOfDay(word) });

/** Words that fit several days, each given as the wall time of its start. */
export class EitherDay extends Refusal {
  constructor(readonly days: readonly number[]) {
    super(ambiguous(days.map(showDay)).reason);
  }
}

/** A year of the Gregorian calendar, or NaN for a year of one that is counted otherwise. */
function fullYear(typed: number, short: boolean, thisYear: number, scope: Scope): number {
  const { calendar = 'gregory' } = languageOf(scope);
  // Two digits mean a year from seventy back to thirty ahead.
  if (short) return calendar === 'gregory' ? thisYear + 30 - ((thisYear + 30 - typed) % 100) : Number.NaN;
  if (calendar === 'buddhist' && typed >= 2400) return typed - BUDDHIST_ERA;
  return calendar === 'gregory' || typed >= 1900 ? typed : Number.NaN;
}

function calendarDays({ readings, year, shortYear = false }: CalendarDay, today: number, setting: Setting): Days {
  const { side = 1, scope } = setting;
  const [thisYear, thisMonth] = [new Date(today).getUTCFullYear(), new Date(today).getUTCMonth()];
  const each = readings.map(({ month, day }) => {
    if (year !== undefined) return [dayStart(fullYear(year, shortYear, thisYear, scope), month ?? 1, day) ?? []].flat();
    const nth = (tries: number) => {
      const months = thisYear * 12 + (month === undefined ? thisMonth + tries * side : month - 1 + 12 * tries * side);
      return dayStart(Math.floor(months / 12), (months % 12) + 1, day) ?? Number.NaN;
    };
    return TRIES.map(nth).filter((wall) => (wall - today) * side >= 0);
  });
  const possible = each.filter((days) => days.length > 0);
  if (possible.length > 1) return new EitherDay(possible.map((days) => days[0] as number));
  return possible[0] ?? NO_SUCH_DATE;
}

function weekdays({ weekday, step, clock }: Phrase, today: number, side: Direction): Days {
  const inThisWeek = today + ((weekday?.index ?? 0) - weekdayOf(today)) * DAY;
  if (step) return [inThisWeek + step.count * WEEK];
  const coming = inThisWeek > today ? inThisWeek : inThisWeek + WEEK;
  const latest = inThisWeek < today ? inThisWeek : inThisWeek - WEEK;
  if (weekday?.which === 'last') return [latest];
  // On a Wednesday, `next Friday` is in two days for some people and in nine for others.
  if (weekday?.which === 'next') return coming > inThisWeek ? [coming] : new EitherDay([coming, coming + WEEK]);
  if (inThisWeek !== today) return [side > 0 ? coming : latest];
  if (weekday?.which === 'this') return [today];
  return clock || side < 0 ? [today, today + side * WEEK] : [coming];
}

function shiftedBy({ parts, directions }: Shift, from: number, zone: Zone, setting: Setting): number | Refusal {
  const measures = measure(parts, setting.text, setting.scope);
  if (measures instanceof Refusal) return measures;
  const ways = new Set(directions);
  const [direction = setting.side ?? 1] = ways.size > 1 ? [] : ways;
  if (ways.size < 2 || setting.side) return shifted(from, measures, direction, zone);
  const length = parts.map(({ start, end }) => setting.text.slice(start, end)).join(' ');
  return ambiguous([`in ${length}`, `${length} ago`]);
}

/** Now, or the moment that the phrase's shift or step leads to. */
function pointOf({ shift, step }: Phrase, zone: Zone, setting: Setting): number | Refusal {
  const { now } = setting.scope;
  if (step) return shifted(now, [{ count: Math.abs(step.count), size: step.size }], step.count < 0 ? -1 : 1, zone);
  return shift ? shiftedBy(shift, now, zone, setting) : now;
}

function daysOf(phrase: Phrase, zone: Zone, setting: Setting): Days {
  const { relative, calendar, weekday, shift, step } = phrase;
  const { scope, side } = setting;
  const today = startOfDay(zone.wallAt(scope.now));
  if (relative) {
    const offsets = relative.length > 1 && side ? relative.filter((offset) => offset * side >= 0) : relative;
    const days = offsets.map((offset) => today + offset * DAY);
    return days.length > 1 ? new EitherDay(days) : days;
  }
  if (calendar) {
    const days = calendarDays(calendar, today, setting);
    if (days instanceof Refusal || !weekday) return days;
    const day = days[0] as number;
    if (weekdayOf(day) === weekday.index) return [day];
    return new Refusal({ sure: 'whole', label: (m, word) => m.wrongWeekday(word, showDay(day)) });
  }
  if (weekday) return weekdays(phrase, today, side ?? 1);
  if (!shift && !step) return [-1, 0, 1, 2].map((tries) => today + tries * (side ?? 1) * DAY);
  const point = pointOf(phrase, zone, setting);
  return point instanceof Refusal ? point : [startOfDay(zone.wallAt(point))];
}

/** The time on the first of the days that puts it on the right side of now. */
function nearest(days: readonly number[], time: number, zone: Zone, { scope, side = 1 }: Setting): number | Refusal {
  const fits = (instant: number) => (side > 0 ? instant > scope.now : instant <= scope.now);
  for (const day of days.slice(0, -1)) {
    const instants = zone.instantsOf(day + time);
    const fitting = instants.filter(fits);
    if (fitting.length === 1) return fitting[0] as number;
    if (fitting.length > 1 || (instants.length === 0 && fits(zone.pastGap(day + time))))
      return momentOf(day + time, zone, scope);
  }
  return momentOf((days.at(-1) as number) + time, zone, scope);
}

function inZone(phrase: Phrase, zone: Zone, setting: Setting): number | Refusal {
  const { shift, step, weekday, clock, part } = phrase;
  if (shift?.anchor !== undefined) {
    const from = inZone({ ...phrase, shift: undefined }, zone, setting);
    return from instanceof Refusal ? from : shiftedBy(shift, from, zone, setting);
  }
  if (part && !clock) return NEEDS_TIME;
  if ((shift || step) && !weekday && !clock) return pointOf(phrase, zone, setting);
  const days = daysOf(phrase, zone, setting);
  if (days instanceof Refusal) return days;
  // Where the clocks change at midnight, the day still has one first moment.
  if (!clock) return zone.reaches(days[0] as number);
  const time = timeOf(clock, part);
  if (time instanceof Refusal) return time;
  // Today's first midnight is past, so where the past is ruled out, its last is meant.
  const endsToday = time === 0 && setting.side === 1 && phrase.relative?.[0] === 0;
  return nearest(days, endsToday ? DAY : time, zone, setting);
}

/** What a reading gives in the zone that was typed, or else in the context's. */
export function inTypedZone(
  typed: TypedZone | undefined,
  read: (zone: Zone) => number | Refusal,
  { text, scope }: Setting,
): number | Refusal {
  const bounded = (zone: Zone) => {
    const moment = read(zone);
    return moment instanceof Refusal || Math.abs(moment) < END_OF_TIME - DAY ? moment : TOO_LARGE;
  };
  if (!typed) return bounded(Zone.of(scope));
  if ('name' in typed) return inZoneCalled(typed.name, bounded, scope);
  if ('offset' in typed) return Number.isNaN(typed.offset) ? NO_SUCH_DATE : bounded(new Zone(typed.offset));
  const [name] = places.find(typed.place);
  if (name !== undefined) return bounded(Zone.named(name));
  return new Refusal({
    sure: 'whole',
    label: (m) => m.unknownZone(typed.place),
    suggest: () => places.near(typed.place).map((near) => text.replace(typed.place, near)),
  });
}

/** The moment that a phrase means, in milliseconds. An hour with no `am` or `pm` is taken as it stands. */
export function momentFrom(phrase: Phrase, setting: Setting): number | Refusal {
  if (phrase.moment === 'now') return setting.scope.now;
  if (phrase.moment !== undefined) return Math.abs(phrase.moment) > END_OF_TIME ? TOO_LARGE : phrase.moment;
  return inTypedZone(phrase.zone, (zone) => inZone(phrase, zone, setting), setting);
}
