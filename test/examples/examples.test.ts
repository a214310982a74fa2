import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { container, SapphireClient } from '@sapphire/framework';
import { GatewayIntentBits as Intent } from 'discord.js';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { onMessage } from '../../examples/existing-discord-js.js';
import { WarnCommand } from '../../examples/existing-sapphire.js';
import { FIXTURES, INTENTS, NOBODY, startBot } from '../integrations/discord/bot.js';
import { startStandIn } from '../integrations/discord/stand-in/index.js';
import { needsIrcd, startIrcd } from '../integrations/irc/server.js';
import { startStandIn as startSlack } from '../integrations/slack/stand-in.js';
import { startStandIn as startTelegram } from '../integrations/telegram/bot.js';
import { startServer as startTwitch } from '../integrations/twitch/server.js';

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync('.scratch/');
afterAll(() => rmSync(folder, { recursive: true }));

/** Node's arguments for an example, as `npm run example` runs it. Each example has one test that starts it so. */
const source = (file) => ['--import', 'tsx', `examples/${file}`];

/** Node's arguments for the same example as one file, which starts several times faster. */
function bundled(file) {
  const outfile = join(folder, file.replace(/ts$/, 'js'));
  buildSync({ entryPoints: [`examples/${file}`], outfile, bundle: true, format: 'esm', packages: 'external' });
  return [outfile];
}

