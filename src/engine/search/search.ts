import type { Fix } from '../../diagnostics/report.js';
import { DEFAULT_LIMITS } from '../../types/contract/context.js';
import type { Refusal } from '../../types/contract/refusal.js';
import { isMistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { Agenda } from '../repairs/agenda.js';
import { COST } from '../repairs/costs.js';
import { Descent, isComplete } from './descent.js';
import type { Finished, Reading } from './questions.js';
import { Step, type Tally } from './step.js';

const MOST_TIES = 4;
/** The search gives up at this many times the mistakes that a report can hold. */
const MISTAKES_COUNTED = 5;

const fromTheStart = (words: Words) =>
  new Descent(words, isComplete).begin(new Step(undefined, undefined, words.grammar.start, 0, 0));

const isSameEdit = (a: Tally, b: Tally) =>
  a.before === b.before && a.mistake.from === b.mistake.from && a.mistake.fix?.text === b.mistake.fix?.text;

/** The fixes of the mistakes from `last` back to `stop`, in order. */
function fixesOf(last: Tally | undefined, stop?: Tally): Fix[] {
  const fixes: Fix[] = [];
  for (let tally = last; tally && tally !== stop; tally = tally.before)
    if (tally.mistake.fix) fixes.unshift(tally.mistake.fix);
  return fixes;
}

const isTie = (piece: Piece) => piece.move === 'refuse' && piece.refusal.reason.code === 'ambiguous_value';

/**
 * Finds the reading whose mistakes cost least. It descends with no mistake at first, so input that is right costs
 * nothing more. When that fails, it descends again from each repair of each dead step, the cheapest first.
 */
export class Search {
  /** For a dead state, the other ways to it that cost the same as the first. */
  private ties: Map<number, Tally[]> | undefined = undefined;
  private descent: Descent;
  private probe: Descent | undefined = undefined;
  private agenda: Agenda | undefined = undefined;
  /** The steps that have overruled a reading. They are asked again about each repaired one. */
  private claimants: Step[] | undefined = undefined;
  private best: Reading | undefined = undefined;
  private rescued: Finished | undefined = undefined;
  private phase: 'descending' | 'choosing' | 'over' = 'descending';

  constructor(
    private readonly words: Words,
    private readonly repairing: boolean,
  ) {
    words.holdsLazyFlags = words.grammar.free && words.grammar.hasLazyFlag;
    this.descent = fromTheStart(words);
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): Reading | undefined {
    while (this.phase !== 'over') {
      if (this.phase === 'descending') this.descend();
      else this.choose();
    }
    return this.best;
  }

  /** A reading as the rules get it. */
  finished({ end, pieces, cost }: Reading): Finished {
    if (end === this.rescued?.end) return this.rescued;
    const completes = (step: Step) => {
      this.probe ??= new Descent(this.words, isComplete);
      return this.probe.begin(step).run() !== undefined;
    };
    return { end, pieces, cost, completes };
  }

  /** The fixes of the other readings that cost as much. A rival takes another way to some step, and the same way on. */
  rivalsOf({ end }: Reading): Fix[][] {
    const tiesAt = (step: Step) => this.ties?.get(this.descent.dead?.stateOf(step) as number) ?? [];
    const rivals = end
      .trail()
      .flatMap((step) => tiesAt(step).map((tie) => [...fixesOf(tie), ...fixesOf(end.tally, step.tally)]));
    return rivals.slice(0, MOST_TIES);
  }

  /** What the types refused in the last descent. */
  refusals(): Refusal[] {
    return this.descent.deadSteps?.flatMap(({ refused = [] }) => refused.map(({ refusal }) => refusal)) ?? [];
  }

  /** Whether the last descent took a required keyword, and then met a digit or the end: `remove 5` is no prose. */
  passedKeyword(): boolean {
    const isPast = ({ piece, to }: Step) =>
      piece?.move === 'take' &&
      piece.parameter.kind === 'word' &&
      !piece.parameter.optional &&
      /\d|^$/.test(this.words.list[to]?.text ?? '');
    return this.descent.deadSteps?.some(isPast) ?? false;
  }

  private descend(): void {
    const { descent } = this;
    const end = descent.run();
    if (end) this.judge(end);
    else if (this.words.holdsLazyFlags) {
      this.words.holdsLazyFlags = false;
      this.descent = fromTheStart(this.words);
      this.probe = undefined;
    } else if (this.isRescued() || !this.repairing) this.phase = 'over';
    else {
      this.agenda ??= this.startRepairs();
      const [first] = descent.deadSteps ?? [];
      if (first && (!this.best || first.cost < this.best.cost))
        this.agenda.add(descent.worthKeeping(descent.deadSteps as Step[]));
      this.phase = 'choosing';
    }
  }

  /** Asks the rules for a reading, once the first descent has found none. */
  private isRescued(): boolean {
    if (this.agenda || this.best) return false;
    this.rescued = this.words.rules.rescue(this.words.list, this.words);
    this.best = this.rescued;
    return this.rescued !== undefined;
  }

  private startRepairs(): Agenda {
    this.descent.onRevisit = (step, first) => this.noteTie(step, first);
    return new Agenda(this.words);
  }

  /** Begins the next descent. Those that cost as much as the best reading are made too, to learn of a tie. */
  private choose(): void {
    const next = this.agenda?.next(this.best?.cost ?? Number.POSITIVE_INFINITY);
    const most =
      MISTAKES_COUNTED * Math.max(DEFAULT_LIMITS.diagnostics, this.words.conversions.scope.limits.diagnostics);
    const isHopeless = next?.tally !== undefined && next.tally.count > most;
    if (isHopeless) this.best ??= { end: next, pieces: next.pieces(), cost: next.cost, unfinished: true };
    else if (next) this.descent.begin(next);
    this.phase = next && !isHopeless ? 'descending' : 'over';
  }

  private judge(end: Step): void {
    const { descent, words } = this;
    const finished = this.finished({ end, pieces: end.pieces(), cost: end.cost });
    const overrules = (step: Step) => words.rules.overrules(step, words, finished);
    const claimant = descent.deadSteps?.find(overrules) ?? this.claimants?.find(overrules);
    if (claimant) {
      if (!this.claimants?.includes(claimant)) this.claimants = [...(this.claimants ?? []), claimant];
      descent.abandon(claimant.to);
      return;
    }

    const reading = this.reviewed(finished);
    if (!this.best || reading.cost < this.best.cost) this.best = reading;
    if (reading.cost === 0) this.phase = 'over';
    else if (reading.cost === end.cost) descent.abandon();
    else {
      for (const step of end.trail()) step.open = true;
      descent.retreat();
    }
  }

  /** A tie that a pattern's review finds is final: to take another reading would be to guess. */
  private reviewed({ end, pieces: plain }: Reading): Reading {
    const { words } = this;
    const { review } = words.grammar;
    if (!review) return { end, pieces: plain, cost: end.cost };
    const { scope, budget } = words.conversions;
    const spanOf = ({ from, to }: Piece) => words.spanOf(from, to);
    const pieces = review(plain, { context: scope.context, spanOf, spend: () => budget.spend() });
    const known = (piece: Piece) =>
      plain.some((old) => isMistake(old) && old.parameter === piece.parameter && old.move === piece.move);
    const objections = pieces.filter((piece) => isMistake(piece) && !isTie(piece) && !known(piece));
    return { end, pieces, cost: end.cost + objections.length * COST.objection };
  }

  private noteTie(step: Step, first: Tally): void {
    const { tally } = step;
    if (!tally?.mistake.fix || tally.cost !== first.cost || tally === first) return;
    const state = this.descent.dead?.stateOf(step) as number;
    this.ties ??= new Map();
    const others = this.ties.get(state) ?? [];
    const isNew = [first, ...others].every((other) => !isSameEdit(other, tally));
    if (isNew && others.length < MOST_TIES) this.ties.set(state, [...others, tally]);
  }
}
