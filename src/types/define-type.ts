import { DefinitionError } from '../diagnostics/errors.js';
import { adopt, andThen } from './contract/awaitable.js';
import type { Context } from './contract/context.js';
import { Converter, type Earlier, type ValueType } from './contract/converter.js';
import { type Accepted, attempt } from './contract/derived.js';
import { type Quantifier, rangeOf } from './contract/quantifier.js';
import { Refusal } from './contract/refusal.js';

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
  /** Whether words that `parse` refused were meant for this type. An optional argument then reports them, and is not skipped. */
  resembles?: (text: string) => boolean;
  /** The value as a person would say it, for `ctx.understood` and confirmations. The default is the words as typed. */
  show?: (value: Accepted<R>, context: Context) => string;
  /** Values that start with the prefix. `earlier` has the values that are already given, by name. */
  complete?: (prefix: string, context: Context, earlier: Earlier) => readonly string[] | PromiseLike<readonly string[]>;
}): ValueType<Accepted<R>> {
  const { name, parse, description, words = 1, examples, resembles, complete, show } = definition;
  if (typeof name !== 'string' || name === '' || typeof parse !== 'function') {
    throw new DefinitionError(
      "A type needs a name and a parse function: defineType({ name: 'video', parse(text) { … } }).",
    );
  }
  if (resembles !== undefined && typeof resembles !== 'function') {
    throw new DefinitionError(`The 'resembles' of the type ${name} must be a function: (text) => /^\\d*d/.test(text).`);
  }
  const { min, max } = rangeOf(words);
  return new Converter<Accepted<R>>({
    name,
    description,
    examples,
    facts: { say: show && ((value, { context }) => show(value, context)) },
    authored: true,
    slow: true,
    minWords: Math.max(min, 1),
    maxWords: max,
    read: (text, { context }) =>
      andThen<Accepted<R> | Refusal, Accepted<R> | Refusal>(
        attempt(() => parse(text, context)),
        (result) => (result instanceof Refusal && resembles?.(text) ? result.raisedTo('alike') : result),
      ),
    complete: complete && ((prefix, { context }, earlier) => adopt(complete(prefix, context, earlier))),
  });
}
