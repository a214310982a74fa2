import { fold } from '../../diagnostics/fold.js';
import { Recent } from '../contract/recent.js';
import type { Scope } from '../contract/scope.js';

/** Powers of ten, by the word that stands for them. */
type Scales = ReadonlyMap<string, number>;

const ENGLISH: Scales = new Map(
  Object.entries({
    2: 'hundred hundreds',
    3: 'k thousand thousands grand',
    5: 'lakh lakhs',
    6: 'm mil million millions',
    7: 'crore crores',
    9: 'b bn bil billion billions',
    12: 'trillion trillions',
  }).flatMap(([power, words]) => words.split(' ').map((word) => [word, Number(power)] as const)),
);
/** A number of each plural category that the words have forms for. */
const COUNTS = [1, 2, 5];

const learnt = new Recent<Scales>(64);

const keyOf = (word: string) => fold(word).replace(/\.$/, '');

/** The words of a locale's compact notation: `Mio.`, `Millionen`, `万`. */
function learn(locale: string): Scales {
  const scales = new Map<string, number>();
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

/** The powers of ten that a word after a number may stand for. In Spanish, `mil` has two. */
export function powersOf(word: string, { context: { locale } }: Scope): number[] {
  if (word === '') return [];
  const key = keyOf(word);
  const local = locale === undefined ? undefined : (learnt.get(locale) ?? learn(locale)).get(key);
  return [...new Set([local, ENGLISH.get(key)])].filter((power) => power !== undefined);
}
