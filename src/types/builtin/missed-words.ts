import { isDoubling, isSwap, likelyMisses } from '../../diagnostics/near-miss.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import type { Reason } from '../contract/refusal.js';

const SHORTEST_ABBREVIATION = 3;

/** Whether a near miss can hardly be a word of its own. The shorter the word, the more it takes. */
function isSure(typed: string, word: string): boolean {
  if (hasRole('everyday', typed)) return false;
  if (isSwap(typed, word) || isDoubling(typed, word)) return true;
  // `permanently` is another word, but `permanent:` is not.
  if (typed.startsWith(word)) return !/\p{L}/u.test(typed.slice(word.length));
  if (word.length <= 3) return false;
  // Few slips are in the first letter: `fails` is not `tails`.
  return word.length > 5 || typed.charAt(0) === word.charAt(0);
}

/**
 * The corrections of a word that is not in a fixed list. `words` has each as it is written, by its folded form.
 * What may as well be prose is only a weak suggestion.
 */
export function missedWords(
  typed: string,
  words: ReadonlyMap<string, string>,
  sure: (typed: string, word: string) => boolean = () => true,
): Pick<Reason, 'suggest' | 'suggestWeakly'> {
  // To correct `not` or `never` would reverse what was said.
  const isNegation = () => hasRole('negation', typed);
  const near = () => (isNegation() ? [] : likelyMisses(typed, words.keys()));
  const written = (keys: string[]) => [...new Set(keys.map((key) => words.get(key) as string))];
  return {
    suggest() {
      const keys = near();
      return keys.some((key) => isSure(typed, key) && sure(typed, key)) ? written(keys) : [];
    },
    suggestWeakly() {
      const keys = near();
      if (keys.length > 0 || typed.length < SHORTEST_ABBREVIATION || isNegation()) return written(keys);
      return hasRole('everyday', typed) ? [] : written([...words.keys()].filter((key) => key.startsWith(typed)));
    },
  };
}
