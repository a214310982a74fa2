import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import { fold, startingWith, wordCount } from '../../diagnostics/fold.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';
import { missedWords } from './missed-words.js';

interface ChoiceOptions<T extends string> {
  /** Names the type in reports and usage lines. */
  name?: string;
  /** Other words for some of the choices: `{ advantage: ['adv'] }`. */
  aliases?: { readonly [Value in T]?: readonly string[] };
}

/** The value of each word that can be typed, by its folded form. */
function tableOf<T extends string>(
  choices: readonly T[],
  aliases: NonNullable<ChoiceOptions<T>['aliases']>,
): Map<string, T> {
  const table = new Map<string, T>();
  const add = (word: string, value: T) => {
    if (typeof word !== 'string' || fold(word) === '') {
      throw new DefinitionError(`The choice '${String(word)}' cannot be typed. Give strings that are not blank.`);
    }
    if (table.has(fold(word))) {
      throw new DefinitionError(`The choice '${word}' is listed twice, ignoring letter case. Remove one.`);
    }
    table.set(fold(word), value);
  };
  for (const value of choices) add(value, value);
  for (const [value, words] of Object.entries<readonly string[] | undefined>(aliases) as [
    T,
    readonly string[] | undefined,
  ][]) {
    if (!choices.includes(value) || !Array.isArray(words ?? [])) {
      throw new DefinitionError(
        `The aliases of '${value}' must be a list, under one of the choices: { ${choices[0]}: ['…'] }.`,
      );
    }
    for (const word of words ?? []) add(word, value);
  }
  return table;
}

/**
 * One of a fixed set, in any letter case. A choice may hold spaces.
 *
 * @example
 * types.choice(['advantage', 'normal'], { name: 'mode', aliases: { advantage: ['adv'] } });
 */
export function choice<const T extends string>(
  choices: readonly T[],
  options?: ChoiceOptions<NoInfer<T>>,
): ValueType<T> {
  if (!Array.isArray(choices) || choices.length === 0) {
    throw new DefinitionError("A choice needs a list of at least one word: types.choice(['on', 'off']).");
  }
  // `lists.map(types.choice)` passes an index here.
  const given = typeof options === 'number' ? undefined : options;
  checkOptions(given, ['name', 'aliases'], 'types.choice');
  const { name, aliases = {} } = given ?? {};
  if (name !== undefined && (typeof name !== 'string' || fold(name) === '')) {
    throw new DefinitionError("The name of a choice must be a word, as in { name: 'mode' }.");
  }
  // The very same word twice is one choice. It happens where two lists are joined, and is no slip as `a` and `A` is.
  const listed: T[] = [...new Set(choices)];
  const table = tableOf(listed, aliases);
  return new Converter<T>({
    name: name ?? 'choice',
    read(text) {
      const typed = fold(text);
      return (
        table.get(typed) ??
        new Refusal({
          label: (m, word) => (name === undefined ? m.notAChoice(word) : m.fitsNone(word, [m.typeName(name)])),
          notes: (m) => [m.chooseFrom(listed)],
          ...missedWords(typed, table),
        })
      );
    },
    facts: { say: (value) => value },
    maxWords: [...table.keys()].reduce((most, key) => Math.max(most, wordCount(key)), 1),
    literals: [...table.keys()],
    native: { kind: 'string', choices: listed },
    examples: listed,
    hint: (m) => m.chooseFrom(listed),
    complete: (prefix) => [...new Set(startingWith(prefix, table.keys()).map((key) => table.get(key) as T))],
  });
}
