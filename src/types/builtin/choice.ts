import { DefinitionError } from '../../diagnostics/errors.js';
import { fold, startingWith, wordCount } from '../../diagnostics/fold.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';
import { missedWords } from './missed-words.js';

/**
 * One of a fixed set, in any letter case. A choice may hold spaces.
 *
 * @example
 * types.choice(['rock', 'paper', 'scissors']);
 */
export function choice<const T extends string>(choices: readonly T[]): ValueType<T> {
  const table = new Map<string, T>();
  if (!Array.isArray(choices) || choices.length === 0) {
    throw new DefinitionError("A choice needs a list of at least one word: types.choice(['on', 'off']).");
  }
  for (const option of choices as readonly T[]) {
    if (typeof option !== 'string' || fold(option) === '') {
      throw new DefinitionError(`The choice '${String(option)}' cannot be typed. Give strings that are not blank.`);
    }
    if (table.has(fold(option))) {
      throw new DefinitionError(`The choice '${option}' is listed twice, ignoring letter case. Remove one.`);
    }
    table.set(fold(option), option);
  }
  const listed = [...table.values()];
  return new Converter<T>({
    name: 'choice',
    maxWords: [...table.keys()].reduce((most, key) => Math.max(most, wordCount(key)), 1),
    native: { kind: 'string', choices: listed },
    literals: [...table.keys()],
    examples: listed,
    facts: { say: (value) => value },
    hint: (m) => m.chooseFrom(listed),
    complete: (prefix) => startingWith(prefix, listed),
    read(text) {
      const typed = fold(text);
      return (
        table.get(typed) ??
        new Refusal({
          label: (m, word) => m.notAChoice(word),
          notes: (m) => [m.chooseFrom(listed)],
          ...missedWords(typed, table),
        })
      );
    },
  });
}
