import type { Context, MiddlewareFn } from 'grammy';
import type { Message, MessageEntity, User } from 'grammy/types';
import type { Incoming } from '../../commands/incoming.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { accountOf, directoryOf, mentionsIn } from './directory.js';
import type { Telegram } from './platform.js';

const LIMIT = 4096;
const PHONE_COLUMNS = 40;
const MOST_ENTITIES = 100;
const ADDRESSED = /^(\/[^\s@]+)@(\w+)/;

/** Telegram has no switch for pings, but it finds no mention inside code. */
function muted(text: string): MessageEntity[] {
  const names = [...text.matchAll(/(?<!\w)@\w+/g)];
  if (names.length > MOST_ENTITIES) return [{ type: 'pre', offset: 0, length: text.length }];
  return names.map(({ index, 0: name }) => ({ type: 'code', offset: index, length: name.length }));
}

/** `text` is the message's own, less `cut` characters after the command's name. */
function incomingOf(ctx: Context, message: Message, from: User, text: string, cut: number): Incoming<Telegram> {
  const send = (answer: string, entities: MessageEntity[]) =>
    ctx.reply(answer, {
      ...(entities.length > 0 && { entities }),
      reply_parameters: { message_id: message.message_id, allow_sending_without_reply: true },
    });
  return {
    text,
    message,
    author: accountOf(from),
    fromBot: from.is_bot,
    prefixes: ['/'],
    botMentions: [`@${ctx.me.username} `],
    botName: `@${ctx.me.username}`,
    maxLength: LIMIT,
    mentions: mentionsIn(message).map(({ offset, length, user }) => ({
      span: { start: offset - cut, end: offset + length - cut },
      id: String(user.id),
    })),
    get directory() {
      return directoryOf(ctx, message);
    },
    reply: (answer, { ping }) => send(answer, ping ? [] : muted(answer)),
    reject(rejection) {
      const report = rejection.render({ width: PHONE_COLUMNS, maxLength: LIMIT });
      return send(report, [{ type: 'pre', offset: 0, length: report.length }]);
    },
  };
}

/**
 * Runs a router's commands in a grammY bot. `/` is always a prefix. Whatever is not one of its commands goes on to
 * the next middleware.
 *
 * @example
 * bot.use(middleware(router));
 */
export function middleware(router: AnyRouter<Telegram>): MiddlewareFn<Context> {
  return async (ctx, next) => {
    const { message } = ctx;
    const typed = message?.text ?? message?.caption;
    if (!message?.from || typed === undefined) return await next();
    const [, command, bot] = ADDRESSED.exec(typed) ?? [];
    if (bot !== undefined && bot.toLowerCase() !== ctx.me.username.toLowerCase()) return await next();
    const text = command === undefined ? typed : typed.replace(ADDRESSED, () => command);
    const outcome = await router.handle(incomingOf(ctx, message, message.from, text, typed.length - text.length));
    if (outcome === 'ignored') await next();
  };
}
