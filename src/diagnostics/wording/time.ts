import { either } from './phrases.js';

/** Durations, dates and zones. */
export const time = {
  noLength: (word: string) => `I cannot tell how long \`${word}\` is`,
  needsDay: (word: string) => `\`${word}\` needs a day`,
  contradicts: (word: string) => `The parts of \`${word}\` do not agree`,
  roughLength: (word: string) => `\`${word}\` needs one plain number`,
  spaceAfterValue: (value: string) => `\`${value}\` needs a space after it`,
  dateForDuration: (word: string) => `\`${word}\` says when, not how long`,
  needsTimeOfDay: (word: string) => `\`${word}\` needs a time, like \`at 8\``,
  wrongWeekday: (word: string, day: string) => `The weekday in \`${word}\` is not that of ${day}`,
  keepDateTogether: (word: string) => `If \`${word}\` says when, put it beside the rest of the date`,
  hasPassed: (word: string) => `\`${word}\` has already passed`,
  stillToCome: (word: string) => `\`${word}\` is still to come`,
  noRepetition: (word: string) => `\`${word}\` means several times, but I can take only one`,
  nameOneTime: 'Give one day and time',
  unknownZone: (word: string) => `There is no time zone \`${word}\``,
  nameTheZone: (zones: readonly string[]) => `Give the zone as ${either([...zones, 'hours from UTC, like UTC+2'])}`,
};
