// Questions, edits and deletions, as Discord tells of them. None may run a command that nobody meant.
import { once } from 'node:events';
import { ArgParser, Command } from 'argspan';
import { connect } from 'argspan/discord';
import { Client, GatewayIntentBits as Intent, Options } from 'discord.js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { INTENTS, option, startBot, sum } from './bot.js';

const QUESTION = expect.stringMatching(/^message .*why/);
const NO_CACHE = { client: { makeCache: Options.cacheWithLimits({ MessageManager: 0 }) } };

async function start(options = {}) {
  const ran = [];
  let gate = () => true;
  const warn = new ArgParser()
    .arg('who', 'member')
    .arg('why', 'text')
    .attach(new Command('warn').prompt())
    .check(() => gate())
    .execute((_, { who, why }) => void ran.push(`${who.user.username}: ${why}`));
  const bot = await startBot([warn, sum()], options);
  const { server, router } = bot;
  const spies = [vi.spyOn(router, 'handle'), vi.spyOn(router, 'edited')];
  return {
    ...bot,
    /** Whom the handler has warned, once the bot has dealt with all that was sent. */
    async warned() {
      await bot.rest();
      await Promise.all(spies.flatMap(({ mock }) => mock.results.map(({ value }) => value)));
      return ran;
    },
    /** Sends a command that lacks its reason, and waits for the question. */
    async asked(where = undefined, text = '!warn bob') {
      const command = server.say(text, where);
      const question = await server.nextPost();
      expect(question.content).toContain('why');
      return { command, question };
    },
    /** Does something that starts a check, and keeps that check waiting until the function that this gives is called. */
    duringCheck: (act) =>
      new Promise((entered) => {
        gate = () => {
          gate = () => true;
          return new Promise((release) => entered(() => bot.rest().then(() => release(true))));
        };
        act();
      }),
  };
}

