import {
  type AutocompleteInteraction,
  type Client,
  type CommandInteractionOption,
  GatewayIntentBits,
  type Guild,
  GuildMember,
  type Snowflake,
  ApplicationCommandOptionType as Type,
} from 'discord.js';
import { addChannel, addMember, addRole, unavailableGuild } from '../internals.js';
import type { Discord } from '../platform.js';

/** What a command arrives as. */
export type Origin = Discord['message'] | AutocompleteInteraction;

/** Who is asking, and where. */
export interface Caller {
  id: Snowflake;
  channelId: Snowflake;
  guild: Guild | undefined;
  member: GuildMember | undefined;
  /** The app is installed for the caller, and the bot is not in their server. It can request nothing there. */
  visiting: boolean;
  /** The channels that they chose from Discord's own list, which shows only what they can see. */
  picked: readonly unknown[];
}

export const authorOf = (origin: Origin) => ('author' in origin ? origin.author : origin.user);

/** What Discord sent along about the people, roles, channels and files in a slash command's options. */
export const resolvedIn = (origin: Origin) =>
  'author' in origin || origin.isAutocomplete() ? null : origin.options.resolved;

/** Without this intent, the cache never learns that a member has left or changed. */
export const hearsOfMembers = (client: Client): boolean => client.options.intents.has(GatewayIntentBits.GuildMembers);

const channelsIn = (options: readonly CommandInteractionOption[] = []): unknown[] =>
  options.flatMap((option) => (option.type === Type.Channel ? [option.value] : channelsIn(option.options)));

/** A server that the bot is not in, with just what the interaction tells of it. */
function visitedGuild(origin: Origin, id: Snowflake): Guild {
  const guild = unavailableGuild(origin.client, id);
  const resolved = resolvedIn(origin);
  if (origin.member) addMember(guild, origin.member);
  for (const [user, member] of resolved?.members ?? []) addMember(guild, { ...member, user: { id: user } });
  for (const role of resolved?.roles?.values() ?? []) if (role) addRole(guild, role);
  for (const channel of resolved?.channels?.values() ?? []) if (channel) addChannel(guild, channel);
  return guild;
}

export function callerOf(origin: Origin): Caller {
  const { id } = authorOf(origin);
  const { guildId, channelId, member } = origin;
  const visited = guildId !== null && !origin.guild ? visitedGuild(origin, guildId) : undefined;
  const guild = origin.guild ?? visited;
  return {
    id,
    channelId,
    guild,
    member: member instanceof GuildMember ? member : guild?.members.cache.get(id),
    visiting: visited !== undefined,
    picked: 'author' in origin ? [] : channelsIn(origin.options.data),
  };
}
