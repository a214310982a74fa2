import type { Doubt, Surroundings } from '../../contract/converter.js';
import { ENGLISH_UNITS, HOUR, UNITS } from '../units.js';
import type { Language } from '../words/language.js';
import { isCounted, mayBeCounted } from './counts.js';
import { type Part, sizeOf } from './length.js';

/** What makes a description of any length before it. */
const DESCRIBES = /^(?:ago|olds?)\b/;
const IN_3D = /^3d (?:print|model|render)/i;
/** What makes the start of a sentence of a length in words. */
const GOES_ON =
  /^(?:of(?! course)|after|before|prior|since|into|long|straight|running|worth|late|early|left|in a row)(?: |$)/;
/** What no length can describe, as it describes the break in `5 minute break`. */
const NO_NOUN = /^(?:for|because|since|due|and|to|in|on|at|from|with|about|the|an?|this|being)\b/;
/** What stands before a unit in a sentence, and not between a number and its unit: `10 all day`, `10 for hours`. */
const DETERMINER = /^(?:all|every|each|last|next|that|one|two|three|few|many|several|after|of|\d+)$/;
const ALTERNATIVE = /^or (?:\d+[a-z]*|two|three)(?: |$)/;
const ROUND_MINUTES = /^[1-5][05]$/;
const PRONOUN = /^(?:i|you|he|she|it|we|they)\b/;

/** The text after a value, in lower case and without its punctuation. */
const following = ({ after }: Surroundings) =>
  after
    .join(' ')
    .toLowerCase()
    .replace(/[.,:;!?]/g, '');

/** Punctuation says where a value ends. */
export const endsItself = ({ words }: Surroundings): boolean => /[.,:;!]$/.test(words.at(-1) ?? '');

/** `13 year old`, `a second offence`, `one day he…`: the part reads as words of the sentence after it. */
function startsSentence(part: Part, text: string, around: Surroundings, { words, foreign }: Language): boolean {
  const next = following(around);
  if (DESCRIBES.test(next) || IN_3D.test(`${text} ${next}`)) return true;
  if (part.compact && /^[ -~]*$/.test(text)) return false;
  const typed = text.slice(part.start, part.end).toLowerCase();
  const singular = !foreign && UNITS.some((unit) => typed.endsWith(` ${ENGLISH_UNITS[unit][2]}`));
  return (
    (singular && Number(part.amount) > 1 && !NO_NOUN.test(next) && !PRONOUN.test(next)) ||
    /^(?:(?:a|another|one more) second|another day)$/.test(typed) ||
    (typed === 'one day' && PRONOUN.test(next)) ||
    GOES_ON.test(next) ||
    [1, 2].some((count) => words.entryOf(around.after.slice(0, count).join(' ')).closer)
  );
}

/** Where else a bare number that has the default unit could end: `3 strikes`, `2 damn hours`, `2 - 3 hours`. */
export function bareDoubt(around: Surroundings, { words }: Language): Doubt | undefined {
  const [next = '', beyond = '', third = ''] = following(around).split(' ');
  if (next === '' || endsItself(around)) return undefined;
  // `for 3 warnings`
  if (around.optional && (around.words.length > 1 || isCounted(next))) return { after: -around.words.length };
  if (/^[-–~]$/.test(next) && /^\d+$/.test(beyond) && words.entryOf(third).unit) return { after: 3 };
  const describesUnit =
    !NO_NOUN.test(next) && !DETERMINER.test(next) && beyond.length > 2 && words.entryOf(beyond).unit;
  return describesUnit ? { after: 2 } : undefined;
}

/** A number after a length that may belong to it: `1 hour 30`, `a day or two`. */
export function numberDoubt(last: Part, around: Surroundings): Doubt | undefined {
  if (!/^(?:\d|or$)/i.test(around.after[0] ?? '') || endsItself(around)) return undefined;
  const text = following(around);
  if (ALTERNATIVE.test(text)) return { after: 2 };
  const [next = '', beyond] = text.split(' ');
  const isMinutes = sizeOf(last) === HOUR && ROUND_MINUTES.test(next) && !mayBeCounted(beyond ?? '');
  const isAlone = beyond === undefined && /^\d\d?$/.test(next) && sizeOf(last) <= HOUR;
  return isMinutes || isAlone ? { after: 1, note: (m) => m.needsUnit(next) } : undefined;
}

/** Where else a length could end or begin. `text` is the tidy text of its words, and ends with its last part. */
export function lengthDoubt(
  parts: readonly Part[],
  text: string,
  around: Surroundings,
  language: Language,
): Doubt | undefined {
  const wordsBefore = ({ start }: Part) => text.slice(0, start).split(' ').length - 1;
  const [first, last] = [parts[0] as Part, parts.at(-1) as Part];
  const changesStyle = (compact: boolean) =>
    parts.find((part, i) => i > 0 && !part.afterAnd && part.compact === compact && parts[i - 1]?.compact !== compact);

  if (around.after.length > 0 && !endsItself(around)) {
    const sentence = startsSentence(last, text, around, language);
    const spare = changesStyle(false) ?? (sentence && wordsBefore(last) > wordsBefore(first) ? last : undefined);
    if (spare) return { after: wordsBefore(spare) - Number(spare.afterAnd) - around.words.length };
    if (sentence && around.optional) return { after: -around.words.length };
  }
  if (around.before.length === 0) return undefined;
  const own = changesStyle(true);
  if (own && wordsBefore(first) === 0) return { before: -wordsBefore(own) };
  // `twice a day`, `wait a minute`
  const inWords =
    typeof first.amount === 'number' && (first.start === 0 || !!language.words.entryOf(around.words[0] ?? '').about);
  return inWords && around.optional ? { after: -around.words.length } : undefined;
}
