import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Router } from 'argspan';
import { connect } from 'argspan/irc';
import { Client } from 'irc-framework';
import { onTestFinished, vi } from 'vitest';
import { freePort, installed } from '../../support/programs.js';

const { program, needed } = installed('ngircd');
export const needsIrcd = needed;

/** A real ngIRCd on a high loopback port, until the test ends. */
export async function startIrcd() {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'ngircd-'));
  chmodSync(folder, 0o755);
  const config = `[Global]\nName = irc.test\nInfo = Test\nListen = 127.0.0.1\nPorts = ${port}\nMotdPhrase = Test
[Limits]\nMaxPenaltyTime = 0\nMaxConnectionsIP = 0\n[Options]\nDNS = no\nIdent = no\nPAM = no\nIncludeDir =\n`;
  writeFileSync(join(folder, 'ngircd.conf'), config);
  const server = spawn(program, ['--nodaemon', '--config', join(folder, 'ngircd.conf')]);
  onTestFinished(async () => {
    process.kill(server.pid);
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  });
  let log = '';
  server.stdout.on('data', (chunk) => {
    log += chunk;
  });
  await vi.waitUntil(() => log.includes('Now listening'), { timeout: 10_000, interval: 5 });

  /** A client that has joined the channels, and notes what it hears. Its name is `nick` or `nick!ident`. */
  async function user(name, ...channels) {
    const [nick, username = 'test'] = name.split('!');
    const client = new Client();
    const heard = [];
    const event = (name) => new Promise((resolve) => client.once(name, resolve));
    client.on('message', (message) => message.nick && heard.push(message));
    client.connect({ host: '127.0.0.1', port, nick, username, auto_reconnect: false });
    await event('registered');
    for (const channel of channels) await Promise.all([event('userlist'), client.join(channel)]);
    onTestFinished(() => client.quit());
    return { client, heard, next: () => vi.waitUntil(() => heard.shift(), { timeout: 10_000, interval: 2 }) };
  }
  return { port, user };
}

/** A bot in #chat with alice and bob, its operator. `lines` gives all that the bot answers to alice. */
export async function startBot(commands, options = { lineDelay: 0 }) {
  const { user } = await startIrcd();
  // The first to join is the channel's operator.
  const bob = await user('bob', '#chat');
  const [bot, alice] = await Promise.all([user('bot', '#chat'), user('alice', '#chat', '#cats')]);
  const errors = [];
  const onError = (error) => errors.push(error);
  const router = new Router({ prefix: '!', mention: true, errorLimit: false, onError }).add(...commands);
  const handle = vi.spyOn(router, 'handle');
  const disconnect = connect(router, bot.client, options);

  /** The server keeps order, so a marker from each side comes after whatever that side sent before. */
  async function answers() {
    alice.client.notice('bot', 'marker');
    while ((await bot.next()).message !== 'marker');
    await Promise.all(handle.mock.results.map(({ value }) => value));
    bot.client.notice('alice', 'marker');
    const all = [];
    for (let line = await alice.next(); line.message !== 'marker'; line = await alice.next()) all.push(line);
    return all;
  }
  const lines = (text, target = '#chat') => alice.client.raw(`PRIVMSG ${target} :${text}`) || answers();
  const ask = async (text, target = undefined) => (await lines(text, target)).map(({ message }) => message).join('\n');

  /** Has bob change the channel's modes, and waits until the bot has heard of it. */
  const mode = (...words) => Promise.all([once(bot.client, 'mode'), bob.client.raw('MODE', '#chat', ...words)]);
  return { mode, user, bot, alice, bob, errors, disconnect, answers, lines, ask };
}
