import { GatewayDispatchEvents as Event, type GuildMember, type PermissionResolvable } from 'discord.js';
import type { MemberData } from '../data.js';
import { searchIn } from '../gateway.js';
import { Form } from './form.js';
import { type Asked, known, permit, type Routes } from './route.js';

const LONGEST_TIMEOUT = 28 * 86_400_000;
const WEEK_IN_SECONDS = 604_800;

const botMay = ({ guild }: Asked, permission: PermissionResolvable) => guild.members.me?.permissions.has(permission);

/** The client's view of a member. It may never have heard of the owner, to whom nothing can be done. */
function viewOf({ server, guild }: Asked, id: string): GuildMember | undefined {
  known(server.member(id), 'Member');
  return guild.members.cache.get(id);
}

function change({ server, gateway, guild }: Asked, id: string, fields: object): MemberData {
  const member = Object.assign(known(server.member(id), 'Member'), fields);
  gateway.announce(Event.GuildMemberUpdate, { ...member, guild_id: guild.id });
  return member;
}

function edit(asked: Asked, id: string): MemberData {
  const { body, guild } = asked;
  // discord.js counts a timeout from the real clock, and a handler may count from the test's.
  const now = Math.max(Date.now(), asked.server.now?.getTime() ?? 0);
  const isTooLong = Date.parse(String(body.communication_disabled_until)) > now + LONGEST_TIMEOUT;
  new Form(body).text('nick', 32).demand(!isTooLong, 'communication_disabled_until', 'Must be within 28 days.');
  const member = viewOf(asked, id);
  const isBot = id === guild.client.user.id;
  if ('communication_disabled_until' in body) permit(member?.moderatable);
  if ('nick' in body)
    permit(isBot ? botMay(asked, 'ChangeNickname') : member?.manageable && botMay(asked, 'ManageNicknames'));
  if (!Array.isArray(body.roles)) return change(asked, id, body);
  // discord.js lists `@everyone` among a member's roles, and Discord does not.
  setRoles(
    asked,
    id,
    body.roles.filter((role) => role !== guild.id),
  );
  return change(asked, id, { ...body, roles: rolesOf(asked, id) });
}

const rolesOf = ({ server }: Asked, id: string) => known(server.member(id), 'Member').roles;

function setRoles(asked: Asked, id: string, roles: readonly string[]): undefined {
  const before = rolesOf(asked, id);
  const changed = [...before, ...roles].filter((role) => before.includes(role) !== roles.includes(role));
  for (const role of changed) permit(known(asked.guild.roles.cache.get(role), 'Role').editable);
  change(asked, id, { roles: [...new Set(roles)] });
}

function remove({ server, gateway, guild }: Asked, id: string): undefined {
  const { members } = server.population;
  const [member] = members.splice(
    members.findIndex(({ user }) => user.id === id),
    1,
  );
  gateway.announce(Event.GuildMemberRemove, { guild_id: guild.id, user: member?.user });
}

export const MEMBER_ROUTES: Routes = {
  'GET /users/:': ({ server }, id) => known(server.user(id), 'User'),
  'GET /guilds/:/roles': ({ server }) => server.population.roles,
  'GET /guilds/:/roles/:': ({ server }, _, id) =>
    known(
      server.population.roles.find((role) => role.id === id),
      'Role',
    ),
  'GET /guilds/:/members': ({ server, query }) => server.population.members.slice(0, Number(query.get('limit') ?? 1)),
  'GET /guilds/:/members/search': ({ server, query }) =>
    searchIn(server.population.members, query.get('query') ?? '', Number(query.get('limit') ?? 1)),
  'GET /guilds/:/members/:': ({ server }, _, id) => known(server.member(id), 'Member'),
  'PATCH /guilds/:/members/@me': (asked) => edit(asked, asked.guild.client.user.id),
  'PATCH /guilds/:/members/:': (asked, _, id) => edit(asked, id),
  'PUT /guilds/:/members/:/roles/:': (asked, _, id, role) => setRoles(asked, id, [...rolesOf(asked, id), role]),
  'DELETE /guilds/:/members/:/roles/:': (asked, _, id, role) =>
    setRoles(
      asked,
      id,
      rolesOf(asked, id).filter((each) => each !== role),
    ),
  'DELETE /guilds/:/members/:': (asked, _, id) => {
    permit(viewOf(asked, id)?.kickable);
    return remove(asked, id);
  },
  'PUT /guilds/:/bans/:': (asked, _, id) => {
    new Form(asked.body).number('delete_message_seconds', 0, WEEK_IN_SECONDS);
    known(asked.server.user(id), 'User');
    const isMember = asked.server.member(id) !== undefined;
    permit(isMember ? viewOf(asked, id)?.bannable : botMay(asked, 'BanMembers'));
    return isMember ? remove(asked, id) : undefined;
  },
};
