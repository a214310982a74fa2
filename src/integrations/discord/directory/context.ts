import { MessageReferenceType } from 'discord.js';
import type { Context } from '../../../types/contract/context.js';
import type { Attachment, Named, RepliedTo } from '../../../types/contract/platform.js';
import type { Discord } from '../platform.js';
import { authorOf, type Origin, resolvedIn } from './caller.js';
import { directoryOf } from './directory.js';

/** A private chat has no name, and nor has a channel of a server that the bot is not in. */
export function channelOf({ channel, channelId }: Pick<Origin, 'channel' | 'channelId'>): Named {
  return channel && !channel.isDMBased() ? channel : { id: channelId, name: '' };
}

/** Of a server that the bot is not in, only the ID is known. */
export function serverOf({ guild, guildId }: Origin): Named | undefined {
  return guild ?? (guildId === null ? undefined : { id: guildId, name: '' });
}

export function repliedToBy(origin: Origin): RepliedTo | undefined {
  if (!('author' in origin)) return undefined;
  const { reference, mentions, channel } = origin;
  const id = reference?.messageId;
  if (id === undefined || reference?.type === MessageReferenceType.Forward) return undefined;
  const author = mentions.repliedUser ?? channel.messages.cache.get(id)?.author;
  // Discord does not tell who wrote a message that is deleted.
  return author ? { id, author } : { id };
}

export function attachmentsOf(origin: Origin): Attachment[] {
  const files = 'author' in origin ? origin.attachments : resolvedIn(origin)?.attachments;
  return [...(files?.values() ?? [])];
}

/**
 * The context for parsing a message outside a router.
 *
 * @example
 * const result = await parser.parseAsync(text, contextFrom(message));
 */
export function contextFrom(message: Discord['message']): Context {
  // Only the raw event tells a mentioned member from one who has left, and it is over.
  const mentioned = 'author' in message ? [...message.mentions.users.keys()] : [];
  return {
    message,
    author: authorOf(message),
    channel: channelOf(message),
    server: serverOf(message),
    repliedTo: repliedToBy(message),
    attachments: attachmentsOf(message),
    directory: directoryOf(message, mentioned),
  };
}
