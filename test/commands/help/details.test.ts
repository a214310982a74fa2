import { Command, types } from 'argspan';
import { pattern } from 'argspan/pattern';
import { expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P, reportFrom } from '../../support/parsing.js';

const nothing = () => {};
const helpOn = (parser) => chat([parser.attach(new Command('x')).execute(nothing)]).say('!help x');

it.each(['date', 'duration', 'color'])("shows no default for a pattern's optional %s", async (type) => {
  const help = await helpOn(pattern(`<pattern><optional><token type="${type}" id="it"/></optional></pattern>`, {}));
  expect(help).toBe(`!x [it]\n  it (${type})`);
});

it.each([
  [
    P().arg('who', 'member', { from: ['reply', 'author'] }),
    '!x [who]\n  who (member, default from the reply, else you)',
  ],
  [P().arg('n', 'int').keyword('to', { optional: true }), '!x <n> [to]\n  n (int)'],
  [P().arg('file', 'attachment'), '!x <attach file>\n  file (attachment)'],
  [P().arg('n', types.int().map(String), { description: 'How many' }), '!x <n>\n  n (int): How many'],
  [P().flag('days', 'int').bare().finish(), '!x [days=<int>]\n  --days (int)'],
])('explains the parser %#', async (parser, help) => expect(await helpOn(parser)).toBe(help));

it('shows a lone subcommand as a word, not as a placeholder', async () =>
  expect(await chat([new Command('tag').subcommand(new Command('new').execute(nothing))]).say('!help')).toContain(
    '\n!tag new\n',
  ));

it('never shows a regular expression to a chat user', async () => {
  const parser = P().arg(types.match(/\d+d\d+/, ([all]) => all, { name: 'roll' }));
  expect(JSON.stringify(await reportFrom(parser, 'x')) + (await helpOn(parser))).not.toContain('d+');
});

const COLOURS = Array.from({ length: 40 }, (_, index) => `colour${index}`);

it.each([
  ['an argument', P().arg('paint', types.choice(COLOURS))],
  ['a nameless argument', P().arg(types.choice(COLOURS))],
  ['a list', P().arg('paints', types.choice(COLOURS), { args: '+' })],
  ['a flag', P().flag('paint', types.choice(COLOURS)).finish()],
  ['a mapped type', P().arg('paint', types.choice(COLOURS).map(String))],
  ['one of two types', P().arg('paint', types.oneOf('int', types.choice(COLOURS)))],
])('lists all the choices of %s', async (_, parser) =>
  expect(new Set((await helpOn(parser)).match(/colour\d+/g))).toEqual(new Set(COLOURS)),
);

it('does not list choices again that the usage has', async () =>
  expect(await helpOn(P().arg('side', types.choice(['heads', 'tails'])))).not.toContain('One of'));
