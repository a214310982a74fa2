// Which message is the answer to a question, and what the command then does.
import { ArgParser, Command } from 'argspan';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ALICE, ANONYMOUS, BOB, entity, ME, PRIVATE, startBot } from './bot.js';

/** `warned` has the reasons that the handler got. */
async function start(options = {}) {
  const warned = [];
  const warn = new Command('warn', new ArgParser().arg('why', 'text')).prompt().execute((ctx, { why }) => {
    warned.push(why);
    return ctx.reply(`Warned: ${why}`);
  });
  const pair = new Command('pair', new ArgParser().arg('icon', 'attachment').arg('size', 'int'))
    .prompt()
    .execute((ctx, { icon, size }) => ctx.reply(`${icon.id} ${size}`));
  const server = await startBot([warn, pair], options);
  const edit = (message_id, text) => server.handle({ edited_message: server.message(text, { message_id }) });
  return { ...server, warned, edit };
}

describe('a command of any kind', () => {
  it.each(['/settings', '/settings@TestBot', '/weather@OtherBot', '/warn@OtherBot spam', '／warn＠OtherBot', '!hlep'])(
    'is no answer, goes on to the next middleware, and ends the question: %s',
    async (text) => {
      const { tell, warned, passed } = await start();
      for (const each of ['/warn', text, 'Paris']) await tell(each);
      expect([warned, passed]).toEqual([[], [text, 'Paris']]);
    },
  );

  it('is an answer if it is written as code', async () => {
    const { tell, warned } = await start();
    await tell('/warn');
    await tell('/ban@OtherBot', { entities: [entity('code', '/ban@OtherBot', '/ban@OtherBot')] });
    expect(warned).toEqual(['/ban@OtherBot']);
  });
});

it.each([
  ['a reply to someone else', 'hi', { reply_to_message: { message_id: 50, from: BOB } }],
  ['a reply to another message of the bot', 'hi', { reply_to_message: { message_id: 50, from: ME } }],
  ['a message with no text or file', undefined, { dice: { emoji: '🎲', value: 6 } }],
  ['a message in another chat', 'hi', PRIVATE],
])('passes on %s, and still waits', async (_, text, more) => {
  const { tell, warned, passed, latest } = await start();
  await tell('/warn');
  await tell(text, more);
  await tell('spam', { reply_to_message: latest() });
  expect([warned, passed]).toEqual([['spam'], [text]]);
});

it("takes no comment under another of a channel's posts", async () => {
  const { tell, warned, passed } = await start();
  const under = (message_id) => ({
    message_thread_id: message_id,
    reply_to_message: { message_id, is_automatic_forward: true },
  });
  await tell('/warn', under(70));
  await tell('nice post', under(71));
  await tell('spam', under(70));
  expect([warned, passed]).toEqual([['spam'], ['nice post']]);
});

it('takes an answer only from the anonymous admin with the same title', async () => {
  const { tell, warned } = await start();
  const as = (author_signature) => ({ ...ANONYMOUS, author_signature });
  await tell('/warn', as('Chef'));
  for (const [text, title] of [
    ['Welcome!', 'Cook'],
    ['Hello', undefined],
    ['spam', 'Chef'],
  ])
    await tell(text, as(title));
  expect(warned).toEqual(['spam']);
});

it('takes only the first photo of an album, whether it is the command or an answer', async () => {
  const { tell } = await start();
  async function album(media_group_id, caption) {
    const answers = await tell(undefined, { photo: [{ file_id: 'first' }], media_group_id, caption });
    for (const file_id of ['a', 'b', 'c'])
      answers.push(...(await tell(undefined, { photo: [{ file_id }], media_group_id })));
    return answers;
  }
  expect([await album('one', '/pair'), await album('two', 'big'), await tell('64')]).toEqual([
    [expect.stringContaining('size')],
    [expect.stringContaining('`big`')],
    ['first 64'],
  ]);
});

