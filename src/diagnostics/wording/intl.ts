// The parts of a sentence that `Intl` knows in every language. Nothing is asked of it until a sentence is said.
import { DefinitionError } from '../errors.js';
import { fileSize, type WaitUnit, waitParts } from './phrases.js';

/** A word by the plural category of its number. `other` stands in for a category that is left out. */
type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** What `phrasesIn` gives. Each function also works when it is taken out of the object. */
interface Phrases {
  /** The form for a number: `plural(2, { one: 'day', other: 'days' })` is `days`. */
  plural(number: number, forms: Forms): string;
  /** The number, a space and its form: `2 days`. */
  count(number: number, forms: Forms): string;
  /** `a, b, or c` */
  either(items: readonly string[]): string;
  /** `a, b, and c` */
  all(items: readonly string[]): string;
  /**
   * A wait in its two largest units, rounded up: `2 hours and 5 minutes`. `Intl` has each unit in one case only, so give
   * the `units` that your sentence needs in another.
   */
  duration(seconds: number, units?: Partial<Record<WaitUnit, Forms>>): string;
  /** `8 MB` */
  fileSize(bytes: number): string;
}

const TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i;
/** Chinese and Japanese write `2時間5分`, with nothing between the parts. */
const ENDS_IN_HAN = /\p{Script=Han}$/u;

/**
 * Plurals, lists, lengths of time and sizes of files in one language, for the sentences of a translation.
 *
 * @example
 * const { duration } = phrasesIn('nl');
 * const nl: Messages = { coolingDown: (seconds) => `Wacht nog ${duration(seconds)}.` };
 */
export function phrasesIn(language: string): Phrases {
  const locale = typeof language === 'string' ? language.replaceAll('_', '-') : '';
  if (!TAG.test(locale)) throw new DefinitionError("phrasesIn needs a language tag, such as 'nl' or 'pt-BR'.");
  const plural = (number: number, forms: Forms) => forms[new Intl.PluralRules(locale).select(number)] ?? forms.other;
  const count = (number: number, forms: Forms) => `${number.toLocaleString(locale)} ${plural(number, forms)}`;
  const all = (items: readonly string[]) => new Intl.ListFormat(locale).format(items);
  return {
    plural,
    count,
    all,
    either: (items) => new Intl.ListFormat(locale, { type: 'disjunction' }).format(items),
    duration(seconds, units = {}) {
      const parts = waitParts(seconds).map(([number, unit]) => {
        const forms = units[unit];
        return forms
          ? count(number, forms)
          : number.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
      });
      return parts.every((part) => ENDS_IN_HAN.test(part)) ? parts.join('').replace(/\s/g, '') : all(parts);
    },
    fileSize: (bytes) => fileSize(bytes, locale),
  };
}
