// When the search may leave a parameter and go on to the next. All of these may throw `Pending`.
import type { Token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isNamedAgain } from '../flags/flag-moves.js';
import { isFree, type Parameter } from '../grammar/parameter.js';
import { fromOutside, pronounIn } from '../input/outside.js';
import type { Words } from '../input/words.js';
import type { Refused, Step } from './step.js';

/** The word that a value would start with at a step. There is none at the end, or before what looks like a flag. */
export function wordAt(step: Step, words: Words): Token | undefined {
  if (step.assigned) return step.assigned;
  return step.to < words.list.length && !words.nameAt(step.to, step.ended) ? words.at(step.to) : undefined;
}

/** A mention, or what is typed for one: `@bob`, `#general`, an ID. */
export const isReference = ({ kind, text }: Token): boolean => kind === 'mention' || /^(?:[@#<]|\d{5,}$)/.test(text);

/** Whether a step's parameter has all the values that it needs. */
export function isSatisfied(step: Step, words: Words): boolean {
  const { parameter, count } = step;
  if (step.outer) {
    const justNamed = step.lastPiece?.move === 'name';
    if (justNamed) return !step.assigned && parameter.min === 0;
    return count >= parameter.min || (count > 0 && !wordAt(step, words) && isNamedAgain(words, step.to, parameter));
  }
  if (step.draft) return false;
  if (count > 0) return count >= parameter.min;
  const { scope } = words.conversions;
  const hasFile = parameter.type.takesFiles && Boolean(scope.context.attachments?.length);
  return parameter.optional || hasFile || fromOutside(parameter, scope) !== undefined;
}

/** Whether the next word could be the first of some free text, if this step's parameter is left. */
export const mayBeginText = (step: Step, words: Words): boolean =>
  step.following.first.some(isFree) && isSatisfied(step, words);

/** Whether words that a type takes are better left to a later argument. */
export function leavesToNext(step: Step, end: number, words: Words): boolean {
  const word = wordAt(step, words) as Token;
  return (
    !step.outer && word.kind === 'word' && (cutsPhrase(step, word, end, words) || isEveryday(step, word, end, words))
  );
}

/** For a number, a length and a text, `3 days spam` has no number: `days` would pass as text. */
function cutsPhrase(
  { parameter: { type, optional }, following, ended }: Step,
  word: Token,
  end: number,
  words: Words,
): boolean {
  if (type.named || type.phrase || type.catchAll || end === words.list.length || !following.first.some(isFree))
    return false;
  // Where the number is needed, a near miss of a unit is rather prose: `5 main page edits` is not five minutes.
  const reach = (next: Converter) =>
    optional ? endOfValue(next, word, ended, words) : words.longestRun(next, word, ended);
  const isCut = (next: Converter) => (reach(next) ?? 0) > end && !words.longestRun(next, words.at(end), ended);
  return following.first.some(({ type: next }) => next.phrase && !next.free && isCut(next));
}

/** Where a value from a word on ends, if it is right or has only a typo. Otherwise zero. */
export function endOfValue(type: Converter, first: Token, ended: boolean, words: Words): number {
  const end = words.longestRun(type, first, ended, 'alike') ?? 0;
  const result = end > 0 && words.convert(type, first, end);
  return result instanceof Refusal && result.suggestions.length === 0 ? 0 : end;
}

/** An optional value leaves everyday words to the next argument, if that can use them: `one more thing` has no number. */
function isEveryday(step: Step, word: Token, end: number, words: Words): boolean {
  const { type, optional, from } = step.parameter;
  if (!optional && from.length === 0 && step.count === 0) return false;
  if (!type.everyday?.(words.joined(word, end), words.conversions.scope) || !isSatisfied(step, words)) return false;
  return (
    step.node.floats !== undefined ||
    step.takers.some((next) => next.type.catchAll) ||
    fitsAny(step.takers, word, step, words)
  );
}

/** `me` is not the author where it could begin the text, as in `me too`. */
export function takesPronouns(step: Step, words: Words): boolean {
  const { type, from } = step.parameter;
  if (type.sources.length === 0) return false;
  // To learn whether the argument may be left out takes a call of its sources, which only a pronoun is worth.
  const letters = () => wordAt(step, words)?.text.replace(/\P{L}/gu, '') ?? '';
  if (from.length > 0 && !pronounIn(letters(), words.conversions.scope)) return false;
  return !mayBeginText(step, words);
}

/** Whether quotes say that a word is text, as in `"1wek"`. Around an ambiguous name, `"Sam Lee"`, they only join its words. */
export const isQuotedAway = (step: Step, words: Words, refusal: Refusal): boolean =>
  wordAt(step, words)?.kind === 'quoted' && !(step.parameter.type.named && refusal.is('whole'));

/** Whether one of some parameters has a right value from a word on, up to `end` at least. A catch-all does not count. */
export const fitsAny = (parameters: readonly Parameter[], word: Token, step: Step, words: Words, end = 1): boolean =>
  parameters.some(({ type }) => !type.catchAll && (words.longestRun(type, word, step.ended) ?? 0) >= end);

/** The same, or words that look like such a value but are invalid. */
export const resemblesAny = (parameters: readonly Parameter[], word: Token, step: Step, words: Words): boolean =>
  parameters.some(({ type }) => !type.catchAll && words.longestRun(type, word, step.ended, 'alike'));

/** Alone, `friday 7` is a day and an hour in doubt. Where a number comes next, it is the day and that number. */
export const endsInNextValue = (step: Step, end: number, refusal: Refusal, words: Words): boolean =>
  step.parameter.type.phrase &&
  refusal.is('undecided') &&
  end > step.to + 1 &&
  !(words.convert(step.parameter.type, wordAt(step, words) as Token, end - 1) instanceof Refusal) &&
  fitsAny(step.takers, words.at(end - 1), step, words);

/** Words that look like this argument but are invalid, as `1wek`. The next argument may still take them. */
export function claimOf(step: Step, words: Words): Refused | undefined {
  const looksOwn = ({ refusal }: Refused) => !isQuotedAway(step, words, refusal) && refusal.is('alike');
  const claim = step.converted ? undefined : step.refused?.find(looksOwn);
  const word = claim && !claim.refusal.is('understood') ? wordAt(step, words) : undefined;
  return word && fitsAny(step.takers, word, step, words, claim?.end) ? undefined : claim;
}

/**
 * Whether the value that a step has found is too clear to be given to a text. `bob 2d` and `@bob` lack their reason.
 * A bare number or name is not so clear: for a page and a query, `1984` is the query.
 */
export function keepsFromText(step: Step, words: Words): boolean {
  const { type, from } = step.parameter;
  const word = words.at(step.to);
  if (type.named) return isReference(word) || from.includes('reply');
  const isBareNumber = /^\d+$/.test(word.text) && words.longestRun(type, word, step.ended) === step.to + 1;
  return type.phrase && !isBareNumber;
}

/** Whether the search may go on to the next parameter, after it has tried all the values of this one. */
export function mayLeave(step: Step, words: Words): boolean {
  const { node, outer, parameter } = step;
  // An argument that may stand anywhere has a branch of its own for each place, and one for none.
  if ((node.floats && step.count === 0) || !isSatisfied(step, words)) return false;
  if (step.converted) {
    // In `--notify ann bob`, bob must not become the target.
    if (outer) return false;
    // `remind me` lacks its text: `me` is not the text.
    const keepsWord = parameter.kind === 'word' || (mayBeginText(step, words) && keepsFromText(step, words));
    return !keepsWord || fitsAny(step.takers, words.at(step.to), step, words);
  }
  if (step.splits) return false;
  if (!step.refused) return true;
  const { fewest, most } = step.following;
  const left = words.dashesStop(step.to, step.ended) - step.to;
  const restNeedsThem = !outer && left <= fewest && most < Number.POSITIVE_INFINITY;
  return restNeedsThem || !(claimOf(step, words) || claimsByNextValue(step, words));
}

/**
 * An optional value may be left out, so `tomm 2d` or `gren 2d` could be text. But a word that is nearly a value and has
 * the next value after it is hardly text. The person chooses, since `spam 2d` is no try at Sam.
 */
function claimsByNextValue(step: Step, words: Words): boolean {
  const last = wordAt(step, words)?.kind === 'word' && !step.outer && step.refused?.at(-1);
  const later = step.following.first.filter(({ type }) => !type.catchAll);
  if (
    !last ||
    later.length === 0 ||
    last.end > step.to + 1 ||
    words.runEnd(step.to, step.ended, last.end + 1) === last.end
  )
    return false;
  const beginsValue = (at: number) => later.some(({ type }) => endOfValue(type, words.at(at), step.ended, words) > 0);
  const { refusal } = last;
  // To look for the near misses of a name costs more than all the rest.
  const mayBeNear = step.parameter.type.named || refusal.guesses.length > 0;
  // In `that is odd`, nobody means `is` as Icelandic.
  const isProse = !later.some(({ type }) => type.phrase) && words.plays(last.end, 'everyday');
  const isBeforeValue = mayBeNear && !isProse && beginsValue(last.end) && !beginsValue(step.to);
  const guesses = isBeforeValue ? refusal.guesses.slice(0, 3) : [];
  if (guesses.length === 0) return false;
  const options = () => guesses.map((text) => ({ text }));
  last.refusal = new Refusal({
    ...refusal.reason,
    sure: 'alike',
    guess: undefined,
    options,
    notes: (m) => [m.eitherFix(guesses)],
  });
  return true;
}
