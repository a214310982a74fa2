import { ArgumentError, DefinitionError } from '../../diagnostics/errors.js';
import { type Awaitable, adopt, andThen } from './awaitable.js';
import type { Context } from './context.js';
import type { Converter, Parts } from './converter.js';
import { type Failure, Refusal } from './refusal.js';
import type { Scope } from './scope.js';
import { admit } from './untyped.js';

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

type Step = (value: unknown, scope: Scope, text: string) => Awaitable<unknown>;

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
    convert: (text, scope, first, count) =>
      andThen(type.convert(text, scope, first, count), (value) =>
        value instanceof Refusal ? value : step(value, scope, text),
      ),
  };
}

export function mapped(
  type: Converter,
  change: (value: never, context: Context, text: string) => unknown,
): Parts<unknown> {
  checkFunction(change, 'map', '(value) => value * 2');
  const step: Step = (value, scope, text) =>
    andThen(
      attempt(() => change(value as never, scope.context, text)),
      (result) => {
        // Words that a type has read are its own, whatever is then said of their value.
        if (result instanceof Refusal) return type.catchAll ? result : result.raisedTo('whole');
        const identity = type.named ? scope.identities.get(value) : undefined;
        if (identity) scope.identities.set(result, identity);
        return result;
      },
    );
  return {
    ...followedBy(type, step),
    mapped: true,
    show: undefined,
    admit: (value) => value,
    inList: type.inList?.map(change as never) as Converter | undefined,
  };
}

export function refined(type: Converter, test: (value: never, context: Context) => unknown): Parts<unknown> {
  checkFunction(test, 'refine', "(value) => value > 0 || 'It must be above zero'");
  const step: Step = (value, { context }) =>
    andThen(
      attempt(() => test(value as never, context)),
      (verdict: unknown) => {
        if (verdict === true) return value;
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
