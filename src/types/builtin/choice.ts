import { DefinitionError } from '../../diagnostics/errors.js';
import { fold, startingWith, wordCount } from '../../diagnostics/fold.js';
import { nearest } from '../../diagnostics/near-miss.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal, unlike } from '../contract/refusal.js';

const TRUE = ['true', 'yes', 'on', 'enable', 'enabled', 'y', 't', '1'];
const FALSE = ['false', 'no', 'off', 'disable', 'disabled', 'n', 'f', '0'];
const BOOLEANS = new Map([...TRUE, ...FALSE].map((word) => [word, TRUE.includes(word)]));
/** Only the long words: `yet`, `not` and `of` are one slip from the short ones, and are not tries at them. */
const LONG_BOOLEANS = new Map([...TRUE, ...FALSE].filter((word) => word.length > 3).map((word) => [word, word]));

/** Yes or no, in any of the usual words. */
export function boolean(): ValueType<boolean> & { readonly name: 'boolean' } {
  const type = new Converter({
    name: 'boolean',
    native: { kind: 'boolean' },
    complete: (prefix) => startingWith(prefix, ['true', 'false', 'yes', 'no', 'on', 'off']),
    convert(text) {
      const typed = fold(text);
      return BOOLEANS.get(typed) ?? unlike(['yes', 'no'], { suggest: () => nearest(typed, LONG_BOOLEANS) });
    },
  });
  // The name in the type tells the builder that a flag of it is a switch.
  return type as Converter<boolean> & { name: 'boolean' };
}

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
    hint: (m) => m.chooseFrom(listed),
    complete: (prefix) => startingWith(prefix, listed),
    convert(text) {
      const typed = fold(text);
      return (
        table.get(typed) ??
        new Refusal({
          label: (m, word) => m.notAChoice(word),
          notes: (m) => [m.chooseFrom(listed)],
          suggest() {
            const near = nearest(typed, table);
            return near !== undefined && wordCount(fold(near)) >= wordCount(typed) ? near : undefined;
          },
        })
      );
    },
  });
}
