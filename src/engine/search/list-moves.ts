// The values of a list that are not simply a word each. All of these may throw `Pending`.
import type { Span } from '../../diagnostics/report.js';
import { commaSeparated, separated } from '../../lexer/separators.js';
import type { Token } from '../../lexer/token.js';
import { unwrappedList } from '../../lexer/wrapping.js';
import type { Converted } from '../../types/contract/converted.js';
import { outOfRange, Refusal } from '../../types/contract/refusal.js';
import type { Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { readsPronouns, wordAt } from './ahead.js';
import type { Refused, Split, Step } from './step.js';

const MOST_PARTS = 100;
/** A list may end within so many words of the last word, or of its first wrong part. */
const MOST_GIVEN_BACK = 40;
const MOST_STEPS = 100_000;

const isRefused = ({ result }: Split['parts'][number]) => result instanceof Refusal;

function convertParts(step: Step, spans: readonly Span[], words: Words): Split['parts'] {
  const { type } = step.parameter;
  words.conversions.budget.spend(spans.length);
  return spans.map((span) => ({ span, result: words.convertSpan(type, span, readsPronouns(step, words)) }));
}

/** The step after all the values, if they are right. Otherwise the step remembers what is wrong, for the repairs. */
function takeAll(step: Step, split: Split): Step | undefined {
  const { parameter, to: from, count } = step;
  const { end, parts, isDeclared } = split;
  const room = parameter.max - count;
  if (parts.length > room) {
    const refusal = outOfRange((m, typed) => m.tooManyParts(typed, room), { values: parts.length });
    step.refused = [{ end, refusal }];
    step.splits ??= [];
  } else if (parts.some(isRefused)) step.splits = [...(step.splits ?? []), split];
  else {
    const values = parts.map(({ result }) => result as Converted);
    step.converted ??= values[0];
    const piece = (converted: Converted): Take => ({
      move: 'take',
      parameter,
      from,
      to: end,
      converted,
      separated: isDeclared,
    });
    return values.reduce((before, converted) => before.after(piece(converted)), step);
  }
  return undefined;
}

/** A word that a list's type refused may be several of its values: `a,b,c`. */
export function takeCommaList(step: Step, words: Words): Step | undefined {
  const word = wordAt(step, words) as Token;
  const { end, refusal } = (step.refused as Refused[]).at(-1) as Refused;
  if (end > step.to + 1 || refusal.is('understood') || word.kind !== 'word' || !word.text.includes(','))
    return undefined;
  const spans = commaSeparated(word, unwrappedList(word.text));
  if (spans.length < 2 || spans.length > MOST_PARTS) return undefined;
  const split = { end, parts: convertParts(step, spans, words), isDeclared: false };
  if (words.rules.maySplit(step, words, split) === false) return undefined;
  step.refused = undefined;
  return takeAll(step, split);
}

/** The next value of a list, after a word such as `and`. */
export function takeAfterJoint(step: Step, words: Words): Step | undefined {
  const { to, ended, parameter } = step;
  if (step.count === 0 || !words.rules.joinsList(step, words) || words.runEnd(to, ended, to + 2) < to + 2)
    return undefined;
  const first = words.at(to + 1);
  const end = words.longestRun(parameter.type, first, ended);
  const converted = end && words.convert(parameter.type, first, end, readsPronouns(step.at(to + 1), words));
  if (!end || !converted || converted instanceof Refusal || converted.isEveryday(words.scope)) return undefined;
  step.converted = converted;
  return step.at(to + 1).take(end, converted);
}

/** The word at which the first part starts that is wrong, or is one too many. A right list ends before that part does. */
function firstWrongWord(step: Step, { end, parts }: Split, words: Words): number {
  const wrong = parts.find((part, index) => isRefused(part) || index >= step.parameter.max - step.count);
  return wrong ? words.list.findIndex((word) => word.end > wrong.span.start) : end;
}

/**
 * A list with a separator takes all the words up to the next flag, and fewer when the search comes back. The cursor
 * counts the words that it has given back.
 */
export function nextSeparated(step: Step, words: Words): Step | undefined {
  const { list, input, rules } = words;
  // Each try goes through all the words, and after a text there is a try at each word. Only wrong input gets this far.
  if (words.conversions.budget.spent > MOST_STEPS) return undefined;
  const stop = words.dashesStop(step.to + 1, step.ended);
  const spansUpTo = (end: number, separator: string) => {
    words.conversions.budget.spend(end - step.to);
    return separated(input.text, [wordAt(step, words) as Token, ...list.slice(step.to + 1, end)], separator);
  };
  const separator = step.parameter.separators.find((each) => spansUpTo(stop, each));
  const splitOf = (end: number, spans: readonly Span[]) => ({
    end,
    parts: convertParts(step, rules.reshapeParts(step, words, spans) ?? spans, words),
    isDeclared: true,
  });
  if (separator === undefined) return undefined;

  // However long the text after a list is, the same ends are tried.
  const wrongWord = firstWrongWord(step, splitOf(stop, spansUpTo(stop, separator) ?? []), words);
  const earliest = Math.max(step.to + 1, stop - step.following.most, wrongWord - MOST_GIVEN_BACK);
  while (stop - step.cursor >= earliest && !(step.outer && step.converted)) {
    const end = stop - step.cursor;
    const spans = spansUpTo(end, separator);
    if (!spans?.length) break;
    const mayEnd = end === stop || rules.mayEndList(step, words, { end, spans }) !== false;
    const split = mayEnd ? splitOf(end, spans) : undefined;
    const isList = split && rules.maySplit(step, words, split) !== false;
    const isLast = split && rules.mayGiveBack(step, words, split) === false;
    const isNearLastWord = step.cursor < MOST_GIVEN_BACK;
    step.cursor = stop - (isNearLastWord ? end - 1 : Math.min(end - 1, wrongWord + MOST_GIVEN_BACK));
    const next = isList ? takeAll(step, split) : undefined;
    if (next) return next;
    if (isLast) break;
  }
  return undefined;
}
