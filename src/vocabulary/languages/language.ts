import type { Unit } from '../units.js';

/**
 * Words and phrases with commas between them. Letter case, accents and hyphens do not count.
 * A `?` marks a weak word: one that is also an everyday word, as `may?` is. It counts only beside a strong one.
 */
type Words = string;

export type DayPart = 'dawn' | 'morning' | 'midday' | 'afternoon' | 'evening' | 'night';

/**
 * One language's words, by role. `Intl` already gives its units, weekdays, months, `tomorrow` and `next week` as they are
 * written, so a file needs only the other forms of those. A role that a language does not have is an empty string.
 */
export interface Language {
  /** Whether it joins words of time into one: `einundzwanzig`, `Montagabend`, `полчаса`. */
  compounds: boolean;

  // Talk around any value. These are single words.
  yes: Words;
  no: Words;
  /** They are only suggested as a yes or a no, since a text may begin with one: `yep`, `nah`. */
  informalYes: Words;
  informalNo: Words;
  /** None is taken for a typo, since to correct it would reverse what was said: `not`, `never`. */
  negation: Words;
  /** The caller, and the channel that they type in. */
  me: Words;
  here: Words;
  /** They add nothing to a command, so a correction may drop them. None negates or reverses, as `not` and `from` do. */
  filler: Words;
  /** They say nothing in front of a number or a time: `please 2d`, `him 2d`. */
  opener: Words;
  /** They stand before the last value of a list: `tea, milk or water`. */
  listEnd: Words;
  /** A day after one of these describes a thing, and does not say when: `the Monday report`. */
  determiner: Words;
  /**
   * Common words. None is taken for a typo, so list above all those that are one slip from a word of time.
   * A phrase here hides the words of time in it: `at one point`.
   */
  everyday: Words;

  // Numbers.
  /** From 0 to 19, the tens and 100, in all their forms. The rules put together `twenty five`, `fünfundzwanzig` and `二十五`. */
  number: Record<number, Words>;
  /** From 1 to 20, and 30. The rules put together `twenty first` and `einundzwanzigste`. */
  ordinal: Record<number, Words>;
  /** After digits, they make an ordinal: `4th`, `1er`. */
  ordinalMark: Words;
  /** By their value: `half` is 0.5, and `anderthalb` 1.5. */
  fraction: Record<number, Words>;
  /** They count one unit: `a week`. */
  article: Words;
  /** They count no certain number: `a few days`. */
  rough: Words;
  and: Words;
  /** Between the two ends of a range: `2 or 3 days`, `5 to 6pm`. */
  or: Words;

  // Lengths.
  unit: Partial<Record<Unit, Words>>;
  /** Units that are so many of another: a fortnight is `'2 week'`. */
  multiple: { [size: `${number} ${Unit}`]: Words };
  /** The forms of units that mean one of them with no number: `for the next hour`, `через час`. */
  single: Words;
  /** Those of them that need no word before them either: `сутки`. */
  alone: Words;
  /** The forms of units that may stand before their number: `минут 5`, `часа через два`. */
  inverted: Words;
  /** They change nothing inside a length, or before it: `about 2 more days`, `两个小时`. */
  hedge: Words;
  /** They change nothing after a length or a time: `5pm sharp`, `5ish`, `3時ごろ`. */
  hedgeAfter: Words;
  /** Before a length, they say that something lasts so long: `for 2 days`. */
  lasting: Words;
  /** After a length, they show that it describes something else: `13 year old`. */
  describing: Words;
  /** After a bare number or an ordinal, they are what it counts: `3 strikes`, `the 4th floor`. */
  thing: Words;

  // A length from now, or from another moment.
  /** Before the length: `in 2 days`, `vor 2 Tagen`. */
  ahead: Words;
  back: Words;
  /** After the length: `2 days later`, `2 days ago`. */
  later: Words;
  ago: Words;
  /** Between the length and a moment: `2 days after Friday`. */
  after: Words;
  before: Words;

