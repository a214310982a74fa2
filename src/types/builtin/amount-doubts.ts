import { fold, wordCount } from '../../diagnostics/fold.js';
import { inDigits } from '../../time/number-words.js';
import { amountPhraseAt, sharesIn } from '../../vocabulary/amounts.js';
import type { Context } from '../contract/context.js';
import type { Doubt, Surroundings } from '../contract/converted.js';
import type { Scope } from '../contract/scope.js';
import { doubtNumber } from './like-a-number.js';

const NUMBER = /^ ?\p{Sc}?\d/u;
const OPERATOR = /^[+*x×/]/;
const FRACTION = /^\d\/\d\b|^[¼-¾]/u;
const WORDS_SEEN = 6;

const goesOnWith = (words: string): Doubt => ({ after: wordCount(words), note: (m) => m.amountInDigits });

/** Whether the text after a share only says what it is a share of: `all in`, `half of my coins`. */
function namesTotal(next: string, context: Context): boolean {
  const owner = amountPhraseAt('owner', next, context);
  const namesFunds = owner !== undefined && amountPhraseAt('funds', next.slice(owner.length), context) !== undefined;
  return (
    namesFunds ||
    amountPhraseAt('total', next, context) !== undefined ||
    amountPhraseAt('stake', next, context) === next
  );
}

/** The words after a number that change it: `dozen`, `and a half`, `or 6`, `x 2`. */
function changeOfNumber(next: string, scope: Scope): string | undefined {
  const { context } = scope;
  const joint = amountPhraseAt('joins', next, context) ?? OPERATOR.exec(next)?.[0];
  const rest = joint === undefined ? '' : next.slice(joint.length);
  const [word = ''] = /^ \p{L}{3,}/u.exec(rest) ?? [];
  const other = NUMBER.exec(rest)?.[0] ?? (word && inDigits(word.trim(), scope) ? word : undefined);
  return amountPhraseAt('multiplies', next, context) ?? (other && joint + other) ?? FRACTION.exec(next)?.[0];
}

/** Where else an amount could end. */
export function doubtAmount(around: Surroundings, scope: Scope): Doubt | undefined {
  const { words, before, after, optional } = around;
  const { context } = scope;
  const own = words[0] ?? '';
  const next = /[,.!]$/.test(own) ? '' : fold(after.slice(0, WORDS_SEEN).join(' '));
  const isShareWord = !/\d/.test(own) && sharesIn(context).has(fold(own));
  const startsSentence = isShareWord && amountPhraseAt('sentence', next, context) !== undefined;
  if (optional && (startsSentence || (isShareWord && before.length > 0))) return { after: -1 };
  if (isShareWord || /[%％]$/.test(own)) {
    const changesShare = amountPhraseAt('except', next, context) !== undefined || NUMBER.test(next);
    const saysOtherwise = (startsSentence || changesShare) && !namesTotal(next, context);
    return saysOtherwise ? goesOnWith(after.slice(0, 2).join(' ')) : undefined;
  }
  const change = changeOfNumber(next, scope);
  return change === undefined ? doubtNumber(around, scope) : goesOnWith(change);
}
