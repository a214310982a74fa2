import type { Doubt, Surroundings } from '../../contract/converter.js';
import type { Part } from '../lengths/length.js';
import { lengthDoubt, numberDoubt } from '../lengths/length-doubts.js';
import type { Language } from '../words/language.js';
import { distantPart } from './distant-parts.js';
import { datelikeWords, type Gaps, qualifies } from './neighbours.js';
import { inWholeDays, namesDay, type Phrase } from './phrase.js';
import { trailingName, zoneInWords } from './trailing-names.js';

/** A date's words, and what they say. */
interface Typed {
  phrase: Phrase;
  text: string;
  around: Surroundings;
  language: Language;
}

/** What an ordinal counts, other than the days of a month. */
const NUMBERED =
  /^(?:floor|stor(?:e?y)|level|street|st|avenue|ave|row|shelf|page|line|door|try|attempt|time|round|lap|hole|tee|day|week|night|server|channel|account|tab|screen|monitor|stage|track|platform)\b/i;

/** Names of zones that also start a text: `central park`, `Pacific Rim`, and unless in capitals, `ct scan`, `Mt Hood`. */
const EVERYDAY_REGION = /^(?:central|mountain|eastern|pacific)$/i;
const EVERYDAY_ABBREVIATION = /^[cmpCMP]t$/;

const wider = (doubt: Doubt): Doubt => ({ ...doubt, note: (m) => m.writeWholeDate });
const wordsIn = (text: string) => text.trim().split(' ').length;

function gapsOf(phrase: Phrase): Gaps {
  const { moment, shift, calendar, weekday, clock, zone } = phrase;
  const toTheMinute = moment !== undefined || (shift !== undefined && !inWholeDays(shift));
  const onlyWeekday = weekday !== undefined && !calendar;
  const lacksMonth = calendar !== undefined && calendar.readings[0]?.month === undefined;
  return {
    day: !toTheMinute && !namesDay(phrase),
    date: onlyWeekday || lacksMonth,
    ordinal: onlyWeekday && !clock,
    hour: shift === undefined,
    time: !toTheMinute && !clock,
    year: calendar?.named === true && calendar.year === undefined,
    zone: !toTheMinute && clock !== undefined && !zone,
  };
}

/** The value's last word is as likely the first of the text: `5pm sun cream`, `5pm on the 4th floor`. */
function spareEnd({ phrase, text, around, language }: Typed): number {
  const { weekday, calendar, clock, shift } = phrase;
  const last = around.words.at(-1) ?? '';
  const capitalised = (word = '') => /^\p{Lu}/u.test(word);
  if (around.words.length === 1) return 0;
  if (weekday?.weak && !calendar && language.words.entryOf(last).weekday) return 1;
  if (EVERYDAY_REGION.test(last) && (!capitalised(last) || capitalised(around.after[0]))) return 1;
  if (phrase.zone && EVERYDAY_ABBREVIATION.test(last)) return 1;
  if (
    shift?.directions.length &&
    /^(?:later|earlier)$/i.test(last) &&
    /^(?:than|on|today)$/i.test(around.after[0] ?? '')
  )
    return 1;
  const ordinal = /(?:^| )((?:on )?the \d+\w\w)$/i.exec(text)?.[1];
  if (!ordinal || calendar?.readings[0]?.month !== undefined) return 0;
  const mayCount = clock ? !/^on/i.test(ordinal) || NUMBERED.test(around.after[0] ?? '') : around.optional;
  return mayCount ? wordsIn(ordinal) : 0;
}

/** The value's first word is as likely the last of the text: `turn it on tomorrow`, `enjoy the sun 5pm`. */
function spareStart({ phrase, around, language }: Typed): boolean {
  const [first = '', second = ''] = around.words;
  const { weekday, on } = language.words.entryOf(first);
  if (weekday) return phrase.weekday?.weak === true && !phrase.calendar;
  // `take 2 in the morning`
  if (phrase.clock?.bare && /^\d+$/.test(first)) return true;
  const { day, dayAndPart } = language.words.entryOf(second);
  return on !== undefined && (day ?? dayAndPart) !== undefined;
}

