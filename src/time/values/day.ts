import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { localeOf } from '../../vocabulary/locale.js';
import type { Direction } from '../../vocabulary/roles.js';
import { DAY, MONTH, WEEK, YEAR } from '../../vocabulary/units.js';
import type { Slots } from '../grammar/symbols.js';
import { dayStart, showDay, weekdayOf } from './calendar.js';

/** The wall times at which a day may start, nearest first. The first on which its time is still to come is meant. */
export type Tries = number[];

export const NO_SUCH_DATE = new Refusal({ sure: 'whole', label: (m, word) => m.noSuchDate(word) });
export const CONTRADICTS = new Refusal({ sure: 'understood', label: (m, word) => m.contradicts(word) });

/** A date is not on the weekday that was typed with it. `others` are: the next such date, and the nearest such weekday. */
export class WrongWeekday extends Refusal {
  readonly days: Tries[];

  constructor(dated: number, others: number[]) {
    super({ sure: 'understood', label: (m, word) => m.wrongWeekday(word, showDay(dated)) });
    this.days = [dated, ...others].map((day) => [day]);
  }
}

const BUDDHIST_ERA = 543;
/** 29 February can be eight years away, and a Friday the 13th fourteen months. */
const TRIES = Array.from({ length: 15 }, (_, tries) => tries);

/** A year of the Gregorian calendar, or NaN for a year of one that is counted otherwise. */
function fullYear(typed: string, thisYear: number, scope: Scope): number {
  const { calendar = 'gregory' } = localeOf(scope);
  const year = Number(typed);
  // Two digits mean a year from seventy back to thirty ahead.
  if (typed.length < 4) return calendar === 'gregory' ? thisYear + 30 - ((thisYear + 30 - year) % 100) : Number.NaN;
  if (calendar === 'buddhist' && year >= 2400) return year - BUDDHIST_ERA;
  return calendar === 'gregory' || year >= 1900 ? year : Number.NaN;
}

/** The days that a date fits. `base` is today, or the day that `next month` or `next year` leads to. */
function datedDays({ date = 1, month, year, shift, which }: Slots, base: number, side: Direction, scope: Scope): Tries {
  const [thisYear, thisMonth] = [new Date(base).getUTCFullYear(), new Date(base).getUTCMonth() + 1];
  if (year !== undefined || shift) {
    const typedYear = year === undefined ? thisYear : fullYear(year, thisYear, scope);
    return [dayStart(typedYear, month ?? thisMonth, date) ?? []].flat();
  }
  return TRIES.flatMap((tries) => {
    const months = thisYear * 12 - 1 + (month === undefined ? thisMonth + tries * side : month + 12 * tries * side);
    const day = dayStart(Math.floor(months / 12), (months % 12) + 1, date);
    // On 5 June, `next June 5` is not today.
    return day !== undefined && (day - base) * side >= (which ? 1 : 0) ? day : [];
  });
}

const inWeekOf = (day: number, weekday: number) => day + (weekday - weekdayOf(day)) * DAY;

function weekdays({ weekday = 1, which, clock, part }: Slots, today: number, side: Direction): Tries[] {
  const inThisWeek = inWeekOf(today, weekday);
  const coming = inThisWeek > today ? inThisWeek : inThisWeek + WEEK;
  const latest = inThisWeek < today ? inThisWeek : inThisWeek - WEEK;
  if (which !== undefined && which < 0) return [[latest + (which + 1) * WEEK]];
  if (which !== undefined && which > 0) {
    // On a Wednesday, `next Friday` is in two days for some people and in nine for others.
    const day = coming + (which - 1) * WEEK;
    return coming > inThisWeek ? [[day]] : [[day], [day + WEEK]];
  }
  if (inThisWeek !== today) return [[side > 0 ? coming : latest]];
  if (which === 0) return [[today]];
  return [clock || part || side < 0 ? [today, today + side * WEEK] : [coming]];
}

/**
 * Each day that some slots may mean. Where several slots name a day, they must agree.
 * `base` is the day that the shift leads to, and else today.
 */
export function daysOf(slots: Slots, base: number, side: Direction, scope: Scope): Tries[] | Refusal {
  const { day, date, month, weekday, which, shift } = slots;
  // `next month` leaves the day open, and `in 3 days` does not.
  const finest = shift?.parts.at(-1)?.size ?? DAY;
  const named = day === undefined && !shift ? undefined : base + (day ?? 0) * DAY;
  const known = day !== undefined || finest === DAY ? named : undefined;

  let days: Tries | undefined = known === undefined ? undefined : [known];
  if (date !== undefined) {
    const dated = datedDays(slots, named ?? base, which ? (which < 0 ? -1 : 1) : side, scope);
    if (dated.length === 0) return NO_SUCH_DATE;
    const isOtherMonth = finest === MONTH && month !== undefined && month !== new Date(base).getUTCMonth() + 1;
    const isOtherWeek = finest === WEEK && inWeekOf(base, 1) !== inWeekOf(dated[0] as number, 1);
    if ((known !== undefined && dated[0] !== known) || isOtherMonth || isOtherWeek) return CONTRADICTS;
    days = dated;
  }
  if (weekday === undefined)
    return [days ?? (named === undefined ? [-1, 0, 1, 2].map((tries) => base + tries * side * DAY) : [named])];
  if (days) {
    const first = days[0] as number;
    if (weekdayOf(first) === weekday) return [[first]];
    const later = days.find((each) => weekdayOf(each) === weekday);
    const nearest = first + (((weekday - weekdayOf(first) + 10) % 7) - 3) * DAY;
    return new WrongWeekday(first, [later ?? [], nearest].flat());
  }
  if (!shift) return weekdays(slots, base, side);
  return finest === MONTH || finest === YEAR ? CONTRADICTS : [[inWeekOf(base, weekday)]];
}
