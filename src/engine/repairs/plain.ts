// The repairs that give words up: a value is wrong or missing, or words have no use. With these, any input has a reading.
import { wordCount } from '../../diagnostics/fold.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isFree } from '../grammar/parameter.js';
import { isText, type Mistake } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { claimOf, fitsAny, isSatisfied, resemblesAny, wordAt } from '../search/ahead.js';
import type { Step } from '../search/step.js';
import { textLimit } from '../search/text-moves.js';
import { COST } from './costs.js';
import { givingUp, isUnderstood, placeOf, type Repair } from './repair.js';

const MOST_WRONG_WORDS = 4;
const MOST_SURPLUS_WORDS = 10;

function refuse(step: Step, end: number, refusal: Refusal, cost: number, words: Words): Step {
  const mistake: Mistake = { move: 'refuse', parameter: step.parameter, refusal, ...placeOf(step, end, words) };
  return step.after(mistake, refusal.reason.values).charged(givingUp(step, cost));
}

/** A parameter keeps the words that are clearly its own. */
export const claimed: Repair = (step, words, add) => {
  for (const { end, refusal } of step.refused ?? []) {
    if (!refusal.is('alike')) continue;
    // A value that may stand anywhere is never swapped. So `31 June gym` has a wrong date, and does not lack one.
    const isSure = refusal.is(step.node.place ? 'whole' : 'understood');
    add(refuse(step, end, refusal, isSure ? COST.claimed : COST.nearClaim, words));
    if (!step.parameter.type.free || !refusal.is('whole')) continue;
    // A text that is too long keeps all its words, or the rest of them would be mistakes of their own.
    const limit = textLimit(step, words);
    for (const to of [limit, limit - step.following.fewest]) {
      if (to > end) add(refuse(step, to, refusal, COST.claimed, words));
    }
  }
};

/** A list keeps all the values between its separators, and each wrong one is a mistake of its own. */
export const wrongParts: Repair = (step, words, add) => {
  const { parameter, to: from } = step;
  for (const { end: to, parts } of step.converted ? [] : (step.splits ?? [])) {
    let next = step;
    for (const { span, result } of parts) {
      if (!(result instanceof Refusal)) {
        next = next.after({ move: 'take', parameter, from, to, converted: result, separated: true });
        continue;
      }
      const [meant, other] = result.bestSuggestions;
      const fix = meant && !other ? { span, text: result.typed(meant, parameter.type.maxWords) } : undefined;
      const more = wordCount(words.input.text.slice(span.start, span.end)) - 1;
      const cost = fix ? COST.slip : COST.wrong + more * COST.wrongWord;
      next = next.after({ move: 'refuse', parameter, refusal: result, from, to, span, fix }).charged(cost);
    }
    add(next);
  }
};

/** A parameter gets words that its type has no use for. */
export const wrong: Repair = (step, words, add) => {
  const shortest = step.refused?.at(-1);
  if (!shortest) return;
  const { type, kind } = step.parameter;
  // `Big Berrtam` is nearly a name, so `Big` alone is not a wrong one.
  if (!type.free && step.refused?.some(({ refusal }) => refusal.is('alike'))) return;
  const [least, each] = kind === 'word' ? [COST.wrongKeyword, COST.wrongKeywordWord] : [COST.wrong, COST.wrongWord];
  // An indivisible type is asked only about runs that could be one, such as `5 mice`, so any of those may be the wrong words.
  for (const { end, refusal } of step.refused ?? []) {
    const isPlausible = type.free || type.indivisible || end === step.to + 1;
    if (isPlausible && !refusal.is('alike')) add(refuse(step, end, refusal, least, words));
  }
  const spreads =
    !type.free &&
    (type.maxWords > 1 || shortest.refusal.reason.coversNextWords) &&
    wordAt(step, words)?.kind !== 'quoted';
  if (!spreads || shortest.end > step.to + 1) return;
  for (let to = step.to + 2; to <= words.runEnd(step.to, step.ended, step.to + MOST_WRONG_WORDS); to++) {
    // In `zzz 2 wekes`, the length is a mistake of its own.
    if (resemblesAny(step.following.first, words.at(to - 1), step, words)) return;
    const { refusal } = step.refused?.find(({ end }) => end === to) ?? shortest;
    add(refuse(step, to, refusal, least + (to - step.to - 1) * each, words));
  }
};

/** A parameter goes without a value that it needs. */
export const missing: Repair = (step, words, add) => {
  if (!step.node.parameter || step.textSoFar || step.assigned || step.stage === 'flag' || isSatisfied(step, words))
    return;
  const word = wordAt(step, words);
  const evident = !word || fitsAny(step.following.first, word, step, words);
  // `2 hours 1o prize` does not lack its length, though `2` would do as a number and the rest as text.
  if (step.converted && words.grammar.free) return;
  // `bbo 1wek` does not lack its member, though all of it would do as text.
  const hasMore = step.refused && step.to + 1 < words.list.length && !step.node.place;
  const textWouldHide = hasMore && step.following.first.some(isFree);
  if (!evident && (step.converted || textWouldHide || claimOf(step, words))) return;
  const { parameter, count: given } = step;
  const next = step.leave({ move: 'miss', parameter, given, ...placeOf(step, step.to, words) });
  add(next.charged(givingUp(step, evident ? COST.gap : COST.missing)));
};

/** Words with no use: after the last value, or in front of one that is required. */
export const surplus: Repair = (step, words, add) => {
  const word = wordAt(step, words);
  if (!word || step.textSoFar || step.assigned) return;
  const skip = (to: number, cost: number) =>
    add(step.at(to, { move: 'surplus', ...placeOf(step, to, words) }).charged(cost));
  const { parameter, next } = step.node;
  if (!parameter) {
    if (next.length > 0) return;
    const last = step.lastPiece;
    const afterText =
      last?.move === 'take' &&
      last.parameter.type.free === 'line' &&
      last.to === step.to &&
      words.at(last.to - 1).line !== word.line;
    return afterText ? skip(words.flagStop(step.to, step.ended), COST.gap) : skip(step.to + 1, COST.surplus);
  }
  // Before a name, each word would cost a look-up. After text, the words would rather be more of it.
  const { type } = parameter;
  if (
    step.converted ||
    type.free ||
    isText(step.piece) ||
    type.searches ||
    isUnderstood(step) ||
    isSatisfied(step, words)
  )
    return;
  const stop = Math.min(words.dashesStop(step.to, step.ended), step.to + MOST_SURPLUS_WORDS + 1);
  for (let to = step.to + 1; to < stop && !words.nameAt(to, step.ended); to++) {
    if (words.longestRun(type, words.at(to), step.ended))
      return skip(to, COST.surplus + (to - step.to - 1) * COST.surplusWord);
  }
};
