import { ArgParser, Command, Router } from 'argspan';
import { connect } from 'argspan/slack';
import { describe, expect, it } from 'vitest';
import { add, flip } from '../../../examples/bot/everyday.js';
import { buttonsOf, startBot } from './bot.js';
import { BOB } from './stand-in.js';

const warn = new Command('warn', new ArgParser().arg('why', 'text'))
  .prompt()
  .execute((ctx, { why }) => ctx.reply(`Warned: ${why}`));
const wait = new Command('wait', new ArgParser().arg('length', 'duration')).execute((ctx, { length }) =>
  ctx.reply(`${length / 1000} s`),
);

async function start(options = {}) {
  const server = await startBot([add, warn, wait], { runButton: true, ...options });
  return { ...server, chat: () => [...server.shown.values()].map(({ text }) => text) };
}

describe('a button', () => {
  it('runs its choice once, for its owner, and tells others privately why not', async () => {
    const { tell, press, shown, callsOf } = await start();
    const [report] = await tell('!wait 1:30');
    expect(buttonsOf(report).map(({ text }) => text.text)).toEqual(['1h30m', '1m30s']);
    const told = (why) => [
      {
        text: expect.stringContaining(why),
        response_type: 'ephemeral',
        replace_original: false,
        thread_ts: report.thread_ts,
      },
    ];
    expect(await press(report, { user: BOB })).toMatchObject(told('Only the person'));
    expect(await press(report, { index: 1 })).toMatchObject([{ text: '90 s' }]);
    expect(await press(report)).toMatchObject(told('expired'));
    expect([[...shown.values()][0], callsOf('ack').length]).toMatchObject([{ text: report.text, blocks: [] }, 4]);
  });

  it('is answered by one router of an app, even when its own is gone', async () => {
    const { app, tell, press, callsOf } = await start();
    const disconnect = connect(new Router({ prefix: '?' }).add(add, flip), app, { runButton: true, messageDelay: 0 });
    const [[first], [second]] = [await tell('?add 1o 2'), await tell('?add 2o 2')];
    expect(await press(first)).toMatchObject([{ text: '12' }]);
    disconnect();
    expect([await press(second), callsOf('ack').length]).toMatchObject([
      [{ text: expect.stringContaining('expired') }],
      4,
    ]);
  });
});

describe('an edit', () => {
  it('rewrites the report, and takes it away when the command runs', async () => {
    const { event, message, edit, chat } = await start();
    const typed = message('!add 1 x');
    await event(typed);
    expect([await edit(typed, { text: '!add 1 y', thread_ts: typed.ts }), chat()]).toEqual([
      [],
      [expect.stringContaining('`y`')],
    ]);
    const [answer] = await edit(typed, { text: '!add 1 2', thread_ts: typed.ts });
    expect([chat(), answer.thread_ts]).toEqual([['3'], undefined]);
  });

  it('posts a new report if the old one was deleted', async () => {
    const { event, message, edit, shown, chat, errors } = await start();
    const typed = message('!add 1 x');
    await event(typed);
    shown.clear();
    await edit(typed, { text: '!add 1 y' });
    expect([chat(), errors]).toEqual([[expect.stringContaining('`y`')], []]);
  });

  it.each([
    ['a command that ran', '!add 1 2', {}],
    ['ordinary talk', 'hello', {}],
    ['a mistake, with editToRetry off', '!add 1 x', { editToRetry: false }],
  ])('of %s runs nothing', async (_, text, options) => {
    const { event, message, edit } = await start(options);
    const typed = message(text);
    await event(typed);
    expect(await edit(typed, { text: '!add 2 2' })).toEqual([]);
  });

  it('that only adds a preview leaves the question open', async () => {
    const { event, message, edit, ask } = await start();
    const typed = message('!warn');
    await event(typed);
    expect([await edit(typed, { attachments: [{}] }), await ask('spam')]).toEqual([[], 'Warned: spam']);
  });
});

it.each([
  ['deleted', ({ remove }, typed) => remove(typed)],
  ['left as a placeholder', ({ edit }, typed) => edit(typed, { subtype: 'tombstone', text: 'Deleted.' })],
])('takes its question away when a command is %s', async (_, withdraw) => {
  const server = await start();
  const typed = server.message('!warn');
  await server.event(typed);
  await withdraw(server, typed);
  expect([await server.ask('spam'), server.chat()]).toEqual(['', []]);
});

it.each([
  ['an edit replaces it', ({ edit }, typed) => edit(typed, { text: '!add 2 2' }), ['4']],
  ['a deletion withdraws it', ({ remove }, typed) => remove(typed), []],
  ['the next command waits behind it', ({ tell }) => ({ later: tell('!add 2 2') }), ['3', '4']],
])('while the names of a message are looked up, %s', async (_, overtake, answers) => {
  const server = await start();
  const typed = server.message('!add 1 2');
  const held = server.holdNext('users.info');
  const handled = server.event(typed);
  const goOn = await held;
  const { later } = await overtake(server, typed);
  goOn();
  await Promise.all([handled, later]);
  // Slack may still deliver the first words again.
  await server.event(typed);
  expect(server.chat()).toEqual(answers);
});

describe('a question', () => {
  it('in a thread takes its answer only there', async () => {
    const { ask } = await start();
    const thread = { thread_ts: '5.000001' };
    await ask('!warn', thread);
    expect([await ask('lunch?'), await ask('hi', { thread_ts: '6.000001' })]).toEqual(['', '']);
    expect(await ask('spam', thread)).toBe('Warned: spam');
  });

  it('in the channel takes an answer in its own thread, and in no other', async () => {
    const { ask, shown } = await start();
    await ask('!warn');
    const [thread_ts] = shown.keys();
    expect([await ask('hi', { thread_ts: '6.000001' }), await ask('spam', { thread_ts })]).toEqual([
      '',
      'Warned: spam',
    ]);
  });

  it('takes no message that was sent before it', async () => {
    const { ask, event, message } = await start();
    const [command, early] = [message('!warn'), message('lunch?')];
    await event(command);
    expect([await event(early), await ask('spam')]).toEqual([[], 'Warned: spam']);
  });
});

describe('a confirmation', () => {
  const wipe = new Command('wipe', new ArgParser().arg('what', 'text')).confirm().execute((ctx) => ctx.reply('Wiped'));

  it.each([
    [0, { method: 'chat.postMessage', text: 'Wiped' }],
    [1, { response_type: 'ephemeral', text: expect.stringContaining('Cancelled') }],
  ])('pings nobody, has Yes and No, and then loses them (%i)', async (index, answer) => {
    const { tell, press, shown } = await startBot([wipe], { runButton: true });
    const [asked] = await tell('!wipe &lt;!here&gt;');
    expect(asked.blocks[0].text).toEqual({
      type: 'mrkdwn',
      text: 'Is this right?\nwhat: &lt;!here&gt;',
      verbatim: true,
    });
    expect([await press(asked, { index }), [...shown.values()][0].blocks]).toMatchObject([[answer], []]);
  });

  it.each([
    [
      'a press',
      ({ press }, asked) => press(asked),
      [{ text: 'Wiped', response_type: 'in_channel' }, { delete_original: true }],
    ],
    ['a typed yes', ({ tell }) => tell('yes'), [{ text: 'Wiped' }]],
  ])('of a slash command is private, and takes %s', async (_, confirm, answers) => {
    const server = await startBot([wipe], { runButton: true });
    const [asked] = await server.slash('/wipe', 'all');
    expect([asked.response_type, await confirm(server, asked)]).toMatchObject(['ephemeral', answers]);
  });
});
