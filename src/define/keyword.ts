import { fold, startingWith, wordCount } from '../diagnostics/fold.js';
import { isDoubling, isSwap, nearMisses } from '../diagnostics/near-miss.js';
import { Converter } from '../types/contract/converter.js';
import { type Reason, Refusal } from '../types/contract/refusal.js';

/** Shorter words are a slip from too many others: `top` is no try at an optional `to`. */
const SHORTEST_CLAIMED = 5;

const isLongerWord = (typed: string, word: string) =>
  typed.startsWith(word) && !isDoubling(typed, word) && /\p{L}$/u.test(typed);

export const wrongWord = (expected: readonly string[], more?: Reason) =>
  new Refusal({ code: 'expected_word', label: (m, word) => m.wrongWord(word, expected), ...more });

/** A fixed word in any of its spellings. With `replaces`, it is offered in the place of any other word. */
export function keywordType(spellings: readonly [string, ...string[]], replaces = false): Converter {
  const table = new Map(spellings.map((word) => [fold(word), word]));
  const [name] = spellings;
  return new Converter({
    name,
    maxWords: Math.max(...[...table.keys()].map(wordCount)),
    literals: [...table.keys()],
    examples: spellings,
    complete: (prefix) => startingWith(prefix, spellings).slice(0, 1),
    read(text) {
      const typed = fold(text);
      if (table.has(typed)) return name;
      const near = () =>
        nearMisses(typed, table.keys(), (key) => wordCount(key) >= wordCount(typed))
          .slice(0, 1)
          .map((key) => table.get(key) as string);
      return wrongWord(spellings, {
        // `removed` is a word of its own.
        suggest: () => near().filter((word) => word.length >= SHORTEST_CLAIMED && !isLongerWord(typed, fold(word))),
        suggestWeakly: () =>
          near()[0] ??
          spellings.find((word) => isSwap(typed, fold(word))) ??
          (replaces && wordCount(typed) === 1 ? name : undefined),
      });
    },
  });
}
