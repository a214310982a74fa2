import { excerpt } from '../../diagnostics/excerpt.js';
import type { Wording } from '../../diagnostics/messages.js';
import { type Code, type Diagnostic, diagnostic, type Fix, type Span, spanOf } from '../../diagnostics/report.js';
import { endsInComma } from '../../lexer/wrapping.js';
import type { Refusal } from '../../types/contract/refusal.js';
import { bareName } from '../flags/flag-name.js';
import { dashed, type Flag, mayBeLeftOut, type Parameter } from '../grammar/parameter.js';
import type { Mistake, MistakeOf, Piece, Take } from '../grammar/piece.js';
import { flagUsage } from '../grammar/usage.js';
import type { Words } from '../input/words.js';

export const subjectOf = ({ kind, name, wordedName, position }: Parameter, m: Wording): string =>
  kind === 'word'
    ? m.fixedWord
    : kind === 'flag'
      ? m.flag(name ?? '')
      : m.argument(wordedName?.(m) ?? name ?? position + 1);

/** Puts the mistakes of a reading into words. */
export class Explainer {
  constructor(
    private readonly words: Words,
    private readonly pieces: readonly Piece[],
    private readonly m: Wording,
  ) {}

  explain(mistake: Mistake): Diagnostic {
    const { m } = this;
    switch (mistake.move) {
      case 'refuse':
        return this.refused(mistake, mistake.parameter, mistake.refusal, mistake.word);
      case 'edit':
        return this.edited(mistake);
      case 'miss':
        return mistake.parameter.kind === 'word' ? this.missingWord(mistake) : this.missing(mistake);
      case 'surplus':
        return this.surplus(mistake.span, this.whySurplus(mistake));
      case 'unknown flag':
        return this.unknownFlag(mistake);
      case 'repeat flag':
        return this.repeatedFlag(mistake);
      case 'needless value': {
        const word = this.words.at(mistake.from);
        const label = m.tooManyValues(excerpt(word.text.replace(/=.*/s, '')), 0);
        return diagnostic('invalid_argument_amount', m.wrongAmount(m.flag(bareName(word))), mistake.span, label);
      }
    }
  }

  private edited(mistake: MistakeOf<'edit'>): Diagnostic {
    const { m, words } = this;
    const { kind, span, fix, from, refusal, other } = mistake;
    const parameter = mistake.parameter as Parameter;
    if (kind === 'flag name') return this.unknownFlag(mistake);
    if (kind === 'filler' || kind === 'repeat') return this.surplus(span, undefined, fix);
    if (kind === 'quote to join')
      return this.surplus({ start: words.at(from + 1).start, end: span.end }, m.quoteToJoin, fix);
    if (kind === 'dashes') {
      return diagnostic('unexpected_argument', m.unexpectedArgument, span, m.needsDashes(this.typed(span)), { fix });
    }
    if (refusal) return this.refused(mistake, parameter, refusal);
    if (!other) return diagnostic('unclosed_quote', m.unclosedQuote, span, this.halfQuote(span), { fix });

    const { early, late } = other;
    const label = m.goesSecond(this.typed(early), subjectOf(other.parameter, m));
    const also = [{ span: late, message: m.goesFirst(this.typed(late), subjectOf(parameter, m)) }];
    return diagnostic('swapped_arguments', m.swapped, early, label, { also, fix });
  }

  private halfQuote(span: Span): string {
    const typed = this.words.input.text.slice(span.start, span.end);
    return (/^[^"“”„].*["”],?$/s.test(typed) ? this.m.quoteNeverOpens : this.m.quoteNeverCloses)(excerpt(typed));
  }

