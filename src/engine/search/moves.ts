import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import { nextAtFlag } from '../flags/flag-moves.js';
import type { FlagName } from '../flags/flag-name.js';
import type { Words } from '../input/words.js';
import type { DeadEnds } from './dead-ends.js';
import {
  endsInNextValue,
  isQuotedAway,
  isSatisfied,
  leavesToNext,
  mayLeave,
  takesPronouns,
  wordAt,
} from './leaving.js';
import { nextSeparated, takeCommaList } from './lists.js';
import { type Stage, Step } from './step.js';
import { nextText } from './text-moves.js';

/** A run of more words than this is tried only where the rest of the grammar can use what it leaves. */
const LONG_RUN = 12;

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
      case 'separated':
        next = nextSeparated(step, words);
        if (!next && (step.converted || step.splits)) enter(step, 'leave');
        else if (!next) beginValue(step, words);
        break;
      case 'prefer':
        next = prefer(step, words);
        break;
      case 'take':
        next = take(step, words);
        break;
      case 'commas':
        next = takeCommaList(step, words);
        enter(step, 'leave');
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

function start(step: Step, words: Words): Step | undefined {
  const { parameter } = step.node;
  const textGoesOn = step.draft !== undefined && words.flagStop(step.to, step.ended) > step.to;
  if (!step.outer && !textGoesOn && words.nameAt(step.to, step.ended)) return enter(step, 'flag');
  if (!parameter) return enter(step, 'branch');

  const word = wordAt(step, words);
  const leavesFirst = parameter.lazy && !(step.node.floats && step.count === 0) && isSatisfied(step, words);
  const isHeld = leavesFirst && step.outer !== undefined && words.holdsLazyFlags;
  const last = step.piece?.parameter === parameter && step.count > 0 ? step.piece : undefined;
  if (isHeld || (!word && !textGoesOn) || (last?.move === 'take' && last.separated)) enter(step, 'leave');
  else if (parameter.separators.length > 0 && word && !last) enter(step, 'separated');
  else beginValue(step, words);
  return leavesFirst ? step.leave() : undefined;
}

function beginValue(step: Step, words: Words): void {
  const { type } = step.parameter;
  if (type.members && step.stage !== 'prefer' && !step.draft) enter(step, 'prefer');
  else if (type.free) enter(step, 'text');
  else enter(step, 'take', words.reach(type, wordAt(step, words) as Token, step.ended));
}

/** In a `oneOf`, order counts for more than length: `oneOf('int', 'duration')` first tries the `5` of `5 minutes`. */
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
  if (end === undefined || result instanceof Refusal || leavesToNext(step, end, words)) return undefined;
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
      if (leavesToNext(step, end, words)) break;
      step.converted = true;
      // Text would take any part that is given back, and `tomorrow at 5pm` would quietly become `tomorrow`.
      const keepsAll = step.outer || (type.phrase && step.following.most === Number.POSITIVE_INFINITY);
      if (keepsAll) step.cursor = step.to;
      return step.take(end, result);
    }
    // Once `dark green` has converted, the refusal of `dark` is nothing to report.
    if (!step.converted) {
      step.refused ??= [];
      step.refused.push({ end, refusal: result });
    }
    if (result.is('whole') && !isQuotedAway(step, words, result) && !endsInNextValue(step, end, result, words)) break;
  }
  return enter(step, step.converted || !step.refused || !list ? 'leave' : 'commas');
}

const leavesTooMany = (step: Step, end: number, words: Words) =>
  words.dashesStop(step.to + 1, step.ended) - end > step.following.most;
