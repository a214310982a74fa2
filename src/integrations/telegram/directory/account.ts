import type { Chat, Message, User } from 'grammy/types';
import type { Account } from '../platform.js';

const fullName = ({ first_name, last_name }: Chat | User) => [first_name, last_name].filter(Boolean).join(' ');

export const titleOf = (chat: Chat): string => chat.title ?? fullName(chat);

export const accountOf = (user: User): Account => ({ ...user, id: String(user.id), displayName: fullName(user) });

/** Who wrote a message. For an anonymous admin, or someone who posts as a channel, `from` is only a stand-in bot. */
export function authorOf({ from, sender_chat: chat }: Pick<Message, 'from' | 'sender_chat'>): Account | undefined {
  if (!chat) return from && accountOf(from);
  const { id, username } = chat;
  return accountOf({ id, is_bot: false, first_name: titleOf(chat), ...(username && { username }) });
}

export const isAnonymousAdmin = ({ chat, sender_chat }: Message): boolean => sender_chat?.id === chat.id;

/** Only a chat has a negative ID. */
export const isChat = ({ id }: Account): boolean => id.startsWith('-');
