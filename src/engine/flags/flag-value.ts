import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Flag } from '../grammar/grammar.js';
import { type Conversions, lineEnd } from '../input/conversions.js';
import { rivalsOf } from '../search/rivals.js';

/** The words up to `end`, and the value or the refusal that they gave. */
export interface Run {
  end: number;
  result: unknown;
}

/**
 * One value of a flag: the longest run that converts. A flag never backtracks, so this is final.
 * `shortest` is for a lazy text. `textFollows` is whether free text could take the words that a name leaves.
 */
export function runFor(
  flag: Flag,
  conversions: Conversions,
  words: readonly Token[],
  from: number,
  stop: number,
  shortest: boolean,
  textFollows: boolean,
): Run {
  const { type } = flag;
  if (type.free) {
    const last = type.free === 'line' ? lineEnd(words, from, stop) : stop;
    for (let end = shortest ? from + 1 : last; ; end++) {
      const result = conversions.convert(type, words, from, end);
      if (end === last || !(result instanceof Refusal) || result.firm) return { end, result };
    }
  }
  if (words[from]?.kind === 'unclosed') {
    return { end: lineEnd(words, from, stop), result: conversions.convert(type, words, from, from + 1) };
  }

  let refused: Run[] | undefined;
  const longest = conversions.reach(type, words, from, stop);
  for (let end = longest; end > from; end--) {
    const result = conversions.convert(type, words, from, end);
    if (result instanceof Refusal && !result.firm) {
      refused ??= [];
      refused.push({ end, result });
      continue;
    }
    if (!type.named || result instanceof Refusal) return { end, result };
    const rival = rivalsOf(type, conversions, words, { from, to: end, longest }, result).find(
      (other) =>
        textFollows ||
        (flag.list && other.end < end && !(conversions.convert(type, words, other.end, end) instanceof Refusal)),
    );
    return rival ? { end: Math.max(end, rival.end), result: rival.refusal } : { end, result };
  }
  return (refused?.find(({ result }) => (result as Refusal).own) ?? refused?.at(-1)) as Run;
}
