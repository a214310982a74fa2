import { memoryDirectory, types } from 'argspan';
import { expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { spellings, WRONG } from '../../support/spellings.js';
import { convertMarked } from '../builtin/marked.js';

const open = { id: '100000000000000001', link: 'https://chat.example/1' };
const secret = { id: '100000000000000002', link: 'https://chat.example/2', visible: false };
const directory = memoryDirectory({ messages: [open, secret] });

// biome-ignore format: a table
spellings('message', 'message', [[open.id, open], [open.link, open], [`<${open.link}>`, open]], [
  [secret.id, 'not_found'], [secret.link, 'not_found'], ['100000000000000003', 'not_found'], ['hello', WRONG, { says: 'link to a message' }],
  [`<@${open.id}>`], [open.id, 'not_allowed', { context: { directory: {} } }],
], { directory });

it.each([
  ['the message that is replied to', { kind: 'mention', id: open.id }],
  ['a marked link', { mark: { kind: 'link', url: open.link } }],
])('reads %s', (_, known) => expect(convertMarked(types.message(), 'this', known, { directory })).toBe(open));

it('takes no mention of a person for a message', () =>
  expect(
    convertMarked(types.message(), 'Ann', { kind: 'mention', sigil: '@', id: open.id }, { directory }),
  ).toHaveProperty('reason'));

it('asks about a thread and its first message apart, though they have one ID', async () => {
  const roster = (visible) => ({
    known: () => [{ id: open.id, value: open, names: [], visible: async () => visible }],
  });
  const context = { directory: { channels: roster(true), messages: roster(false) } };
  const parser = P().arg('channel').arg(types.oneOf('message', 'snowflake'));
  expect((await valueFrom(parser, `${open.id} ${open.id}`, context)).arguments).toEqual([open, open.id]);
});
