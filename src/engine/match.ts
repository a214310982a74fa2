import { messagesWith } from '../diagnostics/messages.js';
import { applyFixes, diagnostic, type Report, spanOf } from '../diagnostics/report.js';
import { lex } from '../lexer/lexer.js';
import type { Token } from '../lexer/token.js';
import { Refusal } from '../types/contract/refusal.js';
import type { Scope } from '../types/contract/scope.js';
import { FlagReader } from './flags/flag-reader.js';
import { type Grammar, isSwitch, type Piece } from './grammar/grammar.js';
import { Conversions } from './input/conversions.js';
import { Words } from './input/words.js';
import { Explainer, placeOf } from './report/explain.js';
import { flagMistakes, flagsAreRight, readingMistakes } from './report/find-mistakes.js';
import { withDoubts } from './search/doubts.js';
import { OverBudget, Search } from './search/search.js';
import { type Values, valuesOf } from './values.js';

/** The values, or a report of all that is wrong. */
export type Result<T> = { ok: true; value: T } | { ok: false; report: Report };

/** Each round hands some marked words to the flags. More than a few rounds would only serve hostile input. */
const MOST_ROUNDS = 3;

/** One run of a grammar over some tokens: flags, then positionals, then the values or a report. */
export class Match {
  private readonly conversions: Conversions;
  private flags: FlagReader | undefined = undefined;
  private search: Search | undefined = undefined;
  private settled: Set<Token> | undefined = undefined;
  private rounds = 1;
  private report: Report | undefined = undefined;
  private trial: Match | undefined = undefined;

  /** `wanted` is how much a failure must tell: nothing, the diagnostics, or those and the corrected input. */
  constructor(
    private readonly grammar: Grammar,
    private readonly input: string,
    private readonly tokens: readonly Token[],
    private readonly scope: Scope,
    private readonly wanted: 'verdict' | 'diagnostics' | 'correction',
  ) {
    this.conversions = new Conversions(input, scope, tokens.length);
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): Result<Values> {
    try {
      const value = this.report ? undefined : this.read();
      if (value) return { ok: true, value };
    } catch (thrown) {
      if (!(thrown instanceof OverBudget)) throw thrown;
      this.report = this.tooComplex();
    }
    return this.failure();
  }

  private read(): Values | undefined {
    const { grammar, conversions } = this;
    if (grammar.flags.length > 0) this.flags ??= new FlagReader(grammar, this.tokens, conversions, this.settled);
    const { flags } = this;
    flags?.read();
    const words = flags?.words ?? new Words(this.tokens);
    this.search ??= new Search(grammar, words, conversions, this.wanted === 'verdict' ? 'flawless' : 'best');
    const found = this.search.run();
    if (!found) return undefined;
    const pieces = withDoubts(found, words.list, this.scope);
    if (words.marks && this.settle(pieces, words)) return this.read();
    if (this.search.flawless && pieces === found && (!flags || flagsAreRight(grammar, flags))) {
      return valuesOf(grammar, pieces, flags?.uses);
    }
    if (this.wanted !== 'verdict') this.reportOn(pieces, words);
    return undefined;
  }

  private failure(): Result<never> {
    const report = this.report ?? { input: this.input, diagnostics: [] };
    if (this.trial?.run().ok) report.fixed = this.trial.input;
    return { ok: false, report };
  }

  /**
   * Finds the marked words that the reading shows to be the flags' after all. If there are any, the match starts again.
   */
  private settle(pieces: readonly Piece[], { list, marks }: Words): boolean {
    const settled = new Set(this.settled);
    let straying = false;
    for (const { move, parameter, from, to, value } of pieces) {
      const inText = move === 'take' && parameter?.type.free !== undefined;
      const unwanted =
        move === 'stray' || (move === 'wrong' && parameter?.optional && !(value instanceof Refusal && value.own));
      for (let at = from; at < to; at++) {
        const word = list[at] as Token;
        const mark = marks?.get(word);
        straying = Boolean(unwanted && (straying || mark?.refused));
        const endsFlags =
          mark?.textOnly === 'dashes' && (inText ? at === to - 1 && to < list.length : move === 'dashes');
        const offer = mark?.offers?.[0];
        const setsSwitch =
          offer && isSwitch(offer.use.flag) && move !== 'lend' && parameter?.type.native?.kind !== 'boolean';
        if (straying || endsFlags || setsSwitch) settled.add(word);
      }
    }
    if (settled.size === (this.settled?.size ?? 0) || this.rounds++ >= MOST_ROUNDS) return false;
    this.settled = settled;
    this.flags = undefined;
    this.search = undefined;
    return true;
  }

  private reportOn(pieces: readonly Piece[], words: Words): void {
    const { grammar, input, scope, flags } = this;
    const mistakes = [
      ...(flags ? flagMistakes(grammar, flags) : []),
      ...readingMistakes(pieces, words, flags?.uses ?? []),
    ];
    const messages = messagesWith(scope.context.messages);
    const explainer = new Explainer(grammar, input, this.tokens, messages);
    const shown = mistakes.sort((a, b) => placeOf(a) - placeOf(b)).slice(0, Math.max(1, scope.limits.diagnostics));
    this.report = { input, diagnostics: shown.map((mistake) => explainer.explain(mistake)) };
    if (shown.length < mistakes.length) {
      this.report.diagnostics.at(-1)?.notes.push(messages.moreMistakes(mistakes.length - shown.length));
      return;
    }
    const fixed = this.wanted === 'correction' ? applyFixes(this.report) : undefined;
    if (fixed === undefined || fixed.length > scope.limits.inputLength) return;
    this.trial = new Match(grammar, fixed, lex(fixed), scope, 'verdict');
    this.trial.conversions.inherit(this.conversions);
  }

  private tooComplex(): Report {
    const { input, tokens } = this;
    const messages = messagesWith(this.scope.context.messages);
    const span = spanOf(tokens[0] ?? { start: 0, end: 0 });
    return { input, diagnostics: [diagnostic('too_complex', messages.tooComplex, span, messages.simplify)] };
  }
}
