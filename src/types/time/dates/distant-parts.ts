import type { Doubt, Surroundings } from '../../contract/converter.js';
import type { Language } from '../words/language.js';
import { bare, type Gaps, MEAL, TEXTED_DAY } from './neighbours.js';

const TIME = /^(?:\d{1,4}(?:[:.]\d\d)?[ap]\.?m|noon|midnight)$/;
/** These need an `at`: `John 3:16`, `rule 5`. */
const TIME_AFTER_AT = /^\d\d?:[0-5]\d$|^\d\d? (?:[ap]\.?m|o'?clock)$/;
const HOUR = /^(?:[1-9]|1[0-2])$/;
/** After these, a day or a time is what the text speaks of: `book a table for 7pm`, `the essay is due Friday`. */
const TOPIC =
  /^(?:for|about|of|from|to|till?|until|by|before|after|since|than|is|it'?s|it’s|are|was|due|the|an?|my|our|last|black|good)$/;
const WHICH = /^(?:on|this|next|every)$/;

/** Whether the word at `at` says when. `isOutermost` says that no word is in sight on its far side. */
function saysWhen(text: readonly string[], at: number, isOutermost: boolean, gaps: Gaps, { words }: Language): boolean {
  const [word = '', next = ''] = text.slice(at);
  const lead = text.slice(0, at).findLast((each) => !WHICH.test(each)) ?? '';
  if (gaps.time && /^(?:at|@)$/.test(lead)) {
    const isClock = TIME.test(word) || TIME_AFTER_AT.test(word) || TIME_AFTER_AT.test(`${word} ${next}`);
    return isClock || MEAL.test(word) || (HOUR.test(word) && next === '');
  }
  if (!isOutermost || TOPIC.test(lead)) return false;
  if (gaps.time && TIME.test(word)) return true;
  const { day, weekday } = words.entryOf(word);
  const isDay = day?.some((offset) => offset > 0) || weekday?.some(({ weak }) => !weak) || TEXTED_DAY.test(word);
  return gaps.day && isDay;
}

/** The day or the time that a date lacks, further off in the text: `tomorrow to call mum at 5pm`. */
export function distantPart({ words, before, after }: Surroundings, gaps: Gaps, language: Language): Doubt | undefined {
  if (!gaps.day && !gaps.time) return undefined;
  const plain = (text: readonly string[]) => text.map((word) => bare(word).toLowerCase());
  const note =
    (word: string): Doubt['note'] =>
    (m) =>
      m.keepDateTogether(bare(word));

  const later = /[:;!]$/.test(words.at(-1) ?? '') ? [] : plain(after);
  const to = later.findIndex((_, at) => saysWhen(later, at, at === later.length - 1, gaps, language));
  if (to >= 0) return { after: to + 1, note: note(after[to] as string) };

  const earlier = /[:;!?]$/.test(before.at(-1) ?? '') ? [] : plain(before);
  const start = earlier.findIndex((word) => !WHICH.test(word));
  const from = earlier.findIndex((_, at) => saysWhen(earlier, at, at === start, gaps, language));
  return from < 0 ? undefined : { before: before.length - from, note: note(before[from] as string) };
}
