// An author's type that can complete a word knows its words, so a typo can be mended from those.
import { fold } from '../../diagnostics/fold.js';
import { likelyMisses } from '../../diagnostics/near-miss.js';
import { adopt } from '../../types/contract/awaitable.js';
import { Refusal } from '../../types/contract/refusal.js';
import { answerOf } from '../input/pending.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import { byName, givenIn } from '../values.js';
import { COST } from './costs.js';
import { editing } from './editing.js';

/** A list of completions is often cut short, so a longer prefix may bring up a word that a shorter one does not. */
const PREFIX_LENGTHS = [0, 1, 3];
const MOST_CALLS = 12;
const MOST_MEANT = 3;

/** It asks once a parse for each prefix. A failure costs only the correction. May throw `Pending`. */
function completionsOf(prefix: string, step: Step, { grammar, scope }: Words): readonly string[] {
  const { kind, position, type } = step.parameter;
  const keys = scope.once(completionsOf, () => new Map<string, object>());
  const name = `${kind} ${position} ${type.name} ${prefix}`;
  if (!keys.has(name) && keys.size >= MOST_CALLS) return [];
  if (!keys.has(name)) keys.set(name, {});
  const failed = (error: unknown) => {
    scope.report(error);
    return [];
  };
  const ask = () => {
    try {
      const answer = adopt(type.complete?.(prefix, scope, byName(grammar, givenIn(grammar, step.pieces()))) ?? []);
      if (!(answer instanceof Promise)) return answer;
      const settled = answer.catch(failed);
      return scope.canWait ? settled : [];
    } catch (error) {
      return failed(error);
    }
  };
  const answer = answerOf(type, scope.load(keys.get(name), ask), scope);
  return answer instanceof Refusal ? [] : answer;
}

export const nearCompletion = editing('typo', function* (step, word, words) {
  if (step.converted || step.refused?.some(({ refusal }) => refusal.bestSuggestions.length > 0)) return;
  for (const { end, refusal } of step.refused ?? []) {
    if (!refusal.reason.triesCompletions || refusal.is('understood')) continue;
    const typed = fold(end === step.to + 1 ? word.text : words.joined(word, end));
    const all = PREFIX_LENGTHS.flatMap((length) => completionsOf(typed.slice(0, length), step, words));
    const written = new Map(all.map((each) => [fold(each), each]));
    // The type may only mind letter case.
    const meant = written.has(typed) ? [typed] : likelyMisses(typed, written.keys());
    for (const key of meant.slice(0, MOST_MEANT)) {
      const text = refusal.typed(written.get(key) as string, step.parameter.type.maxWords);
      yield { to: end, text, cost: COST.rewording, refusal };
    }
    if (meant.length > 0) return;
  }
});
