import type { Step } from './step.js';

/** The dead states that differ only in their word. */
interface Row {
  steps: (Step | undefined)[];
  /** From a dead state to a later word that may be alive. */
  skips: number[] | undefined;
}

/** The states that have been tried to the end. Entering none of them twice keeps the search linear. */
export class DeadEnds {
  private readonly rows = new Map<number, Row>();

  constructor(
    private readonly nodes: number,
    private readonly words: number,
  ) {}

  add(step: Step): void {
    const key = this.keyOf(step);
    let row = this.rows.get(key);
    if (!row) {
      // A long list has a row for each count, and few states in each.
      row = { steps: step.count > 1 ? [] : new Array(this.words + 1), skips: undefined };
      this.rows.set(key, row);
    }
    row.steps[step.to] ??= step;
  }

  /** The step that was first in the same state. */
  twinOf(step: Step): Step | undefined {
    return this.rows.get(this.keyOf(step))?.steps[step.to];
  }

  /** The first word from a step's own on at which the same place is not dead. Text grows over the others in one move. */
  firstAlive(step: Step): number {
    const row = this.rows.get(this.keyOf(step));
    if (!row?.steps[step.to]) return step.to;
    row.skips ??= new Array(this.words + 1);
    const { steps, skips } = row;
    let alive = step.to;
    while (steps[alive]) alive = skips[alive] ?? alive + 1;
    for (let at = step.to; at < alive; ) {
      const next = skips[at] ?? at + 1;
      skips[at] = alive;
      at = next;
    }
    return alive;
  }

  private keyOf({ node, count, outer, draft, ended }: Step): number {
    const { nodes, words } = this;
    const counts = count + (outer ? outer.count * (words + 1) : 0);
    const place = (counts * nodes + (outer ? outer.node.id : 0)) * nodes + node.id;
    return place * 4 + (draft || outer?.draft ? 2 : 0) + (ended ? 1 : 0);
  }
}
