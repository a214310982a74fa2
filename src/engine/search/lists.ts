// The values of a list that are not simply a word each. All of these may throw `Pending`.
import type { Span } from '../../diagnostics/report.js';
import { commaSeparated, separated } from '../../lexer/separators.js';
import type { Token } from '../../lexer/token.js';
import { endsInComma, unwrappedList } from '../../lexer/wrapping.js';
import { outOfRange, Refusal } from '../../types/contract/refusal.js';
import { isFree } from '../grammar/parameter.js';
import type { Piece, Take } from '../grammar/piece.js';
import { typedEnd } from '../input/input.js';
import type { Words } from '../input/words.js';
import { takesPronouns, wordAt } from './leaving.js';
import type { Refused, Split, Step } from './step.js';

const MOST_PARTS = 100;
/** A list gives back at most so many words to the arguments after it. */
const MOST_GIVEN_BACK = 40;
const MOST_STEPS = 100_000;

const isRefused = ({ result }: Split['parts'][number]) => result instanceof Refusal;
const looksRight = ({ result }: Split['parts'][number]) => !(result instanceof Refusal) || result.is('alike');

function convertParts(step: Step, spans: readonly Span[], words: Words): Split['parts'] {
  const { type } = step.parameter;
  words.conversions.share();
  words.conversions.budget.spend(spans.length);
  return spans.map((span) => ({ span, result: words.convertSpan(type, span, takesPronouns(step, words)) }));
}

/** The step after all the values, if they are right. Otherwise the step remembers what is wrong, for the repairs. */
function takeAll(step: Step, split: Split, isSeparated?: true): Step | undefined {
  const { parameter, to: from, count } = step;
  const { end, parts } = split;
  const room = parameter.max - count;
  if (parts.length > room) {
    const refusal = outOfRange((m, typed) => m.tooManyParts(typed, room), { values: parts.length });
    step.refused = [{ end, refusal }];
    step.splits ??= [];
  } else if (parts.some(isRefused)) step.splits = [...(step.splits ?? []), split];
  else {
    step.converted = true;
    const piece = (value: unknown): Take => ({ move: 'take', parameter, from, to: end, value, separated: isSeparated });
    return parts.reduce((before, { result }) => before.after(piece(result)), step);
  }
  return undefined;
}

/** A word that a list's type refused may be several of its values, `a,b,c`, if half of its parts look right. */
export function takeCommaList(step: Step, words: Words): Step | undefined {
  const word = wordAt(step, words) as Token;
  const { end, refusal } = (step.refused as Refused[]).at(-1) as Refused;
  if (end > step.to + 1 || refusal.is('understood') || word.kind !== 'word' || !word.text.includes(','))
    return undefined;
  const spans = commaSeparated(word, unwrappedList(word.text));
  const parts = spans.length > 1 && spans.length <= MOST_PARTS ? convertParts(step, spans, words) : [];
  if (parts.length === 0 || parts.filter(looksRight).length < parts.length / 2) return undefined;
  step.refused = undefined;
  return takeAll(step, { end, parts });
}

/**
 * A list with a separator takes all the words up to the next flag, and fewer when the search comes back. The cursor
 * counts the words given back. If no part looks right, as in `ann stop it, now`, the separator is some text's.
 */
export function nextSeparated(step: Step, words: Words): Step | undefined {
  const { list, input } = words;
  // Each try goes through all the words, and after a text there is a try at each word. Only wrong input gets this far.
  if (words.conversions.budget.spent > MOST_STEPS) return undefined;
  const stop = words.dashesStop(step.to + 1, step.ended);
  const upTo = (end: number) => [wordAt(step, words) as Token, ...list.slice(step.to + 1, end)];
  const split = (end: number, separator: string) => {
    words.conversions.budget.spend(end - step.to);
    return separated(input.text, upTo(end), separator);
  };
  const separator = step.parameter.separators.find((each) => split(stop, each));
  const mostGivenBack = Math.min(step.following.most, MOST_GIVEN_BACK, stop - step.to - 1);
  while (separator !== undefined && step.cursor <= mostGivenBack && !(step.outer && step.converted)) {
    const end = stop - step.cursor;
    const spans = split(end, separator);
    if (!spans?.length) break;
    // A separator promises another value: `ann, bbo spam` is not Ann and some text.
    const isCutShort = end < stop && spans.at(-1)?.end !== typedEnd(words.at(end - 1), input.text);
    const parts = isCutShort ? [] : convertParts(step, spans, words);
    step.cursor++;
    const next = parts.some(looksRight) ? takeAll(step, { end, parts }, true) : undefined;
    if (next) return next;
    // `ann, big bbo` is a typo. To give `bbo` back would make text of it.
    const last = parts.at(-1)?.result;
    if (last instanceof Refusal && last.respellings.length > 0 && step.following.first.some(isFree)) break;
  }
  return undefined;
}

/** Any word is a string, comma and all. But in `blue, red, pink`, where only the last has none, they are separators. */
export function withoutListCommas(pieces: readonly Piece[], words: Words): readonly Piece[] {
  let result = pieces;
  for (const list of words.grammar.listsOfWords) {
    const takes = pieces.filter((piece) => piece.parameter === list && piece.move === 'take' && !piece.separated);
    const hasComma = ({ to }: Piece) => words.input.text[typedEnd(words.at(to - 1), words.input.text) - 1] === ',';
    if (takes.length < 2 || !takes.slice(0, -1).every(hasComma)) continue;
    const bare = new Map<Piece, Piece>();
    for (const take of takes) {
      const word = words.at(take.from).assigned ?? words.at(take.from);
      if (word.kind !== 'word' || !endsInComma(word.text)) continue;
      const value = words.conversions.exactly(list.type, word, word.text.slice(0, -1), 1);
      if (!(value instanceof Refusal)) bare.set(take, { ...(take as Take), value });
    }
    result = result.map((piece) => bare.get(piece) ?? piece);
  }
  return result;
}
