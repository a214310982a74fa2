import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isNamedAgain, nextAtFlag } from '../flags/flag-moves.js';
import type { FlagName } from '../flags/flag-name.js';
import type { Parameter } from '../grammar/parameter.js';
import { fromOutside } from '../input/outside.js';
import type { Words } from '../input/words.js';
import { commaList } from './comma-list.js';
import type { DeadEnds } from './dead-ends.js';
import { type Refused, type Stage, Step } from './step.js';
import { nextText } from './text-moves.js';

/** A run of more words than this is tried only where the rest of the grammar can use what it leaves. */
const LONG_RUN = 12;
const PRONOUN = /\b(?:me|here)\b/i;

/** The next way on from a step that has no mistake and has not been tried yet. May throw `Pending`. */
export function nextMove(step: Step, words: Words, dead: DeadEnds | undefined): Step | undefined {
  for (;;) {
    let next: Step | undefined;
    switch (step.stage) {
      case 'start':
        next = start(step, words);
        break;
      case 'flag':
        return nextAtFlag(step, words.nameAt(step.to, false) as FlagName, words);
      case 'prefer':
        next = prefer(step, words);
        break;
      case 'take':
        next = take(step, words);
        break;
      case 'commas':
        next = takeCommaList(step, words);
        break;
      case 'text':
      case 'text to dashes':
        next = nextText(step, words, dead);
        break;
      case 'leave':
        next = !step.parameter.lazy && mayLeave(step, words) ? step.leave() : undefined;
        enter(step, 'done');
        return next;
      case 'branch': {
        const branch = step.node.next[step.cursor++];
        return branch && new Step(step, undefined, branch, step.to, 0);
      }
      case 'done':
        return undefined;
    }
    if (next) return next;
  }
}

function enter(step: Step, stage: Stage, cursor = 0): undefined {
  step.stage = stage;
  step.cursor = cursor;
}

/** The word that a value would start with at a step. There is none at the end, or before what looks like a flag. */
export function wordAt(step: Step, words: Words): Token | undefined {
  if (step.assigned) return step.assigned;
  return step.to < words.list.length && !words.nameAt(step.to, step.ended) ? words.at(step.to) : undefined;
}

function start(step: Step, words: Words): Step | undefined {
  const { parameter } = step.node;
  const textGoesOn = step.draft !== undefined && words.flagStop(step.to, step.ended) > step.to;
  if (!step.outer && !textGoesOn && words.nameAt(step.to, step.ended)) return enter(step, 'flag');
  if (!parameter) return enter(step, 'branch');

  const { type } = parameter;
  const word = wordAt(step, words);
  const leavesFirst = parameter.lazy && isSatisfied(step, words);
  const isHeld = leavesFirst && step.outer !== undefined && words.holdsLazyFlags;
  if (isHeld || (!word && !textGoesOn)) enter(step, 'leave');
  else if (type.members && word && !step.draft) enter(step, 'prefer');
  else beginValue(step, words);
  return leavesFirst ? step.leave() : undefined;
}

function beginValue(step: Step, words: Words): void {
  const { type } = step.parameter;
  if (type.free) enter(step, 'text');
  else enter(step, 'take', words.reach(type, wordAt(step, words) as Token, step.ended));
}

/** Of several alternatives, the first that takes any run here goes first, though a later one may take more words. */
function prefer(step: Step, words: Words): Step | undefined {
  const { type } = step.parameter;
  const first = wordAt(step, words) as Token;
  let end: number | undefined;
  for (const member of type.members ?? []) {
    if (member.free) break;
    end = words.longestRun(member, first, step.ended);
    if (end !== undefined) break;
  }
  const result = end === undefined ? undefined : words.convert(type, first, end, takesPronouns(step, words));
  beginValue(step, words);
  if (end === undefined || result instanceof Refusal) return undefined;
  step.converted = true;
  return step.take(end, result);
}

/** A value takes the longest run that converts, and shorter ones when the search comes back. */
function take(step: Step, words: Words): Step | undefined {
  const { type, list } = step.parameter;
  const first = wordAt(step, words) as Token;
  while (step.cursor > step.to) {
    const end = step.cursor;
    if (end - step.to > LONG_RUN && !list && leavesTooMany(step, end, words)) {
      step.cursor = step.to + LONG_RUN;
      continue;
    }
    const result = words.convert(type, first, end, takesPronouns(step, words));
    step.cursor--;
    if (!(result instanceof Refusal)) {
      step.converted = true;
      // Text would take any part that is given back, and `tomorrow at 5pm` would quietly become `tomorrow`.
      const keepsAll = step.outer || (type.phrase && step.following.most === Number.POSITIVE_INFINITY);
      if (keepsAll) step.cursor = step.to;
      return step.take(end, result);
    }
    // A part of a run that converts is no mistake of its own.
    if (!step.converted) {
      step.refused ??= [];
      step.refused.push({ end, refusal: result });
    }
    if (result.is('whole') && !isQuotedAway(step, words, result)) break;
  }
  return enter(step, step.converted || !list ? 'leave' : 'commas');
}

