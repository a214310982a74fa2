import type { Context, MiddlewareFn } from 'grammy';
import type { AnyRouter } from '../../commands/routing/router.js';
import { checkOptions } from '../../diagnostics/errors.js';
import { Dispatcher } from './dispatcher.js';
import type { Telegram } from './platform.js';

/**
 * Runs a router's commands in a grammY bot. `/` is always a prefix. Whatever is not one of its commands or buttons goes
 * on to the next middleware.
 *
 * @example
 * bot.use(middleware(router, { runButton: true }));
 */
export function middleware(
  router: AnyRouter<Telegram>,
  options: {
    /** Puts a button under a report for its correction, or for each choice. Its author has five minutes to press one. */
    runButton?: boolean;
    /** With `false`, editing a rejected message only withdraws it. */
    editToRetry?: boolean;
  } = {},
): MiddlewareFn<Context> {
  checkOptions(options, ['runButton', 'editToRetry'], 'middleware');
  const { runButton = false, editToRetry = true } = options;
  const dispatcher = new Dispatcher(router, { runButton, editToRetry });
  return (ctx, next) => dispatcher.take(ctx, next);
}
