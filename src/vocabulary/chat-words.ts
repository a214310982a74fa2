import { fold } from '../diagnostics/fold.js';
import type { Context } from '../types/contract/context.js';
import { listed } from './keys.js';
import { en } from './languages/en.js';
import { LANGUAGES } from './languages/index.js';
import type { Language } from './languages/language.js';
import type { RolesOf } from './roles.js';

/** The roles that are a plain list of words. */
export type ChatRole = RolesOf<string>;

const sets = new Map<string, ReadonlySet<string>>();

/** The file of a locale's language, if it has one. */
export function fileFor(locale: string | undefined): Language | undefined {
  const code = locale?.split(/[-_]/, 1)[0]?.toLowerCase() ?? '';
  return Object.hasOwn(LANGUAGES, code) ? LANGUAGES[code] : undefined;
}

/** The words of one entry of a language's file, folded, in their order. */
export function wordsIn(entry: string): ReadonlySet<string> {
  if (!sets.has(entry)) sets.set(entry, new Set(listed(entry).map(({ word }) => fold(word))));
  return sets.get(entry) as ReadonlySet<string>;
}

/** The words of one role in one language. */
export const wordsAs = (role: ChatRole, language: Language = en): ReadonlySet<string> => wordsIn(language[role]);

/** Whether a word has a role in English or in the context's language. It asks `Intl` for nothing. */
export function hasRole(role: ChatRole, word: string, { locale }: Context = {}): boolean {
  const [folded, own] = [fold(word), locale && fileFor(locale)];
  return wordsAs(role).has(folded) || (own ? wordsAs(role, own).has(folded) : false);
}
