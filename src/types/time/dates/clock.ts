import { Refusal } from '../../contract/refusal.js';
import { DAY, HOUR, MINUTE, SECOND } from '../units.js';
import type { TermReader } from '../words/reader.js';
import type { DayPart } from '../words/vocabulary.js';
import { places, ZONE_PATH } from '../zones/places.js';
import { offsetOf } from '../zones/zone.js';

/** A time of day, as it was typed. */
export interface Clock {
  hour: number;
  minute: number;
  second: number;
  /** The hour at which its `am` or `pm` starts. */
  half: number | undefined;
  /** It is on the 24-hour clock, unless a part of the day says otherwise. */
  exact: boolean;
  /** It is a mere number, which only a part of the day makes a time: `8 in the morning`. */
  bare: boolean;
  /** The minutes of a `half past` or a `quarter to`. */
  past: number;
  /** Where its hour stands in the text, with the `o'clock` after it. */
  start: number;
  end: number;
}

/** An offset in milliseconds, which is NaN if there is none such; a name such as `est`; or an IANA name as typed. */
export type TypedZone = { offset: number } | { name: string } | { place: string };

export const NO_SUCH_DATE = new Refusal({ sure: 'whole', label: (m, word) => m.noSuchDate(word) });

const DIGITS = /(\d\d?)(?:([:.])(\d\d)(?::(\d\d(?:\.\d+)?))?)?/y;
/** `530pm`. With a space, the number may be another thing's: `room 101 pm`. */
const WITHOUT_COLON = /(\d\d?)()(\d\d)(?=[ap]\.?m)/iy;
const MINUTES = /\d\d?/y;
const NAMED_OFFSET = /(?:utc|gmt)(?: ?[+-]\d{1,4}(?::\d\d)?)?/iy;
const JOINED_OFFSET = /[+-]\d{1,4}(?::\d\d)?/y;
const SPACED_OFFSET = /[+-]\d\d:?\d\d/y;
const CITY_TIME = /((?:\p{L}+ ){1,2}?)time/iuy;

const takeUnit = (reader: TermReader, size: number) =>
  reader.attempt(() => (reader.take('unit')?.size === size ? true : undefined));

/** The 30 of `17h30`, `17時30分` and `17시 30분`. */
function readMinutes(reader: TermReader): number | undefined {
  const { joined } = reader;
  const digits = reader.match(MINUTES)?.[0];
  if (digits === undefined) return undefined;
  const counted = reader.language.foreign && takeUnit(reader, MINUTE);
  return counted || (digits.length === 2 && (joined || reader.language.foreign)) ? Number(digits) : undefined;
}

/** `hasDay` says that a day comes before it, after which `17h` is no length. */
export function readClock(reader: TermReader, hasDay: boolean): Clock | undefined {
  const { foreign, dottedTime } = reader.language;
  const at = reader.take('at') === true;
  const past = reader.take('past') ?? 0;
  const start = reader.next?.start ?? 0;
  const named = reader.take('hour');
  if (named !== undefined)
    return {
      hour: named || 12,
      minute: 0,
      second: 0,
      half: named,
      exact: true,
      bare: false,
      past,
      start,
      end: reader.offset,
    };

  const early = foreign ? reader.take('half') : undefined;
  const [, digits, separator, minutes, seconds = 0] = reader.match(DIGITS) ?? reader.match(WITHOUT_COLON) ?? [];
  const hour = digits === undefined ? reader.take('number') : Number(digits);
  if (hour === undefined) return undefined;
  const mark = reader.take('hourMark');
  const counted = !mark && (at || (foreign && hasDay && hour > 12)) && takeUnit(reader, HOUR) === true;
  const later = (mark || counted) && !separator ? reader.attempt(readMinutes) : undefined;
  const half = early ?? reader.take('half');
  if (half !== undefined && foreign) reader.take('hourMark');

  const written = separator === ':' || (separator === '.' && dottedTime === true);
  const marked = half !== undefined || mark !== undefined || counted || past !== 0;
  return {
    hour: early !== undefined && hour === 0 ? 12 : hour,
    minute: later ?? Number(minutes ?? 0),
    second: Number(seconds),
    half,
    exact: separator !== undefined || later !== undefined || mark?.exact === true,
    // `at one point` names no hour.
    bare: !written && !marked && !(at && digits !== undefined),
    past,
    start,
    end: reader.offset,
  };
}

