import { DefinitionError } from '../../diagnostics/errors.js';
import { withoutOpening } from '../../lexer/wrapping.js';
import type { Bounds } from '../builtin/number.js';
import { Converter, type Doubt, type Parts, type Surroundings, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, outOfRange, type Reason, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { measure, milliseconds, type OwnUnits, type Part, readHedgedLength, TOO_LARGE } from './lengths/length.js';
import { bareDoubt, endsItself, lengthDoubt, numberDoubt } from './lengths/length-doubts.js';
import { type Phrases, slipIn } from './lengths/slips.js';
import { goesOnAfterLead, strayLead } from './lengths/strays.js';
import { isStretch, startsStretch } from './lengths/stretches.js';
import { END_OF_TIME, ENGLISH_UNITS, HOUR, MINUTE, SECOND, SIZES, UNITS, type Unit } from './units.js';
import { languageOf } from './words/language.js';
import { LONGEST_PHRASE, Phrasebook } from './words/phrasebook.js';
import type { TermReader } from './words/reader.js';
import { tidy } from './words/terms.js';

export interface DurationOptions extends Bounds<number> {
  /** The unit of a bare number, which is otherwise refused. */
  defaultUnit?: 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';
  /** Units of your own, in milliseconds. Letter case counts, and they win over the built-in ones. */
  units?: Readonly<Record<string, number>>;
  /** The most words that it may take. */
  maxWords?: number;
}

/** Eight units of two words each, and a few `and`s. */
export const DURATION_WORDS = 20;

const STOPWATCH = /(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?/y;
const BARE_NUMBER = /\d+(?:[.,]\d+)*|\.\d+/y;
/** `24/7` and `1.5` are no dates. */
const DATE_IN_DIGITS = /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}(?:t\S+)?|\d\d?\.\d\d?\.|<t:\d+(?::\w)?>)$/i;
const UNTIL = /^(?:until|till?) ([\p{L}\d]+)/iu;
const NO_NUMBER: Reason = { code: 'ambiguous_value', sure: 'undecided', label: (m, word) => m.roughLength(word) };
const NOT_A_LENGTH: Reason = { sure: 'whole', label: (m, word) => m.dateForDuration(word) };

/** A row of parts, or the two numbers of `1:30`, which do not say what they count. */
type Phrase = { parts: Part[]; bare?: boolean } | { parts?: undefined; pair: [number, number] };

export function checkMaxWords(type: string, maxWords: number): void {
  if (Number.isInteger(maxWords) && maxWords > 0) return;
  throw new DefinitionError(`The maxWords of ${type} is ${maxWords}. Give a whole number above zero.`);
}

function ownUnits(units: Readonly<Record<string, number>>): OwnUnits {
  for (const [name, size] of Object.entries(units)) {
    if (!/^[\p{L}\p{M}]+$/u.test(name)) {
      throw new DefinitionError(`'${name}' cannot be a unit of duration. Give a name of letters only.`);
    }
    if (!Number.isFinite(size) || size <= 0) {
      throw new DefinitionError(`The unit '${name}' of duration is ${size}. Give its milliseconds, above zero.`);
    }
  }
  return Object.entries(units).sort(([a], [b]) => b.length - a.length);
}

/** The phrases of one `duration` type, whose options say what the units are. */
class Durations implements Phrases<Phrase> {
  readonly book = new Phrasebook((reader) => this.read(reader));
  readonly examples: readonly string[];

  constructor(
    private readonly own: OwnUnits,
    private readonly defaultUnit: Unit | undefined,
    { min = 0, max = Number.POSITIVE_INFINITY }: Bounds<number>,
  ) {
    const typical = [10 * MINUTE, 150 * MINUTE].filter((length) => length >= min && length <= max);
    this.examples = (typical.length > 0 ? typical : [min > 0 ? min : max]).map((length) => this.show(length));
  }

  partsOf = ({ parts }: Phrase) => parts;

  symbolOf(unit: Unit): string {
    const free = ENGLISH_UNITS[unit].filter((symbol) => !this.own.some(([name]) => name === symbol));
    return this.own.findLast(([, size]) => size === SIZES[unit])?.[0] ?? free[0] ?? unit.toUpperCase();
  }

  /** A length as one would type it: `1d12h`. Months and weeks are left out, since `28d` is easier to compare. */
  show(length: number): string {
    let left = length;
    let text = '';
    for (const unit of UNITS.slice(UNITS.indexOf('day'))) {
      if (left >= SIZES[unit]) text += Math.floor(left / SIZES[unit]) + this.symbolOf(unit);
      left %= SIZES[unit];
    }
    return text || `0${this.symbolOf('second')}`;
  }

  evaluate(phrase: Phrase, text: string, scope: Scope): number | Refusal {
    if (!phrase.parts) {
      const [large, small] = phrase.pair;
      return ambiguous([MINUTE, SECOND].map((size) => this.show((large * 60 + small) * size)));
    }
    const measures = measure(phrase.parts, tidy(text), scope);
    if (measures instanceof Refusal) return unlike(this.examples, measures.reason);
    const total = milliseconds(measures);
    if (total instanceof Refusal) return total;
    return total > END_OF_TIME / 2 && total > END_OF_TIME - scope.now ? TOO_LARGE : total;
  }

