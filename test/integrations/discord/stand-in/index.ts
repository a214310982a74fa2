// A local imitation of Discord's REST API and gateway, for an unmodified discord.js Client. It listens on 127.0.0.1 only.
// Not imitated: sharding, resuming, rate buckets, command validation and markdown.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gatewayOf, TOKEN } from './gateway.js';
import { byId, guildOf, isThread, pick } from './guild.js';
import { interactionsOf } from './interactions.js';
import { payloadsOf } from './payloads.js';
import { postsOf } from './posts.js';
import { need, Refusal } from './refusals.js';
import { restRoutes } from './rest.js';

/** A body with files is a form. Their texts are given as `uploads`. */
async function bodyOf(req) {
  const raw = Buffer.concat(await req.toArray());
  const type = req.headers['content-type'];
  if (raw.length === 0) return undefined;
  if (type.includes('json')) return JSON.parse(raw.toString());
  const form = await new Response(raw, { headers: { 'content-type': type } }).formData();
  const files = [...form.values()].filter((part) => typeof part !== 'string');
  const body = JSON.parse(form.get('payload_json'));
  // An interaction's callback holds its message under `data`.
  (body.data ?? body).uploads = await Promise.all(files.map((file) => file.text()));
  return body;
}

export async function startStandIn(fixtures) {
  const guild = guildOf(fixtures);
  const { humans, members, users, roles, channels, dms, dmWith } = guild;
  const payloads = payloadsOf(guild);
  const log = postsOf(payloads);
  const requests = [];
  const planned = [];
  const origin = ({ author = humans[0], channel = channels[0], dm }) => {
    const who = pick(dm ? users : members, author, 'member');
    return [who, dm ? dmWith(who) : pick(channels, channel, 'channel')];
  };

  const server = createServer();
  const gateway = gatewayOf(server, guild, payloads, requests);
  const { routes, interact, press, expire } = interactionsOf(guild, payloads, log, gateway, origin);
  const table = Object.entries({ ...restRoutes(guild, payloads, log, gateway), ...routes }).map(([key, run]) => [
    new RegExp(`^${key.replaceAll(':', '([^/]+)')}$`),
    run,
  ]);

  server.on('request', async (req, res) => {
    const url = new URL(req.url, 'http://127.0.0.1');
    const entry = {
      method: req.method,
      path: url.pathname.replace(/^\/api\/v\d+/, '').replaceAll('%40', '@'),
      query: Object.fromEntries(url.searchParams),
    };
    requests.push(entry);
    const finish = (status, body, headers) => {
      entry.status = status;
      res
        .writeHead(status, { ...(body && { 'content-type': 'application/json' }), ...headers })
        .end(body && JSON.stringify(body));
    };
    try {
      entry.body = await bodyOf(req);
      const line = `${req.method} ${entry.path}`;
      const at = planned.findIndex((f) => f.match.test(line));
      if (at >= 0) {
        const [f] = planned.splice(at, 1);
        if (!f.held) return finish(f.status, f.body, f.headers);
        await f.held;
      }
      if (!/^\/(interactions|webhooks)\//.test(entry.path) && req.headers.authorization !== `Bot ${TOKEN}`)
        throw new Refusal(401, 0, '401: Unauthorized');
      const [pattern, run] = table.find(([p]) => p.test(line)) ?? [];
      if (!run) throw new Refusal(404, 0, `stand-in: no route for ${line}`);
      const params = pattern.exec(line).slice(1);
      if (entry.path.startsWith('/guilds/')) need(params[0] === guild.guildId, 10004, 'Guild');
      const result = structuredClone(run(params, entry.body, entry.query));
      finish(result ? 200 : 204, result);
    } catch (error) {
      // 400 rather than 500, or discord.js would retry and hide the cause.
      finish(error.status ?? 400, error.body ?? { code: 0, message: `stand-in: ${error.message}` });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const ids = (list) => Object.fromEntries(list.map((x) => [x.username ?? x.name, x.id]));
  return {
    apiUrl: `http://127.0.0.1:${server.address().port}/api`,
    token: TOKEN,
    botId: guild.bot.id,
    botRoleId: guild.botRole.id,
    posts: log.posts,
    nextPost: log.nextPost,
    requests,
    interact,
    press,
    expire,
    guildId: guild.guildId,
    ids: { users: ids(users), roles: ids(roles), channels: ids(channels) },

    /** A user types a message. Returns the raw message.
     *  Options: author, channel, dm, replyTo (a raw message), files, unheard (by the bot), extra (raw fields). */
    say(content, { replyTo, files = [], unheard, extra, ...where } = {}) {
      const message = payloads.makeMessage(...origin(where), content, {
        attachments: files.map(payloads.attachmentJson),
        ...(replyTo && {
          type: 19,
          message_reference: { type: 0, message_id: replyTo.id, channel_id: replyTo.channel_id },
          referenced_message: { ...replyTo, member: undefined },
        }),
        ...extra,
      });
      if (!unheard) gateway.announce(message);
      return message;
    },

    /** The author edits a message that `say` returned. */
    edit({ id, author, channel_id }, content) {
      const channel = byId([...channels, ...dms], channel_id);
      const message = payloads.makeMessage(byId(users, author.id), channel, content, {
        id,
        edited_timestamp: new Date().toISOString(),
      });
      gateway.announce(message, 'MESSAGE_UPDATE');
      return message;
    },

    /** A member changes. Only a client with the Guild Members intent is told. */
    change(name, { roles: held, ...fields }) {
      const member = Object.assign(pick(members, name, 'member'), fields);
      if (held) member.roles = held.map((role) => pick(roles, role, 'role').id);
      gateway.tellOfMember('GUILD_MEMBER_UPDATE', payloads.memberJson(member));
    },

    leave(name) {
      const [member] = members.splice(members.indexOf(pick(members, name, 'member')), 1);
      gateway.tellOfMember('GUILD_MEMBER_REMOVE', { user: payloads.userJson(member) });
    },

    /** Keeps the next request that matches waiting, until the function that this gives is called. */
    holdNext(match) {
      let release = () => {};
      const held = new Promise((resolve) => {
        release = resolve;
      });
      planned.push({ match, held });
      return release;
    },

    /** Someone deletes messages of one channel. Several go in one event, as with a purge. */
    remove(...gone) {
      const [{ id, channel_id, guild_id }] = gone;
      for (const message of gone) payloads.messages.delete(message.id);
      if (gone.length === 1) gateway.dispatch('MESSAGE_DELETE', { id, channel_id, guild_id });
      else gateway.dispatch('MESSAGE_DELETE_BULK', { ids: gone.map((message) => message.id), channel_id, guild_id });
    },

    removeChannel(name) {
      const [channel] = channels.splice(channels.indexOf(pick(channels, name, 'channel')), 1);
      gateway.dispatch(isThread(channel) ? 'THREAD_DELETE' : 'CHANNEL_DELETE', payloads.channelJson(channel));
    },

    /** Sends any event. */
    dispatch: gateway.dispatch,

    /** The bot is not told, as when the deletion overtakes its answer. */
    deleteMessage: (id) => payloads.messages.delete(id),

    /** Answer the next request whose "METHOD /path" matches with this response instead. */
    failNext(match, status, body, headers) {
      planned.push({ match, status, body, headers });
    },

    async close() {
      gateway.close();
      const closed = new Promise((done) => server.close(done));
      server.closeAllConnections();
      await closed;
    },
  };
}
