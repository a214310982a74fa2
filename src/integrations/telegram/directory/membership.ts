import type { Context } from 'grammy';
import type { Chat, ChatMember } from 'grammy/types';
import { isBadRequest } from '../errors.js';

/** Telegram has no code for an unknown user: it calls the request bad, as it does for much else. */
const UNKNOWN = /(?:user|member) not found|(?:user|participant)_id_invalid|user_not_participant|invalid user_id/i;

export const isAdmin = (member: ChatMember | undefined) =>
  member?.status === 'creator' || member?.status === 'administrator';

export const isGone = (member: ChatMember): boolean =>
  member.status === 'left' || member.status === 'kicked' || (member.status === 'restricted' && !member.is_member);

/** Telegram promises to know the members of a group only for a bot that is an admin there. */
async function mayBeKeptInTheDark({ api, me }: Context, chat: Chat): Promise<boolean> {
  if (chat.type === 'private') return false;
  const self = await api.getChatMember(chat.id, me.id).catch((error) => {
    if (!isBadRequest(error, UNKNOWN)) throw error;
  });
  return self !== undefined && !isAdmin(self);
}

/** Someone's standing in a chat, or nothing if Telegram has none for them. It rejects where that proves nothing. */
export async function memberOf(ctx: Context, chat: Chat, id: number): Promise<ChatMember | undefined> {
  try {
    return await ctx.api.getChatMember(chat.id, id);
  } catch (error) {
    if (!isBadRequest(error, UNKNOWN) || (await mayBeKeptInTheDark(ctx, chat))) throw error;
    return undefined;
  }
}

/** The same for someone who is known to exist, so that a refusal only means that Telegram will not say. */
export function memberIfTold({ api }: Context, chat: Chat, id: number): Promise<ChatMember | undefined> {
  return api.getChatMember(chat.id, id).catch((error) => {
    if (!isBadRequest(error)) throw error;
    return undefined;
  });
}
