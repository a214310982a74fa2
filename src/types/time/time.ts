import { ambiguous, Refusal } from '../contract/refusal.js';
import { NO_SUCH_DATE } from './day.js';
import { HOUR, MINUTE } from './duration.js';

/** Each of these names stands for several offsets, or is commonly used all year for the winter one. */
const ZONE_NAMES = '[ecmp][sd]?t|bst|cest|cet|eest|eet|ist|jst|kst|msk|aest|aedt';
const CLOCK = String.raw`(?<hour>\d\d?)(?:(?<colon>[:.])(?<minute>\d\d)(?::(?<second>\d\d(?:\.\d+)?))?)?(?: ?(?<half>[ap])\.?m\.?)?`;
const OFFSET = String.raw`(?: ?(?:utc|gmt)| (?=[+-]\d\d:?\d\d))?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?`;
const TIME = `(?<at>at )?(?:(?<name>noon|midnight)|${CLOCK})(?:(?<utc>z| ?utc| ?gmt)|${OFFSET}| (?<zone>${ZONE_NAMES}))?`;
const TIME_LAST = new RegExp(String.raw`^(?:(?<day>.+?)(?:,? |(?<=\d)t))??${TIME}$`);
const TIME_FIRST = new RegExp(`^${TIME},? (?<day>.+)$`);

export const NAMED_ZONE = new Refusal({ claim: 'firm', label: (m, word) => m.zoneByOffset(word) });

export interface Timed {
  /** The rest of the text, if any. */
  day: string | undefined;
  /** Milliseconds since the day's start. */
  time: number | Refusal;
  /** The offset from UTC, where one was typed. */
  offset: number | undefined;
}

type Groups = Record<string, string | undefined>;

function timeOf({ name, hour: typed, minute = '0', second = '0', half, colon, zone }: Groups): number | Refusal {
  if (zone) return NAMED_ZONE;
  if (name) return name === 'noon' ? 12 * HOUR : 0;
  const hour = Number(typed);
  if (Number(minute) > 59 || Number(second) >= 60 || (half ? hour < 1 || hour > 12 : hour > 23)) return NO_SUCH_DATE;
  if (!half && !colon && hour >= 1 && hour <= 12) return ambiguous([`${hour}am`, `${hour}pm`]);
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return hours * HOUR + Number(minute) * MINUTE + Math.round(Number(second) * 1000);
}

/** Takes the time of day off the end or the start of folded text. */
export function splitTime(text: string): Timed | undefined {
  for (const pattern of [TIME_LAST, TIME_FIRST]) {
    const groups: Groups | undefined = pattern.exec(text)?.groups;
    // A bare `5` or `5.30` is a time only after `at`.
    if (!groups || !(groups.name || groups.half || groups.colon === ':' || groups.at)) continue;
    const { day, utc, sign, hours, minutes = 0 } = groups;
    if (Number(hours) > 18 || Number(minutes) > 59) return { day, time: NO_SUCH_DATE, offset: undefined };
    const offset = sign ? Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE) : undefined;
    return { day, time: timeOf(groups), offset: utc ? 0 : offset };
  }
  return undefined;
}
