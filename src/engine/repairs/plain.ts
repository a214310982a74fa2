import { fold, wordCount } from '../../diagnostics/fold.js';
import type { Fix } from '../../diagnostics/report.js';
import { isDash } from '../../lexer/characters.js';
import { typeable } from '../../lexer/quotes.js';
import { Refusal } from '../../types/contract/refusal.js';
import { assignedIn, countSoFar, earlierUse, named } from '../flags/flag-moves.js';
import { akinFlags, bareName, nameSpan } from '../flags/flag-name.js';
import type { Parameter } from '../grammar/parameter.js';
import { isText, type Mistake } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { claimOf, fitsAny, isSatisfied, resemblesAny, wordAt } from '../search/leaving.js';
import type { Step } from '../search/step.js';
import { textLimit } from '../search/text-moves.js';
import { COST } from './costs.js';

/** The ways on from a dead step at the price of one mistake of some kind. May throw `Pending`. */
export type Repair = (step: Step, words: Words, offer: (next: Step) => void) => void;

const FILLER_MARK = /^(?:[&+=:,.!]|[-=]>)$/;

/** A word or a mark that adds nothing to a command. */
export const isFiller = (index: number, words: Words): boolean =>
  words.plays(index, 'filler') || FILLER_MARK.test(words.typed(index, index + 1));

const MOST_WRONG_WORDS = 4;
const MOST_SURPLUS_WORDS = 10;
const MOST_FLAG_VALUES = 3;

/** The words from a step up to `to`, as the place of a mistake. */
export function placeOf(step: Step, to: number, words: Words) {
  const from = step.draft && to > step.to && !words.nameAt(step.to, step.ended) ? step.draft.first.index : step.to;
  const span = words.spanOf(from, to);
  if (step.assigned && to > from) span.start = step.assigned.start;
  return { from, to, span };
}

/** Takes some words out, with the space on one side. */
export function removal(from: number, to: number, words: Words): Fix {
  const { start, end } = words.spanOf(from, to);
  const next = words.list[to];
  return { span: next ? { start, end: next.start } : { start: words.list[from - 1]?.end ?? start, end }, text: '' };
}

/** A word as a filler that is in the way. */
export function dropping(from: number, words: Words): Mistake {
  const to = from + 1;
  const place = { from, to, span: words.spanOf(from, to) };
  return { move: 'edit', kind: 'filler', parameter: undefined, ...place, fix: removal(from, to, words) };
}

const saysAgain = (words: Words, from: number, to: number, at: number) =>
  to > from &&
  at + to - from <= words.list.length &&
  fold(words.typed(from, to)) === fold(words.typed(at, at + to - from));

/** The parameters that could take the word after this step's value. */
export function nextParameters(step: Step): readonly Parameter[] {
  const { parameter, following } = step;
  return parameter.list ? [parameter, ...following.first] : following.first;
}

/** A filler, or a value that has just been said. */
export const drop: Repair = (step, words, offer) => {
  const word = wordAt(step, words);
  if (!word || step.draft || step.assigned) return;
  const dropped = (kind: 'filler' | 'repeat', to: number) => {
    // A plus may as well be a sign that a space has cut off.
    const cost = word.text === '+' ? COST.slip : COST.drop;
    const fix = removal(step.to, to, words);
    offer(step.at(to, { move: 'edit', kind, parameter: undefined, ...placeOf(step, to, words), fix }).charged(cost));
  };
  const last = step.lastPiece;
  // In a list, a value may well be meant twice.
  const isValue = last?.move === 'take' && !last.parameter.type.free && last.parameter.min === last.parameter.max;
  if (isValue && saysAgain(words, last.from, last.to, step.to)) dropped('repeat', step.to + last.to - last.from);
  else if (isFiller(step.to, words) && !isUnderstood(step) && !beginsClaim(step)) dropped('filler', step.to + 1);
};

/** Without its `for`, `for the next few days` would pass as text. */
const beginsClaim = ({ refused, to }: Step) =>
  refused?.some(({ end, refusal }) => refusal.is('whole') && end > to + 1) ?? false;

/** Whether a step's type knew what its words say, so that editing them would change what was meant. */
export const isUnderstood = ({ refused }: Step): boolean =>
  refused?.some(({ refusal }) => refusal.is('understood')) ?? false;

