import { DefinitionError } from '../../diagnostics/errors.js';
import { durationDoubt } from '../../time/doubts.js';
import type { Line } from '../../time/grammar/line.js';
import { hasDay, isOnlyDate } from '../../time/grammar/moments.js';
import { has } from '../../time/grammar/tags.js';
import { isLengthMeant, isMoreThanNumber } from '../../time/in-text.js';
import { Phrases } from '../../time/phrases.js';
import { sayLength } from '../../time/saying.js';
import { startOfDay } from '../../time/values/calendar.js';
import { faultOf, milliseconds, TOO_LARGE, valuesAmong } from '../../time/values/length.js';
import { momentsAmong, Unsettled } from '../../time/values/moment.js';
import { Zone } from '../../time/zones/zone.js';
import type { Measure } from '../../vocabulary/roles.js';
import { DAY, END_OF_TIME, MINUTE, SIZES, SYMBOLS, UNITS, type Unit } from '../../vocabulary/units.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, type Reason, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { Bounds } from './number.js';

export interface DurationOptions extends Bounds<number> {
  /** The unit of a bare number, which is otherwise refused. */
  defaultUnit?: 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';
  /** Units of your own, in milliseconds. Letter case counts, and they win over the built-in ones. */
  units?: Readonly<Record<string, number>>;
  /** The most words that it may take. */
  maxWords?: number;
}

/** Eight units of two words each, and a few links. */
const MOST_WORDS = 20;
const DATE_IN_DIGITS = /^\d+([-/.])\d+\1/;
const UNITS_OFFERED: readonly Unit[] = ['minute', 'hour', 'day'];

function checkUnits(units: Readonly<Record<string, number>>): Map<string, number> {
  for (const [name, size] of Object.entries(units)) {
    if (!/^[\p{L}\p{M}]+$/u.test(name)) {
      throw new DefinitionError(`'${name}' cannot be a unit of duration. Give a name of letters only.`);
    }
    if (!Number.isFinite(size) || size <= 0) {
      throw new DefinitionError(`The unit '${name}' of duration is ${size}. Give its milliseconds, above zero.`);
    }
  }
  return new Map(Object.entries(units));
}

/** Reads the lengths of one `duration` type, whose options say what the units are. */
class Durations {
  readonly phrases: Phrases;
  readonly examples: readonly string[];
  private readonly own: ReadonlyMap<string, number>;

  constructor(private readonly options: DurationOptions) {
    const { min = 0, max = Number.POSITIVE_INFINITY, units = {}, maxWords = MOST_WORDS } = options;
    this.own = checkUnits(units);
    this.phrases = new Phrases('span', maxWords, this.own.size > 0 ? this.own : undefined);
    const typical = [10 * MINUTE, 150 * MINUTE].filter((length) => length >= min && length <= max);
    this.examples = (typical.length > 0 ? typical : [min > 0 ? min : max]).map((length) => this.show(length));
  }

  /** A length as one would type it: `1d12h`. Months and weeks are left out, since `28d` is easier to compare. */
  show(length: number): string {
    let left = length;
    let text = '';
    for (const unit of UNITS.slice(UNITS.indexOf('day'))) {
      if (left >= SIZES[unit]) text += Math.floor(left / SIZES[unit]) + this.symbolOf(SIZES[unit]);
      left %= SIZES[unit];
    }
    return text || `0${this.symbolOf(SIZES.second)}`;
  }

  convert(line: Line, text: string): number | Refusal {
    const { scope } = line;
    const spans = line.readings('span', text.length).map(({ value }) => value.parts);
    // An ending that says "ago" makes a date of it.
    const typed = spans.filter((parts) => !parts.some(({ direction }) => direction));
    const readings = typed.length > 0 ? typed : this.inDefaultUnit(line, text);
    if (readings.length === 0) return this.refusal(line.of(text));
    const results = readings.map((parts, at) => faultOf(typed[at] ?? [], text) ?? milliseconds(parts));
    const lengths = valuesAmong(results);
    if (lengths instanceof Refusal) return unlike(this.examples, lengths.reason);
    if (lengths.length > 1)
      return ambiguous(lengths.map((length) => this.spell(readings[results.indexOf(length)] ?? [])));
    return this.outOfBounds(lengths[0] as number, scope) ?? (lengths[0] as number);
  }

  /** The counts of a text that is a bare number: `10`, `for 10`. */
  private bareCounts(line: Line, text: string): number[] {
    const from = has(line.tags.at(0), 'lasting') ? 1 : 0;
    const isFigure = has(line.tags.at(from), 'figure') && /^[\d.,]+$/.test(text.slice(line.tags.at(from)?.start));
    return isFigure ? line.readings('count', text.length, from).map(({ value }) => value) : [];
  }

  private inDefaultUnit(line: Line, text: string): Measure[][] {
    const { defaultUnit } = this.options;
    return defaultUnit ? this.bareCounts(line, text).map((count) => [{ count, size: SIZES[defaultUnit] }]) : [];
  }

