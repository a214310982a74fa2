import { DAY, HOUR, MINUTE } from '../units.js';
import { tidy } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

type Parts = readonly Intl.DateTimeFormatPart[];
type Formatter = (options: Intl.DateTimeFormatOptions) => (instant: number) => Parts;

const DATE_STYLES = ['full', 'long', 'medium'] as const;
const A_MONDAY = Date.UTC(2030, 0, 7);
const AN_EVENING = Date.UTC(2030, 11, 25, 17, 30);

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

function addNames(words: Vocabulary, formatter: Formatter): void {
  for (const width of ['long', 'short'] as const) {
    // A name may take another form inside a date than it has alone.
    for (const beside of [{}, { day: 'numeric' }, { day: 'numeric', year: 'numeric' }] as const) {
      const format = formatter({ month: width, weekday: beside.day && width, ...beside });
      const alone = beside.day ? format : formatter({ weekday: width });
      for (let month = 1; month <= 12; month++) {
        const parts = format(Date.UTC(2030, month - 1, 15));
        const names = [valueIn(parts, 'month'), ...(beside.year ? [] : [monthIn(parts)])];
        for (const name of names) if (/\p{L}/u.test(name)) words.add(name, 'month', month);
      }
      for (let index = 0; index < 7; index++) {
        const name = valueIn(alone(A_MONDAY + index * DAY), 'weekday');
        const weak = width === 'short' && !/^[\u3400-\u9fff]{2}/.test(name);
        // Portuguese weekdays are said without their `-feira`.
        if (name.includes('-')) words.add(name.slice(0, name.indexOf('-')), 'weekday', { index, weak: true });
        words.add(name, 'weekday', { index, weak });
      }
    }
  }
}

/** The small words of written dates and times: `de`, `г.`, `um`, `Uhr`. */
function addLinks(words: Vocabulary, formatter: Formatter): void {
  const inDates: string[] = [];
  for (const dateStyle of DATE_STYLES) {
    for (const { text, after, before } of literalsOf(formatter({ dateStyle })(AN_EVENING))) {
      inDates.push(text);
      if (after === 'year') words.add(text, 'yearMark', true);
      else if (after === 'day' && before !== 'month' && before !== 'year') words.add(text, 'dayMark', true);
      else words.add(text, 'link', true);
    }
  }
  for (const { text, after } of literalsOf(formatter({ hour: 'numeric' })(AN_EVENING))) {
    words.add(text, after === 'hour' ? 'hourMark' : 'at', after === 'hour' ? { exact: true } : true);
  }
  const withTime = DATE_STYLES.flatMap((dateStyle) =>
    literalsOf(formatter({ dateStyle, timeStyle: 'short' })(AN_EVENING)),
  );
  for (const literal of withTime) {
    const ofDate = inDates.find((text) => `${literal.text} `.startsWith(`${text} `));
    const text = literal.text.slice(ofDate?.length).replace(/^[\s,]+/, '');
    if (literal.after === 'minute' || literal.after === 'dayPeriod') words.add(text, 'hourMark', { exact: true });
    else if (literal.before === 'hour' || literal.before === 'dayPeriod') {
      // The last word may be left out, as in `alle ore`, unless it leaves a single letter, as in `a las`.
      const [first = ''] = text.split(' ');
      for (const phrase of first.length > 1 ? [text, first] : [text]) words.add(phrase, 'at', true);
    }
  }
}

function addDayParts(words: Vocabulary, formatter: Formatter): void {
  const halves = formatter({ hour: 'numeric', hour12: true });
  for (const from of [0, 12]) words.add(valueIn(halves((from + 5) * HOUR), 'dayPeriod'), 'half', from);
  for (const dayPeriod of ['long', 'short'] as const) {
    const format = formatter({ hour: 'numeric', hour12: true, dayPeriod });
    const names = Array.from({ length: 24 }, (_, hour) => valueIn(format((hour + 0.5) * HOUR), 'dayPeriod'));
    for (const [first, name] of names.entries()) {
      if (name === names.at(first - 1)) continue;
      const hours = names.filter((other) => other === name).length;
      const from = (first + Math.floor(hours / 2) + 18) % 24;
      words.add(name, 'partOfTime', { from, overnight: first >= 12 && first + hours >= 24 });
    }
  }
}

/** Adds a language's months, weekdays and parts of the day, and the words that join them. */
export function addLocalDates(words: Vocabulary, locale: string): void {
  const formatter: Formatter = (options) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    return (instant) => format.formatToParts(instant);
  };
  addNames(words, formatter);
  addLinks(words, formatter);
  addDayParts(words, formatter);
  // Portuguese writes `17h30` as French does, though Intl has it for French only.
  if (/^pt\b/.test(locale)) words.add('h', 'hourMark', { exact: true });
  if (!locale.startsWith('zh')) return;
  // A time in Chinese is said as `8点30分`, and Intl has only the written form.
  for (const mark of ['点', '點']) words.add(mark, 'hourMark', { exact: false });
  words.add('分', 'unit', { size: MINUTE });
}
