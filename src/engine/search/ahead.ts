// What can be seen from a step, for the moves, the rules and the repairs. All of these may throw `Pending`.
import type { Token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isNamedAgain } from '../flags/flag-moves.js';
import { isFree, type Parameter } from '../grammar/parameter.js';
import { fromOutside } from '../input/outside.js';
import type { Words } from '../input/words.js';
import type { Refused, Step } from './step.js';

/** The word that a value would start with at a step. There is none at the end, or before what looks like a flag. */
export function wordAt(step: Step, words: Words): Token | undefined {
  if (step.assigned) return step.assigned;
  return step.to < words.list.length && !words.nameAt(step.to, step.ended) ? words.at(step.to) : undefined;
}

/** Whether a step's parameter has all the values that it needs. */
export function isSatisfied(step: Step, words: Words): boolean {
  const { parameter, count } = step;
  if (step.outer) {
    const justNamed = step.lastPiece?.move === 'name';
    if (justNamed) return !step.assigned && parameter.min === 0;
    return count >= parameter.min || (count > 0 && !wordAt(step, words) && isNamedAgain(words, step.to, parameter));
  }
  if (step.textSoFar) return false;
  if (count > 0) return count >= parameter.min;
  const { scope } = words;
  const hasFile = parameter.type.takesFiles && Boolean(scope.context.attachments?.length);
  return parameter.optional || hasFile || fromOutside(parameter, scope) !== undefined;
}

/** Whether the next word could be the first of some free text, if this step's parameter is left. */
export const mayBeginText = (step: Step, words: Words): boolean =>
  step.following.first.some(isFree) && isSatisfied(step, words);

export const readsPronouns = (step: Step, words: Words): boolean =>
  step.parameter.type.sources.length > 0 && (words.rules.mayReadPronoun(step, words) ?? true);

/** Where a value from a word on ends, if it is right or has only a typo. Otherwise zero. */
export function endOfValue(type: Converter, first: Token, ended: boolean, words: Words): number {
  const end = words.longestRun(type, first, ended, 'alike') ?? 0;
  const result = end > 0 && words.convert(type, first, end);
  return result instanceof Refusal && result.suggestions.length === 0 ? 0 : end;
}

/** Whether one of some parameters has a right value from a word on, up to `end` at least. A catch-all does not count. */
export const fitsAny = (parameters: readonly Parameter[], word: Token, step: Step, words: Words, end = 1): boolean =>
  parameters.some(({ type }) => !type.catchAll && (words.longestRun(type, word, step.ended) ?? 0) >= end);

/** The same, or words that look like such a value but are invalid. */
export const resemblesAny = (parameters: readonly Parameter[], word: Token, step: Step, words: Words): boolean =>
  parameters.some(({ type }) => !type.catchAll && words.longestRun(type, word, step.ended, 'alike'));

/** The longest run that a step's type refused, though the words were meant for it, as `1wek` is for a duration. */
export const claimOf = (step: Step, words: Words): Refused | undefined =>
  step.converted ? undefined : step.refused?.find((run) => words.rules.isClaim(step, words, run));
