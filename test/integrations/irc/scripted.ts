import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { Router } from 'argspan';
import { connect } from 'argspan/irc';
import { Client } from 'irc-framework';
import { onTestFinished, vi } from 'vitest';

export const ALICE = ':alice!a@host';

/**
 * A real irc-framework client on a server of a few lines, for what ngIRCd does not have: tags, batches, messages to
 * operators, and lost answers. `script` gets each line that the bot sends, and gives the server's answers.
 */
export async function startScripted(
  commands,
  { script = (_) => [], caps = '', supports = '', options = { lineDelay: 0 }, router: routerOptions = {} } = {},
) {
  const [heard, errors] = [[], []];
  let socket: Socket;
  const send = (...lines) => socket.write(lines.map((line) => `${line}\r\n`).join(''));
  const greeting = {
    'CAP LS 302': [`:irc.test CAP * LS :${caps}`],
    [`CAP REQ :${caps}`]: [`:irc.test CAP * ACK :${caps}`],
    'CAP END': [
      ':irc.test 001 bot :Hello',
      `:irc.test 005 bot STATUSMSG=@+ CHANMODES=b,k,l,mnT ${supports} :supported`,
    ],
  };
  const server = createServer((connection) => {
    socket = connection.setNoDelay().on('error', () => {});
    createInterface(connection)
      .on('error', () => {})
      .on('line', (line) => {
        if (/^(?:PRIVMSG|NOTICE|WHO|WHOIS|MODE) /.test(line)) heard.push(line);
        if (line.startsWith('PING ')) send(`:irc.test PONG irc.test ${line.slice(5)}`);
        else send(...(greeting[line] ?? script(line) ?? []));
      });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const client = new Client();
  const router = new Router({
    prefix: '!',
    errorLimit: false,
    onError: (error) => errors.push(error.message),
    ...routerOptions,
  });
  const handle = vi.spyOn(router.add(...commands), 'handle');
  connect(router, client, options);
  const { port } = server.address();
  const dial = () =>
    Promise.all([
      once(client, 'server options'),
      client.connect({
        host: '127.0.0.1',
        port,
        nick: 'bot',
        auto_reconnect: false,
        ping_interval: 0,
        ping_timeout: 0,
      }),
    ]);
  await dial();
  onTestFinished(() => {
    socket.destroy();
    server.close();
  });

  /** Lines keep their order, so after a ping's answer each side has read all that the other sent before. */
  const roundTrip = () => Promise.all([once(client, 'pong'), client.ping('sync')]);
  /** Sends lines, and gives what the bot sends at once. */
  async function burst(...lines) {
    send(...lines);
    await roundTrip();
    await roundTrip();
    return heard.splice(0);
  }
  return {
    client,
    router,
    errors,
    handle,
    dial,
    burst,
    hangUp: () => Promise.all([once(client, 'close'), socket.destroy()]),
    /** Sends lines, and gives all that the bot says to anyone in answer. */
    async exchange(...lines) {
      const first = await burst(...lines);
      await Promise.all(handle.mock.results.map(({ value }) => value));
      return [...first, ...(await burst())].filter((line) => /^(?:PRIVMSG|NOTICE) /.test(line));
    },
  };
}
