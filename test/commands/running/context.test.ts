import { Command } from 'argspan';
import { expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';

/** What a handler gives, for a message with some more parts, and what `onError` heard. */
async function given(handler, more = {}) {
  const results = [];
  const { send, errors } = chat([new Command('x').execute(async (ctx) => results.push(await handler(ctx)))]);
  await send('!x', more);
  return [...results, errors];
}
const down = new Error('The network is down');

it.each([
  ["the platform's own message", { reply: (text) => ({ id: '1', message: { text } }) }, { text: 'one two' }, []],
  ['the last of several', { maxLength: 4, reply: (text) => [{ id: text, message: text }] }, 'two', []],
  ['nothing where the platform gives none', { reply() {} }, undefined, []],
  ['nothing where sending fails', { reply: () => Promise.reject(down) }, undefined, [down]],
])('post gives %s', async (_, more, message, errors) =>
  expect(await given(({ post }) => post('one two'), more)).toEqual([message, errors]),
);

it('reacts in its turn among the replies, though the handler awaits neither', async () => {
  const done = [];
  const note = (what) => Promise.resolve().then(() => done.push(what));
  await given(({ reply, react }) => void [reply('One'), react('✅'), reply('Two')], { reply: note, react: note });
  expect(done).toEqual(['One', '✅', 'Two']);
});

it.each([
  ['does nothing where the platform cannot', {}, []],
  ['tells onError of a failure', { react: () => Promise.reject(down) }, [down]],
])('react %s', async (_, more, errors) =>
  expect(await given(({ react }) => react('✅').then(() => 'went on'), more)).toEqual(['went on', errors]),
);

it('has the channel', async () => {
  const channel = { id: '5', name: 'lobby' };
  expect(await given((ctx) => ctx.channel, { channel })).toEqual([channel, []]);
});

it('has understood nothing in a check, and in the handler each named value that is there', async () => {
  const seen = [];
  const command = P()
    .arg('int')
    .arg('who', 'member')
    .arg('length', 'duration', { optional: true })
    .attach(new Command('x').check(({ understood }) => seen.push(understood) > 0))
    .execute(({ understood }) => seen.push(understood));
  await chat([command]).send('!x 5 bob');
  expect(seen).toStrictEqual([{}, { who: 'Bob' }]);
});
