import type { Message, User } from 'grammy/types';
import type { Named } from '../../types/contract/platform.js';

/** Telegram's user, with the ID as a string and the name put together, as on every platform. */
export type Account = Omit<User, 'id'> & { id: string; displayName: string };

/**
 * Narrows a parser's or a command's values to Telegram's own. Nothing changes at run time.
 *
 * @example
 * new Command<Telegram>('chat').execute((ctx) => ctx.reply(`${ctx.message.chat.id}`));
 */
export interface Telegram {
  message: Message;
  user: Account;
  member: Account;
  role: Named;
  channel: Named;
}
