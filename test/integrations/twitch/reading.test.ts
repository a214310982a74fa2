import { ArgParser, Command, Router } from 'argspan';
import { testChat } from 'argspan/testing';
import { broadcasterOnly, connect, modOnly } from 'argspan/twitch';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { replyTo, startBot } from './bot.js';
import { IDS, LURKER } from './server.js';

const hug = new Command('hug', new ArgParser().arg('who', 'member', { from: 'reply' })).execute((ctx, { who }) =>
  ctx.reply(`${who.displayName} ${who.login} ${who.id}`),
);

it.each([
  ['a repeat with its invisible word', '!add 1 2 \u034f', {}, ['3']],
  ['a mention', '@Bot add 1 2', {}, ['3']],
  ['a reply', '@bob !add 1 2', replyTo('bob'), ['3']],
  ['a reply to the bot, with no prefix', '@bot add 1 2', replyTo('bot'), []],
  ['a line to someone else', '@bob !add 1 2', {}, []],
  ["this channel's own message in a shared chat", '!add 1 2', { 'source-room-id': IDS.stream }, ['3']],
  ["another channel's message in a shared chat", '!add 1 2', { 'source-room-id': IDS.other }, []],
  ['an action', '\u0001ACTION !add 1 2\u0001', {}, []],
  ["the bot's own account", '!add 1 2', { from: 'bot' }, []],
  ['a streamer whose account the bot uses', '!add 1 2', { from: 'bot', badges: 'broadcaster/1' }, ['3']],
])('reads %s', async (_, text, tags, answers) =>
  expect(await (await startBot([add])).tell(text, tags)).toEqual(answers),
);

it('answers as a reply in the channel that asked, until it is disconnected', async () => {
  const where = new Command('where').execute((ctx) => ctx.reply(`${ctx.server.name} ${ctx.server.id}`));
  const { say, said, tell, disconnect } = await startBot([where]);
  const replyTo = say('!where', { channel: 'other' });
  await expect.poll(() => said.splice(0)).toEqual([{ channel: 'other', text: `other ${IDS.other}`, replyTo }]);
  disconnect();
  expect(await tell('!where')).toEqual([]);
});

describe('a person', () => {
  it('is the one who is replied to', async () =>
    expect(await (await startBot([hug])).ask('@bob !hug', replyTo('bob'))).toBe(`bob bob ${IDS.bob}`));

  it('is found by login, name or ID once they were seen in that channel', async () => {
    const { ask, tell } = await startBot([hug]);
    expect(await ask('!hug bob')).toMatch(/not_found.*reply/);
    await tell('hello', { from: 'bob', 'display-name': 'ボブ' });
    for (const typed of ['@BOB', 'ボブ', IDS.bob]) expect(await ask(`!hug ${typed}`)).toBe(`ボブ bob ${IDS.bob}`);
    expect(await ask('!hug bob', { channel: 'other' })).toContain('not_found');
  });

  it('is anyone with the API, which is asked once and only about what may be a login', async () => {
    const { ask, lookedUp } = await startBot([hug], { withApi: true });
    for (const typed of ['@Lurker', 'lurker', LURKER.id])
      expect(await ask(`!hug ${typed}`)).toBe(`Lurker lurker ${LURKER.id}`);
    for (const typed of ['nobody', 'nobody', 'a&b=c', '1000'])
      expect(await ask(`!hug ${typed}`)).toContain('not_found');
    await ask('!hug ann');
    expect(lookedUp).toEqual(['lurker', LURKER.id, 'nobody']);
  });

  it('is not called unknown when the API refuses', async () => {
    const { ask, api, errors } = await startBot([hug], { withApi: true });
    api.status = 403;
    expect([await ask('!hug lurker'), errors]).toEqual([
      expect.stringContaining('lookup_failed'),
      [expect.stringContaining('403')],
    ]);
    api.status = 200;
    expect(await ask('!hug lurker')).toContain(LURKER.id);
  });
});

it.each([
  ['vip/1,subscriber/12', /^Only a moderator/, /^Only the streamer/],
  ['moderator/1', /^ok$/, /^Only the streamer/],
  ['lead_moderator/1', /^ok$/, /^Only the streamer/],
  ['broadcaster/1', /^ok$/, /^ok$/],
])('checks the badges %s', async (badges, asMod, asStreamer) => {
  const checked = (name, check) => new Command(name).check(check).execute((ctx) => ctx.reply('ok'));
  const { ask } = await startBot([checked('mod', modOnly), checked('own', broadcasterOnly)]);
  expect(await ask('!mod', { badges })).toMatch(asMod);
  expect(await ask('!own', { badges })).toMatch(asStreamer);
});

it('tells an author what is wrong with the set-up', async () => {
  const { client, router } = await startBot([]);
  expect(() => connect(router, {})).toThrow('needs a ChatClient');
  expect(() => connect(router, client, { api: client })).toThrow('needs an ApiClient');
  expect(() => connect(router, client, { buttons: true })).toThrow("'buttons' is not an option");
  const errors = [];
  const elsewhere = new Router({ prefix: '!', onError: ({ message }) => errors.push(message) });
  await testChat(elsewhere.add(new Command('x').check(modOnly))).send('!x');
  expect(errors).toEqual([expect.stringContaining('modOnly works only on Twitch')]);
});
