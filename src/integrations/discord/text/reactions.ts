import type { Message } from 'discord.js';
import { unlessUnknown } from '../errors.js';
import { botRightsIn } from '../replying/send.js';

/** Puts an emoji on a message, unless that is deleted by now. */
export async function react(message: Message, emoji: string): Promise<void> {
  if (botRightsIn(message.channel)?.has(['AddReactions', 'ReadMessageHistory']) === false) {
    throw new Error(`The bot may not add reactions in channel ${message.channelId}.`);
  }
  await unlessUnknown(message.react(emoji));
}
