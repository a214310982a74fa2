import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { type WebSocket, WebSocketServer } from 'ws';

export const IDS = { ann: '70000001', bob: '70000002', bot: '70000009', stream: '70000005', other: '70000006' };
/** Someone whom only the API knows. */
export const LURKER = { id: '70000003', login: 'lurker', display_name: 'Lurker' };
export const SCOPES = ['chat:read', 'chat:edit'];

const CAPABILITIES = 'twitch.tv/tags twitch.tv/commands';
const tagsOf = (tags) =>
  Object.entries(tags)
    .map(([name, value]) => `${name}=${String(value).replaceAll(' ', '\\s')}`)
    .join(';');

function answersTo(line) {
  const [, command, rest] = /^(\w+) ?:?(.*)/.exec(line) ?? [];
  if (line.startsWith('CAP LS')) return [`:tmi.twitch.tv CAP * LS :${CAPABILITIES}`];
  if (line.startsWith('CAP REQ')) return [`:tmi.twitch.tv CAP * ACK :${rest.replace(/^REQ :?/, '')}`];
  if (command === 'NICK') return [':tmi.twitch.tv 001 bot :Hello', ':tmi.twitch.tv 376 bot :>'];
  if (command === 'PING') return [`:tmi.twitch.tv PONG tmi.twitch.tv :${rest}`];
  if (command !== 'JOIN') return [];
  return [`:bot!bot@bot.tmi.twitch.tv JOIN ${rest}`, `@slow=0;subs-only=0 :tmi.twitch.tv ROOMSTATE ${rest}`];
}

/** Twitch's chat, its check of a token and its look-up of users, on 127.0.0.1 until the test ends. */
export async function startServer() {
  /** What the bot has said, and whom it has looked up. */
  const [said, lookedUp] = [[], []];
  const api = { status: 200 };
  let socket: WebSocket;
  let count = 0;

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const json = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (pathname === '/auth/validate')
      return json(200, { client_id: 'id', login: 'bot', user_id: IDS.bot, scopes: SCOPES });
    const wanted = searchParams.get('login') ?? searchParams.get('id');
    lookedUp.push(wanted);
    json(api.status, { data: [LURKER].filter(({ id, login }) => wanted === id || wanted === login) });
  });
  const send = (...lines) => socket.send(lines.map((line) => `${line}\r\n`).join(''));
  const sockets = new WebSocketServer({ server }).on('connection', (opened) => {
    socket = opened.on('message', (data) => {
      for (const line of String(data).split('\r\n')) {
        const [, replyTo, channel, text] = /^(?:@reply-parent-msg-id=(\S+) )?PRIVMSG #(\w+) :?(.*)/s.exec(line) ?? [];
        if (channel) said.push({ channel, text, replyTo });
        for (const answer of answersTo(line)) send(answer);
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const each of sockets.clients) each.terminate();
    server.close().closeAllConnections();
  });

  const port = String(server.address().port);
  return {
    port,
    // Twurple puts its own port after the host, so that becomes a query.
    hostName: `127.0.0.1:${port}/?`,
    said,
    lookedUp,
    api,
    send,
    /** Has someone write a message, and gives its ID. */
    say(text, { from = 'ann', channel = 'stream', ...more } = {}) {
      const own = { id: `m${++count}`, 'room-id': IDS[channel], 'user-id': IDS[from], 'display-name': from, ...more };
      send(`@${tagsOf(own)} :${from}!${from}@${from}.tmi.twitch.tv PRIVMSG #${channel} :${text}`);
      return own.id;
    },
  };
}
