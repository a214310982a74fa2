import type { Direction } from '../../vocabulary/roles.js';
import { DAY, MONTH, WEEK } from '../../vocabulary/units.js';
import type { Slots } from '../grammar/symbols.js';
import { weekdayOf } from './calendar.js';

const [FRIDAY, SATURDAY, SUNDAY] = [5, 6, 7];

/** The last day of the month or the year that some slots name. */
function lastDay({ period, which = 0, month }: Slots, today: number, side: Direction): number {
  const [year, thisMonth] = [new Date(today).getUTCFullYear(), new Date(today).getUTCMonth() + 1];
  if (period !== MONTH) return Date.UTC(year + which, 12, 0);
  if (month === undefined) return Date.UTC(year, thisMonth + which, 0);
  return Date.UTC((month - thisMonth) * side >= 0 ? year : year + side, month, 0);
}

/** The days that a person is likely to mean by a period, as the wall times at which they start. */
export function likelyDays(slots: Slots, today: number, side: Direction): number[] {
  const { period, which = 0 } = slots;
  const inWeek = (weeks: number, ...weekdays: number[]) =>
    weekdays.map((weekday) => today + weeks * WEEK + (weekday - weekdayOf(today)) * DAY);
  if (period === WEEK) return inWeek(which, FRIDAY, SUNDAY);
  if (period === 'weekend') {
    const isAhead = weekdayOf(today) < SATURDAY;
    // On a Wednesday, `next weekend` is in three days for some people and in ten for others.
    const weeks = which === 1 && isAhead ? [0, 1] : [which === 0 && side < 0 && isAhead ? -1 : which];
    return weeks.flatMap((each) => inWeek(each, SATURDAY, SUNDAY));
  }
  // The last day, and the last working day before it.
  const last = lastDay(slots, today, side);
  const daysBack = weekdayOf(last) === SUNDAY ? 2 : weekdayOf(last) === 1 ? 3 : 1;
  return [last, last - daysBack * DAY];
}