function doubtAfter(typed: Typed, gaps: Gaps): Doubt | undefined {
  const { phrase, around, language } = typed;
  const { after, words } = around;
  if (after.length === 0 || /[:;!]$|\p{L}{5}\.$/u.test(words.at(-1) ?? '')) return undefined;
  // `10m before the meeting` does not count from now.
  const isBareLength = phrase.shift?.directions.length === 0;
  if (isBareLength && /^(?:before|after|prior)$/i.test(after[0] ?? '')) return wider({ after: 1 });
  const spare = spareEnd(typed);
  if (spare > 0) return { after: -spare };
  const place = gaps.zone ? zoneInWords(after) : 0;
  if (place > 0) return { after: place, note: (m) => m.nameTheZone(['Europe/London']) };
  const isComplete = phrase.moment !== undefined || (phrase.shift?.directions.length && !gaps.time);
  const related = isComplete && !/^[+-]/.test(after[0] ?? '') ? 0 : datelikeWords(after, gaps, language);
  const qualified = phrase.weekday && language.foreign && qualifies(after[0] ?? '', language);
  const more = related || trailingName(after, gaps) || Number(qualified ?? 0);
  return more > 0 ? wider({ after: more }) : undefined;
}

function doubtBefore(typed: Typed, gaps: Gaps): Doubt | undefined {
  const { phrase, text, around, language } = typed;
  const last = around.before.at(-1);
  if (last === undefined || /[:;!?]$|\p{L}{5}\.$/u.test(last)) return undefined;
  const anchor = phrase.shift?.anchor;
  if (anchor !== undefined) return { before: -wordsIn(text.slice(0, anchor)) };
  if (spareStart(typed)) return { before: -1 };
  if (qualifies(last, language)) return wider({ before: 1 });
  const outward = around.before.toReversed();
  // `ten to 5pm`, `two days after tomorrow`
  const [link = '', counted = ''] = outward.map((word) => word.toLowerCase());
  const isFraction = link === 'to' && phrase.clock && /^(?:half|five|ten|twenty|\d?[05])$/.test(counted);
  const isLength = /^(?:after|before|from)$/.test(link) && language.words.entryOf(counted.replace(/^\d+/, '')).unit;
  if (isFraction || isLength) return wider({ before: 2 });
  // `Tuesday +10 days`
  const added = text.startsWith('+') ? datelikeWords(['+', ...outward], gaps, language) - 1 : 0;
  if (added > 0) return wider({ before: added });
  // A number before a day is seldom its hour: `buy 2 tomorrow`.
  const isCount = /^\d+$/.test(last) && outward[1]?.toLowerCase() !== 'at' && !(gaps.year && last.length === 4);
  const more = isCount && !phrase.calendar?.named ? 0 : datelikeWords(outward, gaps, language);
  return more > 0 ? wider({ before: more }) : undefined;
}

/** Where else a date could end or begin. `text` is the tidy text of its words. */
export function dateDoubt(phrase: Phrase, text: string, around: Surroundings, language: Language): Doubt | undefined {
  const { shift } = phrase;
  const endsWithLength = shift !== undefined && (shift.parts.at(-1)?.end ?? 0) >= text.length - 1;
  if (endsWithLength) {
    // No sentence starts as `in 2 days` does by chance.
    const optional = around.optional && shift.alone === true;
    const doubt =
      numberDoubt(shift.parts.at(-1) as Part, around) ??
      lengthDoubt(shift.parts, text, { ...around, optional }, language);
    if (doubt) return doubt;
  }
  const typed = { phrase, text, around, language };
  const gaps = gapsOf(phrase);
  return doubtAfter(typed, gaps) ?? doubtBefore(typed, gaps) ?? distantPart(around, gaps, language);
}
