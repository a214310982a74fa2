import { Command, Reader } from 'argspan';
import { expect, it } from 'vitest';
import { chat } from '../support/chat.js';

const ID = '123456789012345678';

it('reads each kind of value in turn', () => {
  const reader = new Reader(`skip 7, −1,5 <@${ID}> <@&${ID}> <#${ID}> “a b” the "rest"  of it`).seek();
  const getters = [
    'getInt',
    'getFloat',
    'getUserID',
    'getRoleID',
    'getChannelID',
    'getString',
    'getRemaining',
    'getString',
    'getInt',
    'getRemaining',
  ];
  expect(getters.map((name) => reader[name]())).toEqual([
    7,
    -1.5,
    ID,
    ID,
    ID,
    'a b',
    'the "rest"  of it',
    null,
    null,
    null,
  ]);
});

it('moves on past a word of another kind, and can go back', () => {
  const reader = new Reader('x 2');
  expect([reader.getInt(), reader.getInt(), reader.seek(-9).getString(), reader.seek(9).seek(-1).getInt()]).toEqual([
    null,
    2,
    'x',
    2,
  ]);
});

it('is on ctx, with the context', async () => {
  const twice = new Command('x').execute((ctx) => ctx.reply(`${ctx.reader.getFloat()} ${ctx.reader.getRemaining()}`));
  expect(await chat([twice], { context: { locale: 'de' } }).say('!x 1,000 a  b')).toBe('1 a  b');
});
