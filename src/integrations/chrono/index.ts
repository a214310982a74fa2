import { casual } from 'chrono-node/en';
import type { ValueType } from '../../types/contract/converter.js';
import { ambiguous, Refusal } from '../../types/contract/refusal.js';
import { type DateOptions, dateType } from '../../types/time/date.js';
import { dayStart, momentOf, startOfDay } from '../../types/time/dates/calendar.js';
import { readZone, type TypedZone } from '../../types/time/dates/clock.js';
import { inTypedZone, type Setting } from '../../types/time/dates/moment.js';
import { HOUR, MINUTE, SECOND } from '../../types/time/units.js';
import { languageOf } from '../../types/time/words/language.js';
import { Reader } from '../../types/time/words/reader.js';
import type { Zone } from '../../types/time/zones/zone.js';

/** chrono-node takes far longer than the other types, so one parse may ask it only so much. */
const MOST_WORDS = 10;
const MOST_QUESTIONS = 200;
/** chrono-node would read `4/6` month first, whatever the person meant. */
const NUMBERED_DAY = /(?<![\d/.-])\d\d?(?:\/\d|[.-]\d\d?[.-]\d)/;
/** What chrono-node takes for a date, and people use as ordinary words. */
const ORDINARY = /^(?:sat|sun|wed|may|mar|march|(?:the|a) (?:second|min|minute))$/;
const PAST = /\b(?:last|past|previous|ago|earlier|before|yesterday)\b|^-/;
const BARE_HOUR = /\bat (1[0-2]|[1-9])(?: o'?clock)?$/;
const PART_OF_DAY = /morning|noon|evening|night/;
/** No zone changes its clocks in the days around it. */
const QUIET_DAY = new Date('2026-07-15T12:00:00Z');

function askChrono(text: string, zone: Zone, { scope, side }: Setting): number | Refusal | undefined {
  const reference = { instant: new Date(scope.now), timezone: zone.offsetAt(scope.now) / MINUTE };
  const forwardDate = side !== -1 && !PAST.test(text);
  const [found] = casual.parse(text, reference, { forwardDate });
  if (!found || found.end || ![found.text, `on ${found.text}`, `at ${found.text}`].includes(text)) return undefined;
  const hour = PART_OF_DAY.test(text) ? undefined : BARE_HOUR.exec(text)?.[1];
  if (hour) return ambiguous([`${hour}am`, `${hour}pm`]);

  const { start } = found;
  // chrono-node adds lengths on the host's clock, so only the length is taken from it, as counted on a quiet day.
  if (found.tags().has('result/relativeDateAndTime')) {
    const moment = casual.parseDate(text, { instant: QUIET_DAY, timezone: 0 }, { forwardDate });
    return moment ? scope.now + (moment.getTime() - QUIET_DAY.getTime()) : undefined;
  }
  // It knows zones called `get`, `cat` and `eat`, which in a sentence are seldom zones.
  if (start.isCertain('timezoneOffset')) return undefined;
  // It knows only today's offset, and the clocks may change before the day that was named.
  const part = (name: Parameters<typeof start.get>[0]) => start.get(name) ?? 0;
  const day = dayStart(part('year'), part('month'), part('day'));
  if (day === undefined) return undefined;
  const wall = zone.wallAt(scope.now);
  const keepsTime = found.tags().has('result/relativeDate') && !start.isCertain('hour') && !PART_OF_DAY.test(text);
  const time = keepsTime
    ? wall - startOfDay(wall)
    : part('hour') * HOUR + part('minute') * MINUTE + part('second') * SECOND;
  return momentOf(day + time, zone, scope);
}

/** The zone that the text ends with, which `date`'s rules are to read, and the text before it. */
function splitZone({ text, scope }: Setting): [rest: string, zone?: TypedZone] {
  const at = text.lastIndexOf(' ');
  const reader = new Reader(text.slice(at + 1), languageOf(scope));
  const zone = at > 0 ? readZone(reader) : undefined;
  return zone && reader.done ? [text.slice(0, at), zone] : [text];
}

const UNREAD = new Refusal({});

function read(setting: Setting, words: number): number | Refusal | undefined {
  const asked = setting.scope.once(askChrono, () => ({ count: 0 }));
  if (words > MOST_WORDS || NUMBERED_DAY.test(setting.text) || ++asked.count > MOST_QUESTIONS) return undefined;
  const [rest, typedZone] = splitZone(setting);
  const text = rest.toLowerCase().replace(/(?<=\w)[.!:;]$/, '');
  if (ORDINARY.test(text)) return undefined;
  const moment = inTypedZone(typedZone, (zone) => askChrono(text, zone, setting) ?? UNREAD, setting);
  return moment === UNREAD ? undefined : moment;
}

/**
 * The `date` type, plus the English that chrono-node reads, such as `this weekend` and `tomorrow morning`.
 *
 * @example
 * new ArgParser().arg('when', naturalDate()).arg('what', 'text');
 */
export function naturalDate(options: DateOptions = {}): ValueType<Date> {
  return dateType(options, { read, goesOn: (text) => text.split(' ').length < MOST_WORDS });
}
