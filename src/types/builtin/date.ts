import { DefinitionError } from '../../diagnostics/errors.js';
import { dateDoubt, isOnlyOrdinal } from '../../time/doubts.js';
import type { Line } from '../../time/grammar/line.js';
import { isMomentMeant, isMoreThanNumber } from '../../time/in-text.js';
import { Phrases } from '../../time/phrases.js';
import { repetitionIn } from '../../time/repetition.js';
import { sayMoment } from '../../time/saying.js';
import { Vague, valuesAmong } from '../../time/values/length.js';
import {
  type Moments,
  momentsAmong,
  NEEDS_DAY,
  NEEDS_HOUR,
  type Setting,
  Unsettled,
} from '../../time/values/moment.js';
import { spell } from '../../time/values/spelling.js';
import { Zone } from '../../time/zones/zone.js';
import { EXAMPLES } from '../../vocabulary/languages/en.js';
import type { DayPart } from '../../vocabulary/languages/language.js';
import { DAY_PARTS } from '../../vocabulary/roles.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';

export interface DateOptions {
  /** The earliest moment. `'now'` is the time of each parse. */
  min?: Date | 'now';
  /** The latest moment. With `'now'`, `5pm`, `Friday` and `2h` mean the ones in the past. */
  max?: Date | 'now';
  /** The most words that it may take. */
  maxWords?: number;
  /** Reads a part of the day as an hour, and does not ask for one: morning 9, afternoon 15, evening 18, night 20, or your own. */
  dayParts?: boolean | Partial<Record<Exclude<DayPart, 'dawn' | 'midday'>, number>>;
  /** The hour of a day that is typed without one, from 0 to 23. With `'ask'`, the person chooses. The default is its start. */
  hour?: number | 'ask';
}

/** Another reader, for the phrases that `date` does not know or finds too vague. */
export interface Fallback {
  maxWords: number;
  read(setting: Setting, words: number): Moments | undefined;
}

const MOST_WORDS = 22;

function checkDayParts(given: DateOptions['dayParts']): Setting['dayParts'] {
  if (!given || given === true) return given ? {} : undefined;
  const isHourOfPart = ([name, hour]: [string, unknown]) =>
    Object.hasOwn(DAY_PARTS, name) && typeof hour === 'number' && hour >= 0 && hour < 24;
  if (typeof given === 'object' && Object.entries(given).every(isHourOfPart)) return given;
  throw new DefinitionError('The dayParts of date must be true, or hours from 0 to 23: { morning: 8, evening: 19 }.');
}

/** Reads the dates of one `date` type. */
class Dates {
  readonly phrases: Phrases;
  readonly side: Setting['side'];
  readonly examples: readonly string[];
  private readonly dayParts: Setting['dayParts'];

  constructor(
    private readonly options: DateOptions,
    private readonly fallback: Fallback | undefined,
  ) {
    const { min, max, maxWords = MOST_WORDS, dayParts, hour } = options;
    if (hour !== undefined && hour !== 'ask' && !(typeof hour === 'number' && hour >= 0 && hour < 24)) {
      throw new DefinitionError(`The hour of date cannot be ${String(hour)}. Give a number from 0 to 23, or 'ask'.`);
    }
    checkBounds('date', min === 'now' ? undefined : min, max === 'now' ? undefined : max);
    this.phrases = new Phrases('moment', maxWords);
    this.side = max === 'now' ? -1 : min === 'now' ? 1 : undefined;
    this.examples = this.side === -1 ? EXAMPLES.past : EXAMPLES.dates;
    this.dayParts = checkDayParts(dayParts);
  }

