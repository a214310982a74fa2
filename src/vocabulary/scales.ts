import { fold } from '../diagnostics/fold.js';
import { missesName } from '../diagnostics/near-miss.js';
import { Recent } from '../types/contract/recent.js';
import type { Scope } from '../types/contract/scope.js';
import { amountPhraseAt, byValue } from './amounts.js';
import { fileFor } from './chat-words.js';
import { en } from './languages/en.js';

/** Powers of ten, by the word that stands for them. */
type Scales = ReadonlyMap<string, number>;

const ENGLISH: Scales = byValue(en.amount.scale);
/** A number of each plural category that the words have forms for. */
const COUNTS = [1, 2, 5];

/** A shorter word is one slip from too many others: `grant`, `mile`. */
const SHORTEST_MISSPELT = 7;

const learnt = new Recent<Scales>(64);

const keyOf = (word: string) => fold(word).replace(/\.$/, '');

/** The words of a locale's compact notation: `Mio.`, `Millionen`, `万`. */
function learn(locale: string): Scales {
  const scales = byValue(fileFor(locale)?.amount.scale ?? {});
  for (const compactDisplay of ['short', 'long'] as const) {
    const format = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay });
    for (let power = 3; power <= 12; power++) {
      for (const count of COUNTS) {
        const parts = format.formatToParts(count * 10 ** power);
        const [word, more] = parts.filter(({ type }) => type === 'compact').map(({ value }) => keyOf(value));
        // Any other letter is more often a unit: `5t`, `2l`.
        const isClear = word !== undefined && (!/^[a-z]$/.test(word) || ENGLISH.has(word));
        if (isClear && !more && !scales.has(word)) scales.set(word, power);
      }
    }
  }
  learnt.set(locale, scales);
  return scales;
}

const localScales = ({ context: { locale } }: Scope) =>
  locale === undefined ? undefined : (learnt.get(locale) ?? learn(locale));

/** Whether a word is one slip from a scale: `milion`, but not `minions`. */
export function missesScale(word: string, scope: Scope): boolean {
  if (word.length < SHORTEST_MISSPELT - 1) return false;
  const key = keyOf(word);
  const isMissed = (scale: string) => scale.length >= SHORTEST_MISSPELT && missesName(key, scale, 1);
  const scales = [...ENGLISH.keys(), ...(localScales(scope)?.keys() ?? [])];
  return scales.some(isMissed) && !amountPhraseAt('likeScale', key, scope.context);
}

/** The powers of ten that a word after a number may stand for. In Spanish, `mil` has two. */
export function powersOf(word: string, scope: Scope): number[] {
  if (word === '') return [];
  const key = keyOf(word);
  const local = localScales(scope)?.get(key);
  return [...new Set([local, ENGLISH.get(key)])].filter((power) => power !== undefined);
}
