import type { Node } from '../grammar/grammar.js';
import type { Step } from './step.js';

/** The states from which the words cannot be matched. Entering none of them twice keeps the search linear. */
export class DeadEnds {
  /** From a dead state to a later word that may be alive at the same node. */
  private readonly skips = new Map<number, number>();

  constructor(
    private readonly nodes: number,
    private readonly words: number,
  ) {}

  add({ node, count, to }: Step): void {
    this.skips.set(this.row(node, count) + to, to + 1);
  }

  has({ node, count, to }: Step): boolean {
    return this.skips.has(this.row(node, count) + to);
  }

  /** The first word from `start` on at which a node is not dead. Free text grows over dead stretches in one move. */
  firstAlive(node: Node, count: number, start: number): number {
    const row = this.row(node, count);
    let alive = start;
    for (let next = this.skips.get(row + alive); next !== undefined; next = this.skips.get(row + alive)) alive = next;
    for (let at = start; at < alive; ) {
      const next = this.skips.get(row + at) as number;
      this.skips.set(row + at, alive);
      at = next;
    }
    return alive;
  }

  private row(node: Node, count: number): number {
    return (count * this.nodes + node.id) * (this.words + 2);
  }
}
