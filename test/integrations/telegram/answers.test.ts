import { Command } from 'argspan';
import { grammyContext } from 'argspan/telegram';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { ALICE, BOB, entity, GROUP, startBot } from './bot.js';

const start = () =>
  startBot([
    add,
    new Command('say').execute((ctx) => ctx.reply(ctx.reader.getRemaining())),
    new Command('broken').execute(() => JSON.parse('{')),
    new Command('update').execute((ctx) => grammyContext(ctx).reply(`${grammyContext(ctx).update.update_id}`)),
  ]);

/** The requests that one call of `ctx.reply` makes. */
async function replied(...answer) {
  const { tell, callsOf, errors } = await startBot([new Command('go').execute((ctx) => ctx.reply(...answer))]);
  await tell('/go');
  expect(errors).toEqual([]);
  return callsOf('sendMessage');
}

it('sends a report as one pre entity, in a reply that survives a deletion', async () => {
  const { post } = await start();
  const { text, ...rest } = await post(`/add ${'<b>😀*x '.repeat(500)}`);
  expect(text).toContain('^');
  expect(rest).toEqual({
    chat_id: GROUP.id,
    entities: [{ type: 'pre', offset: 0, length: text.length }],
    reply_parameters: { message_id: 1, allow_sending_without_reply: true },
  });
});

it('splits a long answer', async () => {
  const { tell } = await start();
  const parts = await tell(`/say ${'word '.repeat(1000)}`);
  expect([parts.length, parts.join(' ')]).toEqual([2, 'word '.repeat(1000).trim()]);
});

it.each([
  [{ is_topic_message: true, message_thread_id: 4 }, { message_thread_id: 4 }],
  [{ direct_messages_topic: { topic_id: 6 } }, { direct_messages_topic_id: 6 }],
  // A chain of replies has a thread ID too, but is no topic.
  [{ message_thread_id: 4 }, {}],
])('answers %j in its topic', async (more, where) => {
  const { post } = await start();
  for (const text of ['/add 1 2', '/add 1 x']) {
    const { message_thread_id, direct_messages_topic_id } = await post(text, more);
    expect({ message_thread_id, direct_messages_topic_id }).toEqual(where);
  }
});

it('answers an ephemeral command to its author alone', async () => {
  const { post } = await start();
  for (const text of ['/add 1 2', '/add 1 x', '/broken']) {
    const answer = await post(text, { message_id: 0, ephemeral_message_id: 8 });
    expect([answer.ephemeral_message_parameters, answer.reply_parameters]).toEqual([
      { receiver_user_id: ALICE.id },
      { ephemeral_message_id: 8 },
    ]);
  }
});

it("gives a handler grammY's context", async () => expect(await (await start()).ask('/update')).toBe('1'));

describe('an answer pings nobody', () => {
  it.each([
    ['hi @bob a@b.example', ['@bob']],
    ['https://example.org/@name medium.com/@name?to=@bob', []],
    ['see https://my-site.example:8080/a/@name, @bob', ['@bob']],
    ['"https://example.org/"@bob http://@ann and/@sam https://x/@joe', ['@bob', '@ann', '@sam', '@joe']],
  ])('in %j', async (text, names) => {
    const [{ entities = [] }] = await replied(text);
    expect(entities).toEqual(names.map((name) => entity('code', text, name)));
  });

  it('with more names than a message has entities', async () =>
    expect((await replied('@bob '.repeat(101)))[0].entities).toEqual([{ type: 'pre', offset: 0, length: 505 }]));

  it("with the handler's own entities", async () => {
    const text = 'Look @ann Bob Sam @joe';
    const kept = [entity('bold', text, 'Look'), entity('pre', text, '@ann')];
    const mentions = [
      entity('text_mention', text, 'Bob', { user: BOB }),
      entity('text_link', text, 'Sam', { url: 'tg://user?id=5' }),
    ];
    const [{ entities }] = await replied(text, { entities: [...kept, ...mentions] });
    expect(entities).toEqual([...kept, entity('code', text, '@joe')]);
  });

  // § stands for the invisible word joiner.
  it.each([
    ['HTML', '<b>@bob</b> @<i>ann</i> &#64;sam a@b.example', '<b>@§bob</b> @§<i>ann</i> &#64;§sam a@b.example'],
    ['HTML', '<code>@bob</code> <a href="https://a.b/@x">@x</a>', '<code>@bob</code> <a href="https://a.b/@x">@§x</a>'],
    ['HTML', '<a href="tg://user?id=5">Bob</a> https://example.org/@x', 'Bob https://example.org/@x'],
    ['HTML', 'https://example.org/&gt;@bob', 'https://example.org/&gt;@§bob'],
    ['MarkdownV2', '_@bob_ \\@ann `@sam` \\`@joe\\`', '_@§bob_ \\@§ann `@sam` \\`@§joe\\`'],
    ['MarkdownV2', '[Bob](tg://user?id=5) [x](https://example.org/@x)@ann', 'Bob [x](https://example.org/@x)@§ann'],
    ['MarkdownV2', 'https://example\\.org/@x ```\n@bob\n```', 'https://example\\.org/@x ```\n@bob\n```'],
    ['Markdown', '*@bob*', '*@§bob*'],
  ])('in %s: %j', async (parse_mode, text, sent) => {
    const [answer] = await replied(text, { parse_mode });
    expect([answer.text, answer.parse_mode, answer.entities]).toEqual([
      sent.replaceAll('§', '\u2060'),
      parse_mode,
      undefined,
    ]);
  });

  it.each([{}, { parse_mode: 'HTML' }])('unless it is asked to, with %j', async (options) =>
    expect(await replied('@bob', { ...options, ping: true })).toEqual([
      { method: 'sendMessage', chat_id: GROUP.id, text: '@bob', reply_parameters: expect.anything(), ...options },
    ]),
  );
});

