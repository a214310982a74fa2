import type { Direction, Hours, Meanings, TypedZone, UnitWord } from '../../vocabulary/roles.js';
import type { Term } from './tags.js';

/** One count with its unit. A count of NaN is a rough one: `a few days`, `2 or 3 days`. */
export interface Part extends UnitWord {
  start: number;
  end: number;
  /** As in `2d`, where `2 days` is not. */
  isCompact: boolean;
  /** Its count is a word such as `a` or `one`, with which prose begins too. */
  isCountedByWord: boolean;
}

/** A length as a `duration` takes it. */
export interface Span {
  parts: readonly Part[];
  /** The role of a word such as `for` or `in` that leads it. */
  lead: 'lasting' | 'ahead' | undefined;
}

export interface Clock {
  hour: number;
  /** It is negative in `ten to 5`, and has the seconds as a fraction. */
  minutes: number;
  /** Its hour is of a clock of 24, so `5` is not also 17. */
  isExact: boolean;
  /** Its minutes stand apart, and may count something else: `17 Uhr 30 Liegestütze`. */
  apart?: Term | undefined;
  start: number;
  end: number;
}

export interface Shift {
  parts: readonly Part[];
  /** A bare length has none, and goes the way that the type's bounds allow. */
  direction: Direction | undefined;
}

/** What a moment is made of. Each is said at most once, in any order. */
export interface Slots {
  instant?: number | 'now';
  /** Days from today. */
  day?: number;
  weekday?: number;
  /** `last`, `this` or `next`, of the weekday or the date. */
  which?: number;
  /** Several days, of which the person must pick one. A number is the end of a week, a month or a year, by its size. */
  period?: 'weekend' | number;
  date?: number;
  month?: number;
  /** As it was typed, since two digits leave the century open. */
  year?: string;
  /** From now. */
  shift?: Shift;
  /** From the moment that the other slots give: `2 days after …`. */
  from?: Shift | undefined;
  clock?: Clock;
  meridiem?: Hours;
  part?: Hours;
  zone?: TypedZone;
}

/** Some slots, and how much of them may as well be text: a bare number or a weak word is loose. */
export interface Said {
  slots: Slots;
  isLoose?: boolean;
  /** Where a loose start ends, and where a loose end starts: `sat▕ 5pm` has a head, and `5pm ▏sat` a tail. */
  head?: number | undefined;
  tail?: number | undefined;
}

/** What each role and each rule gives. */
export interface Symbols extends Meanings {
  /** A whole number in words, and in words or digits. */
  spelt: number;
  whole: number;
  nth: number;
  count: number;
  share: number;
  measured: Part;
  length: readonly Part[];
  span: Span;
  minutes: number;
  bareHour: Clock;
  markedHour: Clock;
  /** A time that needs a word beside it to be one, and a time that does not. */
  bareTime: Clock;
  time: Clock;
  anyTime: Clock;
  dayOfMonth: number;
  monthOfYear: number;
  fullYear: string;
  shortYear: string;
  looseDate: number;
  whichAfter: number;
  dot: true;
  writtenDay: Slots;
  joint: true;
  leap: Shift;
  counting: Shift;
  bareShift: Said;
  slot: Said;
  slots: Said;
  moment: Said;
}
