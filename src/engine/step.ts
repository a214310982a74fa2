import type { Refusal } from '../types/refusal.js';
import type { Node, Parameter, Piece } from './grammar.js';

/** The ways on from a step, in the order in which they are tried. */
export const Stage = { Start: 0, Take: 1, TakeLess: 2, Leave: 3, Branch: 4, Lend: 5, Done: 6 } as const;
export type Stage = (typeof Stage)[keyof typeof Stage];

/** A state of the search: at `node`, before word `to`, with `count` values taken there. It also says how it was reached. */
export class Step implements Piece {
  readonly parameter: Parameter | undefined;
  readonly from: number;
  stage: Stage = Stage.Start;
  /** Progress within the stage: the next end of a run, branch or offer to try. */
  cursor = 0;
  /** The runs that its type refused, in the order tried. */
  refused: { end: number; refusal: Refusal }[] | undefined = undefined;
  converted = false;
  /** A way on from here reached the end and failed only its review, so another way here may still succeed. */
  promising = false;
  /** When it was entered, once the search has had to back up. */
  order = 0;

  constructor(
    readonly parent: Step | undefined,
    readonly move: Piece['move'],
    readonly node: Node,
    readonly to: number,
    readonly count: number,
    readonly value: unknown,
  ) {
    this.parameter = parent?.node.parameter;
    this.from = parent?.to ?? 0;
  }

  /** The step after this one's parameter has had one more value, right or wrong. */
  after(move: 'take' | 'wrong', end: number, value: unknown): Step {
    const { min, max } = this.node.parameter as Parameter;
    if (this.count + 1 === max) return this.onward(move, end, value);
    // With no maximum, all counts past the minimum are the same state.
    const count = max === Number.POSITIVE_INFINITY ? Math.min(this.count + 1, min) : this.count + 1;
    return new Step(this, move, this.node, end, count, value);
  }

  /** The step at the node after this one's parameter. */
  onward(move: Piece['move'], end: number, value?: unknown): Step {
    return new Step(this, move, this.node.next[0] as Node, end, 0, value);
  }

  /** The step at the same node, after words that its parameter does not get. */
  over(move: 'stray' | 'lend' | 'dashes', length: number, value?: unknown): Step {
    return new Step(this, move, this.node, this.to + length, this.count, value);
  }

  /** Whether the parameter may be left as it is. */
  get satisfied(): boolean {
    const { min, optional } = this.node.parameter as Parameter;
    return this.count >= min || (optional && this.count === 0);
  }

  /** The moves that led here, in order. */
  pieces(): Step[] {
    const pieces: Step[] = [];
    for (let step: Step | undefined = this; step; step = step.parent) if (step.move !== 'pass') pieces.push(step);
    return pieces.reverse();
  }
}
