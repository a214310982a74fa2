import { isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { wordAt } from '../search/leaving.js';
import type { Reading, Search } from '../search/search.js';
import type { Step } from '../search/step.js';
import { lostOpening, unsureBoundary } from './boundaries.js';
import { listGoesOn, nameAfterValue, nameOrText, rivalName } from './names.js';
import { valueInText } from './skipped.js';
import { offAfterSwitch } from './switches.js';

/** How many pieces of flags may stand between a value and the end of the text after it. */
const MOST_INTERRUPTIONS = 24;

/** The values of a reading that could as well have been read in another way. May throw `Pending`. */
export function doubtsIn(reading: Reading, search: Search, words: Words): Mistake[] {
  const { end, pieces } = reading;
  const { looksFurther, free } = words.grammar;
  const misplaced =
    (looksFurther ? nameAfterValue(pieces, words) : undefined) ??
    (free ? (valueInText(reading, search, words) ?? offAfterSwitch(pieces, words)) : undefined);
  const mistakes = misplaced ? [misplaced] : [];
  if (!pieces.some(pieces.some(isText) ? mayBeDoubted : isName)) return mistakes;
  const steps = end
    .trail()
    .filter(({ piece }) => piece)
    .reverse();

  let edited = -1;
  for (let index = 0; index < steps.length && mistakes.length <= words.conversions.scope.limits.diagnostics; index++) {
    const { piece: take, parent: step } = steps[index] as Step;
    if (take?.move === 'edit') edited = take.to;
    if (take?.move !== 'take' || take.from < edited || !mayBeDoubted(take) || take.parameter.type.free || !step)
      continue;
    const first = step.to === take.from ? wordAt(step, words) : undefined;
    if (first?.kind !== 'word' || take.separated) continue;
    const taken = {
      take,
      step,
      first,
      before: steps[index - 1]?.piece,
      after: pieceAfter(steps, index),
      steps,
    };
    const mistake = take.parameter.type.named
      ? (rivalName(taken, search, words) ??
        nameOrText(taken, search, words) ??
        listGoesOn(taken, words) ??
        unsureBoundary(taken, words))
      : (unsureBoundary(taken, words) ?? lostOpening(taken, words));
    // To move a value also settles where it ends.
    const isSettled = misplaced?.alternatives && misplaced.from <= take.from && take.to <= misplaced.to;
    if (mistake && !isSettled) mistakes.push(mistake);
  }
  return mistakes;
}

const isName = ({ move, parameter }: Piece) => move === 'take' && parameter.type.named;

/** A name, or a value that may have to do with the text beside it. */
const mayBeDoubted = (piece: Piece) =>
  isName(piece) ||
  (piece.move === 'take' &&
    !isText(piece) &&
    (piece.parameter.type.doubt !== undefined || piece.parameter.type.catchAll));

/** The piece that has the word after a value. Text that flags interrupt comes after those. */
function pieceAfter(steps: readonly Step[], index: number): Piece | undefined {
  const { to } = steps[index] as Step;
  const hasWord = ({ piece }: Step) => piece !== undefined && piece.from <= to && to < piece.to;
  return steps.slice(index + 1, index + MOST_INTERRUPTIONS).find(hasWord)?.piece;
}
