import type { Refusal } from '../../types/contract/refusal.js';
import { DAY_PARTS, type Hours } from '../../vocabulary/roles.js';
import { DAY, HOUR, LAST_SMALL_HOUR, MINUTE } from '../../vocabulary/units.js';
import type { Clock, Slots } from '../grammar/symbols.js';
import { CONTRADICTS, NO_SUCH_DATE } from './day.js';

const WHOLE_DAY: Hours = { from: 0, to: 24, usual: DAY_PARTS.night.usual };

const holds = (range: Hours | undefined, hour: number) => !range || (hour >= range.from && hour < range.to);

/** Each time that a clock may mean, the likeliest first, in milliseconds since the start of the day that was named. */
export function timesOf({ hour, minutes, isExact }: Clock, slots: Slots): number[] | Refusal {
  const { meridiem, part } = slots;
  if (Number.isNaN(minutes) || hour > 24 || (hour === 24 && minutes > 0)) return NO_SUCH_DATE;
  const hasTwoHalves = hour <= 12 && (meridiem || (hour >= 1 && (!isExact || part)));
  const inTwelve = hour % 12 === 0 ? [12, 0] : hour <= LAST_SMALL_HOUR ? [hour + 12, hour] : [hour, hour + 12];
  const halves = hasTwoHalves ? inTwelve : [hour];
  // `tonight at 1` is after midnight. `Friday night at 1` may be before Friday too, in most languages.
  const isLaterDay = (slots.day ?? 0) > 0 || (slots.weekday ?? slots.date) !== undefined;
  const inPart = (each: number) => {
    if (holds(part, each)) return [each];
    if (holds(part, each - 24)) return [each - 24];
    return holds(part, each + 24) ? (isLaterDay && each > 0 ? [each + 24, each] : [each + 24]) : [];
  };
  const inHalf = halves.filter((each) => holds(meridiem, each));
  const hours = part ? inHalf.flatMap(inPart) : inHalf;
  // `quarter to twelve in the morning` is not a quarter to midnight.
  const staysInPart = hours.filter((each) => each > 0 || minutes >= 0 || holds(part, 24 + minutes / 60));
  const times = (staysInPart.length > 0 ? staysInPart : hours).map(
    (each) => each * HOUR + Math.round(minutes * MINUTE),
  );
  // `quarter to midnight`
  return times.length > 0 ? times.map((time) => (time < 0 ? time + DAY : time)) : CONTRADICTS;
}

/** The full hours to offer for a part of the day, or for a whole one. The usual ones come first. */
export function timesToOffer(range: Hours | undefined, usual = (range ?? WHOLE_DAY).usual): number[] {
  const { from, to } = range ?? WHOLE_DAY;
  const typical = range ? [] : [DAY_PARTS.morning.usual, DAY_PARTS.afternoon.usual, DAY_PARTS.evening.usual];
  const all = Array.from({ length: to - from }, (_, at) => to - 1 - at);
  all.sort((a, b) => Math.abs(a - usual) - Math.abs(b - usual));
  return [...new Set([...typical, usual, ...all])].map((hour) => hour * HOUR);
}
