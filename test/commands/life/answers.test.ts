import { Command, memoryDirectory, types } from 'argspan';
import { afterEach, expect, it, vi } from 'vitest';
import { P } from '../../support/parsing.js';
import { ann, bob, Chat, FAKE_TIME, held, impostor, settled } from '../../support/platform.js';
import { painting } from './bot.js';

const photo = { attachments: [{ id: '1', name: 'cat.png', size: 1 }] };
const withClock = (bot) => {
  bot.chat.clock = (moment) => moment;
  return bot;
};

afterEach(() => vi.useRealTimers());

it.each([
  ['from someone else', 'attic', { from: bob }],
  ['from someone who took the nick', 'attic', { from: impostor }],
  ['in another channel', 'attic', { channel: { id: 'other', name: 'other' } }],
  ['in another thread', 'attic', { thread: 'comments' }],
  ['from a bot', 'attic', { fromBot: true }],
  ['that replies to someone else', 'attic', { repliedTo: { id: 'old', author: bob.author } }],
  ['that is empty', ' ', {}],
  ['that only mentions the bot', '@bot', { botMentions: ['@bot'] }],
  ['that was sent earlier and delivered late', 'attic', { sentAt: 0 }],
  ["that is the rest of the command's album", 'attic', { ...photo, album: 'walls' }],
])('takes no message %s, and goes on waiting', async (_, text, more) => {
  const { chat, say, runs } = withClock(painting());
  await say('!paint green 2', { album: 'walls' });
  expect([(await say(text, more)).outcome, chat.posts.length]).toEqual(['ignored', 1]);
  await say('hall');
  expect(runs).toEqual(['green 2 hall']);
});

it.each([
  [
    'a reply to the question',
    'hall',
    ({ posts }) => ({ repliedTo: { id: posts[0].id, author: { id: 'bot' } } }),
    'hall',
  ],
  ["a reply to one's own command", 'hall', () => ({ repliedTo: { id: 'm1', author: ann.author } }), 'hall'],
  ['what follows a mention of the bot', '@bot hall', () => ({ botMentions: ['@bot'] }), 'hall'],
  ['a path', '/usr/bin', () => ({}), '/usr/bin'],
  ['a command that is quoted', '!ping', () => ({ quoted: true }), '!ping'],
])('takes %s', async (_, text, more, wall) => {
  const { chat, say, runs } = painting();
  await say('!paint green 2');
  await say(text, more(chat));
  expect(runs).toEqual([`green 2 ${wall}`]);
});

const directory = memoryDirectory({
  members: [
    { id: '7', displayName: 'Jukebox', bot: true },
    { id: '8', displayName: 'Sam' },
  ],
});

it.each([
  '!ping',
  '!hlep',
  '/settings@OtherBot now',
  '/2fa',
  '?skip',
  '?8ball will it rain',
  '.weather oslo',
  '$daily',
  ';;queue',
  '-stop',
  't!rank',
  '@music_bot pause',
  '<@7> pause',
])('stops asking, without a word, after the command %s', async (text) => {
  const { chat, say, runs } = painting();
  for (const each of ['!paint green 2', text, 'lunch?']) await say(each, { directory });
  expect([runs, chat.shown.filter((shown) => shown !== 'Pong').length]).toEqual([[], 1]);
});

it.each(['$5k room', '-2nd floor', '...the hall', '#hall', 'Hall! Now', 'e.g. the hall', '@sam knows', '<@8> knows'])(
  'takes %s for no command',
  async (text) => {
    const { say, runs } = painting();
    for (const each of ['!paint green 2', text]) await say(each, { directory });
    expect(runs).toEqual([`green 2 ${text}`]);
  },
);

it.each([
  ['a value of a type that takes few words', types.choice(['.png', '.gif']), '.png', ['.png']],
  ['in quotes', 'text', '".png"', ['.png']],
  ['neither', 'int', '.png', []],
])('takes what looks like a command only if it is %s', async (_, type, text, values) => {
  const got = [];
  const save = P().arg('format', type).attach(new Command('save').prompt());
  const chat = new Chat([save.execute((_, { format }) => got.push(format))]);
  for (const each of ['!save', text]) await chat.send(each).outcome;
  expect([got, chat.posts.length]).toEqual([values, 1]);
});

