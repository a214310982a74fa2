// All that we use of discord.js beyond its declared types. It has no public way to make its objects from raw data.
import {
  type ChatInputCommandInteraction,
  type Client,
  Guild,
  type GuildBasedChannel,
  type GuildMember,
  InteractionResponse,
  type Message,
  type Role,
  type TextBasedChannel,
} from 'discord.js';

interface Manager<T> {
  _add(data: object, ...more: unknown[]): T;
}

const adding = <T>(manager: object) => manager as Manager<T>;

/** Caches a member, or brings the cached one up to date. */
export const addMember = (guild: Guild, data: object) => adding<GuildMember>(guild.members)._add(data);

export const addRole = (guild: Guild, data: object) => adding<Role>(guild.roles)._add(data);

/** A channel that only its server knows of: the client's cache does not get it. */
export const addChannel = (guild: Guild, data: object) =>
  adding<GuildBasedChannel | null>(guild.client.channels)._add(data, guild, { cache: false });

/** A server of which nothing is known but its ID. The client's cache does not get it. */
export function unavailableGuild(client: Client, id: string): Guild {
  const guild: Guild = Reflect.construct(Guild, [client, { id, unavailable: true }]);
  // discord.js takes it for granted that every member has this role.
  addRole(guild, { id, name: '@everyone', position: 0, permissions: '0' });
  return guild;
}

/** A message as an event tells of it. The cache is left for discord.js to update, so other listeners see the old one too. */
export const copyOfMessage = (channel: TextBasedChannel, data: object) =>
  adding<Message>(channel.messages)._add(data, false);

export const responseTo = (interaction: ChatInputCommandInteraction): InteractionResponse =>
  Reflect.construct(InteractionResponse, [interaction]);
