import type { Scope } from '../../contract/scope.js';
import { languageOf } from '../words/language.js';
import { keyOf } from '../words/terms.js';
import type { Vocabulary } from '../words/vocabulary.js';

/** What people count when they give a reason. */
const COUNTED =
  /^(?:strikes?|warn(?:ing)?s|times|reports|offen[cs]es|violations|accounts|people|users|members|messages|business|working|y\/?o|y\.o)$/i;
/** Not `this`, `pass`, `racist's` or `lucas`. */
const PLURAL = /^[a-z]{2,}[^aiosu']s$/;
const NUMBER_AND_WORDS = /^((?:\S+ )*?\d+) (.+)$/;
const RANGE = /^(?:or|to) \d/;

const unpunctuated = (word: string) => word.replace(/[.,:;!?]+$/, '');

/** Whether a number before this word is surely a count of it: `3 strikes`, `12 y/o`. */
export const isCounted = (word: string): boolean => COUNTED.test(unpunctuated(word));

/** Whether it may be. `10 slurs` is as likely ten minutes for slurs. */
export const mayBeCounted = (word: string): boolean => isCounted(word) || PLURAL.test(unpunctuated(word));

/** Whether a word is a unit that was cut short, as `Ta` is in German. */
function beginsUnit(word: string, words: Vocabulary): boolean {
  const key = keyOf(word);
  return key.length > 1 && words.resembling(key).some((other) => other.startsWith(key) && words.entryOf(other).unit);
}

/** The words that followed each number in the longest run that this parse has refused. */
const wordsAfter = (scope: Scope): Map<string, string> => scope.once(wordsAfter, () => new Map<string, string>());

/** A type sees only its own run of words. So the run `3 strikes` leaves its last word for the refusal of `3`. */
export function noteCount(text: string, scope: Scope): void {
  const [, number, rest] = NUMBER_AND_WORDS.exec(text) ?? [];
  if (number && rest && !wordsAfter(scope).has(number)) wordsAfter(scope).set(number, rest);
}

/** Whether the number that a text ends with may go with the next word, so that a unit would change what is said. */
export function isCount(text: string, scope: Scope): boolean {
  const rest = wordsAfter(scope).get(text) ?? '';
  const [word = ''] = rest.split(' ');
  const { words } = languageOf(scope);
  return RANGE.test(rest) || mayBeCounted(word) || words.entryOf(word).filler !== undefined || beginsUnit(word, words);
}
