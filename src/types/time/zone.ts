import type { Scope } from '../contract/scope.js';
import { DAY, HOUR, MINUTE } from './duration.js';

/**
 * A time zone. A "wall" time is what its clocks show, held as the milliseconds at which UTC's clocks show the same.
 * The host's own zone plays no part.
 */
export class Zone {
  private readonly format: Intl.DateTimeFormat | undefined;

  /** From an IANA name, or from a fixed offset in milliseconds. */
  constructor(readonly id: string | number) {
    this.format =
      typeof id === 'string'
        ? new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' })
        : undefined;
  }

  static of(scope: Scope): Zone {
    return scope.once(Zone, () => new Zone(scope.context.timeZone ?? 0));
  }

  offsetAt(instant: number): number {
    if (!this.format) return this.id as number;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(this.format.format(instant)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000) + 0;
  }

  wallAt(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** When the clocks show this: once as a rule, never when they skip it, and twice when they go back. */
  instantsOf(wall: number): number[] {
    const offsets = new Set([this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)]);
    return [...offsets].map((offset) => wall - offset).filter((instant) => this.wallAt(instant) === wall);
  }

  /** When the clocks would have shown this, had they not been put forward. */
  pastGap(wall: number): number {
    return wall - this.offsetAt(wall - DAY);
  }

  /** `2030-06-04 14:30`, with the offset if asked. The `date` type reads it back. */
  show(instant: number, withOffset = false): string {
    const wall = new Date(this.wallAt(instant))
      .toISOString()
      .replace('T', ' ')
      .replace(/(:00)?\.\d+Z$/, '');
    if (!withOffset) return wall;
    const offset = this.offsetAt(instant);
    return `${wall}${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
  }
}

/** The wall time at which a day starts, or nothing if the calendar has no such day. */
export function dayStart(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}
