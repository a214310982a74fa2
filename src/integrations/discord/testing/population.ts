import { ChannelType, OverwriteType, type PermissionResolvable } from 'discord.js';
import { checkOptions, DefinitionError } from '../../../diagnostics/errors.js';
import { idFor } from '../../../testing/server.js';
import { CHANNEL_TYPES } from '../directory/channels.js';
import { bitsOf, checkDistinct, checkRank, objectsOf, pick } from './checking.js';
import type { ChannelData, MemberData, Population, RoleData, UserData } from './data.js';
import type { ChannelOptions, MemberOptions, RoleOptions, ServerOptions, UserOptions } from './options.js';

/** The first digit of each kind's IDs. The first four are those of `testChat`. */
const KIND = { member: 1, user: 2, role: 3, channel: 4, server: 6, bot: 7, owner: 8, rank: 5, permissions: 9 };
const SERVER_ID = idFor(KIND.server, 0);
const FOUNDED = '2020-01-01T00:00:00.000Z';
const RIGHTS = ['roles', 'permissions', 'rank'] as const;
const USER_KEYS = ['displayName', 'username', 'id', 'bot'] as const;
const EVERYONE_MAY: PermissionResolvable = [
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'ReadMessageHistory',
  'EmbedLinks',
  'AttachFiles',
  'AddReactions',
  'UseApplicationCommands',
  'Connect',
  'Speak',
];

/** No two people share a username, so two who are called Sam are `sam1` and `sam2`. */
function usersOf(people: readonly (UserOptions & { id: string })[]): UserData[] {
  const stems = people.map(({ displayName }) => displayName.toLowerCase().replace(/\s+/g, '_'));
  return people.map(({ id, displayName, username, bot = false }, index) => {
    const stem = stems[index] as string;
    const isShared = stems.indexOf(stem) !== stems.lastIndexOf(stem);
    const number = isShared ? stems.slice(0, index + 1).filter((each) => each === stem).length : '';
    return { id, username: username ?? stem + number, global_name: displayName, bot, discriminator: '0', avatar: null };
  });
}

function roleOf({ id, name, permissions = [], rank, mentionable = true }: RoleOptions & { id: string; rank: number }) {
  return {
    id,
    name,
    position: checkRank(rank, name),
    permissions: bitsOf(permissions, name),
    mentionable,
    managed: false,
    colors: { primary_color: 0, secondary_color: null, tertiary_color: null },
  };
}

/** Whoever is given roles has only what those give, so that a test of a role cannot pass without it. */
function leading(member: MemberOptions, rank: number): MemberOptions {
  if (member.roles) return member;
  return { ...member, permissions: member.permissions ?? 'Administrator', rank: member.rank ?? rank };
}

/**
 * Discord has rights only in roles, so a member who is given some gets roles for them. No two roles rank alike, so
 * members of one rank share theirs. That of the permissions ranks below `@everyone`, since its ID is greater.
 */
function ownRolesOf({ displayName, permissions, rank = 0 }: MemberOptions, index: number): RoleData[] {
  const ranking = roleOf({ id: idFor(KIND.rank, rank), name: `(rank ${rank})`, rank: checkRank(rank, displayName) });
  const permitting = roleOf({ id: idFor(KIND.permissions, index), name: displayName, permissions, rank: 0 });
  return [
    ...(rank > 0 ? [ranking] : []),
    ...(permissions === undefined ? [] : [{ ...permitting, name: `(permissions ${index + 1})` }]),
  ];
}

function memberOf(user: UserData, roles: readonly RoleData[]): MemberData {
  const unread = { joined_at: FOUNDED, flags: 0, communication_disabled_until: null };
  return { user, nick: null, roles: roles.map(({ id }) => id), ...unread };
}

function overwritesOf({ name, allow = {}, deny = {} }: ChannelOptions, holders: readonly (UserData | RoleData)[]) {
  return Object.keys({ ...allow, ...deny }).map((key) => {
    const holder = pick(holders, key, 'member or role');
    const type = 'username' in holder ? OverwriteType.Member : OverwriteType.Role;
    return { id: holder.id, type, allow: bitsOf(allow[key] ?? [], name), deny: bitsOf(deny[key] ?? [], name) };
  });
}