  // Days.
  now: Words;
  /** By the days from today. */
  day: Record<number, Words>;
  /** From 1, which is Monday and January. */
  weekday: Record<number, Words>;
  month: Record<number, Words>;
  /** Joined to `next week` and the like, they name its day: `下周五`. */
  dayOfWeek: Record<number, Words>;
  /** Before or after a weekday, a date or a unit: `last` is -1, `this` 0, `next` 1, and `übernächste` 2. */
  which: Record<number, Words>;
  /** These name a period, whose likely days are offered: `this weekend`, `end of the month`. */
  weekend: Words;
  endOf: Words;
  /** Before a bare number, they make it a day of the month: `le 15`. */
  onDay: Words;
  /** After a number, they make it a year, a month or a day: `2030年6月4日`. */
  yearMark: Words;
  monthMark: Words;
  dayMark: Words;

  // The clock.
  /** Before a bare number, they make it an hour: `at 5`. */
  at: Words;
  /** After an hour, on a clock of 12 hours (`5 o'clock`) or of 24 (`17 Uhr`, `17h30`). */
  oclock: Words;
  hourMark: Words;
  /** By their hour: `noon` is 12, and `midnight` 0. */
  namedHour: Record<number, Words>;
  /** One letter counts only where it touches the number: `7p`. */
  am: Words;
  pm: Words;
  /** `dawn` is the small hours, and `night` goes on into them. */
  part: Partial<Record<DayPart, Words>>;
  /** Between minutes and their hour: `ten past 5`, `ten to 5`. */
  past: Words;
  to: Words;
  /** Before minutes that are taken off the hour: `cinq heures moins dix`, `без десяти пять`. */
  less: Words;
  /** Before an hour or its ordinal, by the minutes that they add: `half five` is 30, and `halb sechs` -30. */
  offset: Record<number, Words>;
  /** By the abbreviation or the IANA name that they stand for. */
  zone: Record<string, Words>;
  /** After a city, they make it a zone: `Berlin time`. */
  zoneMark: Words;

  // The whole phrase.
  /** Before a moment, they say that something lasts so long: `until Friday`. */
  until: Words;
  /** Small words that may stand before and between the parts of a moment: `on the 4th of June`. */
  link: Words;
  /** Short ways to say several of the words above: `tonight` is `today night`. */
  short: Record<Words, string>;
  /** Words of time that are not read, such as `every`, `Easter` and `lunch`. A value beside one gets a report. */
  unread: Words;

  // Repetitions, which are never taken for one moment. Here a `…` stands for any ending: `täglich…`.
  /** Before a word of time: `every Friday`, but not `every door`. */
  every: Words;
  /** On their own: `daily`, `Mondays`. */
  repeats: Words;
  /** Before a weekday that has no date: `di domenica` is every Sunday. */
  habitual: Words;
  /** With a whole week or month in the same text: `all birthdays next week` are on several days. */
  all: Words;

  amount: AmountWords;
}

/** The words around money and other amounts. `Intl` already gives the written scales, such as `Mio.` and `万`. */
export interface AmountWords {
  /** The letter between the count of some dice and their sides: `2d6`. */
  die: Words;
  /** Between the two ends of a range: `3 to 7`. */
  upTo: Words;
  /** By their per cent: `half` is 50. */
  share: Record<number, Words>;
  /** By their power of ten: `million` is 6. */
  scale: Record<number, Words>;
  /** Words of their own that are one slip from a scale: `bullion`. */
  likeScale: Words;
  /** After a number, they change it: `2 dozen`, `5 cents`. */
  multiplies: Words;
  /** Between two numbers, they make one amount of them: `5 or 6`, `100 times 2`. */
  joins: Words;
  /** After a share, they change it: `all but 100`. */
  except: Words;
  /** After a share, they only say what it is a share of: `half of it`. So does an `owner` with some `funds`: `all my coins`. */
  total: Words;
  owner: Words;
  funds: Words;
  /** As the last word, it belongs to the share: `all in`. */
  stake: Words;
  /** After the word for a share, they go on with a sentence: `all the best`, `half a day`. */
  sentence: Words;
}
