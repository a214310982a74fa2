import { excerpt } from '../../diagnostics/excerpt.js';
import type { Token } from '../../lexer/token.js';
import { withoutOpening } from '../../lexer/wrapping.js';
import { type Reason, Refusal } from '../../types/contract/refusal.js';
import { NEIGHBOURS } from '../grammar/head.js';
import type { Parameter } from '../grammar/parameter.js';
import { type Alternative, isText, type Mistake, type Piece, type Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { asText, quoting } from '../report/alternatives.js';
import { doubt, type Taken } from './taken.js';

/** The words of the free text that touches a value on one side, nearest first, up to a quote, a flag or a line break. */
function textBeside({ take, first }: Taken, text: Piece | undefined, direction: 1 | -1, words: Words): Token[] {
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

/** The type is asked whether its value could end elsewhere in the text beside it. */
export function unsureBoundary(taken: Taken, words: Words): Mistake | undefined {
  const { take, step, first } = taken;
  const { parameter } = take;
  // Wrapping shows where a value ends, as quotes do.
  if (!parameter.type.doubt || withoutOpening(first.text) !== first.text) return undefined;
  const before = textsOf(textBeside(taken, taken.before, -1, words)).reverse();
  const after = textsOf(textBeside(taken, taken.after, 1, words));
  if (before.length + after.length === 0) return undefined;
  const own = [first.text, ...words.texts(take.from + 1, take.to)];
  const optional = !step.outer && step.count === 0 && parameter.optional;
  const around = { words: own, before, after, optional, away: step.node.floats === 'away' };
  const other = parameter.type.doubt(around, words.conversions.scope);
  if (!other) return undefined;

  const from = take.from - Math.min(other.before ?? 0, before.length);
  const to = take.to + Math.min(other.after ?? 0, after.length);
  const shown = words.spanOf(Math.min(from, take.from), Math.max(to, take.to));
  const asTaken = named(parameter, quoting(take.from, take.to, words), words);
  const apart = other.apart ?? 0;
  const otherwise = from < to ? widened(take, from, to, apart, words) : allText(taken, words);
  // In quotes, words that the type cannot read would pass as text: `bob "1 hour 30" spam` has no length at all.
  const wider = from < to && apart === 0 ? words.convert(parameter.type, words.at(from), to) : undefined;
  const isUnreadable = optional && wider instanceof Refusal && !wider.is('undecided');
  const inOrder = around.away && from >= to ? [asTaken, otherwise] : [otherwise, asTaken];
  const example = ({ span, text }: Alternative) =>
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
  const alternatives = isUnreadable ? [] : inOrder;
  return doubt(parameter, [Math.min(from, take.from), Math.max(to, take.to)], reason, alternatives, words);
}

/** The value with other boundaries. Text that stands between its parts moves behind them, or in front. */
function widened(take: Take, from: number, to: number, apart: number, words: Words): Alternative {
  if (apart === 0) return named(take.parameter, quoting(from, to, words), words);
  const [start, end] = to > take.to ? [take.to, take.to + apart] : [take.from - apart, take.from];
  const [value, text] = [`${words.typed(from, start)} ${words.typed(end, to)}`, words.typed(start, end)];
  return { span: words.spanOf(from, to), text: to > take.to ? `${value} ${text}` : `${text} ${value}` };
}

function allText({ take, before, after }: Taken, words: Words): Alternative {
  const [first, last] = [before, after].map((piece) => (piece && isText(piece) ? piece : undefined));
  return named((first ?? last)?.parameter ?? take.parameter, asText((first ?? take).from, last ?? take, words), words);
}

/** Choices that differ only in their quotes look alike on a button, so each says whose words those are. */
const named = ({ name, type }: Parameter, choice: Alternative, words: Words): Alternative => ({
  ...choice,
  label: `${name ?? type.name}: ${words.input.text.slice(choice.span.start, choice.span.end)}`,
});

/** In `my tag" hello`, the text has the end of a value whose opening quote was lost. */
export function lostOpening(taken: Taken, words: Words): Mistake | undefined {
  const { take, first } = taken;
  const nearby = take.parameter.type.catchAll ? textBeside(taken, taken.after, 1, words).slice(0, NEIGHBOURS) : [];
  const closing = nearby.find(({ kind }) => kind === 'unopened');
  if (!closing) return undefined;
  const { to, parameter } = taken.after as Take;
  // With the quote, a text that is required would have no words left.
  if (closing.index + 1 === to && taken.after?.from === take.to && !parameter.optional) return undefined;
  const span = { start: first.start, end: closing.end };
  const fix = { span, text: `"${words.input.text.slice(span.start, span.end)}` };
  return { move: 'edit', kind: 'quote', parameter: take.parameter, from: take.from, to: closing.index + 1, span, fix };
}
