import { messagesWith } from '../diagnostics/messages.js';
import { inBothStyles } from '../diagnostics/plain.js';
import { type Diagnostic, diagnostic, type Fix, type Report, type Span } from '../diagnostics/report.js';
import type { Given } from '../types/contract/untyped.js';
import { doubtsIn } from './doubts.js';
import { refusedSwitches } from './flags/flag-moves.js';
import type { Constraint, Grammar } from './grammar/grammar.js';
import { isFree, type Parameter } from './grammar/parameter.js';
import { type ChoiceFix, isMistake, lacksKeyword, type Mistake, type MistakeOf, type Piece } from './grammar/piece.js';
import { OverBudget } from './input/budget.js';
import type { Conversions } from './input/conversions.js';
import type { Input } from './input/input.js';
import { Words } from './input/words.js';
import { COST } from './repairs/costs.js';
import { choicesFor } from './report/choices.js';
import { Constraints } from './report/constraints.js';
import { Corrections, type Offer, type Trial } from './report/correction.js';
import { Explainer } from './report/explain.js';
import { merged } from './report/merge.js';
import { rulebookFor } from './rules/rules.js';
import type { Reading } from './search/questions.js';
import { Search } from './search/search.js';
import { assemble, givenIn, type Slots, supplyAbsent, type Values } from './values.js';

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
  /** `report.fixed`, or each of `report.choices`, with the platform's marks. */
  offered?: readonly Offer[] | undefined;
}

/** The values, with what is needed to say later how they were understood. */
export interface Accepted<T = Values> {
  ok: true;
  value: T;
  grammar: Grammar;
  given: Readonly<Slots>;
}

export type Matched<T = Values> = Accepted<T> | Rejected;

export const accepted = (grammar: Grammar, given: Readonly<Slots>): Accepted => ({
  ok: true,
  value: assemble(grammar, given),
  grammar,
  given,
});

/** Values that were asked for one by one, since the input lacks them. */
export type Answers = ReadonlyMap<Parameter, Given>;

/** One run of a grammar over an input: the search, then the values or a report. */
export class Match {
  words: Words;
  /** The match of the words as they were typed, where a rule would split them otherwise. `false` once that is settled. */
  private asTyped: Match | false | undefined = undefined;
  private search: Search | undefined = undefined;
  private tests: Map<Constraint, object> | undefined = undefined;
  private doubted = false;
  private rejected: Rejected | undefined = undefined;
  private corrections: Corrections | undefined = undefined;

