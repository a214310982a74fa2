import { Command, Router } from 'argspan';
import { middleware } from 'argspan/telegram';
import { Bot, session } from 'grammy';
import { expect, it } from 'vitest';
import { ME, PRIVATE, startBot, startStandIn } from './bot.js';

/** A command whose check waits until it is told to go on. */
function stuck() {
  let goOn = () => {};
  const gate = new Promise((resolve) => {
    goOn = () => resolve(true);
  });
  return { goOn, command: new Command('slow').check(() => gate).execute((ctx) => ctx.reply('slow')) };
}

it('serves other chats while a call is slow, and still answers that call', async () => {
  const { goOn, command } = stuck();
  const ping = new Command('ping').execute((ctx) => ctx.reply('pong'));
  const { say, ask, next, passed } = await startBot([command, ping], { longestHoldUp: 1 });
  say('/slow');
  expect(await ask('/ping', PRIVATE)).toBe('pong');
  goOn();
  expect([(await next()).text, passed]).toEqual(['slow', []]);
});

it.each([
  ['a session', ({ bot }) => bot.use(session({ initial: () => ({}) }))],
  ['a webhook', ({ server }) => Object.assign(server.webhook, { url: 'https://bot.example/' })],
])('ends an update only after its command where the bot has %s', async (_, prepare) => {
  const server = await startStandIn();
  const client = { apiRoot: server.apiRoot };
  const bot = new Bot('1:token', { client, botInfo: ME });
  prepare({ bot, server });
  // Each request takes longer than the update may.
  const slow = new Command('slow').execute(async (ctx) => {
    for (const step of ['one', 'two', 'three']) await ctx.reply(step);
  });
  bot.use(middleware(new Router().add(slow), { longestHoldUp: 0 }));
  await bot.handleUpdate({ update_id: 1, message: server.message('/slow') });
  const sent = server.sent.map(({ text }) => text);
  server.close();
  expect(sent).toEqual(['one', 'two', 'three']);
});
