import { type Language, stemOf } from '../words/language.js';
import { oneSlipFrom } from '../words/respell.js';
import { keyOf, tidy } from '../words/terms.js';

/** What a date has not said, so that a word beside it could be meant to say it. */
export interface Gaps {
  day: boolean;
  /** It has a weekday or a day of the month, but not the rest of its date. */
  date: boolean;
  time: boolean;
  /** A mere number could be its hour, as it could not after `in 2 days`. */
  hour: boolean;
  /** It has a weekday, which the day of the month may follow. */
  ordinal: boolean;
  year: boolean;
  zone: boolean;
}

/** Words that join one piece of a date to the next. */
const LINK =
  /^(?:at|@|on|in|the|of|by|about|around|approx|approximately|roughly|like|maybe|near|towards|sometime|circa|from|after|before|next|last|this|coming|every|each|early|late|[-–+~∙·|])$/;
/** Those after which any date's word changes the meaning. */
const RELATION = /^(?:after|before|from|\+)$/;
const TIME = /^[(~]?\d\d?(?::\d\d|(?:\.\d\d)?[ap]\.?m\b|[ap]$|(?::\d\d)?ish$|h(?:\d\d)?$|-\d\d?[ap]m)/;
/** `530p`, `530 pm` */
const WITHOUT_COLON = /^(?:1[0-2]|0?[1-9])[0-5]\d(?:[ap]|ish| [ap]\.?m)(?: |$)/;
const CLOCK = /^\d\d?[:h][0-5]\d$|^(?:1[3-9]|2[0-3])h$/;
const TIME_IN_OTHER_SCRIPT = /\d[^ -~]/;
const ORDINAL = /^\d\d?(?:st|nd|rd|th)$/;
const HOUR_NUMBER = /^(?:[01]?\d|2[0-4])(?:\.[0-5]\d)?$|^(?:[01]\d|2[0-3])[0-5]\d$/;
const DAY_IN_DIGITS = /^\d{1,4}(?:[-/.]\w{1,9}){2}|^(?!24\/7$)\d\d?\/\d{1,4}$/;
const SIGNED_LENGTH = /^[+-]\d+[a-z]*$/;
const YEAR = /^'?\d\d$|^\d{4}$/;
const STRETCH = /^(?:weekend|weekday|quarter|fortnight)$/;
/** Months that are ordinary words too. */
const WEAK_MONTH = /^(?:may|march|mar|august|april|june|jan)$/;
/** Times of day that have no hour. */
const LOOSE_TIME = /^(?:(?:lunch|dinner|bed|tea)time|dawn|dusk|sunrise|sunset|noonish|eod|cob|morn|nite|arvo)$/;
export const MEAL = /^(?:breakfast|brunch|lunch|dinner|supper)$/;
/** After `at`, these are places. */
const DAILY_EVENT = /^(?:work|school|class|bed)$/;
/** `2moro`, `2nite`, `tmw` */
export const TEXTED_DAY = /^(?:2(?:mor+ow?|mor+|moz|mrw?|day|nite|night)|tomor+o|tomoz|tmo?rr?ow?|tmw)$/;
/** `half 5`, `ten to 6`, `five thirty` */
const SPOKEN_TIME =
  /^(?:half|quarter|five|ten|twenty) (?:\d\d?(?:[ap]m)?|to|past|after)$|^\w+ (?:fifteen|thirty|forty)$/;
const MOST_LINKS = 3;

export const bare = (word: string): string => tidy(word).replace(/(?<=.)[.,:;!?]+$/, '');

const isFormOf = (stem: string, word: string) => keyOf(word).startsWith(stem) && word.length <= stem.length + 2;

/** One word beside a date, with the words that link the two. */
interface Neighbour {
  word: string;
  links: readonly string[];
  /** The word on its far side. */
  beyond: string;
}

function namesDay({ word }: Neighbour, { words }: Language): boolean {
  const { day, dayAndPart, weekday } = words.entryOf(word);
  if (TEXTED_DAY.test(word) || (word.endsWith('days') && words.entryOf(word.slice(0, -1)).weekday)) return true;
  return (day ?? dayAndPart ?? weekday?.find(({ weak }) => !weak)) !== undefined;
}

function speaksOfDate({ word, links, beyond }: Neighbour, { words }: Language): boolean {
  const { weekday, month, unit } = words.entryOf(word);
  const counted = /^\d/.test(beyond);
  const qualified = [...links, beyond].some((other) => /^(?:next|last|this|coming|past)$/.test(other));
  if (DAY_IN_DIGITS.test(word)) return true;
  if (month) return !WEAK_MONTH.test(word) || counted || links.length > 0;
  // `every day` starts with the next one, whichever that is.
  const repeats = links.some((link) => /^(?:every|each)$/.test(link));
  if (repeats && (weekday || STRETCH.test(word) || ORDINAL.test(word))) return true;
  if (repeats && word === 'other' && words.entryOf(beyond).weekday) return true;
  if (ORDINAL.test(word)) return links.includes('on') || words.entryOf(beyond).month !== undefined;
  return qualified && (weekday !== undefined || STRETCH.test(word) || (unit !== undefined && word.length > 2));
}

function speaksOfTime({ word, links, beyond }: Neighbour, { words, foreign, dayParts }: Language): boolean {
  const { hour, part, number, half } = words.entryOf(word);
  if (TIME.test(word) || hour || part || (half && /^\d/.test(beyond))) return true;
  if (foreign && (TIME_IN_OTHER_SCRIPT.test(word) || dayParts.some((stem) => isFormOf(stem, word)))) return true;
  if (LOOSE_TIME.test(word) || `${word} ${beyond}` === 'first thing') return true;
  if (WITHOUT_COLON.test(`${word} ${beyond}`)) return true;
  if (oneSlipFrom(word, words).some((meant) => words.entryOf(meant).part)) return true;
  const isNear = links.some((link) => /^(?:after|before|around|by)$/.test(link));
  if ((isNear && DAILY_EVENT.test(word)) || (MEAL.test(word) && (isNear || links.at(-1) === 'at'))) return true;
  if ((number !== undefined || word === 'half' || word === 'quarter') && SPOKEN_TIME.test(`${word} ${beyond}`))
    return true;
  const announced = links.some((link) => link === '@' || words.entryOf(link).at);
  return announced && (/^\d/.test(word) || number !== undefined || word === 'half' || word === 'quarter');
}

function fills(neighbour: Neighbour, gaps: Gaps, language: Language): boolean {
  const { word, links, beyond } = neighbour;
  const { words } = language;
  const isUnit = (text: string) => words.entryOf(text).unit !== undefined;
  // `tomorrow 2 hours of work` has no hour in it, and `in the 2nd room` no day.
  const counted = /^\d+$/.test(word) && isUnit(beyond);
  const related = links.some((link) => RELATION.test(link));
  if (SIGNED_LENGTH.test(word) && (isUnit(beyond) || isUnit(word.replace(/^.\d+/, '')))) return true;
  if (links.includes('+') && /^\d/.test(word)) return true;
  if ((gaps.day || related) && namesDay(neighbour, language)) return true;
  if ((gaps.day || gaps.date || related) && speaksOfDate(neighbour, language)) return true;
  if (gaps.time && !counted && speaksOfTime(neighbour, language)) return true;
  if (gaps.time && (gaps.hour || links.length > 0) && !counted && HOUR_NUMBER.test(word)) return true;
  if (gaps.ordinal && ORDINAL.test(word)) return true;
  return gaps.year && links.length === 0 && !counted && YEAR.test(word);
}

/** How many words, going outward from a date, may be meant as a part of it. */
export function datelikeWords(outward: readonly string[], gaps: Gaps, language: Language): number {
  const words = outward.map((word) => bare(word).toLowerCase());
  for (const [at, word] of words.slice(0, MOST_LINKS + 1).entries()) {
    const links = words.slice(0, at);
    if (fills({ word, links, beyond: words[at + 1] ?? '' }, gaps, language)) return at + 1;
    // Intl does not know all of a language's small words, such as those of `a las 5`.
    const mayLink = LINK.test(word) || (language.foreign && /^\p{Script=Latin}{1,3}$|^\p{L}{1,2}$/u.test(word));
    if (!mayLink && !language.words.entryOf(word).at) break;
  }
  return language.foreign && gaps.time && gaps.hour ? wordsToClock(words.slice(0, MOST_LINKS + 2), language) : 0;
}

/** Nor does Intl know `gegen` or `environ`, so in another language any few words may lead to a time on the clock. */
function wordsToClock(near: readonly string[], { words }: Language): number {
  const isClock = (word: string, at: number) =>
    CLOCK.test(word) || (HOUR_NUMBER.test(word) && words.entryOf(near[at + 1] ?? '').hourMark !== undefined);
  const at = near.findIndex(isClock);
  return at < 0 || CLOCK.test(near[at] as string) ? at + 1 : at + 2;
}

/** Whether a word says which one is meant, as `next` and `letzten` do. */
export const qualifies = (word: string, { qualifiers }: Language): boolean =>
  /^(?:next|last|past|every|each|following|previous)$/i.test(word) || qualifiers.has(stemOf(word));
