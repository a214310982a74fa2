import { ChannelType, type GuildBasedChannel, type GuildMember, PermissionFlagsBits, type Snowflake } from 'discord.js';
import type { ChannelKind, Entry } from '../../../types/directory/directory.js';
import { unlessUnknown } from '../errors.js';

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

/** Who is asking, and where. */
export interface Caller {
  id: Snowflake;
  guildId: Snowflake | null;
  channelId: Snowflake | null;
  member: GuildMember | undefined;
}

function visibility(channel: GuildBasedChannel, member: GuildMember): boolean | (() => Promise<boolean>) {
  const permissions = channel.permissionsFor(member);
  if (!permissions?.has(PermissionFlagsBits.ViewChannel)) return false;
  // A thread's permissions are its parent's, and say nothing of who is in a private one.
  if (channel.type !== ChannelType.PrivateThread || permissions.has(PermissionFlagsBits.ManageThreads)) return true;
  if (channel.members.cache.has(member.id)) return true;
  return async () =>
    (await unlessUnknown(channel.members.fetch({ member: member.id, cache: false }), 404)) !== undefined;
}

function visibleTo(channel: GuildBasedChannel, caller: Caller): Entry<unknown>['visible'] {
  if (channel.id === caller.channelId) return true;
  if ((channel.flags?.bitfield ?? 0) & OBFUSCATED) return false;
  if (caller.member && channel.guildId === caller.guildId) return visibility(channel, caller.member);
  return async () => {
    const member = await unlessUnknown(channel.guild.members.fetch(caller.id));
    const visible = member !== undefined && visibility(channel, member);
    return typeof visible === 'function' ? await visible() : visible;
  };
}

export function channelEntry(channel: GuildBasedChannel, caller: Caller): Entry<GuildBasedChannel> {
  const kind = KINDS.get(channel.type);
  return {
    id: channel.id,
    value: channel,
    names: (channel.flags?.bitfield ?? 0) & OBFUSCATED ? [] : [channel.name],
    label: `#${channel.name} (${channel.id})`,
    kind,
    foreign: channel.guildId !== caller.guildId,
    get visible() {
      return visibleTo(channel, caller);
    },
  };
}
