// Where the uses of a cooldown are counted.
import type { Awaitable } from '../../types/contract/awaitable.js';
import { type Context, clockOf, DEFAULT_LIMITS } from '../../types/contract/context.js';
import { Recent } from '../../types/contract/recent.js';

const KEYS = 25_000;

export interface Store {
  /** The milliseconds until a key has a use again, as far as that is known without asking anyone. */
  wait(key: string, context: Context): number;
  /** Takes a use and gives the means to return it, or gives the milliseconds to wait. */
  take(key: string, context: Context): Awaitable<(() => Awaitable<void>) | number>;
}

/** Allows so many `uses` in any stretch of `per` milliseconds. */
export function inMemory(per: number, uses: number): Store {
  const timesByKey = new Recent<number[]>(KEYS);
  const wait: Store['wait'] = (key, context) =>
    (timesByKey.get(key)?.at(-uses) ?? Number.NEGATIVE_INFINITY) + per - clockOf(context);
  return {
    wait,
    take(key, context) {
      const left = wait(key, context);
      if (left > 0) return left;
      const now = clockOf(context);
      const times = timesByKey.get(key) ?? [];
      if (times.push(now) > uses) times.shift();
      timesByKey.set(key, times);
      return () => {
        if (times.includes(now)) times.splice(times.lastIndexOf(now), 1);
      };
    },
  };
}

/** What argspan needs of a limiter of rate-limiter-flexible. */
export interface Limiter {
  /** Rejects with `{ msBeforeNext }` when nothing is left, and with an `Error` when the store fails. */
  consume(key: string): PromiseLike<unknown>;
  reward?(key: string): PromiseLike<unknown>;
}

/** The milliseconds until a limiter starts to count anew, if its answer tells. */
function windowLeft(answer: unknown): number | undefined {
  const left = (answer as { msBeforeNext?: unknown } | undefined)?.msBeforeNext;
  return typeof left === 'number' && !(answer instanceof Error) ? left : undefined;
}

/** A limiter counts the calls that it refuses too. With `refunds` those are taken back, or a refund would free nothing. */
export function inLimiter(limiter: Limiter, refunds: boolean): Store {
  async function consume(key: string, { onError }: Context): Promise<(() => Promise<void>) | number> {
    const asked = performance.now();
    const undoing = (answer: unknown) => async () => {
      const left = windowLeft(answer) ?? -1;
      // Once the limiter counts anew, a reward would be one use too many.
      if (left >= 0 && performance.now() - asked >= left) return;
      await within(async () => limiter.reward?.(key), DEFAULT_LIMITS.lookupTimeout).catch(onError ?? console.error);
    };
    try {
      return undoing(await limiter.consume(key));
    } catch (answer) {
      const left = windowLeft(answer);
      if (left === undefined) throw answer;
      if (refunds) await undoing(answer)();
      // A limiter with no duration never counts anew, and tells so with -1.
      return left < 0 ? Number.POSITIVE_INFINITY : Math.max(1, left);
    }
  }

  return {
    wait: () => 0,
    async take(key, context) {
      const taking = consume(key, context);
      try {
        return await within(() => taking, context.limits?.lookupTimeout ?? DEFAULT_LIMITS.lookupTimeout);
      } catch (error) {
        // A client that has lost its store keeps the request, and may still count it when the store is back.
        taking.then((late) => (typeof late === 'function' ? late() : undefined)).catch(() => {});
        throw error;
      }
    },
  };
}

function within<T>(request: () => Promise<T>, milliseconds: number): Promise<T> {
  const late = () => new Error(`The limiter of a cooldown did not answer within ${milliseconds} ms`);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>((_, reject) => {
    if (milliseconds < 2 ** 31) timer = setTimeout(() => reject(late()), milliseconds);
  });
  return Promise.race([request(), timeout]).finally(() => clearTimeout(timer));
}
