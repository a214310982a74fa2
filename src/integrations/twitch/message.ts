import type { ChatMessage } from '@twurple/chat';
import type { Named } from '../../index.js';
import type { Chatter } from './platform.js';
import { unmuted } from './text.js';

export const authorOf = ({ userInfo: { userId, userName, displayName } }: ChatMessage): Chatter => ({
  id: userId,
  displayName: displayName.trim() || userName,
  login: userName,
});

/** Its name is the streamer's login, and its ID the streamer's. */
export function channelOf({ channelId, target }: ChatMessage): Named {
  const name = target.replace(/^#/, '');
  return { id: channelId ?? name, name };
}

/** Streamers who share a chat each get a copy of every message. A bot in both channels would run it twice. */
export function isSharedCopy({ tags, channelId }: ChatMessage): boolean {
  const source = tags.get('source-room-id');
  return Boolean(source) && source !== channelId;
}

/** The author of the message that this one replies to. */
export function repliedAuthorOf(message: ChatMessage): Chatter | undefined {
  const { parentMessageUserId: id, parentMessageUserName: login, parentMessageUserDisplayName } = message;
  return id && login ? { id, displayName: parentMessageUserDisplayName?.trim() || login, login } : undefined;
}

/** What the person typed. Twitch itself puts `@name ` before the text of a reply. */
export function typedIn(message: ChatMessage): string {
  const { login, displayName } = repliedAuthorOf(message) ?? {};
  const [opening = '', name] = /^@(\S+)\s*/.exec(message.text) ?? [];
  const isAdded = name !== undefined && (name.toLowerCase() === login || name === displayName);
  return unmuted(isAdded ? message.text.slice(opening.length) : message.text);
}
