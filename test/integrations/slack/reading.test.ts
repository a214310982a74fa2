import { ArgParser, Command, Router, types } from 'argspan';
import { de } from 'argspan/locales';
import { adminOnly, connect } from 'argspan/slack';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { startBot } from './bot.js';
import { ANN, BOB, GENERAL, GONE, GUEST, HELPERS, ME, SECRET, STRANGER } from './stand-in.js';

/** A bot with the command `!read`. `read` gives its value, or else the report. */
async function reading(type, router = {}) {
  const values = [];
  const command = new Command('read', new ArgParser().arg('value', type)).execute(
    (_, { value }) => void values.push(value),
  );
  const server = await startBot([command], { router });
  const read = async (text, more = {}) => (await server.ask(`!read ${text}`, more)) || values.pop();
  return { ...server, read };
}
const by = ({ id }) => ({ user: id });

it.each([
  ['a mention', `<@${ME.id}> add 1 2`, {}, '3'],
  ['a mention and a colon', `<@${ME.id}>: add 1 2`, {}, '3'],
  ['a mention of someone else', `<@${BOB.id}> add 1 2`, {}, ''],
  ['a quotation', '&gt; !add 1 2', {}, ''],
  ['a reply that is also sent to the channel', '!add 1 2', { subtype: 'thread_broadcast' }, '3'],
  ["another bot's message", '!add 1 2', { bot_id: 'B00000TWO' }, ''],
  ['a new topic', '!add 1 2', { subtype: 'channel_topic' }, ''],
])('reads %s', async (_, text, more, answer) => expect(await (await startBot([add])).ask(text, more)).toBe(answer));

it('runs a message once, though it comes as a mention, as a message and as a retry', async () => {
  const { event, message, callsOf } = await startBot([add]);
  const typed = message(`<@${ME.id}> add 1 2`);
  await Promise.all([event({ ...typed, type: 'app_mention' }), event(typed)]);
  await event(typed);
  expect(callsOf('chat.postMessage')).toMatchObject([{ text: '3' }]);
});

it('makes no request for ordinary talk, and none for a second command', async () => {
  const { tell, calls, disconnect } = await startBot([add]);
  await tell('!add 1 2');
  calls.length = 0;
  await tell(`hello <@${BOB.id}>`, by(BOB));
  await tell('!add 1 2');
  expect(calls.map(({ method }) => method)).toEqual(['ack', 'ack', 'chat.postMessage']);
  disconnect();
  expect(await tell('!add 1 2')).toEqual([]);
});

it('gives free text as the person saw it, and loses no link', async () => {
  const { read } = await reading('text');
  const texts = {
    'R&amp;D &lt;3 &amp;lt;': 'R&D <3 &lt;',
    [`ask <@${BOB.id}> in <#${GENERAL.id}|> or <!subteam^${HELPERS.id}|@helpers> <!here>`]:
      'ask @Big Bob in #general or @helpers @here',
    'see <http://a.example|a.example> <mailto:a@b.example|a@b.example>': 'see a.example a@b.example',
    'see <https://a.example/?a&amp;b|the plan>': 'see the plan (https://a.example/?a&b)',
    'on <!date^1900000000^{date}|17 March>': 'on 17 March',
    'if a <b> c': 'if a <b> c',
  };
  for (const [markup, text] of Object.entries(texts)) expect(await read(markup)).toBe(text);
});

it('reads links, emoji and files', async () => {
  expect((await (await reading('url')).read('<https://a.example/?a=1&amp;b=2|the plan>')).href).toBe(
    'https://a.example/?a=1&b=2',
  );
  const blocks = [{ elements: [{ elements: [{ type: 'emoji', name: '+1', unicode: '1f44d-1f3fd' }] }] }];
  expect(await (await reading('emoji')).read(':+1::skin-tone-4:', { blocks })).toEqual({ name: '👍🏽' });
  const files = [{ id: 'F1', name: 'a.png', size: 5, mimetype: 'image/png', url_private: 'https://files.example/a' }];
  expect(await (await reading('attachment')).read('', { subtype: 'file_share', files })).toEqual({
    id: 'F1',
    name: 'a.png',
    size: 5,
    contentType: 'image/png',
    url: 'https://files.example/a',
  });
});

it('reads the link of a message, in this channel only', async () => {
  const { read, shown } = await reading('message');
  await read('nothing');
  const [ts] = shown.keys();
  const link = ({ id }) => `<https://team.slack.com/archives/${id}/p${ts.replace('.', '')}>`;
  expect([await read(link(GENERAL)), await read(link(SECRET))]).toMatchObject([
    { id: ts },
    expect.stringContaining('not_found'),
  ]);
});