  /** `untyped` names a value that came from outside the text. */
  private refused(mistake: Mistake, parameter: Parameter, refusal: Refusal, untyped?: string): Diagnostic {
    const { m, words } = this;
    const { reason } = refusal;
    const { type } = parameter;
    const code = reason.code ?? (parameter.kind === 'flag' ? 'incorrect_flag_type' : 'incorrect_argument_type');
    const span = spanOf(mistake.span);
    const start = untyped === undefined ? words.list[mistake.from] : undefined;
    const first = start?.start === span.start ? start : start?.assigned;
    const isPlain = first?.kind === 'word' && !type.free;
    if (isPlain && endsInComma(words.input.text.slice(span.start, span.end))) span.end--;
    const isOneQuote = first?.kind === 'quoted' && first.end === span.end && first.text !== '';
    const word = untyped === undefined ? (isOneQuote ? excerpt(first.text) : this.typed(span)) : excerpt(untyped);

    const label =
      code === 'unclosed_quote'
        ? this.halfQuote(span)
        : (reason.label?.(m, word) ?? m.cannotConvert(word, this.type(parameter)));
    const notes = [...(reason.notes?.(m) ?? []), type.description];
    const lacksReply =
      !parameter.optional && parameter.from.join() === 'reply' && !words.conversions.scope.context.repliedTo;
    const isSpare = (mayBeLeftOut(parameter) && !lacksReply) || parameter.list;
    const skippable = parameter.kind === 'argument' && isSpare && words.grammar.free;
    const quotesHelp = skippable && isPlain && code !== 'ambiguous_value' && !reason.holdsInQuotes;
    if (quotesHelp) notes.push(m.quoteToMakeText(word));

    // A suggestion that no edit could use is still worth showing: `1week` for `1wek`, though it is out of range.
    const meant = mistake.fix || !first ? [] : refusal.suggestions.slice(0, 3);
    const texts = meant.map((text) => refusal.typed(text, type.maxWords));
    if (texts.length > 1) notes.push(m.eitherFix(texts));
    const fix = mistake.fix ?? (texts.length === 1 ? { span, text: texts[0] as string } : undefined);
    return diagnostic(code, this.headline(code, parameter), span, label, { notes, fix });
  }

  private headline(code: Code, parameter: Parameter): string {
    const { m } = this;
    const subject = subjectOf(parameter, m);
    if (code === 'out_of_range') return m.outOfRange(subject);
    if (code === 'ambiguous_value') return m.ambiguous(subject);
    if (code === 'not_found') return m.notFound(subject);
    if (code === 'not_allowed') return m.notAllowed(subject);
    if (code === 'lookup_failed') return m.lookupFailed(subject);
    if (code === 'invalid_argument_amount') return m.wrongAmount(subject);
    if (code === 'unclosed_quote') return m.unclosedQuote;
    if (code === 'expected_word') return m.expectedWord;
    return m.incorrectType(subject, this.type(parameter));
  }

  private missing(mistake: MistakeOf<'miss'>): Diagnostic {
    const { m, words } = this;
    const { parameter, span, given } = mistake;
    const own = this.pieces.filter(
      (piece) => piece.parameter === parameter && piece.to <= mistake.from && piece.from < piece.to,
    );
    const first = parameter.kind === 'flag' ? (own.findLast(({ move }) => move === 'name') ?? own[0]) : own[0];
    if (first || given > 0)
      return this.tooFew(parameter, first ? words.spanOf(first.from, (own.at(-1) as Piece).to) : span, given);

    const title = m.missing(subjectOf(parameter, m));
    const reply = parameter.from.includes('reply') ? m.orReply : undefined;
    if (parameter.kind === 'flag') {
      const label = m.addFlag(flagUsage(parameter as Flag, m));
      return diagnostic('missing_required_flag', title, span, label, { notes: [parameter.description, reply] });
    }
    const type = this.type(parameter);
    const next = words.list[mistake.from];
    const label = parameter.type.attached
      ? m.attachFile
      : next
        ? m.expectedBefore(type, this.typed(next))
        : m.expectedHere(type);
    const least = parameter.min > 1 ? m.tooFewValues(parameter.name ?? type, parameter.min, 0) : undefined;
    const notes = [parameter.description ?? parameter.type.description, parameter.type.hint?.(m), least, reply];
    const isFirst = this.pieces.find(({ move }) => move === 'miss') === mistake;
    const greedy = isFirst ? this.greedyFlag() : undefined;
    if (!greedy) return diagnostic('missing_required_argument', title, span, label, { notes });
    return diagnostic('missing_required_argument', title, span, label, {
      also: [{ span: greedy.span, message: m.flagTookWords(greedy.name, this.typed(greedy.span)) }],
      notes: [...notes, m.putBeforeFlag(greedy.name)],
    });
  }

