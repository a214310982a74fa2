import { Recent } from '../types/contract/recent.js';
import type { Scope } from '../types/contract/scope.js';
import { fileFor, wordsAs } from './chat-words.js';
import { addDates } from './intl-dates.js';
import { addLengths } from './intl-lengths.js';
import { en } from './languages/en.js';
import { Lexicon } from './lexicon.js';
import type { Role } from './roles.js';
import { ZONE_NAMES } from './zone-names.js';

/** How time is written and said in a locale. */
export interface Locale {
  words: Lexicon;
  /** Its language is not English. */
  isForeign: boolean;
  /** Its language has no file, so only the words that Intl writes are known. */
  hasNoFile: boolean;
  compounds: boolean | undefined;
  hasArticles: boolean;
  /** Its words for a place's time, and a place with one of them: `Berlin time`. */
  zoneMarks: string[];
  placeTime: RegExp;
  /** The part of a date in digits that comes first: `day`, `month` or `year`. */
  first?: string | undefined;
  /** The same where the year has two digits, and where the month has its name. */
  firstOfShort?: string | undefined;
  firstOfLong?: string | undefined;
  /** `3:15` may be in the afternoon. */
  hour12?: boolean | undefined;
  /** A time is written `17.30`, and a date `25.12.2030`. */
  dottedTime?: boolean;
  dottedDate?: boolean;
  /** The calendar that its years may be counted in. */
  calendar?: string;
}

/** The marks that mean the same in every language. */
const MARKS: Partial<Record<Role, string>> = {
  link: ',،、()-',
  dash: "-/.'",
  stop: '.,!?:;)。、！？*_|`>]',
  plus: '+',
  and: '&+,',
  or: '-~',
  at: '@',
};

const locales = new Recent<Locale>(48);

/** Nothing for a language that Intl does not know, where it would answer in the host's. */
function supported(tag: string): string | undefined {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0];
  } catch (cause) {
    const remedy = "Give one such as 'de' or 'pt-BR'.";
    throw new RangeError(`context.locale is '${tag}', which is no language tag. ${remedy}`, { cause });
  }
}

const firstPart = (format: Intl.DateTimeFormat) =>
  format.formatToParts(0).find(({ type }) => ['day', 'month', 'year'].includes(type))?.type;

function learn(tag: string): Locale {
  const locale = tag && supported(tag);
  const words = new Lexicon();
  for (const [role, marks] of Object.entries(MARKS)) for (const mark of marks) words.add(mark, role as 'link', true);
  for (const [mark, value] of Object.entries({ '¼': 0.25, '½': 0.5, '¾': 0.75 })) words.add(mark, 'fraction', value);
  words.addFile(en);
  for (const name of ZONE_NAMES) words.add(name, 'zone', { name });
  const file = locale ? fileFor(locale) : en;
  const zoneMarks = [...wordsAs('zoneMark'), ...wordsAs('zoneMark', file)];
  const placeTime = new RegExp(`((?:\\p{L}+ ){0,2}?\\p{L}+) (?:${zoneMarks.join('|')})(?!\\p{L})`, 'iuy');
  const traits = { isForeign: file !== en, hasNoFile: !file, compounds: file?.compounds, hasArticles: !!file?.article };
  const known = { words, zoneMarks, placeTime, ...traits };
  if (!locale) return known;

  words.isEnglish = !known.isForeign;
  if (known.isForeign) {
    if (file) words.addFile(file);
    addLengths(words, locale, !file);
    addDates(words, locale, !file);
  }
  const format = (options?: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });
  const [date, time] = [format(), format({ timeStyle: 'short' })];
  return {
    ...known,
    first: firstPart(date),
    firstOfShort: firstPart(format({ dateStyle: 'short' })),
    firstOfLong: firstPart(format({ dateStyle: 'full' })),
    hour12: time.resolvedOptions().hour12,
    dottedTime: /\p{Nd}\.\p{Nd}/u.test(time.format(0)),
    dottedDate: firstPart(date) === 'day' && date.format(0).includes('.'),
    calendar: date.resolvedOptions().calendar,
  };
}

/** The context's locale, which is learnt on first use. With none, Intl is not asked. */
export function localeOf({ context }: Scope): Locale {
  const tag = context.locale ?? '';
  return locales.keep(tag, () => learn(tag));
}
