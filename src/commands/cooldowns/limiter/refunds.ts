// A limiter's `reward` takes one off whatever it finds, even off nothing. So a point goes back only to the very count
// that it was added to. In any doubt it stays spent, since a lost use does less harm than one made out of nothing.
import { Recent } from '../../../types/contract/recent.js';
import { type Count, countAfter, isSameCount, mayHaveEnded } from './count.js';
import { type FullLimiter, unblockInMemory } from './limiter.js';

const KEYS = 5_000;

/** Takes points off the counts of one limiter. */
export class Refunds {
  /** By key: settles when the refunds that are on their way are over. */
  private readonly underWay = new Recent<Promise<unknown>>(KEYS);
  /** By key: the points that could not go back, because the store was down. */
  private readonly owed = new Recent<Count[]>(KEYS);

  constructor(private readonly limiter: FullLimiter) {}

  /** Gives back the point that a request added, once it has its answer. It gives nothing if no point was added. */
  giveBack(key: string, adding: Promise<Count | undefined>): Promise<void> {
    const refund = adding.then((added) => added && this.takeOff(key, added));
    const all = Promise.allSettled([this.underWay.get(key), refund]).then(() => {
      if (this.underWay.get(key) === all) this.underWay.delete(key);
    });
    this.underWay.set(key, all);
    return refund;
  }

  /** Whether the store's count of a key may hold points that are not really spent. */
  areOpenFor(key: string): boolean {
    return this.underWay.get(key) !== undefined || this.owed.get(key) !== undefined;
  }

  /** Finishes a key's refunds. Only one call waits for each, so that a request that is lost holds nobody up for good. */
  async finish(key: string): Promise<void> {
    const underWay = this.underWay.get(key);
    this.underWay.delete(key);
    await underWay;
    const owed = this.owed.get(key) ?? [];
    this.owed.delete(key);
    await Promise.all(owed.map((added) => this.giveBack(key, Promise.resolve(added))));
  }

  private async takeOff(key: string, added: Count): Promise<void> {
    const { limiter } = this;
    if (!limiter.reward || mayHaveEnded(added) || !(await this.isStillCounted(key, added))) return;
    // If this request fails, it may have been carried out all the same. So it is never made again.
    const after = await countAfter(() => limiter.reward?.(key));
    // The key may have gone in the moment between the two requests.
    const hasMissed = (after.consumedPoints ?? 0) < 0 || (after.left !== undefined && !isSameCount(added, after));
    if (hasMissed) await limiter.penalty?.(key);
    else unblockInMemory(limiter, key);
  }

  private async isStillCounted(key: string, added: Count): Promise<boolean> {
    const { limiter } = this;
    if (!limiter.get || added.left === undefined) return true;
    try {
      const now = await countAfter(() => limiter.get?.(key));
      return isSameCount(added, now) && (now.consumedPoints ?? 1) > 0;
    } catch (error) {
      this.owed.keep(key, () => []).push(added);
      throw error;
    }
  }
}