it("splits an answer with grammY's options, and puts its keyboard under the last part", async () => {
  const reply_markup = { inline_keyboard: [[{ text: 'More', callback_data: 'more' }]] };
  const entities = [{ type: 'bold', offset: 3990, length: 21 }];
  const parts = await replied(`${'a'.repeat(4000)} ${'b'.repeat(200)}`, {
    reply_markup,
    entities,
    protect_content: true,
  });
  expect(parts.map((part) => [part.text.length, part.entities, part.reply_markup, part.protect_content])).toEqual([
    [4000, [{ type: 'bold', offset: 3990, length: 10 }], undefined, true],
    [200, [{ type: 'bold', offset: 0, length: 10 }], reply_markup, true],
  ]);
});

it('keeps polling after a failed send and a handler that throws', async () => {
  const { ask, say, failNext, errors } = await start();
  failNext('sendMessage', 403);
  say('/add 1 x');
  expect(await ask('/broken')).toContain('went wrong');
  expect([await ask('/add 1 2'), errors.map(({ name }) => name)]).toEqual(['3', ['GrammyError', 'SyntaxError']]);
});

describe('flood control', () => {
  const flood = (server, retry_after) =>
    server.failNext('sendMessage', 429, 'Too Many Requests', { parameters: { retry_after } });

  it('is waited out, and the parts stay in order', async () => {
    const server = await start();
    flood(server, 0);
    const parts = await server.tell(`/say ${'a'.repeat(4000)} ${'b'.repeat(200)}`);
    expect([parts.map((part) => part[0]), server.errors]).toEqual([['a', 'b'], []]);
  });

  it('holds up no other update when it is long', async () => {
    const server = await start();
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    flood(server, 47);
    expect([await server.tell('/add 1 2'), await server.tell('/add 2 2'), server.passed]).toEqual([[], ['4'], []]);
    const [wake] = timers.mock.calls.find(([, wait]) => wait === 47_000);
    wake();
    expect((await server.next()).text).toBe('3');
  });

  it.each([[[0, 0, 0]], [[3600]]])('reaches onError after waits of %j seconds', async (waits) => {
    const server = await start();
    for (const wait of waits) flood(server, wait);
    expect([await server.tell('/add 1 2'), server.errors]).toMatchObject([[], [{ error_code: 429 }]]);
  });
});

it("gives Telegram's message for ctx.post", async () => {
  const posted = [];
  const { tell, latest } = await startBot([
    new Command('go').execute(async (ctx) => posted.push(await ctx.post('Hi'))),
  ]);
  await tell('/go');
  expect(posted).toEqual([latest()]);
});

it('reacts in the form that Telegram lists, and tells onError of a refusal', async () => {
  const { tell, callsOf, failNext, errors } = await startBot([new Command('go').execute((ctx) => ctx.react('❤️'))]);
  await tell('/go');
  await tell('/go', { message_id: 0, ephemeral_message_id: 8 });
  expect(callsOf('setMessageReaction')).toMatchObject([
    { message_id: 1, reaction: [{ type: 'emoji', emoji: '\u2764' }] },
  ]);
  failNext('setMessageReaction', 400, 'Bad Request: REACTION_INVALID');
  expect([await tell('/go'), errors]).toMatchObject([[], [{ error_code: 400 }]]);
});
