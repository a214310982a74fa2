import { expect, it } from 'vitest';
import { bob } from '../../support/platform.js';
import { painting } from './bot.js';

const stranger = (id) => ({ author: { id: `${id}`, displayName: 'Stranger' } });

it("ends nobody else's question or button for one person's flood", async () => {
  const { chat, say, runs } = painting();
  await say('!paint gren 1 hall');
  await say('!paint green 2');
  for (let count = 0; count <= 1000; count++) await say('!paint gren 9 roof', { from: bob });
  await say('attic');
  await chat.press(chat.buttons[0]);
  expect(runs).toEqual(['green 2 attic', 'green 1 hall']);
});

it('keeps a question, and hears the deletion of its answer, through the mistakes of a thousand people', async () => {
  const { chat, say } = painting();
  await say('!paint green');
  const answer = await say('2');
  for (let id = 0; id <= 1000; id++) await say('!paint gren 9 roof', { from: stranger(id) });
  await chat.delete(answer);
  expect(chat.shown.at(-1)).toBe('Cancelled.');
});

it('counts no question against the error limit, and the same nick on two networks apart', async () => {
  const { chat, say, runs } = painting({ errorLimit: 1 });
  for (const text of ['!paint green 1', 'hall', '!paint green 2', 'attic']) await say(text);
  expect(runs).toHaveLength(2);
  for (const network of ['one', 'one', 'other']) await say('!paint gren 1 hall', { network });
  expect(chat.buttons).toHaveLength(2);
});
