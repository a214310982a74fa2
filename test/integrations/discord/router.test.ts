// What a router has for all its commands holds for slash commands and buttons too.
import { ArgParser, Command, cooldown, types } from 'argspan';
import { contextFrom, slashCommands } from 'argspan/discord';
import { describe, expect, it } from 'vitest';
import { does, echo, option, startBot, sum } from './bot.js';

const DID_NOT_RUN = 'The command did not run.';
const flip = () => echo('flip', new ArgParser().arg('side', types.choice(['heads', 'tails'])), ({ side }) => side);
const start = (command = flip(), options = {}) => startBot([command, sum()], { runButton: true, ...options });
const heads = [option('side', 3, 'heads')];

/** Each way gets ready, and gives the means to call `flip heads`. */
describe.each([
  [
    'a slash command',
    'reply',
    '/',
    async ({ server }) =>
      () =>
        server.interact('flip', heads),
  ],
  [
    'a button',
    'followup',
    '!',
    async ({ server, post }) => {
      const report = await post('!flip haeds');
      return () => server.press(report);
    },
  ],
])('%s', (_, kind, prefix, prepare) => {
  async function ready(command = flip()) {
    const bot = await start(command);
    return { ...bot, call: await prepare(bot) };
  }

  it('goes through middleware', async () => {
    const { router, call, server } = await ready();
    const heard = [];
    router.use(async (ctx, next) => heard.push([ctx.prefix, ctx.path, ctx.server.id, (await next()).outcome]));
    call();
    await expect.poll(() => heard).toEqual([[prefix, ['flip'], server.guildId, 'ran']]);
    expect(server.posts.at(-1).content).toBe('heads');
  });

  it.each([
    ["the router's check refuses", (router) => router.check(() => 'Switched off.'), 'Switched off.'],
    ['a middleware refuses without a word', (router) => router.use(() => {}), DID_NOT_RUN],
    [
      'a middleware throws',
      (router) => router.use(() => JSON.parse('{')),
      'Something went wrong on my side. Please try again later.',
    ],
  ])('is answered in private when %s', async (_, change, reason) => {
    const { router, call, next } = await ready();
    change(router);
    call();
    expect(await next(1)).toEqual([`private ${kind} ${reason}`]);
  });

  it('is acknowledged while a middleware still waits', async () => {
    const { router, call, server } = await ready();
    let release = () => {};
    router.use(
      () =>
        new Promise((resolve) => {
          release = resolve;
        }),
    );
    call();
    await expect
      .poll(() => server.requests.at(-1))
      .toMatchObject({ path: expect.stringContaining('callback'), status: 204 });
    release();
    await expect.poll(() => server.posts.at(-1)).toMatchObject({ content: DID_NOT_RUN, ephemeral: true });
  });

  it("shares a server's cooldown with text commands", async () => {
    const { call, ask, next } = await ready(flip().check(cooldown({ per: 3_600_000, by: 'server' })));
    expect(await ask('!flip tails', { author: 'bob', channel: 'no-history' })).toBe('tails');
    call();
    expect(await next(1)).toEqual([expect.stringMatching(`^private ${kind} Wait`)]);
    expect(await ask('!flip tails', { dm: true })).toBe('tails');
  });
});

it('adds nothing to the words of a middleware that refuses a slash command', async () => {
  const { router, use, rest } = await start();
  router.use((ctx, next) => (ctx.prefix === '/' ? ctx.reply('Back at noon.') : next()));
  expect([(await use('flip', heads)).content, await rest()]).toEqual(['Back at noon.', []]);
});

it("acknowledges a press that it refuses before the router's context has answered", async () => {
  let release = () => {};
  const context = (_, { username }) =>
    username === 'bob'
      ? new Promise((resolve) => {
          release = () => resolve({});
        })
      : {};
  const { server, post, next } = await start(flip(), { router: { context } });
  server.press(await post('!flip haeds'), { author: 'bob' });
  await expect.poll(() => server.requests.at(-1)).toMatchObject({ body: { type: 6 }, status: 204 });
  release();
  expect(await next(1)).toEqual([expect.stringMatching(/^private followup Only the person/)]);
});

