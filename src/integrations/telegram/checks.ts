import type { Context } from 'grammy';
import type { ChatMember } from 'grammy/types';
import type { Check } from '../../index.js';
import { wordingOf } from '../../platform/index.js';
import { isAnonymousAdmin } from './directory/account.js';
import { isAdmin, memberOf } from './directory/membership.js';
import { grammyContext } from './grammy-context.js';
import { groupOf } from './message.js';
import type { Telegram } from './platform.js';

/** Help checks every command at once. They share one request, and a later check makes a new one. */
const asking = new WeakMap<Context, Promise<ChatMember | undefined>>();

/**
 * A check that refuses a call outside a group.
 *
 * @example
 * new Command('rank').check(groupOnly);
 */
export const groupOnly: Check<Telegram> = ({ message, context }) =>
  groupOf(message) !== undefined || wordingOf(context).groupOnly;

/**
 * A check that the caller is the group's owner or one of its admins, anonymous or not. It asks Telegram each time.
 *
 * @example
 * new Command('ban').check(adminOnly);
 */
export const adminOnly: Check<Telegram> = async (ctx) => {
  const { message, author } = ctx;
  const messages = wordingOf(ctx.context);
  if (!groupOf(message)) return messages.groupOnly;
  // Any member may post as a channel of their own.
  if (message.sender_chat) return isAnonymousAdmin(message) || messages.adminOnly;

  const update = grammyContext(ctx);
  const member =
    asking.get(update) ?? memberOf(update, message.chat, Number(author.id)).finally(() => asking.delete(update));
  asking.set(update, member);
  return isAdmin(await member) || messages.adminOnly;
};
