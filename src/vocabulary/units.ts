export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const MONTH = 30 * DAY;
export const YEAR = 365 * DAY;
/** Few people mean the night by an hour up to this one, even where clocks have 24. */
export const LAST_SMALL_HOUR = 6;
/** The last moment that a Date can hold. */
export const END_OF_TIME = 8.64e15;

/** Each unit under the name that Intl has for it, largest first. */
export const SIZES = {
  year: YEAR,
  month: MONTH,
  week: WEEK,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  millisecond: 1,
};

export type Unit = keyof typeof SIZES;

export const UNITS = Object.keys(SIZES) as Unit[];

/** The symbols that mean the same in every language. */
export const SYMBOLS: Readonly<Record<Unit, string>> = {
  year: 'y',
  month: 'mo',
  week: 'w',
  day: 'd',
  hour: 'h',
  minute: 'm',
  second: 's',
  millisecond: 'ms',
};
