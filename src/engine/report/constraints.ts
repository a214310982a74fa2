import { excerpt } from '../../diagnostics/excerpt.js';
import { messagesWith, type Wording } from '../../diagnostics/messages.js';
import { inBothStyles } from '../../diagnostics/plain.js';
import { type Diagnostic, diagnostic, pointAt, type Span } from '../../diagnostics/report.js';
import { attempt } from '../../types/contract/derived.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import type { Given } from '../../types/contract/untyped.js';
import type { Constraint, Grammar } from '../grammar/grammar.js';
import { type Flag, isSwitch, type Parameter } from '../grammar/parameter.js';
import { flagUsage } from '../grammar/usage.js';
import { answerOf } from '../input/pending.js';
import { assemble, type Slots, valueOfGiven } from '../values.js';
import { subjectOf } from './explain.js';

const REFINE = { name: '.refine()' };

/** Checks the values of one input against a grammar's rules about several of them. */
export class Constraints {
  /** `given` is by slot. `placeOf` says where a parameter was typed, rightly or not. */
  constructor(
    private readonly grammar: Grammar,
    private readonly text: string,
    private readonly given: Readonly<Slots>,
    private readonly placeOf: (parameter: Parameter) => Span | undefined,
    private readonly scope: Scope,
  ) {}

  /** An author's own test is asked only about values that are otherwise right. May throw `Pending`. */
  broken(otherwiseRight: boolean, key: Map<Constraint, object>): Diagnostic[] {
    const { constraints } = this.grammar;
    const broken = constraints.flatMap(({ kind, parameters }) =>
      kind === 'requires' ? this.unmet(parameters) : kind === 'conflicts' ? this.conflicting(parameters) : [],
    );
    if (!otherwiseRight || broken.length > 0) return broken;
    // Each test may count on those before it.
    for (const constraint of constraints) {
      const refusal = constraint.kind === 'refine' ? this.refusal(constraint, key) : undefined;
      if (refusal) return [refusal];
    }
    return [];
  }

  private get m(): Wording {
    return messagesWith(this.scope.context.messages);
  }

  private givenTo(parameter: Parameter): Given | undefined {
    return this.given[this.grammar.slotOf(parameter)];
  }

  /** Where a parameter is typed. A switch that is turned off asks for nothing, and conflicts with nothing. */
  private typedAt(parameter: Parameter): Span | undefined {
    const given = this.givenTo(parameter);
    if (isSwitch(parameter) && parameter.kind === 'flag' && given && valueOfGiven(given) === false) return undefined;
    const attached = parameter.type.takesFiles && given;
    return this.placeOf(parameter) ?? (attached ? this.end : undefined);
  }

  private get end(): Span {
    return pointAt(this.text.trimEnd().length);
  }

  private wordAt(parameter: Parameter, { start, end }: Span): string {
    return start < end ? excerpt(this.text.slice(start, end)) : (parameter.name ?? '');
  }

  private unmet([needy, ...others]: readonly Parameter[]): Diagnostic[] {
    const span = needy && this.typedAt(needy);
    const isThere = (other: Parameter) => this.typedAt(other) || (other.from.length > 0 && this.givenTo(other));
    if (!span || others.some(isThere)) return [];
    return [inBothStyles(this.m, (m) => this.lacking(others, this.wordAt(needy, span), span, m))];
  }

  /** None of `others` is there, though the `word` at `span` needs one. */
  private lacking(others: readonly Parameter[], word: string, span: Span, m: Wording): Diagnostic {
    const usages = others.map((other) => (other.kind === 'flag' ? flagUsage(other as Flag, m) : `<${other.name}>`));
    const code = others[0]?.kind === 'flag' ? 'missing_required_flag' : 'missing_required_argument';
    const also = [{ span, message: m.neededBy(word) }];
    const title = m.missing(m.eitherOf(others.map((other) => subjectOf(other, m))));
    return diagnostic(code, title, this.end, m.addOneOf(usages), { also });
  }

  private conflicting(parameters: readonly Parameter[]): Diagnostic[] {
    const typed = parameters
      .flatMap((parameter) => {
        const span = this.typedAt(parameter);
        return span ? [{ span, word: this.wordAt(parameter, span) }] : [];
      })
      .sort((a, b) => a.span.start - b.span.start);
    const [first, second] = typed;
    if (!first || !second) return [];
    const { m } = this;
    const also = typed
      .filter((each) => each !== second)
      .map((each) => ({
        span: each.span,
        message: each === first ? m.givenFirst : m.conflictsWith(each.word, first.word),
      }));
    return [
      diagnostic('conflicting_arguments', m.conflict, second.span, m.conflictsWith(second.word, first.word), {
        also,
        notes: [m.keepOne],
      }),
    ];
  }

  private refusal(constraint: Constraint & { kind: 'refine' }, keys: Map<Constraint, object>): Diagnostic | undefined {
    const { scope, grammar } = this;
    if (!keys.has(constraint)) keys.set(constraint, {});
    const test = () => attempt(() => constraint.test(assemble(grammar, this.given), scope.context));
    const verdict = answerOf(REFINE, scope.load(keys.get(constraint), test), scope);
    if (verdict === true) return undefined;

    const { m } = this;
    const placed = constraint.parameters.flatMap((parameter) => this.placeOf(parameter) ?? []);
    const whole = { start: this.text.length - this.text.trimStart().length, end: this.end.end };
    const [span = whole.start < whole.end ? whole : this.end, ...others] = placed;
    const word = excerpt(this.text.slice(span.start, span.end));
    const reason = verdict instanceof Refusal ? verdict.reason.label?.(m, word) : verdict;
    const label = typeof reason === 'string' && reason !== '' ? reason : m.doNotGoTogether(word);
    const [first] = constraint.parameters;
    const failed = verdict instanceof Refusal && verdict.reason.code === 'lookup_failed';
    const title = first ? m.notAllowed(subjectOf(first, m)) : m.valuesNotAllowed;
    const also = others.map((other) => ({ span: other, message: m.alsoConcerned }));
    return diagnostic(failed ? 'lookup_failed' : 'not_allowed', title, span, label, { also });
  }
}