it('ends the button of a command that is removed, though another takes its name', async () => {
  const { server, router, post, next, rest } = await start();
  const report = await post('!flip haeds');
  await rest();
  router.remove('flip');
  router.add(flip());
  server.press(report);
  expect([await next(1), await rest()]).toEqual([[expect.stringMatching(/^private followup .*expired/)], []]);
});

it('makes no slash command of a hidden one', async () => {
  const { server, router, ask, rest } = await start(flip().hidden());
  expect(slashCommands(router).map(({ name }) => name)).toEqual(['sum', 'help']);
  server.interact('flip', heads);
  expect([await rest(), await ask('!flip heads')]).toEqual([[], 'heads']);
});

it("answers a slash command's mistake in the router's style", async () => {
  const wait = echo('wait', new ArgParser().arg('length', 'duration'), () => 'ran');
  const { use } = await start(wait, { router: { reportStyle: 'compact' } });
  const { content, ephemeral } = await use('wait', [option('length', 3, 'soon')]);
  expect([content, ephemeral]).toEqual([expect.stringMatching(/^```\nlength:soon\n {7}\^{4}\n/), true]);
});

it.each([
  ['text', ({ post }, page) => post(`!help ${page}`)],
  ['slash', ({ use }, page) => use('help', [option('page', 4, page)])],
])('lists 150 commands by %s in pages of one message each', async (_, open) => {
  const names = Array.from({ length: 150 }, (_, index) => `command${index}x`);
  const commands = names.map((name, index) =>
    new Command(name)
      .describe(`Does the thing with the number ${index}`)
      .category(`Group${index % 7}`)
      .execute(() => {}),
  );
  const bot = await startBot([...commands, sum()]);
  const pages = [(await open(bot, 1)).content];
  const count = Number(/1 of (\d+)/.exec(pages[0])[1]);
  while (pages.length < count) pages.push((await open(bot, pages.length + 1)).content);
  expect(
    pages
      .join('\n')
      .match(/command\d+x/g)
      .sort(),
  ).toEqual(names.sort());
  expect([await bot.rest(), bot.errors]).toEqual([[], []]);
});

it('gives the server, and none in a DM', async () => {
  const { ask, use } = await startBot([
    does((ctx) =>
      ctx.reply(JSON.stringify([ctx.server, contextFrom(ctx.message).server].map((it) => it?.name ?? null))),
    ),
  ]);
  const here = '["Stand-in","Stand-in"]';
  expect([await ask('!x'), (await use('x')).content]).toEqual([here, here]);
  expect([await ask('!x', { dm: true }), (await use('x', [], { dm: true })).content]).toEqual([
    '[null,null]',
    '[null,null]',
  ]);
  expect((await use('x', [], { visiting: true })).content).toBe('["",""]');
});

describe('the language', () => {
  const translations = {
    de: { refused: 'Nein.', buttonNotYours: 'Nicht deiner.' },
    es: { refused: 'No puedes.' },
    'en-US': { refused: 'Nope.' },
  };
  const refusing = (fixtures = {}) =>
    start(
      does(() => {}).check(() => false),
      { router: { translations }, fixtures },
    );

  it("of a slash command is the caller's", async () => {
    const { use } = await refusing({ language: 'de' });
    expect((await use('x', [], { locale: 'es-419' })).content).toBe('No puedes.');
  });

  it("of a text command is a Community server's", async () => {
    expect(await (await refusing({ language: 'de' })).ask('!x')).toBe('Nein.');
    expect(await (await refusing()).ask('!x')).toMatch(/^You/);
  });

  it("of a refused press is the presser's", async () => {
    const { server, post, next } = await start(flip(), { router: { translations } });
    server.press(await post('!flip haeds'), { author: 'bob', locale: 'de' });
    expect(await next(1)).toEqual(['private followup Nicht deiner.']);
  });
});
