import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import type { Direction, Measure } from '../../vocabulary/roles.js';
import { DAY, END_OF_TIME, MONTH, WEEK, YEAR } from '../../vocabulary/units.js';
import { Zone } from '../zones/zone.js';
import { milliseconds, TOO_LARGE } from './length.js';

/** The wall time at which a day starts, or nothing if the calendar has no such day. */
export function dayStart(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

export const startOfDay = (wall: number): number => Math.floor(wall / DAY) * DAY;

/** Monday is 1. */
export const weekdayOf = (wall: number): number => new Date(wall).getUTCDay() || 7;

export const showDay = (wall: number): string => new Date(wall).toISOString().slice(0, 10);

/** The same day and time some months on. A month that is too short gives its last day. */
function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months, day);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime();
}

/** A moment moved by a length. Whole days, weeks, months and years are the calendar's, and the rest is the clock's. */
export function shifted(from: number, by: readonly Measure[], direction: Direction, zone: Zone): number | Refusal {
  let [months, days] = [0, 0];
  const rest = by.map(({ count, size }): Measure => {
    if (size < DAY) return { count, size };
    const inMonths = size === YEAR ? count * 12 : size === MONTH ? count : 0;
    const inDays = size >= MONTH ? (inMonths % 1) * (MONTH / DAY) : count * (size === WEEK ? 7 : 1);
    months += Math.trunc(inMonths);
    days += Math.trunc(inDays);
    return { count: Math.round((inDays % 1) * DAY), size: 1 };
  });
  const time = milliseconds(rest);
  if (time instanceof Refusal) return time;
  if (months === 0 && days === 0) return from + direction * time;
  const wall = addMonths(zone.wallAt(from), direction * months) + direction * days * DAY;
  return Math.abs(wall) < END_OF_TIME ? zone.reaches(wall) + direction * time : TOO_LARGE;
}

/** When a zone's clocks show a time: once, or twice where they go back. A time that they skip is refused. */
export function momentsAt(wall: number, zone: Zone, scope: Scope): (number | Refusal)[] {
  const instants = zone.instantsOf(wall);
  if (instants.length > 0) return instants;
  const suggest = () => zone.show(zone.pastGap(wall), zone !== Zone.of(scope));
  return [new Refusal({ sure: 'whole', label: (m, word) => m.skippedTime(word, zone.ianaName), suggest })];
}
