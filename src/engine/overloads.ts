import { messagesWith } from '../diagnostics/messages.js';
import { isUndecided } from '../types/contract/refusal.js';
import type { Grammar } from './grammar/grammar.js';
import type { Conversions } from './input/conversions.js';
import type { Input } from './input/input.js';
import { Match, type Matched, type Rejected } from './match.js';

/** The outcome of the grammar at `index`. */
export interface Chosen {
  index: number;
  matched: Matched;
}

const costOf = ({ cost }: Rejected) => cost ?? Number.POSITIVE_INFINITY;

/** Runs several grammars over one input. The first that matches wins; otherwise the report is of the cheapest. */
export class Overloads {
  private readonly verdicts: Match[];
  private readonly reports: Match[];

  constructor(
    grammars: readonly Grammar[],
    input: Input,
    private readonly conversions: Conversions,
  ) {
    conversions.share();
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
    const least = Math.min(...all.map(costOf));
    const [first, ...others] = all.filter((each) => costOf(each) === least) as [Rejected, ...Rejected[]];
    return { index: all.indexOf(first), matched: this.withoutDisputed(first, others) };
  }

  private undecidedBefore(end: number): Chosen | undefined {
    for (const [index, match] of this.reports.slice(0, end).entries()) {
      if (!this.verdicts[index]?.isUndecided) continue;
      const matched = match.run();
      if (!matched.ok && matched.report.diagnostics.every(({ code }) => isUndecided(code))) return { index, matched };
    }
    return undefined;
  }

  /** Where other grammars come as close by another fix, none is offered, and the report names the choices. */
  private withoutDisputed(first: Rejected, others: readonly Rejected[]): Rejected {
    const { input, diagnostics, fixed } = first.report;
    const m = messagesWith(this.conversions.scope.context.messages);
    const undisputed = diagnostics.map(({ fix, ...rest }, index) => {
      const fixes = [fix, ...others.map(({ report }) => report.diagnostics[index]?.fix)];
      const choices = [...new Set(fixes.flatMap((each) => each?.text.trim() || []))];
      return choices.length > 1
        ? { ...rest, notes: [...rest.notes, m.eitherFix(choices)] }
        : { ...rest, ...(fix && { fix }) };
    });
    const agree = others.every(({ report }) => report.fixed === undefined || report.fixed === fixed);
    if (agree && undisputed.every(({ fix }, index) => fix === diagnostics[index]?.fix)) return first;
    return { ...first, report: { input, diagnostics: undisputed }, corrected: undefined };
  }
}
