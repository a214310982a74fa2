// Slash commands and button presses: sending one to the client, and the routes that answer it, with the three-second deadline.
import { newId, pick } from './guild.js';
import { badForm, checkBody, codePoints, need, Refusal } from './refusals.js';

export function interactionsOf(guild, payloads, { pingsOf, record }, gateway, origin) {
  const { guildId, bot, roles, members, users, channels, permissions } = guild;
  const { userJson, bareMember, memberJson, roleJson, channelJson, attachmentJson, makeMessage, messages } = payloads;
  const interactions = new Map();
  function interactionPost(kind, it, body, ephemeral) {
    const message = makeMessage(bot, it.channel, body.content ?? '', {
      type: 20,
      flags: ephemeral ? 64 : 0,
      webhook_id: bot.id,
    });
    record({
      kind,
      body,
      ephemeral,
      id: message.id,
      channelId: it.channel.id,
      interactionId: it.id,
      pings: pingsOf(body, ['users']),
    });
    return message;
  }
  function answered(tok) {
    const it = interactions.get(tok);
    if (it?.expired) throw new Refusal(401, 50027, 'Invalid Webhook Token');
    return need(it?.acked && it, 10015, 'Webhook');
  }
  function editOriginal(it, body) {
    need(it.original, 10008, 'Message');
    checkBody(body);
    it.loading = false;
    const message = interactionPost('edit', it, body, it.ephemeral);
    it.original = { ...message, id: it.original.id };
    return it.original;
  }

  const routes = {
    'POST /interactions/:/:/callback': ([, tok], { type, data = {} }, query) => {
      const it = interactions.get(tok);
      if (it?.acked) throw new Refusal(400, 40060, 'Interaction has already been acknowledged.');
      need(it && Date.now() - it.at <= 3000, 10062, 'interaction');
      if (!(it.autocomplete ? [8] : it.pressed ? [4, 5, 6] : [4, 5, 9]).includes(type))
        throw badForm(['type'], 'BASE_TYPE_CHOICES', 'Wrong callback type for this interaction.');
      if (type === 4) checkBody(data, ['data']);
      if (type === 8) {
        if (data.choices.length > 25)
          throw badForm(['data', 'choices'], 'BASE_TYPE_MAX_LENGTH', 'Must be 25 or fewer in length.');
        data.choices.forEach((c, i) => {
          if (!c.name || codePoints(c.name) > 100)
            throw badForm(
              ['data', 'choices', i, 'name'],
              'BASE_TYPE_BAD_LENGTH',
              'Must be between 1 and 100 in length.',
            );
          if (codePoints(String(c.value)) > 100)
            throw badForm(['data', 'choices', i, 'value'], 'BASE_TYPE_MAX_LENGTH', 'Must be 100 or fewer in length.');
        });
      }
      Object.assign(it, { acked: true, loading: type === 5, ephemeral: Boolean(data.flags & 64) });
      if (type === 6) return;
      it.original = interactionPost(
        { 4: 'reply', 5: 'defer', 8: 'autocomplete', 9: 'modal' }[type],
        it,
        data,
        it.ephemeral,
      );
      if (query.with_response === 'true')
        return {
          interaction: { id: it.id, type: it.autocomplete ? 4 : 2 },
          resource: { type, ...(type !== 8 && { message: it.original }) },
        };
    },
    'GET /webhooks/:/:/messages/@original': ([, tok]) => need(answered(tok).original, 10008, 'Message'),
    'PATCH /webhooks/:/:/messages/@original': ([, tok], body) => editOriginal(answered(tok), body),
    'PATCH /webhooks/:/:/messages/:': ([, tok, id], body) =>
      interactionPost('edit', answered(tok), body, need(messages.get(id), 10008, 'Message').flags === 64),
    'DELETE /webhooks/:/:/messages/@original': ([, tok]) => {
      Object.assign(answered(tok), { loading: false, original: undefined });
      record({ kind: 'reply-delete', body: {} });
    },
    'POST /webhooks/:/:': ([, tok], body) => {
      const it = answered(tok);
      if (it.loading) return editOriginal(it, body); // a follow-up straight after a defer edits the placeholder
      checkBody(body);
      return interactionPost('followup', it, body, Boolean(body.flags & 64));
    },
    'GET /applications/:/commands': () => [],
    'PUT /applications/:/commands': (_, body) =>
      body.map((c) => ({ type: 1, ...c, id: newId(), application_id: bot.id, version: newId() })),
  };

  /** A user runs a slash command. `options` is in Discord's wire form; `focused: true` on one makes it an
   *  autocomplete. User, role and channel values may be fixture names, and an attachment's is a file.
   *  With `visiting`, it comes from a server that the bot is not in. Returns the raw interaction. */
  function interact(name, options = [], where = {}) {
    const [who, channel] = origin(where);
    const resolved = {};
    let autocomplete = false;
    const put = (kind, id, value) => {
      resolved[kind] = { ...resolved[kind], [id]: value };
    };
    const convert = (o) => {
      autocomplete ||= Boolean(o.focused);
      if (o.options) return { ...o, options: o.options.map(convert) };
      if (o.type === 11) {
        const file = attachmentJson(o.value);
        put('attachments', file.id, file);
        return { ...o, value: file.id };
      }
      const pool = { 6: users, 7: channels, 8: roles, 9: [...users, ...roles] }[o.type];
      if (!pool) return o;
      const x = pick(pool, o.value, 'option');
      if (users.includes(x)) put('users', x.id, userJson(x));
      if (members.includes(x) && channel.type !== 1)
        put('members', x.id, { ...bareMember(x), permissions: String(permissions(x, channel)) });
      if (roles.includes(x)) put('roles', x.id, roleJson(x));
      if (channels.includes(x)) put('channels', x.id, channelJson(x));
      return { ...o, value: x.id };
    };
    const converted = options.map(convert);
    const data = { id: newId(), name, type: 1, options: converted, ...(!autocomplete && { resolved }) };
    return start(who, channel, { type: autocomplete ? 4 : 2, data }, where);
  }

  /** A user presses a button under a post, as it was when it was posted. `button` counts from 0. */
  function press({ id, channelId, body }, { button = 0, ...where } = {}) {
    const data = { component_type: 2, custom_id: body.components[0].components[button].custom_id };
    const [who, channel] = origin({ channel: channelId, ...where });
    const message = {
      id,
      channel_id: channelId,
      author: userJson(bot),
      content: body.content,
      type: 0,
      message_reference: body.message_reference,
    };
    return start(who, channel, { type: 3, data, message }, where);
  }

  /** The same payload, with other IDs for the server, its channels and its roles. */
  function fromElsewhere(payload) {
    const ids = [...channels, ...roles].map(({ id }) => id);
    return JSON.parse(
      JSON.stringify(payload).replace(/\d{17,20}/g, (id) => (ids.includes(id) ? `7${id.slice(1)}` : id)),
    );
  }

  function start(who, channel, fields, where) {
    const id = newId();
    const payload = {
      id,
      application_id: bot.id,
      token: `token${id}`,
      version: 1,
      locale: where.locale ?? 'en-US',
      channel: channelJson(channel),
      channel_id: channel.id,
      app_permissions: String(permissions(bot, channel)),
      entitlements: [],
      authorizing_integration_owners: { 0: channel.type === 1 ? '0' : guildId },
      context: channel.type === 1 ? 1 : 0,
      ...(channel.type === 1
        ? { user: userJson(who) }
        : { guild_id: guildId, member: { ...memberJson(who), permissions: String(permissions(who, channel)) } }),
      ...fields,
    };
    interactions.set(payload.token, {
      id,
      channel,
      autocomplete: fields.type === 4,
      pressed: fields.type === 3,
      at: Date.now(),
    });
    gateway.dispatch('INTERACTION_CREATE', where.visiting ? fromElsewhere(payload) : payload);
    return payload;
  }

  /** Makes an interaction's token too old to use. */
  const expire = ({ token }) => Object.assign(interactions.get(token), { expired: true });
  return { routes, interact, press, expire };
}
