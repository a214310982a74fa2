import {
  type Channel,
  ChannelType,
  type Client,
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildBasedChannel,
  type GuildMember,
  PermissionFlagsBits,
  type ThreadChannel,
} from 'discord.js';
import type { ChannelKind, Entry, Roster } from '../../../types/directory/directory.js';
import { codeOf, unlessUnknown } from '../errors.js';
import { type Caller, hearsOfMembers } from './caller.js';

export const CHANNEL_TYPES = {
  text: [ChannelType.GuildText],
  voice: [ChannelType.GuildVoice],
  announcement: [ChannelType.GuildAnnouncement],
  thread: [ChannelType.AnnouncementThread, ChannelType.PublicThread, ChannelType.PrivateThread],
  stage: [ChannelType.GuildStageVoice],
  forum: [ChannelType.GuildForum],
  media: [ChannelType.GuildMedia],
  category: [ChannelType.GuildCategory],
} as const satisfies Record<ChannelKind, readonly ChannelType[]>;

const KINDS = new Map(
  Object.entries(CHANNEL_TYPES).flatMap(([kind, types]) =>
    types.map((type) => [type as ChannelType, kind as ChannelKind]),
  ),
);
/** Discord sets this on a channel that the bot cannot view, and replaces its name. */
const OBFUSCATED = 1 << 17;

type Visibility = boolean | (() => Promise<boolean>);

const isObfuscated = (channel: GuildBasedChannel) => ((channel.flags?.bitfield ?? 0) & OBFUSCATED) !== 0;

export const settled = async (visible: Visibility) => (typeof visible === 'function' ? await visible() : visible);

async function isIn(thread: ThreadChannel, caller: Caller): Promise<boolean> {
  try {
    const request = thread.members.fetch({ member: caller.id, cache: false, force: true });
    return (await unlessUnknown(request)) !== undefined;
  } catch (error) {
    // The bot is not in the thread itself, so only Discord's list can vouch for the caller.
    if (codeOf(error) === Code.MissingAccess) return caller.picked.includes(thread.id);
    if ((error as { status?: unknown }).status === 404) return false;
    throw error;
  }
}

function visibility(channel: GuildBasedChannel, member: GuildMember, caller: Caller): Visibility {
  const permissions = channel.permissionsFor(member);
  if (!permissions?.has(PermissionFlagsBits.ViewChannel)) return false;
  // A thread's permissions are its parent's, and say nothing of who is in a private one.
  if (channel.type !== ChannelType.PrivateThread || permissions.has(PermissionFlagsBits.ManageThreads)) return true;
  return (hearsOfMembers(channel.client) && channel.members.cache.has(member.id)) || (() => isIn(channel, caller));
}

export function visibleTo(channel: GuildBasedChannel, caller: Caller): Visibility {
  if (channel.id === caller.channelId) return true;
  if (caller.visiting && channel.guild === caller.guild) return caller.picked.includes(channel.id);
  if (isObfuscated(channel)) return false;
  if (caller.member && channel.guildId === caller.guild?.id) return visibility(channel, caller.member, caller);
  return async () => {
    const force = !hearsOfMembers(channel.client);
    const member = await unlessUnknown(channel.guild.members.fetch({ user: caller.id, force }));
    return member !== undefined && (await settled(visibility(channel, member, caller)));
  };
}

function channelEntry(channel: GuildBasedChannel, caller: Caller): Entry<GuildBasedChannel> {
  return {
    id: channel.id,
    value: channel,
    names: isObfuscated(channel) ? [] : [channel.name],
    label: `#${channel.name} (${channel.id})`,
    kind: KINDS.get(channel.type),
    foreign: channel.guildId !== caller.guild?.id,
    get visible() {
      return visibleTo(channel, caller);
    },
  };
}

/** A channel that the bot has no access to is as good as unknown, and must not be told from one. */
export const fetchChannel = ({ channels }: Client, id: string) => unlessUnknown(channels.fetch(id), Code.MissingAccess);

export function channelsOf({ client, channels }: Guild, caller: Caller): Roster<GuildBasedChannel> {
  const entry = (channel?: Channel) => (!channel || channel.isDMBased() ? undefined : channelEntry(channel, caller));
  return {
    known: () => channels.cache.map((channel) => channelEntry(channel, caller)),
    get: (id) => entry(channels.cache.get(id) ?? client.channels.cache.get(id)),
    fetch: async (id) => entry(await fetchChannel(client, id)),
  };
}
