// The HTTP routes for look-ups and messages.
import { PermissionFlagsBits as P } from 'discord.js';
import { byId, isThread } from './guild.js';
import { JOINED } from './payloads.js';
import { badForm, checkBody, need, Refusal } from './refusals.js';

export function restRoutes(guild, payloads, { pingsOf, record }, gateway) {
  const { bot, roles, members, users, channels, dms, permissions, botSees } = guild;
  const { userJson, memberJson, roleJson, channelJson, messages, makeMessage } = payloads;
  // Username and nickname only, as documented. Ignoring case is an assumption.
  const search = (query) =>
    members.filter((m) => [m.username, m.nick].some((n) => n?.toLowerCase().startsWith(query.toLowerCase())));

  const visibleChannel = (id) => {
    const channel = need(byId([...channels, ...dms], id), 10003, 'Channel');
    if (!botSees(channel)) throw new Refusal(403, 50001, 'Missing Access');
    return channel;
  };
  const snowflake = (id, field) => {
    if (!/^\d+$/.test(id)) throw badForm([field], 'NUMBER_TYPE_COERCE', `Value "${id}" is not snowflake.`);
    if (BigInt(id) >= 2n ** 63n)
      throw badForm([field], 'NUMBER_TYPE_MAX', `snowflake value should be less than or equal to ${2n ** 63n - 1n}.`);
    return id;
  };
  return {
    'GET /gateway/bot': () => ({
      url: gateway.url(),
      shards: 1,
      session_start_limit: { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 1 },
    }),
    'GET /users/:': ([id]) => userJson(id === '@me' ? bot : need(byId(users, snowflake(id, 'user_id')), 10013, 'User')),
    'GET /guilds/:/members/search': (_, __, query) => {
      const limit = Number(query.limit ?? 1);
      if (!query.query) throw badForm(['query'], 'BASE_TYPE_REQUIRED', 'This field is required');
      if (!(limit >= 1 && limit <= 1000))
        throw badForm(['limit'], limit < 1 ? 'NUMBER_TYPE_MIN' : 'NUMBER_TYPE_MAX', 'Must be from 1 to 1000.');
      return search(query.query).slice(0, limit).map(memberJson);
    },
    'GET /guilds/:/members/:': ([, id]) => {
      need(byId(users, snowflake(id, 'user_id')), 10013, 'User');
      return memberJson(need(byId(members, id), 10007, 'Member'));
    },
    'GET /guilds/:/roles/:': ([, id]) => roleJson(need(byId(roles, id), 10011, 'Role')),
    'GET /channels/:': ([id]) => channelJson(visibleChannel(id)),
    'GET /channels/:/thread-members/:': ([id, user]) =>
      need(visibleChannel(id).members.includes(user), 10007, 'Member') && {
        id,
        user_id: user,
        join_timestamp: JOINED,
        flags: 0,
      },
    'GET /channels/:/messages/:': ([channelId, id]) =>
      need(
        messages.get(snowflake(id, 'message_id'))?.channel_id === visibleChannel(channelId).id && messages.get(id),
        10008,
        'Message',
      ),
    'POST /channels/:/messages': ([id], body) => {
      const channel = visibleChannel(id);
      const p = permissions(bot, channel);
      if ([4, 14, 15, 16].includes(channel.type))
        throw new Refusal(400, 50008, 'Cannot send messages in a non-text channel');
      if (!(p & (isThread(channel) ? P.SendMessagesInThreads : P.SendMessages)))
        throw new Refusal(403, 50013, 'Missing Permissions');
      checkBody(body);
      const ref = body.message_reference;
      if (ref && !(p & P.ReadMessageHistory))
        throw new Refusal(400, 160002, 'Cannot reply without permission to read message history');
      const target = ref && messages.get(ref.message_id);
      if (ref && !target && ref.fail_if_not_exists !== false)
        throw badForm(['message_reference'], 'MESSAGE_REFERENCE_UNKNOWN_MESSAGE', 'Unknown message');
      const message = makeMessage(bot, channel, body.content ?? '', {
        embeds: body.embeds ?? [],
        components: body.components ?? [],
        ...(target && {
          type: 19,
          message_reference: { message_id: target.id, channel_id: id },
          referenced_message: { ...target, member: undefined },
        }),
      });
      record({
        kind: 'message',
        body,
        id: message.id,
        channelId: id,
        replyTo: target?.id,
        pings: pingsOf(body, ['users', 'roles', 'everyone'], target),
      });
      gateway.announce(message); // the bot hears its own posts
      return message;
    },
    'PATCH /channels/:/messages/:': ([channelId, id], body) => {
      const message = need(messages.get(id), 10008, 'Message');
      checkBody({ ...message, ...body });
      message.content = body.content ?? message.content;
      message.components = body.components ?? message.components;
      record({ kind: 'message-edit', body, id, channelId, pings: pingsOf(body, ['users', 'roles', 'everyone']) });
      return message;
    },
    'PUT /channels/:/messages/:/reactions/:/@me': ([channelId, id, emoji]) => {
      need(messages.get(id), 10008, 'Message');
      record({ kind: 'reaction', body: { content: decodeURIComponent(emoji) }, id, channelId });
    },
    'DELETE /channels/:/messages/:': ([channelId, id]) => {
      need(messages.delete(id), 10008, 'Message');
      record({ kind: 'message-delete', body: {}, id, channelId });
    },
  };
}
