import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { outOfRange, type Reason, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { dateDoubt } from './dates/date-doubts.js';
import type { Setting } from './dates/moment.js';
import { TEXTED_DAY } from './dates/neighbours.js';
import { type Phrase, readPhrase } from './dates/phrase.js';
import { momentOrReadings } from './dates/readings.js';
import { checkMaxWords, DURATION_WORDS, limitBy } from './duration.js';
import { Vague } from './lengths/length.js';
import { type Phrases, slipIn } from './lengths/slips.js';
import { goesOnAfterLead, strayLead } from './lengths/strays.js';
import { ENGLISH_UNITS } from './units.js';
import { languageOf } from './words/language.js';
import { LONGEST_PHRASE, Phrasebook } from './words/phrasebook.js';
import { tidy } from './words/terms.js';
import { Zone } from './zones/zone.js';

export interface DateOptions {
  /** The earliest moment. `'now'` is the time of each parse. */
  min?: Date | 'now';
  /** The latest moment. With `'now'`, `5pm`, `Friday` and `2h` mean the ones in the past. */
  max?: Date | 'now';
  /** The most words that it may take. */
  maxWords?: number;
}

/** Another reader, for the phrases that `date` does not know or finds too vague. */
export interface Fallback {
  read(setting: Setting, words: number): number | Refusal | undefined;
  goesOn(text: string): boolean;
}

const EXAMPLES = ['in 2h', 'tomorrow at 5pm', '2030-06-04'];
const PAST_EXAMPLES = ['2h ago', 'yesterday at 5pm', '2020-06-04'];
/** A number, or the start of a date or a time in digits. `1st` and `24/7` are prose. */
const FIGURES = /^\d+(?:[.,]\d+)?$|^(?:at )?\d+(?::\d\d|[ap]m\b)\S*$|^\d+([-/.])\d+\1\d\S*$/i;

const book = new Phrasebook(readPhrase);

/** Why a tidy text is no date, if it is a try at one. */
function tryAtDate(text: string, phrases: Phrases<Phrase>, scope: Scope): Reason | undefined {
  const slip = slipIn(text, phrases, scope);
  // A bare number may be an hour or a day as well as a length, so no unit is offered.
  if (/^\d+$/.test(text)) return { sure: 'alike' };
  if (slip) return slip;
  const { until, weekday } = languageOf(scope).words.entryOf(text);
  if (until || FIGURES.test(text) || TEXTED_DAY.test(text.toLowerCase())) return { sure: 'alike' };
  return weekday && { guess: () => `on ${text}` };
}

/** A date type that may have a second way of reading. */
export function dateType(
  { min, max, maxWords = DURATION_WORDS + 2 }: DateOptions,
  fallback?: Fallback,
): ValueType<Date> {
  checkBounds('date', min === 'now' ? undefined : min, max === 'now' ? undefined : max);
  checkMaxWords('date', maxWords);
  const side = max === 'now' ? -1 : min === 'now' ? 1 : undefined;
  const examples = max === 'now' ? PAST_EXAMPLES : EXAMPLES;
  const phrases: Phrases<Phrase> = {
    book,
    partsOf: ({ shift }) => shift?.parts,
    evaluate: (phrase, text, scope) => momentOrReadings(phrase, { text, scope, side }),
    symbolOf: (unit) => ENGLISH_UNITS[unit][0] as string,
  };

  function read(typed: string, scope: Scope, at: number, words: number): number | Refusal {
    if (typed.length > LONGEST_PHRASE) return unlike(examples);
    const text = tidy(typed);
    const phrase = book.phrase(text, scope);
    const own = phrase && phrases.evaluate(phrase, text, scope);
    if (own !== undefined && !(own instanceof Vague)) return own;
    const other = fallback?.read({ text, scope, side }, words) ?? own;
    return other ?? unlike(examples, strayLead(text, at, phrases, scope) ?? tryAtDate(text, phrases, scope));
  }

  function inBounds(moment: number, scope: Scope): Date | Refusal {
    const [earliest, latest] = [min, max].map((bound) => (bound === 'now' ? scope.now : bound?.getTime()));
    const shown = (bound: number) => Zone.of(scope).show(bound);
    if (earliest !== undefined && moment < earliest) return outOfRange((m, word) => m.tooEarly(word, shown(earliest)));
    if (latest !== undefined && moment > latest) return outOfRange((m, word) => m.tooLate(word, shown(latest)));
    return new Date(moment);
  }

  const fixedBound = [min, max].find((bound) => bound instanceof Date);
  return new Converter<Date>({
    name: 'date',
    maxWords,
    phrase: true,
    wordLimit: limitBy(
      (text, scope) => fallback?.goesOn(text) || book.goesOn(text, scope) || goesOnAfterLead(text, phrases, scope),
      maxWords,
    ),
    doubt(around, scope) {
      const text = tidy(around.words.join(' ')).replace(/,$/, '');
      // All that is known of a fallback's phrase is that one without digits leaves the time open.
      const phrase = book.phrase(text, scope) ?? (fallback && !/\d/.test(text) ? { relative: [] } : undefined);
      const doubt = phrase && dateDoubt(phrase, text, around, languageOf(scope));
      const extra = Math.max(doubt?.before ?? 0, doubt?.after ?? 0);
      return around.words.length + extra > maxWords ? undefined : doubt;
    },
    hint: (m) => m.tryLike(examples),
    examples: fixedBound ? [fixedBound.toISOString()] : examples.slice(0, 2),
    show: (value) => value.toISOString(),
    convert(typed, scope, first, words) {
      // A search through a long text comes to the same words again and again.
      const moments = scope.once(read, () => new Map<string, number | Refusal>());
      const moment = moments.get(typed) ?? read(typed, scope, first.index, words);
      moments.set(typed, moment);
      return moment instanceof Refusal ? moment : inBounds(moment, scope);
    },
  });
}

/** A moment, from `in 2h`, `Friday at 5pm` or `2030-06-04 14:30`, in the context's time zone and language. */
export const date = (options: DateOptions = {}): ValueType<Date> => dateType(options);
