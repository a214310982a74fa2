import { casual } from 'chrono-node/en';
import type { ValueType } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { dateType, type Moment, momentOf, readMoment } from '../../types/time/date.js';
import { HOUR, MINUTE } from '../../types/time/duration.js';
import { dateGoesOn } from '../../types/time/phrase.js';
import { NAMED_ZONE, splitTime } from '../../types/time/time.js';
import { dayStart, Zone } from '../../types/time/zone.js';

/** chrono-node takes far longer than the other types, so one parse may ask it only so much. */
const MOST_WORDS = 10;
const MOST_QUESTIONS = 200;
/** chrono-node would read `4/6` month first, whatever the person meant. */
const NUMBERED_DAY = /(?<![\d/.-])\d\d?(?:\/\d|[.-]\d\d?[.-]\d)/;

function askChrono(text: string, scope: Scope): Moment {
  const zone = Zone.of(scope);
  const reference = { instant: new Date(scope.now), timezone: zone.offsetAt(scope.now) / MINUTE };
  const [found] = casual.parse(text, reference, { forwardDate: true });
  if (!found || found.end || (found.text !== text && `on ${found.text}` !== text && `at ${found.text}` !== text)) {
    return undefined;
  }
  const typedTime = splitTime(text)?.time;
  if (typedTime instanceof Refusal && typedTime !== NAMED_ZONE) return typedTime;

  const { start } = found;
  if (start.isCertain('timezoneOffset')) return start.date().getTime();
  // chrono-node knows only today's offset, and the clocks may change before the day that was named.
  const part = (name: Parameters<typeof start.get>[0]) => start.get(name) ?? 0;
  const day = dayStart(part('year'), part('month'), part('day'));
  if (day === undefined) return undefined;
  return momentOf(day + part('hour') * HOUR + part('minute') * MINUTE + part('second') * 1000, zone);
}

function readNatural(text: string, scope: Scope, words: number): Moment {
  const own = readMoment(text, scope, words);
  if (typeof own === 'number' || (own?.firm && own !== NAMED_ZONE)) return own;
  const asked = scope.once(askChrono, () => ({ count: 0 }));
  if (words > MOST_WORDS || NUMBERED_DAY.test(text) || ++asked.count > MOST_QUESTIONS) return own;
  return askChrono(text, scope) ?? own;
}

/**
 * The `date` type, plus the English that chrono-node reads, such as `next Friday at noon`.
 *
 * @example
 * new ArgParser().arg('when', naturalDate()).arg('what', 'text');
 */
export function naturalDate(options: { min?: Date; max?: Date } = {}): ValueType<Date> {
  return dateType(readNatural, options, (text) => text.split(' ').length < MOST_WORDS || dateGoesOn(text));
}
