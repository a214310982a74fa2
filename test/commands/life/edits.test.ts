import { afterEach, describe, expect, it, vi } from 'vitest';
import { FAKE_TIME, held, settled } from '../../support/platform.js';
import { painting } from './bot.js';

afterEach(() => vi.useRealTimers());

describe('an edit', () => {
  it('runs a rejected message once, and takes its report away', async () => {
    const { chat, say, runs } = painting();
    const message = await say('!paint gren 2 hall');
    expect(await chat.edit(message, '!paint green 2 hall')).toBe('ran');
    expect(await chat.edit(message, '!paint green 3 hall')).toBe('ignored');
    expect([runs, chat.shown]).toEqual([['green 2 hall'], ['Painted']]);
  });

  it('changes the report in its place, and deletes it once the message is no command', async () => {
    const { chat, say } = painting();
    const message = await say('!paint gren 2 hall');
    await chat.edit(message, '!paint gren 3 hall');
    expect(chat.posts.map(({ text }) => text)).toEqual([expect.stringContaining('!paint green 3 hall')]);
    await chat.edit(message, 'never mind');
    expect(chat.shown).toEqual([]);
  });

  it.each(['hello', '!ping', '!nope'])('does not run what was first %j', async (text) => {
    const { chat, say } = painting();
    expect(await chat.edit(await say(text), '!paint green 2 hall')).toBe('ignored');
  });

  it('that changes no word, as a link preview does, leaves the buttons working', async () => {
    const { chat, say } = painting();
    await chat.edit(await say('!paint gren 2 hall'), '!paint gren 2 hall', { retry: false });
    expect((await chat.press(chat.buttons[0])).outcome).toBe('ran');
  });

  it('with no retry runs nothing, and ends the buttons and the question', async () => {
    const { chat, say, runs } = painting();
    await chat.edit(await say('!paint gren 2 hall'), '!paint red 1 hall', { retry: false });
    await chat.press(chat.buttons[0]);
    await chat.edit(await say('!paint red 1'), '!paint red 2', { retry: false });
    await say('hall');
    expect(runs).toEqual([]);
  });

  it('during a slow check runs only the new words', async () => {
    const { chat, runs, gate } = painting();
    const check = held();
    gate.check = check.wait;
    const message = chat.send('!paint green 1 hall');
    await settled();
    const edited = chat.edit(message, '!paint red 2 hall');
    check.release();
    expect([await message.outcome, await edited, runs]).toEqual(['ignored', 'ran', ['red 2 hall']]);
  });

  it('beats an answer that is still being checked', async () => {
    const { chat, say, runs, gate } = painting();
    const [message, check] = [await say('!paint green 1'), held()];
    gate.check = check.wait;
    chat.send('hall');
    await settled();
    const edited = chat.edit(message, '!paint red 2 attic');
    check.release();
    await edited;
    expect(runs).toEqual(['red 2 attic']);
  });

  it('that comes with another identity leaves no question behind for the first', async () => {
    const { chat, say } = painting();
    const message = await say('!paint green 1');
    message.parts.identity = 'elsewhere';
    await chat.edit(message, 'never mind');
    // The router does not look at the files of plain talk, unless it awaits an answer.
    const look = vi.fn();
    const talk = { text: 'hall', ...message.from, channel: message.parts.channel, reply() {} };
    await chat.router.handle(Object.defineProperty(talk, 'attachments', { get: look }));
    expect(look).not.toHaveBeenCalled();
  });

  it('keeps the old report where the error limit holds the new one back', async () => {
    const { chat, say } = painting({ errorLimit: 1 });
    await chat.edit(await say('!paint gren 2 hall'), '!paint gren 3 hall');
    expect(chat.shown).toEqual([expect.stringContaining('green 2 hall')]);
    expect((await chat.press(chat.buttons[0])).outcome).toBe('ignored');
  });

  it.each([
    [300_000, 'ran'],
    [300_001, 'ignored'],
  ])('after %i ms is %s', async (time, outcome) => {
    vi.useFakeTimers(FAKE_TIME);
    const { chat, say } = painting();
    const message = await say('!paint gren 2 hall');
    vi.advanceTimersByTime(time);
    expect(await chat.edit(message, '!paint green 2 hall')).toBe(outcome);
  });
});

describe('a deletion', () => {
  it.each(['!paint gren 2 hall', '!paint green 2'])(
    'of %j takes away what the bot said, and nothing runs',
    async (text) => {
      const { chat, say, runs } = painting();
      await chat.delete(await say(text));
      await Promise.all([say('never mind'), ...chat.buttons.map((button) => chat.press(button))]);
      expect([chat.posts.length, chat.shown, runs]).toEqual([1, [], []]);
    },
  );

  it('during a slow check keeps the handler from starting', async () => {
    const { chat, runs, gate } = painting();
    const check = held();
    gate.check = check.wait;
    const message = chat.send('!paint green 1 hall');
    await settled();
    const deleted = chat.delete(message);
    check.release();
    await deleted;
    expect([await message.outcome, runs]).toEqual(['ignored', []]);
  });

  it('while the platform accepts the command keeps the handler from starting', async () => {
    const { chat, runs } = painting();
    const accepting = held();
    const message = chat.send('!paint green 1 hall', { accept: accepting.wait });
    await settled();
    const deleted = chat.delete(message);
    accepting.release();
    await deleted;
    expect(runs).toEqual([]);
  });

  it('takes away a report that was on its way', async () => {
    const { chat } = painting();
    const network = held();
    chat.network = network.wait;
    const message = chat.send('!paint gren 1 hall');
    await settled();
    const deleted = chat.delete(message);
    network.release();
    await deleted;
    expect([chat.posts.length, chat.shown]).toEqual([1, []]);
  });

  it('leaves the result of a command that has run', async () => {
    const { chat, say } = painting();
    await chat.delete(await say('!ping'));
    expect(chat.shown).toEqual(['Pong']);
  });
});

describe('what a router keeps', () => {
  it('is the latest 1,000 rejected messages', async () => {
    const { chat, say } = painting({ onReject() {} });
    for (let count = 0; count <= 1000; count++) await say('!paint gren 1 hall');
    const edit = (message) => chat.edit(message, '!paint green 1 hall');
    expect([await edit(chat.messages[0]), await edit(chat.messages[1])]).toEqual(['ignored', 'ran']);
  });

  it('has no room taken by messages that have run', async () => {
    const { chat, say } = painting();
    const message = await say('!paint gren 1 hall');
    for (let count = 0; count <= 1000; count++) await say('!ping');
    expect(await chat.edit(message, '!paint green 1 hall')).toBe('ran');
  });

  it('is the latest 10,000 messages whose checks have not ended, and an older one never runs', async () => {
    const { chat, runs, gate } = painting();
    const check = held();
    gate.check = check.wait;
    const [first, second] = [chat.send('!paint green 1 hall'), chat.send('!paint green 2 hall')];
    await settled();
    gate.check = held().wait;
    for (let count = 3; count <= 10_001; count++) chat.send('!paint');
    check.release();
    expect([await first.outcome, await second.outcome, runs]).toEqual(['ignored', 'ran', ['green 2 hall']]);
  });
});
