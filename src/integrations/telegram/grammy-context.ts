import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import { type CommandContext, DefinitionError } from '../../index.js';
import type { Telegram } from './platform.js';

/** The update during which each message is being read. */
export const updates = new WeakMap<Message, Context>();

/**
 * grammY's `Context` of the update that makes a command run: its message, an edit of it, a press of its button, or the
 * answer to its last question. Name your bot's own context type to reach what plugins add.
 *
 * @example
 * new Command<Telegram>('dice').execute((ctx) => grammyContext(ctx).replyWithDice('🎲'));
 */
export function grammyContext<C extends Context = Context>(ctx: Pick<CommandContext<Telegram>, 'message'>): C {
  const found = updates.get(ctx.message);
  if (found) return found as C;
  throw new DefinitionError(
    'This command needs grammY, but was not called through it. Run the router with middleware() of argspan/telegram.',
  );
}
