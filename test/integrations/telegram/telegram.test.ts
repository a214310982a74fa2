import { ArgParser, Command } from 'argspan';
import { expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { BOB, LEAVER, startBot } from './bot.js';

const who = (name, type) =>
  new Command(name, new ArgParser().arg('all', type, { args: '+' })).execute((ctx, { all }) =>
    ctx.reply(all.map(({ id, displayName }) => `${id} ${displayName}`).join()),
  );
const start = () =>
  startBot([
    add,
    who('user', 'user'),
    who('member', 'member'),
    new Command('say').execute((ctx) => ctx.reply(ctx.reader.getRemaining())),
    new Command('broken').execute(() => JSON.parse('{')),
  ]);

it('takes commands in any letter case, in text and in captions', async () => {
  const { ask } = await start();
  for (const text of ['/add 1 2', '/ADD@testbot 1 2', '/add@TestBot\n1 2', '!add 1 2', '@testbot add 1 2'])
    expect(await ask(text)).toBe('3');
  expect(await ask(undefined, { caption: '/add@TestBot 1 2' })).toBe('3');
});

it('passes on whatever is not its own command', async () => {
  const { ask, say, passed } = await start();
  const others = ['/add@OtherBot 1 2', '/unknown', 'hello', '@testbotadd 1 2', undefined];
  for (const text of others) say(text);
  say('/add 5 5', { from: { ...BOB, is_bot: true } });
  expect([await ask('/add 1 2'), passed]).toEqual(['3', [...others, '/add 5 5']]);
});

it('resolves text mentions by their place, even of namesakes', async () => {
  const { ask } = await start();
  const mention = (offset, id) => ({
    type: 'text_mention',
    offset,
    length: 9,
    user: { id, first_name: 'Ann', last_name: 'Lee' },
  });
  expect(await ask('/user@TestBot 😀Ann Lee 😀Ann Lee', { entities: [mention(14, 7), mention(24, 8)] })).toBe(
    '7 Ann Lee,8 Ann Lee',
  );
});

it('resolves IDs, and the usernames that the update reveals', async () => {
  const { ask, failNext, errors } = await start();
  expect(await ask(`/user @Alice ${BOB.id} ${LEAVER.id}`)).toBe('101 alice,102 bob,103 Gone');
  expect(await ask('/member @bob', { reply_to_message: { from: BOB } })).toBe('102 bob');
  expect(await ask('/user @bob')).toMatch(/not_found[\s\S]*mention list, or use their numeric ID/);
  for (const text of [`/member ${LEAVER.id}`, '/user 999']) expect(await ask(text)).toContain('not_found');
  failNext('getChatMember', 500);
  expect([await ask(`/user ${BOB.id}`), errors.length]).toEqual([expect.stringContaining('lookup_failed'), 1]);
});

it('sends a report as one pre entity, in a reply that survives a deletion', async () => {
  const { post } = await start();
  const { text, ...rest } = await post(`/add ${'<b>😀*x '.repeat(500)}`);
  expect(text).toContain('^');
  expect(rest).toEqual({
    chat_id: -5,
    entities: [{ type: 'pre', offset: 0, length: text.length }],
    reply_parameters: { message_id: 1, allow_sending_without_reply: true },
  });
});

it('mutes names in an answer, and splits a long one', async () => {
  const { post, next } = await start();
  expect((await post('/say hi @bob a@b.example')).entities).toEqual([{ type: 'code', offset: 3, length: 4 }]);
  const parts = [await post(`/say ${'word '.repeat(1000)}`), await next()];
  expect(parts.map(({ text }) => text).join(' ')).toBe('word '.repeat(1000).trim());
});

it('keeps polling after a failed send and a handler that throws', async () => {
  const { ask, say, failNext, errors } = await start();
  failNext('sendMessage', 429);
  say('/add 1 x');
  expect(await ask('/broken')).toContain('went wrong');
  expect([await ask('/add 1 2'), errors.map(({ name }) => name)]).toEqual(['3', ['GrammyError', 'SyntaxError']]);
});
