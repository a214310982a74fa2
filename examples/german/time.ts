import type { Messages } from 'argspan';

export const time: Partial<Messages> = {
  unknownUnit: (word) => `Die Zeiteinheit in \`${word}\` kenne ich nicht`,
  roughLength: (word) => `\`${word}\` braucht eine genaue Zahl`,
  dateForDuration: (word) => `\`${word}\` ist ein Zeitpunkt, keine Dauer`,
  needsTimeOfDay: (word) => `\`${word}\` braucht eine Uhrzeit, etwa \`20:00\``,
  wrongWeekday: (word, day) => `Der Wochentag in \`${word}\` passt nicht zum ${day}`,
  writeWholeDate: 'Wenn alles zum Datum gehört, schreib es wie `2030-06-04 17:00`',
  unknownZone: (word) => `Die Zeitzone \`${word}\` gibt es nicht`,
  nameTheZone: (zones) => `Gib die Zeitzone als ${zones.join(', ')} oder als Abstand an, etwa UTC+1`,
};
