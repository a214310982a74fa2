import type { Fix } from '../../diagnostics/report.js';
import { DEFAULT_LIMITS } from '../../types/contract/context.js';
import type { Refusal } from '../../types/contract/refusal.js';
import { isMistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { Agenda } from '../repairs/agenda.js';
import { COST } from '../repairs/costs.js';
import { Descent, isComplete } from './descent.js';
import { claimOf, isSatisfied, keepsFromText } from './leaving.js';
import { type Debt, Step } from './step.js';

/** One way to read all the words. */
export interface Reading {
  end: Step;
  pieces: readonly Piece[];
  cost: number;
  /** It has so many mistakes that the search stopped before the last word. */
  unfinished?: true;
}

const MOST_TIES = 4;
/** The search gives up at this many times the mistakes that a report can hold. */
const MISTAKES_COUNTED = 5;

const fromTheStart = (words: Words) =>
  new Descent(words, isComplete).begin(new Step(undefined, undefined, words.grammar.start, 0, 0));

const isSameEdit = (a: Debt, b: Debt) =>
  a.before === b.before && a.mistake.from === b.mistake.from && a.mistake.fix?.text === b.mistake.fix?.text;

/** The fixes of the mistakes from `last` back to `stop`, in order. */
function fixesOf(last: Debt | undefined, stop?: Debt): Fix[] {
  const fixes: Fix[] = [];
  for (let debt = last; debt && debt !== stop; debt = debt.before)
    if (debt.mistake.fix) fixes.unshift(debt.mistake.fix);
  return fixes;
}

const isTie = (piece: Piece) => piece.move === 'refuse' && piece.refusal.reason.code === 'ambiguous_value';

/**
 * Finds the reading whose mistakes cost least. It descends with no mistake at first, so input that is right costs
 * nothing more. When that fails, it descends again from each repair of each dead step, the cheapest first.
 */
export class Search {
  /** For a dead state, the other ways to it that cost the same as the first. */
  private ties: Map<number, Debt[]> | undefined = undefined;
  private descent: Descent;
  private probe: Descent | undefined = undefined;
  private agenda: Agenda | undefined = undefined;
  /** The steps that have overruled a reading. They are asked again about each repaired one. */
  private claimants: Step[] | undefined = undefined;
  private best: Reading | undefined = undefined;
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

  /** Whether the rest of the words match from a step with no mistake. May throw `Pending`. */
  completes(step: Step): boolean {
    this.probe ??= new Descent(this.words, isComplete);
    return this.probe.begin(step).run() !== undefined;
  }

  /** The fixes of the other readings that cost as much. A rival takes another way to some step, and the same way on. */
  rivalsOf({ end }: Reading): Fix[][] {
    const tiesAt = (step: Step) => this.ties?.get(this.descent.dead?.stateOf(step) as number) ?? [];
    const rivals = end
      .trail()
      .flatMap((step) => tiesAt(step).map((tie) => [...fixesOf(tie), ...fixesOf(end.debt, step.debt)]));
    return rivals.slice(0, MOST_TIES);
  }

  /** What the types refused in the last descent. */
  refusals(): Refusal[] {
    return this.descent.stuck?.flatMap(({ refused = [] }) => refused.map(({ refusal }) => refusal)) ?? [];
  }

  /** Whether the last descent took a required keyword, and then met a digit or the end: `remove 5` is no prose. */
  passedKeyword(): boolean {
    const isPast = ({ piece, to }: Step) =>
      piece?.move === 'take' &&
      piece.parameter.kind === 'word' &&
      !piece.parameter.optional &&
      /\d|^$/.test(this.words.list[to]?.text ?? '');
    return this.descent.stuck?.some(isPast) ?? false;
  }

  private descend(): void {
    const { descent } = this;
    const end = descent.run();
    if (end) this.judge(end);
    else if (this.words.holdsLazyFlags) {
      this.words.holdsLazyFlags = false;
      this.descent = fromTheStart(this.words);
      this.probe = undefined;
    } else if (!this.repairing) this.phase = 'over';
    else {
      this.agenda ??= this.startRepairs();
      const [first] = descent.stuck ?? [];
      if (first && (!this.best || first.cost < this.best.cost))
        this.agenda.add(descent.worthKeeping(descent.stuck as Step[]));
      this.phase = 'choosing';
    }
  }

  private startRepairs(): Agenda {
    this.descent.onTwin = (step, first) => this.noteTie(step, first);
    return new Agenda(this.words);
  }

  /** Begins the next descent. Those that cost as much as the best reading are made too, to learn of a tie. */
  private choose(): void {
    const next = this.agenda?.next(this.best?.cost ?? Number.POSITIVE_INFINITY);
    const most =
      MISTAKES_COUNTED * Math.max(DEFAULT_LIMITS.diagnostics, this.words.conversions.scope.limits.diagnostics);
    const isHopeless = next?.debt !== undefined && next.debt.count > most;
    if (isHopeless) this.best ??= { end: next, pieces: next.pieces(), cost: next.cost, unfinished: true };
    else if (next) this.descent.begin(next);
    this.phase = next && !isHopeless ? 'descending' : 'over';
  }

  private judge(end: Step): void {
    const { descent } = this;
    const overrules = (step: Step) => this.overrules(step, end);
    const claimant = descent.stuck?.find(overrules) ?? this.claimants?.find(overrules);
    if (claimant) {
      if (!this.claimants?.includes(claimant)) this.claimants = [...(this.claimants ?? []), claimant];
      descent.abandon(claimant.to);
      return;
    }

    const reading = this.reviewed(end);
    if (!this.best || reading.cost < this.best.cost) this.best = reading;
    if (reading.cost === 0) this.phase = 'over';
    else if (reading.cost === end.cost) descent.abandon();
    else {
      for (const step of end.trail()) step.open = true;
      descent.retreat();
    }
  }

  /**
   * Whether a reading hides some words in text that belong to a dead step's parameter, as with `1wek` in
   * `bob spam 1wek`. The reading is then dropped, so that those words get their report.
   */
  private overrules(step: Step, end: Step): boolean {
    const { words } = this;
    const { floats } = step.node;
    if (!(step.converted ? floats : step.refused) || step.parameter.type.free) return false;
    const isLeftOut = floats === 'home' && !end.pieces().some(({ parameter }) => parameter === step.parameter);
    const hides = (piece: Piece) =>
      piece.move === 'take' && piece.from <= step.to && step.to < piece.to && piece.parameter.type.catchAll;
    if (step.converted) return isLeftOut && keepsFromText(step, words) && end.pieces().some(hides);

    // A required value cannot hide in text, except for a part of it, as the `31` of `tea 31 June`.
    const isLong = step.refused?.some((run) => run.refusal.is('whole') && run.end > step.to + 1);
    const claim =
      isLong || floats || step.parameter.optional || isSatisfied(step, words) ? claimOf(step, words) : undefined;
    if (!claim || claim.refusal.reason.code === 'unclosed_quote') return false;
    // Text is full of numbers, so away from its place a value must be clearer: `broke rule 3` has no length.
    if (floats && !isLeftOut && !claim.refusal.is('whole') && claim.refusal.suggestions.length === 0) return false;
    if (!this.completes(step.take(claim.end, undefined)) || !end.pieces().some(hides)) return false;
    // Of several patterns, one's claim counts only against its own readings.
    return !words.grammar.review || end.trail().some(({ node }) => node === step.node);
  }

  /** A tie that a pattern's review finds is final: another reading would be a guess. */
  private reviewed(end: Step): Reading {
    const { words } = this;
    const { review } = words.grammar;
    const plain = end.pieces();
    if (!review) return { end, pieces: plain, cost: end.cost };
    const { scope, budget } = words.conversions;
    const spanOf = ({ from, to }: Piece) => words.spanOf(from, to);
    const pieces = review(plain, { context: scope.context, spanOf, spend: () => budget.spend() });
    const known = (piece: Piece) =>
      plain.some((old) => isMistake(old) && old.parameter === piece.parameter && old.move === piece.move);
    const objections = pieces.filter((piece) => isMistake(piece) && !isTie(piece) && !known(piece));
    return { end, pieces, cost: end.cost + objections.length * COST.objection };
  }

  private noteTie(step: Step, first: Debt): void {
    const { debt } = step;
    if (!debt?.mistake.fix || debt.cost !== first.cost || debt === first) return;
    const state = this.descent.dead?.stateOf(step) as number;
    this.ties ??= new Map();
    const others = this.ties.get(state) ?? [];
    const isNew = [first, ...others].every((other) => !isSameEdit(other, debt));
    if (isNew && others.length < MOST_TIES) this.ties.set(state, [...others, debt]);
  }
}
