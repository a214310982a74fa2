import { DefinitionError } from '../diagnostics/errors.js';
import { messagesWith } from '../diagnostics/messages.js';
import type { Context } from '../types/contract/context.js';
import { Recent } from '../types/contract/recent.js';
import type { Check, CommandContext } from './context.js';

const PEOPLE = 25_000;

export const SPEND = Symbol('spend');

/** A check that is used up when the handler starts. It must answer at once, so that two calls cannot both pass it. */
export interface Spendable {
  (ctx: CommandContext): true | string;
  [SPEND](ctx: CommandContext): void;
}

export const isSpendable = (check: Check): check is Spendable => SPEND in check;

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
  const check = ({ author, context }: CommandContext) => {
    const left = (lastRun.get(author.id) ?? Number.NEGATIVE_INFINITY) + milliseconds - clockOf(context);
    return left <= 0 || messagesWith(context.messages).coolingDown(Math.ceil(left / 1000));
  };
  return Object.assign(check, {
    [SPEND]: ({ author, context }: CommandContext) => lastRun.set(author.id, clockOf(context)),
  });
}
