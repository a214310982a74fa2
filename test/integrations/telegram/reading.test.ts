import { ArgParser, Command, cooldown } from 'argspan';
import { expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { ANONYMOUS, AS_CHANNEL, BOB, entity, GROUP, startBot } from './bot.js';

const shows = (type) =>
  new Command(type, new ArgParser().arg('it', type)).execute((ctx, { it }) => ctx.reply(JSON.stringify(it)));
const start = () =>
  startBot([
    add,
    ...['code', 'url', 'text'].map(shows),
    new Command('me')
      .check(cooldown(60_000))
      .execute(({ author, reply }) => reply(`${author.id} ${author.displayName}`)),
  ]);

it('takes commands in any letter case, in text and in captions', async () => {
  const { ask } = await start();
  for (const text of ['/add 1 2', '/ADD@testbot 1 2', '/add@TestBot\n1 2', '!add 1 2', '@testbot add 1 2'])
    expect(await ask(text)).toBe('3');
  expect(await ask(undefined, { caption: '/add@TestBot 1 2' })).toBe('3');
});

it('takes a full-width slash, and leaves it to another bot if it names one', async () => {
  const { tell } = await start();
  for (const text of ['／add 1 2', '／add@TestBot 1 2', '／ａｄｄ＠TestBot 1 2', '！add 1 2'])
    expect(await tell(text)).toEqual(['3']);
  expect(await tell('／add@OtherBot 1 2')).toEqual([]);
});

it('passes on whatever is not its own command', async () => {
  const { ask, say, passed } = await start();
  const others = ['/add@OtherBot 1 2', '/unknown', 'hello', '@testbotadd 1 2', undefined];
  for (const text of others) say(text);
  say('/add 5 5', { from: { ...BOB, is_bot: true } });
  expect([await ask('/add 1 2'), passed]).toEqual(['3', [...others, '/add 5 5']]);
});

it('takes the chat for the author when someone posts as one', async () => {
  const { ask } = await start();
  const other = { ...AS_CHANNEL, sender_chat: { id: -1005, type: 'channel', title: 'Other' } };
  expect([await ask('/me', ANONYMOUS), await ask('/me', AS_CHANNEL), await ask('/me', other)]).toEqual([
    `${GROUP.id} Tea room`,
    '-1009876543210 News',
    '-1005 Other',
  ]);
});

const whole = (type) => ({ entities: [{ type, offset: 0, length: 8 }] });
it.each([
  ['a forwarded command', '/add 1 2', { forward_origin: { type: 'user', date: 1, sender_user: BOB } }],
  ["a linked channel's post", '/add 1 2', { ...AS_CHANNEL, from: { ...BOB, id: 777000 }, is_automatic_forward: true }],
  ['a command in code', '/add 1 2', whole('code')],
  ['a command in a code block', '/add@TestBot 1 2', whole('pre')],
  ["a command in code, with the router's prefix", '!add 1 2', whole('code')],
  ['a mention of the bot in code', '@TestBot add 1 2', whole('code')],
  ['a quoted command', '/add 1 2', whole('blockquote')],
])('passes on %s', async (_, text, more) => {
  const { tell, passed } = await start();
  expect([await tell(text, more), passed]).toEqual([[], [text]]);
});

it.each([
  ['/code f("a b")', 'pre', 'f("a b")', { language: 'js' }, { language: 'js', code: 'f("a b")' }],
  ['/code@TestBot a  -b', 'code', 'a  -b', {}, { code: 'a  -b' }],
  ['/code\n\nif x:\n  `y`\n', 'pre', '\nif x:\n  `y`\n', {}, { code: 'if x:\n  `y`' }],
  ['/url@TestBot 😀 the docs', 'text_link', '😀 the docs', { url: 'https://example.org/a' }, 'https://example.org/a'],
  ['/text see the docs now', 'text_link', 'the docs', { url: 'https://example.org/a' }, 'see the docs now'],
  ['/text run --it "so" now', 'code', '--it "so"', {}, 'run --it "so" now'],
  ['/add 1 2', 'code', '2', {}, 3],
  ['/add 1 2', 'bold', '/add 1 2', {}, 3],
])('reads %j with a %s entity', async (text, type, part, more, value) => {
  const { ask } = await start();
  const entities = [entity(type, text, part, more)];
  expect(JSON.parse(await ask(text, { entities }))).toEqual(value);
  expect(JSON.parse(await ask(undefined, { caption: text, caption_entities: entities }))).toEqual(value);
});
