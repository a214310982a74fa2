// The demo bot's commands, unchanged, on every platform.
import { ArgParser, Command, Router } from 'argspan';
import { describe, expect, it } from 'vitest';
import { commands } from '../../examples/bot/index.js';
import { incoming } from '../../examples/terminal/platform.js';
import { startBot as discord } from './discord/bot.js';
import { startBot as irc, needsIrcd } from './irc/server.js';
import { startBot as slack } from './slack/bot.js';
import { BOB, startBot as telegram } from './telegram/bot.js';
import { startBot as twitch } from './twitch/bot.js';

const all = [
  ...commands,
  new Command('rank', new ArgParser().arg('role')).execute((ctx, { arguments: [role] }) => ctx.reply(role.name)),
  new Command('wipe', new ArgParser().arg('age', 'duration')).confirm().execute(async (ctx) => {
    await ctx.react('👍');
    await ctx.post(`Wiped ${ctx.understood.age}`);
  }),
];

const DRIVERS = {
  terminal() {
    const router = new Router({ prefix: '!', errorLimit: false }).add(...all);
    return async (text) => {
      const printed = [];
      await router.handle(incoming(text, { print: (line) => printed.push(line), color: false }));
      return printed.join('\n');
    };
  },
  async discord() {
    const { server, post } = await discord(all);
    return async (text) => {
      let answer = await post(text);
      // A confirmation loses its buttons, and a reaction is no text.
      while (answer.kind !== 'message') answer = await server.nextPost();
      return answer.content;
    };
  },
  async telegram() {
    const { tell } = await telegram(all);
    await tell('hello', { from: BOB });
    return async (text) => (await tell(text)).join('\n');
  },
  async irc(test) {
    needsIrcd(test);
    return (await irc(all)).ask;
  },
  async twitch() {
    const { ask, tell } = await twitch(all);
    await tell('hello', { from: 'bob' });
    // A message is one line there.
    return async (text) => (await ask(text)).replaceAll(' | ', '\n');
  },
  async slack() {
    const { ask } = await slack(all);
    return async (text) => (await ask(text)).replaceAll('&lt;', '<').replaceAll('&gt;', '>');
  },
};

const TALK = [
  ['!add 1 2.5', /^3\.5$/],
  ['! SUM −1,5\u00a02', /^0\.5$/],
  ['!poll “Lunch today?” pizza "pad thai"', /^Lunch today\?\n1\. pizza\n2\. pad thai$/],
  ['!ban bob 1h 30m too loud —silent', /^Would ban (Big Bob|bob) for 1 hour(,| and)? 30 minutes, silently: too loud$/],
  ['!look at sink', /butcher's knife/],
  ['!help color', /Also called: colour/],
  [
    '!add 1 "pineapple"',
    /incorrect_argument_type[\s\S]*Cannot convert `pineapple` to a[\s│]+number[\s\S]*Usage: !add <number> <number>/,
  ],
  ['!ban bob 1wek spam --silnet', /1wek[\s\S]*--silnet[\s\S]*Try: !ban bob 1week spam --silent/],
  ['!greet --users zed', /not_found[\s\S]*`zed`/],
  ['!role ad', /unknown_command[\s\S]*`ad`/],
  ['!take butchers knife', /Try: !take butcher's knife/],
  ['!wipe 2d', /age: 2 days(\nAnswer yes or no|$)/],
  ['no', /^Cancelled/],
  ['!wipe 2d', /age: 2 days/],
  ['yes', /^Wiped 2 days$/],
];

describe.each(Object.entries(DRIVERS))('on %s', (name, start) => {
  it('the same commands and mistakes get the same answers', async (test) => {
    const ask = await start(test);
    for (const [text, answer] of TALK) expect(await ask(text), text).toMatch(answer);
    expect(await ask('!rank helpers')).toMatch(
      ['terminal', 'discord', 'slack'].includes(name) ? /^Helpers$/i : /not_allowed[\s\S]*this chat[\s│]+has no roles/,
    );
  });
});
