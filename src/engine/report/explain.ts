import { excerpt } from '../../diagnostics/excerpt.js';
import { fold } from '../../diagnostics/fold.js';
import type { Wording } from '../../diagnostics/messages.js';
import { type Code, type Diagnostic, diagnostic, pointAt, type Span, spanOf } from '../../diagnostics/report.js';
import { lex } from '../../lexer/lexer.js';
import { QUOTES, quoted } from '../../lexer/quotes.js';
import type { Token } from '../../lexer/token.js';
import type { Refusal } from '../../types/contract/refusal.js';
import { bareName, nameSpan } from '../flags/flag-name.js';
import { dashed, type Flag, type Grammar, type Parameter } from '../grammar/grammar.js';
import { flagUsage } from '../grammar/usage.js';
import { adjacent, endsInComma } from '../input/conversions.js';
import type { Mistake } from './mistake.js';

type Of<Kind> = Extract<Mistake, { kind: Kind }>;

/** Where a mistake is, for sorting. Something that is missing at the end has no word. */
export function placeOf(mistake: Mistake): number {
  if (mistake.kind === 'missing') return mistake.before?.start ?? Number.MAX_SAFE_INTEGER;
  return 'word' in mistake ? mistake.word.start : mistake.first.start;
}

/** A value as it must be typed for a type of at most `maxWords` words to get it whole. */
export function typeable(value: string, maxWords: number): string {
  const words = lex(value);
  const plain = words.length <= maxWords && words.every(({ kind }) => kind === 'word');
  return plain && words.map(({ text }) => text).join(' ') === value && value !== '' ? value : quoted(value);
}

/** Puts mistakes into words. */
export class Explainer {
  constructor(
    private readonly grammar: Grammar,
    private readonly input: string,
    private readonly tokens: readonly Token[],
    private readonly m: Wording,
  ) {}

  explain(mistake: Mistake): Diagnostic {
    switch (mistake.kind) {
      case 'refused':
        return this.refused(mistake);
      case 'missing':
        return mistake.parameter.kind === 'word' ? this.missingWord(mistake) : this.missing(mistake);
      case 'left over':
        return this.leftOver(mistake);
      case 'unknown flag':
        return this.unknownFlag(mistake);
      case 'repeated flag':
        return this.repeatedFlag(mistake);
      case 'needless value': {
        const name = this.typed(nameSpan(mistake.word));
        const title = this.m.wrongAmount(this.m.flag(bareName(mistake.word)));
        return diagnostic('invalid_argument_amount', title, mistake.word, this.m.tooManyValues(name, 0));
      }
      case 'too few': {
        const { parameter, first, last, given } = mistake;
        const name =
          parameter.kind === 'flag' ? dashed(parameter.name ?? '') : (parameter.name ?? this.type(parameter));
        const label = this.m.tooFewValues(name, parameter.min, given);
        const notes = [
          parameter.kind === 'flag' ? this.m.usage(flagUsage(parameter as Flag, this.m)) : undefined,
          parameter.type.hint?.(this.m),
        ];
        const title = this.m.wrongAmount(this.subject(parameter));
        return diagnostic('invalid_argument_amount', title, spanOf(first, last), label, { notes });
      }
    }
  }

  private refused({ parameter, refusal, first, last, beforeText, extended }: Of<'refused'>): Diagnostic {
    const { m } = this;
    const { reason } = refusal;
    const { type } = parameter;
    const code = reason.code ?? (parameter.kind === 'flag' ? 'incorrect_flag_type' : 'incorrect_argument_type');
    const span = spanOf(first, last);
    if (!type.free && first.kind === 'word' && endsInComma(last.text)) span.end--;
    const word = first === last && first.kind === 'quoted' && first.text ? excerpt(first.text) : this.typed(span);

    const label = reason.label?.(m, word) ?? m.cannotConvert(word, this.type(parameter));
    const notes = [...(reason.notes?.(m) ?? []), type.description];
    const skippable = parameter.kind === 'argument' && (parameter.optional || parameter.list) && this.grammar.free;
    if (skippable && !type.free && first.kind === 'word' && !(type.named && refusal.firm)) {
      notes.push(m.quoteToMakeText(word));
    }
    const fix =
      code === 'unclosed_quote'
        ? this.closingQuote(first, span, parameter, beforeText)
        : this.fixFor(refusal, parameter, span, extended);
    return diagnostic(code, this.headline(code, parameter), span, label, { notes, fix });
  }

  private fixFor(
    { suggestion, reason, guesses }: Refusal,
    { kind, name, type }: Parameter,
    span: Span,
    extended = false,
  ): Diagnostic['fix'] {
    const text = suggestion ?? (kind === 'word' ? name : extended ? undefined : guesses[0]);
    if (text === undefined) return undefined;
    return { span, text: reason.verbatim ? text : typeable(text, type.maxWords) };
  }

  /**
   * A type of several words needs no quotes.
   * For the others, before free text, there is no telling where one should close.
   */
  private closingQuote(first: Token, span: Span, { type }: Parameter, beforeText = false): Diagnostic['fix'] {
    if (type.maxWords > 1) return { span: { start: span.start, end: span.start + 1 }, text: '' };
    const closer = QUOTES.get(first.text.charAt(0))?.closers[0]?.charAt(0);
    return beforeText ? undefined : { span, text: this.input.slice(span.start, span.end) + closer };
  }

