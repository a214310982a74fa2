import { ambiguous, Refusal } from '../../contract/refusal.js';
import { Vague } from '../lengths/length.js';
import { languageOf } from '../words/language.js';
import { Zone } from '../zones/zone.js';
import { type Clock, lacksHalf } from './clock.js';
import { EitherDay, momentFrom, type Setting } from './moment.js';
import type { Phrase } from './phrase.js';

const HALVES = [0, 12];
const WITH_H = /^([01]?\d|2[0-3]) ?h ?([0-5]\d)?\.?$/i;
/** Up to here, a number of hours is likelier than a time of the night. */
const LAST_SMALL_HOUR = 5;

const onTheClock = (hour: number, minute = '00') => `${String(hour).padStart(2, '0')}:${minute}`;

/** Where a time is written `17h30`, `17h` may be a time as well as a length, and `2h30` a length as well as a time. */
function timeOrLength({ text, scope, side = 1 }: Setting): Refusal | undefined {
  const [, digits, minutes] = WITH_H.exec(text) ?? [];
  if (digits === undefined || !languageOf(scope).words.entryOf('h').hourMark) return undefined;
  const hour = Number(digits);
  const isClear = hour <= LAST_SMALL_HOUR ? minutes === undefined : minutes !== undefined;
  if (isClear) return undefined;
  const time = onTheClock(hour, minutes);
  const length = () => {
    const format = new Intl.RelativeTimeFormat(scope.context.locale?.replaceAll('_', '-'));
    return minutes ? format.format(side * (hour * 60 + Number(minutes)), 'minute') : format.format(side * hour, 'hour');
  };
  return ambiguous([], { label: (m, word) => m.couldMean(word, [time, length()]) });
}

/** The text with its hour in each half of the day. Only English has `am` and `pm`. */
function eitherHalf({ hour, start, end }: Clock, { text, scope }: Setting): Refusal {
  const written = (half: number) =>
    languageOf(scope).foreign ? onTheClock((hour % 12) + half) : `${hour}${half ? 'pm' : 'am'}`;
  return ambiguous(HALVES.map((half) => text.slice(0, start) + written(half) + text.slice(end)));
}

function onDay(phrase: Phrase, wall: number): Phrase {
  const { relative, weekday, ...rest } = phrase;
  const date = new Date(wall);
  const readings = [{ month: date.getUTCMonth() + 1, day: date.getUTCDate() }];
  return { ...rest, calendar: { year: date.getUTCFullYear(), readings } };
}

/** The moments that the phrase comes to on each of the days. */
function eitherMoment(phrase: Phrase, refusal: EitherDay, setting: Setting): Refusal {
  const { clock, part, shift, zone } = phrase;
  if (!clock && !shift && !zone) return refusal;
  const timed =
    clock && lacksHalf(clock, part) ? HALVES.map((half) => ({ ...phrase, clock: { ...clock, half } })) : [phrase];
  const results = refusal.days.flatMap((day) => timed.map((each) => momentFrom(onDay(each, day), setting)));
  const moments = results.filter((result) => typeof result === 'number');
  return moments.length > 0
    ? ambiguous(moments.map((moment) => Zone.of(setting.scope).show(moment)))
    : (results[0] as Refusal);
}

/** The moment that a phrase means. If it has several readings, each is given as a whole date that can be typed instead. */
export function momentOrReadings(phrase: Phrase, setting: Setting): number | Refusal {
  const { clock, part, weekday } = phrase;
  const result = timeOrLength(setting) ?? momentFrom(phrase, setting);
  if (result instanceof EitherDay) {
    const readings = eitherMoment(phrase, result, setting);
    // A fallback may have a rule for `next Friday`.
    return weekday?.which === 'next' && !phrase.calendar ? new Vague(readings.reason) : readings;
  }
  const isDayKnown = !(result instanceof Refusal) || result.is('undecided');
  return clock && lacksHalf(clock, part) && isDayKnown ? eitherHalf(clock, setting) : result;
}
