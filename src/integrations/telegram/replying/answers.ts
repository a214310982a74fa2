import type { Context } from 'grammy';
import type { InlineKeyboardMarkup, Message, MessageEntity, ReactionTypeEmoji } from 'grammy/types';
import type { Sent } from '../../../index.js';
import { isBadRequest } from '../errors.js';
import { idOf, timeOf } from '../message.js';
import type { ReplyOptions } from '../platform.js';
import type { Patience } from './patience.js';

/** Telegram takes a reply to an ephemeral message for 15 seconds, some of which pass before the bot hears of it. */
const EPHEMERAL_REPLY_TIME = 10_000;
const GONE = /message (?:to (?:edit|delete) )?not found/i;
const UNCHANGED = /message is not modified/i;

async function tidy(request: Promise<unknown>): Promise<void> {
  await request.catch((error) => {
    if (!isBadRequest(error, GONE) && !isBadRequest(error, UNCHANGED)) throw error;
  });
}

/** Sends, changes and deletes the answers to one message, during one update. */
export class Answers {
  private readonly since = Date.now();

  constructor(
    private readonly ctx: Context,
    private readonly message: Message,
    private readonly patience: Patience,
  ) {}

  /** The topic is named here because an older grammY leaves it out, and a button's update is of another message. */
  async send(text: string, options: ReplyOptions, asked?: string): Promise<Sent | undefined> {
    const { chat, is_topic_message, message_thread_id, direct_messages_topic: direct } = this.message;
    const request = () =>
      this.ctx.api.sendMessage(chat.id, text, {
        ...(is_topic_message && { message_thread_id }),
        ...(direct && { direct_messages_topic_id: direct.topic_id }),
        ...this.address(),
        ...options,
      });
    const answer = await this.patience.insist(request, asked);
    // What goes out as a webhook's own response gives no message back.
    return answer.message_id === undefined ? undefined : this.sentOf(answer);
  }

  /** Changes an answer, and says whether it could. Telegram does not promise to show the edit of an ephemeral one. */
  async rewrite(
    { id }: Sent,
    text: string,
    options: { entities: MessageEntity[]; reply_markup?: InlineKeyboardMarkup },
  ): Promise<boolean> {
    const messageId = Number(id);
    if (!messageId) return false;
    try {
      await this.patience.insist(() => this.ctx.api.editMessageText(this.message.chat.id, messageId, text, options));
      return true;
    } catch (error) {
      if (!isBadRequest(error)) throw error;
      return isBadRequest(error, UNCHANGED);
    }
  }

  /** Telegram refuses an emoji that is not on its list of reactions. An ephemeral message can have none. */
  async react(typed: string): Promise<void> {
    const { chat, message_id, ephemeral_message_id } = this.message;
    if (ephemeral_message_id !== undefined) return;
    // That list has `❤` and `✍` without the selector that keyboards add.
    const emoji = typed.replaceAll('\ufe0f', '') as ReactionTypeEmoji['emoji'];
    await this.patience.insist(() => this.ctx.api.setMessageReaction(chat.id, message_id, [{ type: 'emoji', emoji }]));
  }

  private sentOf(answer: Message): Sent {
    const { api } = this.ctx;
    const { chat, from } = this.message;
    const { message_id, ephemeral_message_id } = answer;
    const ephemeral = from &&
      ephemeral_message_id !== undefined && { chat_id: chat.id, receiver_user_id: from.id, ephemeral_message_id };
    return {
      id: idOf(answer),
      sentAt: timeOf(answer),
      message: answer,
      delete: () =>
        tidy(ephemeral ? api.raw.deleteEphemeralMessage(ephemeral) : api.deleteMessage(chat.id, message_id)),
      removeButtons: () =>
        tidy(
          ephemeral
            ? api.raw.editEphemeralMessageReplyMarkup(ephemeral)
            : api.editMessageReplyMarkup(chat.id, message_id),
        ),
    };
  }

  /** What only its author could see is answered so that only they can. */
  private address(): ReplyOptions {
    const { ctx, message } = this;
    const { message_id, ephemeral_message_id, from } = message;
    if (ephemeral_message_id === undefined || !from) {
      return { reply_parameters: { message_id, allow_sending_without_reply: true } };
    }
    const press = ctx.callbackQuery?.id;
    const mayReply = ctx.message === message && Date.now() - this.since < EPHEMERAL_REPLY_TIME;
    return {
      ephemeral_message_parameters: { receiver_user_id: from.id, ...(press && { callback_query_id: press }) },
      ...(mayReply && { reply_parameters: { ephemeral_message_id } }),
    };
  }
}
