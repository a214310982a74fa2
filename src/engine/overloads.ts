import { excerpt } from '../diagnostics/excerpt.js';
import { messagesWith } from '../diagnostics/messages.js';
import { inBothStyles } from '../diagnostics/plain.js';
import { diagnostic } from '../diagnostics/report.js';
import { quoted } from '../lexer/quotes.js';
import { refusalOfAll } from '../types/builtin/one-of.js';
import type { Grammar } from './grammar/grammar.js';
import { isMistake, lacksKeyword, type Mistake, type MistakeOf } from './grammar/piece.js';
import type { Conversions } from './input/conversions.js';
import type { Input } from './input/input.js';
import { Match, type Matched, type Rejected } from './match.js';
import { COST } from './repairs/costs.js';
import { distinct, offer, withdrawDisputed } from './report/correction.js';
import { subjectOf } from './report/explain.js';

/** The outcome of the grammar at `index`. */
export interface Chosen {
  index: number;
  matched: Matched;
}

const mistakesOf = ({ pieces = [] }: Rejected) => pieces.filter(isMistake);
const hasKeyword = ({ pieces = [] }: Rejected) =>
  pieces.some(({ move, parameter }) => move === 'take' && parameter.kind === 'word' && !parameter.optional);

/** What an overload costs among them `all`. */
function costOf(rejected: Rejected, all: readonly Rejected[]): number {
  const isOther = mistakesOf(rejected).some(lacksKeyword) || (!hasKeyword(rejected) && all.some(hasKeyword));
  return (rejected.cost ?? Number.POSITIVE_INFINITY) + (isOther ? COST.otherOverload : 0);
}

/** The one mistake of a report, if it is a positional's words that are nothing like its type. */
function onlyWrongType(rejected: Rejected): MistakeOf<'refuse'> | undefined {
  const [mistake, other] = mistakesOf(rejected);
  const [{ code } = { code: '' }, more] = rejected.report.diagnostics;
  const isOnly = mistake?.move === 'refuse' && !other && !more && code === 'incorrect_argument_type';
  return isOnly && !mistake.refusal.is('alike') ? mistake : undefined;
}

const isUndecided = (code: string) => code === 'ambiguous_value' || code === 'lookup_failed';

const isTypo = (mistake: Mistake) =>
  mistake.move === 'edit' &&
  mistake.kind === 'typo' &&
  mistake.refusal?.is('alike') &&
  mistake.parameter?.kind !== 'word';

/** Whether all that is wrong is a clear typo in a keyword, and the corrected command would run. */
function hasKeywordTypo(rejected: Rejected): boolean {
  const [mistake, other] = mistakesOf(rejected);
  const isClear = mistake?.move === 'edit' && mistake.kind === 'typo' && mistake.refusal?.is('alike') === true;
  return isClear && mistake.parameter?.kind === 'word' && !other && rejected.report.fixed !== undefined;
}

/** Runs several grammars over one input. The first that matches wins; otherwise the report is of the cheapest. */
export class Overloads {
  private readonly verdicts: Match[];
  private readonly reports: Match[];

  constructor(
    grammars: readonly Grammar[],
    input: Input,
    private readonly conversions: Conversions,
  ) {
    this.verdicts = grammars.map((grammar) => new Match(grammar, input, conversions, 'verdict'));
    this.reports = grammars.map((grammar) => new Match(grammar, input, conversions, 'correction'));
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): Chosen {
    for (const [index, verdict] of this.verdicts.entries()) {
      const matched = verdict.run();
      if (matched.ok) return this.undecidedBefore(index) ?? { index, matched };
    }
    const all = this.reports.map((match) => match.run() as Rejected);
    const least = Math.min(...all.map((each) => costOf(each, all)));
    const [first, ...others] = all.filter((each) => costOf(each, all) === least) as [Rejected, ...Rejected[]];
    return {
      index: all.indexOf(first),
      matched:
        this.withAllKeywords(first, all) ?? this.withAllTypes(first, others) ?? this.withoutDisputed(first, others),
    };
  }

  /**
   * An earlier grammar that nearly matches gets its report, and the later one does not run. That is so where a word is
   * ambiguous or could not be looked up, or where the later one's text would swallow a typo or a keyword.
   */
  private undecidedBefore(end: number): Chosen | undefined {
    const { free: hidesTypos, elements } = (this.verdicts[end] as Match).words.grammar;
    const hidesKeywords = hidesTypos && elements.every(({ kind }) => kind === 'argument');
    for (const [index, match] of this.reports.slice(0, end).entries()) {
      if (hidesKeywords && this.verdicts[index]?.passedKeyword) return { index, matched: match.run() };
      const matched = this.verdicts[index]?.hasClaim ? match.run() : undefined;
      if (!matched || matched.ok) continue;
      const { report } = matched;
      const isMisspelt = hidesTypos && report.fixed !== undefined && mistakesOf(matched).every(isTypo);
      if (hidesTypos && hasKeywordTypo(matched)) return { index, matched: this.orAsText(matched, end) };
      if (isMisspelt || report.diagnostics.every(({ code }) => isUndecided(code))) return { index, matched };
    }
    return undefined;
  }

