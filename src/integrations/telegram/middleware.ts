import type { Context, MiddlewareFn } from 'grammy';
import { type AnyRouter, Bridge, checkOptions } from '../../platform/index.js';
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
    /**
     * Milliseconds after which a slow command goes on by itself, so that a polling bot can serve other chats. The
     * default is 1,000. With `Infinity`, the middleware before this one always waits for it.
     */
    longestHoldUp?: number;
  } = {},
): MiddlewareFn<Context> {
  checkOptions(options, ['runButton', 'editToRetry', 'longestHoldUp'], 'middleware');
  const { runButton = false, editToRetry = true, longestHoldUp = 1000 } = options;
  const dispatcher = new Dispatcher(new Bridge(router), { runButton, editToRetry, longestHoldUp });
  return (ctx, next) => dispatcher.take(ctx, next);
}
