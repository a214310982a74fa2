import { isDoubling, isSwap, likelyMisses } from '../../diagnostics/near-miss.js';
import type { Reason } from '../contract/refusal.js';

/** Words that start sentences every day, and so are no try at a short word that they happen to be near. */
export const EVERYDAY: ReadonlySet<string> = new Set(
  `am an as at be by do go he hi if in is it me my no of oh ok on or so to up us we about after again and any are back bad been being both but came can come could dad did does done each even ever
  every for form from gave get give going gone good got had hand has have head hear held hello help her here him his how
  into its just keep kept know last late left less let lets like line link long look lost lot made make many mark max may mean
  might more most much must need new next nice now off once one only onto other our out over part play post read real
  said same saw say seem seen send sent she show since some soon sorry sort spam start still stop such sure take talk
  tell than that the their them then there these they thing think this those three time told too took tree tried try two
  use used very wait want was went were what when where which while who why will with word work would write yet you your`.split(
    /\s+/,
  ),
);
/** To correct one of these would reverse what was said. */
const NEGATIONS = /^(?:no[tn]?|none|never)$/;
const SHORTEST_ABBREVIATION = 3;

/** Whether a near miss can hardly be a word of its own. The shorter the word, the more it takes. */
function isSure(typed: string, word: string): boolean {
  if (EVERYDAY.has(typed)) return false;
  if (isSwap(typed, word) || isDoubling(typed, word)) return true;
  // `permanently` is another word, but `permanent:` is not.
  if (typed.startsWith(word)) return !/\p{L}/u.test(typed.slice(word.length));
  if (word.length <= 3) return false;
  // Few slips are in the first letter: `fails` is not `tails`.
  return word.length > 5 || typed.charAt(0) === word.charAt(0);
}

/**
 * The corrections of a word that is not in a fixed list. `words` has each as it is written, by its folded form.
 * What may as well be prose is only a guess.
 */
export function missedWords(
  typed: string,
  words: ReadonlyMap<string, string>,
  sure: (typed: string, word: string) => boolean = () => true,
): Pick<Reason, 'suggest' | 'guess'> {
  const near = () => (NEGATIONS.test(typed) ? [] : likelyMisses(typed, words.keys()));
  const written = (keys: string[]) => keys.map((key) => words.get(key) as string);
  return {
    suggest() {
      const keys = near();
      return keys.some((key) => isSure(typed, key) && sure(typed, key)) ? written(keys) : [];
    },
    guess() {
      const keys = near();
      if (keys.length > 0 || typed.length < SHORTEST_ABBREVIATION || NEGATIONS.test(typed)) return written(keys);
      return EVERYDAY.has(typed) ? [] : written([...words.keys()].filter((key) => key.startsWith(typed)));
    },
  };
}
