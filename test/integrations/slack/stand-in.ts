import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as bodyOf } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

export const TEAM = 'T00000001';
const person = (id, name, real_name, more = {}) => ({ id, name, team_id: TEAM, profile: { real_name }, ...more });
export const ANN = person('U00000ANN', 'ann', 'Ann', { tz: 'Asia/Tokyo', locale: 'en-US', is_admin: true });
export const BOB = person('U00000BOB', 'bob', 'Big Bob', { tz: 'Mars/Olympus', locale: 'de-DE' });
export const GUEST = person('U0000GUES', 'guest', 'Guest', { is_restricted: true });
export const GONE = person('U0000GONE', 'bobby', 'Big Bob', { deleted: true });
export const STRANGER = person('U0000STRA', 'stranger', 'Stranger', { team_id: 'T00000002', is_admin: true });
export const ME = person('U00000BOT', 'bot', 'Bot', { is_bot: true });
export const GENERAL = { id: 'C00000GEN', name: 'general', members: [ANN.id, BOB.id, GUEST.id] };
export const RANDOM = { id: 'C00000RAN', name: 'random', members: [] };
export const SECRET = { id: 'C00000SEC', name: 'secret', is_private: true, members: [ANN.id] };
export const HELPERS = { id: 'S00000HEL', handle: 'helpers', name: 'Help Desk' };

const refuse = (error) => ({ ok: false, error });

/** The limits of a message that Slack enforces, and `emulate` does not. */
function faultIn({ text = '', blocks = [] }) {
  const buttons = blocks.flatMap(({ elements = [] }) => elements);
  const isTooLong =
    blocks.some((block) => block.text?.text.length > 3000) || buttons.some((each) => each.text?.text.length > 75);
  const hasTwins = new Set(buttons.map(({ action_id }) => action_id)).size < buttons.length;
  if (isTooLong || hasTwins) return refuse('invalid_blocks');
  return text === '' && blocks.length === 0 ? refuse('no_text') : undefined;
}

/** As much of Slack's Web API as a bot needs, on 127.0.0.1 until the test ends. */
export async function startStandIn() {
  const users = [ANN, GONE, GUEST, ME, BOB].map((user) => ({ ...user }));
  const channels = [GENERAL, RANDOM, SECRET];
  const calls = [];
  /** The bot's messages as the chat shows them now, by `ts`. */
  const shown = new Map();
  /** What to do in place of the next call of a method. */
  const plans = new Map();
  let tick = 0;
  const stamp = () => `1900000000.${String(++tick).padStart(6, '0')}`;

  /** A long list takes three pages. */
  function page(key, items, cursor) {
    const [from, size] = [Number(cursor ?? 0), Math.ceil(items.length / 3)];
    const next_cursor = from + size < items.length ? String(from + size) : '';
    return { [key]: items.slice(from, from + size), response_metadata: { next_cursor } };
  }
  const found = (key, items, wanted) => {
    const item = items.find(({ id }) => id === wanted);
    return item ? { [key]: item } : refuse(`${key}_not_found`);
  };
  const methods = {
    'apps.connections.open': () => ({ url: url.replace('http', 'ws') }),
    'auth.test': () => ({ user_id: ME.id, user: ME.name, bot_id: 'B00000BOT', team_id: TEAM, team: 'Tea room' }),
    'users.info': ({ user }) => found('user', [...users, STRANGER], user),
    'users.list': ({ cursor }) => page('members', users, cursor),
    'usergroups.list': () => ({ usergroups: [HELPERS] }),
    'conversations.info': ({ channel }) => found('channel', channels, channel),
    'conversations.list': ({ cursor }) => page('channels', channels, cursor),
    'conversations.members': ({ channel, cursor }) =>
      page('members', channels.find(({ id }) => id === channel).members, cursor),
    'conversations.replies': ({ ts }) => (shown.has(ts) ? { messages: [shown.get(ts)] } : refuse('thread_not_found')),
    'chat.postMessage'(fields) {
      const ts = stamp();
      shown.set(ts, { ...fields, ts });
      return { ts, channel: fields.channel };
    },
    'chat.update': ({ ts, ...changes }) =>
      shown.has(ts) ? { message: Object.assign(shown.get(ts), changes) } : refuse('message_not_found'),
    'chat.delete': ({ ts }) => (shown.delete(ts) ? {} : refuse('message_not_found')),
    'chat.postEphemeral': () => ({ message_ts: stamp() }),
    'reactions.add': () => ({}),
    respond: () => ({}),
  };
  const server = createServer(async (request, response) => {
    const [method, raw] = [request.url.slice(1), await bodyOf(request)];
    const { token, team_id, ...fields } = raw.startsWith('{')
      ? JSON.parse(raw)
      : Object.fromEntries(new URLSearchParams(raw));
    if (typeof fields.blocks === 'string') fields.blocks = JSON.parse(fields.blocks);
    calls.push({ method, ...fields });
    const plan = plans.get(method);
    plans.delete(method);
    const planned = await plan?.(response);
    const answer = planned ?? ('text' in fields ? faultIn(fields) : undefined) ?? methods[method](fields);
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ ok: true, ...answer }));
  });
  const sockets = new WebSocketServer({ server }).on('connection', (socket) => socket.send('{"type":"hello"}'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  onTestFinished(() => {
    for (const socket of sockets.clients) socket.terminate();
    server.close().closeAllConnections();
  });

  return {
    url,
    users,
    calls,
    shown,
    stamp,
    callsOf: (name) => calls.filter(({ method }) => method === name),
    failNext: (method, error) => plans.set(method, () => refuse(error)),
    limitNext: (method) =>
      plans.set(method, (response) => {
        response.statusCode = 429;
        response.setHeader('retry-after', '0');
        return refuse('ratelimited');
      }),
    /** Holds the next call of a method back. The promise gives, once that call has come, the means to let it go on. */
    holdNext: (method) =>
      new Promise((reached) => plans.set(method, () => new Promise((goOn) => reached(() => goOn())))),
    slashOf: (command, text, user = ANN) => ({
      command,
      text,
      team_id: TEAM,
      user_id: user.id,
      channel_id: GENERAL.id,
      channel_name: GENERAL.name,
      trigger_id: stamp(),
      response_url: `${url}respond`,
    }),
    /** Sends something to the apps in Socket Mode. */
    push(type, payload) {
      for (const socket of sockets.clients) socket.send(JSON.stringify({ type, payload, envelope_id: stamp() }));
    },
  };
}