function channelsOf(given: readonly ChannelOptions[], holders: readonly (UserData | RoleData)[]): ChannelData[] {
  const listed = given.map((each, index) => ({ ...each, id: each.id ?? idFor(KIND.channel, index) }));
  return listed.map((channel, position) => {
    const { id, name, kind = 'text', parent } = channel;
    if (!Object.hasOwn(CHANNEL_TYPES, kind)) {
      throw new DefinitionError(
        `'${kind}' is no kind of channel. Use one of ${Object.keys(CHANNEL_TYPES).join(', ')}.`,
      );
    }
    const parent_id = parent === undefined ? null : pick(listed, parent, 'parent').id;
    const shared = { id, name, guild_id: SERVER_ID, parent_id };
    const permission_overwrites = overwritesOf(channel, holders);
    if (kind !== 'thread') return { ...shared, type: CHANNEL_TYPES[kind][0], position, permission_overwrites };
    if (parent_id === null || permission_overwrites.length > 0) {
      throw new DefinitionError(`The thread '${name}' needs a parent. Put 'allow' and 'deny' on that channel.`);
    }
    const thread_metadata = { archived: false, locked: false, archive_timestamp: FOUNDED };
    return { ...shared, type: ChannelType.PublicThread, thread_metadata };
  });
}

/** The server that a test describes. There is always a member and a channel. */
export function populationOf(options: ServerOptions): Population {
  checkOptions(options.bot, ['displayName', 'username', 'id', ...RIGHTS], 'the bot');
  const memberKeys = [...USER_KEYS, ...RIGHTS, 'owner'] as const;
  const [first = { displayName: 'Tester' }, ...rest] = objectsOf(options.members ?? [], 'members', memberKeys);
  const named = { displayName: 'TestBot', id: idFor(KIND.bot, 0), ...options.bot, bot: true };
  const [bot] = objectsOf<MemberOptions>([named], 'bots', memberKeys) as [MemberOptions];
  const outsiders = objectsOf(options.users ?? [], 'users', USER_KEYS);
  const channels = objectsOf(options.channels ?? [], 'channels', ['name', 'id', 'kind', 'parent', 'allow', 'deny']);
  const listed = objectsOf(options.roles ?? [], 'roles', ['name', 'id', 'permissions', 'rank', 'mentionable']).map(
    (role, index, { length }) =>
      roleOf({ ...role, id: role.id ?? idFor(KIND.role, index), rank: role.rank ?? length - index }),
  );

  const ranks = [first, ...rest].map(({ rank = 0, displayName }) => checkRank(rank, displayName));
  const highest = Math.max(...ranks, ...listed.map(({ position }) => position));
  const given = [leading(first, highest + 1), ...rest, leading(bot, highest + 2)];
  const users = usersOf([
    ...given.map((each, index) => ({ ...each, id: each.id ?? idFor(KIND.member, index) })),
    ...outsiders.map((each, index) => ({ ...each, id: each.id ?? idFor(KIND.user, index) })),
  ]);
  const ownRoles = given.map(ownRolesOf);
  const members = given.map(({ roles = [] }, index) => {
    const held = [roles].flat().map((name) => pick(listed, name, 'role'));
    return memberOf(users[index] as UserData, [...held, ...(ownRoles[index] ?? [])]);
  });

  const everyone = roleOf({ id: SERVER_ID, name: '@everyone', permissions: EVERYONE_MAY, rank: 0 });
  const holders = [...members.map(({ user }) => user), everyone, ...listed];
  const population = {
    id: SERVER_ID,
    bot: members.at(-1) as MemberData,
    owner: ownerAmong(members.filter((_, index) => given[index]?.owner)),
    members,
    users,
    roles: [everyone, ...listed, ...new Map(ownRoles.flat().map((role) => [role.id, role])).values()],
    channels: channelsOf(channels.length > 0 ? channels : [{ name: 'general' }], holders),
  };
  checkDistinct([...population.users, ...population.roles, ...population.channels]);
  return population;
}

/** An owner passes every check, which would hide mistakes. So no listed member is one, unless the test says so. */
function ownerAmong([owner, other]: readonly MemberData[]): MemberData {
  if (other) throw new DefinitionError(`A server has one owner. Take 'owner' off '${other.user.global_name}'.`);
  return owner ?? memberOf(usersOf([{ id: idFor(KIND.owner, 0), displayName: 'Owner' }])[0] as UserData, []);
}
