import type { Context } from 'grammy';
import type { Chat, InlineKeyboardMarkup, Message, User } from 'grammy/types';
import { INSIDE } from '../../commands/definition.js';
import type { Press, Rejection } from '../../commands/incoming.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { reportError } from '../../commands/routing/settings.js';
import { shorten } from '../../diagnostics/excerpt.js';
import { accountOf, authorOf, isAnonymousAdmin } from './directory/account.js';
import { memberOf } from './directory/membership.js';
import { identityOf, incomingOf, type Surroundings } from './incoming.js';
import type { Telegram } from './platform.js';

const LONGEST_ALERT = 200;
/** A button's data, in at most 64 bytes: whose router it is, whether it is for an `a`dmin or a `u`ser, and its ID. */
const DATA = /^(as\w+):(\w+):(.+)$/;

/** A press shows who an anonymous admin is, and their message does not. This gives them as that message would. */
async function asAnonymousAdmin(ctx: Context, chat: Chat, { id }: User): Promise<Partial<Press<Telegram>>> {
  const member = await memberOf(ctx, chat, id);
  const isAnonymous = member !== undefined && 'is_anonymous' in member && member.is_anonymous;
  const author = authorOf({ sender_chat: chat });
  return isAnonymous && author ? { author, identity: identityOf(ctx, member.custom_title) } : {};
}

/** The buttons under a report, and their presses. */
export class Buttons {
  constructor(private readonly router: AnyRouter<Telegram>) {}

  /** Each has a row of its own, since a phone cuts a label short. */
  keyboardOf({ buttons }: Rejection, about: Message): InlineKeyboardMarkup | undefined {
    const start = `${this.label}:${isAnonymousAdmin(about) ? 'a' : 'u'}`;
    const rows = buttons?.map(({ id, label }) => [{ text: label, callback_data: `${start}:${id}` }]);
    return rows && { inline_keyboard: rows };
  }

  /** Handles an update if it is a press of one of these buttons, and says whether it was. */
  async take(around: Surroundings): Promise<boolean> {
    const { ctx } = around;
    const settings = this.router[INSIDE];
    const { id: queryId = '', data = '', from, message: report } = ctx.callbackQuery ?? {};
    const [, label, kind, id = ''] = DATA.exec(data) ?? [];
    const isOffered = settings.events.offers(id);
    if (!from || !report || !(isOffered || label === this.label)) return false;

    let isAnswered = false;
    /** Stops the button's spinner. Telegram takes only one answer to a press. */
    async function answer(text?: string) {
      if (isAnswered) return;
      isAnswered = true;
      const alert = text ? { text: shorten(text, LONGEST_ALERT), show_alert: true } : {};
      await ctx.api.answerCallbackQuery(queryId, alert).catch((error) => reportError(settings, error));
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
      const presser = isOffered && kind === 'a' ? await asAnonymousAdmin(ctx, report.chat, from) : {};
      await this.router.pressed(id, { ...press, ...presser });
    } catch (error) {
      await reportError(settings, error);
      await settings.events.presses.tell(press, 'handlerFailed');
    }
    await answer();
    return true;
  }

  /** Tells the routers of one bot apart, by their first commands, and stays the same after a restart. */
  private get label(): string {
    const [first] = this.router[INSIDE].table.commands;
    const hash = [...(first?.name ?? '')].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 36 ** 4, 0);
    return `as${hash.toString(36)}`;
  }
}