const leavesTooMany = (step: Step, end: number, words: Words) =>
  words.dashesStop(step.to + 1, step.ended) - end > step.following.most;

/** `me` is not the author where it could begin the text, as in `me too`. A source is asked only if it might. */
function takesPronouns(step: Step, words: Words): boolean {
  const { type, from } = step.parameter;
  if (type.sources.length === 0 || (from.length > 0 && !PRONOUN.test(wordAt(step, words)?.text ?? ''))) return false;
  return !mayBeginText(step, words);
}

/** A word that a list's type refused may still be several of its values. */
function takeCommaList(step: Step, words: Words): Step | undefined {
  const { type, max } = step.parameter;
  const word = wordAt(step, words) as Token;
  const last = step.refused?.at(-1) as Refused;
  const end = step.to + 1;
  const mayBeList = last.end === end && !last.refusal.is('understood');
  const values = mayBeList
    ? commaList(type, word, max - step.count, words.conversions, takesPronouns(step, words))
    : undefined;
  enter(step, 'leave');
  if (values instanceof Refusal) last.refusal = values;
  if (!Array.isArray(values)) return undefined;
  step.converted = true;
  const piece = (value: unknown) =>
    ({ move: 'take', parameter: step.parameter, from: step.to, to: end, value }) as const;
  return values.reduce<Step>((before, value) => before.after(piece(value)), step);
}

/** Whether the next word could be the first of some free text, were this step's parameter left. */
export const mayBeginText = (step: Step, words: Words): boolean =>
  step.following.first.some(({ type }) => type.free) && isSatisfied(step, words);

/** Whether a step's parameter has all the values that it needs. May throw `Pending`. */
export function isSatisfied(step: Step, words: Words): boolean {
  const { parameter, count } = step;
  if (step.outer) {
    const justNamed = step.lastPiece?.move === 'name';
    if (justNamed) return !step.assigned && parameter.min === 0;
    return count >= parameter.min || (count > 0 && !wordAt(step, words) && isNamedAgain(words, step.to, parameter));
  }
  if (step.draft) return false;
  if (count > 0) return count >= parameter.min;
  return parameter.optional || fromOutside(parameter, words.conversions.scope) !== undefined;
}

/** Quotes make a word plain text. A name with spaces is often quoted, so there they do not say that. */
function isQuotedAway(step: Step, words: Words, refusal: Refusal): boolean {
  return wordAt(step, words)?.kind === 'quoted' && !(step.parameter.type.named && refusal.is('whole'));
}

/** Whether a word clearly begins a value of one of some parameters, and one that reaches at least to `end`. */
export const fitsAny = (parameters: readonly Parameter[], word: Token, step: Step, words: Words, end = 1): boolean =>
  parameters.some(({ type }) => !type.catchAll && (words.longestRun(type, word, step.ended) ?? 0) >= end);

/** The run that is clearly the own of a step's parameter, though invalid. It yields to a right value of the next. */
export function claimOf(step: Step, words: Words): Refused | undefined {
  const claim = step.converted
    ? undefined
    : step.refused?.find(({ refusal }) => !isQuotedAway(step, words, refusal) && refusal.is('alike'));
  const word = claim && !claim.refusal.is('understood') ? wordAt(step, words) : undefined;
  return word && fitsAny(step.takers, word, step, words, claim?.end) ? undefined : claim;
}

/**
 * An optional value is not skipped for words that it claims, unless the rest cannot do without them.
 * A flag never gives back a word that converts: in `--notify ann bob`, bob must not become the target.
 * A keyword gives its word only to a type that knows it: `remind me` lacks its text.
 */
function mayLeave(step: Step, words: Words): boolean {
  if (!isSatisfied(step, words)) return false;
  const isKeyword = step.converted && step.parameter.kind === 'word';
  if (isKeyword) return fitsAny(step.takers, words.at(step.to), step, words);
  if (step.converted || !step.refused) return !(step.outer && step.converted);
  const { fewest, most } = step.following;
  const left = words.dashesStop(step.to, step.ended) - step.to;
  const needed = !step.outer && left <= fewest && most < Number.POSITIVE_INFINITY;
  return needed || !(claimOf(step, words) || claimsBeforeValue(step, words));
}

/**
 * Where the value could come from outside, a mere guess is a claim if the next value follows: `tomm 2d` is hardly text.
 * It is named but not offered, since `spam 2d` is no try at Sam.
 */
function claimsBeforeValue(step: Step, words: Words): boolean {
  const last = step.parameter.from.length > 0 && wordAt(step, words)?.kind === 'word' && step.refused?.at(-1);
  if (!last || words.runEnd(last.end - 1, step.ended, last.end + 1) === last.end) return false;
  const fits = (word: Token) => fitsAny(step.following.first, word, step, words);
  if (!fits(words.at(last.end)) || fits(words.at(step.to))) return false;
  const { reason, guesses } = last.refusal;
  if (guesses.length === 0) return false;
  last.refusal = new Refusal({
    ...reason,
    sure: 'alike',
    guess: undefined,
    notes: (m) => [m.eitherFix(guesses.slice(0, 3))],
  });
  return true;
}
