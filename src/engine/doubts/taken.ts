import type { Token } from '../../lexer/token.js';
import type { Refusal } from '../../types/contract/refusal.js';
import type { Mistake, Piece, Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';

/** A value of the chosen reading, the step that took it, and the pieces on either side. */
export interface Taken {
  take: Take;
  step: Step;
  first: Token;
  before: Piece | undefined;
  after: Piece | undefined;
}

export const isText = (piece: Piece | undefined) => piece?.move === 'take' && piece.parameter.type.free !== undefined;

/** A doubted value as a mistake over some words. */
export function refused({ take, first }: Taken, from: number, to: number, refusal: Refusal, words: Words): Mistake {
  const span = { start: from < take.from ? words.at(from).start : first.start, end: words.at(to - 1).end };
  return { move: 'refuse', parameter: take.parameter, refusal, from, to, span };
}
