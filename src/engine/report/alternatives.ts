import { quoted } from '../../lexer/quotes.js';
import { endsInComma } from '../../lexer/wrapping.js';
import { type Option, Refusal } from '../../types/contract/refusal.js';
import { mayBeLeftOut } from '../grammar/parameter.js';
import { type Alternative, isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';

const MOST_OPTIONS = 4;

/** Puts some words in quotes, which makes them one value, or makes them text. */
export const quoting = (from: number, to: number, words: Words): Alternative => ({
  span: words.spanOf(from, to),
  text: quoted(words.typed(from, to)),
});

/** Makes text of the words from `from` on, as far as `last` has them and no flag comes between. */
export const asText = (from: number, last: Piece, words: Words): Alternative => ({
  ...quoting(from, Math.max(from + 1, Math.min(last.to, words.flagStop(from, false))), words),
  makesText: true,
});

/** The ways to settle a mistake that has no one fix, the likeliest first. May throw `Pending`. */
export function alternativesFor(mistake: Mistake, pieces: readonly Piece[], words: Words): Alternative[] {
  if (mistake.alternatives || mistake.move !== 'refuse' || mistake.from === mistake.to)
    return mistake.alternatives ?? [];
  const { parameter, refusal, from, to } = mistake;
  const { start, end } = mistake.span;
  const typed = words.input.text.slice(start, end);
  const span = { start, end: endsInComma(typed) ? end - 1 : end };
  const options: readonly Option[] = refusal.reason.options?.() ?? refusal.suggestions.map((text) => ({ text }));
  const written = ({ text, label }: Option) => ({ span, label, text: refusal.typed(text, parameter.type.maxWords) });
  const alternatives = options.slice(0, MOST_OPTIONS).map(written);
  if (alternatives.length === 0 || parameter.kind !== 'argument' || !words.grammar.free) return alternatives;

  // The words may also be text: the last of them, as in `tomorrow 8 people`, or all, as in `bob 10 spam`.
  const next = pieces.find((piece) => piece.from >= to && piece.to > piece.from);
  const converts = (last: number) => !(words.convert(parameter.type, words.at(from), last) instanceof Refusal);
  for (let last = to - 1; parameter.type.phrase && isText(next) && last > from; last--) {
    if (converts(last)) return [...alternatives, quoting(from, last, words)];
  }
  const later = pieces.filter((piece) => piece.from >= to && piece.parameter?.kind === 'argument');
  const isSpare = mayBeLeftOut(parameter) || pieces.some((piece) => piece.parameter === parameter && piece.to <= from);
  const restMayGo = later.every((piece) => isText(piece) || piece.parameter?.optional);
  const mayBeText = isSpare && restMayGo && words.at(from).kind === 'word';
  return mayBeText ? [...alternatives, asText(from, later.at(-1) ?? mistake, words)] : alternatives;
}
