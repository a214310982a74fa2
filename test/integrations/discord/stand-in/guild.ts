// The stand-in's one server: who and what is in it, and what each may do.
//   members:  { username, globalName, nick, discriminator, bot, roles, cached }  (cached: false must be fetched)
//   users:    the same, for accounts that are not in the server
//   roles:    { name, position, permissions, mentionable }
//   channels: { name, type, parent, members (of a private thread), overwrites: [{ role | member, allow, deny }] }
//   botRole:  the fields of a role, for the bot's own
//   language: makes it a Community server with that language
import { PermissionFlagsBits as P } from 'discord.js';

const ALL = Object.values(P).reduce((a, b) => a | b);
export const bits = (v = 0n) => (Array.isArray(v) ? v.reduce((sum, name) => sum | P[name], 0n) : BigInt(v));
export const isThread = (c) => [10, 11, 12].includes(c.type);
export const byId = (list, id) => list.find((x) => x.id === id);

let lastTime = 0;
/** Each is a millisecond later than the last, at least: a test answers a question faster than any person. */
export function newId() {
  lastTime = Math.max(lastTime + 1, Date.now());
  return String(BigInt(lastTime - 1420070400000) << 22n);
}
export const pick = (list, ref, what) => {
  const key = ref?.id ?? ref;
  const found = list.find((x) => x.id === key) ?? list.find((x) => (x.username ?? x.name) === key);
  if (!found) throw new Error(`stand-in: no ${what} fixture "${key}"`);
  return found;
};

export function guildOf(fixtures) {
  const guildId = newId();
  const withId = (x) => ({ ...x, id: x.id ?? newId() });
  const bot = withId({ username: 'testbot', discriminator: '1234', bot: true });
  const botRole = withId({
    name: bot.username,
    position: 1,
    managed: true,
    tags: { bot_id: bot.id },
    ...fixtures.botRole,
  });
  const roles = [
    {
      id: guildId,
      name: '@everyone',
      position: 0,
      permissions: ['ViewChannel', 'SendMessages', 'SendMessagesInThreads', 'ReadMessageHistory', 'AddReactions'],
    },
    botRole,
    ...(fixtures.roles ?? []).map((r, i) => withId({ position: i + 2, ...r })),
  ];
  const humans = (fixtures.members ?? [{ username: 'alice' }]).map(withId);
  // The default owner is a separate account: an owner passes every permission check, which would hide bugs.
  const owner = withId({ username: 'guildowner' });
  const members = [...new Set([bot, ...humans, owner])];
  for (const m of members) m.roles = (m.roles ?? []).map((r) => pick(roles, r, 'role').id);
  bot.roles.push(botRole.id);
  const users = [...members, ...(fixtures.users ?? []).map(withId)];
  const channels = (fixtures.channels ?? [{ name: 'general' }]).map((c) => withId({ type: 0, ...c }));
  for (const c of channels) {
    c.parent &&= pick(channels, c.parent, 'channel').id;
    c.members = (c.members ?? []).map((m) => pick(members, m, 'member').id);
    c.overwrites = (c.overwrites ?? []).map((o) => ({
      id: o.member ? pick(members, o.member, 'member').id : o.role ? pick(roles, o.role, 'role').id : o.id,
      type: o.member ? 1 : o.role ? 0 : o.type,
      allow: String(bits(o.allow)),
      deny: String(bits(o.deny)),
    }));
  }
  const dms = [];
  const dmWith = (user) => dms.find((d) => d.user === user) ?? dms[dms.push(withId({ type: 1, user })) - 1];

  function permissions(member, channel) {
    if (channel.type === 1 || member === owner) return ALL;
    let p = [guildId, ...member.roles].reduce((sum, id) => sum | bits(byId(roles, id).permissions), 0n);
    if (p & P.Administrator) return ALL;
    const { overwrites } = isThread(channel) ? byId(channels, channel.parent) : channel;
    for (const tier of [[guildId], member.roles, [member.id]]) {
      const hits = overwrites.filter((o) => tier.includes(o.id));
      for (const o of hits) p &= ~BigInt(o.deny);
      for (const o of hits) p |= BigInt(o.allow);
    }
    return p;
  }
  const botSees = (c) => {
    const p = permissions(bot, c);
    return Boolean(p & P.ViewChannel) && (c.type !== 12 || c.members.includes(bot.id) || Boolean(p & P.ManageThreads));
  };

  const { language } = fixtures;
  return {
    guildId,
    language,
    bot,
    botRole,
    roles,
    humans,
    owner,
    members,
    users,
    channels,
    dms,
    dmWith,
    permissions,
    botSees,
  };
}
