import { quoted } from '../../lexer/quotes.js';
import { endsInComma } from '../../lexer/wrapping.js';
import { ambiguous, type Choice, type Reason, Refusal } from '../../types/contract/refusal.js';
import { mayBeLeftOut, type Parameter } from '../grammar/parameter.js';
import { type ChoiceFix, isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';

const MOST_CHOICES = 4;

/** Puts some words in quotes, which makes them one value, or makes them text. */
export function quoting(from: number, to: number, words: Words): ChoiceFix {
  const span = words.spanOf(from, to);
  // A quote counts only at the edge of a word, so where the typed word goes on, it needs a space.
  const before = words.list[from - 1]?.end === span.start ? ' ' : '';
  const after = words.list[to]?.start === span.end ? ' ' : '';
  return { span, text: before + quoted(words.typed(from, to)) + after };
}

/** Makes text of the words from `from` on, as far as `last` has them and no flag comes between. */
export const asText = (from: number, last: Piece, words: Words): ChoiceFix => ({
  ...quoting(from, Math.max(from + 1, Math.min(last.to, words.flagStop(from, false))), words),
  makesText: true,
});

/** The words from `from` up to `to` have several meanings, and each of the choices says one of them. */
export function undecided(
  parameter: Parameter,
  [from, to]: [number, number],
  reason: Reason,
  choices: ChoiceFix[],
  words: Words,
): Mistake {
  const span = words.spanOf(from, to);
  span.start = (parameter.kind === 'flag' && words.at(from).assigned?.start) || span.start;
  return { move: 'refuse', parameter, refusal: ambiguous([], reason), from, to, span, choices };
}

/** The ways to settle a mistake that has no one fix, the likeliest first. May throw `Pending`. */
export function choicesFor(mistake: Mistake, pieces: readonly Piece[], words: Words): ChoiceFix[] {
  if (mistake.choices || mistake.move !== 'refuse' || mistake.from === mistake.to) return mistake.choices ?? [];
  const { parameter, refusal, from, to } = mistake;
  const { start, end } = mistake.span;
  const typed = words.input.text.slice(start, end);
  const span = { start, end: endsInComma(typed) ? end - 1 : end };
  const meant: readonly Choice[] = refusal.reason.choices?.() ?? refusal.suggestions.map((text) => ({ text }));
  const written = ({ text, label }: Choice) => ({ span, label, text: refusal.typed(text, parameter.type.maxWords) });
  const choices = meant.slice(0, MOST_CHOICES).map(written);
  if (choices.length === 0 || parameter.kind === 'flag' || !words.grammar.free) return choices;

  // The words may also be text: the last of them, as in `tomorrow 8 people`, or all, as in `bob 10 spam`.
  const next = pieces.find((piece) => piece.from >= to && piece.to > piece.from);
  const converts = (last: number) => !(words.convert(parameter.type, words.at(from), last) instanceof Refusal);
  for (let last = to - 1; parameter.type.indivisible && isText(next) && last > from; last--) {
    if (converts(last)) return [...choices, quoting(from, last, words)];
  }
  const later = pieces.filter((piece) => piece.from >= to && piece.parameter?.kind === 'argument');
  const isSpare = mayBeLeftOut(parameter) || pieces.some((piece) => piece.parameter === parameter && piece.to <= from);
  const restMayGo = later.every(({ parameter }) => parameter?.type.free || parameter?.optional);
  const mayBeText = isSpare && restMayGo && words.at(from).kind === 'word';
  return mayBeText ? [...choices, asText(from, later.at(-1) ?? mistake, words)] : choices;
}
