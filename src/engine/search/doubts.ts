import { excerpt } from '../../diagnostics/excerpt.js';
import { quoted } from '../../lexer/quotes.js';
import type { Token } from '../../lexer/token.js';
import type { Doubt } from '../../types/contract/converter.js';
import { ambiguous, ambiguousName, Refusal } from '../../types/contract/refusal.js';
import type { Mistake, Piece, Take } from '../grammar/piece.js';
import { fromOutside } from '../input/outside.js';
import type { Words } from '../input/words.js';
import { withoutOpening } from '../input/wrapping.js';
import { mayBeginText, wordAt } from './moves.js';
import type { Reading, Search } from './search.js';
import type { Step } from './step.js';

/** A value of the chosen reading, the step that took it, and the pieces on either side. */
interface Taken {
  take: Take;
  step: Step;
  first: Token;
  before: Piece | undefined;
  after: Piece | undefined;
}

/** How many words of text a type sees on each side of its value. */
const NEIGHBOURS = 6;
const MOST_INTERRUPTIONS = 24;

/** The values of a reading that could as well have been read in another way. May throw `Pending`. */
export function doubtsIn({ end, pieces }: Reading, search: Search, words: Words): Mistake[] {
  const mistakes: Mistake[] = [];
  if (!pieces.some(pieces.some(isText) ? mayBeDoubted : isName)) return mistakes;
  const steps = end
    .trail()
    .filter(({ piece }) => piece)
    .reverse();
  let edited = -1;
  for (let index = 0; index < steps.length && mistakes.length <= words.conversions.scope.limits.diagnostics; index++) {
    const { piece: take, parent: step } = steps[index] as Step;
    if (take?.move === 'edit') edited = take.to;
    if (take?.move !== 'take' || take.from < edited || !mayBeDoubted(take) || take.parameter.type.free || !step)
      continue;
    const first = step.to === take.from ? wordAt(step, words) : undefined;
    if (first?.kind !== 'word') continue;
    const taken = { take, step, first, before: steps[index - 1]?.piece, after: pieceAfter(steps, index) };
    const mistake = take.parameter.type.named
      ? (rivalName(taken, search, words) ?? nameInReply(taken, search, words) ?? unsureBoundary(taken, words))
      : (unsureBoundary(taken, words) ?? lostOpening(taken, words));
    if (mistake) mistakes.push(mistake);
  }
  return mistakes;
}

const isText = (piece: Piece | undefined) => piece?.move === 'take' && piece.parameter.type.free !== undefined;

const isName = ({ move, parameter }: Piece) => move === 'take' && parameter.type.named;

/** A name, or a value that may have to do with the text beside it. */
const mayBeDoubted = (piece: Piece) =>
  isName(piece) ||
  (piece.move === 'take' &&
    !isText(piece) &&
    (piece.parameter.type.doubt !== undefined || piece.parameter.type.catchAll));

/** The piece that has the word after a value. Text that flags interrupt comes after those. */
function pieceAfter(steps: readonly Step[], index: number): Piece | undefined {
  const { to } = steps[index] as Step;
  const hasWord = ({ piece }: Step) => piece !== undefined && piece.from <= to && to < piece.to;
  return steps.slice(index + 1, index + MOST_INTERRUPTIONS).find(hasWord)?.piece;
}

function refused({ take, first }: Taken, from: number, to: number, refusal: Refusal, words: Words): Mistake {
  const span = { start: from < take.from ? words.at(from).start : first.start, end: words.at(to - 1).end };
  return { move: 'refuse', parameter: take.parameter, refusal, from, to, span };
}

/**
 * A name is ambiguous if another run from its first word names someone else, and the rest matches that way too: a
 * shorter one, as `Sam` is within `Sam Smith`, or a longer one that nearly does, as `Sam Smtih`.
 */
function rivalName(taken: Taken, search: Search, words: Words): Mistake | undefined {
  const { take, step, first } = taken;
  const { identities } = words.conversions.scope;
  const longest = Math.max(take.to, step.refused?.[0]?.end ?? 0);
  const chosen = longest > take.from + 1 ? identities.get(take.value) : undefined;
  for (let end = longest; chosen && end > take.from; end--) {
    const result = words.convert(take.parameter.type, first, end);
    const { reason } = result instanceof Refusal ? result : {};
    const found = reason ? (end > take.to ? reason.nearly?.() : reason.candidates) : [identities.get(result) ?? chosen];
    const others = found?.filter(({ id }) => id !== chosen.id) ?? [];
    if (others.length > 0 && search.completes(step.take(end, undefined))) {
      return refused(taken, take.from, Math.max(take.to, end), ambiguousName([chosen, ...others], true), words);
    }
  }
  return undefined;
}

/** In a reply to Sam, `!warn ann was insulted` may be about either of them. */
function nameInReply(taken: Taken, search: Search, words: Words): Mistake | undefined {
  const { take, step, first } = taken;
  const { scope } = words.conversions;
  const replied =
    take.parameter.from.includes('reply') && step.count === 0 ? scope.context.repliedTo?.author : undefined;
  const isBareName = !/^(?:[@#<]|\d{5,}$)/.test(first.text);
  if (!replied || !isBareName || scope.identities.get(take.value)?.id === replied.id) return undefined;
  if (!mayBeginText(step, words) || !fromOutside(take.parameter, scope) || !search.completes(step.leave()))
    return undefined;
  const name = excerpt(words.typed(take.from, take.to));
  const refusal = ambiguous([], {
    label: (m, word) => m.nameOrText(word, excerpt(replied.displayName)),
    notes: (m) => [m.nameOrTextAdvice(name, excerpt(replied.displayName))],
  });
  return refused(taken, take.from, take.to, refusal, words);
}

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
function unsureBoundary(taken: Taken, words: Words): Mistake | undefined {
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
function lostOpening(taken: Taken, words: Words): Mistake | undefined {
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
