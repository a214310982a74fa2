import { messagesWith } from '../diagnostics/messages.js';
import { type Diagnostic, diagnostic, type Fix, type Report, type Span } from '../diagnostics/report.js';
import { doubtsIn } from './doubts/doubts.js';
import { refusedSwitches } from './flags/flag-moves.js';
import type { Constraint, Grammar } from './grammar/grammar.js';
import type { Parameter } from './grammar/parameter.js';
import { isMistake, lacksKeyword, type Mistake, type MistakeOf, type Piece } from './grammar/piece.js';
import { OverBudget } from './input/budget.js';
import type { Conversions } from './input/conversions.js';
import type { Input } from './input/input.js';
import { Words } from './input/words.js';
import { COST } from './repairs/costs.js';
import { Constraints } from './report/constraints.js';
import { rivalCorrections, sameValue, withdrawDisputed } from './report/correction.js';
import { Explainer } from './report/explain.js';
import { merged } from './report/merge.js';
import { type Reading, Search } from './search/search.js';
import { ABSENT, assemble, givenIn, supplyAbsent, type Values } from './values.js';

/** The values, or a report of all that is wrong. */
export type Result<T> = { ok: true; value: T } | { ok: false; report: Report };

/** A report, with what the router and the overloads need to know besides. */
export interface Rejected {
  ok: false;
  report: Report;
  cost?: number;
  /** The reading that the report is of. */
  pieces?: readonly Piece[];
  /** The values that are missing, if nothing else is wrong. */
  missing?: readonly MistakeOf<'miss'>[] | undefined;
  /** `report.fixed`, with the platform's marks. */
  corrected?: Input | undefined;
}

export type Matched<T = Values> = { ok: true; value: T } | Rejected;

/** Values that were asked for one by one, since the input lacks them. */
export type Answers = ReadonlyMap<Parameter, unknown>;

/** One run of a grammar over an input: the search, then the values or a report. */
export class Match {
  readonly words: Words;
  private search: Search | undefined = undefined;
  private tests: Map<Constraint, object> | undefined = undefined;
  private doubted = false;
  private rejected: Rejected | undefined = undefined;
  /** The corrections that cost least, the report's own first, each with the match that checks it. */
  private trials: { fixes: Fix[]; match: Match }[] | undefined = undefined;

  /** `wanted` is how much a failure must tell: nothing, the diagnostics, or those and the corrected input. */
  constructor(
    grammar: Grammar,
    input: Input,
    conversions: Conversions,
    private readonly wanted: 'verdict' | 'diagnostics' | 'correction',
    private readonly answers: Answers | undefined = undefined,
  ) {
    this.words = new Words(grammar, input, conversions);
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): Matched {
    try {
      const value = this.rejected ? undefined : this.read();
      if (value) return { ok: true, value };
      if (this.trials) this.correct(this.rejected as Rejected, this.trials);
    } catch (thrown) {
      if (!(thrown instanceof OverBudget)) throw thrown;
      this.rejected ??= this.tooComplex();
    }
    this.trials = undefined;
    const untold: Rejected = { ok: false, report: { input: this.words.input.text, diagnostics: [] } };
    this.rejected ??= this.wanted === 'verdict' ? untold : this.tooComplex();
    return this.rejected;
  }

  /** Whether some words were clearly a parameter's own, or had several readings. */
  get hasClaim(): boolean {
    return this.doubted || (this.search?.refusals().some((each) => each.is('alike')) ?? false);
  }

  /** Whether a keyword was typed, and what follows it is no prose. */
  get passedKeyword(): boolean {
    return this.search?.passedKeyword() ?? false;
  }

  private read(): Values | undefined {
    const { words } = this;
    const { grammar } = words;
    this.search ??= new Search(words.findFlags(), this.wanted !== 'verdict');
    const reading = this.search.run();
    if (!reading) return undefined;
    const given = givenIn(grammar, reading.pieces);
    const { pieces } = reading;
    const later = doubtsIn(reading, this.search, words);
    if (grammar.looksFurther && !reading.unfinished)
      later.push(...refusedSwitches(pieces, words), ...supplyAbsent(given, pieces, words));
    const isRight = later.length === 0 && grammar.constraints.length === 0 && !pieces.some(isMistake);
    if (isRight) return assemble(grammar, given);

    const found = pieces.filter(isMistake);
    this.doubted = later.length > 0;
    const mistakes = [...found, ...later].filter((mistake) => !this.isAnswered(mistake, given));
    const broken = grammar.constraints.length > 0 ? this.brokenConstraints(pieces, given, mistakes.length === 0) : [];
    if (mistakes.length + broken.length === 0) return assemble(grammar, given);
    const cost = reading.cost + (later.length + broken.length) * COST.claimed;
    if (this.wanted !== 'verdict') this.reject(reading, merged(mistakes, words), broken, cost);
    return undefined;
  }

