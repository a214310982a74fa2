import { casual } from 'chrono-node/en';
import { Line } from '../../time/grammar/line.js';
import { dayStart, momentsAt, startOfDay } from '../../time/values/calendar.js';
import { valuesAmong } from '../../time/values/length.js';
import { inTypedZone, type Moments, type Setting } from '../../time/values/moment.js';
import { Zone } from '../../time/zones/zone.js';
import { type DateOptions, dateType } from '../../types/builtin/date.js';
import type { ValueType } from '../../types/contract/converter.js';
import { ambiguous, Refusal } from '../../types/contract/refusal.js';
import type { TypedZone } from '../../vocabulary/roles.js';
import { HOUR, MINUTE, SECOND } from '../../vocabulary/units.js';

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
/** A zone as chrono-node may find it. It knows `get`, `cat` and `eat` too, but in a sentence those are no zones. */
const ZONE = /(?<=[a-z\d].*) (?:\(?[A-Z]{2,4}T\)?|(?:GMT|UTC)?[+-]\d\d:?\d\d(?: \([A-Z]+\))?)(?= |$)/;
/** No zone changes its clocks in the days around these. */
const QUIET_MOMENTS = [Date.UTC(2026, 6, 15, 12), Date.UTC(2026, 6, 20, 17, 13)];

/** A Date whose local fields show a wall time. Told of a zone instead, chrono-node mixes it up with the host's. */
const onHostClock = (wall: number) => new Date(new Date(wall).toISOString().slice(0, -1));

/** How far from now a phrase is, if that is the same at any time. chrono-node adds lengths on the host's clock. */
function lengthOf(text: string, forwardDate: boolean): number | undefined {
  const [first, second] = QUIET_MOMENTS.map(
    (now) => Number(casual.parseDate(text, new Date(now), { forwardDate })) - now,
  );
  return first === second ? first : undefined;
}

function askChrono(typed: string, zone: Zone, setting: Setting): Moments | undefined {
  const { scope, side } = setting;
  const text = typed.toLowerCase();
  const wall = zone.wallAt(scope.now);
  const forwardDate = side !== -1 && !PAST.test(text);
  const [found] = casual.parse(text, onHostClock(wall), { forwardDate });
  if (!found || found.end || ![found.text, `on ${found.text}`, `at ${found.text}`].includes(text)) return undefined;
  const hour = PART_OF_DAY.test(text) ? undefined : BARE_HOUR.exec(text)?.[1];
  if (hour)
    return ambiguous(['am', 'pm'].map((half) => setting.text.replace(/\bat \d+(?: o'?clock)?/i, `at ${hour}${half}`)));

  const { start } = found;
  const counted = found.tags().has('result/relativeDateAndTime');
  const length = counted ? lengthOf(text, forwardDate) : undefined;
  if (length !== undefined) return [scope.now + length];
  if (!counted && start.isCertain('timezoneOffset')) {
    // The rest is read again in that zone, since which day comes next depends on its clock.
    const fixed = new Zone((start.get('timezoneOffset') ?? 0) * MINUTE);
    return ZONE.test(typed) ? askChrono(typed.replace(ZONE, ''), fixed, setting) : undefined;
  }
  // chrono-node knows only today's offset, and the clocks may change before the day that was named.
  const part = (name: Parameters<typeof start.get>[0]) => start.get(name) ?? 0;
  const day = dayStart(part('year'), part('month'), part('day'));
  if (day === undefined) return undefined;
  const keepsTime =
    !counted && found.tags().has('result/relativeDate') && !start.isCertain('hour') && !PART_OF_DAY.test(text);
  const time = keepsTime
    ? wall - startOfDay(wall)
    : part('hour') * HOUR + part('minute') * MINUTE + part('second') * SECOND;
  return valuesAmong(momentsAt(day + time, zone, scope));
}

/** The zone that the text ends with, which `date`'s rules are to read, and the text before it. */
function splitZone({ text, scope }: Setting): [rest: string, zone?: TypedZone] {
  const at = text.lastIndexOf(' ');
  const last = text.slice(at + 1);
  const [zone] = at > 0 ? new Line(last, scope).readings('zone', last.length) : [];
  return zone ? [text.slice(0, at), zone.value] : [text];
}

const UNREAD = new Refusal({});

function read(setting: Setting, words: number): Moments | undefined {
  const asked = setting.scope.once(askChrono, () => ({ count: 0 }));
  if (words > MOST_WORDS || NUMBERED_DAY.test(setting.text) || ++asked.count > MOST_QUESTIONS) return undefined;
  const [rest, typedZone] = splitZone(setting);
  const text = rest.replace(/(?<=\w)[.!:;]$/, '');
  if (ORDINARY.test(text.toLowerCase())) return undefined;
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
  return dateType(options, { read, maxWords: MOST_WORDS });
}
