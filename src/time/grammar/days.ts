import type { Locale } from '../../vocabulary/locale.js';
import { DAY, MONTH, WEEK } from '../../vocabulary/units.js';
import { type Define, Either, type Found } from './chart.js';
import { part } from './lengths.js';
import type { Said, Slots } from './symbols.js';
import { has, isSymbol } from './tags.js';

/** `2030-06-04`, `4/6/30`, `25/12`, `29.11.`, `4. 6. 2030` */
const IN_DIGITS = /^(\d{1,4})(?:[-/]|\. ?)(\d\d?)(?:(?:[-/]|\. ?)(\d{1,4})\.?|(\.))?$/;

export const DOTTED = /^\d\d?\.(?:0[1-9]|1[0-2])$/;

const isDay = (date: number) => date >= 1 && date <= 31;
const exists = ({ month = 0, date = 0 }: Slots) => month >= 1 && month <= 12 && isDay(date);

/** The days that some digits may name. The locale's order settles it, where both orders make a day. */
function daysInDigits(figure: string, locale: Locale): Slots[] {
  const [, a = '', b = '', c, dot] = IN_DIGITS.exec(figure) ?? [];
  // `1.5` is a number and `4-6` a range, but `25.12` a day where dates have dots.
  const isMarked = c !== undefined || dot || figure.includes('/') || (locale.dottedDate && DOTTED.test(figure));
  if (a === '' || !isMarked || c?.length === 3 || a.length === 3) return [];
  const first = c !== undefined && c.length < 4 ? locale.firstOfShort : locale.first;
  if (a.length === 4 && c === undefined) return [];
  if (a.length === 4 || (first === 'year' && c?.length === 2)) return [{ year: a, month: Number(b), date: Number(c) }];
  const year = c === undefined ? {} : { year: c };
  const dayFirst = { ...year, month: Number(b), date: Number(a) };
  const monthFirst = { ...year, month: Number(a), date: Number(b) };
  const possible = (first === 'day' || !first || dot ? [dayFirst, monthFirst] : [monthFirst, dayFirst]).filter(exists);
  if (possible.length === 0) return c === undefined && !dot ? [] : [dayFirst];
  return first || dot ? possible.slice(0, 1) : possible;
}

/** A word on its own. A weak one may as well be text. */
export const alone = ({ first, last, cost }: Found<unknown>, slots: Slots): Said =>
  cost > 0 ? { slots, isLoose: true, head: last.end, tail: first.start } : { slots };

const on = (month: Found<number>, date: Found<number>): Slots => ({ month: month.value, date: date.value });

const inYear = (slots: Slots, year: Found<string>, edges?: Pick<Said, 'head' | 'tail'>): Said | false =>
  !slots.year && { slots: { ...slots, year: year.value }, ...edges };

