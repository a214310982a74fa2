import { Recent } from '../../types/contract/recent.js';
import type { Scope } from '../../types/contract/scope.js';
import { DAY, END_OF_TIME, HOUR, MINUTE, SECOND } from '../../vocabulary/units.js';

/** `UTC+2`, `GMT-08:45`, `+0530` */
const OFFSET = /^(?:utc|gmt)? ?([+-]) ?(\d\d?)(?::?([0-5]\d))?$/i;
const LARGEST_OFFSET = 18 * HOUR;

/** A formatter takes long to make, and holds memory that the garbage collector does not count. */
const zones = new Recent<Zone>(256);

/** The milliseconds by which a typed offset is ahead of UTC. */
export function offsetOf(text: string): number | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
  return size <= LARGEST_OFFSET ? (sign === '-' ? -size : size) + 0 : undefined;
}

/** `+05:30` */
export const showOffset = (offset: number): string =>
  `${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;

/**
 * A time zone. A "wall" time is what its clocks show, held as the milliseconds at which UTC's clocks show the same.
 * The host's own zone plays no part.
 */
export class Zone {
  private readonly format: Intl.DateTimeFormat | undefined;
  private titles: readonly string[] | undefined = undefined;

  /** From an IANA name, or from a fixed offset in milliseconds. */
  constructor(readonly id: string | number) {
    this.format =
      typeof id === 'string'
        ? new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset', hour: 'numeric' })
        : undefined;
  }

  /** The zone of an IANA name or an offset. It throws Intl's RangeError for any other name. */
  static named(name: string): Zone {
    return zones.keep(name, () => new Zone(offsetOf(name) ?? name));
  }

  static of({ context: { timeZone } }: Scope): Zone {
    try {
      return Zone.named(timeZone ?? '+0');
    } catch (cause) {
      const remedy = "Give an IANA name such as 'Europe/Berlin', or an offset such as 'UTC+2'.";
      throw new RangeError(`context.timeZone is '${timeZone}', which is no time zone. ${remedy}`, { cause });
    }
  }

  /** Its name as Intl spells it. */
  get ianaName(): string {
    return this.format?.resolvedOptions().timeZone ?? 'UTC';
  }

  /** Its English names in January and in July: `Eastern Standard Time`, `Eastern Daylight Time`. */
  get seasonNames(): readonly string[] {
    if (typeof this.id === 'number') return [];
    if (this.titles) return this.titles;
    const format = new Intl.DateTimeFormat('en-US', { timeZone: this.id, timeZoneName: 'long' });
    this.titles = SEASONS.map((instant) => format.formatToParts(instant).at(-1)?.value ?? '');
    return this.titles;
  }

  offsetAt(instant: number): number {
    if (!this.format) return this.id as number;
    const shown = this.format.format(Math.max(-END_OF_TIME, Math.min(instant, END_OF_TIME)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(shown) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND) + 0;
  }

  wallAt(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** When the clocks show this: once as a rule, never when they skip it, and twice when they go back. */
  instantsOf(wall: number): number[] {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    if (before === after) return [wall - before];
    return [wall - before, wall - after].filter((instant) => this.wallAt(instant) === wall);
  }

  /** When the clocks would have shown this, had they not been put forward. */
  pastGap(wall: number): number {
    return wall - this.offsetAt(wall - DAY);
  }

  /** The first moment at which the clocks have reached this. */
  reaches(wall: number): number {
    return this.instantsOf(wall)[0] ?? this.pastGap(wall);
  }

  /** `2030-06-04 14:30`, with the offset if asked. The `date` type reads it back. */
  show(instant: number, withOffset = false): string {
    const wall = new Date(this.wallAt(instant))
      .toISOString()
      .replace('T', ' ')
      .replace(/(:00)?\.\d+Z$/, '');
    return withOffset ? wall + showOffset(this.offsetAt(instant)) : wall;
  }
}

/** A day in January and one in July. A zone that changes its clocks is on its other time in one of them. */
export const SEASONS = [Date.UTC(2026, 0, 15), Date.UTC(2026, 6, 15)];
