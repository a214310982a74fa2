import { Locale } from 'discord.js';
import { checkOptions, DefinitionError } from '../../../diagnostics/errors.js';
import type { Described } from './rules.js';

/** By locale, then by the words that lead to a command or an option, such as `'role add target'`. */
export type Localizations = Partial<Record<`${Locale}`, Record<string, { name?: string; description?: string }>>>;

/** Gives commands and options their translations, and notices those that nothing takes. */
export class Translations {
  private readonly asked = new Set<string>();

  constructor(private readonly given: Localizations = {}) {
    checkOptions(given, Object.values(Locale), 'localizations');
  }

  /** `above` are the names of the commands that it belongs to. */
  of<T extends Described>(described: T, above: readonly string[]): T {
    const key = [...above, described.name].join(' ');
    this.asked.add(key);
    const translated = { ...described };
    for (const [locale, texts] of Object.entries(this.given)) {
      if (!Object.hasOwn(texts, key)) continue;
      checkOptions(texts[key], ['name', 'description'], `the localization '${key}'`);
      const { name, description } = texts[key] ?? {};
      if (name !== undefined) translated.name_localizations = { ...translated.name_localizations, [locale]: name };
      if (description !== undefined) {
        translated.description_localizations = { ...translated.description_localizations, [locale]: description };
      }
    }
    return translated;
  }

  checkAllUsed(): void {
    const keys = Object.values(this.given).flatMap((texts) => Object.keys(texts));
    const stray = keys.find((key) => !this.asked.has(key));
    if (stray === undefined) return;
    throw new DefinitionError(
      `The localization '${stray}' fits no slash command or option. Use their names in lower case, as in 'role add target'.`,
    );
  }
}
