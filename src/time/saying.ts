import type { Scope } from '../types/contract/scope.js';
import { formatter, sayList } from '../vocabulary/saying.js';
import { END_OF_TIME, MINUTE, SIZES, UNITS, type Unit } from '../vocabulary/units.js';
import { Zone } from './zones/zone.js';

/** The seconds of a moment matter only if it is this near. */
const SOON = 5 * MINUTE;

/** A month is left out: `30 days` shows what `1mo` was taken for. */
const EXACT_UNITS: readonly Unit[] = ['year', 'week'];

/** `2 weeks`, `1 day and 12 hours` */
export function sayLength(length: number, scope: Scope): string | undefined {
  if (!(Number.isFinite(length) && length >= 0)) return undefined;
  const say = (count: number, unit: Unit) =>
    formatter(Intl.NumberFormat, { style: 'unit', unit, unitDisplay: 'long' }, scope).format(count);
  if (length < 1) return say(0, 'second');
  const exact = EXACT_UNITS.find((unit) => length % SIZES[unit] === 0);
  if (exact) return say(length / SIZES[exact], exact);
  const parts: string[] = [];
  let left = length;
  for (const unit of UNITS.slice(UNITS.indexOf('day'))) {
    if (left >= SIZES[unit]) parts.push(say(Math.floor(left / SIZES[unit]), unit));
    left %= SIZES[unit];
  }
  return sayList(parts, scope);
}

/** `Thursday 6 June 2030 at 17:00`, on the clock of the scope's zone. */
export function sayMoment(moment: number, scope: Scope): string | undefined {
  const wall = Number.isNaN(moment) ? moment : Zone.of(scope).wallAt(moment);
  if (!(Math.abs(wall) <= END_OF_TIME)) return undefined;
  const hasSeconds = Math.abs(moment - scope.now) < SOON && moment % MINUTE !== 0;
  const timeStyle = hasSeconds ? 'medium' : 'short';
  return formatter(Intl.DateTimeFormat, { dateStyle: 'full', timeStyle, timeZone: 'UTC' }, scope).format(wall);
}
