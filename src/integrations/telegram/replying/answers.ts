import type { Context } from 'grammy';
import type { InlineKeyboardMarkup, Message, MessageEntity } from 'grammy/types';
import { isBadRequest } from '../errors.js';
import type { ReplyOptions } from '../platform.js';
import type { Patience } from './patience.js';

/** Telegram takes a reply to an ephemeral message for 15 seconds, some of which pass before the bot hears of it. */
const EPHEMERAL_REPLY_TIME = 10_000;
const GONE = /message to (?:edit|delete) not found/i;
const UNCHANGED = /message is not modified/i;

/** An answer of the bot's. A webhook's own response gives no ID. */
export type Sent = Partial<Pick<Message, 'message_id' | 'ephemeral_message_id'>>;

/** Sends, changes and deletes the answers to one message, during one update. */
export class Answers {
  private readonly since = Date.now();

  constructor(
    private readonly ctx: Context,
    private readonly message: Message,
    private readonly patience: Patience,
  ) {}

  /** The topic is named here because an older grammY leaves it out, and a button's update is of another message. */
  send(text: string, options: ReplyOptions): Promise<Sent> {
    const { chat, is_topic_message, message_thread_id, direct_messages_topic: direct } = this.message;
    return this.patience.insist(() =>
      this.ctx.api.sendMessage(chat.id, text, {
        ...(is_topic_message && { message_thread_id }),
        ...(direct && { direct_messages_topic_id: direct.topic_id }),
        ...this.address(),
        ...options,
      }),
    );
  }

  /** Changes an answer, and says whether it was still there. */
  async rewrite(
    { message_id }: Sent,
    text: string,
    options: { entities: MessageEntity[]; reply_markup?: InlineKeyboardMarkup },
  ): Promise<boolean> {
    if (!message_id) return false;
    try {
      await this.patience.insist(() => this.ctx.api.editMessageText(this.message.chat.id, message_id, text, options));
      return true;
    } catch (error) {
      if (!isBadRequest(error)) throw error;
      return isBadRequest(error, UNCHANGED);
    }
  }

  async delete({ message_id }: Sent): Promise<void> {
    if (message_id) await this.tidy(this.ctx.api.deleteMessage(this.message.chat.id, message_id));
  }

  async removeButton({ message_id, ephemeral_message_id }: Sent): Promise<void> {
    const { api } = this.ctx;
    const { chat, from } = this.message;
    if (ephemeral_message_id !== undefined && from) {
      const where = { chat_id: chat.id, receiver_user_id: from.id, ephemeral_message_id };
      await this.tidy(api.raw.editEphemeralMessageReplyMarkup(where));
    } else if (message_id) await this.tidy(api.editMessageReplyMarkup(chat.id, message_id));
  }

  /** What only its author could see is answered so that only they can. */
  private address(): ReplyOptions {
    const { message_id, ephemeral_message_id, from } = this.message;
    if (ephemeral_message_id === undefined || !from) {
      return { reply_parameters: { message_id, allow_sending_without_reply: true } };
    }
    const press = this.ctx.callbackQuery?.id;
    const mayReply = press === undefined && Date.now() - this.since < EPHEMERAL_REPLY_TIME;
    return {
      ephemeral_message_parameters: { receiver_user_id: from.id, ...(press && { callback_query_id: press }) },
      ...(mayReply && { reply_parameters: { ephemeral_message_id } }),
    };
  }

  private async tidy(request: Promise<unknown>): Promise<void> {
    await request.catch((error) => {
      if (!isBadRequest(error, GONE) && !isBadRequest(error, UNCHANGED)) throw error;
    });
  }
}
