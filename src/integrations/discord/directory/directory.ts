import {
  type AutocompleteInteraction,
  type Channel,
  type Client,
  type Guild,
  type GuildMember,
  PermissionFlagsBits,
  type Role,
  type User,
} from 'discord.js';
import type { Context } from '../../../types/contract/context.js';
import type { Directory, Entry, Roster } from '../../../types/directory/directory.js';
import { unlessUnknown } from '../errors.js';
import type { Discord } from '../platform.js';
import { type Caller, channelEntry } from './channels.js';

/** The most that Discord allows. Its default of one would hide every namesake. */
const SEARCH_LIMIT = 1000;
/** A name has at most 32 characters. A longer query could only be refused, and would then look like an outage. */
const LONGEST_NAME = 32;

function namesOf({ username, globalName, discriminator }: User): string[] {
  const tag = discriminator && discriminator !== '0' ? `${username}#${discriminator}` : null;
  return [globalName, username, tag].filter((name): name is string => Boolean(name));
}

const userEntry = (user: User): Entry<User> => ({ id: user.id, value: user, names: namesOf(user), label: user.tag });

function memberEntry(member: GuildMember): Entry<GuildMember> {
  const { id, user, displayName } = member;
  const label = displayName === user.tag ? displayName : `${displayName} (${user.tag})`;
  return { id, value: member, names: [displayName, ...namesOf(user)], label };
}

function roleEntry(role: Role, { member }: Caller): Entry<Role> {
  return {
    id: role.id,
    value: role,
    names: [role.name],
    label: `${role.name} (${role.id})`,
    mentionable: role.mentionable,
    get editable() {
      if (!member?.permissions.has(PermissionFlagsBits.ManageRoles)) return false;
      return member.id === role.guild.ownerId || member.roles.highest.comparePositionTo(role) > 0;
    },
  };
}

/** A roster over one of discord.js's caches. */
function roster<Raw, T>(
  cache: ReadonlyMap<string, Raw>,
  fetch: (id: string) => Promise<Raw | null>,
  entry: (raw: Raw) => Entry<T> | undefined,
): Required<Pick<Roster<T>, 'known' | 'get' | 'fetch'>> {
  const entryOf = (raw: Raw | undefined) => (raw === undefined ? undefined : entry(raw));
  return {
    known: () => [...cache.values()].flatMap((raw) => entry(raw) ?? []),
    get: (id) => entryOf(cache.get(id)),
    fetch: async (id) => entryOf(await unlessUnknown(fetch(id))),
  };
}

function membersOf({ members }: Guild) {
  return {
    ...roster(members.cache, (id) => members.fetch(id), memberEntry),
    search: async (query: string) =>
      [...query].length > LONGEST_NAME ? [] : (await members.search({ query, limit: SEARCH_LIMIT })).map(memberEntry),
  };
}

/** By name, a user is one of this chat. The client's whole cache would name people from other servers. */
function usersOf({ users }: Client, present: User[], members: ReturnType<typeof membersOf> | undefined): Roster<User> {
  const asUser = (entry: Entry<GuildMember>) => ({ ...entry, value: entry.value.user });
  const anyone = roster(users.cache, (id) => users.fetch(id), userEntry);
  return {
    known: () => [...present.map(userEntry), ...(members ? [...members.known()].map(asUser) : [])],
    get(id) {
      const member = members?.get(id);
      return member ? asUser(member) : (present.filter((user) => user.id === id).map(userEntry)[0] ?? anyone.get(id));
    },
    fetch: anyone.fetch,
    search: members && (async (word) => (await members.search(word)).map(asUser)),
  };
}

export function directoryOf(source: Discord['message'] | AutocompleteInteraction): Directory {
  const { client, guild, guildId, channelId } = source;
  const [author, mentioned] = 'author' in source ? [source.author, source.mentions.users.values()] : [source.user, []];
  const members = guild ? membersOf(guild) : undefined;
  const users = usersOf(client, [author, client.user, ...mentioned], members);
  if (!guild) return { users, direct: true };

  const member = source.member && 'displayName' in source.member ? source.member : guild.members.cache.get(author.id);
  const caller = { id: author.id, guildId, channelId, member };
  const entry = (channel: Channel) => (channel.isDMBased() ? undefined : channelEntry(channel, caller));
  return {
    users,
    members,
    roles: roster(
      guild.roles.cache,
      (id) => guild.roles.fetch(id),
      (role) => roleEntry(role, caller),
    ),
    channels: {
      ...roster(client.channels.cache, (id) => client.channels.fetch(id), entry),
      known: () => guild.channels.cache.map((channel) => channelEntry(channel, caller)),
    },
  };
}

/**
 * The context for parsing a message outside a router.
 *
 * @example
 * const result = await parser.parseAsync(text, contextFrom(message));
 */
export function contextFrom(message: Discord['message']): Context {
  return { message, directory: directoryOf(message) };
}
