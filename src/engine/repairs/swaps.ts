import { Refusal } from '../../types/contract/refusal.js';
import type { Parameter } from '../grammar/parameter.js';
import type { Words } from '../input/words.js';
import { wordAt } from '../search/moves.js';
import type { Step } from '../search/step.js';
import { textLimit } from '../search/text-moves.js';
import { COST } from './costs.js';
import type { Edit } from './detour.js';
import { editing, type Proposal } from './editing.js';
import { isFiller } from './plain.js';

const LONGEST_SWAPPED_TEXT = 40;

/** The ends of the runs from a word that a parameter takes. Beside text, a phrase is taken whole. */
function endsFor({ type }: Parameter, partner: Parameter, from: number, step: Step, words: Words): number[] {
  if (type.free) {
    const length = words.runEnd(from, step.ended, from + LONGEST_SWAPPED_TEXT) - from;
    return Array.from({ length }, (_, more) => from + more + 1);
  }
  const ends: number[] = [];
  for (let end = words.reach(type, words.at(from), step.ended); end > from; end--) {
    if (!(words.convert(type, words.at(from), end) instanceof Refusal)) ends.push(end);
  }
  return partner.type.free ? ends.slice(0, 1) : ends;
}

/** Text changes places only with a phrase, as in `tea in 2h`. A name or a number in it may be a part of what it says. */
function maySwap(step: Step, other: Parameter): boolean {
  const { type } = step.parameter;
  const hasNoUseForIt = !step.converted && !step.refused?.some(({ refusal }) => refusal.is('alike'));
  if (other.type.free) return type.phrase && !type.free && hasNoUseForIt;
  return !type.free || other.type.phrase;
}

/** Where the second value may start: right after the first, or after a filler, as in `100 to bob`. */
function startsAfter(middle: number, withText: boolean, step: Step, words: Words): number[] {
  const stop = words.runEnd(middle - 1, step.ended, middle + 2);
  if (stop === middle) return [];
  return stop > middle + 1 && !withText && isFiller(words.at(middle)) ? [middle, middle + 1] : [middle];
}

function* swapsWith(other: Parameter, step: Step, words: Words): Iterable<Proposal> {
  const { parameter } = step;
  const withText = (parameter.type.free ?? other.type.free) !== undefined;
  const limit = parameter.type.free ? textLimit(step, words) : words.flagStop(step.to, step.ended);
  for (const middle of endsFor(other, parameter, step.to, step, words)) {
    for (const start of startsAfter(middle, withText, step, words)) {
      for (const to of endsFor(parameter, other, start, step, words).filter((end) => !withText || end === limit)) {
        const accepts: Edit['accepts'] = ([first, second, third], length) =>
          first?.parameter === parameter &&
          first.to === to - start &&
          second?.parameter === other &&
          second.to === length &&
          !third;
        const swapped = { parameter: other, early: words.spanOf(step.to, middle), late: words.spanOf(start, to) };
        yield {
          to,
          text: `${words.typed(start, to)} ${words.typed(step.to, middle)}`,
          cost: COST.rewording,
          other: swapped,
          accepts,
        };
        // Once the phrase is found, a longer text would only split it.
        if (withText) return;
      }
    }
  }
}

/** Two neighbouring values, each in the other's place. */
export const swap = editing('swap', function* (step, _, words) {
  if (!step.node.parameter || step.outer || !wordAt(step, words)) return;
  for (const other of step.following.first) if (maySwap(step, other)) yield* swapsWith(other, step, words);
});
