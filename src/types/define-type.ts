import { DefinitionError } from '../diagnostics/errors.js';
import { adopt } from './contract/awaitable.js';
import type { Context } from './contract/context.js';
import { Converter, type ValueType } from './contract/converter.js';
import { type Accepted, attempt } from './contract/derived.js';
import { type Quantifier, rangeOf } from './contract/quantifier.js';

/**
 * Makes a value type of your own.
 *
 * @example
 * const video = defineType({
 *   name: 'video',
 *   parse: (text) => (/^[\w-]{11}$/.test(text) ? { id: text } : fail('That is not a video ID')),
 * });
 */
export function defineType<R>(definition: {
  /** Names the type in reports and usage lines. */
  name: string;
  /** Gives the value or `fail(…)`. It may be async, and may throw `ArgumentError`. */
  parse: (text: string, context: Context) => R;
  /** What the type wants. It is shown with each refusal, and in help. */
  description?: string;
  /** How many words a value has. The longest run that converts is taken. The default is one. */
  words?: Quantifier;
  /** Words that it takes. `audit` works from them. */
  examples?: readonly string[];
  /** Values that start with the prefix. */
  complete?: (prefix: string, context: Context) => readonly string[] | PromiseLike<readonly string[]>;
}): ValueType<Accepted<R>> {
  const { name, parse, description, words = 1, examples, complete } = definition;
  if (typeof name !== 'string' || name === '' || typeof parse !== 'function') {
    throw new DefinitionError(
      "A type needs a name and a parse function: defineType({ name: 'video', parse(text) { … } }).",
    );
  }
  const { min, max } = rangeOf(words);
  return new Converter<Accepted<R>>({
    name,
    description,
    examples,
    authored: true,
    minWords: Math.max(min, 1),
    maxWords: max,
    convert: (text, { context }) => attempt(() => parse(text, context)),
    complete: complete && ((prefix, { context }) => adopt(complete(prefix, context))),
  });
}
