import type { Token } from '../../lexer/token.js';
import { ambiguous, type Reason } from '../../types/contract/refusal.js';
import type { Parameter } from '../grammar/parameter.js';
import type { Alternative, Mistake, Piece, Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';

/** A value of the chosen reading, the step that took it, and the pieces on either side. */
export interface Taken {
  take: Take;
  step: Step;
  first: Token;
  before: Piece | undefined;
  after: Piece | undefined;
  /** The steps of the whole reading. */
  steps: readonly Step[];
}

/** The words from `from` up to `to` have several readings, and each of the alternatives says one of them. */
export function doubt(
  parameter: Parameter,
  [from, to]: [number, number],
  reason: Reason,
  alternatives: Alternative[],
  words: Words,
): Mistake {
  const span = words.spanOf(from, to);
  span.start = (parameter.kind === 'flag' && words.at(from).assigned?.start) || span.start;
  return { move: 'refuse', parameter, refusal: ambiguous([], reason), from, to, span, alternatives };
}
