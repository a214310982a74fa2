import type { Step, Tally } from './step.js';

/** In a long input, repairs are tried only this many words from a walk's start and from its furthest. */
export const REMEMBERED_WORDS = 40;

/** The dead states that differ only in their word. */
interface Row {
  /** The tally of the first way to each, which is `null` where it had no mistake. The steps themselves can be freed. */
  tallies: (Tally | null | undefined)[];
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
      row = { tallies: step.count > 1 ? [] : new Array(this.words + 1), skips: undefined };
      this.rows.set(key, row);
    }
    if (row.tallies[step.to] === undefined) row.tallies[step.to] = step.tally ?? null;
  }

  /** The tally of the first way to a step's state. Nothing if the state is not dead. */
  tallyAt(step: Step): Tally | null | undefined {
    return this.rows.get(this.keyOf(step))?.tallies[step.to];
  }

  /** The same number for two steps in the same state. */
  stateOf(step: Step): number {
    return this.keyOf(step) * (this.words + 1) + step.to;
  }

  /** The first word from a step's own on at which the same place is not dead. Text grows over the others in one move. */
  firstAlive(step: Step, isHopeless?: (word: number) => boolean): number {
    const row = this.rows.get(this.keyOf(step));
    if (!row) return step.to;
    for (let at = step.to; row.tallies[at] === undefined && isHopeless?.(at); at++)
      row.tallies[at] = step.tally ?? null;
    if (row.tallies[step.to] === undefined) return step.to;
    row.skips ??= new Array(this.words + 1);
    const { tallies, skips } = row;
    let alive = step.to;
    while (tallies[alive] !== undefined) alive = skips[alive] ?? alive + 1;
    for (let at = step.to; at < alive; ) {
      const next = skips[at] ?? at + 1;
      skips[at] = alive;
      at = next;
    }
    return alive;
  }

  private keyOf({ node, count, outer, assigned, textSoFar, ended }: Step): number {
    const { nodes, words } = this;
    const counts = count + (outer ? outer.count * (words + 1) : 0);
    const place = (counts * nodes + (outer ? outer.node.id : 0)) * nodes + node.id;
    return place * 8 + (assigned ? 4 : 0) + (textSoFar || outer?.textSoFar ? 2 : 0) + (ended ? 1 : 0);
  }
}