  private symbolOf(size: number): string {
    const unit = UNITS.find((each) => SIZES[each] === size) as Unit;
    const own = [...this.own].findLast(([, each]) => each === size)?.[0];
    return own ?? (this.own.has(SYMBOLS[unit]) ? unit : SYMBOLS[unit]);
  }

  private spell(parts: readonly Measure[]): string {
    return parts.map(({ count, size }) => count + this.symbolOf(size)).join('');
  }

  private refusal(line: Line): Refusal {
    const { text } = line.tags;
    const [count] = this.bareCounts(line, text);
    if (count !== undefined) {
      const choices = () => UNITS_OFFERED.map((unit) => ({ text: this.spell([{ count, size: SIZES[unit] }]) }));
      return unlike(this.examples, {
        sure: 'alike',
        coversNextWords: true,
        label: (m, word) => m.needsUnit(word),
        choices,
      });
    }
    return unlike(this.examples, this.phrases.slipIn(line) ?? this.noLength(line));
  }

  /** `until Friday` and `tomorrow` say how long, though not as a duration does. `today he raided` is prose. */
  private noLength(line: Line): Reason | undefined {
    const { scope, tags } = line;
    const first = tags.at(0);
    const readings = line.slotsUpTo(tags.text.length);
    const isUntil = has(first, 'until') && !has(first, 'at');
    const isLed = isUntil || has(first, 'lasting');
    // `for the day` and `for tonight` are lengths, though not of any one size.
    const code = has(first, 'lasting') && !/\d/.test(tags.text) ? 'ambiguous_value' : undefined;
    const isCounted = isLed || has(first, 'figure', 'number', 'rough', 'ahead', 'dash', 'word');
    const noLength: Reason = { code, sure: 'whole', label: (m, word) => m.noLength(word) };
    if (readings.length === 0) return isCounted && this.phrases.speaksOfTime(line) ? noLength : undefined;

    const zone = Zone.of(scope);
    const result = momentsAmong(readings, { text: tags.text, scope, side: undefined });
    const moments = result instanceof Unsettled ? result.moments : result instanceof Refusal ? [] : result;
    const tomorrow = zone.reaches(startOfDay(zone.wallAt(scope.now)) + DAY);
    const namesLaterDay = readings.some(hasDay) && moments.some((moment) => moment >= tomorrow);
    const isTimestamp = readings.some(({ instant }) => typeof instant === 'number');
    // `9/11 jokes` and `2nd offence` begin with no date.
    const isProse = /^\d+\/\d+$/.test(tags.text) || readings.some(isOnlyDate);
    if (!isUntil && !DATE_IN_DIGITS.test(tags.text) && (isProse || !(isLed || namesLaterDay || isTimestamp)))
      return undefined;
    const until = (moment: number) => ({ text: this.show(Math.ceil((moment - scope.now) / MINUTE) * MINUTE) });
    const choices = () => moments.filter((each) => each > scope.now).map(until);
    return { ...noLength, label: (m, word) => m.dateForDuration(word), choices };
  }

  private outOfBounds(length: number, scope: Scope): Refusal | undefined {
    const { min, max } = this.options;
    if (length > END_OF_TIME / 2 && length > END_OF_TIME - scope.now) return TOO_LARGE;
    if (min !== undefined && length < min) return outOfRange((m, word) => m.belowMin(word, this.show(min)));
    return max !== undefined && length > max ? outOfRange((m, word) => m.aboveMax(word, this.show(max))) : undefined;
  }
}

/** A length of time in milliseconds, from `2h30m`, `for 2 days` or `half an hour`. */
export function duration(options: DurationOptions = {}): ValueType<number> {
  const { min, max, defaultUnit } = options;
  checkBounds('duration', min, max);
  if (defaultUnit !== undefined && !UNITS.includes(defaultUnit)) {
    throw new DefinitionError(`'${defaultUnit}' is not a defaultUnit of duration. Use one of ${UNITS.join(', ')}.`);
  }
  const durations = new Durations(options);
  const { phrases, examples } = durations;
  return new Converter<number>({
    name: 'duration',
    maxWords: phrases.maxWords,
    indivisible: true,
    movable: true,
    numeric: true,
    seamsIn: (text, scope) => phrases.seamsIn(text, scope),
    trivial: true,
    wordLimit: (scope, _, ahead) =>
      Math.max(phrases.wordLimit(scope, ahead), defaultUnit && /\s\d/.test(ahead(2)) ? 2 : 1),
    read: (typed, scope) => phrases.read(typed, scope, (line, text) => durations.convert(line, text)),
    facts: {
      doubt: (around, scope) => durationDoubt(phrases.beside(around, scope)),
      isUnmistakable: isMoreThanNumber,
      isMeant: (around, scope) => isLengthMeant(phrases.beside(around, scope)),
      say: sayLength,
    },
    hint: (m) => m.tryLike(examples),
    examples,
    spell: (length) => durations.show(length),
  });
}