describe('a question', () => {
  const slash = [option('who', 6, 'bob'), option('why', 3, 'spam')];
  const answerOfOtherBot = (server, user, more = {}) =>
    server.say('Now playing', {
      author: 'otherbot',
      extra: {
        type: 20,
        interaction_metadata: {
          id: '1',
          type: 2,
          user: { id: server.ids.users[user] },
          authorizing_integration_owners: {},
          ...more,
        },
      },
    });

  it.each([
    ['the same slash command', (server) => server.interact('warn', slash), ['bob: spam']],
    ['a slash command that the router does not have', (server) => server.interact('settings'), []],
    ['a slash command that the router leaves alone', (server) => server.interact('help'), []],
    ['the slash command of another bot', (server) => answerOfOtherBot(server, 'alice'), []],
    ['an unknown command', (server) => server.say('!hlep'), []],
  ])('is ended by %s', async (_, act, expected) => {
    const { server, asked, warned } = await start({ slash: (name) => name !== 'help' });
    await asked();
    act(server);
    server.say('lunch?');
    expect(await warned()).toEqual(expected);
  });

  it.each([
    ["someone else's slash command", (server) => server.interact('settings', [], { author: 'bob' })],
    ["someone else's call of another bot", (server) => answerOfOtherBot(server, 'bob')],
    [
      'a later answer of another bot',
      (server) => answerOfOtherBot(server, 'alice', { original_response_message_id: '2' }),
    ],
    ['a slash command in another channel', (server) => server.interact('settings', [], { channel: 'staff-room' })],
    ['an autocomplete', (server) => server.interact('settings', [option('name', 3, 'a', true)])],
    ['a reply to someone else', (server) => server.say('hi', { replyTo: server.say('hello', { author: 'bob' }) })],
    ['a message in a thread of the channel', (server) => server.say('hi', { channel: 'secret-plans' })],
    [
      'a sticker',
      (server) => server.say('', { extra: { sticker_items: [{ id: '1', name: 'wave', format_type: 1 }] } }),
    ],
  ])('is still open after %s', async (_, act) => {
    const { server, asked, warned } = await start();
    await asked();
    act(server);
    server.say('spam');
    expect(await warned()).toEqual(['bob: spam']);
  });

  it('takes a reply to itself', async () => {
    const { server, asked, warned } = await start();
    const { question } = await asked();
    server.say('spam', { replyTo: { id: question.id, channel_id: question.channelId, author: { id: server.botId } } });
    expect(await warned()).toEqual(['bob: spam']);
  });

  it.each([
    ['the bot knows that it may not post', { channel: 'read-only' }, 'may not send'],
    ['Discord refuses it', {}, 'Missing Permissions'],
  ])('is closed where %s', async (_, where, reason) => {
    const { server, warned, errors } = await start();
    if (!where.channel) server.failNext(/POST/, 403, { code: 50013, message: 'Missing Permissions' });
    server.say('!warn bob', where);
    await expect.poll(() => errors.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
    server.say('is the bot down?', where);
    expect(await warned()).toEqual([]);
  });

  it('takes no message from while a 429 held it back', async () => {
    const { server, next, warned } = await start();
    server.failNext(/POST/, 429, { retry_after: 0.01 }, { 'retry-after': '0.01' });
    const release = server.holdNext(/POST/);
    server.say('!warn bob');
    await expect.poll(() => server.requests.some(({ status }) => status === 429)).toBe(true);
    server.say('is the bot down?');
    release();
    expect(await next(1)).toEqual([QUESTION]);
    server.say('spam');
    expect(await warned()).toEqual(['bob: spam']);
  });

  it('takes no message that was sent before it, and reaches the bot after it', async () => {
    const { server, asked, warned } = await start();
    const delayed = server.say('lunch?', { unheard: true });
    await asked();
    server.dispatch('MESSAGE_CREATE', delayed);
    server.say('spam');
    expect(await warned()).toEqual(['bob: spam']);
  });

  it('does not warn a mentioned member who has left meanwhile', async () => {
    const { server, asked, ask, warned, ids } = await start();
    await asked({}, `!warn <@${ids.users.bob}>`);
    server.leave('bob');
    expect([await ask('spam'), await warned()]).toEqual([expect.stringContaining('not_found'), []]);
  });

  it('waits for a mention of the bot where it cannot read other messages', async () => {
    const { server, asked, ask, errors } = await start({ content: false });
    const bot = `<@${server.botId}>`;
    await asked({}, `${bot} warn bob`);
    server.say('unreadable');
    expect(await ask(`${bot} cancel`)).toBe('Cancelled.');
    expect([server.posts.length, errors]).toEqual([2, []]);
  });

  it("takes the words after the bot's mention", async () => {
    const { server, asked, warned } = await start({ content: false });
    await asked({}, `<@${server.botId}> warn bob`);
    server.say('unreadable');
    server.say(`<@${server.botId}> 6`);
    expect(await warned()).toEqual(['bob: 6']);
  });
});

describe.each([
  ['cached', {}],
  ['not cached', NO_CACHE],
])('a command that is %s', (_, options) => {
  it.each([
    ['deleted', (server, command) => server.remove(command)],
    ['purged', (server, command) => server.remove(server.say('hi', { author: 'bob' }), command)],
    ['edited to prose', (server, command) => server.edit(command, 'sorry')],
  ])('loses its question when it is %s', async (_, act) => {
    const { server, asked, warned, errors } = await start(options);
    const { command, question } = await asked();
    act(server, command);
    server.say('never mind');
    expect(await server.nextPost()).toMatchObject({ kind: 'message-delete', id: question.id });
    expect([await warned(), errors]).toEqual([[], []]);
  });

  it.each([
    [true, ['carol: spam']],
    [false, []],
  ])('never runs its old words after an edit (editToRetry: %s)', async (editToRetry, expected) => {
    const { server, asked, warned } = await start({ ...options, editToRetry });
    await asked({}, '!warn sam1');
    server.edit((await asked()).command, '!warn carol spam');
    server.say('lunch?');
    expect(await warned()).toEqual(expected);
  });

  it.each([
    ['with the whole message', (command) => command],
    ['with nothing else', ({ id, channel_id, guild_id }) => ({ id, channel_id, guild_id })],
  ])('keeps its question when a preview arrives %s', async (_, fieldsOf) => {
    const { server, asked, warned, errors } = await start(options);
    server.dispatch('MESSAGE_UPDATE', { ...fieldsOf((await asked()).command), embeds: [{ title: 'Preview' }] });
    server.say('spam');
    expect([await warned(), errors]).toEqual([['bob: spam'], []]);
  });
});

it('asks in a new message after an edit, and deletes the report', async () => {
  const { server, next } = await start();
  const command = server.say('!warn nobody at all');
  await server.nextPost();
  server.edit(command, '!warn bob');
  expect(await next(2)).toEqual([QUESTION, 'message-delete']);
});

it('says nothing of a purge that took its question too', async () => {
  const { server, asked, warned, errors } = await start();
  const { command, question } = await asked();
  server.remove(command, question);
  await expect.poll(() => server.requests.at(-1)).toMatchObject({ method: 'DELETE', status: 404 });
  expect([await warned(), errors]).toEqual([[], []]);
});

it('shows other listeners a message from before and after its edit', async () => {
  const { server, client, asked } = await start();
  server.edit((await asked()).command, '!warn bob spam');
  expect((await once(client, 'messageUpdate')).map(({ content }) => content)).toEqual(['!warn bob', '!warn bob spam']);
});

describe('during a slow check', () => {
  const THREAD = { channel: 'secret-plans' };

  it.each([
    ['an edit', {}, (server, command) => server.edit(command, '!warn sam1 noise'), ['sam1: noise']],
    ['a deletion', {}, (server, command) => server.remove(command), []],
    ['the deletion of the channel', {}, (server) => server.removeChannel('general'), []],
    ['the deletion of the thread', THREAD, (server) => server.removeChannel('secret-plans'), []],
    ["the deletion of the thread's channel", THREAD, (server) => server.removeChannel('general'), []],
    ['the deletion of another channel', {}, (server) => server.removeChannel('lounge'), ['bob: spam']],
  ])('%s decides what runs', async (_, where, act, expected) => {
    const { server, ids, duringCheck, warned, errors } = await start();
    let command = {};
    const release = await duringCheck(() => {
      command = server.say(`!warn <@${ids.users.bob}> spam`, where);
    });
    act(server, command);
    await release();
    expect([await warned(), errors]).toEqual([expected, []]);
  });

  it('an answer and an edit run the command once', async () => {
    const { server, asked, duringCheck, warned, ids } = await start();
    const { command } = await asked();
    const release = await duringCheck(() => server.say('spam'));
    server.edit(command, `!warn <@${ids.users.bob}> noise`);
    await release();
    expect(await warned()).toEqual(['bob: noise']);
  });
});

it('runs a command for each of two clients that share a router', async () => {
  const { server, router, next } = await startBot([sum().check(() => new Promise((go) => setTimeout(go, 50, true)))]);
  const other = new Client({ intents: [...INTENTS, Intent.MessageContent], rest: { api: server.apiUrl } });
  onTestFinished(() => other.destroy());
  connect(router, other);
  await Promise.all([once(other, 'clientReady'), other.login(server.token)]);
  // The stand-in has one account.
  other.user.id = '1';
  server.say('!sum 1 2');
  expect(await next(2)).toEqual(['message 3', 'message 3']);
});
