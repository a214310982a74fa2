import { Refusal } from '../../types/contract/refusal.js';
import type { Grammar, Piece, Review } from '../grammar/grammar.js';
import type { Conversions } from '../input/conversions.js';
import type { Words } from '../input/words.js';
import { DeadEnds } from './dead-ends.js';
import { Moves } from './moves.js';
import { recoveries } from './recovery.js';
import { rivalsOf } from './rivals.js';
import { Step } from './step.js';

/** Thrown when the search has used up its steps. */
export class OverBudget {}

const isMistake = ({ move }: Piece) => move === 'wrong' || move === 'missing' || move === 'stray';
const isTie = ({ value }: Piece) => value instanceof Refusal && value.reason.code === 'ambiguous_value';

/**
 * The second stage of a match: finds the reading of the positional words that has the fewest mistakes.
 *
 * It is a depth-first search that allows no mistake at first, so input that is right costs nothing more. When that
 * fails, each dead step is a place to go on from with one mistake; then from those steps with two; and so on.
 */
export class Search {
  /** The steps that died with the present number of mistakes. */
  stuck: Step[] | undefined = undefined;
  private readonly moves: Moves;
  private step: Step | undefined;
  /** Where the present descent began. */
  private root: Step;
  private dead: DeadEnds | undefined = undefined;
  private waiting: Step[] | undefined = undefined;
  private mistakes = 0;
  private spent = 0;
  private readonly budget: number;
  /** The best reading so far, and its number of mistakes. */
  private best: readonly Piece[] | undefined = undefined;
  private fewest = 0;
  /** The steps of that reading, as they were before any review. */
  private steps: readonly Step[] | undefined = undefined;
  private over = false;

  /** With no `goal`, it explores every way to match the words, for completion. */
  constructor(
    private readonly grammar: Grammar,
    private readonly words: Words,
    private readonly conversions: Conversions,
    private readonly goal: 'best' | 'flawless' | undefined,
  ) {
    this.moves = new Moves(words, conversions);
    this.root = new Step(undefined, 'pass', grammar.start, 0, 0, undefined);
    this.step = this.root;
    this.budget = conversions.scope.limits.steps;
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): readonly Piece[] | undefined {
    while (!this.over) {
      const end = this.descend();
      if (end) this.judge(end);
      this.over = end ? this.fewest <= this.mistakes : !this.recover();
    }
    if (this.best && this.steps && this.grammar.named) this.best = this.withRivals(this.best, this.steps);
    return this.best;
  }

  /** Whether the reading that `run` gave has no mistake. A claim, a review or a rival adds one that is not counted. */
  get flawless(): boolean {
    const { review, named } = this.grammar;
    return review || named || this.moves.claimed ? !this.best?.some(isMistake) : this.fewest === 0;
  }

  /** Goes on until a step has matched all words, or the root is dead. */
  private descend(): Step | undefined {
    for (let step = this.step; step; step = this.step) {
      const { node } = step;
      if (node.next.length === 0 && step.to === this.words.list.length && this.goal) return step;
      this.spend();
      const next = this.moves.next(step, this.dead);
      if (!next) this.retreat(step);
      else if (!this.dead?.has(next)) this.enter(next);
    }
    return undefined;
  }

  private enter(step: Step): void {
    step.order = this.spent;
    this.step = step;
  }

  private retreat(step: Step): void {
    this.dead ??= new DeadEnds(this.grammar.nodes.length, this.words.list.length);
    this.stuck ??= [];
    if (!step.promising) this.dead.add(step);
    else if (step.parent) step.parent.promising = true;
    this.stuck.push(step);
    // A long run costs as much as the steps that it spares.
    this.spent += step.refused?.length ?? 0;
    this.step = step === this.root ? undefined : step.parent;
  }

  private judge(end: Step): void {
    const steps = end.pieces();
    if (this.grammar.review) this.review(end, steps, this.grammar.review);
    else this.keep(steps, steps, 0);
  }

  /** A tie that the review finds is final: another reading would be a guess. */
  private review(end: Step, plain: readonly Step[], review: Review): void {
    const reviewed = review(plain, this.conversions.scope, () => this.spend());
    const found = reviewed.filter((piece, i) => isMistake(piece) && !isTie(piece) && !isMistake(plain[i] as Piece));
    // A claim counts here, since a later pattern may match with none.
    const objections = found.length + plain.filter(isMistake).length - this.mistakes;
    this.keep(reviewed, plain, objections);
    if (objections === 0) return;
    end.promising = true;
    this.retreat(end);
  }

  private keep(reading: readonly Piece[], steps: readonly Step[], objections: number): void {
    if (this.best && this.mistakes + objections >= this.fewest) return;
    this.best = reading;
    this.steps = steps;
    this.fewest = this.mistakes + objections;
  }

  /** Starts from the next place that one more mistake leads to. */
  private recover(): boolean {
    if (this.goal !== 'best') return false;
    for (;;) {
      const step = this.waiting?.pop();
      this.spend();
      if (step && this.dead?.has(step)) continue;
      if (step) {
        this.root = step;
        this.enter(step);
        return true;
      }
      this.mistakes++;
      if (!this.stuck || !this.dead || (this.best && this.mistakes >= this.fewest)) return false;
      this.waiting = recoveries(this.stuck, this.dead, this.words, this.moves);
      this.stuck = undefined;
    }
  }

  /** A name is ambiguous if another run from its first word names someone else, and the rest matches that way too. */
  private withRivals(pieces: readonly Piece[], steps: readonly Step[]): readonly Piece[] {
    return pieces.map((piece, index) => {
      const { move, parameter, from, to, value } = piece;
      const step = steps[index]?.parent;
      if (move !== 'take' || !parameter?.type.named || parameter.type.free || !step) return piece;
      const run = { from, to, longest: Math.max(to, step.refused?.[0]?.end ?? 0) };
      const rival = rivalsOf(parameter.type, this.conversions, this.words.list, run, value).find(({ end }) => {
        this.root = step.after('take', end, undefined);
        this.step = this.dead?.has(this.root) ? undefined : this.root;
        return this.descend() !== undefined;
      });
      return rival ? { move: 'wrong', parameter, from, to: Math.max(to, rival.end), value: rival.refusal } : piece;
    });
  }

  private spend(): void {
    if (++this.spent > this.budget) throw new OverBudget();
  }
}
