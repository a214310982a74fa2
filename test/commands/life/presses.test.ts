import { ArgumentError, Command } from 'argspan';
import { expect, it, vi } from 'vitest';
import { P } from '../../support/parsing.js';
import { ann, bob, Chat, held, impostor, settled } from '../../support/platform.js';
import { painting } from './bot.js';

const EXPIRED = { outcome: 'ignored', told: [expect.stringMatching(/no longer|expired|too old/i)] };

it('runs the correction, and leaves the report without its button', async () => {
  const { chat, say, runs } = painting();
  await say('!paint gren 2 hall');
  expect(await chat.press(chat.buttons[0])).toEqual({ outcome: 'ran', told: [] });
  expect([runs, chat.shown.length, chat.posts[0].buttons]).toEqual([['green 2 hall'], 2, []]);
});

it('gives each choice a button, and runs only the first that is pressed', async () => {
  const { chat, say, runs } = painting();
  await say('!paint rad 2 hall');
  const [red, rod] = chat.buttons;
  expect([red.label, rod.label]).toEqual(['red', 'rod']);
  expect(await Promise.all([rod, red, rod].map((button) => chat.press(button)))).toEqual([
    { outcome: 'ran', told: [] },
    EXPIRED,
    EXPIRED,
  ]);
  expect(runs).toEqual(['rod 2 hall']);
});

it.each([bob, impostor])('is not for %j, and still works for the author', async (other) => {
  const { chat, say } = painting();
  await say('!paint gren 2 hall');
  expect(await chat.press(chat.buttons[0], other)).toEqual({ outcome: 'refused', told: [expect.any(String)] });
  expect((await chat.press(chat.buttons[0])).outcome).toBe('ran');
});

it('runs nothing from before an edit', async () => {
  const { chat, say, runs } = painting();
  await chat.edit(await say('!paint gren 2 hall'), '!paint gren 3 hall');
  expect(await chat.press(chat.buttons[0])).toEqual(EXPIRED);
  await chat.press(chat.buttons[1]);
  expect(runs).toEqual(['green 3 hall']);
});

it.each(['', ':', 'nonsense', 'aaaaaaa0:m1'])('runs nothing for the made-up ID %j', async (id) => {
  const { chat, say } = painting();
  await say('!paint gren 2 hall');
  expect(await chat.press({ id })).toEqual(EXPIRED);
});

it('tells a refusal to the presser alone, and keeps the button', async () => {
  const { chat, say, gate } = painting();
  await say('!paint gren 2 hall');
  gate.check = () => 'Not now';
  expect([await chat.press(chat.buttons[0]), chat.shown.length]).toEqual([
    { outcome: 'refused', told: ['Not now'] },
    1,
  ]);
  gate.check = () => true;
  expect((await chat.press(chat.buttons[0])).outcome).toBe('ran');
});

it('says that nothing ran where the message is edited during the check', async () => {
  const { chat, say, gate, runs } = painting();
  const [message, check] = [await say('!paint gren 2 hall'), held()];
  gate.check = check.wait;
  const pressed = chat.press(chat.buttons[0]);
  await settled();
  chat.edit(message, 'never mind');
  check.release();
  expect([await pressed, runs]).toEqual([{ outcome: 'ignored', told: [expect.any(String)] }, []]);
});

it("keeps the command's audience", async () => {
  const { chat, say } = painting();
  await say('!paint gren 2 hall', { audience: 'ops' });
  await chat.press(chat.buttons[0]);
  expect(chat.posts.at(-1)).toMatchObject({ text: 'Painted', audience: 'ops' });
});

it("runs with the author's rights as they are at the press", async () => {
  const command = P().arg('int').attach(new Command('x'));
  const chat = new Chat([command.execute((ctx) => ctx.reply(ctx.author.displayName))]);
  await chat.send('!x 1o').outcome;
  const resume = (old) => ({ ...old, author: { id: 'ann', displayName: 'Demoted' } });
  await chat.press(chat.buttons[0], { ...ann, resume });
  expect(chat.shown.at(-1)).toBe('Demoted');
});

it.each([
  ['a platform that asks for none', '!paint gren 2 hall', { buttons: false }],
  ['a message with no ID', '!paint gren 2 hall', { messageId: undefined }],
  ['a command that is too long to show', `!paint gren 2 ${'hall '.repeat(220)}`, {}],
])('draws no button for %s', async (_, text, more) => {
  const { chat, say } = painting();
  await say(text, more);
  expect([chat.posts.length, chat.buttons]).toEqual([1, []]);
});

it.each([400, 1000, 2000, 4096].flatMap((maxLength) => ['gren', 'rad'].map((colour) => [maxLength, colour])))(
  'draws buttons only for commands that a report of %i characters shows (%s)',
  async (maxLength, colour) => {
    const { say } = painting();
    const seen = [];
    const reject = ({ buttons, correction, choices = [correction], render }) =>
      seen.push(buttons ? choices.every(({ text }) => render({ maxLength }).includes(text)) : 'none');
    for (const share of [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5])
      await say(`!paint ${colour} 2 ${'h'.repeat(maxLength * share)}`, { maxLength, reject });
    expect(new Set(seen)).toEqual(new Set([true, 'none']));
  },
);

it('draws no button under a report that the handler threw, and takes no edit', async () => {
  const handler = vi.fn(({ reader }) => {
    throw new ArgumentError('No number', P().arg('int').parse(reader.getRemaining()));
  });
  const chat = new Chat([new Command('x').execute(handler)]);
  const message = chat.send('!x 1o');
  await message.outcome;
  await chat.edit(message, '!x 10');
  expect([chat.shown, chat.buttons, chat.errors]).toEqual([[expect.stringContaining('!x 10')], [], []]);
  expect(handler).toHaveBeenCalledOnce();
});
