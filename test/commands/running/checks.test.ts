import { Command, cooldown, defineType } from 'argspan';
import { expect, it } from 'vitest';
// It gives the demo's commands their categories. Otherwise they would have those only after some other test files.
import '../../../examples/bot/index.js';
import { ban, role } from '../../../examples/bot/moderation.js';
import { Recent } from '../../../src/types/contract/recent.js';
import { bob, chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';

const ok = (name, parser = undefined) => new Command(name, parser).execute((ctx) => ctx.reply('ok'));
const onlyBob = async ({ author }) => author === bob || 'Only Bob may.';

it("runs checks before parsing, a parent's first", async () => {
  const { send } = chat([new Command('p').check(onlyBob).subcommand(ok('c', P().arg('int')).check(() => false))]);
  expect(await send('!p c x')).toEqual({ outcome: 'refused', replies: ['Only Bob may.'] });
  expect((await send('!p c x', { author: bob })).replies).toEqual(['You cannot use this command.']);
});

it('spends a cooldown only as the handler starts, for each person', async () => {
  const context = { now: new Date(0) };
  const { say } = chat([ok('x', P().arg('int')).check(cooldown(5000))], { context });
  await say('!x mistyped');
  await say('!help x');
  expect([await say('!x 1'), await say('!x 1'), await say('!x 1', { author: bob })]).toEqual([
    'ok',
    'Wait 5 seconds before you use this again.',
    'ok',
  ]);
  expect(await say('!help')).toContain('!x');
  context.now = new Date(5000);
  expect(await say('!x 1')).toBe('ok');
});

it('lets only one of two simultaneous calls through a cooldown', async () => {
  const { send } = chat([
    ok('x', P().arg(defineType({ name: 'slow', parse: async (text) => text }))).check(cooldown(5000)),
  ]);
  expect((await Promise.all([send('!x a'), send('!x b')])).map(({ outcome }) => outcome)).toEqual(['ran', 'refused']);
});

it('never lists, suggests or completes a command that the caller may not use', async () => {
  const { say, complete } = chat(
    [ok('secret').check(onlyBob), new Command('p').subcommand(ok('hidden').check(onlyBob), ok('open'))],
    { suggestCommands: true },
  );
  for (const text of ['!help', '!help secrte', '!secrte', '!help p', '!p', '!p hiden']) {
    expect(await say(text)).not.toMatch(/secret|hidden/);
    expect(await say(text, { author: bob })).toMatch(/secret|hidden/);
  }
  expect([await say('!help secret'), await complete('!s')]).toEqual([expect.stringContaining('not_found'), []]);
});

it('generates help', async () => {
  const { say } = chat([ban, role]);
  expect((await say('!help')).split('\n').slice(2)).toEqual([
    '!role <add|remove> — Pretend to manage roles',
    'Other commands:',
    '!help [command] [page] — List the commands, or explain one',
    'Type !help [command] to learn more about one.',
  ]);
  expect((await say('!help BAN')).split('\n').slice(1)).toEqual([
    '  target (member)',
    '  length (duration)',
    '  reason (text, default No reason given)',
    '  -d, --days (int, default 0): Days of messages to delete',
    '  --notify (channel)',
    '  --silent: Skip the notice',
    '  Use only one of --notify or --silent',
    'Examples:',
    '  !ban big bob 1w spam --days 2',
  ]);
  expect(await say('!help role add')).toMatch(/^!role add <member> <role> — Give a role/);
});

it('lets help be turned off or replaced', async () =>
  expect([await chat([], { help: false }).say('!help'), await chat([ok('Help')]).say('!help')]).toEqual(['', 'ok']));

it('keeps its tables bounded, and their newest entries', () => {
  const table = new Recent(10);
  const keys = Array.from({ length: 1000 }, (_, index) => `${index}`);
  for (const key of keys) table.set(key, true);
  expect(keys.filter((key) => table.get(key))).toEqual(keys.slice(-20));
});

it('spends a cooldown that is inside another check', async () => {
  const wait = cooldown(60_000);
  const { send } = chat([new Command('daily').check(async (ctx) => ctx.author === bob || wait(ctx)).execute(() => {})]);
  const outcomes = [];
  for (const more of [{}, {}, { author: bob }, { author: bob }]) outcomes.push((await send('!daily', more)).outcome);
  expect(outcomes).toEqual(['ran', 'refused', 'ran', 'ran']);
});
