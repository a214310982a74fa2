import { ArgumentError, DefinitionError } from '../../diagnostics/errors.js';
import { type Awaitable, adopt, andThen } from './awaitable.js';
import type { Context } from './context.js';
import type { Converted } from './converted.js';
import type { Conversion, Converter, Parts } from './converter.js';
import { type Failure, Refusal } from './refusal.js';
import type { Scope } from './scope.js';
import { admit, asGiven } from './untyped.js';

/** What an author's function gives when it accepts: its result without the promise and without `fail`. */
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

type Step = (converted: Converted, scope: Scope, text: string) => Awaitable<Conversion>;

function checkFunction(given: unknown, method: string, example: string): void {
  if (typeof given !== 'function')
    throw new DefinitionError(`.${method}() needs a function, as in .${method}(${example}).`);
}

/** A type's parts, with one more step after its conversion. */
function followedBy(type: Converter, step: Step): Parts<unknown> {
  return {
    ...type,
    trivial: false,
    authored: true,
    read: (text, scope, first, count) =>
      andThen(type.convert(text, scope, first, count), (result) =>
        result instanceof Refusal ? result : step(result, scope, text),
      ),
  };
}

export function mapped(
  type: Converter,
  change: (value: never, context: Context, text: string) => unknown,
): Parts<unknown> {
  checkFunction(change, 'map', '(value) => value * 2');
  const step: Step = (converted, { context }, text) =>
    andThen<unknown, Conversion>(
      attempt(() => change(converted.value as never, context, text)),
      (result) => {
        if (!(result instanceof Refusal)) return converted.with(result);
        // Words that a type has read are its own, whatever is then said of their value.
        return type.catchAll ? result : result.raisedTo('whole');
      },
    );
  // What the type knows of its own values says nothing about one that was not typed, such as a default.
  const untyped = { facts: {}, spell: undefined };
  return {
    ...followedBy(type, step),
    ...untyped,
    mapped: true,
    admit: (value) => asGiven(untyped, value),
    inList: type.inList?.map(change as never) as Converter | undefined,
  };
}

export function refined(type: Converter, test: (value: never, context: Context) => unknown): Parts<unknown> {
  checkFunction(test, 'refine', "(value) => value > 0 || 'It must be above zero'");
  const step: Step = (converted, { context }) =>
    andThen<unknown, Conversion>(
      attempt(() => test(converted.value as never, context)),
      (verdict) => {
        if (verdict === true) return converted;
        const hasReason = typeof verdict === 'string' && verdict !== '';
        const reason = verdict instanceof Refusal ? verdict.reason : undefined;
        return new Refusal({
          label: (m, word) => (hasReason ? verdict : m.notAllowedHere(word)),
          ...reason,
          code: 'not_allowed',
          // Free text may still grow into a value that passes.
          sure: type.free ? 'alike' : 'understood',
        });
      },
    );
  return {
    ...followedBy(type, step),
    admit: (value, scope) =>
      andThen(admit(type, value, scope), (result) => (result instanceof Refusal ? result : step(result, scope, ''))),
    inList: type.inList?.refine(test as never),
  };
}
