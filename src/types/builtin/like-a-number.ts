import { wordCount } from '../../diagnostics/fold.js';
import { Line } from '../../time/grammar/line.js';
import { inDigits } from '../../time/number-words.js';
import { amountPhraseAt } from '../../vocabulary/amounts.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import { tidy } from '../../vocabulary/keys.js';
import { asciiDigits, groupsWithSpaces, inFull, readNumeral, scaled, type Wanted } from '../../vocabulary/numerals.js';
import { missesScale, powersOf } from '../../vocabulary/scales.js';
import type { Doubt, Surroundings } from '../contract/converted.js';
import { Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';

/** A number with a sign of currency, per cent or times; also a fraction such as `½`. */
const WITH_SIGN =
  /^[+-]?(?:[a-z]{0,2}\p{Sc}|[x×])[+-]?\.?\d[\d.,]*(?:k|m|bn?)?$|^[+-]?\.?\d[\d.,]*(?:k|m|bn?)? ?(?:[\p{Sc}%％x×]|usd|eur|gbp)$|^\d*[¼-¾]$/iu;
const WITH_SCALE = /^([+-]?\.?\d[\d.,]*) ?([\p{L}\p{M}]+)$/u;
/** Without a capital or a fraction, it is as likely a number of minutes. */
const MINUTES = /^[+-]?\d+ ?m$/;
/** `1o0`, `l00`, `2l5`. An `l` at the end is a litre, and `o7` and `l8` are words. */
const WITH_LETTERS = /^[+-]?(?:[1-9]|0[.,]|[lI](?=\d[\doO]))(?:[\d.,oO]|[lI](?=[\doO]))*$/;
const OTHER_GROUPS = /^[+-]?\d{1,3}(?:['’_]\d{3})+(?:\.\d+)?$/;
const STRAY_COMMAS = /^[+-]?\d+(?:,+\d+)+(?:\.\d+)?$/;
const ANY_DIGIT = /\p{N}/u;
/** The longest word that is worth a closer look. */
const LONGEST = 40;

const NOT_A_NUMBER = new Refusal({});
const ONLY_THE_NUMBER = new Refusal({ sure: 'alike', notes: (m) => [m.numberAlone] });

/** Why a word is not a number, and whether it was a try at one. */
export function notANumber(text: string, wanted: Wanted, scope: Scope, examples: readonly string[]): Refusal {
  // Everyone knows what a number is, so an example helps only someone who tried to type one.
  if (!ANY_DIGIT.test(text)) return wanted === 'whole' ? unlike(examples) : NOT_A_NUMBER;
  if (text.length > LONGEST) return unlike(examples);
  const typed = asciiDigits(text).replace(/\s+/g, ' ');
  const meant = (...spellings: string[]) => unlike(examples, { sure: 'alike', suggest: () => spellings });
  const bare = typed.replace(/[.!?]+$/, '');
  if (WITH_SIGN.test(bare)) return ONLY_THE_NUMBER;
  if (OTHER_GROUPS.test(bare)) return meant(bare.replace(/['’_]/g, ''));
  if (STRAY_COMMAS.test(bare)) return meant();

  const digits = bare.replace(/o/gi, '0').replace(/[lI]/g, '1');
  if (digits !== bare && WITH_LETTERS.test(bare)) return meant(digits);

  const [, numeral = '', scale = ''] = WITH_SCALE.exec(bare) ?? [];
  const powers = powersOf(scale, scope);
  if (powers.length === 0 && missesScale(scale, scope)) return meant();
  if (powers.length === 0 || MINUTES.test(bare)) return unlike(examples);
  // `1.5m` may also be metres, so nothing is offered for it.
  const decimals = scale.toLowerCase() === 'm' ? [] : readNumeral(numeral, 'any', scope);
  return meant(...decimals.flatMap((decimal) => powers.map((power) => inFull(scaled(decimal, power)))));
}

const MOST_GROUPS = 6;
const FIRST_GROUP = /^[+-]?\p{Sc}?[1-9]\d{0,2}$/u;
const LATER_GROUP = /^\d{3}(?:[.,]\d+)?\p{Sc}?[.,!]?$/u;
/** A space beside the mark within a number: `1, 500`, `2. 5k`, `1 .5k`. In `5, 2 each`, the comma is the sentence's. */
const SPLIT_AT_MARK =
  /^[+-]?\p{Sc}?\d+(?:,\d{3})*(?: [.,]\d+| ?\. \d+| ?, (?:\d{3}(?:[.,]\d+)*|\d+(?=[kmb])))(?:k|m|bn?)?\p{Sc}?[.,!]?(?= |$)/iu;

/** A number that may go on in the text beside it: `1 000 coins`, `5 million`, `50 %`. */
export function doubtNumber({ words, before, after }: Surroundings, scope: Scope): Doubt | undefined {
  const spelt = inDigits(words.join(' '), scope);
  const own = spelt ?? asciiDigits(words[0] ?? '');
  // `twenty five` and `a hundred five` do not start at `five`.
  const previous = before.at(-1) ?? '';
  if (spelt && (inDigits(`${previous} ${words[0]}`, scope) || powersOf(previous, scope).length > 0))
    return { before: 1 };
  const next = after.slice(0, MOST_GROUPS).map(asciiDigits);
  if (FIRST_GROUP.test(own) && LATER_GROUP.test(next[0] ?? '')) {
    const end = next.findIndex((word) => !LATER_GROUP.test(word));
    return { after: end < 0 ? next.length : end, note: (m) => m.numberInOneWord };
  }
  const split = SPLIT_AT_MARK.exec([own, ...next.slice(0, 2)].join(' '))?.[0];
  if (split) return { after: split.split(' ').length - 1, note: (m) => m.numberInOneWord };
  const unit = next[0]?.toLowerCase().replace(/[.,!]$/, '') ?? '';
  // Alone, `m` and `b` are more often something else.
  const isScale = unit !== 'm' && unit !== 'b' && (powersOf(unit, scope).length > 0 || missesScale(unit, scope));
  if (/\d$/.test(own) && (isScale || unit === '%')) return { after: 1, note: (m) => m.numberInOneWord };

  const multiplier = amountPhraseAt('multiplies', next.join(' '), scope.context);
  if (multiplier) return { after: wordCount(multiplier), note: (m) => m.numberInOneWord };
  // `5 and a half` is one count to the grammar of time, in every language that has a file.
  const line = hasRole('and', unit, scope.context) && new Line(tidy([own, ...next.slice(0, 3)].join(' ')), scope);
  const more = line ? line.wordsBetween(0, line.reach('count')) - 1 : 0;
  if (more > 0) return { after: more, note: (m) => m.numberInOneWord };

  // In `iphone 15 800` the text ends in a number of its own. Nobody starts a number with zero, though.
  const continues = LATER_GROUP.test(own) && FIRST_GROUP.test(asciiDigits(before.at(-1) ?? ''));
  if (continues && (own.startsWith('0') || groupsWithSpaces(scope)))
    return { before: 1, note: (m) => m.numberInOneWord };
  return undefined;
}
