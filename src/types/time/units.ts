export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const MONTH = 30 * DAY;
export const YEAR = 365 * DAY;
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

/** The symbol, the plural and the singular come first. */
export const ENGLISH_UNITS: Readonly<Record<Unit, readonly string[]>> = {
  year: ['y', 'years', 'year', 'yrs', 'yr'],
  month: ['mo', 'months', 'month', 'mos', 'mths', 'mth', 'mons', 'mon'],
  week: ['w', 'weeks', 'week', 'wks', 'wk'],
  day: ['d', 'days', 'day'],
  hour: ['h', 'hours', 'hour', 'hrs', 'hr'],
  minute: ['m', 'minutes', 'minute', 'min', 'mins'],
  second: ['s', 'seconds', 'second', 'sec', 'secs'],
  millisecond: ['ms', 'milliseconds', 'millisecond', 'msec', 'msecs'],
};
