import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { ArgParser, Command, Router } from 'argspan';
import { connect } from 'argspan/discord';
import { Client, GatewayIntentBits as Intent, Partials } from 'discord.js';
import { expect, onTestFinished, vi } from 'vitest';
import { startStandIn } from './stand-in/index.js';

export const FIXTURES = {
  roles: [
    { name: 'Helpers', position: 3 },
    { name: 'Night Mods', position: 5, permissions: ['BanMembers', 'ManageRoles'] },
    { name: 'Admins', position: 9 },
  ],
  members: [
    { username: 'alice', roles: ['Night Mods'] },
    { username: 'bob', nick: 'Big Bob' },
    { username: 'carol', cached: false },
    { username: 'sam1', nick: 'Sam' },
    { username: 'sam2', nick: 'Sam', cached: false },
    { username: 'mallory', nick: '```@everyone', globalName: 'Mal' },
    { username: 'otherbot', bot: true },
  ],
  users: [{ username: 'outsider' }],
  channels: [
    { name: 'general' },
    { name: 'lounge', type: 2 },
    {
      name: 'staff-room',
      overwrites: [
        { role: '@everyone', deny: ['ViewChannel'] },
        { role: 'Night Mods', allow: ['ViewChannel'] },
        { member: 'testbot', allow: ['ViewChannel'] },
      ],
    },
    { name: 'no-history', overwrites: [{ member: 'testbot', deny: ['ReadMessageHistory'] }] },
    { name: 'read-only', overwrites: [{ member: 'testbot', deny: ['SendMessages'] }] },
    { name: 'secret-plans', type: 12, parent: 'general', members: ['testbot', 'alice'] },
  ],
};
export const INTENTS = [Intent.Guilds, Intent.GuildMessages, Intent.DirectMessages];
export const NOBODY = { users: [], roles: [], everyone: false };

export const echo = (name, parser, show) =>
  parser.attach(new Command(name)).execute((ctx, args) => ctx.reply(show(args)));
export const does = (handler) => new Command('x').execute(handler);
export const option = (name, type, value, focused = undefined) => ({ name, type, value, focused });
export const sum = () =>
  echo('sum', new ArgParser().arg('number').arg('number'), ({ arguments: [a, b] }) => `${a + b}`);

/** Moves the clock on, until the test ends. */
export function skipTime(milliseconds) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + milliseconds, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

/**
 * A real discord.js client, logged in to a stand-in until the test ends. A `live` one hears of members.
 * A concurrent test gives its own `onTestFinished` as `until`.
 */
export async function startBot(
  commands,
  { router: settings, content = true, fixtures, client: own, live, until = onTestFinished, ...options } = {},
) {
  const server = await startStandIn({ ...FIXTURES, ...fixtures });
  const intents = [...INTENTS, ...(content ? [Intent.MessageContent] : []), ...(live ? [Intent.GuildMembers] : [])];
  const client = new Client({ intents, partials: [Partials.Channel], ...own, rest: { api: server.apiUrl } });
  until(async () => {
    await client.destroy();
    await server.close();
  });
  const errors = [];
  const router = new Router({
    prefix: '!',
    mention: true,
    errorLimit: false,
    onError: (error) => errors.push(error),
    ...settings,
  });
  const disconnect = connect(router.add(...commands), client, options);
  await Promise.all([once(client, 'clientReady'), client.login(server.token)]);

  const loggedIn = server.requests.length;
  const post = (text, where = undefined) => server.say(text, where) && server.nextPost();
  /** The next so many posts, each as its kind, its text, and whether it is private. */
  async function next(count) {
    const posts = [];
    while (posts.length < count) posts.push(await server.nextPost());
    return posts.map(({ kind, content, ephemeral }) =>
      [ephemeral && 'private', kind, content].filter(Boolean).join(' '),
    );
  }
  return {
    server,
    client,
    router,
    errors,
    disconnect,
    ids: server.ids,
    post,
    /** Calls a slash command, and gives the first post that follows. */
    use: (...given) => server.interact(...given) && server.nextPost(),
    next,
    /** All that was posted and not yet looked at. The answer to a later `sum` shows that no more is coming. */
    async rest() {
      server.say(`<@${server.botId}> sum 20 22`, { author: 'sam1', channel: 'no-history' });
      const posts = [];
      while (posts.at(-1) !== 'message 42') posts.push(...(await next(1)));
      return posts.slice(0, -1);
    },
    ask: async (text, where = undefined) => (await post(text, where)).content,
    /** The requests since login that were not posts. */
    lookups: () => server.requests.slice(loggedIn).filter(({ method }) => method !== 'POST'),
  };
}

/** Calls a slash command whose handler waits until the interaction has been deferred. */
export async function callSlow(handler, shape = (command) => command, until = onTestFinished) {
  let proceed = () => {};
  let ended = (_) => {};
  const deferred = new Promise((resolve) => {
    proceed = resolve;
  });
  const result = new Promise((resolve) => {
    ended = resolve;
  });
  const command = does(async (ctx) => {
    await deferred;
    ended(await handler(ctx.message, ctx));
  });
  const bot = await startBot([shape(command)], { until });
  const deferral = await bot.use('x');
  expect(deferral.kind).toBe('defer');
  // The client has yet to read Discord's answer to the deferral.
  await sleep(20);
  proceed();
  return { ...bot, deferral, result };
}
