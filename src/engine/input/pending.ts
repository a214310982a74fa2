import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Refusal } from '../../types/contract/refusal.js';
import { BROKEN, type Scope, within } from '../../types/contract/scope.js';

/** A type, or another function of the author's, that may answer with a promise. */
export interface Asked {
  readonly name: string;
}

/**
 * Thrown when a type answers with a promise. Whoever catches it waits, then calls the matcher again; each stage of
 * the matcher converts first and changes its state after, so it goes on from where it stopped. That is how one
 * synchronous matcher serves asynchronous types.
 */
export class Pending {
  constructor(
    readonly asked: Asked,
    readonly settled: Promise<unknown>,
  ) {}
}

/** Those that have let the time run out once, and are not waited for again. */
const stalledIn = (scope: Scope) => scope.once(stalledIn, () => new Set<Asked>());

/** An answer that the scope remembers by itself, so that it is no promise when it is asked for again. */
export function answerOf<T>(asked: Asked, answer: Awaitable<T>, scope: Scope): T | Refusal {
  if (!(answer instanceof Promise)) return answer;
  if (!stalledIn(scope).has(asked)) throw new Pending(asked, answer);
  answer.catch(() => {});
  return BROKEN;
}

/** Calls `run` until it no longer has to wait. If it never has to, the result is no promise. */
export function untilSettled<T>(run: () => T, scope: Scope): Awaitable<T> {
  try {
    return run();
  } catch (thrown) {
    if (!(thrown instanceof Pending)) throw thrown;
    const { asked, settled } = thrown;
    const wait = scope.limits.typeTimeout;
    const giveUp = () => {
      stalledIn(scope).add(asked);
      scope.report(new Error(`'${asked.name}' gave no answer in ${wait} ms`));
    };
    return within(wait, settled, giveUp).then(() => untilSettled(run, scope));
  }
}
