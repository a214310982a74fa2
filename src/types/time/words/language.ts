import { Recent } from '../../contract/recent.js';
import type { Scope } from '../../contract/scope.js';
import { HOUR } from '../units.js';
import { english } from './english.js';
import { addLocalDates } from './local-dates.js';
import { addLocalLengths } from './local-lengths.js';
import { keyOf } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

/** How time is written in a locale. */
export interface Language {
  /** English, and the locale's own words. */
  words: Vocabulary;
  /** Whether the locale is not an English one. */
  foreign: boolean;
  /** The part of a date in digits that comes first: `day`, `month` or `year`. */
  first?: string | undefined;
  /** The same where the year has two digits. */
  firstOfShort?: string | undefined;
  /** Whether a time is written `17.30`. */
  dottedTime?: boolean;
  /** The calendar that its years may be counted in. */
  calendar?: string;
  /** How its words for "next" and "last" begin. Intl has them beside units only, and in one gender. */
  qualifiers: ReadonlySet<string>;
  /** How its words for the parts of the day begin. Intl has `abends`, but not `Abend`. */
  dayParts: readonly string[];
}

/** Words for a time of day that people say and Intl does not write: `morgen früh`, `morgen halb 6`. */
const SPOKEN = new Map(
  Object.entries({
    de: ['früh', 'halb', 'viertel'],
    nl: ['vroeg', 'kwart'],
    es: ['temprano'],
    pt: ['cedo'],
    it: ['presto'],
  }),
);

const languages = new Recent<Language>(48);

export const stemOf = (word: string): string => keyOf(word).slice(0, 4);

function qualifiersOf(locale: string, words: Vocabulary): Set<string> {
  const format = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const wordsOf = (count: number) =>
    (['week', 'month', 'year'] as const).flatMap((unit) => format.format(count, unit).split(/[ '’]/));
  const neutral = new Set(wordsOf(0).map(stemOf));
  const own = [...wordsOf(1), ...wordsOf(-1)].filter((word) => word.length > 3 && !words.entryOf(word).unit);
  return new Set(own.map(stemOf).filter((stem) => !neutral.has(stem)));
}

function dayPartsOf(locale: string): string[] {
  const format = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', dayPeriod: 'long' });
  const names = [8, 11, 12, 15, 20, 23].map((hour) =>
    keyOf(
      format
        .format(hour * HOUR)
        .split(' ')
        .at(-1) ?? '',
    ),
  );
  const stems = names.filter((name) => name.length > 3).map((name) => name.slice(0, -1));
  return [...stems, ...(SPOKEN.get(new Intl.Locale(locale).language) ?? []).map(keyOf)];
}

/** Nothing for a language that Intl does not know, where it would answer in the host's. */
function supported(tag: string): string | undefined {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0];
  } catch (cause) {
    throw new RangeError(`context.locale is '${tag}', which is no language tag. Give one such as 'de' or 'pt-BR'.`, {
      cause,
    });
  }
}

const firstPart = (format: Intl.DateTimeFormat) =>
  format.formatToParts(0).find(({ type }) => ['day', 'month', 'year'].includes(type))?.type;

function learn(tag: string): Language {
  const locale = tag && supported(tag);
  const words = english();
  if (!locale) return { words, foreign: false, qualifiers: new Set(), dayParts: [] };
  addLocalLengths(words, locale);
  addLocalDates(words, locale);
  const date = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' });
  const time = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', timeStyle: 'short' });
  const foreign = !/^en\b/.test(locale);
  return {
    words,
    foreign,
    first: firstPart(date),
    firstOfShort: firstPart(new Intl.DateTimeFormat(locale, { timeZone: 'UTC', dateStyle: 'short' })),
    dottedTime: /\p{Nd}\.\p{Nd}/u.test(time.format(0)),
    calendar: date.resolvedOptions().calendar,
    qualifiers: foreign ? qualifiersOf(locale, words) : new Set(),
    dayParts: foreign ? dayPartsOf(locale) : [],
  };
}

/** The language of the context's locale, which is learnt on first use. Without a locale, Intl is not asked. */
export function languageOf({ context }: Scope): Language {
  const tag = context.locale ?? '';
  const known = languages.get(tag);
  if (known) return known;
  const language = learn(tag);
  languages.set(tag, language);
  return language;
}
