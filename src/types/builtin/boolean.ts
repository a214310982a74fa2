import { fold, startingWith } from '../../diagnostics/fold.js';
import { fileFor, hasRole, wordsAs } from '../../vocabulary/chat-words.js';
import type { Language } from '../../vocabulary/languages/language.js';
import type { Context } from '../contract/context.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { missedWords } from './missed-words.js';

/** The first three words for yes, each with its opposite. */
function englishPairs(): string[] {
  const no = [...wordsAs('no')];
  return [...wordsAs('yes')].slice(0, 3).flatMap((yes, index) => [yes, no[index] as string]);
}

const tableOf = (yes: readonly string[], no: readonly string[]) =>
  new Map([...yes, ...no].map((word) => [fold(word), yes.includes(word)]));

const tables = new Map<Language | undefined, ReadonlyMap<string, boolean>>();

/** English, then the locale's language, then the context's own words. The later win: in Polish, `no` is a yes. */
function wordsIn(scope: Scope): ReadonlyMap<string, boolean> {
  const { words, locale } = scope.context;
  const own = locale === undefined ? undefined : fileFor(locale);
  const listedIn = (language?: Language) => tableOf([...wordsAs('yes', language)], [...wordsAs('no', language)]);
  if (!tables.has(own)) tables.set(own, new Map([...listedIn(), ...listedIn(own)]));
  const known = tables.get(own) as ReadonlyMap<string, boolean>;
  return words ? scope.once(wordsIn, () => new Map([...known, ...tableOf(words.yes ?? [], words.no ?? [])])) : known;
}

/** The usual words for yes and for no, as the person would say them. */
function usualWords({ words, locale }: Context): string[] {
  return (['yes', 'no'] as const).map(
    (role) => words?.[role]?.[0] ?? ([...wordsAs(role, fileFor(locale))][0] as string),
  );
}

/** `yes` for `yep`. It is only suggested, since a text may well begin with `nah`. */
function standardFor(typed: string, context: Context): string | undefined {
  const [yes, no] = usualWords(context);
  return hasRole('informalYes', typed, context) ? yes : hasRole('informalNo', typed, context) ? no : undefined;
}

function refusal(typed: string, scope: Scope) {
  const words = wordsIn(scope);
  const { suggest, suggestWeakly } = missedWords(typed, new Map([...words.keys()].map((word) => [word, word])));
  // Words that mean the same are one correction, not a tie.
  const meanings = (near: string | readonly string[] | undefined) => {
    const all = [near ?? []].flat();
    return [true, false].flatMap((value) => all.find((word) => words.get(word) === value) ?? []);
  };
  return unlike(usualWords(scope.context), {
    suggest: () => meanings(suggest?.()),
    // `yet` and `of` are one slip from the short words, and are not tries at them.
    suggestWeakly: () =>
      standardFor(typed, scope.context) ?? meanings(suggestWeakly?.()).filter((word) => word.length > 3),
  });
}

/** Yes or no, in any of the usual words, in the locale's language, and in those of `context.words`. */
export function boolean(): ValueType<boolean> & { readonly name: 'boolean' } {
  const type = new Converter({
    name: 'boolean',
    native: { kind: 'boolean' },
    examples: englishPairs().slice(0, 4),
    facts: { say: (value: boolean, { context }) => usualWords(context)[value ? 0 : 1] },
    complete: (prefix, { context }) => {
      const { yes = [], no = [] } = context.words ?? {};
      return startingWith(prefix, new Set([...yes, ...no, ...usualWords(context), ...englishPairs()]));
    },
    read(text, scope) {
      const typed = fold(text);
      return wordsIn(scope).get(typed) ?? refusal(typed, scope);
    },
  });
  // The name in the type tells the builder that a flag of it is a switch.
  return type as Converter<boolean> & { name: 'boolean' };
}
