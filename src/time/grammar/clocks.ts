import { LAST_SMALL_HOUR, MINUTE } from '../../vocabulary/units.js';
import type { Define, Found } from './chart.js';
import { alone, DOTTED } from './days.js';
import type { Clock, Said } from './symbols.js';
import { has, type Tags, type Term } from './tags.js';

const DIGITAL = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?$/;
/** `5`, `8.30`, `1140`, and `15-30` where that is no range of hours. */
const BARE = /^([01]?\d|2[0-4])(?:(?:\.?|[-,](?!1|2[0-4]))([0-5]\d))?$/;
const AFTER_ISO_DAY = /\d{4}-\d\d-\d\d[ t]$/;
const AFTER_HOUR = ['everyday', 'hourMark', 'oclock', 'part', 'weekday', 'link', 'and', 'meridiem'] as const;

function clock(hour: number, minutes: number, isExact: boolean, first: Term, last = first): Clock {
  return { hour, minutes, isExact, start: first.start, end: last.end };
}

/** A time with some minutes more or fewer, which `other` says before it or after it. */
function moved({ hour, minutes, isExact, start, end }: Clock, more: number, { first, last }: Found<unknown>): Clock {
  return { hour, minutes: minutes + more, isExact, start: Math.min(start, first.start), end: Math.max(end, last.end) };
}

type HourAndMinutes = [Found<Clock>, Found<true> | undefined, Found<number>];

/** An hour and then its minutes. A small number is the text's: `um 17 Uhr eine Pizza`, `between 3 and 4`, `3点三楼`. */
function withMinutes([hour, and, minutes]: HourAndMinutes, tags: Tags): Clock | false {
  const { value, first, last, to } = minutes;
  const isBound = first.joined || first.text[0] === '0';
  const beginsWord = !and && first.text.length === 1 && tags.at(to)?.joined && !has(tags.at(to), 'stop', 'meridiem');
  const isSmall = first === last && (isBound ? value < 10 && beginsWord : value < 5);
  if (hour.value.minutes !== 0 || has(and?.first, 'stop') || isSmall) return false;
  // `seven thirty` and `15 часов 30 минут` say both in one way.
  const areAlike = has(hour.first, 'figure') ? has(last, 'unit') && has(hour.last, 'unit') : !has(first, 'figure');
  return { ...moved(hour.value, value, minutes), apart: and || isBound || areAlike ? undefined : first };
}

/** German `am` and the letter `a` are a half of the day only where they touch its number. */
const isHalf = ({ first }: Found<unknown>) => first.joined || !(has(first, 'link', 'at') || /^[ap]$/i.test(first.text));

/** A number before such a word counts it, and is no hour: `tomorrow 2 hours of work`. */
const isOnlyUnit = (term: Term | undefined) => has(term, 'unit') && !has(term, ...AFTER_HOUR);

/** On its own, `2h` is a length in every language. */
const isShortLength = ({ hour, isExact }: Clock, mark: Term) =>
  hour < LAST_SMALL_HOUR && !isExact && mark.joined && has(mark, 'unit') && mark.end - mark.start === 1;

function hours(rule: Define): void {
  rule('bareHour', 'numeral', ([{ first, to }], { tags }) => {
    const [, hour, minutes = 0] = (!isOnlyUnit(tags.at(to)) && BARE.exec(first.text)) || [];
    return hour !== undefined && clock(Number(hour), Number(minutes), hour[0] === '0', first);
  });
  rule('bareHour', 'spelt', ([{ value, first, last, to }], { tags }) => {
    return value <= 24 && !isOnlyUnit(tags.at(to)) && clock(value, 0, false, first, last);
  });
  // 17 Uhr, 5 o'clock, 3時
  for (const role of ['hourMark', 'oclock'] as const) {
    rule('markedHour', `bareHour ${role}`, ([{ value, first }, mark]) => {
      const isExact = value.isExact || (role === 'hourMark' && has(first, 'figure') && value.hour > LAST_SMALL_HOUR);
      return clock(value.hour, value.minutes, isExact, first, mark.last);
    });
  }
  rule('markedHour', 'namedHour', ([{ value, first }]) => clock(value, 0, true, first));

  // ten, ten minutes, a quarter, oh five, 30分15秒
  rule('minutes', 'whole', ([{ value }]) => value < 60 && value);
  rule('minutes', 'length', ([{ value }]) => {
    const minutes = value.reduce((sum, { count, size }) => sum + (count * size) / MINUTE, 0);
    return value[0]?.size === MINUTE && minutes < 60 && minutes;
  });
  rule('minutes', 'share', ([{ value, last }]) => value < 1 && has(last, 'fraction') && value * 60);
  rule('minutes', 'number minutes', ([zero, { value }]) => zero.value === 0 && value < 10 && value);
}