/** A near miss is read as the flag that was meant, so it causes no other mistakes. */
export const misspeltFlag: Repair = (step, words, offer) => {
  const name = step.outer ? undefined : words.nameAt(step.to, step.ended);
  if (name?.kind !== 'misspelt' && name?.kind !== 'unknown') return;
  const word = words.at(step.to);
  const near = name.kind === 'misspelt' ? name.meant : [];
  const meant = near.length > 0 ? near : akinFlags(bareName(word), words.grammar);
  for (const spelling of meant) {
    const span = nameSpan(word);
    const fix = { span, text: isDash(word.text.charCodeAt(0)) ? spelling.typed : spelling.typed.replace(/^--?/, '') };
    const mistake = {
      move: 'edit',
      kind: 'flag name',
      parameter: undefined,
      from: step.to,
      to: step.to + 1,
      span,
      fix,
    } as const;
    const cost = (near.length > 0 ? COST.slip : COST.rewording) + (/\d$/.test(bareName(word)) ? COST.lostDigit : 0);
    offer(named(step.at(step.to, mistake).charged(cost), spelling, countSoFar(step, spelling.flag) ?? 0, words));
  }
};

/** A flag that is unknown, given once too often, or given a value that it does not take. */
export const badFlag: Repair = (step, words, offer) => {
  const name = step.outer ? undefined : words.nameAt(step.to, step.ended);
  if (!name || name.kind === 'dashes') return;
  const word = words.at(step.to);
  const place = { from: step.to, to: step.to + 1, span: nameSpan(word) };
  const skip = (mistake: Mistake, cost: number) => offer(step.at(mistake.to, mistake).charged(cost));

  const known = name.kind === 'flag' ? [name] : name.kind === 'switches' ? name.spellings : [];
  const repeated = known.find(({ flag }) => countSoFar(step, flag) === undefined);
  const earlier = repeated && earlierUse(step, repeated.flag);
  if (earlier) {
    const { from } = earlier.name;
    const mistake = {
      move: 'repeat flag',
      parameter: repeated.flag,
      earlier: nameSpan(words.at(from)),
      ...place,
    } as const;
    const to = step.to + earlier.to - from;
    if (earlier.hasValue && saysAgain(words, from, earlier.to, step.to))
      skip({ ...mistake, to, fix: removal(step.to, to, words) }, COST.flag);
    else offer(named(step.at(step.to, mistake).charged(COST.flag), repeated, 0, words));
  } else if (name.kind === 'flag') {
    const needless = name.negated && assignedIn(word);
    if (needless)
      skip({ move: 'needless value', parameter: name.flag, ...placeOf(step, step.to + 1, words) }, COST.flag);
  } else if (name.kind !== 'switches') {
    const most = word.assigned ? step.to + 1 : words.runEnd(step.to, step.ended, step.to + 1 + MOST_FLAG_VALUES);
    // A near miss is unknown only as a last resort, or the mistakes in its value would go untold.
    const cost = name.kind === 'misspelt' && name.meant.length > 0 ? 2 * COST.flag : COST.flag;
    for (let to = step.to + 1; to <= most; to++)
      skip({ move: 'unknown flag', ...place, to }, cost + (to - step.to - 1) * COST.flagValue);
  }
};

function refuse(step: Step, end: number, refusal: Refusal, words: Words): Step {
  return step.after(
    { move: 'refuse', parameter: step.parameter, refusal, ...placeOf(step, end, words) },
    refusal.reason.values,
  );
}

/** A parameter keeps the words that are clearly its own. */
export const claimed: Repair = (step, words, offer) => {
  for (const { end, refusal } of step.refused ?? []) {
    if (!refusal.is('alike')) continue;
    offer(refuse(step, end, refusal, words).charged(refusal.is('understood') ? COST.claimed : COST.nearClaim));
    if (!step.parameter.type.free || !refusal.is('whole')) continue;
    // Text that is too long stays too long, however far it runs.
    const limit = textLimit(step, words);
    for (const to of [limit, limit - step.following.fewest]) {
      if (to > end) offer(refuse(step, to, refusal, words).charged(COST.claimed));
    }
  }
};

