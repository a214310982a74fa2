import type { Wording } from '../../diagnostics/messages.js';
import type { Code } from '../../diagnostics/report.js';

declare const failure: unique symbol;

/** What `fail` returns. */
export interface Failure {
  readonly [failure]: true;
}

/** Someone or something that a name may stand for. */
export interface Candidate {
  id: string;
  label: string;
}

type Suggested = string | readonly string[] | undefined;

/** Wording is a function, so that none is made for a refusal that the matcher backs out of. */
export interface Reason {
  /** Without one, the words are simply of the wrong type. */
  code?: Code;
  /**
   * How sure the type is that the words were meant for it. A suggestion implies `near`.
   * - `near`: an optional argument is not skipped.
   * - `firm`: a part of the same words is not tried either, since that would change the value.
   */
  claim?: 'near' | 'firm' | undefined;
  label?: (messages: Wording, word: string) => string;
  notes?: (messages: Wording) => string[];
  /** What was meant, as it should be typed. Give all that are equally near: the search offers none of a tie. */
  suggest?: (() => Suggested) | undefined;
  /** A fix that is worth showing, though the words may as well be another argument's. */
  guess?: (() => Suggested) | undefined;
  /** The suggestion is to be typed as it is, and never put in quotes. */
  verbatim?: boolean;
  /** Words that are left over right after it are a part of the same mistake. */
  sprawls?: boolean;
  /** How many values the words stand for, if they are a list. */
  values?: number;
  /** Whom an ambiguous name fits. */
  candidates?: readonly Candidate[];
  /** Whom an unknown name nearly fits. */
  nearly?: () => readonly Candidate[];
}

export const isUndecided = (code: string | undefined): boolean =>
  code === 'ambiguous_value' || code === 'lookup_failed';

/** Why a type does not take some words. */
export class Refusal implements Failure {
  declare readonly [failure]: true;
  private suggested: readonly string[] | undefined = undefined;

  constructor(readonly reason: Reason) {}

  get suggestions(): readonly string[] {
    this.suggested ??= [this.reason.suggest?.() ?? []].flat();
    return this.suggested;
  }

  get suggestion(): string | undefined {
    return this.suggestions[0];
  }

  get guesses(): readonly string[] {
    return [this.reason.guess?.() ?? []].flat();
  }

  get firm(): boolean {
    return this.reason.claim === 'firm';
  }

  /** Whether the words may well be of this type, so that trying another would be a guess. */
  get undecided(): boolean {
    return isUndecided(this.reason.code);
  }

  /** Whether the type knew what the words say, so that no other spelling of them would help. */
  get understood(): boolean {
    const { code } = this.reason;
    return this.firm && code !== undefined && code !== 'unclosed_quote';
  }

  /** Whether the words are clearly this type's own, though invalid. */
  get own(): boolean {
    return this.reason.claim !== undefined || this.suggestion !== undefined;
  }
}

export const outOfRange = (label: NonNullable<Reason['label']>, more?: Reason) =>
  new Refusal({ code: 'out_of_range', claim: 'firm', label, ...more });

export const ambiguous = (readings: readonly string[], more?: Reason) =>
  new Refusal({
    code: 'ambiguous_value',
    claim: 'firm',
    label: (m, word) => m.couldMean(word, readings),
    notes: (m) => [m.beMoreSpecific],
    ...more,
  });

/** `lengths` is for people whose names differ in length, between whom quotes can choose. */
export const ambiguousName = (candidates: readonly Candidate[], lengths = false) =>
  ambiguous(
    candidates.map(({ label }) => label),
    { candidates, notes: (m) => [lengths ? m.quoteName : m.pickOne] },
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