export function days(rule: Define): void {
  rule('dot', 'dash', ([{ first }]) => first.joined && first.text === '.');
  // 4, 4th, fourth, 4日
  rule('dayOfMonth', 'nth dayMark?', ([{ value }]) => value <= 31 && value);
  rule('dayOfMonth', 'whole dayMark?', ([{ value, to }], { tags }) => {
    // `May at 5pm` is not the 5th.
    const isHour = has(tags.at(to), 'meridiem') && tags.at(to)?.joined;
    return value > 0 && value < 40 && !isHour && value;
  });
  rule('monthOfYear', 'month', ([{ value }]) => value);
  rule('monthOfYear', 'whole monthMark', ([{ value }]) => value > 0 && value <= 12 && value);
  rule('fullYear', 'numeral yearMark?', ([{ first }]) => /^\d{4}$/.test(first.text) && first.text);
  // 二〇三〇年
  rule('fullYear', 'number number number number yearMark', (all) => {
    const digits = all.slice(0, 4).reduce((text, { value }) => text + value, '');
    return digits.length === 4 && digits;
  });

  rule('writtenDay', 'numeral yearMark?', ([{ first }], { tags }) => new Either(daysInDigits(first.text, tags.locale)));
  // the 4th of June, 4. Juni, June the 4th, Oct/2
  rule('writtenDay', 'onDay? dayOfMonth dash? link? monthOfYear', ([, date, , , month]) => on(month, date));
  rule('writtenDay', 'monthOfYear dash? link? dayOfMonth dot?', ([month, , , date]) => on(month, date));

  rule('slot', 'writtenDay', ([{ value }]) => ({ slots: value }));
  rule('slot', 'which writtenDay', ([which, { value }]) => ({ slots: { ...value, which: which.value } }));
  rule('slot', 'writtenDay dash? link* fullYear', ([{ value }, , , year]) => inYear(value, year));
  rule('slot', 'fullYear dash? link? writtenDay', ([year, , , { value }], { tags }) => {
    const isUsual = has(year.last, 'yearMark') || tags.locale.firstOfLong === 'year';
    return inYear(value, year, { head: isUsual ? undefined : year.last.end });
  });
  // 3 Aug 96, 09-JAN-31
  rule('slot', 'writtenDay dash? shortYear', ([{ value, first, last }, , year]) => {
    const isBound = year.first.joined || year.first !== year.last;
    return first !== last && inYear(value, year, { tail: isBound ? undefined : year.first.start });
  });
  rule('shortYear', 'numeral yearMark?', ([{ first }]) => /^\d\d$/.test(first.text) && first.text, 1);
  rule('slot', 'monthOfYear link* fullYear', ([month, , year]) => inYear({ month: month.value, date: 1 }, year));

  // the 27th, 18日, le 15, am 15., Monday 21
  rule('slot', 'nth dayMark?', ([{ value, first, last, to }, mark], { tags }) => {
    // `the second Monday` is not the 2nd.
    if (value > 31 || has(tags.at(to), 'weekday')) return false;
    const tail = has(first, 'figure') ? undefined : first.start;
    return mark ? { slots: { date: value } } : { slots: { date: value }, isLoose: true, head: last.end, tail };
  });
  rule('slot', 'whole dayMark', ([{ value }]) => isDay(value) && { slots: { date: value } });
  rule('slot', 'onDay dayOfMonth dot?', ([, { value }]) => value <= 31 && { slots: { date: value } });
  rule('looseDate', 'link? whole', ([link, { value }]) => !has(link?.first, 'at') && isDay(value) && value, 1);
  rule('slot', 'weekday looseDate', ([{ value }, date]) => ({
    slots: { weekday: value, date: date.value },
    tail: date.first.start,
  }));

  rule('slot', 'day', ([{ value }]) => ({ slots: { day: value } }));
  rule('slot', 'weekday', ([weekday]) => alone(weekday, { weekday: weekday.value }));
  rule('slot', 'which link? weekday', ([which, , { value }]) => ({ slots: { weekday: value, which: which.value } }));
  rule('slot', 'weekday whichAfter', ([{ value }, which]) => ({ slots: { weekday: value, which: which.value } }));
  // this weekend, le week-end prochain
  rule('slot', 'onDay? which? weekend whichAfter?', ([, before, , after]) => {
    const which = before ?? after;
    return !(before && after) && { slots: { period: 'weekend' as const, ...(which && { which: which.value }) } };
  });
  // end of the month, end of next week, end of June
  rule('slot', 'endOf link* which? unit whichAfter?', ([, , before, { value }, after]) => {
    return (
      value.size > DAY && value.count === 1 && { slots: { period: value.size, which: (before ?? after)?.value ?? 0 } }
    );
  });
  rule('slot', 'endOf link* step', ([, , { value }]) => ({ slots: { period: value.size, which: value.count } }));
  rule('slot', 'endOf link* month', ([, , { value }]) => ({ slots: { period: MONTH, month: value } }));
  // Friday week. Before a text, as in `Friday week planning`, the last word may as well be the text's.
  rule('slot', 'weekday unit', ([{ value }, { value: unit, first }], { tags }) => {
    const isWeekLater = unit.size === WEEK && has(first, 'single') && !isSymbol(first) && !tags.locale.isForeign;
    const from = { parts: [part(1, unit, first, first)], direction: 1 as const };
    return isWeekLater && { slots: { weekday: value, from }, tail: first.start };
  });
  // vendredi prochain, Friday after next. In English, `Friday last call` has a text.
  rule('whichAfter', 'which', ([{ value }], { tags }) => tags.locale.isForeign && value);
  rule('whichAfter', 'after which', ([, { value }]) => value === 1 && 2);
  rule('whichAfter', 'before which', ([, { value }]) => value === -1 && -2);
}
