import { ArgParser, Command, cooldown, parseArgs, Router, types } from 'argspan';
import { de } from 'argspan/locales';
import { grammyContext } from 'argspan/telegram';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ALICE, ANONYMOUS, AS_CHANNEL, BOB, pressOf, startBot } from './bot.js';

const side = types.choice(['heads', 'tails']);
const coin = (name = 'flip') =>
  new Command(name, new ArgParser().arg('side', side)).execute((ctx, { side }) => ctx.reply(side));
const EXPIRED = 'This button has expired. Type the command again.';
const NOT_YOURS = 'Only the person who typed the command can run it.';

/** A bot that has rejected a message, and the means to retry that. */
async function rejected({ text = '/flip haeds', fields = {}, command = coin(), ...options } = {}) {
  const server = await startBot([command], { runButton: true, ...options });
  const message = server.message(text, fields);
  await server.handle({ message });
  const report = server.latest();
  const editOf = (text) => ({ edited_message: { ...message, text, edit_date: 2 } });
  return {
    ...server,
    report,
    editOf,
    edit: (text) => server.handle(editOf(text)),
    press: (from = ALICE, under = report) => server.handle(pressOf(under, from)),
    alerts: () => server.callsOf('answerCallbackQuery').map(({ text }) => text),
    /** As a runner or a webhook would, which do not wait for one update before the next. */
    async atOnce(...updates) {
      await Promise.all(updates.map((update) => server.bot.handleUpdate({ update_id: 0, ...update })));
      return server.sent.splice(0).map(({ text }) => text);
    },
    chat: () => [...server.shown.values()].map(({ text }) => text),
  };
}

function skipMinutes(minutes) {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + minutes * 60_000);
  onTestFinished(() => clock.mockRestore());
}

describe('an edit', () => {
  it('runs a rejected command once, and deletes its report', async () => {
    const { edit, chat, passed, errors } = await rejected();
    expect([await edit('/flip tails'), await edit('/flip heads')]).toEqual([['tails'], []]);
    expect([chat(), passed, errors]).toEqual([['tails'], ['/flip heads'], []]);
  });

  it('rewrites the report of a new mistake, or sends one if that was deleted', async () => {
    const { edit, chat, shown, errors } = await rejected();
    expect([await edit('/flip tials'), chat()]).toEqual([[], [expect.stringContaining('Try: /flip tails')]]);
    shown.clear();
    expect([await edit('/flip edge'), errors]).toEqual([[expect.stringContaining('edge')], []]);
  });

  it('keeps a report that comes out the same', async () => {
    const { edit, chat, report, errors } = await rejected({ runButton: false });
    expect([await edit('/flip  haeds'), chat(), errors]).toEqual([[], [report.text], []]);
  });

  it('deletes the report when no command is left, and can still bring one back', async () => {
    const { edit, chat, passed } = await rejected();
    expect([await edit('never mind'), chat(), passed]).toEqual([[], [], ['never mind']]);
    expect(await edit('/flip heads')).toEqual(['heads']);
  });

  it('that changes no text leaves the report and its button alone', async () => {
    const { edit, press, calls } = await rejected();
    await edit('/flip haeds');
    expect([calls.length, await press()]).toEqual([1, ['heads']]);
  });

  it.each([
    ['a command that ran', { text: '/flip tails' }, 0],
    ['a message that was no command', { text: 'hello' }, 0],
    ['a message of over five minutes ago', {}, 6],
    ['anything, with editToRetry off', { editToRetry: false }, 0],
  ])('of %s is passed on', async (_, options, minutes) => {
    const { edit, passed } = await rejected(options);
    skipMinutes(minutes);
    expect([await edit('/flip heads'), passed.at(-1)]).toEqual([[], '/flip heads']);
  });

  it("of another chat's message with the same ID is passed on", async () => {
    const { handle, editOf } = await rejected();
    const { edited_message } = editOf('/flip heads');
    expect(await handle({ edited_message: { ...edited_message, chat: { id: -7, type: 'group' } } })).toEqual([]);
  });

  it('runs the command even if its report cannot be deleted', async () => {
    const { edit, failNext, errors } = await rejected();
    failNext('deleteMessage', 500);
    expect([await edit('/flip heads'), errors.length]).toEqual([['heads'], 1]);
  });
});

