import { ArgParser, Command, types } from 'argspan';
import { beforeEach, expect, it } from 'vitest';
import { needsIrcd, startBot } from './server.js';

const P = () => new ArgParser();
const echo = (name, parser, show) => new Command(name, parser).execute((ctx, args) => ctx.reply(show(args)));
const note = P()
  .arg('side', types.choice(['heads', 'tails']))
  .arg('note', 'text');
const start = () =>
  startBot([
    echo('who', P().arg('it', 'member', { from: ['reply', 'author'] }), ({ it }) => it.nick),
    echo('where', P().arg('it', 'channel', { from: 'channel' }), ({ it }) => it.name),
    echo('quote', P().arg('message'), () => 'Found'),
    echo('raw', note, ({ side, note }) => `${side} ${JSON.stringify(note)}`).prompt(),
    echo('say', note, ({ note }) => note),
  ]);

beforeEach(needsIrcd);

it('takes the author and the channel from the message', async () => {
  const { ask } = await start();
  expect([await ask('!who'), await ask('!who me'), await ask('!who bob'), await ask('!who', 'bot')]).toEqual([
    'alice',
    'alice',
    'bob',
    'alice',
  ]);
  expect([await ask('!where'), await ask('!where here'), await ask('!where', 'bot')]).toEqual([
    '#chat',
    '#chat',
    'alice',
  ]);
  expect(await ask('!quote 12345')).toContain('this chat has no messages');
});

it.each([
  ['!raw heads a \u0002b\u0002 c', 'a \u0002b\u0002 c'],
  ['\u0002!raw\u0002 \u000304heads\u0003 \u0002all bold\u0002', '\u0002all bold\u0002'],
  ['!raw heads \u0004ff8800,000000hex\u000f!', '\u0004ff8800,000000hex\u000f!'],
])('keeps the formatting of free text, and of nothing else: %j', async (text, note) =>
  expect(await (await start()).ask(text)).toBe(`heads ${JSON.stringify(note)}`),
);

it('sends none of that formatting back', async () => {
  const { ask } = await start();
  expect(await ask('!say heads \u000304,01red\u0003 \u0004ff8800hex \u0002bold')).toBe('red hex bold');
  expect(await ask('!say haeds \u000304red\u0003')).toMatch(/\nTry: !say heads red$/);
});

it('asks for what is missing, and takes the answer only where it asked', async () => {
  const { ask } = await start();
  expect([await ask('!raw'), await ask('tails', 'bot')]).toEqual([expect.stringContaining('side'), '']);
  expect([await ask('haeds'), await ask('\u0002heads')]).toEqual([
    expect.stringContaining('`haeds` is not one of the choices'),
    expect.stringContaining('note'),
  ]);
  expect(await ask('a \u0002b\u0002')).toBe(`heads ${JSON.stringify('a \u0002b\u0002')}`);
  await ask('!raw tails', 'bot');
  expect([await ask('in public'), await ask('in private', 'bot')]).toEqual(['', 'tails "in private"']);
});
