// The names and the small words that Intl writes in a locale's dates and times.

import { tidy } from './keys.js';
import { type Lexicon, UNSPACED } from './lexicon.js';
import { AM, PM } from './roles.js';
import { DAY, HOUR } from './units.js';

type Parts = readonly Intl.DateTimeFormatPart[];
type Formatter = (options: Intl.DateTimeFormatOptions) => (instant: number) => Parts;

const DATE_STYLES = ['full', 'long', 'medium'] as const;
const A_MONDAY = Date.UTC(2030, 0, 7);
const AN_EVENING = Date.UTC(2030, 11, 25, 17, 30);
/** People stretch a part of the day by about so many hours at each end. */
const LEEWAY = 3;

const valueIn = (parts: Parts, type: string) => parts.find((part) => part.type === type)?.value ?? '';

/** The words of each literal, without the punctuation around them, and the kinds of part on either side. */
function literalsOf(parts: Parts): { text: string; after: string | undefined; before: string | undefined }[] {
  return parts.flatMap(({ type, value }, at) => {
    const text = tidy(value).replace(/^[\s.,،]+|[\s,،]+$/g, '');
    const isWord = (type === 'literal' || type === 'era') && /\p{L}/u.test(text);
    return isWord ? { text, after: parts[at - 1]?.type, before: parts[at + 1]?.type } : [];
  });
}

/** A month's name with the letters that are joined to it: `12月`, `בדצמבר`. */
function monthIn(parts: Parts): string {
  const at = parts.findIndex(({ type }) => type === 'month');
  const literal = (part: Intl.DateTimeFormatPart | undefined) => (part?.type === 'literal' ? part.value : '');
  const [start] = /[\p{L}\p{M}]*$/u.exec(literal(parts[at - 1])) ?? [];
  const [end] = /^[\p{L}\p{M}]*/u.exec(literal(parts[at + 1])) ?? [];
  return `${start}${valueIn(parts, 'month')}${end}`;
}

function addNames(words: Lexicon, formatter: Formatter): void {
  for (const width of ['long', 'short'] as const) {
    const isWeak = (name: string) => width === 'short' && !(name.length > 1 && UNSPACED.test(name));
    // A name may take another form inside a date than it has alone.
    for (const beside of [{}, { day: 'numeric' }, { day: 'numeric', year: 'numeric' }] as const) {
      const format = formatter({ month: width, weekday: beside.day && width, ...beside });
      const alone = beside.day ? format : formatter({ weekday: width });
      for (let month = 1; month <= 12; month++) {
        const parts = format(Date.UTC(2030, month - 1, 15));
        const names = [valueIn(parts, 'month'), ...(beside.year ? [] : [monthIn(parts)])];
        for (const name of names) if (/\p{L}/u.test(name)) words.add(name, 'month', month, isWeak(name));
      }
      for (let weekday = 1; weekday <= 7; weekday++) {
        const name = valueIn(alone(A_MONDAY + (weekday - 1) * DAY), 'weekday');
        words.add(name, 'weekday', weekday, isWeak(name));
      }
    }
  }
}

/** The small words of written dates and times: `de`, `г.`, `um`, `Uhr`. */
function addLinks(words: Lexicon, formatter: Formatter): void {
  const inDates: string[] = [];
  for (const dateStyle of DATE_STYLES) {
    for (const { text, after, before } of literalsOf(formatter({ dateStyle })(AN_EVENING))) {
      inDates.push(text);
      const endsDay = after === 'day' && before !== 'month' && before !== 'year';
      words.add(text, after === 'year' ? 'yearMark' : endsDay ? 'dayMark' : 'link', true);
    }
  }
  const times = [
    { hour: 'numeric' } as const,
    ...DATE_STYLES.map((dateStyle) => ({ dateStyle, timeStyle: 'short' }) as const),
  ];
  for (const { text: whole, after, before } of times.flatMap((options) => literalsOf(formatter(options)(AN_EVENING)))) {
    const ofDate = inDates.find((text) => `${whole} `.startsWith(`${text} `));
    const text = whole.slice(ofDate?.length).replace(/^[\s,]+/, '');
    const isMark = after === 'hour' || after === 'minute' || after === 'dayPeriod';
    if (isMark && words.meanings(text, 'oclock').length === 0) words.add(text, 'hourMark', true);
    else if (!isMark && (before === 'hour' || before === 'dayPeriod')) words.add(text, 'at', true);
  }
}

function addDayParts(words: Lexicon, formatter: Formatter): void {
  const format = formatter({ hour: 'numeric', hour12: true, dayPeriod: 'long' });
  const names = Array.from({ length: 24 }, (_, hour) => valueIn(format((hour + 0.5) * HOUR), 'dayPeriod'));
  for (const [first, name] of names.entries()) {
    if (name === names.at(first - 1) || words.meanings(name, 'part').length > 0) continue;
    const hours = names.filter((other) => other === name).length;
    const leeway = Math.min(LEEWAY, Math.floor((12 - hours) / 2));
    words.add(name, 'part', { from: first - leeway, to: first + hours + leeway, usual: first + Math.floor(hours / 2) });
  }
}

/** A language's file has its parts of the day as they are spoken, so Intl's are needed only `withParts`. */
export function addDates(words: Lexicon, locale: string, withParts: boolean): void {
  const formatter: Formatter = (options) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    return (instant) => format.formatToParts(instant);
  };
  addNames(words, formatter);
  addLinks(words, formatter);
  const halves = formatter({ hour: 'numeric', hour12: true });
  for (const half of [AM, PM]) {
    const name = valueIn(halves((half.from + 5) * HOUR), 'dayPeriod');
    if (!/^[ap]\.? ?m\.?$/i.test(tidy(name))) words.add(name, 'meridiem', half);
  }
  if (withParts) addDayParts(words, formatter);
}
