import { quoted } from '../../lexer/quotes.js';
import type { Token } from '../../lexer/token.js';
import { withoutOpening } from '../../lexer/wrapping.js';
import type { Doubt } from '../../types/contract/converter.js';
import { ambiguous, Refusal } from '../../types/contract/refusal.js';
import { NEIGHBOURS } from '../grammar/head.js';
import type { Mistake, Piece, Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { isText, refused, type Taken } from './taken.js';

/** The words of the free text that touches a value on one side, nearest first, as far as they are plain. */
function textBeside({ take, first }: Taken, text: Piece | undefined, direction: 1 | -1, words: Words): Token[] {
  if (!text || !isText(text)) return [];
  const beside: Token[] = [];
  for (let at = direction > 0 ? take.to : take.from - 1; at >= text.from && at < text.to; at += direction) {
    const word = words.at(at);
    if (beside.length === NEIGHBOURS || word.line !== first.line || word.kind === 'quoted' || words.nameAt(at, false))
      break;
    beside.push(word);
  }
  return beside;
}

const textsOf = (tokens: readonly Token[]) => tokens.map(({ text }) => text);

/** The type is asked whether its value could end elsewhere in the text beside it. */
export function unsureBoundary(taken: Taken, words: Words): Mistake | undefined {
  const { take, step, first } = taken;
  const { type } = take.parameter;
  // Wrapping shows where a value ends, as quotes do.
  if (!type.doubt || withoutOpening(first.text) !== first.text) return undefined;
  const before = textsOf(textBeside(taken, taken.before, -1, words)).reverse();
  const after = textsOf(textBeside(taken, taken.after, 1, words));
  if (before.length + after.length === 0) return undefined;
  const own = [first.text, ...textsOf(words.list.slice(take.from + 1, take.to))];
  const optional = !step.outer && step.count === 0 && take.parameter.optional;
  const doubt = type.doubt({ words: own, before, after, optional }, words.conversions.scope);
  if (!doubt) return undefined;

  const from = take.from - Math.min(Math.max(0, doubt.before ?? 0), before.length);
  const to = take.to + Math.min(Math.max(0, doubt.after ?? 0), after.length);
  const readings = quotedReadings(taken, doubt, { from, to }, words);
  const refusal = ambiguous([], {
    label: (m, word) => m.whereItEnds(word),
    notes: (m) => [...(doubt.note ? [doubt.note(m)] : []), m.quoteEither(readings)],
  });
  return refused(taken, from, to, refusal, words);
}

/** How to type each reading that gives a value, or that makes all of the words text. */
function quotedReadings(
  { take, after }: Taken,
  doubt: Doubt,
  shown: { from: number; to: number },
  words: Words,
): string[] {
  const withQuotes = (from: number, to: number, last = shown.to) =>
    [words.typed(shown.from, from), quoted(words.typed(from, to)), words.typed(to, last)].filter(Boolean).join(' ');
  const [from, to] = [
    Math.max(shown.from, take.from - (doubt.before ?? 0)),
    Math.min(shown.to, take.to + (doubt.after ?? 0)),
  ];
  const chosen = withQuotes(take.from, take.to);
  if (to <= from) {
    const textEnd = after && isText(after) ? Math.min(after.to, words.flagStop(take.to, false)) : take.to;
    return textEnd > take.to ? [chosen, withQuotes(take.from, textEnd, textEnd)] : [chosen];
  }
  const converts = !(words.convert(take.parameter.type, words.at(from), to) instanceof Refusal);
  return converts ? [chosen, withQuotes(from, to)] : [chosen];
}

/** In `my tag" hello`, the text has the end of a value whose opening quote was lost. */
export function lostOpening(taken: Taken, words: Words): Mistake | undefined {
  const { take, first } = taken;
  const closing =
    take.parameter.type.catchAll && textBeside(taken, taken.after, 1, words).find(({ kind }) => kind === 'unopened');
  if (!closing) return undefined;
  const { to, parameter } = taken.after as Take;
  // With the quote, a text that is required would have no words left.
  if (closing.index + 1 === to && taken.after?.from === take.to && !parameter.optional) return undefined;
  const span = { start: first.start, end: closing.end };
  const fix = { span, text: `"${words.input.text.slice(span.start, span.end)}` };
  return { move: 'edit', kind: 'quote', parameter: take.parameter, from: take.from, to: closing.index + 1, span, fix };
}
