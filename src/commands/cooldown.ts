import { DefinitionError } from '../diagnostics/errors.js';
import { messagesWith } from '../diagnostics/messages.js';
import type { Context } from '../types/contract/context.js';
import { Recent } from '../types/contract/recent.js';
import type { Check, CommandContext } from './context.js';
import { INSIDE } from './definition.js';

const PEOPLE = 25_000;

/** A cooldown that a call has passed, and will use up when its handler starts. Neither part may wait. */
export interface Passed {
  check(): true | string;
  spend(): void;
}

/** What a cooldown needs of the context that it is called with, however deep inside another check. */
export interface Cooling {
  /** Where to note that it has passed. It is `'unasked'` for help and completion, which a cooldown does not bar. */
  readonly cooldowns: Passed[] | 'unasked';
}

export const clockOf = (context: Context): number => context.now?.getTime() ?? Date.now();

/**
 * A check that lets each person run a command once in so many milliseconds. A mistyped call does not count.
 *
 * @example
 * new Command('daily').check(cooldown(60_000));
 */
export function cooldown(milliseconds: number): Check {
  if (!(Number.isFinite(milliseconds) && milliseconds >= 0)) {
    throw new DefinitionError(
      `A cooldown of ${milliseconds} makes no sense. Give milliseconds, as in cooldown(5_000).`,
    );
  }
  const lastRun = new Recent<number>(PEOPLE);
  return (ctx: CommandContext & { [INSIDE]?: Cooling }) => {
    const { author, context } = ctx;
    const cooldowns = ctx[INSIDE]?.cooldowns;
    if (cooldowns === 'unasked') return true;
    const check = () => {
      const left = (lastRun.get(author.id) ?? Number.NEGATIVE_INFINITY) + milliseconds - clockOf(context);
      return left <= 0 || messagesWith(context.messages).coolingDown(Math.ceil(left / 1000));
    };
    const verdict = check();
    if (verdict === true) cooldowns?.push({ check, spend: () => lastRun.set(author.id, clockOf(context)) });
    return verdict;
  };
}
