import { type Guild, PermissionFlagsBits, type Role, type Snowflake, type User } from 'discord.js';
import type { Directory, Entry, Roster } from '../../../types/directory/directory.js';
import { unlessUnknown } from '../errors.js';
import { authorOf, type Caller, callerOf, type Origin, resolvedIn } from './caller.js';
import { channelsOf } from './channels.js';
import { type MemberRoster, Members, ranksAbove } from './members.js';
import { messagesFor } from './messages.js';
import { namesOf } from './names.js';

function userEntry(user: User, nickname: string | null = null): Entry<User> {
  return { id: user.id, value: user, names: namesOf({ nickname, user }), label: user.tag };
}

function roleEntry(role: Role, { member, visiting }: Caller): Entry<Role> {
  return {
    id: role.id,
    value: role,
    names: [role.name],
    label: `${role.name} (${role.id})`,
    mentionable: role.mentionable,
    get editable() {
      return !visiting && member?.permissions.has(PermissionFlagsBits.ManageRoles) && ranksAbove(member, role);
    },
  };
}

function rolesOf({ roles }: Guild, caller: Caller): Roster<Role> {
  const entry = (role: Role | undefined) => role && roleEntry(role, caller);
  return {
    known: () => roles.cache.map((role) => roleEntry(role, caller)),
    get: (id) => entry(roles.cache.get(id)),
    fetch: caller.visiting ? undefined : async (id) => entry(await unlessUnknown(roles.fetch(id))),
  };
}

/** By name, a user is one of this chat. The client's whole cache would name people from other servers. */
function usersOf(origin: Origin, { guild }: Caller, members: MemberRoster<User> | undefined): Roster<User> {
  const { users, user: bot } = origin.client;
  const named = 'author' in origin ? origin.mentions.users : resolvedIn(origin)?.users;
  const present = [authorOf(origin), bot, ...(named?.values() ?? [])];
  const entry = (user: User | undefined) => user && userEntry(user, guild?.members.cache.get(user.id)?.nickname);
  const entries = () => present.map((user) => userEntry(user));
  return {
    ...members,
    known: () => [...entries(), ...(members?.known() ?? [])],
    filter: (test) => [...entries().filter(({ names }) => names.some(test)), ...(members?.filter(test) ?? [])],
    get: (id) =>
      entry(present.find((user) => user.id === id) ?? users.cache.get(id) ?? guild?.members.cache.get(id)?.user),
    fetch: async (id) => entry(await unlessUnknown(users.fetch(id))),
  };
}

/** `mentioned` are those whom the message itself showed to be members. */
export function directoryOf(origin: Origin, mentioned: readonly Snowflake[] = []): Directory {
  const caller = callerOf(origin);
  const { guild } = caller;
  const messages = messagesFor(origin.client, caller);
  if (!guild) return { users: usersOf(origin, caller, undefined), messages, direct: true };

  const resolved = resolvedIn(origin);
  const told = [...mentioned, ...(resolved?.users?.keys() ?? [])].map((id): [Snowflake, boolean] => [
    id,
    !resolved || resolved.members?.has(id) === true,
  ]);
  // An autocomplete comes with each keystroke.
  const searches = 'author' in origin || !origin.isAutocomplete();
  const members = new Members(guild, caller, told, searches);
  return {
    users: usersOf(
      origin,
      caller,
      members.roster(({ user }) => user),
    ),
    members: members.roster((member) => member),
    roles: rolesOf(guild, caller),
    channels: channelsOf(guild, caller),
    messages,
  };
}