describe('a question that has not arrived', () => {
  /** Makes the next send wait 47 seconds, and gives the means to end that. */
  function flood({ failNext }) {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    failNext('sendMessage', 429, 'Too Many Requests', { parameters: { retry_after: 47 } });
    return () => timers.mock.calls.find(([, wait]) => wait === 47_000)[0]();
  }

  it('is closed if it cannot be sent', async () => {
    const { tell, failNext, warned, passed, errors } = await start();
    failNext('sendMessage', 403);
    for (const text of ['/warn', 'is the bot down?']) await tell(text);
    expect([warned, passed, errors]).toMatchObject([[], ['is the bot down?'], [{ error_code: 403 }]]);
  });

  it('lets chatter by during a 429, and is open after it', async () => {
    const server = await start();
    const wake = flood(server);
    for (const text of ['/warn', 'hello?']) await server.tell(text);
    expect(server.passed).toEqual(['hello?']);
    wake();
    await server.next();
    await server.tell('spam');
    await expect.poll(() => server.warned).toEqual(['spam']);
  });

  it('holds up no other update when an edit waits behind it', async () => {
    const server = await start();
    const wake = flood(server);
    await server.tell('/warn');
    await server.edit(1, 'never mind');
    expect(await server.tell('/warn flood', { from: BOB })).toEqual(['Warned: flood']);
    wake();
    await expect.poll(() => [server.passed, server.shown.size]).toEqual([['never mind'], 1]);
  });

  it('is not answered by the backlog', async () => {
    const { message, handle, warned, passed } = await start();
    for (const each of [message('/warn'), message('good morning')]) await handle({ message: each });
    expect([warned, passed]).toEqual([[], ['good morning']]);
  });

  it.each([
    [-1, []],
    [1, ['spam']],
  ])('is told from a message of the same second by its ID (%i)', async (step, expected) => {
    const { tell, latest, warned } = await start();
    await tell('/warn');
    await tell('spam', { date: latest().date, message_id: latest().message_id + step });
    expect(warned).toEqual(expected);
  });
});

describe('an ephemeral command', () => {
  const EPHEMERAL = { message_id: 0, ephemeral_message_id: 8 };

  it('stays private though its answers are not', async () => {
    const { tell, callsOf } = await start();
    await tell('/pair', { ...EPHEMERAL, photo: [{ file_id: 'p' }] });
    expect([await tell('big'), await tell('64')]).toEqual([[expect.stringContaining('`big`')], ['p 64']]);
    const to = { receiver_user_id: ALICE.id };
    expect(callsOf('sendMessage').map((sent) => [sent.ephemeral_message_parameters, sent.reply_parameters])).toEqual([
      [to, { ephemeral_message_id: 8 }],
      [to, undefined],
      [to, undefined],
    ]);
  });

  it('takes a reply to its own question, and to no other ephemeral message', async () => {
    const { tell, latest, warned } = await start();
    await tell('/warn', EPHEMERAL);
    const question = latest();
    await tell('thanks', { reply_to_message: { ...question, ephemeral_message_id: 5 } });
    await tell('spam', { reply_to_message: question });
    expect(warned).toEqual(['spam']);
  });

  it('takes a private answer in its comment thread, though Telegram leaves out what that replies to', async () => {
    const { tell, warned } = await start();
    const inThread = (message_thread_id, ephemeral_message_id) => ({
      ...EPHEMERAL,
      message_thread_id,
      ephemeral_message_id,
    });
    await tell('/warn', inThread(40, 8));
    await tell('elsewhere', inThread(41, 9));
    await tell('spam', inThread(40, 10));
    expect(warned).toEqual(['spam']);
  });

  it('runs again when Telegram has given it the ID of an old one', async () => {
    const { tell, warned } = await start();
    for (const date of [50, 60]) await tell('/warn spam', { ...EPHEMERAL, date });
    expect(warned).toEqual(['spam', 'spam']);
  });

  it('loses its question when it is edited', async () => {
    const { tell, handle, message, shown } = await start();
    await tell('/warn', EPHEMERAL);
    await handle({ edited_message: message('/warn spam', EPHEMERAL) });
    expect([...shown.values()]).toMatchObject([{ text: 'Warned: spam', message_id: 0 }]);
  });
});

describe('an edit', () => {
  it('of a later command leaves no question open', async () => {
    const { tell, edit, warned } = await start();
    for (const text of ['/warn', '/warn']) await tell(text);
    await edit(2, '/warn spam');
    await tell('lunch?');
    expect(warned).toEqual(['spam']);
  });

  it.each([
    [{ editToRetry: false }, '/warn spam'],
    [{}, '/warn@OtherBot spam'],
    [{ router: { prefix: '/' } }, '/warn@OtherBot spam'],
  ])('withdraws the command, with %j and %j', async (options, text) => {
    const { tell, edit, warned } = await start(options);
    await tell('/warn');
    await edit(1, text);
    await tell('lunch?');
    expect(warned).toEqual([]);
  });

  it('that races the answer runs the command once', async () => {
    const { tell, message, bot, warned } = await start();
    await tell('/warn');
    const updates = [{ message: message('spam') }, { edited_message: message('/warn flood', { message_id: 1 }) }];
    await Promise.all(updates.map((update) => bot.handleUpdate({ update_id: 0, ...update })));
    expect(warned).toEqual(['flood']);
  });
});
