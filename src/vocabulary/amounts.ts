import { fold } from '../diagnostics/fold.js';
import type { Context } from '../types/contract/context.js';
import { fileFor, wordsIn } from './chat-words.js';
import { en } from './languages/en.js';
import type { AmountWords } from './languages/language.js';

type PhraseRole = Exclude<keyof AmountWords, 'share' | 'scale'>;

/** English, and the context's language if it has a file. */
const amountWordsFor = ({ locale }: Context): AmountWords[] => [en.amount, fileFor(locale)?.amount ?? []].flat();

/** From `{ 50: 'half' }`, the number that each word stands for. */
export const byValue = (table: Record<number, string>): Map<string, number> =>
  new Map(Object.entries(table).flatMap(([value, words]) => [...wordsIn(words)].map((word) => [word, Number(value)])));

/** The words for a share, with their per cent. */
export const sharesIn = (context: Context): Map<string, number> =>
  new Map(amountWordsFor(context).flatMap(({ share }) => [...byValue(share)]));

/** The words of a role, folded. */
export const amountWords = (role: PhraseRole, context: Context): string[] =>
  amountWordsFor(context).flatMap((words) => [...wordsIn(words[role])]);

/** The longest phrase of a role that a text begins with, as whole words. */
export function amountPhraseAt(role: PhraseRole, text: string, context: Context): string | undefined {
  const folded = fold(text);
  let longest: string | undefined;
  for (const words of amountWordsFor(context)) {
    for (const phrase of wordsIn(words[role])) {
      const isThere = folded.startsWith(phrase) && !/\p{L}/u.test(folded.charAt(phrase.length));
      if (isThere && phrase.length > (longest?.length ?? 0)) longest = phrase;
    }
  }
  return longest;
}
