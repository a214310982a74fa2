import type { Token } from '../../lexer/token.js';
import type { Refusal } from '../../types/contract/refusal.js';
import type { EditKind, MistakeOf, Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import { detour, type Edit } from './detour.js';
import { placeOf, type Repair } from './repair.js';

/** A way to rewrite the words from a step up to `to`. */
export interface Proposal {
  to: number;
  /** Without it, the mistake is told and no fix is offered. */
  text: string | undefined;
  /** What to match in place of `text`, if that still holds a doubt or a word with no use. */
  tried?: string;
  cost: number;
  refusal?: Refusal | undefined;
  other?: MistakeOf<'edit'>['other'];
  /** The default is that the step's parameter takes the first of the words, and no catch-all takes the others. */
  accepts?: Edit['accepts'] | undefined;
}

type Proposer = (step: Step, word: Token, words: Words) => Iterable<Proposal>;

/** Makes a repair of a way to propose edits. Only an edit whose words then convert is offered. */
export function editing(kind: EditKind, propose: Proposer): Repair {
  return (step, words, add) => {
    const { parameter } = step.node;
    const word = step.assigned ?? words.list[step.to];
    if (!word || (step.textSoFar && kind !== 'flag name')) return;
    const byDefault: Edit['accepts'] = ([first, ...rest]) => first?.parameter === parameter && !rest.some(isCatchAll);
    for (const proposal of propose(step, word, words)) {
      const { to, text, tried = text ?? '', cost, refusal, other, accepts = byDefault } = proposal;
      const place = placeOf(step, to, words);
      const fix = text === undefined ? undefined : { span: place.span, text };
      const mistake: MistakeOf<'edit'> = { move: 'edit', kind, parameter, refusal, other, ...place, fix };
      for (const next of detour(step, { mistake, tried, cost, accepts }, words)) {
        step.fork.mendable = true;
        add(next);
      }
    }
  };
}

export const isCatchAll = ({ move, parameter }: Piece) =>
  move === 'take' && parameter.type.catchAll && parameter.kind !== 'flag';

/** The words from a step up to `to`, as they were typed. */
export function typedTo(word: Token, to: number, words: Words): string {
  return words.input.text.slice(word.start, words.at(to - 1).end);
}
