import { fold } from '../../diagnostics/fold.js';
import { nearest } from '../../diagnostics/near-miss.js';
import { ambiguous, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { DAY } from './duration.js';
import { dayStart, type Zone } from './zone.js';

const MONTH_NAMES = 'january february march april may june july august september october november december'.split(' ');
const MONTHS = new Map([
  ...MONTH_NAMES.flatMap((name, index) => [name, name.slice(0, 3)].map((key) => [key, index + 1] as const)),
  ['sept', 9] as const,
]);
const RELATIVE = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1, tmrw: 1, 'day after tomorrow': 2 }));
const SPELLINGS = new Map([...RELATIVE.keys(), ...MONTH_NAMES].filter((w) => w.length > 4).map((w) => [w, w]));

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;
const DAY_NUMBER = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const MONTH = String.raw`(?<month>\p{L}+)\.?`;
const YEAR = String.raw`(?:,? (?<year>(?:19|2\d)\d\d))?`;
const DAY_THEN_MONTH = new RegExp(`^(?:the )?${DAY_NUMBER} (?:of )?${MONTH}${YEAR}$`, 'u');
const MONTH_THEN_DAY = new RegExp(`^${MONTH} (?:the )?${DAY_NUMBER}${YEAR}$`, 'u');

export const NO_SUCH_DATE = new Refusal({ claim: 'firm', label: (m, word) => m.noSuchDate(word) });

function monthNumber(name: string, scope: Scope): number | undefined {
  const { locale } = scope.context;
  if (MONTHS.has(name) || locale === undefined) return MONTHS.get(name);
  const local = scope.once(monthNumber, () => {
    const format = new Intl.DateTimeFormat(locale, {
      month: 'long',
      day: 'numeric',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    const parts = MONTH_NAMES.map((_, month) => format.formatToParts(Date.UTC(2030, month)));
    return parts.map((each) => fold(each.find(({ type }) => type === 'month')?.value ?? ''));
  });
  return local.indexOf(name) + 1 || undefined;
}

/** What the locale writes first. One that starts with the year says nothing about a date that ends with it. */
function firstPart({ context: { locale } }: Scope): string | undefined {
  return locale && new Intl.DateTimeFormat(locale, { timeZone: 'UTC' }).formatToParts(0)[0]?.type;
}

function numbered(a: number, b: number, year: number, scope: Scope): number | Refusal {
  const [dayFirst, monthFirst] = [dayStart(year, b, a), dayStart(year, a, b)];
  if (dayFirst === undefined || monthFirst === undefined || a === b) return dayFirst ?? monthFirst ?? NO_SUCH_DATE;
  const first = scope.once(firstPart, () => firstPart(scope));
  if (first === 'day') return dayFirst;
  if (first === 'month') return monthFirst;
  return ambiguous([dayFirst, monthFirst].map((wall) => new Date(wall).toISOString().slice(0, 10)));
}

export const startOfToday = (zone: Zone, scope: Scope): number => Math.floor(zone.wallAt(scope.now) / DAY) * DAY;

/**
 * The wall times at which a typed day may start, earliest first: a day without a year comes every year.
 * Nothing if the text is no day at all.
 */
export function readDay(text: string, zone: Zone, scope: Scope): number[] | Refusal | undefined {
  const one = (wall: number | Refusal = NO_SUCH_DATE) => (wall instanceof Refusal ? wall : [wall]);
  const offset = RELATIVE.get(text.replace(/^the /, ''));
  if (offset !== undefined) return [startOfToday(zone, scope) + offset * DAY];
  const iso = YEAR_FIRST.exec(text);
  if (iso) return one(dayStart(Number(iso[1]), Number(iso[3]), Number(iso[4])));
  const local = YEAR_LAST.exec(text);
  if (local) return one(numbered(Number(local[1]), Number(local[3]), Number(local[4]), scope));

  const { day, month: name, year } = (DAY_THEN_MONTH.exec(text) ?? MONTH_THEN_DAY.exec(text))?.groups ?? {};
  const month = name === undefined ? undefined : monthNumber(name, scope);
  if (month === undefined) return undefined;
  if (year !== undefined) return one(dayStart(Number(year), month, Number(day)));
  const today = startOfToday(zone, scope);
  const thisYear = new Date(today).getUTCFullYear();
  // 29 February can be eight years away.
  const coming = Array.from({ length: 9 }, (_, ahead) => dayStart(thisYear + ahead, month, Number(day)) ?? Number.NaN);
  const days = coming.filter((wall) => wall >= today);
  return days.length > 0 ? days : NO_SUCH_DATE;
}

export const isDayWord = (word: string): boolean => MONTHS.has(word) || RELATIVE.has(word);

/** The text with misspelt names of days and months put right. */
export const respelt = (text: string): string =>
  text.replace(/[a-z]{4,}/g, (word) => (MONTHS.has(word) ? word : (nearest(word, SPELLINGS) ?? word)));
