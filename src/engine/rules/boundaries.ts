// Where a value ends and the text beside it begins.
import { excerpt } from '../../diagnostics/excerpt.js';
import type { Token } from '../../lexer/token.js';
import { withoutOpening } from '../../lexer/wrapping.js';
import type { Surroundings } from '../../types/contract/converted.js';
import { type Reason, Refusal } from '../../types/contract/refusal.js';
import { NEIGHBOURS } from '../grammar/head.js';
import type { Parameter } from '../grammar/parameter.js';
import { type ChoiceFix, isText, type Mistake, type Piece, type Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { asText, quoting, undecided } from '../report/choices.js';
import type { Taken } from '../search/questions.js';
import { isAnywhere, type Rule } from './rule.js';

/** A value, and the pieces on either side. */
type Placed = Omit<Taken, 'step'>;

/** The words of the free text that touches a value on one side, nearest first, up to a quote, a flag or a line break. */
function textBeside({ take, first }: Placed, text: Piece | undefined, direction: 1 | -1, words: Words): Token[] {
  if (!text || !isText(text)) return [];
  const beside: Token[] = [];
  for (let at = direction > 0 ? take.to : take.from - 1; at >= text.from && at < text.to; at += direction) {
    const word = words.at(at);
    if (word.line !== first.line || word.kind === 'quoted' || words.nameAt(at, false)) break;
    beside.push(word);
  }
  return beside;
}

const textsOf = (tokens: readonly Token[]) => tokens.map(({ text }) => text);

export const unsureBoundary: Rule = {
  name: 'an unsure boundary',
  says: 'A value beside text is asked about if its type says that it could end elsewhere.',
  example: { parser: '[duration] <text>', input: '13 year old troll', gives: 'ambiguous_value' },
  doubtValue(taken, words) {
    const { step } = taken;
    const optional = !step.outer && step.count === 0 && step.parameter.optional;
    return otherBoundary(taken, { optional, isElsewhere: step.node.place === 'elsewhere' }, words);
  },
};

/** Asks a value's type whether it could end elsewhere, and makes a choice of each way. */
export function otherBoundary(
  taken: Placed,
  standing: Pick<Surroundings, 'optional' | 'isElsewhere'>,
  words: Words,
): Mistake | undefined {
  const { take, first } = taken;
  const { optional, isElsewhere } = standing;
  const { parameter, converted } = take;
  // Wrapping shows where a value ends, as quotes do.
  if (!converted.facts.doubt || withoutOpening(first.text) !== first.text) return undefined;
  const before = textsOf(textBeside(taken, taken.before, -1, words)).reverse();
  const after = textsOf(textBeside(taken, taken.after, 1, words));
  if (before.length + after.length === 0) return undefined;
  const own = [first.text, ...words.texts(take.from + 1, take.to)];
  const around = { words: own, before, after, optional, isElsewhere };
  const other = converted.facts.doubt(around, words.scope);
  if (!other) return undefined;

  const from = take.from - Math.min(other.before ?? 0, before.length);
  const to = take.to + Math.min(other.after ?? 0, after.length);
  const shown = words.spanOf(Math.min(from, take.from), Math.max(to, take.to));
  const asTaken = named(parameter, quoting(take.from, take.to, words), words);
  const apart = other.apart ?? 0;
  const otherwise = from < to ? widened(take, from, to, apart, words) : allText(taken, words);
  // In quotes, words that the type cannot read would pass as text: `bob "1 hour 30" spam` has no length at all.
  const wider = from < to && apart === 0 ? words.convert(parameter.type, words.at(from), to) : undefined;
  const isUnreadable = wider instanceof Refusal && !wider.is('undecided');
  const inOrder = isElsewhere && from >= to ? [asTaken, otherwise] : [otherwise, asTaken];
  const example = ({ span, text }: ChoiceFix) =>
    excerpt(words.input.text.slice(shown.start, span.start) + text + words.input.text.slice(span.end, shown.end));
  const reason: Reason = {
    label: (m, word) => m.whereItEnds(word),
    notes: (m) =>
      [
        other.note?.(m),
        isUnreadable ? parameter.type.hint?.(m) : undefined,
        m.quoteEither((isUnreadable ? [asTaken] : [asTaken, otherwise]).map(example)),
      ].filter((note) => note !== undefined),
  };
  const choices = isUnreadable && optional ? [] : inOrder;
  return undecided(parameter, [Math.min(from, take.from), Math.max(to, take.to)], reason, choices, words);
}

/** The value with other boundaries. Text that stands between its parts moves behind them, or in front. */
function widened(take: Take, from: number, to: number, apart: number, words: Words): ChoiceFix {
  if (apart === 0) return named(take.parameter, quoting(from, to, words), words);
  const [start, end] = to > take.to ? [take.to, take.to + apart] : [take.from - apart, take.from];
  const [value, text] = [`${words.typed(from, start)} ${words.typed(end, to)}`, words.typed(start, end)];
  return { span: words.spanOf(from, to), text: to > take.to ? `${value} ${text}` : `${text} ${value}` };
}

function allText({ take, before, after }: Placed, words: Words): ChoiceFix {
  const [first, last] = [before, after].map((piece) => (piece && isText(piece) ? piece : undefined));
  return named((first ?? last)?.parameter ?? take.parameter, asText((first ?? take).from, last ?? take, words), words);
}

/** Choices that differ only in their quotes look alike on a button, so each says whose words those are. */
const named = ({ name, type }: Parameter, choice: ChoiceFix, words: Words): ChoiceFix => ({
  ...choice,
  label: `${name ?? type.name}: ${words.input.text.slice(choice.span.start, choice.span.end)}`,
});

/** So many words before a value are looked at, to see whether they make a sentence. */
const SENTENCE_WORDS = 2;

export const valueEndsSentence: Rule = {
  name: 'a value ends a sentence',
  says: 'An optional `anywhere` value that stands after the small words of a sentence may be a part of it, so the person chooses.',
  example: { parser: '[color anywhere] <text>', input: 'paint the town red', gives: 'ambiguous_value' },
  concerns: isAnywhere,
  doubtValue(taken, words) {
    const { take, step } = taken;
    const { parameter, from, to, converted } = take;
    if (step.node.place !== 'elsewhere' || !parameter.optional || converted.isUnmistakable) return undefined;
    const before = textBeside(taken, taken.before, -1, words).slice(0, SENTENCE_WORDS);
    if (!before.some(({ index }) => words.plays(index, 'everyday') || words.plays(index, 'determiner')))
      return undefined;
    const choices = [named(parameter, quoting(from, to, words), words), allText(taken, words)];
    return undecided(parameter, [from, to], { label: (m, word) => m.valueOrText(word) }, choices, words);
  },
};

export const lostOpeningQuote: Rule = {
  name: 'a lost opening quote',
  says: 'A closing quote near the start of a text belongs to the string before it.',
  example: { parser: '<string> <text>', input: 'my tag" hello', gives: 'unclosed_quote' },
  concerns: ({ type }) => type.catchAll && !type.free,
  doubtValue(taken, words) {
    const { take, first } = taken;
    const nearby = take.parameter.type.catchAll ? textBeside(taken, taken.after, 1, words).slice(0, NEIGHBOURS) : [];
    const closing = nearby.find(({ kind }) => kind === 'unopened');
    if (!closing) return undefined;
    const { to, parameter } = taken.after as Take;
    // With the quote, a text that is required would have no words left.
    if (closing.index + 1 === to && taken.after?.from === take.to && !parameter.optional) return undefined;
    const span = { start: first.start, end: closing.end };
    const fix = { span, text: `"${words.input.text.slice(span.start, span.end)}` };
    return {
      move: 'edit',
      kind: 'quote',
      parameter: take.parameter,
      from: take.from,
      to: closing.index + 1,
      span,
      fix,
    };
  },
};
