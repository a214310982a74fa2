import { fold, startingWith } from '../../diagnostics/fold.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { missedWords } from './missed-words.js';

const TRUE = ['true', 'yes', 'on', 'enable', 'enabled', 'y', 't', '1'];
const FALSE = ['false', 'no', 'off', 'disable', 'disabled', 'n', 'f', '0'];
const COMPLETIONS = ['true', 'false', 'yes', 'no', 'on', 'off'];
const CASUAL = new Map(Object.entries({ yeah: 'yes', yep: 'yes', yup: 'yes', nope: 'no', nah: 'no' }));

const tableOf = (yes: readonly string[], no: readonly string[]) =>
  new Map([...yes, ...no].map((word) => [fold(word), yes.includes(word)]));

const ENGLISH = tableOf(TRUE, FALSE);

/** The context's words come last, and so win: in Polish, `no` is a yes. */
function wordsIn(scope: Scope): ReadonlyMap<string, boolean> {
  const { words } = scope.context;
  return words
    ? scope.once(wordsIn, () => new Map([...ENGLISH, ...tableOf(words.yes ?? [], words.no ?? [])]))
    : ENGLISH;
}

function refusal(typed: string, scope: Scope) {
  const words = wordsIn(scope);
  const { suggest, guess } = missedWords(typed, new Map([...words.keys()].map((word) => [word, word])));
  // Words that mean the same are one correction, not a tie.
  const meanings = (near: string | readonly string[] | undefined) => {
    const all = [near ?? []].flat();
    return [true, false].flatMap((value) => all.find((word) => words.get(word) === value) ?? []);
  };
  const { yes, no } = scope.context.words ?? {};
  return unlike([yes?.[0] ?? 'yes', no?.[0] ?? 'no'], {
    suggest: () => meanings(suggest?.()),
    // `yet` and `of` are one slip from the short words, and are not tries at them.
    guess: () => CASUAL.get(typed) ?? meanings(guess?.()).filter((word) => word.length > 3),
  });
}

/** Yes or no, in any of the usual words, and in those of `context.words`. */
export function boolean(): ValueType<boolean> & { readonly name: 'boolean' } {
  const type = new Converter({
    name: 'boolean',
    native: { kind: 'boolean' },
    examples: ['yes', 'no', 'true', 'off'],
    complete: (prefix, { context: { words } }) =>
      startingWith(prefix, new Set([...(words?.yes ?? []), ...(words?.no ?? []), ...COMPLETIONS])),
    convert(text, scope) {
      const typed = fold(text);
      return wordsIn(scope).get(typed) ?? refusal(typed, scope);
    },
  });
  // The name in the type tells the builder that a flag of it is a switch.
  return type as Converter<boolean> & { name: 'boolean' };
}
