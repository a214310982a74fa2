// The same calls against `emulate`, whose idea of Slack's Web API is not ours. It sends no events, so the test signs
// each one and posts it to Bolt's own receiver.
import { createHmac } from 'node:crypto';
import { App, webApi } from '@slack/bolt';
import { ArgParser, Command, Router } from 'argspan';
import { adminOnly, connect } from 'argspan/slack';
import { createEmulator } from 'emulate';
import { expect, it, onTestFinished } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { freePort } from '../../support/programs.js';

const SIGNING_SECRET = 'test';
const seed = {
  slack: {
    users: [{ name: 'ann', is_admin: true }, { name: 'bob', real_name: 'Big Bob' }, { name: 'bot' }],
    channels: [{ name: 'chat' }, { name: 'secret', is_private: true }],
    tokens: ['ann', 'bot'].map((user) => ({ token: `xoxb-${user}`, user })),
  },
};

async function start(commands) {
  const emulator = await createEmulator({ service: 'slack', hostname: '127.0.0.1', port: 0, seed });
  onTestFinished(() => emulator.close());
  const clientOptions = {
    slackApiUrl: `http://127.0.0.1:${new URL(emulator.url).port}/api/`,
    retryConfig: { retries: 0 },
  };
  const ann = new webApi.WebClient('xoxb-ann', clientOptions);
  // The receiver then answers only when the router is done.
  const receiving = { signingSecret: SIGNING_SECRET, processBeforeResponse: true };
  const app = new App({ token: 'xoxb-bot', clientOptions, logLevel: 'error', ...receiving });
  const errors = [];
  const router = new Router({ prefix: '!', onError: (error) => errors.push(error.message) }).add(...commands);
  connect(router, app, { runButton: true, messageDelay: 0 });
  const port = await freePort();
  const server = await app.start({ host: '127.0.0.1', port });
  onTestFinished(() => server.close().closeAllConnections());

  const { user_id: user, team_id } = await ann.auth.test();
  const { id: channel } = (await ann.conversations.list()).channels.find(({ name }) => name === 'chat');
  async function deliver(event) {
    const body = JSON.stringify({ type: 'event_callback', team_id, event: { type: 'message', channel, ...event } });
    const time = String(Math.floor(Date.now() / 1000));
    const signature = `v0=${createHmac('sha256', SIGNING_SECRET).update(`v0:${time}:${body}`).digest('hex')}`;
    const headers = {
      'content-type': 'application/json',
      'x-slack-request-timestamp': time,
      'x-slack-signature': signature,
    };
    expect((await fetch(`http://127.0.0.1:${port}/slack/events`, { method: 'POST', headers, body })).status).toBe(200);
  }
  async function say(text) {
    const { ts } = await ann.chat.postMessage({ channel, text });
    await deliver({ user, text, ts });
    return { type: 'message', user, text, ts };
  }
  const latest = async () => (await ann.conversations.history({ channel })).messages[0];
  const repliesTo = async ({ ts }) => (await ann.conversations.replies({ channel, ts })).messages.slice(1);
  return { app, ann, channel, errors, deliver, say, latest, repliesTo };
}

it('posts a report in a thread, updates it, and deletes it', async () => {
  const { say, deliver, repliesTo, latest, errors } = await start([add]);
  const typed = await say('!add 1o 2');
  const edit = (text) => deliver({ subtype: 'message_changed', message: { ...typed, text }, previous_message: typed });
  const [report] = await repliesTo(typed);
  expect(report).toMatchObject({ text: expect.stringContaining('Try: !add 10 2'), blocks: [{}, { type: 'actions' }] });
  await edit('!add 1 x');
  const [updated] = await repliesTo(typed);
  expect([updated.ts, updated.text, updated.blocks ?? []]).toEqual([report.ts, expect.stringContaining('`x`'), []]);
  await edit('!add 1 2');
  expect([await repliesTo(typed), (await latest()).text, errors]).toEqual([[], '3', []]);
});

it('looks up people, channels and messages, and knows an admin', async () => {
  const parser = new ArgParser().arg('who', 'member').arg('where', 'channel').arg('what', 'message');
  const see = new Command('see', parser)
    .check(adminOnly)
    .execute((ctx, { who, where, what }) =>
      ctx.reply([ctx.author.displayName, who.name, where.name, what.text].join()),
    );
  const { say, latest, errors } = await start([see]);
  const { ts } = await say('hello');
  await say(`!see big bob #secret ${ts}`);
  expect([(await latest()).text, errors]).toEqual(['ann,bob,secret,hello', []]);
});

it('reacts, and gives a handler a message that it can change', async () => {
  const go = new Command('go').execute(async (ctx) => {
    await ctx.react('✅');
    const { channel, ts } = await ctx.post('Working');
    await app.client.chat.update({ channel, ts, text: 'Done' });
  });
  const { app, ann, channel, say, latest, errors } = await start([go]);
  const { ts } = await say('!go');
  const { reactions } = (await ann.reactions.get({ channel, timestamp: ts })).message;
  expect([reactions, await latest(), errors]).toMatchObject([[{ name: 'white_check_mark' }], { text: 'Done' }, []]);
});
