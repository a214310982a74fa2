// The server's contents in Discord's wire format.
import { bits, byId, isThread, newId } from './guild.js';

export const JOINED = '2024-01-01T00:00:00.000Z';

export function payloadsOf({ guildId, bot, roles, members, users, channels }) {
  const userJson = (u) => ({
    id: u.id,
    username: u.username,
    discriminator: u.discriminator ?? '0',
    global_name: u.globalName ?? null,
    avatar: null,
    bot: Boolean(u.bot),
  });
  const bareMember = (m) => ({ nick: m.nick ?? null, roles: m.roles, joined_at: JOINED, flags: 0 });
  const memberJson = (m) => ({ user: userJson(m), ...bareMember(m) });
  const roleJson = (r) => ({
    id: r.id,
    name: r.name,
    position: r.position,
    permissions: String(bits(r.permissions)),
    managed: Boolean(r.managed),
    mentionable: Boolean(r.mentionable),
    colors: { primary_color: 0, secondary_color: null, tertiary_color: null },
    ...(r.tags && { tags: r.tags }),
  });
  const channelJson = (c) =>
    c.type === 1
      ? { id: c.id, type: 1, recipients: [userJson(c.user)] }
      : {
          id: c.id,
          type: c.type,
          name: c.name,
          guild_id: guildId,
          parent_id: c.parent ?? null,
          ...(isThread(c)
            ? {
                thread_metadata: {
                  archived: false,
                  locked: false,
                  auto_archive_duration: 1440,
                  archive_timestamp: JOINED,
                },
                ...(c.members.includes(bot.id) && { member: { join_timestamp: JOINED, flags: 0 } }),
              }
            : { position: channels.indexOf(c), permission_overwrites: c.overwrites }),
          ...(c.type === 2 && { bitrate: 64000 }),
        };
  const attachmentJson = ({ id = newId(), name, size = 100, type }) => ({
    id,
    filename: name,
    size,
    content_type: type,
    url: `http://127.0.0.1/${name}`,
  });
  const named = (text, pattern, list) =>
    [...new Set([...text.matchAll(pattern)].map((m) => byId(list, m[1])))].filter(Boolean);
  const usersIn = (text) => named(text, /<@!?(\d+)>/g, users);
  const rolesIn = (text) => named(text, /<@&(\d+)>/g, roles);
  const messages = new Map();
  function makeMessage(author, channel, content, extra) {
    const inGuild = channel.type !== 1;
    const message = {
      id: newId(),
      type: 0,
      channel_id: channel.id,
      channel_type: channel.type,
      author: userJson(author),
      content,
      ...(inGuild && { guild_id: guildId, member: bareMember(author) }),
      timestamp: new Date().toISOString(),
      mention_everyone: false,
      attachments: [],
      embeds: [],
      mentions: usersIn(content).map((u) => ({
        ...userJson(u),
        ...(inGuild && members.includes(u) && { member: bareMember(u) }),
      })),
      mention_roles: rolesIn(content).map((r) => r.id),
      ...extra,
    };
    messages.set(message.id, message);
    return message;
  }

  return {
    attachmentJson,
    userJson,
    bareMember,
    memberJson,
    roleJson,
    channelJson,
    usersIn,
    rolesIn,
    messages,
    makeMessage,
  };
}