/** Whether nothing says in which half of the day a time is: `at 5`. */
export const lacksHalf = ({ hour, half, exact }: Clock, part: DayPart | undefined): boolean =>
  hour >= 1 && hour <= 12 && half === undefined && !part && !exact;

/** Milliseconds since the start of the day that was named. The small hours of a night are past its end. */
export function timeOf({ hour, minute, second, half, past }: Clock, part: DayPart | undefined): number | Refusal {
  const twelveHour = hour >= 1 && hour <= 12;
  if (minute > 59 || second >= 60 || hour > 23 || (half !== undefined && !twelveHour)) return NO_SUCH_DATE;
  const from = half ?? (twelveHour ? part?.from : undefined);
  const hours = from === undefined ? hour : (from + ((hour + 24 - from) % 12)) % 24;
  const overnight = part?.overnight && hours < 6 ? 24 : 0;
  const time = (hours + overnight) * HOUR + (minute + past) * MINUTE + Math.round(second * SECOND);
  // `quarter to midnight`
  return time < 0 ? time + DAY : time;
}

/** `14:00-15:00` and `5pm-6` are from one time to another, where `14:00-05:00` is in a zone. */
function isRange(typed: string, { hour, half }: Clock): boolean {
  const [, end, colon] = /^-(\d\d?)(?:(:)|$)/.exec(typed) ?? [];
  return end !== undefined && (!colon || end.length === 1 || (half === undefined && Number(end) > hour));
}

/** `written` says that the date is in full and in digits, as programs write it. */
function readOffset(reader: TermReader, clock: Clock | undefined, written: boolean): TypedZone | undefined {
  if (reader.joinedTerm('z')) return { offset: 0 };
  const named = reader.match(NAMED_OFFSET)?.[0];
  if (named?.length === 3) return { offset: 0 };
  // An offset without `UTC` follows a time only: `June 4-6` has none.
  const typed = named ?? (clock && reader.match(reader.joined ? JOINED_OFFSET : SPACED_OFFSET)?.[0]);
  return typed === undefined || (clock && !written && isRange(typed, clock))
    ? undefined
    : { offset: offsetOf(typed) ?? Number.NaN };
}

function readZoneName(reader: TermReader): TypedZone | undefined {
  const start = reader.next?.start;
  const name = reader.take('zone');
  // `est`, `et` and `ist` are words in other languages.
  const isWord = reader.language.foreign && /^[a-z]{2,3}$/.test(reader.text.slice(start, reader.offset));
  return name === undefined || isWord ? undefined : { name };
}

/** `Berlin time` */
function readCity(reader: TermReader): TypedZone | undefined {
  const city = reader.match(CITY_TIME)?.[1]?.trim();
  // A name may be two words long, and more may follow.
  if (city === undefined)
    reader.ranOut ||= /^\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?$/u.test(reader.text.slice(reader.next?.start));
  return city !== undefined && /^\p{Lu}/u.test(city) && !HOLIDAYS.test(city) && places.find(city).length === 1
    ? { place: city }
    : undefined;
}

/** Islands with zones of their own, which `Christmas time` is not about. */
const HOLIDAYS = /^(?:christmas|easter|wake|reunion|center)$/i;

export function readZone(reader: TermReader, clock?: Clock, written = false): TypedZone | undefined {
  const bracket = reader.term('(');
  const place = reader.match(ZONE_PATH)?.[0];
  const zone =
    place === undefined
      ? (reader.attempt(() => readOffset(reader, clock, written)) ?? reader.attempt(readZoneName) ?? readCity(reader))
      : { place };
  return !zone || (bracket && !reader.term(')')) ? undefined : zone;
}
