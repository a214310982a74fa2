import type { Context } from '../../../types/contract/context.js';
import type { GiveBack, Store } from '../store.js';
import { type Count, countAfter, countIn } from './count.js';
import { blockedInMemory, durationCutByBlock, type FullLimiter, punishes, showsAllPoints } from './limiter.js';
import { Patience } from './patience.js';
import { Refunds } from './refunds.js';

/** What became of one `consume`. */
interface Attempt {
  readonly count: Count;
  readonly isRefused: boolean;
}

/**
 * Counts in a limiter that several processes may share. Each call reads the count before it adds to it. So a call that
 * is refused adds nothing, and nor does one that waits in a client's queue while the store is down.
 */
export class LimiterStore implements Store {
  private readonly patience = new Patience();
  private readonly refunds: Refunds;

  constructor(private readonly limiter: FullLimiter) {
    this.refunds = new Refunds(limiter);
  }

  wait(): number {
    return 0;
  }

  async peek(key: string, context: Context): Promise<number> {
    return this.waitAfter(await this.look(key, context), key);
  }

  async take(key: string, context: Context): Promise<GiveBack | number> {
    const before = await this.look(key, context);
    const left = this.waitAfter(before, key);
    if (left > 0 && !punishes(this.limiter)) return left;

    const attempting = this.consume(key, before);
    const attempt = await this.patience.waitFor(attempting, context).catch((error) => {
      // The store went silent just now. It may still count this call when it is back.
      const late = attempting.then(
        (answer) => this.pointOf(answer),
        () => undefined,
      );
      this.refunds.giveBack(key, late).catch(context.onError ?? console.error);
      throw error;
    });
    const giveBack = () => this.giveBack(key, this.pointOf(attempt), context);
    if (!attempt.isRefused) return giveBack;
    // Another call took the last use after we had looked. If this one stayed in the count, a refund would free nothing.
    await giveBack();
    return Math.max(1, attempt.count.left ?? 0);
  }

  /** The count without the points that are on their way back. A key that is blocked in memory costs no request. */
  private async look(key: string, context: Context): Promise<Count | undefined> {
    const { limiter, refunds } = this;
    if (refunds.areOpenFor(key)) {
      // They can only finish once the store answers again.
      await this.read(key, context);
      await this.patience.waitFor(refunds.finish(key), context);
    }
    return blockedInMemory(limiter, key) > 0 ? undefined : await this.read(key, context);
  }

  private waitAfter(count: Count | undefined, key: string): number {
    if (!showsAllPoints(this.limiter)) return 0;
    const { remainingPoints = 1, left = 0 } = count ?? {};
    return Math.max(blockedInMemory(this.limiter, key), remainingPoints > 0 ? 0 : left);
  }

  private async read(key: string, context: Context): Promise<Count | undefined> {
    const { limiter } = this;
    if (!limiter.get) return undefined;
    const reading = countAfter(() => limiter.get?.(key));
    return await this.patience.waitFor(reading, context);
  }

  private async consume(key: string, before: Count | undefined): Promise<Attempt> {
    const askedAt = Date.now();
    try {
      return { count: countIn(await this.limiter.consume(key), askedAt), isRefused: false };
    } catch (answer) {
      const count = countIn(answer, askedAt);
      if (answer instanceof Error || count.left === undefined) throw answer;
      const restored = before && count.consumedPoints ? await this.restoreEnd(key, before) : undefined;
      return { count: restored ?? count, isRefused: true };
    }
  }

  /** A block of a minute must not end a count of a day, or two calls in a row would earn the next daily reward. */
  private async restoreEnd(key: string, before: Count): Promise<Count | undefined> {
    const { limiter } = this;
    const duration = durationCutByBlock(limiter);
    if (duration === undefined) return undefined;
    const now = await countAfter(() => limiter.get?.(key));
    const due = before.askedAt + (before.left ?? duration) - now.answeredAt;
    // A block is given in whole seconds.
    const isCutShort = due - (now.left ?? 0) >= 1000 && Number.isFinite(due);
    return isCutShort ? await countAfter(() => limiter.block?.(key, Math.ceil(due / 1000))) : undefined;
  }

  /** The count to which an attempt added a point that may go back. A limiter that answers from memory shows no points. */
  private pointOf({ count, isRefused }: Attempt): Count | undefined {
    if (!isRefused) return count.consumedPoints === 0 ? undefined : count;
    return count.consumedPoints && !punishes(this.limiter) ? count : undefined;
  }

  private async giveBack(key: string, point: Count | undefined, context: Context): Promise<void> {
    if (!point) return;
    const refund = this.refunds.giveBack(key, Promise.resolve(point));
    await this.patience.waitFor(refund, context).catch(context.onError ?? console.error);
  }
}
