// What the router does on every platform, through a press or an answer on Telegram.
import { ArgParser, Command, cooldown } from 'argspan';
import { botCommands, grammyContext, middleware } from 'argspan/telegram';
import { Bot } from 'grammy';
import { describe, expect, it } from 'vitest';
import { ALICE, BOB, GROUP, ME, PRIVATE, pressOf, startBot } from './bot.js';

const wait = () =>
  new Command('wait', new ArgParser().arg('length', 'duration').arg('why', 'text', { optional: true }))
    .prompt()
    .execute((ctx, { length }) => ctx.reply(`${length / 1000} s`));

async function start(command = wait(), router = {}) {
  const server = await startBot([command], { runButton: true, router });
  const press = (from = ALICE, row = 0, under = server.latest()) => server.handle(pressOf(under, from, row));
  const WAYS = {
    press: (more = {}) => server.tell('/wait 1:30', more).then(() => press(more.from, 1)),
    answer: (more = {}) => server.tell('/wait', more).then(() => server.tell('90s', more)),
  };
  return { ...server, press, WAYS, alerts: () => server.callsOf('answerCallbackQuery').map(({ text }) => text) };
}

describe('choices', () => {
  it.each([
    [0, '5400 s'],
    [1, '90 s'],
  ])('each have a button, of which one runs (%i)', async (row, answer) => {
    const { tell, latest, press, alerts, shown } = await start();
    await tell('/wait 1:30');
    const report = latest();
    expect(report.reply_markup.inline_keyboard).toMatchObject([[{ text: '1h30m' }], [{ text: '1m30s' }]]);
    expect([await press(ALICE, row, report), await press(ALICE, 1 - row, report)]).toEqual([[answer], []]);
    expect(alerts()).toEqual([undefined, expect.stringContaining('expired')]);
    expect(shown.get(report.message_id)).toMatchObject({ text: report.text, reply_markup: undefined });
  });

  it('fit into the data of a button with the longest IDs', async () => {
    const { bot, WAYS, errors } = await start();
    await bot.init();
    bot.botInfo = { ...ME, id: 2 ** 52 };
    const chat = { ...GROUP, id: -(2 ** 52) };
    const longest = { chat, from: { ...ALICE, id: 2 ** 52 }, message_id: 0, ephemeral_message_id: 2 ** 31 };
    expect([await WAYS.press(longest), errors]).toEqual([['90 s'], []]);
  });

  it('have no buttons where they are too long to be shown', async () => {
    const { post } = await start();
    const { text, reply_markup } = await post(`/wait 1:30 ${'long '.repeat(300)}`);
    expect([text.includes('Try:'), reply_markup]).toEqual([false, undefined]);
  });

  it('are withdrawn by an edit, with editToRetry off', async () => {
    const { tell, latest, handle, message } = await startBot([wait()], { runButton: true, editToRetry: false });
    await tell('/wait 1:30');
    await handle({ edited_message: message('never mind', { message_id: 1 }) });
    expect(await handle(pressOf(latest()))).toEqual([]);
  });

  it("still work when the router's first command has changed", async () => {
    const { router, tell, latest, handle } = await startBot([new Command('old'), wait()], { runButton: true });
    await tell('/wait 1:30');
    router.remove('old');
    expect(await handle(pressOf(latest()))).toEqual(['5400 s']);
  });
});

describe('a press that no router knows', () => {
  it('is answered after a reload has ended it, and has changed the first command', async () => {
    const { router, tell, press, alerts } = await start();
    router.add(new Command('other'));
    await tell('/wait 1:30');
    router.remove('wait');
    router.add(wait());
    expect([await press(), alerts()]).toEqual([[], [expect.stringContaining('expired')]]);
  });

  it("is left alone if the button is the bot's own", async () => {
    const { tell, latest, handle, passed, alerts } = await start();
    await tell('/wait 1:30');
    await handle({ callback_query: { id: '7', from: ALICE, message: latest(), data: 'ask:a:1' } });
    expect([passed, alerts()]).toEqual([['ask:a:1'], []]);
  });
});

