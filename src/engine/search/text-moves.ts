import type { Token } from '../../lexer/token.js';
import type { Conversion, Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import { typedEnd } from '../input/input.js';
import type { Words } from '../input/words.js';
import { type DeadEnds, REMEMBERED_WORDS } from './dead-ends.js';
import type { Step, TextSoFar } from './step.js';

/** `"Alien": better than "Aliens"` is one word to the lexer, but its outer quotes are not a pair. */
const TWO_QUOTATIONS = /^".*[^\\]".*"$/s;
const MOST_STEPS_WHILE_OPEN = 3000;

const firstOf = (step: Step, words: Words) => step.textSoFar?.first ?? step.assigned ?? words.at(step.to);

/** Where a step's text must stop: at a flag or the end of its line, or with `atDashes` at a lone `--`. */
export function textLimit(step: Step, words: Words, atDashes = false): number {
  const from = step.assigned ? step.to + 1 : step.to;
  const stop = atDashes ? words.dashesStop(from, step.ended) : words.flagStop(from, step.ended);
  return step.parameter.type.free === 'line' ? words.lineEnd(firstOf(step, words).line, from, stop) : stop;
}

/** The text as it was typed, up to `end`. A flag in the middle leaves one space, or the line break beside it. */
function textUpTo(step: Step, end: number, words: Words): TextSoFar {
  const { input } = words;
  const { textSoFar } = step;
  const [from, last] = [
    step.assigned ?? words.at(step.to),
    step.assigned && end === step.to + 1 ? step.assigned : words.at(end - 1),
  ];
  const typed = input.verbatim(from.start, typedEnd(last, input.text));
  const text = textSoFar ? textSoFar.text + (textSoFar.last.line === from.line ? ' ' : '\n') + typed : typed;
  return { text, first: textSoFar?.first ?? from, last, count: (textSoFar?.count ?? 0) + end - step.to };
}

/** The value or the refusal of a step's text, up to `end`. A single quoted word loses its quotes. */
function convertText(step: Step, end: number, words: Words): Conversion {
  const { type } = step.parameter;
  const { text, first, count } = textUpTo(step, end, words);
  const unquoted = count === 1 && first.kind === 'quoted' && !type.raw && !TWO_QUOTATIONS.test(text);
  return words.conversions.exactly(type, first, unquoted ? first.text : text, count);
}

/**
 * Free text takes the shortest run, and longer ones when the search comes back. At a flag it can also pause, and go on
 * after it. A lone `--` is text at first; only if that fails does it end the flags.
 */
export function nextText(step: Step, words: Words, dead: DeadEnds | undefined): Step | undefined {
  const { list, lazy } = step.parameter;
  const atDashes = step.stage === 'text to dashes';
  const limit = textLimit(step, words, atDashes || (lazy && step.outer !== undefined));
  const pause = () => (step.outer ? undefined : paused(step, limit, words));

  // A list of texts has a value for each line, so `buy --urgent milk` is one value and not two.
  if (list && !step.outer && !step.textSoFar && isMidLine(step, words)) {
    step.stage = 'leave';
    return undefined;
  }
  if (list && step.growth === 'not begun') {
    step.growth = 'paused';
    return pause() ?? nextText(step, words, dead);
  }
  const next = step.growth === 'grown' ? undefined : grow(step, limit, words, dead);
  if (next) return next;
  const hasDashes = !atDashes && !step.outer && textLimit(step, words, true) < limit;
  step.stage = hasDashes ? 'text to dashes' : 'leave';
  step.growth = 'not begun';
  return list ? undefined : pause();
}

const isMidLine = ({ count, parameter, to }: Step, words: Words) =>
  count > 0 && count >= parameter.min && to > 0 && words.at(to - 1).line === words.at(to).line;

function paused(step: Step, limit: number, words: Words): Step | undefined {
  const name = words.nameAt(limit, step.ended);
  if (!name || (limit === step.to && name.kind !== 'dashes')) return undefined;
  const next = step.at(limit);
  if (limit > step.to) next.textSoFar = textUpTo(step, limit, words);
  return name.kind === 'dashes' ? next.pastDashes() : next;
}

function grow(step: Step, limit: number, words: Words, dead: DeadEnds | undefined): Step | undefined {
  let isFirst = step.growth !== 'growing';
  if (isFirst) step.cursor = shortestEnd(step, limit, words);
  for (; step.cursor <= limit; isFirst = false) {
    // The first end is offered even if it is dead, so that the search learns of a tie.
    const end = dead && !isFirst ? nextEnd(step, limit, words, dead) : step.cursor;
    if (end > limit) break;
    step.cursor = end;
    const endsInDashes = end < limit && words.nameAt(end - 1, step.ended)?.kind === 'dashes' && end - 1 >= step.to;
    const result = endsInDashes ? undefined : convertText(step, end, words);
    step.cursor = end + 1;
    step.growth = 'growing';
    if (!result) continue;
    if (!(result instanceof Refusal)) {
      step.converted ??= result;
      if (step.outer && step.parameter.lazy && words.holdsLazyFlags) step.growth = 'grown';
      return step.take(end, result);
    }
    refuse(step, end, result, words);
    if (result.is('whole')) break;
  }
  step.growth = 'grown';
  return undefined;
}

/**
 * The next end that is worth a step. In the middle of a long text, a word at which the one value that must follow cannot
 * even begin is marked dead at once: no repair is tried there anyway.
 */
function nextEnd(step: Step, limit: number, words: Words, dead: DeadEnds): number {
  const { node, cursor, to } = step;
  const [next, other] = step.following.first;
  const probe = step.past(cursor);
  const isCheapToAsk = next && !next.type.slow && !next.type.catchAll;
  const mayRuleOut = isCheapToAsk && !other && !next.optional && probe.node !== node && cursor - to > REMEMBERED_WORDS;
  return dead.firstAlive(probe, mayRuleOut ? hopelessFor(next.type, step, limit, words) : undefined);
}

/** Tells of one word after another whether no value of a type begins there. */
function hopelessFor(type: Converter, { ended }: Step, limit: number, words: Words): (at: number) => boolean {
  // In a flood of one word, the answer stays the same until its end comes into view.
  let floodEnd = 0;
  return (at) => {
    if (at + REMEMBERED_WORDS < floodEnd) return true;
    const word = words.at(at);
    if (at >= limit - REMEMBERED_WORDS || words.longestRun(type, word, ended, 'whole')) return false;
    floodEnd = Math.max(floodEnd, at);
    const isSame = ({ text, kind, line }: Token) => text === word.text && kind === 'word' && line === word.line;
    while (floodEnd < limit && isSame(words.at(floodEnd))) floodEnd++;
    return true;
  };
}

function refuse(step: Step, end: number, refusal: Refusal, words: Words): void {
  step.refuse({ end, refusal });
  // The same text may pass if it began at another word, so these steps stay open. That can double the work at each
  // flag, and so stops when the search has grown large.
  if (words.conversions.budget.spent > MOST_STEPS_WHILE_OPEN) return;
  for (let at: Step | undefined = step; at && !at.open && (at.textSoFar || at.outer?.textSoFar); at = at.parent)
    at.open = true;
}

/** Where a text's shortest run ends. A shorter one would leave more words than the rest of the grammar can use. */
function shortestEnd(step: Step, limit: number, words: Words): number {
  const { lazy, list } = step.parameter;
  if (step.outer) return lazy && !list ? step.to + 1 : limit;
  const stop = step.stage === 'text' ? words.flagStop(step.to, step.ended) : limit;
  const shortest = Math.max(step.to + 1, Math.min(stop - step.following.most, limit));
  return step.textSoFar ? shortest : Math.max(shortest, words.rules.shortestText(step, words) ?? 0);
}
