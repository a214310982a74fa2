import { SIZES, UNITS } from '../units.js';
import { keyOf } from './terms.js';

/** Widely used languages, by script, so that a word is compared only with those that it could be from. */
const LANGUAGES = {
  latin: 'de fr es pt it nl pl tr id vi sv da nb fi cs sk hu ro hr lt',
  other: 'ru uk bg el ar he fa hi bn th ja zh zh-Hant ko',
};
/** English units that have no one length, or are too rare to read. */
const UNREAD = /^(?:(?:fortnight|decade|quarter|night|weekend|semester|weekday|workday)s?|century|centuries)$/;

/** Units of other languages that English has as ordinary words. */
const ENGLISH = /^(?:a|an|u|time|let|den|dan|ore|jam|nap|sat|tag|ay|mes|dies|rok|lat|god|van|ani)$/;

/** Whether a word that `foreignUnit` knows is as likely the start of some English text. */
export const isAlsoProse = (word: string): boolean => ENGLISH.test(keyOf(word)) || UNREAD.test(keyOf(word));

const tables = new Map<string, Map<string, number>>();

function tableOf(locales: string): Map<string, number> {
  const table = new Map<string, number>();
  const note = (parts: readonly { type: string; value: string }[], size: number) => {
    const [word] = /[\p{L}\p{M}]+/u.exec(parts.at(-1)?.value ?? '') ?? [];
    if (word) table.set(keyOf(word), size);
  };
  for (const locale of locales.split(' ')) {
    const formats = (['short', 'long'] as const).map((style) => new Intl.RelativeTimeFormat(locale, { style }));
    for (const unit of UNITS) {
      if (unit === 'millisecond') continue;
      const plain = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' });
      for (const count of [1, 2, 5]) {
        for (const format of formats) note(format.formatToParts(count, unit), SIZES[unit]);
        note(plain.formatToParts(count), SIZES[unit]);
      }
    }
  }
  tables.set(locales, table);
  return table;
}

/**
 * The size of a word that is a unit somewhere, or NaN if it has no known size. Nothing for any other word.
 * It only decides how a number before an unknown word is refused, so its tables are built when that first happens.
 */
export function foreignUnit(word: string): number | undefined {
  const key = keyOf(word);
  if (UNREAD.test(key)) return Number.NaN;
  const locales = /^\p{Script=Latin}/u.test(key) ? LANGUAGES.latin : LANGUAGES.other;
  return (tables.get(locales) ?? tableOf(locales)).get(key);
}
