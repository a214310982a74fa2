import { Command, defineType, fail, types } from 'argspan';
import { expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';
import { bob, server } from '../../support/server.js';

it.each([
  ['5 minutes late', types.oneOf('int', 'duration'), [5, 'minutes late']],
  ['5 minutes late', types.oneOf('duration', 'int'), [300_000, 'late']],
  ['bob was here', types.oneOf('int', 'member', 'string'), [bob, 'was here']],
  ['who was here', types.oneOf('int', 'member', 'string'), ['who', 'was here']],
])('takes the first member that converts in %j, not the longest', async (input, type, values) =>
  expect((await valueFrom(P().arg(type).arg('text'), input, server)).arguments).toEqual(values),
);

it('goes on to a longer member when the rest needs it', async () =>
  expect((await valueFrom(P().arg('it', types.oneOf('int', 'duration')), '5 minutes')).it).toBe(300_000));

it('words the notes of nested alternatives as those of flat ones', async () => {
  const notesOf = async (type) => (await reportFrom(P().arg(type), 'zzz')).diagnostics[0].notes;
  const nested = await notesOf(types.oneOf(types.oneOf('duration', 'date'), 'int'));
  expect(nested).toEqual(await notesOf(types.oneOf('duration', 'date', 'int')));
  expect(nested.map((note) => note.split(':')[0])).toEqual(['As a duration', 'As a date', 'As a whole number']);
});

it("runs an author's member once for each word", async () => {
  const calls = [];
  const own = defineType({ name: 'own', parse: async (text) => calls.push(text) && fail('No') });
  await valueFrom(P().arg(types.oneOf(own, 'int')), '5');
  expect(calls).toEqual(['5']);
});

it('takes an attached file where one of its types does, and typed words otherwise', async () => {
  const parser = P().arg(types.oneOf('attachment', 'url'));
  const file = { id: '7', name: 'cat.png', size: 10, contentType: 'image/png' };
  expect((await valueFrom(parser, '', { attachments: [file] })).arguments).toEqual([file]);
  expect(String((await valueFrom(parser, 'https://a.example/b')).arguments[0])).toBe('https://a.example/b');
  expect((await reportFrom(parser, '')).diagnostics[0].code).toBe('missing_required_argument');
});

it('shows a default as the type that it belongs to would', async () => {
  const parser = P().arg('wait', types.oneOf(types.choice(['never']), 'duration'), { default: 7_200_000 });
  expect(await chat([parser.attach(new Command('x')).execute(() => {})]).say('!help x')).toMatch(/\b2h\b/);
});
