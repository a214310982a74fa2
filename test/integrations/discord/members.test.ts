import { ArgParser, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { echo, FIXTURES, option, startBot } from './bot.js';

const one = (name, type, show) => echo(name, new ArgParser().arg('who', type), ({ who }) => show(who));
const commands = () => [
  one('who', 'member', ({ user }) => user.username),
  one('user', 'user', ({ username }) => username),
  one('top', 'member', ({ roles }) => roles.highest.name),
  one('ban', types.member({ outranked: true }), ({ user }) => user.username),
  echo('all', new ArgParser().arg('people', 'member', { args: '+' }), () => ''),
];
const crowd = (count, cached) => Array.from({ length: count }, (_, i) => ({ username: `player${i}`, cached }));

describe.each([
  ['with', true],
  ['without', false],
])('%s the Guild Members intent', (_, live) => {
  const start = () => startBot(commands(), { live });

  it.each([
    ['mention', 'bob', (id) => `<@${id}>`],
    ['ID', 'bob', (id) => id],
    ['username', 'bob', () => 'bob'],
    ['nickname', 'bob', () => 'big bob'],
    ['global name', 'mallory', () => 'mal'],
  ])('someone who has left is not found by their %s', async (_, name, typed) => {
    const { ask, server, ids, errors } = await start();
    const text = `!who ${typed(ids.users[name])}`;
    expect(await ask(text)).toBe(name);
    server.leave(name);
    expect([await ask(text), errors]).toEqual([expect.stringContaining('not_found'), []]);
  });

  it('someone who has left is no member in a slash option, but still a user', async () => {
    const { use, server } = await start();
    server.leave('bob');
    expect((await use('who', [option('who', 6, 'bob')])).content).toContain('not_found');
    expect((await use('user', [option('who', 6, 'bob')])).content).toBe('bob');
  });

  it.each([
    ['bob', { nick: 'Big Robert' }, 'big bob', 'big robert'],
    ['bob', { nick: 'Tiny' }, 'big bob', 'tiny'],
    ['mallory', { globalName: 'Lory' }, 'mal', 'lory'],
  ])('%s, after %j, does not answer to the old name', async (name, change, before, after) => {
    const { ask, server } = await start();
    expect(await ask(`!who "${before}"`)).toBe(name);
    server.change(name, change);
    for (const command of ['!who', '!user']) expect(await ask(`${command} "${before}"`)).toContain('not_found');
    expect(await ask(`!who "${after}"`)).toBe(name);
  });

  it('a name that has changed hands finds its new holder', async () => {
    const { ask, server } = await start();
    server.change('bob', { nick: null });
    server.change('carol', { nick: 'Big Bob' });
    expect(await ask('!who big bob')).toBe('carol');
  });

  it.each([[(id) => id], [() => 'bob'], [(id) => `<@${id}>`]])(
    'a member has their present roles (%#)',
    async (typed) => {
      const { ask, server, ids } = await start();
      server.change('bob', { roles: ['Admins'] });
      expect(await ask(`!top ${typed(ids.users.bob)}`)).toBe('Admins');
    },
  );

  it('a mention costs no request, and a slip in a name is corrected', async () => {
    const { ask, ids, lookups } = await start();
    expect([await ask(`!who <@${ids.users.bob}>`), lookups()]).toEqual(['bob', []]);
    expect(await ask('!who malory')).toContain('Try: !who mallory');
  });
});

describe('a search', () => {
  const among = (people, options = {}) =>
    startBot(commands(), { fixtures: { members: [...FIXTURES.members, ...people] }, ...options });

  it('caches only the member who was meant', async () => {
    const { ask, client, server } = await among(crowd(300, false));
    const sizes = () => [client.users.cache.size, client.guilds.cache.get(server.guildId).members.cache.size];
    const before = sizes();
    expect(await ask('!who player1')).toBe('player1');
    expect(sizes()).toEqual(before.map((size) => size + 1));
  });

  it('is not taken as complete when it fills its page', async () => {
    const namesakes = ['first', 'last'].map((username) => ({ username, nick: 'Player', cached: false }));
    const { ask } = await among([namesakes[0], ...crowd(1000, false), namesakes[1]]);
    expect(await ask('!who player')).toContain('ambiguous_value');
  });

  it('is not made for the keystrokes of an autocomplete', async () => {
    const { use, lookups } = await among([]);
    const { body } = await use('all', [option('people', 3, 'ali', true)]);
    expect([body.choices.map(({ value }) => value), lookups()]).toEqual([['alice'], []]);
  });

  it('is not made when the cache holds everyone and hears of changes', async () => {
    const { ask, lookups } = await startBot(commands(), {
      live: true,
      fixtures: { members: [{ username: 'alice' }, ...crowd(5)] },
    });
    expect([await ask('!who player3'), lookups()]).toEqual(['player3', []]);
  });
});

it.each([
  ['alice', 'bob', 7, true],
  ['guildowner', 'alice', 7, true],
  ['alice', 'alice', 7, false],
  ['alice', 'guildowner', 10, false],
  ['alice', 'testbot', 4, false],
  ['bob', 'carol', 7, false],
  ['guildowner', 'alice', 4, false],
])('outranked: %s against %s, with the bot at %i, is %s', async (author, target, position, allowed) => {
  const { ask } = await startBot(commands(), { fixtures: { botRole: { position } } });
  expect(await ask(`!ban ${target}`, { author })).toMatch(allowed ? new RegExp(`^${target}$`) : /not_allowed/);
});
