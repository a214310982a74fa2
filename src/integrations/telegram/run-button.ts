import type { Context } from 'grammy';
import type { CallbackQuery, InlineKeyboardMarkup, Message, User } from 'grammy/types';
import { reportError, type Settings } from '../../commands/routing/settings.js';
import { shorten } from '../../diagnostics/excerpt.js';
import { messagesWith, type Wording } from '../../diagnostics/messages.js';
import type { Content } from './content.js';
import { accountOf, isAnonymousAdmin } from './directory/account.js';
import { memberOf } from './directory/membership.js';
import type { Account } from './platform.js';
import type { Attempt } from './reading.js';

const LONGEST_ALERT = 200;

/** A correction, and the token by which its button is told from those of earlier reports. */
export interface Offer {
  token: string;
  correction: Content;
}

/** A press of one of this router's buttons. */
export interface Press {
  query: CallbackQuery;
  /** Of the message that the report was about. */
  key: string;
  token: string;
}

export const newToken = (): string => crypto.randomUUID().slice(0, 8);

/** The button under a report. Its data holds only where to find the correction on our side, in at most 64 bytes. */
export class RunButton {
  constructor(private readonly settings: Settings) {}

  /** The keyboard for a report, unless nobody could prove to be the author: a press never comes from a channel. */
  async offer(attempt: Attempt, correction: Content): Promise<InlineKeyboardMarkup | undefined> {
    const { message, author, key } = attempt;
    if (message.sender_chat && !isAnonymousAdmin(message)) return undefined;
    const token = newToken();
    attempt.offer = { token, correction };
    const { runButton: text } = await this.wording(message, author);
    return { inline_keyboard: [[{ text, callback_data: `${this.label}:${token}:${key}` }]] };
  }

  pressIn({ callbackQuery: query }: Context): Press | undefined {
    const [label, token, key] = query?.data?.split(':') ?? [];
    return query && token && key && label === this.label ? { query, token, key } : undefined;
  }

  /** Telegram hides who an anonymous admin is. One with the same title could have sent the very same message. */
  async isAuthor(ctx: Context, presser: User, message: Message): Promise<boolean> {
    if (!isAnonymousAdmin(message)) return presser.id === message.from?.id;
    const member = await memberOf(ctx, message.chat, presser.id);
    const isAnonymous = member !== undefined && 'is_anonymous' in member && member.is_anonymous;
    return isAnonymous && (member.custom_title || undefined) === message.author_signature;
  }

  /** Stops the button's spinner, and tells the person who pressed it why nothing runs, if so. It never rejects. */
  async answer(
    ctx: Context,
    { query: { id, from, message } }: Press,
    why?: 'buttonExpired' | 'buttonNotYours' | 'handlerFailed',
  ): Promise<void> {
    try {
      // The router's `context` may take the language from the sender of the message, so that is the presser here.
      const text = why && (await this.wording(message && { ...message, from }, accountOf(from)))[why];
      await ctx.api.answerCallbackQuery(id, text ? { text: shorten(text, LONGEST_ALERT), show_alert: true } : {});
    } catch (error) {
      await reportError(this.settings, error);
    }
  }

  /** Tells the routers of one bot apart, by their first commands, and stays the same after a restart. */
  private get label(): string {
    const [first] = this.settings.table.commands;
    const hash = [...(first?.name ?? '')].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 36 ** 4, 0);
    return `as${hash.toString(36)}`;
  }

  private async wording(message: Message | undefined, author: Account): Promise<Wording> {
    const { context } = this.settings.options;
    if (typeof context !== 'function') return messagesWith(context?.messages);
    try {
      return messagesWith(message && (await context(message, author))?.messages);
    } catch (error) {
      await reportError(this.settings, error);
      return messagesWith(undefined);
    }
  }
}
