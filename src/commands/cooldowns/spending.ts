import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Path } from '../definition.js';
import type { Call } from '../running/call.js';

/** One use of a cooldown, which a call has taken. */
export interface Use {
  /** Whether a handler that throws gets it back. */
  readonly isRefundable: boolean;
  /** It never rejects. */
  giveBack(): Awaitable<void>;
}

/** A cooldown that a call has passed so far, and will use when its handler starts. */
export interface Passed {
  /** The cooldown itself. It is used once, though both a router and a command may have it. */
  readonly by: object;
  /** A use, or the reason why there is none: another call may have taken the last while this one was parsed. */
  spend(): Awaitable<Use | string>;
  /** The reason why `spend` would give no use now, if there is one. A check cannot tell that of a limiter. */
  peek(): Promise<string | undefined>;
}

/** What a cooldown needs of the context that it is called with, however deep inside another check. */
export interface Cooling {
  /** Where to note that it has passed. It is `'unasked'` for help and completion, which a cooldown does not bar. */
  readonly cooldowns: Passed[] | 'unasked';
  readonly call: Call;
  readonly subject: { readonly path: Path };
}

/** Why a cooldown will refuse, if one will. Nobody should answer questions only to hear that they must wait. */
export async function foreseenRefusal(passed: readonly Passed[]): Promise<string | undefined> {
  const reasons = await Promise.all(passed.map(({ peek }) => peek()));
  return reasons.find((reason) => reason !== undefined);
}

/** Takes a use of each cooldown, or of none. */
export async function spendAll(passed: readonly Passed[]): Promise<Use[] | string> {
  const uses: Use[] = [];
  const distinct = passed.filter(({ by }, index) => passed.findIndex((other) => other.by === by) === index);
  try {
    for (const { spend } of distinct) {
      const spending = spend();
      const use = spending instanceof Promise ? await spending : spending;
      if (typeof use === 'string') return use;
      uses.push(use);
    }
    return uses;
  } finally {
    if (uses.length < distinct.length) await Promise.all(uses.map((use) => use.giveBack()));
  }
}
