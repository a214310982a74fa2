import {
  type Message,
  MessageFlags,
  PermissionFlagsBits,
  type PermissionsBitField,
  RESTJSONErrorCodes,
  SnowflakeUtil,
  type TextBasedChannel,
} from 'discord.js';
import { codeOf } from '../errors.js';
import type { Post } from './post.js';

/** Discord blocks an address that sends too many requests that it refuses, so we make none that is sure to fail. */
export const botRightsIn = (channel: TextBasedChannel): Readonly<PermissionsBitField> | null =>
  !channel.isDMBased() && channel.guild.members.me ? channel.permissionsFor(channel.guild.members.me) : null;

/** Posts in a channel: as a reply to a message, if one is given and the bot may make one. */
export async function send(channel: TextBasedChannel, post: Post, replyTo?: Message): Promise<Message> {
  const rights = botRightsIn(channel);
  const needed = channel.isThread() ? PermissionFlagsBits.SendMessagesInThreads : PermissionFlagsBits.SendMessages;
  if (rights?.has(needed) === false || !channel.isSendable()) {
    throw new Error(`The bot may not send messages in channel ${channel.id}.`);
  }
  // Only the answer to an interaction can be private.
  const flags = post.flags && post.flags & ~MessageFlags.Ephemeral;
  // discord.js sends again after a server error. The nonce keeps that from posting twice.
  const once = { nonce: SnowflakeUtil.generate().toString(), enforceNonce: true, ...post, flags };
  if (replyTo && rights?.has(PermissionFlagsBits.ReadMessageHistory) !== false) {
    try {
      return await replyTo.reply({ ...once, failIfNotExists: false });
    } catch (error) {
      if (codeOf(error) !== RESTJSONErrorCodes.CannotReplyWithoutPermissionToReadMessageHistory) throw error;
    }
  }
  return await channel.send(once);
}
