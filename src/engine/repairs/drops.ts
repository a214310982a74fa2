// Words that can be taken out at no loss.
import { fold } from '../../diagnostics/fold.js';
import type { Fix } from '../../diagnostics/report.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Mistake } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { wordAt } from '../search/ahead.js';
import type { Refused, Step } from '../search/step.js';
import { COST } from './costs.js';
import { isUnderstood, type Repair } from './repair.js';

const FILLER_MARK = /^(?:[&+=:,.!]|[-=]>)$/;

/** A word or a mark that adds nothing to a command. */
export const isFiller = (index: number, words: Words): boolean =>
  words.plays(index, 'filler') || FILLER_MARK.test(words.typed(index, index + 1));

/** Takes some words out, with the space on one side. */
export function removal(from: number, to: number, words: Words): Fix {
  const { start, end } = words.spanOf(from, to);
  const next = words.list[to];
  return { span: next ? { start, end: next.start } : { start: words.list[from - 1]?.end ?? start, end }, text: '' };
}

/** Some words as being in the way. */
export function dropping(from: number, words: Words, to = from + 1, kind: 'filler' | 'repeat' = 'filler'): Mistake {
  return { move: 'edit', kind, ...words.place(from, to), fix: removal(from, to, words) };
}

/** Whether the words from `from` up to `to` stand again from `at` on. */
export const saysAgain = (words: Words, from: number, to: number, at: number): boolean =>
  to > from &&
  at + to - from <= words.list.length &&
  fold(words.typed(from, to)) === fold(words.typed(at, at + to - from));

/** A filler, or a value that has just been said. */
export const drop: Repair = (step, words, add) => {
  if (!wordAt(step, words) || step.textSoFar || step.assigned) return;
  const dropUpTo = (to: number, kind: 'filler' | 'repeat', cost: number) =>
    add(step.at(to, dropping(step.to, words, to, kind)).charged(cost));
  const last = step.lastPiece;
  // In a list, a value may well be meant twice.
  const isValue = last?.move === 'take' && !last.parameter.type.free && last.parameter.min === last.parameter.max;
  if (isValue && saysAgain(words, last.from, last.to, step.to))
    dropUpTo(step.to + last.to - last.from, 'repeat', COST.drop);
  else if ((isFiller(step.to, words) || isLoneSign(step, words)) && !isUnderstood(step) && !beginsClaim(step, words))
    dropUpTo(step.to + 1, 'filler', fillerCost(step, words));
};

/** The dash of `ann - 500` may be a minus, or only set the number off. */
const isLoneSign = ({ to }: Step, words: Words) =>
  /^[-–—−]$/.test(words.at(to).text) && /^\d/.test(words.list[to + 1]?.text ?? '');

/** Where a filler may as well be a part of a value, dropping it costs what making it one does, so the person chooses. */
function fillerCost(step: Step, words: Words): number {
  // `+ 5` may be `+5`.
  if (words.at(step.to).text === '+' || isLoneSign(step, words)) return COST.slip;
  // The `go` of `5 go` may be the unit `gp`.
  const endsNearMiss = ({ end, refusal }: Refused) => end === step.to + 1 && refusal.weakSuggestions.length > 0;
  if (step.parent?.parameter?.type.indivisible && step.parent.refused?.some(endsNearMiss)) return COST.rewording;
  // `the great` and `check in` may be strings that lack their quotes.
  const isLast = words.flagStop(step.to, step.ended) === step.to + 1;
  const { type } = (step.converted ? step.parameter : isLast && step.lastPiece?.parameter) || {};
  const mayBeInString =
    type?.catchAll && !type.free && words.plays(step.to, 'filler') && !words.plays(step.to, 'opener');
  return mayBeInString ? COST.rewording : COST.drop;
}

/** Without its `for`, `for the next few days` would pass as text. Without its `in`, `in 7:30` would be a time of day. */
function beginsClaim({ node, to, ended }: Step, words: Words): boolean {
  const first = words.at(to);
  return node.first.some(({ type }) => {
    const end = (type.indivisible && words.longestRun(type, first, ended, 'whole')) || 0;
    return end > to + 1 && words.convert(type, first, end) instanceof Refusal;
  });
}
