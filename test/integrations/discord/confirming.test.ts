import { ArgParser, Command } from 'argspan';
import { hasPermissions } from 'argspan/discord';
import { Message, MessageFlags } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { does, NOBODY, option, startBot, sum } from './bot.js';
import { chatWith } from './testing/chat.js';

const QUESTION = 'Is this right?\nnote: tea';
const PRIVATE = { flags: MessageFlags.Ephemeral };
const saving = (handler = (ctx) => ctx.reply('Saved')) =>
  new ArgParser().arg('note', 'text').attach(new Command('save')).confirm().execute(handler);
const start = (command = saving(), options = {}) => startBot([command, sum()], options);
const useSave = (bot) => bot.use('save', [option('note', 3, 'tea')]);
const labelsOf = ({ body }) => body.components.flatMap(({ components }) => components.map(({ label }) => label));

const agreeing = [
  ['a press', (server, question) => server.press(question)],
  ['a typed yes', (server) => server.say('yes')],
];

describe('a text command', () => {
  it.each(agreeing)('has buttons without runButton, and runs after %s', async (_, agree) => {
    const { server, post, next, errors } = await start();
    const question = await post('!save tea');
    expect([question.content, labelsOf(question)]).toEqual([QUESTION, ['Yes', 'No']]);
    agree(server, question);
    expect(await next(2)).toEqual(['message-edit', 'message Saved']);
    expect(server.posts[1]).toMatchObject({ id: question.id, body: { components: [] } });
    server.press(question);
    expect([await next(1), errors]).toEqual([[expect.stringMatching(/^private followup This button has expired/)], []]);
  });

  it("runs nothing after someone else's Yes, or its author's No", async () => {
    const { server, post, next, rest } = await start();
    const question = await post('!save tea');
    server.press(question, { author: 'bob' });
    expect(await next(1)).toEqual([expect.stringMatching(/^private followup /)]);
    server.press(question, { button: 1 });
    expect([await next(2), await rest()]).toEqual([['message-edit', 'private followup Cancelled.'], []]);
  });

  it('pings nobody with the values, and closes no fence', async () => {
    const { post, ids } = await start();
    const { content, pings } = await post(`!save @everyone <@${ids.users.bob}> \`\`\``);
    expect([content.includes('``'), pings]).toEqual([false, NOBODY]);
  });
});

describe('a slash command', () => {
  it.each(agreeing)('asks in private, and answers in public after %s', async (_, agree) => {
    const bot = await start();
    const question = await useSave(bot);
    expect([question.content, question.ephemeral, labelsOf(question)]).toEqual([QUESTION, true, ['Yes', 'No']]);
    agree(bot.server, question);
    expect([await bot.next(2), await bot.rest(), bot.errors]).toEqual([['private edit', 'followup Saved'], [], []]);
  });

  it('stays private after a yes that everyone can read', async () => {
    const bot = await start(saving().ephemeral());
    await useSave(bot);
    bot.server.say('yes');
    expect(await bot.next(2)).toEqual(['private edit', 'private followup Saved']);
  });

  it('is ended by the next one', async () => {
    const bot = await start();
    await useSave(bot);
    bot.server.interact('sum', [option('number1', 10, 1), option('number2', 10, 2)]);
    expect((await bot.next(2)).sort()).toEqual(['private edit', 'reply 3']);
    bot.server.say('yes');
    expect(await bot.rest()).toEqual([]);
  });

  it.each(agreeing)("is checked against the caller's permissions at the time of %s", async (_, agree) => {
    const bot = await start(saving().check(hasPermissions('BanMembers')));
    const question = await useSave(bot);
    bot.server.change('alice', { roles: [] });
    agree(bot.server, question);
    expect((await bot.next(2))[1]).toMatch(/^private followup .*Ban Members/);
  });

  it.each([
    ['says nothing', () => {}, ['private followup Done.']],
    ['replies', (it) => it.reply('One').then(() => it.editReply('Two')), ['followup One', 'edit Two']],
    ['replies in private', (it) => it.reply({ content: 'One', ...PRIVATE }), ['private followup One']],
    ['defers, and edits', (it) => it.deferReply().then(() => it.editReply('One')), ['followup One']],
    [
      'defers in private, and edits',
      (it) => it.deferReply(PRIVATE).then(() => it.editReply('One')),
      ['private followup One'],
    ],
    [
      'defers in private, and follows up',
      (it) => it.deferReply(PRIVATE).then(() => it.followUp('One')),
      ['private followup One'],
    ],
    [
      'defers in private, and uses ctx.reply',
      (it, ctx) => it.deferReply(PRIVATE).then(() => ctx.reply('One')),
      ['private followup One'],
    ],
  ])('keeps the audience of a handler that %s', async (_, act, posts) => {
    const bot = await start(saving((ctx) => act(ctx.message, ctx)));
    bot.server.press(await useSave(bot));
    // The edit that takes the buttons away may come before or after a handler's own request.
    const answers = (await bot.next(posts.length + 1)).filter((post) => post !== 'private edit');
    expect([answers, await bot.rest(), bot.errors]).toEqual([posts, [], []]);
  });
});

it('can be confirmed in testDiscord, until the minute is over', async () => {
  const now = new Date('2030-01-01T00:00Z');
  const { send, slash, press, errors } = await chatWith([saving()], { buttons: true, now });
  for (const ask of [() => send('!save tea'), () => slash('save', { note: 'tea' })]) {
    expect(await ask()).toMatchObject({ outcome: 'rejected', replies: [QUESTION], buttons: ['Yes', 'No'] });
    expect(await press('Yes')).toMatchObject({ outcome: 'ran', replies: ['Saved'], buttons: [] });
    await ask();
    expect(await send('yes')).toMatchObject({ outcome: 'ran', replies: ['Saved'] });
  }
  await slash('save', { note: 'tea' });
  expect([(await press('Yes', { now: new Date('2030-01-01T00:02Z') })).outcome, errors]).toEqual(['rejected', []]);
});

describe('ctx.post', () => {
  it.each([
    ['a text command', (bot) => bot.post('!x')],
    ['a slash command', (bot) => bot.use('x')],
  ])('gives the messages that answer %s', async (_, call) => {
    const posted = [];
    const bot = await start(does(async ({ post }) => posted.push(await post('One'), await post({ content: 'Two' }))));
    await call(bot);
    await expect.poll(() => posted).toEqual([expect.any(Message), expect.any(Message)]);
    expect(posted.map(({ id, content }) => [id, content])).toEqual(
      bot.server.posts.map(({ id, content }) => [id, content]),
    );
  });
});

describe('ctx.react', () => {
  const reacting = () => does((ctx) => ctx.react('✅'));

  it("puts the emoji on the command's message, also after a typed yes", async () => {
    const { server, next } = await start(reacting().confirm());
    const { id } = server.say('!x');
    await next(1);
    server.say('yes');
    expect([await next(2), server.posts[2].id]).toEqual([['message-edit', 'reaction ✅'], id]);
  });

  it('does nothing for a slash command, which then says that it is done', async () =>
    expect((await (await start(reacting())).use('x')).content).toBe('Done.'));

  it('makes no request that Discord would refuse, and tells onError', async () => {
    const { server, errors, lookups } = await start(reacting());
    server.say('!x', { channel: 'no-history' });
    await expect.poll(() => errors).toMatchObject([{ message: expect.stringContaining('may not add reactions') }]);
    expect(lookups()).toEqual([]);
  });
});
