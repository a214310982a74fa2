import { type Reason, Refusal } from '../../contract/refusal.js';
import type { Scope } from '../../contract/scope.js';
import { HOUR, SIZES, UNITS, type Unit } from '../units.js';
import { foreignUnit, isAlsoProse } from '../words/foreign-units.js';
import { languageOf } from '../words/language.js';
import type { Phrasebook } from '../words/phrasebook.js';
import { isCount, noteCount } from './counts.js';
import { type Part, sizeOf } from './length.js';
import { gluedText } from './strays.js';

/** What `duration` and `date` each tell about their phrases, so that both can explain a text that is none. */
export interface Phrases<T> {
  book: Phrasebook<T>;
  partsOf(phrase: T): readonly Part[] | undefined;
  evaluate(phrase: T, text: string, scope: Scope): number | Refusal;
  symbolOf(unit: Unit): string;
}

const NUMBER_THEN_WORD = /^(.*\d) ?([\p{L}\p{M}]+)[.!,]?$/u;
const NUMBER_IN_OTHER_SCRIPT = /^\d[\d.,]*(?!\p{Script=Latin})\p{L}\S*$/u;
/** Brackets, a question mark or an emoji around what may be a value. A mark that stands apart is the text's. */
const WRAPPED = /^[([]?([\p{L}\d].*\p{L})[^\p{L}\p{N}, ]*$/u;

const UNKNOWN_UNIT: Reason = { sure: 'whole', label: (m, word) => m.unknownUnit(word) };

/** The parts of a text that ends in a number, were that number given the smallest unit. */
function partsWithUnit<T>(text: string, phrases: Phrases<T>, scope: Scope): readonly Part[] | undefined {
  const phrase = phrases.book.phrase(text + phrases.symbolOf('millisecond'), scope);
  return phrase === undefined ? undefined : phrases.partsOf(phrase);
}

/** `10`, or `1h30`. */
function missingUnit<T>(text: string, phrases: Phrases<T>, scope: Scope): Reason | undefined {
  const parts = /\d$/.test(text) ? partsWithUnit(text, phrases, scope) : undefined;
  const [before, last] = [parts?.at(-2), parts?.at(-1)];
  if (typeof last?.amount !== 'string') return undefined;
  const next = UNITS.find((unit) => SIZES[unit] < (before ? sizeOf(before) : HOUR));
  const mended = () => (next && !isCount(text, scope) ? text + phrases.symbolOf(next) : undefined);
  const label: Reason['label'] = (m, word) => m.needsUnit(word);
  // `for 3` may go on with `warnings`.
  if (!before && last.start > 0) return { label, guess: mended };
  return { label, sure: 'alike', suggest: mended };
}

/** One spelling for each value that the text may have been meant to have. */
function mendings<T>(text: string, phrases: Phrases<T>, scope: Scope): string[] {
  const byValue = new Map<unknown, string>();
  for (const mended of phrases.book.mended(text, scope)) {
    const value = phrases.evaluate(phrases.book.phrase(mended, scope) as T, mended, scope);
    const key = value instanceof Refusal ? value.reason.code : value;
    if (key !== undefined && !byValue.has(key)) byValue.set(key, mended);
  }
  return [...byValue.values()];
}

/** A typo, or a unit in a language that the locale does not add. `jours` is not a slip from `hours`. */
function wrongWord<T>(text: string, phrases: Phrases<T>, scope: Scope): Reason | undefined {
  const [, head, word = ''] = NUMBER_THEN_WORD.exec(text) ?? [];
  const parts = head === undefined ? undefined : partsWithUnit(head, phrases, scope);
  // `1d 3 time offender` has a value without it.
  const standsWithout = () => (parts?.length ?? 0) > 1 || phrases.book.phrase(head ?? '', scope) !== undefined;
  const wantsUnit = parts !== undefined && !(isAlsoProse(word) && standsWithout());
  const size = wantsUnit && !languageOf(scope).words.entryOf(word).unit ? foreignUnit(word) : undefined;
  const keepsUnit = (mended: string) => {
    const last = phrases.partsOf(phrases.book.phrase(mended, scope) as T)?.at(-1);
    return size === undefined || (last !== undefined && sizeOf(last) === size);
  };
  const meant = mendings(text, phrases, scope).filter(keepsUnit);
  if (meant.length > 0) return { sure: 'whole', suggest: () => meant };
  return size !== undefined || NUMBER_IN_OTHER_SCRIPT.test(text) ? UNKNOWN_UNIT : undefined;
}

function wrapped<T>(text: string, { book }: Phrases<T>, scope: Scope): Reason | undefined {
  const inner = WRAPPED.exec(text)?.[1];
  const reads = inner !== undefined && inner !== text && book.phrase(inner, scope) !== undefined;
  return reads ? { sure: 'whole', suggest: () => inner } : undefined;
}

/** Why a tidy text is no phrase, if it is a try at one. */
export function slipIn<T>(text: string, phrases: Phrases<T>, scope: Scope): Reason | undefined {
  if (!/\d/.test(text)) return wrongWord(text, phrases, scope);
  noteCount(text, scope);
  return (
    wrongWord(text, phrases, scope) ??
    missingUnit(text, phrases, scope) ??
    wrapped(text, phrases, scope) ??
    gluedText(text, phrases, scope)
  );
}
