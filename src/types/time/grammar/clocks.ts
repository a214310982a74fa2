import { LAST_SMALL_HOUR, MINUTE } from '../units.js';
import { has, type Term } from '../words/tags.js';
import type { Define, Found } from './chart.js';
import { alone } from './days.js';
import type { Clock } from './symbols.js';

const DIGITAL = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?$/;
/** `5`, `8.30`, `1140` */
const BARE = /^([01]?\d|2[0-4])(?:\.?([0-5]\d))?$/;
const AFTER_ISO_DAY = /\d{4}-\d\d-\d\d[ t]$/;
const AFTER_HOUR = ['hourMark', 'oclock', 'part', 'weekday', 'link', 'and', 'meridiem'] as const;

function clock(hour: number, minutes: number, isExact: boolean, first: Term, last = first): Clock {
  return { hour, minutes, isExact, start: first.start, end: last.end };
}

/** A time with some minutes more or fewer, which `other` says before it or after it. */
function moved({ hour, minutes, isExact, start, end }: Clock, more: number, other: Found<unknown>): Clock {
  return {
    hour,
    minutes: minutes + more,
    isExact,
    start: Math.min(start, other.first.start),
    end: Math.max(end, other.last.end),
  };
}

/** A number before such a word counts it, and is no hour: `tomorrow 2 hours of work`. */
const isOnlyUnit = (term: Term | undefined) => has(term, 'unit') && !AFTER_HOUR.some((role) => has(term, role));

/** On its own, `2h` is a length in every language. */
const isShortLength = ({ hour, isExact }: Clock, mark: Term) =>
  hour < LAST_SMALL_HOUR && !isExact && mark.joined && has(mark, 'unit') && mark.end - mark.start === 1;

function hours(rule: Define): void {
  rule('bareHour', 'numeral', ([{ first, to }], { tags }) => {
    const found = BARE.exec(first.text);
    return (
      found !== null &&
      !isOnlyUnit(tags.at(to)) &&
      clock(Number(found[1]), Number(found[2] ?? 0), first.text[0] === '0', first)
    );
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
  // seven thirty, tres y media. `twenty one` and `5 30` are no times.
  rule('bareTime', 'bareHour and? minutes', ([hour, and, minutes]) => {
    const areWords = has(hour.first, 'number') && has(minutes.first, 'number') && !minutes.first.joined;
    const isPair = and ? !has(and.first, 'stop') : areWords && (minutes.value >= 10 || minutes.first !== minutes.last);
    return isPair && hour.value.minutes === 0 && moved(hour.value, minutes.value, minutes);
  });
  // las cinco menos cuarto
  rule('bareTime', 'bareHour less link? minutes', ([{ value }, , , minutes]) => moved(value, -minutes.value, minutes));

  rule('time', 'figure hourMark?', ([{ first }, mark], { tags: { locale, key } }) => {
    const found = DIGITAL.exec(locale.dottedTime ? first.text.replace('.', ':') : first.text);
    if (!found) return false;
    const [minutes, seconds] = [Number(found[2]), Number(found[3] ?? 0)];
    const isExact =
      !locale.hour12 || first.text[0] === '0' || Boolean(found[3]) || AFTER_ISO_DAY.test(key.slice(0, first.start));
    return clock(
      Number(found[1]),
      minutes < 60 && seconds < 60 ? minutes + seconds / 60 : Number.NaN,
      isExact,
      first,
      mark?.last,
    );
  });
  rule('time', 'markedHour', ([{ value, last }]) => !isShortLength(value, last) && value);
  rule('time', 'markedHour', ([{ value, last }]) => isShortLength(value, last) && value, 1);
  // 17h30, 3時半, midi et demi, minuit moins dix
  rule('time', 'markedHour and? minutes', ([{ value, first }, and, minutes]) => {
    const isPair = value.minutes === 0 && (and ? !has(and.first, 'stop') : !has(first, 'namedHour'));
    return isPair && moved(value, minutes.value, minutes);
  });
  rule('time', 'markedHour less link? minutes', ([{ value }, , , minutes]) => moved(value, -minutes.value, minutes));
  // ten past 5, quarter to six, без десяти пять. `5 to 6` is a range.
  rule('time', 'minutes past anyTime', ([minutes, , { value }]) => moved(value, minutes.value, minutes));
  rule('time', 'minutes to link? anyTime', ([minutes, to, , { value }]) => {
    return !(has(minutes.last, 'figure') && has(to.first, 'or')) && moved(value, -minutes.value, minutes);
  });
  rule('time', 'less minutes anyTime', ([less, minutes, { value }]) => moved(value, -minutes.value, less));
  // half five, halb sechs. In the other languages that have the word `half`, it is half an hour before.
  rule('time', 'offset anyTime', ([offset, { value }], { tags }) => {
    return value.minutes === 0 && (offset.value < 0 || !tags.locale.isForeign) && moved(value, offset.value, offset);
  });
  // половина шестого, десять минут шестого
  rule(
    'time',
    'offset ordinal',
    ([{ value, first }, hour]) => value < 0 && clock(hour.value, value, false, first, hour.last),
  );
  rule('time', 'minutes ordinal', ([{ value, first, last }, hour], { tags }) => {
    return tags.locale.isForeign && has(last, 'unit') && clock(hour.value, value - 60, false, first, hour.last);
  });

  rule('anyTime', 'time', ([{ value }]) => value);
  rule('anyTime', 'bareTime', ([{ value }]) => value);
}

export function clocks(rule: Define): void {
  hours(rule);
  times(rule);
  rule('slot', 'hedge? time', ([, { value, first, last }]) => {
    // In `17 Uhr 30 Liegestütze`, the number may count something.
    const endsLoosely = first !== last && has(first, 'figure') && has(last, 'figure') && !last.joined;
    return { slots: { clock: value }, tail: endsLoosely ? last.start : undefined };
  });
  // 5pm, at 7p, 9.am
  rule('slot', 'hedge? anyTime dash? meridiem hourMark?', ([, time, dash, half]) => {
    const standsApart = !half.first.joined && (dash !== undefined || /^[a-z]$/i.test(half.first.text));
    return !standsApart && { slots: { clock: moved(time.value, 0, half), meridiem: half.value } };
  });
  // 8 in the morning, 5ish, at 5
  rule('slot', 'bareTime link* part', ([{ value }, , part]) => ({ slots: { clock: value, part: part.value } }));
  rule(
    'slot',
    'bareTime dash? hedgeAfter',
    ([{ value }, , { first }]) => !has(first, 'link') && { slots: { clock: value } },
  );
  rule('slot', 'at hedge? bareTime', ([at, , { value, first }]) => {
    const mayBeAddress = /^\d{3,}$/.test(first.text);
    return { slots: { clock: value }, tail: mayBeAddress ? at.first.start : undefined };
  });
  // `seven thirty` is hardly anything else. `7` may count something, and `seven` and `730` do.
  rule('slot', 'bareTime', ([{ value, first, last }], { tags }) => {
    if (first !== last && value.minutes !== 0) return { slots: { clock: value } };
    const mayBeHour = /^\d\d?(?:\.|$)/.test(first.text) && tags.text[first.start - 1] !== '-';
    return mayBeHour && { slots: { clock: value }, isLoose: true, head: last.end, tail: first.start };
  });
  rule('slot', 'part', ([{ value, cost }]) => ({ slots: { part: value }, isLoose: cost > 0 }));
  rule(
    'slot',
    'meridiem',
    ([half]) => half.first.end - half.first.start > 1 && alone(half, { meridiem: half.value }),
    1,
  );
}