  /** The last flag that took more words than it needs, which a positional may have wanted. */
  private greedyFlag(): { name: string; span: Span } | undefined {
    for (const flag of this.words.grammar.flags.toReversed()) {
      const taken = this.pieces.filter(({ move, parameter }) => move === 'take' && parameter === flag);
      const [first, last] = [taken[flag.min], taken.at(-1)];
      const from = first?.from ?? (last && flag.type.free ? last.from + 1 : undefined);
      if (last && from !== undefined && from < last.to)
        return { name: dashed(flag.name), span: this.words.spanOf(from, last.to) };
    }
    return undefined;
  }

  private tooFew(parameter: Parameter, span: Span, given: number): Diagnostic {
    const { m } = this;
    const isFlag = parameter.kind === 'flag';
    const name = isFlag ? dashed(parameter.name ?? '') : (parameter.name ?? this.type(parameter));
    const notes = [isFlag ? m.usage(flagUsage(parameter as Flag, m)) : undefined, parameter.type.hint?.(m)];
    const label = given < parameter.min ? m.tooFewValues(name, parameter.min, given) : m.tooFewValues(name, 1, 0);
    return diagnostic('invalid_argument_amount', m.wrongAmount(subjectOf(parameter, m)), span, label, { notes });
  }

  private missingWord({ parameter, span, from, refusal }: MistakeOf<'miss'>): Diagnostic {
    const expected = refusal?.suggestions[0] ?? parameter.name ?? '';
    const fix = { span, text: this.words.list[from] ? `${expected} ` : span.start > 0 ? ` ${expected}` : expected };
    return diagnostic('expected_word', this.m.missingWord, span, this.m.wordGoesHere([expected]), { fix });
  }

  private surplus(span: Span, note: string | undefined, fix?: Fix): Diagnostic {
    const { m } = this;
    return diagnostic('unexpected_argument', m.unexpectedArgument, span, m.leftOver(this.typed(span)), {
      notes: [note],
      fix,
    });
  }

  private whySurplus({ from, to }: Mistake): string | undefined {
    const { m, words } = this;
    const value = this.pieces.find((piece): piece is Take => piece.move === 'take' && piece.to === from);
    const parameter = value?.parameter;
    if (parameter?.type.free) return words.at(from - 1).line === words.at(from).line ? undefined : m.textStopsAtLine;
    const isFull = parameter?.kind === 'flag' && parameter.list && parameter.max < Number.POSITIVE_INFINITY;
    if (isFull) return m.tooManyValues(dashed(parameter.name ?? ''), parameter.max);
    // Whoever only deletes the `million` of `2 million` pays two.
    const around = {
      words: words.texts(value?.from ?? from, from),
      before: [],
      after: words.texts(from, to),
      optional: false,
      isElsewhere: false,
    };
    return value?.converted.facts.doubt?.(around, words.scope)?.note?.(m);
  }

  private unknownFlag({ span, fix }: Mistake): Diagnostic {
    const { m } = this;
    const notes = fix ? [] : [m.knownFlags(this.words.grammar.flags.map(({ name }) => dashed(name)))];
    return diagnostic('invalid_flag_name', m.unknownFlag, span, m.noSuchFlag(this.typed(span)), { notes, fix });
  }

  private repeatedFlag({ parameter, span, earlier, fix }: MistakeOf<'repeat flag'>): Diagnostic {
    const { m } = this;
    const subject = subjectOf(parameter, m);
    const extras = { also: [{ span: earlier, message: m.givenFirst }], fix };
    if (!parameter.list)
      return diagnostic('duplicate_flag', m.duplicateFlag(subject), span, m.givenAgain(this.typed(span)), extras);
    const label = m.tooManyValues(dashed(parameter.name ?? ''), parameter.max);
    return diagnostic('invalid_argument_amount', m.wrongAmount(subject), span, label, extras);
  }

  private type({ type }: Parameter): string {
    return this.m.typeName(type.name);
  }

  private typed({ start, end }: Span): string {
    return excerpt(this.words.input.text.slice(start, end));
  }
}
