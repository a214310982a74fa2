import type { Wording } from '../../diagnostics/messages.js';
import type { Code } from '../../diagnostics/report.js';
import { typeable } from '../../lexer/quotes.js';
import type { Facts } from './converted.js';

declare const failure: unique symbol;

/** What `fail` returns. */
export interface Failure {
  readonly [failure]: true;
}

/** One of several things that the person may have meant: what to type, and what to call it if the text itself says too little, as an ID does. */
export interface Choice {
  text: string;
  label?: string | undefined;
}

/** Someone or something that a name may stand for. Its `text` is a mention or an ID. */
export interface Identity extends Choice {
  id: string;
  label: string;
}

/**
 * How sure a type is that some words are its own, though it refuses them. Each level also has the effects of the ones
 * before it.
 */
const SURENESS = {
  /** They look like its values, as `1wek` does. An optional argument is reported, and not skipped. */
  alike: 1,
  /** They belong together, as in `31 June`. A part of them is not tried, since that would be another value. */
  whole: 2,
  /** It knows what they say, as with a number out of range. No other spelling is tried. */
  understood: 3,
  /** They may even be right, as with two people called Sam. No other type or overload takes them in its place. */
  undecided: 4,
} as const;

export type Sureness = keyof typeof SURENESS;

type Suggested = string | readonly string[] | undefined;

/** Why a type refuses. Wording is a function, so that none is made for a refusal that the search backs out of. */
export interface Reason {
  /** Without one, the words are simply of the wrong type. */
  code?: Code | undefined;
  /** With a suggestion, it is at least `alike`. */
  sure?: Sureness | undefined;
  label?: (messages: Wording, word: string) => string;
  notes?: (messages: Wording) => string[];
  /** What was meant, as it should be typed. Give all that are equally near: the person then chooses. */
  suggest?: (() => Suggested) | undefined;
  /** Like `suggest`, where the words may as well be text or another argument's: `spam` is one slip from Sam. */
  suggestWeakly?: (() => Suggested) | undefined;
  /** Once the words are reported, the nearest of the type's completions is tried as their correction. */
  triesCompletions?: boolean;
  /** What the words may mean, the likeliest first. The person chooses: none of them becomes the correction. */
  choices?: (() => readonly Choice[]) | undefined;
  /** Its suggestions and choices are to be typed as they are, and never put in quotes. */
  verbatim?: boolean;
  /** Words that are left over right after it are a part of the same mistake. */
  coversNextWords?: boolean;
  /** Quotes around the words only join them, as in `"Sam Lee"`, and do not make text of them. */
  holdsInQuotes?: boolean;
  /** What the type would know about the value, once the person has settled it. */
  facts?: Facts | undefined;
  /** How many values the words stand for, if they are a list. */
  values?: number;
  /** Whom an ambiguous name fits. */
  namesakes?: readonly Identity[];
  /** Whom an unknown name nearly fits. */
  nearNames?: () => readonly Identity[];
}

/** Why a type does not take some words. */
export class Refusal implements Failure {
  declare readonly [failure]: true;
  private suggested: readonly string[] | undefined = undefined;

  constructor(readonly reason: Reason) {}

  get suggestions(): readonly string[] {
    this.suggested ??= [this.reason.suggest?.() ?? []].flat();
    return this.suggested;
  }

  get weakSuggestions(): readonly string[] {
    return [this.reason.suggestWeakly?.() ?? []].flat();
  }

  /** The suggestions, or with none the weak ones: for words that are known to be a try at this type. */
  get bestSuggestions(): readonly string[] {
    return this.suggestions.length > 0 ? this.suggestions : this.weakSuggestions;
  }

  /** One of its suggestions as it must be typed for a type of at most so many words. */
  typed(text: string, maxWords: number): string {
    return this.reason.verbatim ? text : typeable(text, maxWords);
  }

  /** Whether the type is at least this sure that the words are its own. */
  is(least: Sureness): boolean {
    const { sure } = this.reason;
    return sure ? SURENESS[sure] >= SURENESS[least] : least === 'alike' && this.suggestions.length > 0;
  }

  /** The same refusal, from a type that is at least this sure. */
  raisedTo(sure: Sureness): Refusal {
    return this.is(sure) ? this : new Refusal({ ...this.reason, sure });
  }
}

export const outOfRange = (label: NonNullable<Reason['label']>, more?: Reason) =>
  new Refusal({ code: 'out_of_range', sure: 'understood', label, ...more });

/** The words have several meanings. Each of `meanings` can be typed to say one of them. */
export const ambiguous = (meanings: readonly string[], more?: Reason) =>
  new Refusal({
    code: 'ambiguous_value',
    sure: 'undecided',
    label: (m, word) => m.couldMean(word, meanings),
    notes: (m) => [m.beMoreSpecific],
    choices: () => meanings.map((text) => ({ text })),
    ...more,
  });

/** `lengths` is for people whose names differ in length, between whom quotes can choose. */
export const ambiguousName = (namesakes: readonly Identity[], lengths = false) =>
  ambiguous(
    namesakes.map(({ label }) => label),
    { namesakes, choices: () => namesakes, notes: (m) => [lengths ? m.quoteName : m.pickOne] },
  );

/** The words are of the wrong type; the examples show what is wanted. */
export const unlike = (examples: readonly string[], more?: Reason) =>
  new Refusal({ notes: (m) => [m.tryLike(examples)], ...more });

/**
 * Refuses a word from a custom type's `parse`. The message is shown under the word.
 *
 * @example
 * fail('That is not a planet', { suggestion: 'Mars' });
 */
export function fail(message: string, options: { suggestion?: string | undefined } = {}): Failure {
  return new Refusal({ label: () => message, suggest: () => options.suggestion });
}