  /** The report on a misspelt keyword, with a second choice: all of it in quotes, for the text of the grammar at `index`. */
  private orAsText(rejected: Rejected, index: number): Rejected {
    const { grammar, input } = (this.verdicts[index] as Match).words;
    const span = { start: 0, end: input.text.length };
    const asText = input.edited([{ span, text: quoted(input.text) }]) as Input;
    const staysText = new Match(grammar, asText, this.conversions.forEdits(), 'verdict').run().ok;
    const report = { input: input.text, diagnostics: rejected.report.diagnostics.map(({ fix: _, ...rest }) => rest) };
    const offers = [...(rejected.offered ?? []), { input: asText, value: asText.text }];
    return staysText ? { ...rejected, report, offered: offer(report, offers) } : rejected;
  }

  /** Where the words lack a keyword that would choose among the grammars, that is the one mistake. */
  private withAllKeywords(closest: Rejected, all: readonly Rejected[]): Rejected | undefined {
    const [first] = mistakesOf(closest);
    const { input } = closest.report;
    if (!first || !lacksKeyword(first)) return undefined;
    const lacking = all.flatMap(mistakesOf).filter((each) => lacksKeyword(each) && each.from === first.from);
    const keywords = [...new Set(lacking.flatMap(({ parameter }) => parameter?.name ?? []))];
    if (keywords.length < 2) return undefined;
    const m = messagesWith(this.conversions.scope.context.messages);
    const { span } = first;
    const typed = excerpt(input.slice(span.start, span.end));
    const only = inBothStyles(m, (wording) =>
      first.move === 'miss'
        ? diagnostic('expected_word', m.missingWord, span, wording.wordGoesHere(keywords))
        : diagnostic('expected_word', m.expectedWord, span, wording.wrongWord(typed, keywords)),
    );
    return { ok: false, report: { input, diagnostics: [only] } };
  }

  /** Where several grammars refuse the same words and none comes closer, the report names what each of them wants. */
  private withAllTypes(closest: Rejected, others: readonly Rejected[]): Rejected | undefined {
    const tied = [closest, ...others].map(onlyWrongType);
    const [first] = tied;
    const isSame = (each: (typeof tied)[number]) => each?.from === first?.from && each?.to === first?.to;
    if (!first || others.length === 0 || !tied.every(isSame)) return undefined;
    const refusals = new Map(tied.flatMap((each) => (each ? [[each.parameter.type, each.refusal] as const] : [])));
    const names = [...new Set([...refusals.keys()].map(({ name }) => name))];
    const { reason } = refusalOfAll([...refusals.keys()], refusals);
    const { input } = closest.report;
    const typed = excerpt(input.slice(first.span.start, first.span.end));
    const only = inBothStyles(messagesWith(this.conversions.scope.context.messages), (m) => {
      const title = m.incorrectType(subjectOf(first.parameter, m), names.map(m.typeName).join('|'));
      const label = reason.label?.(m, typed) ?? '';
      return diagnostic('incorrect_argument_type', title, first.span, label, { notes: reason.notes?.(m) });
    });
    return names.length > 1 ? { ok: false, report: { input, diagnostics: [only] } } : undefined;
  }

  /** Where other grammars come as close by other fixes, the person chooses. */
  private withoutDisputed(first: Rejected, others: readonly Rejected[]): Rejected {
    const { input, diagnostics, fixed } = first.report;
    const fixesOf = ({ report }: Rejected) => report.diagnostics.flatMap(({ fix }) => fix ?? []);
    const rivals = others.filter((other) => fixesOf(other).length > 0 && (!fixed || other.report.fixed !== fixed));
    if (rivals.length === 0) return first;
    const report = { input, diagnostics: structuredClone(diagnostics) };
    withdrawDisputed(report.diagnostics, rivals.map(fixesOf), messagesWith(this.conversions.scope.context.messages));
    // Two handlers do different things with the same values, so here the texts tell the choices apart.
    const all = [first, ...rivals].flatMap(({ offered = [] }) => offered);
    const choices = distinct(all.map((each) => ({ ...each, value: each.input.text })));
    return { ...first, report, offered: choices.length > 1 ? offer(report, choices) : undefined };
  }
}
