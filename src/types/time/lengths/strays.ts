import { type Reason, Refusal } from '../../contract/refusal.js';
import type { Scope } from '../../contract/scope.js';
import { languageOf } from '../words/language.js';
import type { Phrases } from './slips.js';

/** `2d,spam`, `10:spam`. A hyphen after a bare number makes a word, as in `2-faced`. */
const AFTER_MARK = /^(.*\d(?: ?\p{L}+(?=[,.:;-])|(?=[,:;])))[,.:;-]+(?!(?:ish|olds?|long|ago)\b)(\p{L}{2}\S*)$/iu;
/** Units that no English word starts with, given the letter after them: `2dspam`, but not `4hire` or `7dwarfs`. */
const CLEAR_UNIT = '(?:year|month|week|day|hour|minute|second|min|hr)s?|[mhy]|d(?![rw])|w(?![hr])';
const AFTER_UNIT = new RegExp(String.raw`^(.*\d(?:${CLEAR_UNIT}))((?![aeiouy])(?=\S*[aeiouy])[a-z]{4}\S*)$`, 'i');
/** Here, `d` is for dimensions. */
const DIMENSIONS = /^[23]d-?(?:print|model|art|render|anim|game|graphic|movie|scan)/i;

/** A value with the first word of the text stuck to it. */
export function gluedText<T>(text: string, phrases: Phrases<T>, scope: Scope): Reason | undefined {
  const [, head, tail] = AFTER_MARK.exec(text) ?? AFTER_UNIT.exec(text) ?? [];
  if (head === undefined || DIMENSIONS.test(text)) return undefined;
  const phrase = phrases.book.phrase(head, scope);
  if (phrase === undefined || phrases.evaluate(phrase, head, scope) instanceof Refusal) return undefined;
  return { sure: 'whole', label: (m) => m.spaceAfterValue(head), suggest: () => `${head} ${tail}`, verbatim: true };
}

/** A word as short as `für` or `pendant`, and what follows it if that starts with a number. */
const LED = /^([\p{L}\p{M}]{1,7})(?: (\d.*))?$/u;
const ENGLISH_UNIT = /(?:year|month|week|day|hour|second)s?\b/i;

/** Intl does not know a language's word for "for", so any short word may be it, save one for "ago". */
function splitLead(text: string, scope: Scope): { lead: string; rest: string } | undefined {
  const { foreign, words } = languageOf(scope);
  const [, lead, rest = ''] = (foreign && LED.exec(text)) || [];
  if (lead === undefined || words.entryOf(lead).opener?.some(({ direction }) => direction < 0)) return undefined;
  return ENGLISH_UNIT.test(rest) ? undefined : { lead, rest };
}

/** Whether more words could make a text one that `strayLead` claims. */
export function goesOnAfterLead<T>(text: string, { book }: Phrases<T>, scope: Scope): boolean {
  const rest = splitLead(text, scope)?.rest;
  return rest !== undefined && (rest === '' || book.goesOn(rest, scope));
}

/**
 * `für 2 Tage`, whose first word has the index `at`. To drop that word is no fix, since it may as well mean "since".
 * It is claimed only at the first place where the type is tried. Further on, it ends a text: `Tee kochen 5 Minuten`.
 */
export function strayLead<T>(text: string, at: number, phrases: Phrases<T>, scope: Scope): Reason | undefined {
  if (!languageOf(scope).foreign || at > scope.once(phrases, () => at)) return undefined;
  const { lead = '', rest = '' } = splitLead(text, scope) ?? {};
  // A letter that stands alone is more often a word than a unit: `regla 3 a todos`.
  const phrase = /\d\p{L}|\p{L}{2}|\p{Lo}/u.test(rest) ? phrases.book.phrase(rest, scope) : undefined;
  if (phrase === undefined || !phrases.partsOf(phrase)) return undefined;
  return { sure: 'alike', label: (m) => m.wordBeforeLength(lead) };
}
