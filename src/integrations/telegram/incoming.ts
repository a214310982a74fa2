import type { Context } from 'grammy';
import type { InlineKeyboardMarkup, Message } from 'grammy/types';
import type { Incoming, Rejection } from '../../index.js';
import type { Bridge, Manner, Placing } from '../../platform/index.js';
import { contentOf } from './content.js';
import { isAnonymousAdmin } from './directory/account.js';
import { directoryOf } from './directory/directory.js';
import type { Seen } from './directory/seen.js';
import { updates } from './grammy-context.js';
import type { Keys } from './keys.js';
import { attachmentsOf, channelOf, groupOf, mayReplyToEphemeral, repliedToOf, threadOf, timeOf } from './message.js';
import type { Account, ReplyOptions, Telegram } from './platform.js';
import { Answers } from './replying/answers.js';
import { muted } from './replying/mute.js';
import { LIMIT, partsOf } from './replying/parts.js';
import type { Patience } from './replying/patience.js';

const PHONE_COLUMNS = 40;
/** In a group, a bot in privacy mode hears an answer only if it is a reply. This makes the next message one. */
const FORCE_REPLY = { force_reply: true, selective: true } as const;

/** The update during which a message is read, and what the middleware keeps between updates. */
export interface Surroundings {
  readonly ctx: Context;
  readonly bridge: Bridge<Telegram>;
  readonly patience: Patience;
  readonly keys: Keys;
  readonly seen: Seen;
  readonly buttons:
    | { keyboardOf(buttons: NonNullable<Rejection['buttons']>, about: Message): InlineKeyboardMarkup }
    | undefined;
}

/** Anonymous admins differ only by their titles. The bot's ID is there because one router may serve several bots. */
export const identityOf = ({ me }: Context, title = ''): string => `${me.id} ${title}`;

/** The message as the router takes it. */
export function incomingOf(message: Message, author: Account, around: Surroundings): Incoming<Telegram> {
  const { ctx, bridge, patience, keys, seen, buttons } = around;
  const content = contentOf(message, ctx.me.username);
  const answers = new Answers(ctx, message, patience);
  const botName = `@${ctx.me.username}`;
  const channel = channelOf(message);
  const identity = identityOf(ctx, message.author_signature);
  const person = `${channel.id} ${author.id} ${identity}`;
  updates.set(message, ctx);

  const keyboardOf = (offered: Rejection['buttons']) => offered && buttons?.keyboardOf(offered, message);

  async function reply(text: string | object, manner: Manner & ReplyOptions) {
    const { ping, notice, asks, replacing, buttons: offered, ...own } = manner;
    if (typeof text !== 'string') {
      throw new TypeError("On Telegram, ctx.reply takes text and then options, as in ctx.reply('Hi', { parse_mode }).");
    }
    const sent = [];
    const markup = keyboardOf(offered) ?? (asks ? FORCE_REPLY : undefined);
    for (const part of partsOf(text, markup ? { reply_markup: markup, ...own } : own)) {
      const [safe, options] = ping ? part : muted(...part);
      sent.push(await answers.send(safe, options, asks ? person : undefined));
    }
    return sent;
  }

  async function reject(rejection: Rejection, { asks, replacing }: Placing = {}) {
    const report = rejection.render({ width: PHONE_COLUMNS, maxLength: LIMIT });
    const entities = [{ type: 'pre' as const, offset: 0, length: report.length }];
    if (asks) return await answers.send(report, { entities, reply_markup: FORCE_REPLY });
    const keyboard = keyboardOf(rejection.buttons);
    const options = { entities, ...(keyboard && { reply_markup: keyboard }) };
    const isRewritten = replacing && (await answers.rewrite(replacing, report, options));
    return isRewritten ? replacing : await answers.send(report, options);
  }

  return {
    ...content,
    message,
    author,
    identity,
    channel,
    botName,
    fromBot: author.is_bot,
    prefixes: ['/'],
    botMentions: content.quoted ? [] : [`${botName} `],
    maxLength: LIMIT,
    messageId: keys.of(message, ctx.me),
    server: groupOf(message),
    thread: threadOf(message),
    locale: message.from?.language_code,
    audience: message.ephemeral_message_id === undefined ? undefined : author.id,
    album: message.media_group_id,
    // A press never comes from a channel, so someone who posts as one could not prove to be the author.
    buttons: buttons !== undefined && (!message.sender_chat || isAnonymousAdmin(message)),
    // With a time, the router would wait for the question's. This message is older than one that is still held back.
    sentAt: patience.holdsQuestionTo(person) ? undefined : timeOf(message),
    get directory() {
      return directoryOf(ctx, message, content.text, seen);
    },
    get repliedTo() {
      // A command must not guess at what it replies to, but an answer can only be meant for its question.
      const isPrivateAnswer = mayReplyToEphemeral(message) && !content.text.startsWith('/') && bridge.awaits(this);
      return isPrivateAnswer ? undefined : repliedToOf(message);
    },
    get attachments() {
      return attachmentsOf(message);
    },
    reply,
    replyRich: reply,
    reject,
    react: (emoji) => answers.react(emoji),
    // The command's own update is over, and grammY would not save a change to its session.
    resume: (command) => incomingOf(command.message, command.author, around),
  };
}
