import { ArgumentError, DefinitionError } from '../diagnostics/errors.js';
import { type Awaitable, adopt } from './contract/awaitable.js';
import type { Context } from './contract/context.js';
import { Converter, type ValueType } from './contract/converter.js';
import { type Quantifier, rangeOf } from './contract/quantifier.js';
import { type Failure, Refusal } from './contract/refusal.js';

/** What a `parse` function gives when it accepts: its result without the promise and without `fail`. */
export type Accepted<R> = Exclude<Awaited<R>, Failure>;

/** Runs an author's function. An `ArgumentError` is a refusal; any other exception is a bug, and goes on up. */
export function attempt<R>(run: () => R): Awaitable<Accepted<R> | Refusal> {
  const refuse = (error: unknown) => {
    if (error instanceof Refusal) return error;
    if (error instanceof ArgumentError) return new Refusal({ label: () => error.message });
    throw error;
  };
  try {
    const result = adopt(run() as Accepted<R>);
    return result instanceof Promise ? result.catch(refuse) : result;
  } catch (error) {
    return refuse(error);
  }
}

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
  /** Values that start with the prefix. */
  complete?: (prefix: string, context: Context) => readonly string[] | PromiseLike<readonly string[]>;
}): ValueType<Accepted<R>> {
  const { name, parse, description, words = 1, complete } = definition;
  if (typeof name !== 'string' || name === '' || typeof parse !== 'function') {
    throw new DefinitionError(
      "A type needs a name and a parse function: defineType({ name: 'video', parse(text) { … } }).",
    );
  }
  const { min, max } = rangeOf(words);
  return new Converter<Accepted<R>>({
    name,
    description,
    minWords: Math.max(min, 1),
    maxWords: max,
    convert: (text, { context }) => attempt(() => parse(text, context)),
    complete: complete && ((prefix, { context }) => adopt(complete(prefix, context))),
  });
}