/** A list keeps all the values between its separators, and each wrong one is a mistake of its own. */
export const wrongParts: Repair = (step, words, offer) => {
  const { parameter, to: from } = step;
  for (const { end: to, parts } of step.converted ? [] : (step.splits ?? [])) {
    let next = step;
    for (const { span, result } of parts) {
      if (!(result instanceof Refusal)) {
        next = next.after({ move: 'take', parameter, from, to, value: result, separated: true });
        continue;
      }
      const [meant, other] = result.respellings;
      const fix = meant && !other ? { span, text: typeable(meant, parameter.type.maxWords) } : undefined;
      const more = wordCount(words.input.text.slice(span.start, span.end)) - 1;
      const cost = fix ? COST.slip : COST.wrong + more * COST.wrongWord;
      next = next.after({ move: 'refuse', parameter, refusal: result, from, to, span, fix }).charged(cost);
    }
    offer(next);
  }
};

/** A parameter gets words that its type has no use for. */
export const wrong: Repair = (step, words, offer) => {
  const shortest = step.refused?.at(-1);
  if (!shortest) return;
  const { type, kind } = step.parameter;
  // `Big Berrtam` is nearly a name, so `Big` alone is not a wrong one.
  if (!type.free && step.refused?.some(({ refusal }) => refusal.is('alike'))) return;
  const [least, each] = kind === 'word' ? [COST.wrongKeyword, COST.wrongKeywordWord] : [COST.wrong, COST.wrongWord];
  // A time has tried only the runs that could be one, such as `5 mice`. Other types have tried every run.
  for (const { end, refusal } of step.refused ?? []) {
    const isPlausible = type.free || type.phrase || end === step.to + 1;
    if (isPlausible && !refusal.is('alike')) offer(refuse(step, end, refusal, words).charged(least));
  }
  const spreads =
    !type.free && (type.maxWords > 1 || shortest.refusal.reason.sprawls) && wordAt(step, words)?.kind !== 'quoted';
  if (!spreads || shortest.end > step.to + 1) return;
  for (let to = step.to + 2; to <= words.runEnd(step.to, step.ended, step.to + MOST_WRONG_WORDS); to++) {
    // In `zzz 2 wekes`, the length is a mistake of its own.
    if (resemblesAny(step.following.first, words.at(to - 1), step, words)) return;
    const { refusal } = step.refused?.find(({ end }) => end === to) ?? shortest;
    offer(refuse(step, to, refusal, words).charged(least + (to - step.to - 1) * each));
  }
};

/** A parameter goes without a value that it needs. */
export const missing: Repair = (step, words, offer) => {
  if (!step.node.parameter || step.draft || step.assigned || step.stage === 'flag' || isSatisfied(step, words)) return;
  const word = wordAt(step, words);
  const evident = !word || fitsAny(step.following.first, word, step, words);
  // `bbo 1wek` does not lack its member, though all of it would do as text.
  const hasMore = step.refused && step.to + 1 < words.list.length && !step.node.floats;
  const textWouldHide = hasMore && step.following.first.some(({ type }) => type.free);
  if (!evident && (step.converted || textWouldHide || claimOf(step, words))) return;
  const { parameter, count: given } = step;
  offer(
    step
      .leave({ move: 'miss', parameter, given, ...placeOf(step, step.to, words) })
      .charged(evident ? COST.gap : COST.missing),
  );
};

/** Words with no use: after the last value, or in front of one that is required. */
export const surplus: Repair = (step, words, offer) => {
  const word = wordAt(step, words);
  if (!word || step.draft || step.assigned) return;
  const skip = (to: number, cost: number) =>
    offer(step.at(to, { move: 'surplus', ...placeOf(step, to, words) }).charged(cost));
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
  if (step.converted || type.free || isText(step.piece) || type.named || isUnderstood(step) || isSatisfied(step, words))
    return;
  const stop = Math.min(words.dashesStop(step.to, step.ended), step.to + MOST_SURPLUS_WORDS + 1);
  for (let to = step.to + 1; to < stop && !words.nameAt(to, step.ended); to++) {
    if (words.longestRun(type, words.at(to), step.ended))
      return skip(to, COST.surplus + (to - step.to - 1) * COST.surplusWord);
  }
};