describe.each(['press', 'answer'])('a command that runs by its %s', (way) => {
  it('passes the middleware and the checks again, with that update', async () => {
    const { router, WAYS } = await start();
    const log = [];
    router.check((ctx) => log.push(ctx.server) > 0);
    router.use(async (ctx, next) => {
      const { outcome } = await next();
      log.push(`${outcome} ${grammyContext(ctx).update.update_id}`);
    });
    const server = { id: String(GROUP.id), name: 'Tea room' };
    expect([await WAYS[way](), log]).toEqual([['90 s'], [server, 'rejected 1', server, 'ran 2']]);
  });

  it.each([
    ['channel', ['Wait', '90 s', '90 s']],
    ['server', ['Wait', 'Wait', '90 s']],
  ])('spends a cooldown by %s', async (by, expected) => {
    const { WAYS, tell } = await start(wait().check(cooldown({ per: 60_000, by })));
    const topic = (message_thread_id) => ({ is_topic_message: true, message_thread_id });
    expect(await WAYS[way](topic(4))).toEqual(['90 s']);
    const answers = [];
    for (const where of [topic(4), topic(5), { chat: { ...GROUP, id: -7 } }])
      answers.push(...(await tell('/wait 90s', { ...where, from: BOB })));
    expect(answers.map((answer) => answer.slice(0, 4))).toEqual(expected);
  });
});

it('answers a press once where middleware stops the command', async () => {
  const { router, tell, press, alerts } = await start();
  await tell('/wait 1:30');
  router.use((ctx) => ctx.reply('Closed today'));
  expect([await press(), alerts()]).toEqual([['Closed today'], [expect.stringMatching(/\w/)]]);
});

it('has no server in a private chat', async () => {
  const { tell } = await start(new Command('where').execute((ctx) => ctx.reply(ctx.server?.name ?? 'none')));
  expect([await tell('/where'), await tell('/where', PRIVATE)]).toEqual([['Tea room'], ['none']]);
});

it('picks a translation by the language of whoever reads it', async () => {
  const de = { otherChoice: (text) => `Oder: ${text}`, buttonNotYours: 'Nicht deins', cancelled: 'Abgebrochen' };
  const { tell, press, alerts } = await start(wait(), { translations: { de } });
  const from = { ...ALICE, language_code: 'de-AT' };
  await tell('/wait', { from });
  expect(await tell('cancel', { from })).toEqual(['Abgebrochen']);
  expect(await tell('/wait 1:30')).toEqual([expect.stringContaining('Or: /wait 1m30s')]);
  expect(await tell('/wait 1:30', { from })).toEqual([expect.stringContaining('Oder: /wait 1m30s')]);
  for (const language_code of ['de', 'fr']) await press({ ...BOB, language_code });
  expect(alerts()).toEqual(['Nicht deins', expect.stringContaining('Only the person')]);
});

it('draws the compact style within 40 columns', async () => {
  const { ask } = await start(wait(), { reportStyle: 'compact' });
  expect(await ask('/wait 1:30')).toBe(
    ['1:30', '^^^^', '`1:30` could mean 1h30m or 1m30s.', 'Try: /wait 1h30m', 'Or: /wait 1m30s'].join('\n'),
  );
});

it('runs a hidden command, and leaves it out of the menu', async () => {
  const { router, tell } = await start(wait().hidden());
  expect([await tell('/wait 90s'), botCommands(router).map(({ command }) => command)]).toEqual([['90 s'], ['help']]);
});

it('keeps apart two bots that share a router, where the same person has the same IDs', async () => {
  const { router, apiRoot, tell, message, sent } = await start();
  const other = new Bot('2:token', { client: { apiRoot }, botInfo: { ...ME, id: 2, username: 'OtherBot' } });
  other.use(middleware(router));
  await tell('/wait', PRIVATE);
  await other.handleUpdate({ update_id: 1, message: message('5s', PRIVATE) });
  await other.handleUpdate({ update_id: 2, edited_message: message('/wait 6s', { ...PRIVATE, message_id: 1 }) });
  expect([sent.splice(0), await tell('7s', PRIVATE)]).toEqual([[], ['7 s']]);
});

describe('a confirmation', () => {
  it.each([
    [0, ['90 s'], undefined],
    [1, [], expect.stringContaining('Cancelled')],
  ])('has Yes and No for its person, and then loses them (%i)', async (row, answers, alert) => {
    const { tell, latest, press, shown, alerts } = await start(wait().confirm());
    await tell('/wait 90s');
    const asked = latest();
    expect(asked.reply_markup).toMatchObject({ inline_keyboard: [[{ text: 'Yes' }], [{ text: 'No' }]] });
    expect([await press(BOB, row, asked), await press(ALICE, row, asked)]).toEqual([[], answers]);
    expect([alerts().at(-1), shown.get(asked.message_id).reply_markup]).toEqual([alert, undefined]);
  });

  it('opens the reply field where there are no buttons', async () => {
    const { post } = await startBot([wait().confirm()]);
    expect((await post('/wait 90s')).reply_markup).toMatchObject({ force_reply: true });
  });
});

it('runs an update once that Telegram delivers twice', async () => {
  const { handle, message } = await start();
  const update = { message: message('/wait 90s') };
  expect([await handle(update), await handle(update)]).toEqual([['90 s'], []]);
});