function times(rule: Define): void {
  rule('bareTime', 'bareHour', ([{ value }]) => value);
  // seven thirty, 7 30, tres y media. `twenty one` and `twenty five minutes` are no times.
  rule('bareTime', 'bareHour and? minutes', (found, { tags }) => {
    const [hour, and, { value, first, last }] = found;
    const hasTwoDigits = has(hour.first, 'number')
      ? has(first, 'number') && (value >= 10 || (first !== last && has(last, 'number')))
      : first === last && /^\d\d$/.test(first.text);
    return (and !== undefined || (hasTwoDigits && !first.joined)) && withMinutes(found, tags);
  });
  // las cinco menos cuarto
  rule('bareTime', 'bareHour less link? minutes', ([{ value }, , , minutes]) => moved(value, -minutes.value, minutes));

  rule('time', 'figure hourMark?', ([{ first }, mark], { tags: { locale, key } }) => {
    // Where `15.10` may be a day, both readings must be offered.
    const isDotted = locale.dottedTime || (locale.dottedDate && DOTTED.test(first.text) && Number(first.text) < 24);
    const found = DIGITAL.exec(isDotted ? first.text.replace('.', ':') : first.text);
    if (!found || has(mark?.first, 'single')) return false;
    const [minutes, seconds] = [Number(found[2]), Number(found[3] ?? 0)];
    const isExact =
      !locale.hour12 || first.text[0] === '0' || Boolean(found[3]) || AFTER_ISO_DAY.test(key.slice(0, first.start));
    const past = minutes < 60 && seconds < 60 ? minutes + seconds / 60 : Number.NaN;
    return clock(Number(found[1]), past, isExact, first, mark?.last);
  });
  rule('time', 'markedHour', ([{ value, last }]) => !isShortLength(value, last) && value);
  rule('time', 'markedHour', ([{ value, last }]) => isShortLength(value, last) && value, 1);
  // 17h30, 3時半, midi et demi, minuit moins dix
  rule('time', 'markedHour and? minutes', (found, { tags }) => {
    const [{ value, first, last }, , minutes] = found;
    const isEnd = isShortLength(value, last)
      ? !minutes.first.joined
      : has(first, 'namedHour') && !tags.locale.isForeign;
    return !isEnd && withMinutes(found, tags);
  });
  rule('time', 'markedHour less link? minutes', ([{ value }, , , minutes]) => moved(value, -minutes.value, minutes));
  // ten past 5, quarter to six, без десяти пять. `5 to 6` is a range, and `15 alle 8` a day with its hour.
  rule('time', 'minutes past anyTime', ([minutes, , { value }]) => moved(value, minutes.value, minutes));
  rule('time', 'minutes to link? anyTime', ([minutes, to, , { value }]) => {
    // In words, people say only round minutes so: `diciassette alle diciotto` is from 17 to 18.
    const mayBeHour =
      has(minutes.last, 'figure') || (has(minutes.last, 'number') && minutes.value % 5 !== 0 && has(to.first, 'at'));
    return !(mayBeHour && has(to.first, 'or', 'at')) && moved(value, -minutes.value, minutes);
  });
  rule('time', 'less minutes anyTime', ([less, minutes, { value }]) => moved(value, -minutes.value, less));
  // half five, halb sechs. In the other languages that have the word `half`, it is half an hour before.
  rule('time', 'offset anyTime', ([offset, { value }], { tags }) => {
    return value.minutes === 0 && (offset.value < 0 || !tags.locale.isForeign) && moved(value, offset.value, offset);
  });
  // половина шестого, десять минут шестого
  rule('time', 'offset ordinal', ([{ value, first }, hour]) => {
    return value < 0 && clock(hour.value, value, false, first, hour.last);
  });
  rule('time', 'minutes ordinal', ([{ value, first, last }, hour], { tags }) => {
    return tags.locale.isForeign && has(last, 'unit') && clock(hour.value, value - 60, false, first, hour.last);
  });

  rule('anyTime', 'time', ([{ value }]) => value);
  rule('anyTime', 'bareTime', ([{ value }]) => value);
}

/** A time that ends with its minutes. */
const timed = (clock: Clock): Said => ({ slots: { clock }, tail: clock.apart?.start });

export function clocks(rule: Define): void {
  hours(rule);
  times(rule);
  rule('slot', 'hedge? time', ([, { value }]) => timed(value));
  // 5pm, at 7p, 9.am
  rule('slot', 'hedge? anyTime dash? meridiem hourMark?', ([, time, dash, half]) => {
    const slots = { clock: moved(time.value, 0, half), meridiem: half.value };
    return isHalf(half) && (!dash || half.first.joined) && { slots, head: time.value.apart?.start };
  });
  // 8 in the morning, 5ish, at 5
  rule('slot', 'bareTime link* part', ([{ value }, , part]) => {
    return { slots: { clock: value, part: part.value }, head: value.apart?.start };
  });
  rule('slot', 'bareTime dash? hedgeAfter', ([{ value }, , ish]) => !has(ish.first, 'link') && timed(value));
  rule('slot', 'at hedge? bareTime', ([at, , { value, first }]) => {
    const mayBeAddress = /^\d{3,}$/.test(first.text);
    return mayBeAddress ? { ...timed(value), tail: at.first.start } : timed(value);
  });
  // `seven thirty` is hardly anything else. `7` may count something, and `seven`, `730` and `7 30` do.
  rule('slot', 'bareTime', ([{ value, first, last }], { tags }) => {
    if (first !== last && value.minutes !== 0) return !(has(first, 'figure') && has(last, 'figure')) && timed(value);
    const mayBeHour = first === last && /^\d\d?(?:\.|$)/.test(first.text) && tags.text[first.start - 1] !== '-';
    return mayBeHour && { slots: { clock: value }, isLoose: true, head: last.end, tail: first.start };
  });
  rule('slot', 'part', ([{ value, cost }]) => ({ slots: { part: value }, isLoose: cost > 0 }));
  rule('slot', 'which part', ([which, { value: part }]) => which.value === 0 && { slots: { day: 0, part } });
  const isWord = (half: Found<unknown>) => half.first.text.length > 1 && isHalf(half);
  rule('slot', 'meridiem', ([half]) => isWord(half) && alone(half, { meridiem: half.value }), 1);
}