it.each([
  ['with', withClock],
  ['without', (bot) => bot],
])('takes nothing that was sent while the question was on its way, %s a clock', async (_, prepare) => {
  const { chat, say, runs } = prepare(painting());
  const network = held();
  chat.network = network.wait;
  chat.send('!paint green 2');
  await settled();
  const early = chat.send('lunch?');
  network.release();
  await Promise.all([early.outcome, settled()]);
  await say('hall');
  expect(runs).toEqual(['green 2 hall']);
});

it('takes an answer that overtakes the receipt for its question, where a clock tells', async () => {
  const { chat, runs } = withClock(painting());
  const receipt = held();
  chat.network = vi.fn(receipt.wait).mockImplementationOnce(() => {});
  chat.send('!paint green 2');
  await settled();
  const answer = chat.send('hall');
  receipt.release();
  expect([await answer.outcome, runs]).toEqual(['ran', ['green 2 hall']]);
});

it('takes no answer to a question that another command kept from being asked', async () => {
  const { chat, say, runs } = withClock(painting());
  await say('!paint green');
  const burst = ['2', 'lunch?'].map((text) => chat.send(text));
  burst.push(chat.send('!ping'));
  await Promise.all(burst.map(({ outcome }) => outcome));
  expect(runs).toEqual([]);
});

it('does not date a question by the one before it, where the platform tells nothing of it', async () => {
  const { chat, say, runs } = withClock(painting());
  await say('!paint green');
  const burst = ['2', 'lunch?'].map((text) => chat.send(text, { reply() {} }));
  await Promise.all(burst.map(({ outcome }) => outcome));
  await say('hall');
  expect(runs).toEqual(['green 2 hall']);
});

it.each([[[]], [['2']]])('closes a question that could not be sent, after the answers %j', async (answers) => {
  const { chat, say, runs } = painting();
  const texts = ['!paint green', ...answers];
  for (const text of texts.slice(0, -1)) await say(text);
  chat.isDown = true;
  await say(texts.at(-1));
  chat.isDown = false;
  expect([(await say('3')).outcome, runs, chat.errors.length]).toEqual(['ignored', [], 1]);
});

it('takes only the first photo of an album, whatever comes between', async () => {
  const { say, runs } = painting();
  await say('!paint green');
  const outcomes = [];
  for (const [text, album] of [['x', 'cats'], ['', 'cats'], ['2'], ['', 'cats'], ['hall']])
    outcomes.push((await say(text, album && { ...photo, album })).outcome);
  expect([outcomes, runs]).toEqual([['rejected', 'ignored', 'rejected', 'ignored', 'ran'], ['green 2 hall']]);
});

it.each([
  ['ops', undefined],
  [undefined, 'ops'],
])('speaks to the audience %s, though the answers have %s', async (own, audience) => {
  const { chat, say } = painting();
  await say('!paint green', { audience: own });
  for (const text of ['x', '2', 'hall']) await say(text, { audience });
  expect(chat.posts.map((post) => post.audience)).toEqual([own, own, own, own]);
});

it.each([
  ['edited', (chat, answer) => chat.edit(answer, '3')],
  ['deleted', (chat, answer) => chat.delete(answer)],
])('drops the command, and says so, when an answer is %s', async (_, change) => {
  const { chat, say, runs } = painting();
  await say('!paint green');
  await change(chat, await say('2'));
  await say('hall');
  expect([runs, chat.shown.at(-1)]).toEqual([[], 'Cancelled.']);
});

it('goes on when a wrong answer is deleted', async () => {
  const { chat, say, runs } = painting();
  await say('!paint green');
  await chat.delete(await say('x'));
  for (const text of ['2', 'hall']) await say(text);
  expect(runs).toEqual(['green 2 hall']);
});

it('takes an answer that came in time, though the context is slow to load', async () => {
  vi.useFakeTimers(FAKE_TIME);
  const context = vi.fn(() => ({}));
  const { chat, say } = painting({ context });
  await say('!paint green 2');
  vi.advanceTimersByTime(59_000);
  context.mockImplementationOnce(() => new Promise((resolve) => setTimeout(resolve, 2000, {})));
  const answer = chat.send('hall');
  await vi.advanceTimersByTimeAsync(2000);
  expect(await answer.outcome).toBe('ran');
});
