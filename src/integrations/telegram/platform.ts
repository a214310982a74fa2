import type { Context } from 'grammy';
import type { Message, User } from 'grammy/types';
import type { Named } from '../../index.js';
import type { Attachment } from '../../platform/index.js';

/**
 * Telegram's user, with the ID as a string and the name put together, as on every platform.
 * Someone who posts as a group or a channel has that chat's ID and title.
 */
export type Account = Omit<User, 'id'> & { id: string; displayName: string };

/** A file of a message. Its `id` is the `file_id` that the Bot API takes, and its `size` is 0 if Telegram tells none. */
export interface AttachedFile extends Attachment {
  kind: 'animation' | 'audio' | 'document' | 'photo' | 'sticker' | 'video' | 'video_note' | 'voice';
}

/** What grammY's `ctx.reply` takes after the text. */
export type ReplyOptions = NonNullable<Parameters<Context['reply']>[1]>;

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
  attachment: AttachedFile;
  posted: Message & { id: string };
  sent: Message;
  replyOptions: ReplyOptions;
}