  convert(line: Line, text: string, words: number): Date | Refusal {
    const { scope } = line;
    const setting = { text, scope, side: this.side, dayParts: this.dayParts, hour: this.options.hour };
    const readings = line.slotsUpTo(text.length);
    const own = readings.length > 0 ? momentsAmong(readings, setting) : undefined;
    const isNextWeekday = Array.isArray(own) && own.length > 1 && readings.every(({ which, clock }) => which && !clock);
    const lacksPart = own instanceof Unsettled && (own.reason === NEEDS_HOUR || own.reason === NEEDS_DAY);
    const isVague = own instanceof Vague || lacksPart || isNextWeekday;
    const moments = (!own || isVague ? this.fallback?.read(setting, words) : undefined) ?? own;
    if (!moments) return this.refusal(line.of(text));
    const spelt = (all: readonly number[]) => all.map((moment) => spell(moment, readings, line, setting));
    const choices = (all: readonly number[]) => () => spelt(all).map((each) => ({ text: each }));
    if (moments instanceof Unsettled) return new Refusal({ ...moments.reason, choices: choices(moments.moments) });
    if (moments instanceof Refusal) return moments;
    // Of `today at 5`, only the one that is within the bounds can be meant.
    const allowed = valuesAmong(moments.map((moment) => this.outOfBounds(moment, scope) ?? moment));
    if (allowed instanceof Refusal) return allowed;
    if (allowed.length === 1) return new Date(allowed[0] as number);
    return ambiguous([], { label: (m, word) => m.couldMean(word, spelt(allowed)), choices: choices(allowed) });
  }

  private refusal(line: Line): Refusal {
    const { text } = line.tags;
    const slip = this.phrases.slipIn(line);
    if (slip) return unlike(this.examples, slip);
    // A bare number may be an hour or a day as well as a length, so no unit is offered.
    const isTry = this.phrases.speaksOfTime(line) || /^\d+(?:[.,]\d+)?$|^\d+:\d|^\d+([-/.])\d+\1\d/.test(text);
    // A weak weekday needs a link: `on sat`.
    const isWeekday = () => line.readings('slot', text.length).some(({ value }) => value.slots.weekday);
    const suggestWeakly = () => (!line.tags.locale.isForeign && isWeekday() ? `${EXAMPLES.beforeWeekday} ${text}` : []);
    return unlike(this.examples, isTry ? { sure: 'alike', coversNextWords: true } : { suggestWeakly });
  }

  private outOfBounds(moment: number, scope: Scope): Refusal | undefined {
    const { min, max } = this.options;
    const earliest = min === 'now' ? scope.now : min?.getTime();
    const latest = max === 'now' ? scope.now : max?.getTime();
    const shown = (bound: number) => Zone.of(scope).show(bound);
    if (earliest !== undefined && moment < earliest)
      return outOfRange((m, word) => (min === 'now' ? m.hasPassed(word) : m.tooEarly(word, shown(earliest))));
    if (latest !== undefined && moment > latest)
      return outOfRange((m, word) => (max === 'now' ? m.stillToCome(word) : m.tooLate(word, shown(latest))));
    return undefined;
  }
}

/** A date type that may have a second way of reading. */
export function dateType(options: DateOptions, fallback?: Fallback): ValueType<Date> {
  const dates = new Dates(options, fallback);
  const { phrases, examples, side } = dates;
  const fixedBound = [options.min, options.max].find((bound) => bound instanceof Date);
  return new Converter<Date>({
    name: 'date',
    maxWords: phrases.maxWords,
    indivisible: true,
    movable: true,
    numeric: true,
    seamsIn: (text, scope) => phrases.seamsIn(text, scope),
    objectionIn: repetitionIn,
    // `Phrases` keeps what it has refused. A fallback is too slow to be asked twice for what it takes.
    trivial: !fallback,
    wordLimit: (scope, _, ahead) => phrases.wordLimit(scope, ahead, fallback?.maxWords),
    read: (typed, scope, _, words) => phrases.read(typed, scope, (line, text) => dates.convert(line, text, words)),
    facts: {
      doubt: (around, scope) => dateDoubt(phrases.beside(around, scope), side ?? 1),
      isEveryday: (typed, scope) => isOnlyOrdinal(phrases.lineOf(typed, scope)),
      isUnmistakable: isMoreThanNumber,
      isMeant: (around, scope) => isMomentMeant(phrases.beside(around, scope)),
      say: (value, scope) => (value instanceof Date ? sayMoment(value.getTime(), scope) : undefined),
    },
    hint: (m) => m.tryLike(examples),
    examples: fixedBound ? [fixedBound.toISOString()] : examples.slice(0, 2),
    spell: (value) => value.toISOString(),
  });
}

/** A moment, from `in 2h`, `Friday at 5pm` or `2030-06-04 14:30`, in the context's time zone and language. */
export const date = (options: DateOptions = {}): ValueType<Date> => dateType(options);
