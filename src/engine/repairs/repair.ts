import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import { COST } from './costs.js';

/** The ways on from a dead step at the price of one mistake of some kind. May throw `Pending`. */
export type Repair = (step: Step, words: Words, add: (next: Step) => void) => void;

/** The words from a step up to `to`, as the place of a mistake. */
export function placeOf(step: Step, to: number, words: Words) {
  const from =
    step.textSoFar && to > step.to && !words.nameAt(step.to, step.ended) ? step.textSoFar.first.index : step.to;
  const span = words.spanOf(from, to);
  if (step.assigned && to > from) span.start = step.assigned.start;
  return { from, to, span };
}

/** Whether a step's type knew what its words say, so that editing them would change what was meant. */
export const isUnderstood = ({ refused }: Step): boolean =>
  refused?.some(({ refusal }) => refusal.is('understood')) ?? false;
/** What it costs to give up the words at a step. */
export const givingUp = (step: Step, cost: number): number => cost + (step.fork.mendable ? COST.unmended : 0);
