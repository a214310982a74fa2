import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import { nextAtFlag } from '../flags/flag-moves.js';
import type { FlagName } from '../flags/flag-name.js';
import type { Words } from '../input/words.js';
import { isSatisfied, readsPronouns, wordAt } from './ahead.js';
import type { DeadEnds } from './dead-ends.js';
import { nextSeparated, takeAfterJoint, takeCommaList } from './list-moves.js';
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
      case 'preferred':
        next = takePreferred(step, words);
        break;
      case 'take':
        next = take(step, words);
        break;
      case 'commas':
        next = takeAfterJoint(step, words) ?? takeCommaList(step, words);
        enter(step, 'leave');
        break;
      case 'text':
      case 'text to dashes':
        next = nextText(step, words, dead);
        break;
      case 'leave':
        next = mayLeave(step, words) ? step.leave() : undefined;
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
  const textGoesOn = step.textSoFar !== undefined && words.flagStop(step.to, step.ended) > step.to;
  if (!step.outer && !textGoesOn && words.nameAt(step.to, step.ended)) return enter(step, 'flag');
  if (!parameter) return enter(step, 'branch');

  const word = wordAt(step, words);
  const leavesFirst = parameter.lazy && !mustStandHere(step) && isSatisfied(step, words);
  const isHeld = leavesFirst && step.outer !== undefined && words.holdsLazyFlags;
  const last = step.piece?.parameter === parameter && step.count > 0 ? step.piece : undefined;
  if (isHeld || (!word && !textGoesOn) || (last?.move === 'take' && last.separated)) enter(step, 'leave');
  else if (parameter.separators.length > 0 && word && !last) enter(step, 'separated');
  else beginValue(step, words);
  return leavesFirst ? step.leave() : undefined;
}

/** An argument that may stand anywhere has a branch of its own for each place, and one for none. */
const mustStandHere = ({ node, count }: Step) => node.place !== undefined && count === 0;

/** A lazy parameter was left before its values were tried. */
const mayLeave = (step: Step, words: Words) =>
  !step.parameter.lazy &&
  !mustStandHere(step) &&
  isSatisfied(step, words) &&
  (words.rules.mayLeave(step, words) ?? true);

function beginValue(step: Step, words: Words): void {
  const { type } = step.parameter;
  const preferred = step.stage === 'preferred' || step.textSoFar ? undefined : words.rules.firstEnd(step, words);
  if (preferred !== undefined) enter(step, 'preferred', preferred);
  else if (type.free) enter(step, 'text');
  else enter(step, 'take', words.reach(type, wordAt(step, words) as Token, step.ended));
}

function takePreferred(step: Step, words: Words): Step | undefined {
  const end = step.cursor;
  const converted = words.convert(step.parameter.type, wordAt(step, words) as Token, end, readsPronouns(step, words));
  const isTaken = !(converted instanceof Refusal) && (words.rules.mayTake(step, words, { end, converted }) ?? true);
  beginValue(step, words);
  if (!isTaken) return undefined;
  step.converted = converted;
  return step.take(end, converted);
}

/** A value takes the longest run that converts, and shorter ones when the search comes back. */
function take(step: Step, words: Words): Step | undefined {
  const { rules } = words;
  const { type, list } = step.parameter;
  const first = wordAt(step, words) as Token;
  while (step.cursor > step.to) {
    const end = step.cursor;
    if (end - step.to > LONG_RUN && !list && leavesTooMany(step, end, words)) {
      step.cursor = step.to + LONG_RUN;
      continue;
    }
    const result = words.convert(type, first, end, readsPronouns(step, words));
    const isRefused = result instanceof Refusal;
    const isVetoed = !isRefused && rules.mayTake(step, words, { end, converted: result }) === false;
    const isLast = isVetoed || end - 1 === step.to || rules.mayShorten(step, words, { end, result }) === false;
    // The step changes only now, since each of the calls above may throw `Pending`, and is then made again.
    step.cursor = isLast ? step.to : end - 1;
    if (isVetoed) break;
    if (!isRefused) {
      step.converted ??= result;
      return step.take(end, result);
    }
    // Once `dark green` has converted, the refusal of `dark` is nothing to report.
    if (!step.converted) step.refuse({ end, refusal: result });
  }
  if (step.converted || !step.refused) return enter(step, 'leave');
  const surer = rules.surerRefusal(step, words);
  if (surer)
    step.refused = [...step.refused.filter(({ end }) => end !== surer.end), surer].sort((a, b) => b.end - a.end);
  return enter(step, list ? 'commas' : 'leave');
}

const leavesTooMany = (step: Step, end: number, words: Words) =>
  words.dashesStop(step.to + 1, step.ended) - end > step.following.most;