describe('the run button', () => {
  it('runs the correction once, for the author, and then is gone', async () => {
    const { press, edit, alerts, report, shown, passed } = await rejected();
    expect(report.reply_markup.inline_keyboard).toEqual([
      [{ text: 'Run the corrected command', callback_data: expect.not.stringMatching(/flip|heads/) }],
    ]);
    expect([await press(BOB), await press(), await press()]).toEqual([[], ['heads'], []]);
    expect([alerts(), passed]).toEqual([[NOT_YOURS, undefined, EXPIRED], []]);
    expect(shown.get(report.message_id)).toMatchObject({ text: report.text, reply_markup: undefined });
    expect(await edit('/flip tails')).toEqual([]);
  });

  it.each([
    ['it is not turned on', { runButton: undefined }],
    ['there is no correction', { text: '/flip' }],
    ['the author is a channel', { fields: AS_CHANNEL }],
  ])('is left out when %s', async (_, options) => {
    const { report } = await rejected(options);
    expect([report.text, report.reply_markup]).toEqual([expect.stringContaining('error['), undefined]);
  });

  it('runs once when it is pressed twice at once', async () => {
    const { atOnce, report, alerts } = await rejected();
    expect(await atOnce(pressOf(report), pressOf(report))).toEqual(['heads']);
    expect(alerts()).toEqual([undefined, EXPIRED]);
  });

  it.each([0, 1])('runs once when it races an edit (%i)', async (order) => {
    const { atOnce, report, editOf } = await rejected();
    const both = [pressOf(report), editOf('/flip tails')];
    expect(await atOnce(...(order ? both.reverse() : both))).toHaveLength(1);
  });

  it('does not run the correction of a report that an edit has replaced', async () => {
    const { edit, press, latest, alerts } = await rejected();
    await edit('/flip tials');
    const replacement = latest();
    expect([await press(), alerts(), await press(ALICE, replacement)]).toEqual([[], [EXPIRED], ['tails']]);
  });

  it('is dead after an edit whose report the error limit held back', async () => {
    const { edit, press, chat, report } = await rejected({ router: { errorLimit: 1 } });
    expect([await edit('/flip tials'), chat(), await press()]).toEqual([[], [report.text], []]);
  });

  it('expires after five minutes, and with a restart', async () => {
    const { press, alerts, report } = await rejected();
    const restarted = await rejected();
    expect([await restarted.press(ALICE, report), restarted.alerts()]).toEqual([[], [EXPIRED]]);
    skipMinutes(6);
    expect([await press(), alerts()]).toEqual([[], [EXPIRED]]);
  });

  it('is subject to checks, and works once they pass', async () => {
    let open = true;
    const { press, alerts } = await rejected({ command: coin().check(() => open || 'Closed') });
    open = false;
    expect([await press(), alerts()]).toEqual([[], ['Closed']]);
    open = true;
    expect([await press(), alerts()]).toEqual([['heads'], ['Closed', undefined]]);
  });

  it('is subject to cooldowns', async () => {
    const { tell, press, alerts } = await rejected({ command: coin().check(cooldown(60_000)) });
    expect([await tell('/flip tails'), await press()]).toEqual([['tails'], []]);
    expect(alerts()).toEqual([expect.stringContaining('Wait')]);
  });

  it("leaves other buttons to their owners, another router's among them", async () => {
    const more = [new Router().add(coin('toss'))];
    const { handle, press, passed, report, alerts } = await rejected({ text: '/toss tials', more });
    for (const data of ['vote', 'a:b:c'])
      await handle({ callback_query: { id: '1', from: ALICE, message: report, data } });
    expect([passed, await press(), alerts()]).toEqual([['vote', 'a:b:c'], ['tails'], [undefined]]);
  });

  it('of an anonymous admin is for the anonymous admins with that title', async () => {
    const { press, members, alerts } = await rejected({ fields: { ...ANONYMOUS, author_signature: 'Chef' } });
    const pressAs = (member) => members.set(BOB.id, { user: BOB, ...member }) && press(BOB);
    expect([
      await pressAs({ status: 'member' }),
      await pressAs({ status: 'administrator', is_anonymous: false, custom_title: 'Chef' }),
      await pressAs({ status: 'administrator', is_anonymous: true, custom_title: 'Cook' }),
      await pressAs({ status: 'administrator', is_anonymous: true, custom_title: 'Chef' }),
    ]).toEqual([[], [], [], ['heads']]);
    expect(alerts()).toEqual([NOT_YOURS, NOT_YOURS, NOT_YOURS, undefined]);
  });

  it('does not call an admin a stranger when the look-up fails', async () => {
    const { press, failNext, alerts, errors } = await rejected({ fields: ANONYMOUS });
    failNext('getChatMember', 500);
    expect([await press(), alerts(), errors.length]).toEqual([[], [expect.stringContaining('went wrong')], 1]);
  });

  it.each(['answerCallbackQuery', 'editMessageReplyMarkup'])('runs even if %s fails', async (method) => {
    const { press, failNext, errors } = await rejected();
    failNext(method, 500);
    expect([await press(), errors.length]).toEqual([['heads'], 1]);
  });

  it('speaks the language of whoever reads it', async () => {
    const context = (message) => (message.from.language_code === 'de' ? { messages: de } : {});
    const from = { ...ALICE, language_code: 'de' };
    const { press, report, alerts } = await rejected({ router: { context }, fields: { from } });
    for (const presser of [BOB, from, from]) await press(presser);
    expect([report.reply_markup.inline_keyboard[0][0].text, alerts()]).toEqual([
      de.runButton,
      [NOT_YOURS, undefined, de.buttonExpired],
    ]);
  });

  it('answers in the topic of the command, and as privately', async () => {
    const fields = { is_topic_message: true, message_thread_id: 4, message_id: 0, ephemeral_message_id: 8 };
    const { press, callsOf } = await rejected({ fields });
    expect([await press(), callsOf('editEphemeralMessageReplyMarkup').length]).toEqual([['heads'], 1]);
    expect(callsOf('sendMessage').at(-1)).toMatchObject({
      message_thread_id: 4,
      ephemeral_message_parameters: { receiver_user_id: ALICE.id, callback_query_id: '77' },
    });
  });

  it('gives the handler the typed message, and the context of the press', async () => {
    const command = coin().execute((ctx) => ctx.reply(`${ctx.message.text} ${grammyContext(ctx).callbackQuery.id}`));
    expect(await (await rejected({ command })).press()).toEqual(['/flip haeds 77']);
  });

  it('is not under the report that a handler throws, since the handler has started', async () => {
    const command = new Command('flip').execute(async (ctx, words) =>
      ctx.reply((await parseArgs(words, [{ type: side }]))[0]),
    );
    const { report, edit } = await rejected({ command });
    expect([report.text, report.reply_markup]).toEqual([expect.stringContaining('Try: /flip heads'), undefined]);
    expect(await edit('/flip tails')).toEqual([]);
  });
});
