/** No report says these. They stay because a released translation may have them. */
export const retired = {
  formatIs: (pattern: string) => `It must match ${pattern}`,
  unknownDateWords: (word: string) => `Only a part of \`${word}\` can be read as a date`,
  zoneByOffset: (word: string) => `\`${word}\` needs its time zone as hours from UTC, like UTC+2`,
  unknownUnit: (word: string) => `\`${word}\` has no unit of time that I know`,
  wordBeforeLength: (word: string) => `I do not know \`${word}\` here. Start with the number`,
  writeWholeDate: 'If all of it is the date, write it like `4 June 2030 at 5pm`',
};
