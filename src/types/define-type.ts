import { DefinitionError } from '../diagnostics/errors.js';
import { adopt, andThen } from './contract/awaitable.js';
import type { Context } from './contract/context.js';
import { Converter, type Earlier, type ValueType } from './contract/converter.js';
import { type Accepted, attempt } from './contract/derived.js';
import { Refusal } from './contract/refusal.js';
import type { Scope } from './contract/scope.js';
import { type OwnWords, ownWords } from './own-words.js';

/**
 * Makes a value type of your own.
 *
 * @example
 * const video = defineType({
 *   name: 'video',
 *   parse: (text) => (/^[\w-]{11}$/.test(text) ? { id: text } : fail('That is not a video ID')),
 * });
 */
export function defineType<R>(
  definition: {
    /** Names the type in reports and usage lines. */
    name: string;
    /** Gives the value or `fail(…)`. It may be async, and may throw `ArgumentError`. */
    parse: (text: string, context: Context) => R;
    /** What the type wants. It is shown with each refusal, and in help. */
    description?: string;
    /** Words that it takes. `audit` works from them. */
    examples?: readonly string[];
    /** The value as a person would say it, for `ctx.understood` and confirmations. The default is the words as typed. */
    show?: (value: Accepted<R>, context: Context) => string;
    /**
     * Values that start with the prefix. `earlier` has the values that are already given, by name.
     * A refused word that is reported gets the nearest of these as its correction.
     */
    complete?: (
      prefix: string,
      context: Context,
      earlier: Earlier,
    ) => readonly string[] | PromiseLike<readonly string[]>;
  } & OwnWords,
): ValueType<Accepted<R>> {
  const { name, parse, description, examples, complete, show } = definition;
  if (typeof name !== 'string' || name === '' || typeof parse !== 'function') {
    throw new DefinitionError(
      "A type needs a name and a parse function: defineType({ name: 'video', parse(text) { … } }).",
    );
  }
  if (show !== undefined && typeof show !== 'function') {
    throw new DefinitionError(`The 'show' of the type ${name} must be a function: (value) => value.title.`);
  }
  const read = (text: string, { context }: Scope) =>
    andThen<Accepted<R> | Refusal, Accepted<R> | Refusal>(
      attempt(() => parse(text, context)),
      (result) =>
        complete && result instanceof Refusal ? new Refusal({ ...result.reason, triesCompletions: true }) : result,
    );
  return new Converter<Accepted<R>>({
    ...ownWords(name, read, definition),
    description,
    facts: { say: show && ((value, { context }) => show(value, context)) },
    authored: true,
    slow: true,
    examples,
    complete: complete && ((prefix, { context }, earlier) => adopt(complete(prefix, context, earlier))),
  });
}
