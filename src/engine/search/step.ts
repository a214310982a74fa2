import type { Refusal } from '../../types/contract/refusal.js';
import type { Node, Parameter, Piece } from '../grammar/grammar.js';

/** The ways on from a step, in the order in which they are tried. */
export type Stage = 'start' | 'take' | 'take less' | 'leave' | 'branch' | 'lend' | 'done';

/**
 * A state of the search: at `node`, before word `to`, with `count` values taken there. It also says how it was reached.
 */
export class Step implements Piece {
  /** How many pieces lead here. */
  private readonly depth: number;
  stage: Stage = 'start';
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
    this.depth = (parent?.depth ?? 0) + (move === 'pass' ? 0 : 1);
  }

  get parameter(): Parameter | undefined {
    return this.parent?.node.parameter;
  }

  get from(): number {
    return this.parent?.to ?? 0;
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
    const pieces = new Array<Step>(this.depth);
    for (let step: Step | undefined = this; step; step = step.parent) {
      if (step.move !== 'pass') pieces[step.depth - 1] = step;
    }
    return pieces;
  }
}
