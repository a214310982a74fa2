import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Parameter } from '../grammar/parameter.js';
import type { Words } from '../input/words.js';
import { endOfValue, wordAt } from '../search/ahead.js';
import type { Step } from '../search/step.js';
import { textLimit } from '../search/text-moves.js';
import { COST } from './costs.js';
import type { Edit } from './detour.js';
import { isFiller } from './drops.js';
import { editing, type Proposal } from './editing.js';

const LONGEST_SWAPPED_TEXT = 40;
/** `50 coins to bob` */
const MOST_BETWEEN = 2;

/** Words that could be a parameter's value, with a typo mended. Of ambiguous ones, `tried` is one reading. */
interface Found {
  end: number;
  text: string;
  tried: string;
  hasTypo: boolean;
}

/** A short name's near miss is only a weak suggestion, but in `50 anm` there is no text that it could be instead. */
const meantBy = (refusal: Refusal, type: Converter, words: Words) =>
  type.searches && !words.grammar.free ? refusal.bestSuggestions : refusal.suggestions;

/** The values of a parameter that start at a word, the longest first. `31 June` is found whole, though it is wrong. */
function valuesAt({ type }: Parameter, from: number, step: Step, words: Words): Found[] {
  const found = (end: number, mended?: string, tried?: string): Found => {
    const text = mended ?? words.typed(from, end);
    return { end, text, tried: tried ?? text, hasTypo: mended !== undefined && mended !== words.typed(from, end) };
  };
  if (type.free) {
    const length = words.runEnd(from, step.ended, from + LONGEST_SWAPPED_TEXT) - from;
    return Array.from({ length }, (_, more) => found(from + more + 1));
  }
  const values: Found[] = [];
  for (let end = words.reach(type, words.at(from), step.ended); end > from; end--) {
    const result = words.convert(type, words.at(from), end);
    if (!(result instanceof Refusal)) values.push(found(end));
    else if (values.length > 0) continue;
    else if (result.is('undecided')) return [found(end, undefined, result.reason.choices?.()[0]?.text)];
    else if (meantBy(result, type, words).length === 1)
      return [found(end, result.typed(meantBy(result, type, words).join(), type.maxWords))];
    else if (result.is('whole')) return [found(end)];
    if (type.indivisible && values.length > 0) break;
  }
  return values;
}

/** Text changes places only with a movable value, as in `tea in 2h`. A name or a number in it may be a part of what it says. */
function maySwap(step: Step, other: Parameter): boolean {
  const { type } = step.parameter;
  const hasNoUseForIt = !step.converted && !step.refused?.some(({ refusal }) => refusal.is('alike'));
  if (other.type.free) return type.movable && !type.free && hasNoUseForIt;
  return !type.free || other.type.movable;
}

function* swapsWith(other: Parameter, step: Step, words: Words): Iterable<Proposal> {
  const { parameter } = step;
  const withText = (parameter.type.free ?? other.type.free) !== undefined;
  const limit = parameter.type.free ? textLimit(step, words) : words.flagStop(step.to, step.ended);
  const mostWords = ({ type }: Parameter) => (type.free ? LONGEST_SWAPPED_TEXT : type.maxWords);
  if (withText && limit - step.to > mostWords(parameter) + mostWords(other)) return;
  const accepts: Edit['accepts'] = ([first, second, third]) =>
    first?.parameter === parameter && second?.parameter === other && !third;
  // The `25` of `25 December` is no number that came early.
  const ownEnd =
    parameter.type.indivisible && !withText ? endOfValue(parameter.type, words.at(step.to), step.ended, words) : 0;
  for (const early of valuesAt(other, step.to, step, words).filter(({ end }) => end >= ownEnd)) {
    const stop = words.runEnd(early.end - 1, step.ended, early.end + 1 + (withText ? 0 : MOST_BETWEEN));
    for (let start = early.end; start < stop; start++) {
      // In `50 coins to bob`, the filler `to` is dropped. `coins` moves to the text, if there is one.
      if (start > early.end && !isFiller(start - 1, words)) continue;
      for (const late of valuesAt(parameter, start, step, words).filter(({ end }) => !withText || end === limit)) {
        const swapped = {
          parameter: other,
          early: words.spanOf(step.to, early.end),
          late: words.spanOf(start, late.end),
        };
        const kept = words.typed(early.end, Math.max(early.end, start - 1));
        const text = kept && !words.grammar.free ? undefined : `${late.text} ${early.text} ${kept}`.trim();
        // `Geramn Frecnh` is two typos, and needs no swap besides.
        const secondTypo = early.hasTypo && late.hasTypo ? COST.slip : 0;
        const cost = COST.rewording + secondTypo + (text ? 0 : COST.surplusWord);
        yield { to: late.end, text, tried: `${late.tried} ${early.tried}`, cost, other: swapped, accepts };
        // Once the value is found, a longer text would only split it.
        if (withText) return;
      }
    }
  }
}

/** Two neighbouring values, each in the other's place. One may have a typo too. */
export const swap = editing('swap', function* (step, _, words) {
  if (!step.node.parameter || step.outer || step.node.place || !wordAt(step, words)) return;
  for (const other of step.following.first)
    if (maySwap(step, other) && !other.anywhere) yield* swapsWith(other, step, words);
});
