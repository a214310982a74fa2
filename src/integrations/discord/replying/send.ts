import { type Message, PermissionFlagsBits, RESTJSONErrorCodes, SnowflakeUtil } from 'discord.js';
import { codeOf } from '../errors.js';
import type { Post } from './reply.js';

/** Answers a message, as a reply where the bot may make one. */
export async function answer(message: Message, post: Post): Promise<Message> {
  const { channel, guild } = message;
  // Discord blocks an address that sends too many requests that it refuses, so none is made that is sure to fail.
  const rights = guild?.members.me && !channel.isDMBased() ? channel.permissionsFor(guild.members.me) : null;
  const needed = channel.isThread() ? PermissionFlagsBits.SendMessagesInThreads : PermissionFlagsBits.SendMessages;
  if (rights?.has(needed) === false || !channel.isSendable()) {
    throw new Error(`The bot may not send messages in channel ${channel.id}.`);
  }
  // discord.js sends again after a server error. The nonce keeps that from posting twice.
  const once = { ...post, nonce: SnowflakeUtil.generate().toString(), enforceNonce: true };
  if (rights?.has(PermissionFlagsBits.ReadMessageHistory) !== false) {
    try {
      return await message.reply({ ...once, failIfNotExists: false });
    } catch (error) {
      if (codeOf(error) !== RESTJSONErrorCodes.CannotReplyWithoutPermissionToReadMessageHistory) throw error;
    }
  }
  return await channel.send(once);
}