  /** `wanted` is how much a failure must tell. Only a `'correction'` goes on to correct a corrected text. */
  constructor(
    grammar: Grammar,
    input: Input,
    conversions: Conversions,
    private readonly wanted: 'verdict' | 'diagnostics' | 'choices' | 'correction',
    private readonly answers: Answers | undefined = undefined,
    rules = rulebookFor(grammar),
  ) {
    this.words = new Words(grammar, input, conversions, rules);
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): Matched {
    try {
      const given = this.rejected ? undefined : this.read();
      if (given) return accepted(this.words.grammar, given);
      const { rejected, corrections } = this;
      if (rejected && corrections) rejected.offered = corrections.offerIn(rejected.report, this.messages);
    } catch (thrown) {
      if (!(thrown instanceof OverBudget)) throw thrown;
      this.rejected ??= this.tooComplex();
    }
    this.corrections = undefined;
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

  private get messages() {
    return messagesWith(this.words.scope.context.messages);
  }

  /** Words that match as they were typed stay so. May throw `Pending`. */
  private settleWords(): void {
    const { grammar, input, conversions, rules, list } = this.words;
    const tokens = rules.resplit(list, this.words);
    if (tokens) {
      this.asTyped ||= new Match(grammar, input, conversions, 'verdict', undefined, {
        ...rules,
        resplit: () => undefined,
      });
      if (!this.asTyped.run().ok) this.words = new Words(grammar, input.with(tokens), conversions, rules, true);
    }
    this.asTyped = false;
  }

  private read(): Slots | undefined {
    if (this.asTyped !== false) this.settleWords();
    const { words } = this;
    const { grammar } = words;
    this.search ??= new Search(words.findFlags(), this.wanted !== 'verdict');
    const reading = this.search.run();
    if (!reading) return undefined;
    const { pieces } = reading;
    const given = givenIn(grammar, words.rules.amend(reading, words) ?? pieces);
    const later = doubtsIn(this.search.finished(reading), words);
    if (grammar.looksFurther && !reading.unfinished)
      later.push(...refusedSwitches(pieces, words), ...supplyAbsent(given, pieces, words));
    const found = later.length === 0 && !pieces.some(isMistake) ? later : [...pieces.filter(isMistake), ...later];
    const restated = words.rules.restate(found, words, reading);
    if ((restated ?? found).length === 0 && grammar.constraints.length === 0) return given;

    this.doubted = later.length > 0 || restated !== undefined || (reading.cost > 0 && this.wanted === 'verdict');
    const mistakes = (restated ?? found).filter((mistake) => !this.isAnswered(mistake, given));
    const broken = grammar.constraints.length > 0 ? this.brokenConstraints(pieces, given, mistakes.length === 0) : [];
    if (mistakes.length + broken.length === 0) return given;
    const unpriced = Math.max(later.length, (restated ?? found).length - (found.length - later.length));
    const cost = reading.cost + (unpriced + broken.length) * COST.claimed;
    if (this.wanted !== 'verdict') this.reject(reading, merged(mistakes, words), broken, cost);
    return undefined;
  }

  /** Puts the answer in, if a mistake is that a value is missing and it has been given since. */
  private isAnswered({ move, parameter }: Mistake, given: Slots): boolean {
    if (move !== 'miss' || !this.answers?.has(parameter)) return false;
    const slot = this.words.grammar.slotOf(parameter);
    const answer = this.answers.get(parameter) as Given;
    given[slot] = parameter.list ? [given[slot] ?? [], answer].flat() : answer;
    return true;
  }

  private brokenConstraints(pieces: readonly Piece[], given: Slots, otherwiseRight: boolean): Diagnostic[] {
    const { words } = this;
    const placeOf = (parameter: Parameter): Span | undefined => {
      const own = pieces.filter((piece) => piece.parameter === parameter && piece.from < piece.to);
      const first = own[0];
      // A flag may be named twice, with other words between.
      const last = own.find((piece, index) => (own[index + 1]?.from ?? Number.POSITIVE_INFINITY) > piece.to);
      return first && last && words.spanOf(first.from, last.to);
    };
    this.tests ??= new Map();
    return new Constraints(words.grammar, words.input.text, given, placeOf, words.scope).broken(
      otherwiseRight,
      this.tests,
    );
  }

  private reject(reading: Reading, mistakes: Mistake[], broken: Diagnostic[], cost: number): void {
    const { words, messages: m } = this;
    const { pieces, unfinished } = reading;
    const most = Math.max(1, words.scope.limits.diagnostics);
    const explained = mistakes
      .slice(0, most)
      .map((mistake) => inBothStyles(m, (wording) => new Explainer(words, pieces, wording).explain(mistake)));
    const diagnostics = [...explained, ...broken]
      .sort((a, b) => (a.labels[0]?.span.start ?? 0) - (b.labels[0]?.span.start ?? 0))
      .slice(0, most);
    const untold = mistakes.length + broken.length - diagnostics.length;
    if (unfinished) diagnostics.at(-1)?.notes.push(m.manyMoreMistakes);
    else if (untold > 0) diagnostics.at(-1)?.notes.push(m.moreMistakes(untold));

    const isAllTold = untold === 0 && broken.length === 0 && !unfinished;
    const [unfixed, ...otherUnfixed] = mistakes.filter((_, index) => !explained[index]?.fix);
    // A choice may also bring the text that is missing, as `3h trolling` does for `3h/trolling`.
    const isOneDecision = otherUnfixed.every(({ move, parameter }) => move === 'miss' && isFree(parameter));
    if (isAllTold && isOneDecision && this.wanted !== 'diagnostics') {
      const corrections = [explained.flatMap(({ fix }) => fix ?? []), ...(this.search as Search).rivalsOf(reading)];
      const choices = unfixed && choicesFor(unfixed, pieces, words);
      this.corrections = new Corrections(corrections, choices, (fixes, one) => this.trial(fixes, one));
    }
    const missing = mistakes.filter((mistake) => mistake.move === 'miss');
    const onlyMissing =
      broken.length === 0 && missing.length === mistakes.length && !unfinished && !pieces.some(lacksKeyword);
    const report = { input: words.input.text, diagnostics };
    this.rejected = { ok: false, report, cost, pieces, missing: onlyMissing ? missing : undefined };
  }

  /** A doubt or a slip may show only once another is mended: `tomorow at 7` leaves two choices. */
  private trial(fixes: Fix[], chosen: ChoiceFix | undefined): Trial {
    const { grammar, rules } = this.words;
    const conversions = this.words.conversions.forEdits();
    const input = this.words.input.edited(fixes);
    if (!input || input.text.length > conversions.scope.limits.inputLength) return () => [];
    const verdict = new Match(grammar, input, conversions, 'verdict', undefined, rules);
    let further: Match | undefined;
    return () => {
      const result = verdict.run();
      if (result.ok) return [{ input, value: result.value, label: chosen?.label, makesText: chosen?.makesText }];
      if (this.wanted !== 'correction' || !verdict.hasClaim) return [];
      further ??= new Match(grammar, input, conversions, 'choices', undefined, rules);
      const { offered = [] } = further.run() as Rejected;
      // Words that were mended into a value are hardly text, and the unit that turned `4` into `4m` was never typed.
      const asText = chosen ? [] : offered.filter(({ makesText }) => makesText);
      return [...offered.filter(({ makesText }) => !makesText), ...asText];
    };
  }

  private tooComplex(): Rejected {
    const { words, messages: m } = this;
    const only = diagnostic('too_complex', m.tooComplex, words.spanOf(0, Math.min(1, words.list.length)), m.simplify);
    return { ok: false, report: { input: words.input.text, diagnostics: [only] } };
  }
}
