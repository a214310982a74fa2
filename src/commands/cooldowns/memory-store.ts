import { type Context, clockOf } from '../../types/contract/context.js';
import { Recent } from '../../types/contract/recent.js';
import type { GiveBack, Store } from './store.js';

const KEYS = 25_000;

/** Allows so many `uses` in any stretch of `per` milliseconds. */
export class MemoryStore implements Store {
  private timesByKey: Recent<number[]> | undefined = undefined;

  constructor(
    private readonly per: number,
    private readonly uses: number,
  ) {}

  /** Goes on with the count of another store, unless this one has begun its own. */
  continueFrom(earlier: MemoryStore): void {
    this.timesByKey ??= earlier.counted();
  }

  wait(key: string, context: Context): number {
    const oldest = this.timesByKey?.get(key)?.at(-this.uses) ?? Number.NEGATIVE_INFINITY;
    return oldest + this.per - clockOf(context);
  }

  take(key: string, context: Context): GiveBack | number {
    const left = this.wait(key, context);
    if (left > 0) return left;
    const now = clockOf(context);
    const times = this.counted().keep(key, () => []);
    if (times.push(now) > this.uses) times.shift();
    return () => {
      if (times.includes(now)) times.splice(times.lastIndexOf(now), 1);
    };
  }

  private counted(): Recent<number[]> {
    this.timesByKey ??= new Recent(KEYS);
    return this.timesByKey;
  }
}
