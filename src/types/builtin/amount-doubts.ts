import type { Doubt, Surroundings } from '../contract/converter.js';
import type { Scope } from '../contract/scope.js';
import { doubtNumber } from './like-a-number.js';

/** After `all` or `half`, these go on with a sentence: `all the best`, `half a day`. */
const GOES_ON =
  /^(?:the|an?|of|my|y?ours?|his|her|their|its|this|that|these|those|is|are|was|i|you|we|in|about|over|good|right|done|set|day|night|week|time|way|price|past)\b/;
/** These only say what it is a share of: `all in`, `half of my coins`. */
const OF_THE_TOTAL =
  /^(?:in$|of it\b|i (?:have|got|own)\b|(?:of )?my (?:money|cash|coins|balance|savings|points|credits|gold)\b)/;
/** `all but 100`, `50% of 100` */
const CHANGES_SHARE = /^(?:but|except|minus|less|apart|of|off)\b|^\p{Sc}?\d/u;
/** `2 dozen`, `1 and a half`, `5 or 6`, `100 x 2` */
const CHANGES_NUMBER =
  /^(?:dozen|cents?|percent|per cent|and a half)\b|^(?:or|to|plus|minus|times|[+*x×/]) ?\p{Sc}?\d|^\d\/\d\b|^[¼-¾]/u;

const goesOnWith = (words: string): Doubt => ({ after: words.split(' ').length, note: (m) => m.amountInDigits });

/** Where else an amount could end. `isShareWord` says that it is `all` or `half`. */
export function doubtAmount(around: Surroundings, isShareWord: boolean, scope: Scope): Doubt | undefined {
  const { words, before, after, optional } = around;
  const own = words[0] ?? '';
  const next = /[,.!]$/.test(own) ? '' : after.slice(0, 6).join(' ').toLowerCase();
  const startsSentence = isShareWord && GOES_ON.test(next);
  if (optional && (startsSentence || (isShareWord && before.length > 0))) return { after: -1 };
  if (isShareWord || /[%％]$/.test(own)) {
    const saysOtherwise = (startsSentence || CHANGES_SHARE.test(next)) && !OF_THE_TOTAL.test(next);
    return saysOtherwise ? goesOnWith(after.slice(0, 2).join(' ')) : undefined;
  }
  const change = CHANGES_NUMBER.exec(next)?.[0];
  return change === undefined ? doubtNumber(around, scope) : goesOnWith(change);
}
