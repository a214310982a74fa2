import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';

/** Gives a use back. It never rejects. */
export type GiveBack = () => Awaitable<void>;

/** Where the uses of a cooldown are counted. A wait of zero or less means that a use is left. */
export interface Store {
  /** The milliseconds until a key has a use again, as far as that is known without asking anyone. */
  wait(key: string, context: Context): number;
  /** The same, by asking. It takes nothing. Only a store that `wait` cannot speak for has it. */
  peek?(key: string, context: Context): Promise<number>;
  /** Takes a use and gives the means to return it, or gives the milliseconds to wait. */
  take(key: string, context: Context): Awaitable<GiveBack | number>;
}
