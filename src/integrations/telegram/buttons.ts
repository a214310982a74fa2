import type { Context } from 'grammy';
import type { Chat, InlineKeyboardMarkup, Message, User } from 'grammy/types';
import type { Rejection } from '../../index.js';
import { type Bridge, type Press, shorten } from '../../platform/index.js';
import { accountOf, authorOf, isAnonymousAdmin } from './directory/account.js';
import { memberOf } from './directory/membership.js';
import { identityOf, incomingOf, type Surroundings } from './incoming.js';
import { holdsKeyOf } from './keys.js';
import type { Telegram } from './platform.js';

const LONGEST_ALERT = 200;
/** A button's data, in at most 64 bytes: whose router it is, whether it is for an `a`dmin or a `u`ser, and its ID. */
const DATA = /^(as[\da-z]{1,4}):([au]):(.+)$/;

/** The presses that some router has answered. */
const taken = new WeakSet<Context>();

/** A press shows who an anonymous admin is, and their message does not. This gives them as that message would. */
async function asAnonymousAdmin(ctx: Context, chat: Chat, { id }: User): Promise<Partial<Press<Telegram>>> {
  const member = await memberOf(ctx, chat, id);
  const isAnonymous = member !== undefined && 'is_anonymous' in member && member.is_anonymous;
  const author = authorOf({ sender_chat: chat });
  return isAnonymous && author ? { author, identity: identityOf(ctx, member.custom_title) } : {};
}

/** The buttons under a report, and their presses. */
export class Buttons {
  constructor(private readonly bridge: Bridge<Telegram>) {}

  /** Each has a row of its own, since a phone cuts a label short. */
  keyboardOf(buttons: NonNullable<Rejection['buttons']>, about: Message): InlineKeyboardMarkup {
    const start = `${this.label}:${isAnonymousAdmin(about) ? 'a' : 'u'}`;
    return { inline_keyboard: buttons.map(({ id, label }) => [{ text: label, callback_data: `${start}:${id}` }]) };
  }

  /** Handles an update if it is a press of one of these buttons, and says whether it was. */
  async take(around: Surroundings): Promise<boolean> {
    const [, label, , id = ''] = DATA.exec(around.ctx.callbackQuery?.data ?? '') ?? [];
    const isOurs = label !== undefined && (this.bridge.offers(id) || label === this.label);
    return isOurs && (await this.press(around));
  }

  /**
   * Answers a press that has passed all of the bot's middleware, if the button was some router's. That router has been
   * replaced, or its commands were reloaded, so it no longer knows the button for its own.
   */
  async takeUnclaimed(around: Surroundings): Promise<void> {
    const { ctx } = around;
    const [, , , id = ''] = DATA.exec(ctx.callbackQuery?.data ?? '') ?? [];
    if (!taken.has(ctx) && holdsKeyOf(id, ctx.me)) await this.press(around);
  }

  private async press(around: Surroundings): Promise<boolean> {
    const { bridge } = this;
    const { ctx } = around;
    const { id: queryId = '', data = '', from, message: report } = ctx.callbackQuery ?? {};
    const [, , kind, id = ''] = DATA.exec(data) ?? [];
    if (!from || !report) return false;
    taken.add(ctx);

    let isAnswered = false;
    /** Stops the button's spinner. Telegram takes only one answer to a press. */
    async function answer(text?: string) {
      if (isAnswered) return;
      isAnswered = true;
      const alert = text ? { text: shorten(text, LONGEST_ALERT), show_alert: true } : {};
      await ctx.api.answerCallbackQuery(queryId, alert).catch(bridge.reportError);
    }
    const press: Press<Telegram> = {
      author: accountOf(from),
      identity: identityOf(ctx),
      locale: from.language_code,
      // The router's `context` may take the language from the sender of the message, so that is the presser here.
      message: { ...report, from },
      reply: (text) => answer(text),
      accept: () => answer(),
      resume: (command) => incomingOf(command.message, command.author, around),
    };
    try {
      const presser = bridge.offers(id) && kind === 'a' ? await asAnonymousAdmin(ctx, report.chat, from) : {};
      await bridge.router.pressed(id, { ...press, ...presser });
    } catch (error) {
      await bridge.reportError(error);
      await answer((await bridge.wordingFor(press)).handlerFailed);
    }
    await answer();
    return true;
  }

  /** Tells the routers of one bot apart, by their first commands, and stays the same after a restart. */
  private get label(): string {
    const [first] = this.bridge.menu();
    const hash = [...(first?.names[0] ?? '')].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 36 ** 4, 0);
    return `as${hash.toString(36)}`;
  }
}