  /** Puts the answer in, if a mistake is that a value is missing and it has been given since. */
  private isAnswered({ move, parameter }: Mistake, given: unknown[]): boolean {
    if (move !== 'miss' || !this.answers?.has(parameter)) return false;
    const slot = this.words.grammar.slotOf(parameter);
    const answer = this.answers.get(parameter);
    given[slot] = parameter.list && given[slot] !== ABSENT ? [given[slot], answer].flat() : answer;
    return true;
  }

  private brokenConstraints(pieces: readonly Piece[], given: unknown[], otherwiseRight: boolean): Diagnostic[] {
    const { words } = this;
    const placeOf = (parameter: Parameter): Span | undefined => {
      const own = pieces.filter((piece) => piece.parameter === parameter && piece.from < piece.to);
      const first = own[0];
      // A flag may be named twice, with other words between.
      const last = own.find((piece, index) => (own[index + 1]?.from ?? Number.POSITIVE_INFINITY) > piece.to);
      return first && last && words.spanOf(first.from, last.to);
    };
    this.tests ??= new Map();
    return new Constraints(words.grammar, words.input.text, given, placeOf, words.conversions.scope).broken(
      otherwiseRight,
      this.tests,
    );
  }

  private reject(reading: Reading, mistakes: Mistake[], broken: Diagnostic[], cost: number): void {
    const { words } = this;
    const { context, limits } = words.conversions.scope;
    const m = messagesWith(context.messages);
    const explainer = new Explainer(words, reading.pieces, m);
    const most = Math.max(1, limits.diagnostics);
    const diagnostics = [...mistakes.slice(0, most).map((mistake) => explainer.explain(mistake)), ...broken]
      .sort((a, b) => (a.labels[0]?.span.start ?? 0) - (b.labels[0]?.span.start ?? 0))
      .slice(0, most);
    const untold = mistakes.length + broken.length - diagnostics.length;
    if (reading.unfinished) diagnostics.at(-1)?.notes.push(m.manyMoreMistakes);
    else if (untold > 0) diagnostics.at(-1)?.notes.push(m.moreMistakes(untold));

    const missing = mistakes.filter((mistake) => mistake.move === 'miss');
    const onlyMissing =
      broken.length === 0 &&
      missing.length === mistakes.length &&
      !reading.unfinished &&
      !reading.pieces.some(lacksKeyword);
    this.rejected = {
      ok: false,
      report: { input: words.input.text, diagnostics },
      cost,
      pieces: reading.pieces,
      missing: onlyMissing ? missing : undefined,
    };
    if (this.wanted === 'correction' && untold === 0 && !reading.unfinished) this.prepareTrials(reading, diagnostics);
  }

  private prepareTrials(reading: Reading, diagnostics: readonly Diagnostic[]): void {
    const { grammar, input, conversions } = this.words;
    const own = diagnostics.flatMap(({ fix }) => fix ?? []);
    const rivals = rivalCorrections(reading, this.search as Search);
    if (own.length < diagnostics.length) return;
    conversions.share();
    const trials = [own, ...rivals].flatMap((fixes) => {
      const fixed = input.edited(fixes);
      const fits = fixed && fixed.text.length <= conversions.scope.limits.inputLength;
      return fits ? { fixes, match: new Match(grammar, fixed, conversions, 'verdict') } : [];
    });
    if (trials[0]?.fixes === own) this.trials = trials;
  }

  /** A correction is offered only if it parses, and no other of the same cost gives other values. */
  private correct(rejected: Rejected, trials: NonNullable<Match['trials']>): void {
    const parsed = trials.flatMap(({ fixes, match }) => {
      const result = match.run();
      return result.ok ? { fixes, input: match.words.input, value: result.value } : [];
    });
    const [own] = parsed;
    if (!own || own.fixes !== trials[0]?.fixes) return;
    const rivals = parsed.filter(({ value }) => !sameValue(value, own.value)).map(({ fixes }) => fixes);
    if (rivals.length > 0) {
      withdrawDisputed(
        rejected.report.diagnostics,
        rivals,
        messagesWith(this.words.conversions.scope.context.messages),
      );
      return;
    }
    rejected.report.fixed = own.input.text;
    rejected.corrected = own.input;
  }

  private tooComplex(): Rejected {
    const { words } = this;
    const m = messagesWith(words.conversions.scope.context.messages);
    const only = diagnostic('too_complex', m.tooComplex, words.spanOf(0, Math.min(1, words.list.length)), m.simplify);
    return { ok: false, report: { input: words.input.text, diagnostics: [only] } };
  }
}
