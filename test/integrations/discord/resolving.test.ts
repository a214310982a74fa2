import { ArgParser, types } from 'argspan';
import { expect, it } from 'vitest';
import { echo, option, startBot, sum } from './bot.js';

const one = (name, type, show) => echo(name, new ArgParser().arg(type), ({ arguments: [value] }) => show(value));
const start = (options = {}) =>
  startBot(
    [
      sum(),
      echo(
        'warn',
        new ArgParser().arg('who', 'member').arg('why', 'text'),
        ({ who, why }) => `${who.user.username}: ${why}`,
      ),
      one('user', 'user', (user) => `${user.constructor.name} ${user.username}`),
      one('go', 'channel', ({ name }) => name),
      one('voice', types.channel({ kinds: ['voice'] }), ({ name }) => name),
      one('grant', types.role({ editable: true }), ({ name }) => name),
    ],
    options,
  );

it('makes no request for a mention, a cached ID, or what cannot be a name', async () => {
  const { ask, ids, lookups } = await start({ live: true });
  expect(await ask(`!warn <@${ids.users.carol}> too loud`)).toBe('carol: too loud');
  expect(await ask(`!warn ${ids.users.bob} hi`)).toBe('bob: hi');
  expect(await ask(`!user <@!${ids.users.outsider}>`)).toBe('User outsider');
  expect(await ask(`!grant <@&${ids.roles.Helpers}>`)).toBe('Helpers');
  expect(await ask(`!go <#${ids.channels.general}>`)).toBe('general');
  expect(await ask('!warn 99999999999999999999 hi')).toContain('not_found');
  for (const name of ['@', '""', 'a'.repeat(200)]) expect(await ask(`!warn ${name} hi`)).toContain('not_found');
  expect(lookups()).toEqual([]);
});

it('fetches an unknown ID once', async () => {
  const { ask, ids, lookups, errors } = await start();
  expect(await ask(`!warn ${ids.users.carol} hi there`)).toBe('carol: hi there');
  expect(await ask(`!warn ${ids.users.outsider} hi there`)).toContain('not_found');
  expect(await ask(`!user ${ids.users.outsider}`)).toBe('User outsider');
  expect(await ask('!grant 123456789012345678')).toContain('not_found');
  expect(await ask('!go 123456789012345678')).toContain('not_found');
  expect([lookups().map(({ status }) => status), errors]).toEqual([[200, 404, 200, 404, 404], []]);
});

it('searches once for the first word of a name, even after a cache hit', async () => {
  const { ask, lookups } = await start();
  expect(await ask('!warn big bob too loud')).toBe('bob: too loud');
  expect(await ask('!warn sam hi')).toMatch(/ambiguous_value[\s\S]*sam1[\s\S]*sam2/);
  expect(await ask('!warn @Carol, hi')).toBe('carol: hi');
  expect(await ask('!user testbot#1234')).toBe('ClientUser testbot');
  expect(await ask('!user mal')).toBe('User mallory');
  expect(lookups().flatMap(({ query }) => (query.query ? query : []))).toEqual(
    ['big', 'sam', 'Carol', 'testbot', 'mal'].map((query) => ({ query, limit: '1000' })),
  );
});

it.each(['staff-room', 'secret-plans'])('never names %s to someone who cannot see it', async (name) => {
  const { ask, ids } = await start();
  const bob = { author: 'bob' };
  expect(await ask(`!go ${name}`, { author: 'alice' })).toBe(name);
  expect(await ask(`!go ${name}`, bob)).toContain('not_found');
  for (const text of [
    `!go ${name.slice(0, -1)}`,
    `!go <#${ids.channels[name]}>`,
    `!voice ${ids.channels[name]}`,
    `!sum <#${ids.channels[name]}> 1`,
  ]) {
    const answer = await ask(text, bob);
    expect(answer).toContain('error[');
    expect(answer).not.toContain(name);
  }
});

it('applies channel kinds and the role hierarchy', async () => {
  const { ask } = await start();
  expect(await ask('!voice lounge')).toBe('lounge');
  expect(await ask('!grant helpers')).toBe('Helpers');
  for (const [text, author] of [
    ['!voice general'],
    ['!grant admins'],
    ['!grant night mods'],
    ['!grant helpers', 'bob'],
  ]) {
    expect(await ask(text, { author })).toContain('not_allowed');
  }
});

it('reports any other failure as lookup_failed, and tells onError', async () => {
  const { ask, server, errors } = await start();
  server.failNext(/members\/search/, 403, { code: 50013, message: 'No' });
  expect(await ask('!warn bob hi')).toContain('lookup_failed');
  expect(errors.map(({ code }) => code)).toEqual([50013]);
});

it.each([
  ['!warn', /members\/\d/],
  ['!user', /users\/\d/],
  ['!grant', /roles\/\d/],
])('takes Missing Access in %s for a failure', async (command, route) => {
  const { ask, server, errors } = await start();
  server.failNext(route, 403, { code: 50001, message: 'Missing Access' });
  expect(await ask(`${command} 123456789012345678${command === '!warn' ? ' hi' : ''}`)).toContain('lookup_failed');
  expect(errors.map(({ code }) => code)).toEqual([50001]);
});

it('takes Missing Access to a channel for no such channel', async () => {
  const { ask, server, errors } = await start();
  server.failNext(/GET \/channels/, 403, { code: 50001, message: 'Missing Access' });
  expect([await ask('!go 123456789012345678'), errors]).toEqual([expect.stringContaining('not_found'), []]);
});

it('takes a private thread that the bot is not in, but only from the list that Discord showed', async () => {
  const channels = [{ name: 'general' }, { name: 'ours', type: 12, parent: 'general', members: ['bob'] }];
  const { use, ask, ids, errors } = await start({ fixtures: { channels } });
  expect((await use('go', [option('channel', 7, 'ours')], { author: 'bob' })).content).toBe('ours');
  expect([await ask(`!go <#${ids.channels.ours}>`), errors]).toEqual([expect.stringContaining('not_found'), []]);
});

it('reads what Discord sends along from a server that the bot is not in', async () => {
  const { use, router, client, lookups, errors } = await start();
  const parser = new ArgParser().arg('who', 'member').arg('role', 'role').arg('place', 'channel');
  router.add(
    echo('show', parser, (args) =>
      args.arguments.map((each) => `${each.constructor.name} ${each.displayName ?? each.name}`).join(', '),
    ),
  );
  const visit = async (name, ...options) => (await use(name, options, { visiting: true })).content;
  const cached = client.channels.cache.size;
  expect(await visit('show', option('who', 6, 'bob'), option('role', 8, 'Helpers'), option('place', 7, 'lounge'))).toBe(
    'GuildMember Big Bob, Role Helpers, VoiceChannel lounge',
  );
  expect(await visit('user', option('user', 6, 'outsider'))).toBe('User outsider');
  expect(await visit('warn', option('who', 6, 'outsider'), option('why', 3, 'hi'))).toContain('not_found');
  expect(await visit('grant', option('role', 8, 'Helpers'))).toContain('not_allowed');
  expect([lookups(), errors, client.guilds.cache.size, client.channels.cache.size]).toEqual([[], [], 1, cached]);
});

it('says in a DM that a type needs a server', async () => {
  const { ask } = await start();
  for (const text of ['!warn bob hi', '!go general', '!grant helpers'])
    expect(await ask(text, { dm: true })).toContain('only in a server');
  expect(await ask('!user alice', { dm: true })).toBe('User alice');
  expect(await ask('!user bob', { dm: true })).toContain('not_found');
});