  private headline(code: Code, parameter: Parameter): string {
    const { m } = this;
    const subject = this.subject(parameter);
    if (code === 'out_of_range') return m.outOfRange(subject);
    if (code === 'ambiguous_value') return m.ambiguous(subject);
    if (code === 'not_found') return m.notFound(subject);
    if (code === 'not_allowed') return m.notAllowed(subject);
    if (code === 'lookup_failed') return m.lookupFailed(subject);
    if (code === 'unclosed_quote') return m.unclosedQuote;
    if (code === 'expected_word') return m.expectedWord;
    return m.incorrectType(subject, this.type(parameter));
  }

  private missing({ parameter, before, greedy }: Of<'missing'>): Diagnostic {
    const { m } = this;
    const title = m.missing(this.subject(parameter));
    const span = this.gapBefore(before);
    if (parameter.kind === 'flag') {
      const label = m.addFlag(flagUsage(parameter as Flag, m));
      return diagnostic('missing_required_flag', title, span, label, { notes: [parameter.description] });
    }
    const type = this.type(parameter);
    const label = before ? m.expectedBefore(type, this.typed(before)) : m.expectedHere(type);
    const notes = [parameter.description ?? parameter.type.description, parameter.type.hint?.(m)];
    if (!greedy?.surplus) return diagnostic('missing_required_argument', title, span, label, { notes });

    const flag = dashed(greedy.flag.name);
    const taken = spanOf(greedy.surplus, greedy.last);
    return diagnostic('missing_required_argument', title, span, label, {
      also: [{ span: taken, message: m.flagTookWords(flag, this.typed(taken)) }],
      notes: [...notes, m.putBeforeFlag(flag)],
    });
  }

  private missingWord({ parameter, before, expected = parameter.name ?? '' }: Of<'missing'>): Diagnostic {
    const span = this.gapBefore(before);
    const fix = { span, text: before ? `${expected} ` : span.start > 0 ? ` ${expected}` : expected };
    return diagnostic('expected_word', this.m.missingWord, span, this.m.wordGoesHere([expected]), { fix });
  }

  private leftOver({ first, last, after }: Of<'left over'>): Diagnostic {
    const { m } = this;
    const span = spanOf(first, last);
    const draw = (note?: string, fix?: Diagnostic['fix']) =>
      diagnostic('unexpected_argument', m.unexpectedArgument, span, m.leftOver(this.typed(span)), {
        notes: [note],
        fix,
      });
    const { parameter, word } = after ?? {};
    if (parameter?.type.free) return draw(word?.line === first.line ? undefined : m.textStopsAtLine);
    if (parameter?.kind === 'flag' && parameter.list) {
      return draw(m.tooManyValues(dashed(parameter.name ?? ''), parameter.max));
    }
    if (
      parameter?.type.name === 'string' &&
      word?.kind === 'word' &&
      adjacent(word, first) &&
      first.line === last.line
    ) {
      return draw(m.quoteToJoin, { span: spanOf(word, last), text: quoted(this.input.slice(word.start, last.end)) });
    }
    const flag = this.grammar.spellings.get(fold(first.text));
    if (flag && first.kind === 'word') return draw(undefined, { span: first, text: flag.typed });
    // A word between two values, such as `and`, can go. Dropping a number or the end would change what was asked for.
    const next = this.tokens[last.index + 1];
    if (!next || /\d/.test(this.input.slice(span.start, span.end))) return draw();
    return draw(undefined, { span: { start: first.start, end: next.start }, text: '' });
  }

  private unknownFlag({ word, meant }: Of<'unknown flag'>): Diagnostic {
    const { m, grammar } = this;
    const span = nameSpan(word);
    const name = bareName(word);
    const longer = [...grammar.spellings].filter(([key, { negated }]) => !negated && key.startsWith(name));
    const spelling = meant ?? (longer.length === 1 ? longer[0]?.[1] : undefined);
    return diagnostic('invalid_flag_name', m.unknownFlag, span, m.noSuchFlag(this.typed(span)), {
      notes: spelling ? [] : [m.knownFlags(grammar.flags.map((flag) => dashed(flag.name)))],
      fix: spelling && { span, text: spelling.typed },
    });
  }

  private repeatedFlag({ word, use }: Of<'repeated flag'>): Diagnostic {
    const { m } = this;
    const { flag } = use;
    const span = nameSpan(word);
    const also = [{ span: nameSpan(use.name), message: m.givenFirst }];
    if (!flag.list) {
      return diagnostic('duplicate_flag', m.duplicateFlag(this.subject(flag)), span, m.givenAgain(this.typed(span)), {
        also,
      });
    }
    const label = m.tooManyValues(dashed(flag.name), flag.max);
    return diagnostic('invalid_argument_amount', m.wrongAmount(this.subject(flag)), span, label, { also });
  }

  private gapBefore(word: Token | undefined): Span {
    return pointAt(word?.start ?? this.tokens.at(-1)?.end ?? this.input.length);
  }

  private subject({ kind, name, position }: Parameter): string {
    return kind === 'flag' ? this.m.flag(name ?? '') : this.m.argument(name ?? position + 1);
  }

  private type({ type }: Parameter): string {
    return this.m.typeName(type.name);
  }

  private typed({ start, end }: Span): string {
    return excerpt(this.input.slice(start, end));
  }
}
