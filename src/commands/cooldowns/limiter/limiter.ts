// What we know of rate-limiter-flexible's limiters, and of the options that change how they count.

/** What argspan needs of a limiter of rate-limiter-flexible. */
export interface Limiter {
  /** Rejects with `{ msBeforeNext }` when nothing is left, and with an `Error` when the store fails. */
  consume(key: string): PromiseLike<unknown>;
  reward?(key: string): PromiseLike<unknown>;
}

/** What we also use, where a limiter has it. */
export interface FullLimiter extends Limiter {
  get?(key: string): PromiseLike<unknown>;
  penalty?(key: string): PromiseLike<unknown>;
  block?(key: string, seconds: number): PromiseLike<unknown>;
  getKey?(key: string): string;
  getInMemoryBlockMsBeforeExpire?(prefixedKey: string): number;
  deleteInMemoryBlockedAll?(): void;
  /** These three are in seconds. */
  readonly duration?: number;
  readonly blockDuration?: number;
  readonly inMemoryBlockDuration?: number;
  /** Of a wrapper: the limiter inside it, and whether that also counts the keys that the wrapper lets through. */
  readonly limiter?: FullLimiter;
  readonly runActionAnyway?: boolean;
}

const layersOf = (limiter: FullLimiter): FullLimiter[] =>
  limiter.limiter ? [limiter, ...layersOf(limiter.limiter)] : [limiter];

/** Whether a call over the limit starts a block. Such a limiter must hear of refused calls, and keep them in its count. */
export const punishes = (limiter: FullLimiter): boolean =>
  layersOf(limiter).some(
    ({ blockDuration = 0, inMemoryBlockDuration = 0 }) => blockDuration + inMemoryBlockDuration > 0,
  );

/** The milliseconds that a count lasts, if a block would end it sooner: a block takes the place of the count's own end. */
export function durationCutByBlock(limiter: FullLimiter): number | undefined {
  const { duration = 0, blockDuration = 0 } = layersOf(limiter).at(-1) as FullLimiter;
  return blockDuration > 0 && blockDuration < duration ? duration * 1000 : undefined;
}

/**
 * Whether `consume` is sure to refuse a key for which `get` shows no points. It is not so for a `BurstyRateLimiter`,
 * which hides its spare points and is the one kind that has `get` but no `reward`.
 */
export const showsAllPoints = (limiter: FullLimiter): boolean =>
  limiter.reward !== undefined && !layersOf(limiter).some(({ runActionAnyway }) => runActionAnyway);

/** With `inMemoryBlockOnConsumed`: the milliseconds for which this process refuses a key without asking the store. */
export const blockedInMemory = (limiter: FullLimiter, key: string): number =>
  Math.max(...layersOf(limiter).map((each) => each.getInMemoryBlockMsBeforeExpire?.(each.getKey?.(key) ?? key) ?? 0));

/** A limiter can only forget all such blocks at once. The other keys are still used up in the store. */
export function unblockInMemory(limiter: FullLimiter, key: string): void {
  if (blockedInMemory(limiter, key) > 0) for (const each of layersOf(limiter)) each.deleteInMemoryBlockedAll?.();
}
