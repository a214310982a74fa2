import type { Words } from '../input/words.js';
import { DeadEnds, REMEMBERED_WORDS } from './dead-ends.js';
import { nextMove } from './moves.js';
import type { Step, Tally } from './step.js';

/** Whether a step is where a descent was to get. */
export type Goal = (step: Step, words: Words) => boolean;

export const isComplete: Goal = ({ node, to }, words) =>
  to === words.list.length && node.next.length === 0 && node.parameter === undefined;

const REMEMBERED_CLAIMS = 400;
const SORTED_OUT_EVERY = 256;

/** Whether a step may have words that look like its value. Those get a repair even in the middle of a long input. */
const mayClaim = (step: Step) =>
  step.refused !== undefined &&
  !step.converted &&
  ((step.parameter.optional && !step.node.place) || step.refused.some(({ refusal }) => refusal.is('whole')));

/** A depth-first walk over the moves that have no mistake. It keeps its own stack, and enters no dead state twice. */
export class Descent {
  dead: DeadEnds | undefined = undefined;
  /** The steps that have died since the walk began at its root. */
  deadSteps: Step[] | undefined = undefined;
  /** Called when a second path reaches a state that was already tried. `first` has the mistakes of the first path. */
  onRevisit: ((step: Step, first: Tally) => void) | undefined = undefined;
  private root: Step | undefined = undefined;
  private furthest = 0;
  private died = 0;
  private step: Step | undefined = undefined;

  constructor(
    private readonly words: Words,
    private readonly goal: Goal,
  ) {}

  begin(root: Step): this {
    this.root = root;
    this.furthest = root.to;
    this.step = undefined;
    this.deadSteps = undefined;
    this.enter(root);
    return this;
  }

  /**
   * The step that reaches the goal, or nothing once the root is dead.
   * May throw `Pending`, and then goes on from the same place when it is called again.
   */
  run(): Step | undefined {
    const { words } = this;
    for (let step = this.step; step; step = this.step) {
      if (this.goal(step, words)) return step;
      words.conversions.budget.spend();
      const next = nextMove(step, words, this.dead);
      if (next) this.enter(next);
      else this.retreat();
    }
    return undefined;
  }

  /** Backs out of the present step. A move may have made several steps at once, of which only the last was entered. */
  retreat(): void {
    const step = this.step as Step;
    const { grammar, list, conversions } = this.words;
    this.dead ??= new DeadEnds(grammar.nodes.length, list.length);
    this.deadSteps ??= [];
    if (!step.open) this.dead.add(step);
    this.furthest = Math.max(this.furthest, step.to);
    this.deadSteps.push(step);
    // A long text leaves a dead step at every word, and most of those will get no repair.
    if (++this.died % SORTED_OUT_EVERY === 0) this.deadSteps = this.worthKeeping(this.deadSteps);
    // Each run that was refused took a conversion, which counts as half a step.
    if (step.refused) conversions.budget.spend(step.refused.length >> 1);
    let before = step === this.root ? undefined : step.parent;
    while (before?.stage === 'start') before = before.parent;
    this.step = before;
  }

  /** Backs out of every step without trying its other moves. Those past word `last` are forgotten. */
  abandon(last = Number.POSITIVE_INFINITY): void {
    for (let step = this.step; step; step = this.step) {
      step.open ||= step.to > last;
      this.retreat();
      if (step.to > last && this.deadSteps?.at(-1) === step) this.deadSteps.pop();
    }
  }

  /** The dead steps near the two ends of the walk, and the first few hundred others that may have words of their own. */
  worthKeeping(steps: Step[]): Step[] {
    const isNearEnd = ({ to }: Step) => Math.min(to - (this.root as Step).to, this.furthest - to) < REMEMBERED_WORDS;
    let claims = 0;
    return steps.filter((step) => isNearEnd(step) || (mayClaim(step) && claims++ < REMEMBERED_CLAIMS));
  }

  private enter(step: Step): void {
    const first = this.dead?.tallyAt(step);
    if (first) this.onRevisit?.(step, first);
    else if (first === undefined) {
      step.order = this.words.conversions.budget.spent;
      this.step = step;
    }
  }
}