describe('a member', () => {
  it('is found by mention, ID or any name, from a list that is fetched once', async () => {
    const { read, callsOf } = await reading('member');
    for (const typed of [`<@${BOB.id}>`, `<@${BOB.id}|bob>`, BOB.id])
      expect((await read(typed)).displayName).toBe('Big Bob');
    expect(callsOf('users.list')).toEqual([]);
    for (const typed of ['big bob', '@bob']) expect((await read(typed)).id).toBe(BOB.id);
    expect(await read('big bbo')).toContain('Try: !read Big Bob');
    expect(callsOf('users.list').length).toBe(3);
  });

  it('is a choice between namesakes', async () => {
    const { read, users } = await reading('member');
    users.push({ ...BOB, id: 'U0000BOB2', name: 'robert' });
    expect(await read('big bob')).toContain('Try: !read bob\nOr: !read robert');
  });

  it.each([GONE, STRANGER])('is not $name, who is still a user', async ({ id }) => {
    expect(await (await reading('member')).read(`<@${id}>`)).toContain('not_found');
    expect((await (await reading('user')).read(`<@${id}>`)).id).toBe(id);
  });

  it('needs a mention where the list is too long to be sure of a name', async () => {
    const { read, users } = await reading('member');
    users.push(...Array.from({ length: 30_000 }, (_, index) => ({ id: `U${index}`, name: `p${index}` })));
    expect([await read('bob'), (await read(`<@${BOB.id}>`)).id]).toEqual([expect.stringContaining('mention'), BOB.id]);
  });

  it('is not called unknown when Slack refuses the list', async () => {
    const { read, failNext, errors } = await reading('member');
    failNext('users.list', 'missing_scope');
    expect([await read('bob'), errors]).toEqual([
      expect.stringContaining('lookup_failed'),
      [expect.stringContaining('missing_scope')],
    ]);
    expect((await read('bob')).id).toBe(BOB.id);
  });

  it('is not named to a guest', async () => {
    const { read } = await reading('member');
    await read('bob');
    expect(await read('big bbo', by(GUEST))).not.toContain('Big Bob');
    expect((await read(`<@${BOB.id}>`, by(GUEST))).id).toBe(BOB.id);
  });
});

it('finds a channel only for someone who may see it', async () => {
  const { read } = await reading('channel');
  for (const typed of ['#secret', `<#${SECRET.id}|>`])
    expect(await read(typed)).toEqual({ id: SECRET.id, name: 'secret' });
  expect((await read('random', by(BOB))).name).toBe('random');
  for (const [typed, caller] of [
    [`<#${SECRET.id}>`, BOB],
    ['secert', BOB],
    ['#random', GUEST],
  ]) {
    const report = await read(typed, by(caller));
    expect([report.includes('not_found'), report.includes('secret')]).toEqual([true, false]);
  }
});

it('finds a user group as a role, which only an admin may edit', async () => {
  const { read } = await reading(types.role({ editable: true }));
  for (const typed of [`<!subteam^${HELPERS.id}|@helpers>`, '@helpers', 'help desk']) {
    expect(await read(typed)).toEqual({ id: HELPERS.id, name: 'helpers' });
  }
  expect(await read('helpers', by(BOB))).toContain('not_allowed');
});

it.each([
  ["the caller's", ANN, {}, '2030-06-06T00:00:00.000Z'],
  ["the context's", ANN, { timeZone: 'Europe/Berlin' }, '2030-06-06T07:00:00.000Z'],
  ["UTC, where the caller's is unknown,", BOB, {}, '2030-06-06T09:00:00.000Z'],
])('reads a date with %s as its zone', async (_, caller, context, moment) => {
  const { read } = await reading('date', { context: { now: new Date('2030-06-05T12:00Z'), ...context } });
  expect((await read('tomorrow 9am', by(caller))).toISOString()).toBe(moment);
});

it("answers in the caller's language", async () => {
  const { read } = await reading('int', { translations: { de } });
  expect(await read('1o', by(BOB))).toContain(de.corrected('!read 10'));
});

it('has the workspace as its server, and none in a direct message', async () => {
  const where = new Command('where').execute((ctx) => ctx.reply(`${ctx.server?.name} ${ctx.context.channel.name}`));
  const { ask } = await startBot([where]);
  expect(await ask('!where')).toBe('Tea room general');
  expect(await ask('!where', { channel: 'D00000ANN', channel_type: 'im' })).toBe('undefined Ann');
});

it('runs a command with the ID for a name if Slack will not tell who called', async () => {
  const { ask, failNext, errors } = await startBot([
    new Command('me').execute((ctx) => ctx.reply(ctx.author.displayName)),
  ]);
  failNext('users.info', 'missing_scope');
  expect([await ask('!me'), await ask('!me'), errors]).toEqual([
    ANN.id,
    'Ann',
    [expect.stringContaining('missing_scope')],
  ]);
});

it('lets only an admin of this workspace, as of now, pass adminOnly', async () => {
  const { ask, users } = await startBot([new Command('purge').check(adminOnly).execute((ctx) => ctx.reply('ok'))]);
  const refusal = 'Only an admin of this workspace can use this command.';
  expect([await ask('!purge'), await ask('!purge', by(BOB)), await ask('!purge', by(STRANGER))]).toEqual([
    'ok',
    refusal,
    refusal,
  ]);
  users[0].is_admin = false;
  expect(await ask('!purge')).toBe(refusal);
});

it('tells an author what is wrong with the set-up', async () => {
  const { app } = await startBot([]);
  expect(() => connect(new Router(), {})).toThrow('needs an App');
  expect(() => connect(new Router(), app, { slash: 'mod' })).toThrow("'mod' cannot be a slash command");
  expect(() => connect(new Router(), app, { buttons: true })).toThrow("'buttons' is not an option");
});
