import { type Reason, Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import type { DayPart } from '../../vocabulary/languages/language.js';
import type { Direction, TypedZone } from '../../vocabulary/roles.js';
import { DAY, END_OF_TIME, HOUR, LAST_SMALL_HOUR } from '../../vocabulary/units.js';
import { namesDay, namesTime } from '../grammar/moments.js';
import type { Shift, Slots } from '../grammar/symbols.js';
import { places } from '../zones/places.js';
import { Zone } from '../zones/zone.js';
import { inZoneCalled } from '../zones/zone-names.js';
import { momentsAt, shifted, startOfDay } from './calendar.js';
import { daysOf, NO_SUCH_DATE, type Tries, WrongWeekday } from './day.js';
import { faultOf, TOO_LARGE, Vague, valuesAmong } from './length.js';
import { likelyDays } from './period.js';
import { timesOf, timesToOffer } from './time-of-day.js';

/** What a phrase is understood against. */
export interface Setting {
  /** The phrase's tidy text. */
  text: string;
  scope: Scope;
  /** The side of now that the type's bounds allow, if they allow only one. */
  side: Direction | undefined;
  /** The hours that parts of the day stand for, if they are read at all. */
  dayParts?: Partial<Record<DayPart, number>> | undefined;
  /** The hour of a day that has none. Without it, that is the day's start. */
  hour?: number | 'ask' | undefined;
}

export type Moments = number[] | Refusal;

/** The words name no one moment, and the person must pick one of some. */
export class Unsettled extends Refusal {
  constructor(
    reason: Reason,
    readonly moments: readonly number[],
  ) {
    super(reason);
  }
}

export const NEEDS_HOUR: Reason = { sure: 'understood', label: (m, word) => m.needsTimeOfDay(word) };
const HOURS_OFFERED = 3;
export const NEEDS_DAY: Reason = { sure: 'understood', label: (m, word) => m.needsDay(word) };

/** Like `flatMap`, which is several times as slow. */
function joined<T>(items: readonly T[], make: (item: T) => Refusal | (number | Refusal)[]): (number | Refusal)[] {
  let all: (number | Refusal)[] | undefined;
  for (const item of items) {
    const made = make(item);
    all = all || made instanceof Refusal ? (all ?? []).concat(made) : made;
  }
  return all ?? [];
}

const fitsDate = (moment: number) => Math.abs(moment) < END_OF_TIME - DAY;
const shiftedBy = ({ parts, direction }: Shift, from: number, zone: Zone, { text, side = 1 }: Setting) =>
  faultOf(parts, text) ?? shifted(from, parts, direction ?? side, zone);

/** The time on the first of some days that puts it on the right side of now. */
function nearest(days: Tries, time: number, zone: Zone, { scope, side = 1 }: Setting): (number | Refusal)[] {
  const fits = (instant: number) => (side > 0 ? instant > scope.now : instant <= scope.now);
  for (let at = 0; at < days.length - 1; at++) {
    const day = days[at] as number;
    const instants = zone.instantsOf(day + time);
    if (instants.some(fits)) return instants.filter(fits);
    if (instants.length === 0 && fits(zone.pastGap(day + time))) return momentsAt(day + time, zone, scope);
  }
  return momentsAt((days.at(-1) as number) + time, zone, scope);
}

/** A day with no hour has the setting's, or else is its start. A part of a day, and a today that may not be past, need an hour. */
function withNoClock({ part, meridiem }: Slots, days: Tries[], zone: Zone, setting: Setting): Moments {
  const { scope, side, dayParts, hour } = setting;
  const range = part ?? meridiem;
  const isToday = days[0]?.[0] === startOfDay(zone.wallAt(scope.now));
  // Where the clocks change at midnight, the day still has one first moment.
  if (!range && hour === undefined && !(isToday && side === 1)) return days.map(([day]) => zone.reaches(day as number));
  const at = (time: number) =>
    days.flatMap((tries) => nearest(tries, time, zone, setting)).filter((each) => typeof each === 'number');
  const ofDay = typeof hour === 'number' ? hour : undefined;
  const usual = range ? ((range.name && dayParts?.[range.name]) ?? range.usual) : ofDay;
  const isPast = (moment: number) => isToday && side !== -1 && moment <= scope.now;
  const read = (dayParts || !range) && usual !== undefined ? at(usual * HOUR) : [];
  if (read.length > 0 && !(side === 1 && read.some(isPast))) return read;
  const offered = timesToOffer(range, usual).flatMap((time) => at(time).filter((moment) => !isPast(moment)));
  return new Unsettled(NEEDS_HOUR, offered.slice(0, days.length > 1 ? 2 * days.length : HOURS_OFFERED));
}

function inZone(slots: Slots, zone: Zone, setting: Setting): Moments {
  const { instant, from, shift } = slots;
  const { scope, side = 1 } = setting;
  if (from) {
    // `2 hours after today` counts from its start, whatever the bounds.
    const hour = from.parts.some(({ size }) => size < DAY) ? undefined : setting.hour;
    const starts = inZone({ ...slots, from: undefined }, zone, { ...setting, hour, side: side < 0 ? side : undefined });
    // The moments that a refusal offers are not yet moved.
    if (starts instanceof Refusal) return new Refusal(starts.reason);
    return valuesAmong(starts.map((start) => shiftedBy(from, start, zone, setting)));
  }
  if (instant !== undefined) return [instant === 'now' ? scope.now : instant];
  const point = shift ? shiftedBy(shift, scope.now, zone, setting) : scope.now;
  if (point instanceof Refusal) return point;
  if (shift && !namesDay(slots) && !namesTime(slots))
    return shift.parts[0]?.count === 0 && shift.parts[0].size > DAY ? new Vague(NEEDS_DAY) : [point];
  if (Math.abs(point) > END_OF_TIME - 400 * DAY) return TOO_LARGE;

  if (slots.period !== undefined && slots.weekday === undefined) return inPeriod(slots, point, zone, setting);
  const days = daysOf(slots, startOfDay(zone.wallAt(point)), side, scope);
  if (!(days instanceof Refusal)) return onDays(slots, days, zone, setting);
  const offered = days instanceof WrongWeekday ? onDays(slots, days.days, zone, setting) : days;
  return offered instanceof Refusal ? days : new Unsettled(days.reason, offered);
}

/** A period is no one moment, so each of its likely days is offered, at one time. */
function inPeriod(slots: Slots, from: number, zone: Zone, setting: Setting): Moments {
  const { scope, side } = setting;
  const isAllowed = (moment: number) => side === undefined || (moment - scope.now) * side >= 0;
  const moments = likelyDays(slots, startOfDay(zone.wallAt(from)), side ?? 1).flatMap((day) => {
    const onDay = onDays(slots, [[day]], zone, setting);
    const times = onDay instanceof Unsettled ? onDay.moments : onDay instanceof Refusal ? [] : onDay;
    return times.filter(isAllowed).slice(0, slots.clock ? undefined : 1);
  });
  return new Unsettled(NEEDS_DAY, moments);
}

function onDays(slots: Slots, days: Tries[], zone: Zone, setting: Setting): Moments {
  const { clock, day } = slots;
  const { side = 1 } = setting;
  if (!clock) return withNoClock(slots, days, zone, setting);
  const times = timesOf(clock, slots);
  if (times instanceof Refusal) return times;
  // Today's first midnight is past, so where the past is ruled out, its last is meant.
  const onDay = (time: number) => (time === 0 && day === 0 && setting.side === 1 ? DAY : time);
  const atEachTime = (tries: Tries) => joined(times, (time) => nearest(tries, onDay(time), zone, setting));
  const moments = valuesAmong(joined(days, atEachTime));
  const isSoonestLikeliest = !(moments instanceof Refusal) && !namesDay(slots) && clock.hour > LAST_SMALL_HOUR;
  return isSoonestLikeliest ? moments.sort((a, b) => (a - b) * side) : moments;
}

/** What a reading gives in the zone that was typed, or else in the context's. */
export function inTypedZone(typed: TypedZone | undefined, read: (zone: Zone) => Moments, setting: Setting): Moments {
  const { text, scope } = setting;
  const bounded = (zone: Zone) => {
    const moments = read(zone);
    return moments instanceof Refusal || moments.every(fitsDate) ? moments : TOO_LARGE;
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

/** The moments that the readings of a phrase may mean, in milliseconds, the likeliest first. */
export const momentsAmong = (readings: readonly Slots[], setting: Setting): Moments =>
  valuesAmong(joined(readings, (slots) => inTypedZone(slots.zone, (zone) => inZone(slots, zone, setting), setting)));
