import { isText, type Mistake, type Piece } from './grammar/piece.js';
import type { Words } from './input/words.js';
import { wordAt } from './search/ahead.js';
import type { Finished } from './search/questions.js';
import type { Step } from './search/step.js';

/** How many pieces of flags may stand between a value and the end of the text after it. */
const MOST_INTERRUPTIONS = 24;

/** Asks the rules whether a reading, or any of its values, could as well be meant in another way. May throw `Pending`. */
export function doubtsIn(reading: Finished, words: Words): Mistake[] {
  const { rules, scope } = words;
  const ofWhole = rules.doubtReading(reading, words);
  const mistakes = ofWhole ? [ofWhole] : [];
  const steps = reading.end.moves();
  let edited = -1;
  for (let index = 0; index < steps.length && mistakes.length <= scope.limits.diagnostics; index++) {
    const { piece: take, parent: step } = steps[index] as Step;
    if (take?.move === 'edit') edited = take.to;
    if (take?.move !== 'take' || take.from < edited || isText(take) || take.separated || !step) continue;
    // Quotes and mentions leave no doubt.
    const first = step.to === take.from ? wordAt(step, words) : undefined;
    if (first?.kind !== 'word') continue;
    const taken = { take, step, first, before: steps[index - 1]?.piece, after: pieceAfter(steps, index) };
    const mistake = rules.doubtValue(taken, words, reading);
    // To move a value also settles where it ends.
    const isSettled = ofWhole?.choices && ofWhole.from <= take.from && take.to <= ofWhole.to;
    if (mistake && !isSettled) mistakes.push(mistake);
  }
  return mistakes;
}

/** The piece that has the word after a value. Text that flags interrupt comes after those. */
function pieceAfter(steps: readonly Step[], index: number): Piece | undefined {
  const { to } = steps[index] as Step;
  for (let at = index + 1; at < Math.min(steps.length, index + MOST_INTERRUPTIONS); at++) {
    const piece = steps[at]?.piece as Piece;
    if (piece.from <= to && to < piece.to) return piece;
  }
  return undefined;
}