/** Runs an example as a program. It sees only the settings given here, so it cannot reach a real service. */
function start(program, env = {}) {
  const child = spawn(process.execPath, program, { env: { TSX_TSCONFIG_PATH: 'examples/tsconfig.json', ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const closed = once(child, 'close');
  onTestFinished(() => child.kill() && closed);
  return {
    ready: () => vi.waitFor(() => expect(output).toContain('Ready as'), { timeout: 20_000 }),
    async finish(input = '') {
      child.stdin.end(input);
      const [code] = await closed;
      return { code, output };
    },
  };
}

describe('the terminal chat', () => {
  const piped = (input) => start(bundled('terminal/main.ts')).finish(input);

  it('takes a typed yes', async () =>
    expect((await piped('!ban bob spam\nyes\n')).output).toMatch(
      /^Ban for good\?\n.*Answer yes or no\.\nWould ban Big Bob for good: spam\n$/s,
    ));

  it('prints the reference report for piped input, and exits', async () =>
    expect(await start(source('terminal/main.ts')).finish('!add 1 "pineapple"\n')).toEqual({
      code: 0,
      output: `error[incorrect_argument_type]: Unable to convert argument 2 to number
   ┌─ input
   │
   │ 1 "pineapple"
   │   ^^^^^^^^^^^ Cannot convert \`pineapple\` to a number

Usage: !add <number> <number>\n`,
    }));

  it('answers in the compact style and in a language, when it is asked to', async () => {
    const program = [...bundled('terminal/main.ts'), '--compact', '--language'];
    expect(await start([...program, 'es']).finish('!pay bbo 2,5k')).toEqual({
      code: 0,
      output: expect.stringMatching(
        /^bbo 2,5k\n\^{3}\nNo encuentro ningún miembro llamado `bbo`.\nPrueba con: !pay bob 2,5k\n$/,
      ),
    });
    expect(await start([...program, 'klingon']).finish()).toEqual({
      code: 1,
      output: expect.stringContaining('Choose de, en, es, fr, it, ja, pt, ru, uk or zh'),
    });
  });

  const typed = '!pay big bob 2.5k\n!take jack in the box\n!give cook jack in the box\n!drop key\n!roll 2d1 + 3';
  it.each([
    ['plain text', typed],
    ['a byte-order mark and CRLF', `\ufeff${typed.replaceAll('\n', '\r\n')}\r\n`],
    ['odd spaces and capitals', typed.toUpperCase().replaceAll(' ', '\u00a0 ')],
    ['UTF-16', Buffer.from(`\ufeff${typed}`, 'utf16le')],
  ])('gives the same answers to %s', async (_, input) =>
    expect((await piped(input)).output.split('\n')).toEqual([
      'Would pay Big Bob 2500 of your 25000 coins',
      'You take the jack in the box.',
      'You give the jack in the box to the cook.',
      'You leave the key on the floor.',
      'Rolled 1, 1: 5 in all',
      '',
    ]),
  );

  it('refuses another encoding, and does not guess at it', async () =>
    expect(await piped(Buffer.from('!poll café a b\n', 'latin1'))).toEqual({
      code: 1,
      output: expect.stringContaining('Save it as UTF-8'),
    }));

  it('passes no control code to the terminal', async () =>
    expect((await piped('!poll \u001b[2J a b')).output).toMatch(/^\ufffd\[2J\n/));
});

it.each([
  ['discord.ts', 'DISCORD_TOKEN'],
  ['telegram.ts', 'TELEGRAM_TOKEN'],
  ['irc.ts', 'IRC_HOST'],
  ['twitch.ts', 'TWITCH_CLIENT_ID'],
  ['slack.ts', 'SLACK_BOT_TOKEN'],
])('%s says that %s is missing', async (file, name) =>
  expect(await start(bundled(file)).finish()).toEqual({
    code: 1,
    output: expect.stringMatching(`^${name} is not set\\. Set it to .*\\n$`),
  }),
);

it('discord.ts registers its slash commands and answers', async () => {
  const server = await startStandIn(FIXTURES);
  onTestFinished(() => server.close());
  await start(source('discord.ts'), { DISCORD_TOKEN: server.token, DISCORD_API: server.apiUrl }).ready();
  expect(server.requests.find(({ method }) => method === 'PUT').body.map(({ name }) => name)).toContain('ban');
  server.say('!greet --users alice big bob');
  expect((await server.nextPost()).content).toBe('Hello, alice and bob!');
  server.say('!greet --users alcie');
  const report = await server.nextPost();
  expect(report.content).toMatch(/^```\n--users alcie\n/);
  server.press(report);
  await expect.poll(() => server.posts.at(-1).content).toBe('Hello, alice!');
});

it('telegram.ts answers', async () => {
  const server = await startTelegram();
  onTestFinished(() => server.close());
  await start(source('telegram.ts'), { TELEGRAM_TOKEN: '1:token', TELEGRAM_API: server.apiRoot }).ready();
  expect((await server.post('/add 1 2')).text).toBe('3');
});

it('irc.ts answers', async (test) => {
  needsIrcd(test);
  const { port, user } = await startIrcd();
  const alice = await user('alice', '#chat');
  await start(source('irc.ts'), { IRC_HOST: '127.0.0.1', IRC_PORT: `${port}`, IRC_CHANNEL: '#chat' }).ready();
  alice.client.say('#chat', 'argspan: add 1 2');
  expect((await alice.next()).message).toBe('3');
});

it('twitch.ts answers', async () => {
  const server = await startTwitch();
  const settings = { TWITCH_CLIENT_ID: 'id', TWITCH_TOKEN: 'token', TWITCH_CHANNEL: 'stream' };
  await start(source('twitch.ts'), {
    ...settings,
    TWURPLE_MOCK_API_PORT: server.port,
    TWITCH_CHAT: server.hostName,
  }).ready();
  server.say('!greet --users lurker');
  await expect.poll(() => server.said.map(({ text }) => text)).toEqual(['Hello, Lurker!']);
});

it('slack.ts answers in Socket Mode', async () => {
  const server = await startSlack();
  const settings = { SLACK_BOT_TOKEN: 'xoxb-test', SLACK_APP_TOKEN: 'xapp-test', SLACK_API: server.url };
  await start(source('slack.ts'), settings).ready();
  server.push('slash_commands', server.slashOf('/argspan', 'add 1 2'));
  await expect.poll(() => server.callsOf('respond')).toMatchObject([{ text: '3' }]);
});

describe('one command of an existing bot', () => {
  async function expectWarnings(server) {
    const post = (text) => server.say(text) && server.nextPost();
    expect(await post('!warn carol too loud')).toMatchObject({
      content: `Warned <@${server.ids.users.carol}>: too loud`,
      pings: NOBODY,
    });
    expect(await post(`!warn <@${server.ids.users.bob}>`)).toMatchObject({
      content: expect.stringContaining('│ @Big Bob\n'),
      pings: NOBODY,
    });
    expect((await post('!warn alcie hi')).content).toContain('Try: alice hi');
  }

  it('works in plain discord.js', async () => {
    const { server, client, disconnect } = await startBot([]);
    disconnect();
    client.on('messageCreate', onMessage);
    await expectWarnings(server);
  });

  it('works in Sapphire', async () => {
    const server = await startStandIn(FIXTURES);
    const client = new SapphireClient({
      intents: [...INTENTS, Intent.MessageContent],
      rest: { api: server.apiUrl },
      defaultPrefix: '!',
      baseUserDirectory: null,
      loadMessageCommandListeners: true,
      loadApplicationCommandRegistriesStatusListeners: false,
    });
    onTestFinished(() => client.destroy().then(() => server.close()));
    await container.stores.loadPiece({ store: 'commands', name: 'warn', piece: WarnCommand });
    await Promise.all([once(client, 'clientReady'), client.login(server.token)]);
    await expectWarnings(server);
  });
});