  refusal(typed: string, at: number, scope: Scope): Refusal {
    if (typed.length > LONGEST_PHRASE) return unlike(this.examples);
    const text = tidy(typed);
    if (isStretch(text)) return unlike(this.examples, NO_NUMBER);
    const isDate = DATE_IN_DIGITS.test(text) || endsAtDate(text, scope);
    return unlike(
      this.examples,
      isDate ? NOT_A_LENGTH : (strayLead(text, at, this, scope) ?? slipIn(text, this, scope)),
    );
  }

  doubt(around: Surroundings, maxWords: number, scope: Scope): Doubt | undefined {
    const text = tidy(around.words.join(' ')).replace(/,$/, '');
    const phrase = this.book.phrase(text, scope);
    if (!phrase?.parts) return undefined;
    const { length } = around.words;
    const [next] = endsItself(around) ? [] : around.after;
    const language = languageOf(scope);
    // `30m 2h spam`
    const more = next && /^\d/.test(next) && length < maxWords ? this.book.phrase(next, scope) : undefined;
    if (more?.parts && !more.bare) return { after: 1, note: (m) => m.largestUnitFirst(`${text} ${next}`) };
    const wider = phrase.bare ? bareDoubt(around, language) : numberDoubt(phrase.parts.at(-1) as Part, around);
    if (wider && length + (wider.after ?? 0) <= maxWords) return wider;
    return lengthDoubt(phrase.parts, text, around, language);
  }

  private read(reader: TermReader): Phrase | undefined {
    const led = reader.take('for');
    if (!led && reader.term('+') && !reader.joined) return undefined;
    const start = reader.next?.start ?? 0;
    const part = (amount: string, size: number): Part => {
      return { amount, units: [{ size }], half: false, compact: true, afterAnd: false, start, end: reader.offset };
    };
    const [, hours, minutes = '', seconds] = reader.match(STOPWATCH) ?? [];
    if (hours && !seconds) return { pair: [Number(hours), Number(minutes)] };
    if (hours && seconds) return { parts: [part(hours, HOUR), part(minutes, MINUTE), part(seconds, SECOND)] };
    const parts = readHedgedLength(reader, this.own);
    // An ending that says "ago" makes a date of it.
    if (parts) return parts.every(({ units }) => units.some(({ direction }) => !direction)) ? { parts } : undefined;
    if (led) reader.take('about');
    const bare = this.defaultUnit && reader.match(BARE_NUMBER)?.[0];
    return bare && this.defaultUnit ? { parts: [part(bare, SIZES[this.defaultUnit])], bare: true } : undefined;
  }
}

/** `until tomorrow` says how long, though not as a duration does. */
function endsAtDate(text: string, scope: Scope): boolean {
  const second = UNTIL.exec(text)?.[1];
  if (second === undefined) return false;
  const { day, weekday, month, which, hour, dayAndPart } = languageOf(scope).words.entryOf(second);
  return /^\d/.test(second) || [day, weekday, month, which, hour, dayAndPart].some(Boolean);
}

/** A length of time in milliseconds, from `2h30m`, `for 2 days` or `half an hour`. */
export function duration(options: DurationOptions = {}): ValueType<number> {
  const { min, max, defaultUnit, units = {}, maxWords = DURATION_WORDS } = options;
  checkBounds('duration', min, max);
  checkMaxWords('duration', maxWords);
  if (defaultUnit !== undefined && !UNITS.includes(defaultUnit)) {
    throw new DefinitionError(`'${defaultUnit}' is not a defaultUnit of duration. Use one of ${UNITS.join(', ')}.`);
  }
  const durations = new Durations(ownUnits(units), defaultUnit, options);
  const show = (length: number) => durations.show(length);
  return new Converter<number>({
    name: 'duration',
    maxWords,
    phrase: true,
    wordLimit: limitBy(
      (text, scope) =>
        durations.book.goesOn(text, scope) ||
        /^(?:until|till?)$/i.test(text) ||
        startsStretch(text) ||
        goesOnAfterLead(text, durations, scope),
      maxWords,
    ),
    doubt: (around, scope) => durations.doubt(around, maxWords, scope),
    hint: (m) => m.tryLike(durations.examples),
    examples: durations.examples,
    show,
    convert(text, scope, first) {
      const phrase = durations.book.phrase(text, scope);
      const length = phrase ? durations.evaluate(phrase, text, scope) : durations.refusal(text, first.index, scope);
      if (length instanceof Refusal) return length;
      if (min !== undefined && length < min) return outOfRange((m, word) => m.belowMin(word, show(min)));
      if (max !== undefined && length > max) return outOfRange((m, word) => m.aboveMax(word, show(max)));
      return length;
    },
  });
}

/** The words that a phrase may have, going by whether each start of it can go on. */
export const limitBy =
  (goesOn: (text: string, scope: Scope) => boolean, most: number): Parts<unknown>['wordLimit'] =>
  (scope, _, ahead) => {
    let count = 1;
    while (count < most && ahead(count + 1) !== ahead(count) && goesOn(withoutOpening(ahead(count)), scope)) count++;
    return count;
  };
