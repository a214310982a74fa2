import type { Span } from '../../diagnostics/report.js';
import type { Token } from '../../lexer/token.js';
import { Converted } from '../../types/contract/converted.js';
import type { Conversion } from '../../types/contract/converter.js';
import type { Refusal } from '../../types/contract/refusal.js';
import type { Node } from '../grammar/graph.js';
import type { Parameter } from '../grammar/parameter.js';
import type { Mistake, Piece } from '../grammar/piece.js';

/** The kinds of way on from a step. `moves.ts` tries them in this order. */
export type Stage =
  | 'start'
  | 'flag'
  | 'separated'
  | 'preferred'
  | 'take'
  | 'commas'
  | 'text'
  | 'text to dashes'
  | 'leave'
  | 'branch'
  | 'done';

/** Free text so far, while a flag interrupts it. */
export interface TextSoFar {
  text: string;
  first: Token;
  last: Token;
  count: number;
}

/** The mistakes on the way to a step, last first, how many they are, and what they cost together. */
export interface Tally {
  mistake: Mistake;
  count: number;
  cost: number;
  before: Tally | undefined;
}

/** A run of words that a step's type did not take. */
export interface Refused {
  end: number;
  refusal: Refusal;
}

/** The words up to `end` as the values of a list, each with its value or its refusal. */
export interface Split {
  end: number;
  parts: { span: Span; result: Conversion }[];
  /** The separator is the author's own, and not just a comma inside one word. */
  isDeclared: boolean;
}

const NO_VALUE = new Converted(undefined, '');

/** A state of the search: at `node`, before word `to`, with `count` values taken there. It also says how it was reached. */
export class Step {
  /** Among a flag's values: the step at which the positionals wait. */
  outer: Step | undefined;
  /** The value of `--name=value`, which stands in for word `to`. */
  assigned: Token | undefined = undefined;
  textSoFar: TextSoFar | undefined = undefined;
  /** A lone `--` has ended the flags. */
  ended: boolean;
  tally: Tally | undefined;

  stage: Stage = 'start';
  /** Progress within the stage: the next end of a run, or the next branch, to try. */
  cursor = 0;
  /** For a text: whether it has yet to try an end, is trying them, or has tried all. A list of texts pauses first. */
  growth: 'not begun' | 'paused' | 'growing' | 'grown' = 'not begun';
  /** The longest first. */
  refused: Refused[] | undefined = undefined;
  /** The ways to split a list's words at its separator that left a wrong value. */
  splits: Split[] | undefined = undefined;
  /** The first value that its type took from here. */
  converted: Converted | undefined = undefined;
  /** Some edit makes the words from here convert. */
  mendable = false;
  /** It failed because of an earlier choice, so it is not marked dead: another path may get through. */
  open = false;
  /** When it was entered. */
  order = 0;

  constructor(
    readonly parent: Step | undefined,
    readonly piece: Piece | undefined,
    readonly node: Node,
    readonly to: number,
    readonly count: number,
  ) {
    this.outer = parent?.outer;
    this.ended = parent ? parent.ended : false;
    this.tally = parent?.tally;
  }

  get cost(): number {
    return this.tally ? this.tally.cost : 0;
  }

  get parameter(): Parameter {
    return this.node.parameter as Parameter;
  }

  /** The step that chose between this parameter and others for the same word, or else this one. */
  get fork(): Step {
    return this.parent && !this.parent.node.parameter && !this.piece ? this.parent : this;
  }

  /** The place that follows when this one's parameter is left. */
  get following(): Node {
    return this.outer ? this.outer.node : (this.node.next[0] as Node);
  }

  /** The parameters that could have the next word if this one is left. After a flag, a list before it may end too. */
  get takers(): readonly Parameter[] {
    const { outer, following } = this;
    const mayEnd = outer !== undefined && outer.count > 0 && outer.count >= outer.parameter.min;
    return mayEnd ? [...following.first, ...outer.following.first] : following.first;
  }

  /** The step after this one's parameter has taken the words up to `end`. */
  take(end: number, converted: Converted): Step {
    const from = this.textSoFar ? this.textSoFar.first.index : this.to;
    return this.after({ move: 'take', parameter: this.parameter, from, to: end, converted });
  }

  /** The same, to learn how the walk would go on from there, whatever the value. */
  past(end: number): Step {
    return this.take(end, NO_VALUE);
  }

  refuse(run: Refused): void {
    if (this.refused) this.refused.push(run);
    else this.refused = [run];
  }

  /** The step after this one's parameter has had some more values, right or wrong. */
  after(piece: Piece, values = 1): Step {
    const { min, max } = this.parameter;
    const total = this.count + values;
    if (total >= max) return this.leave(piece);
    // With no maximum, all counts past the minimum are the same state.
    const count = max === Number.POSITIVE_INFINITY ? Math.min(total, Math.max(min, 1)) : total;
    return new Step(this, piece, this.node, piece.to, count);
  }

  /** The step after this one's parameter. After a flag, that is where the positionals waited. */
  leave(piece?: Piece): Step {
    const { outer } = this;
    const next = new Step(this, piece, this.following, piece ? piece.to : this.to, outer ? outer.count : 0);
    next.outer = undefined;
    next.textSoFar = outer?.textSoFar;
    return next;
  }

  /** The step among the values of the flag that word `from` names. */
  into(node: Node, count: number, to: number, assigned?: Token, from = this.to): Step {
    const naming: Piece = { move: 'name', parameter: node.parameter as Parameter, from, to: from + 1 };
    const next = new Step(this, naming, node, to, count);
    next.outer = this;
    next.assigned = assigned;
    return next;
  }

  /** The same place in the grammar, at another word. */
  at(to: number, piece?: Piece): Step {
    const next = new Step(this, piece, this.node, to, this.count);
    next.textSoFar = this.textSoFar;
    return next;
  }

  pastDashes(): Step {
    const next = this.at(this.to + 1);
    next.ended = true;
    return next;
  }

  /** Adds the mistake of its own piece to this step's tally. */
  charged(cost: number): this {
    this.tally = {
      mistake: this.piece as Mistake,
      count: (this.tally?.count ?? 0) + 1,
      cost: this.cost + cost,
      before: this.tally,
    };
    return this;
  }

  /** The last move that had to do with any words, other than dropping a repeat. */
  get lastPiece(): Piece | undefined {
    let step: Step | undefined = this;
    while (step && (!step.piece || (step.piece.move === 'edit' && step.piece.kind === 'repeat'))) step = step.parent;
    return step?.piece;
  }

  /** The steps that led here and have a piece, in order. */
  moves(): Step[] {
    let length = 0;
    for (let step: Step | undefined = this; step; step = step.parent) if (step.piece) length++;
    const steps = new Array<Step>(length);
    for (let step: Step | undefined = this; step; step = step.parent) if (step.piece) steps[--length] = step;
    return steps;
  }

  pieces(): Piece[] {
    return this.moves().map(({ piece }) => piece as Piece);
  }

  /** The steps that led here, this one first. */
  trail(): Step[] {
    const steps: Step[] = [];
    for (let step: Step | undefined = this; step; step = step.parent) steps.push(step);
    return steps;
  }
}
