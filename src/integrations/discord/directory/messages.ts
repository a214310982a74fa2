import { type Channel, type Client, type Message, MessageFlags, PermissionFlagsBits } from 'discord.js';
import type { Roster } from '../../../types/directory/directory.js';
import { fitsId } from '../../../types/directory/reference.js';
import { unlessUnknown } from '../errors.js';
import type { Caller } from './caller.js';
import { fetchChannel, settled, visibleTo } from './channels.js';

const LINK =
  /^<?https?:\/\/(?:(?:www|ptb|canary)\.)?discord(?:app)?\.com\/channels\/(\d{17,20}|@me)\/(\d{17,20})\/(\d{17,20})\/?>?$/i;
/** Copying an ID with Shift held puts the channel's before it. */
const ID = /^(?:\d{17,20}-)?\d{17,20}$/;

async function mayRead(channel: Channel, caller: Caller): Promise<boolean> {
  if (channel.isDMBased()) return channel.id === caller.channelId;
  if (!caller.member || channel.guildId !== caller.guild?.id) return false;
  const { ReadMessageHistory, Connect } = PermissionFlagsBits;
  const needed = channel.isVoiceBased() ? ReadMessageHistory | Connect : ReadMessageHistory;
  return channel.permissionsFor(caller.member)?.has(needed) === true && (await settled(visibleTo(channel, caller)));
}

/** The messages that the caller may read. An ID is `server-channel-message`, and its first parts default to here. */
export function messagesFor(client: Client, caller: Caller): Roster<Message> {
  const here = caller.guild?.id ?? '@me';
  return {
    known: () => [],
    idPattern: ID,
    linkedId: (link) => LINK.exec(link)?.slice(1).join('-'),
    async fetch(id) {
      const [messageId = '', channelId = caller.channelId, guildId = here] = id.split('-').reverse();
      if (guildId !== here || !fitsId(channelId) || !fitsId(messageId)) return undefined;
      const channel = await fetchChannel(client, channelId);
      if (!channel?.isTextBased() || !(await mayRead(channel, caller))) return undefined;
      const message = await unlessUnknown<Message>(channel.messages.fetch(messageId));
      // The cache may hold what only one person was shown.
      if (!message || message.flags.has(MessageFlags.Ephemeral)) return undefined;
      return { id: message.id, value: message, names: [] };
    },
  };
}
