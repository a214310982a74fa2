import type { Wording } from '../../diagnostics/messages.js';
import type { Diagnostic, Fix, Report } from '../../diagnostics/report.js';
import { sameValue } from '../../types/contract/untyped.js';
import type { ChoiceFix } from '../grammar/piece.js';
import type { Input } from '../input/input.js';

/** An input that parses, made from one that does not. */
export interface Offer {
  input: Input;
  value: unknown;
  /** What to call it among several, where the words in which it differs say too little. */
  label?: string | undefined;
  /** It is the choice that leaves the doubtful words to a text. */
  makesText?: true | undefined;
}

/** Parses the input with some fixes applied. It gives that text, or the choices that the text still leaves, or none. */
export type Trial = () => readonly Offer[];

const MOST_CHOICES = 4;

const isAmong = (all: readonly Offer[], { value }: Offer) => all.some((each) => sameValue(each.value, value));

/** Of those that give the same values, the first. */
export const distinct = (all: readonly Offer[]): Offer[] =>
  all.filter((each, index) => !isAmong(all.slice(0, index), each));

/** Puts what can be offered into a report: one input as its correction, or several as its choices. */
export function offer(report: Report, all: readonly Offer[]): Offer[] {
  const offered = all.slice(0, MOST_CHOICES);
  if (offered.length > 1) report.choices = offered.map(({ input }) => input.text);
  else if (offered[0]) report.fixed = offered[0].input.text;
  return offered;
}

/** Tries the corrections of one report. */
export class Corrections {
  /** A row for each correction, with a trial for each choice. */
  private readonly trials: Trial[][];

  /**
   * `corrections` all cost the same, and the report's own is the first. `choices` are those of the one mistake
   * that has no fix, if there is one.
   */
  constructor(
    private readonly corrections: readonly Fix[][],
    private readonly choices: readonly ChoiceFix[] | undefined,
    trialOf: (fixes: Fix[], chosen?: ChoiceFix) => Trial,
  ) {
    // What a choice makes text of needs no fix.
    const withOne = (fixes: Fix[], one: Fix) =>
      [...fixes.filter((fix) => !isInside(fix, one)), one].sort((a, b) => a.span.start - b.span.start);
    this.trials = corrections.map(
      (fixes) => choices?.map((each) => trialOf(withOne(fixes, each), each)) ?? [trialOf(fixes)],
    );
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  offerIn(report: Report, m: Wording): Offer[] {
    const results = this.trials.map((row) => distinct(row.flatMap((trial) => trial())));
    const [own = []] = results;
    if (own.length === 0) return [];
    const rivals = this.corrections.filter((_, row) => results[row]?.some((each) => !isAmong(own, each)));
    if (rivals.length > 0) withdrawDisputed(report.diagnostics, rivals, m);

    const twoThingsToDecide = rivals.length > 0 && own.length > 1;
    // The choice that did not parse may well be the one that was meant.
    const lostChoice = this.choices !== undefined && own.length === 1;
    return twoThingsToDecide || lostChoice ? [] : offer(report, distinct(results.flat()));
  }
}

const isSame = (a: Fix, b: Fix) => a.span.start === b.span.start && a.span.end === b.span.end && a.text === b.text;
const isInside = ({ span: a }: Fix, { span: b }: Fix) => a.start > b.start && a.end <= b.end;
const overlap = ({ span: a }: Fix, { span: b }: Fix) => a.start <= b.end && b.start <= a.end;

/** Takes away each fix that an equally good correction does without, and names them both in its place. */
export function withdrawDisputed(diagnostics: readonly Diagnostic[], rivals: readonly Fix[][], m: Wording): void {
  for (const diagnostic of diagnostics) {
    const { fix } = diagnostic;
    if (!fix || rivals.every((fixes) => fixes.some((other) => isSame(fix, other)))) continue;
    const texts = [fix, ...rivals.flat().filter((other) => overlap(fix, other))].map(({ text }) => text.trim());
    const named = [...new Set(texts)].filter(Boolean);
    delete diagnostic.fix;
    if (named.length > 1) diagnostic.notes.push(m.eitherFix(named));
  }
}
