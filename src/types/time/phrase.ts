import { fold } from '../../diagnostics/fold.js';
import { asciiDigits } from '../builtin/numeral.js';
import { isDayWord } from './day.js';
import { durationGoesOn, isUnit, NUMBER_WORDS, withDigits } from './duration.js';

/** `on the 4th of June 2030 at 5 pm UTC` */
export const CALENDAR_WORDS = 10;

const JOINING_WORDS = /^(?:on|the|of|at|in|next|this|last|noon|midnight|[ap]\.?m\.?|utc|gmt)$/;
/** Ways to name a day or a time that `date` does not read. */
const OTHER_DAY = [
  '(?:on |next |this |last )?(?:mon|tues|wednes|thurs|fri|satur|sun)day',
  'next (?:week|month|year)',
  'tonight',
  String.raw`(?:on )?\d\d?/\d\d?(?:/\d\d)?`,
  String.raw`on the \d\d?(?:st|nd|rd|th)`,
  String.raw`in (?:\d+ ?|an? )(?:d|days?|w|weeks?|mo|months?)`,
].join('|');
const OTHER_TIME = [
  'morning|afternoon|evening|night',
  String.raw`(?:africa|america|asia|australia|europe|pacific)/\S+`,
  String.raw`(?:at|@) (?:\d\S*|noon|${NUMBER_WORDS.join('|')})`,
  String.raw`\S*\d[ap]m|\d\dh(?:\d\d)?`,
].join('|');
const AFTER = new RegExp(`,? (?:${OTHER_DAY}|${OTHER_TIME})$`);
const BEFORE = new RegExp(`^(?:${OTHER_DAY}),? `);

/** Folded text without the words at its end, and without those at its start, that are about time but cannot be read. */
export const readableParts = (text: string): string[] => [text.replace(AFTER, ''), text.replace(BEFORE, '')];

/** Whether a date could go on after these words. One word may be unknown: misspelt, or a month in another language. */
export function dateGoesOn(typed: string): boolean {
  const text = fold(asciiDigits(typed));
  if (durationGoesOn(withDigits(text.replace(/^in | from$/g, '')))) return true;
  const words = text.replace(/[.,]$/, '').split(/[.,]? /);
  const numbers = words.filter((word) => /\d/.test(word)).length;
  const known = words.filter((word) => JOINING_WORDS.test(word) || isDayWord(word) || isUnit(word)).length;
  return words.length < CALENDAR_WORDS && numbers <= 4 && words.length - numbers - known <= 1 && !/^\d+ \d/.test(text);
}
