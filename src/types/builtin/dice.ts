import { DefinitionError } from '../../diagnostics/errors.js';
import { wordCount } from '../../diagnostics/fold.js';
import { amountPhraseAt, amountWords } from '../../vocabulary/amounts.js';
import { asciiDigits } from '../../vocabulary/numerals.js';
import type { Doubt, Surroundings } from '../contract/converted.js';
import { type Ahead, Converter, type ValueType } from '../contract/converter.js';
import { outOfRange, type Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { type Dice, diceOf, type Term } from './dice-roll.js';
import { TOO_LARGE } from './number.js';

export interface DiceOptions {
  /** The most dice in one roll. The default is 100. */
  maxDice?: number;
  /** The most sides of one die. The default is 1,000. */
  maxSides?: number;
}

const LONGEST = 200;
const MOST_WORDS = 40;
const LARGEST_BONUS = 1e9;

/** Each is of the text in lower case, with `d` for the die of any language. */
const TERM = '(?:(\\d*)d(\\d+|%)(?:(kh|kl|k|dh|dl)(\\d*))?|(\\d+))';
const SIGNED_TERM = new RegExp(`([+-]?)${TERM}`, 'g');
const ROLL = new RegExp(`^${TERM}(?: ?[+-] ?${TERM})*$`);
/** A word that may be a part of a roll, even of one with a space too many. */
const PART = /^[*_|`<[(]*[\d+%-]*(?:d(?![a-z]{2})[\d+%dkhl-]*|[kd][hl]\d+)?[*_|`>\]).,!]*$/;
const ANOTHER_ROLL = /^(?:\S+ )?\d*d\d+\b/;
const HAS_DIE = /(?<![a-z])d[\d%]/;

function normalised(text: string, { context }: Scope): string {
  const letters = amountWords('die', context).join('|');
  return asciiDigits(text)
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replaceAll('—', '-')
    .replace(new RegExp(`(?<!\\p{L})(?:${letters})(?!\\p{L})`, 'gu'), 'd');
}

function termsOf(roll: string): Term[] {
  return Array.from(
    roll.replaceAll(' ', '').matchAll(SIGNED_TERM),
    ([, minus, many, sides, rule, some, bonus]): Term => {
      const sign = minus === '-' ? -1 : 1;
      if (bonus !== undefined) return { sign, bonus: Number(bonus) };
      const [count, named] = [Number(many || 1), Number(some || 1)];
      const kept = !rule ? count : rule.startsWith('k') ? named : count - named;
      return {
        sign,
        count,
        sides: sides === '%' ? 100 : Number(sides),
        kept,
        keepsLowest: rule === 'kl' || rule === 'dh',
      };
    },
  );
}

function faultOf(terms: readonly Term[], { maxDice, maxSides }: Required<DiceOptions>): Refusal | undefined {
  const dice = terms.filter((term) => 'sides' in term);
  if (dice.reduce((sum, { count }) => sum + count, 0) > maxDice)
    return outOfRange((m, word) => m.tooManyDice(word, maxDice));
  if (dice.some(({ sides }) => sides > maxSides)) return outOfRange((m, word) => m.tooManySides(word, maxSides));
  if (dice.some(({ count, sides }) => count === 0 || sides === 0)) return outOfRange((m, word) => m.emptyDice(word));
  if (dice.some(({ count, kept }) => kept < 1 || kept > count)) return outOfRange((m, word) => m.keepsTooMany(word));
  return terms.some((term) => 'bonus' in term && term.bonus > LARGEST_BONUS) ? TOO_LARGE : undefined;
}

/** A roll goes on as far as its words could be parts of one. */
function wordsOfRoll(scope: Scope, ahead: Ahead): number {
  const words = normalised(ahead(MOST_WORDS), scope).split(' ');
  const end = words.findIndex((word) => !PART.test(word));
  return end < 0 ? words.length : Math.max(end, 1);
}

/** `2d6 plus 3`, `d20 x 2` and `2d6 and 1d4` say more than is read. */
function doubtDice({ words, after }: Surroundings, scope: Scope): Doubt | undefined {
  if (/[.!]$/.test(words.at(-1) ?? '')) return undefined;
  const next = normalised(after.slice(0, 3).join(' '), scope);
  const isUpTo = amountPhraseAt('upTo', next, scope.context) !== undefined;
  const joint = (isUpTo ? undefined : amountPhraseAt('joins', next, scope.context)) ?? /^\(?[+*x×/-]/.exec(next)?.[0];
  const operand = joint && /^ ?d?\d/.exec(next.slice(joint.length))?.[0];
  const more = operand ? joint + operand : ANOTHER_ROLL.exec(next)?.[0];
  return more ? { after: wordCount(more), note: (m) => m.diceInDigits } : undefined;
}

/**
 * Dice to roll: `d20`, `2d6 + 3`, `4d6kh3`. The value has `roll()`, so that a parse has no side effect.
 *
 * @example
 * types.dice({ maxDice: 20 });
 */
export function dice({ maxDice = 100, maxSides = 1000 }: DiceOptions = {}): ValueType<Dice> {
  for (const [name, limit] of Object.entries({ maxDice, maxSides })) {
    if (Number.isSafeInteger(limit) && limit > 0) continue;
    throw new DefinitionError(`The ${name} of dice is ${String(limit)}. Give a whole number above zero.`);
  }
  const examples = [`d${Math.min(20, maxSides)}`, `${Math.min(2, maxDice)}d${Math.min(6, maxSides)}+3`];
  const isRoll = (text: string) => ROLL.test(text) && text.includes('d');

  function read(typed: string, scope: Scope): Dice | Refusal {
    const text = normalised(typed.slice(0, 2 * LONGEST), scope);
    const isAlike = HAS_DIE.test(text) && /^[\dd]/.test(text);
    if (typed.length > LONGEST) return isAlike ? outOfRange((m, word) => m.tooLong(word, LONGEST)) : unlike(examples);
    if (isRoll(text)) {
      const terms = termsOf(text);
      return faultOf(terms, { maxDice, maxSides }) ?? diceOf(terms);
    }
    // The mark of `3d6!` asks for exploding dice, so it is not read through as the end of a sentence.
    if (/d\d+!$/.test(text)) return unlike(examples, { sure: 'understood' });
    // In `2 d 6` and `d8 + 2 d6` the spaces are a slip. In `d6 2` and `d6 d8`, they part two things.
    const joined = /[\d%] \d|d[\d%]+ d(?![hl])/.test(text) ? text : text.replaceAll(' ', '');
    const meant = joined.replace(/(?<=\d)o/g, '0');
    if (isRoll(meant)) return unlike(examples, { sure: 'whole', suggest: () => meant });
    return unlike(examples, { sure: isAlike && !text.includes(' ') ? 'alike' : undefined });
  }

  return new Converter<Dice>({
    name: 'dice',
    read,
    facts: { doubt: doubtDice, isUnmistakable: () => true, say: ({ text }) => text },
    maxWords: MOST_WORDS,
    wordLimit: (scope, _, ahead) => wordsOfRoll(scope, ahead),
    indivisible: true,
    numeric: true,
    examples,
    hint: (m) => m.tryLike(examples),
    spell: ({ text }) => text,
  });
}
