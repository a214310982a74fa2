import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ArgParser, Command, cooldown, Router, types } from 'argspan';
import { guildOnly } from 'argspan/discord';
import { ChatInputCommandInteraction, GuildMember, Message, MessageFlags, Role, TextChannel } from 'discord.js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { does, echo, sum } from '../bot.js';
import { chatWith, memberOf, open } from './chat.js';

const P = () => new ArgParser();

it("gives handlers discord.js's own objects, and opens no socket", async () => {
  const connecting = vi.spyOn(Socket.prototype, 'connect');
  onTestFinished(() => connecting.mockRestore());
  const seen = [];
  const parser = P().arg('who', 'member').arg('role', 'role').arg('where', 'channel');
  const command = parser.attach(new Command('x')).execute((ctx, { who, role, where }) => {
    seen.push([ctx.message, who, role, where].map((each) => each.constructor));
    return ctx.reply(`${who.displayName} ${role.name} ${where.name}`);
  });
  const chat = await chatWith([command], { roles: ['Helpers'], channels: ['general', 'mod-log'] });
  const answers = [
    await chat.send('!x bob helpers mod-log'),
    await chat.slash('x', { who: 'Bob', role: 'Helpers', where: 'mod-log' }),
  ];
  expect(answers.flatMap(({ replies }) => replies)).toEqual(['Bob Helpers mod-log', 'Bob Helpers mod-log']);
  expect(seen).toEqual([Message, ChatInputCommandInteraction].map((own) => [own, GuildMember, Role, TextChannel]));
  expect(connecting).not.toHaveBeenCalled();
});

it.each([
  [{ members: [] }, {}, 'Tester general'],
  [{}, {}, 'Ann general'],
  [{ channels: ['general', 'games'] }, { author: 'bob', channel: 'games' }, 'Bob games'],
  [{ channels: ['general', { name: 'plans', kind: 'thread', parent: 'general' }] }, { channel: 'plans' }, 'Ann plans'],
  [{ members: ['Sam', 'Sam'] }, { author: 'sam2' }, 'Sam general'],
  [{ users: ['Guest'] }, { author: 'Guest', dm: true }, 'Guest DM'],
])('calls as the first member in the first channel, unless told otherwise (%#)', async (options, calling, reply) => {
  const where = does(({ author, message, reply }) => reply(`${author.displayName} ${message.channel.name ?? 'DM'}`));
  const { send, slash } = await chatWith([where], options);
  expect([(await send('!x', calling)).replies, (await slash('x', {}, calling)).replies]).toEqual([[reply], [reply]]);
});

describe('the outcome', () => {
  const start = (options = {}) =>
    chatWith([sum(), new Command('here').check(guildOnly).execute(() => {}), does(() => JSON.parse('{'))], options);
  const unseen = { channels: [{ name: 'general', deny: { TestBot: 'ViewChannel' } }], bot: { permissions: [] } };

  it.each([
    ['no command', {}, ({ send }) => send('hello'), 'ignored', 0],
    ["a bot's message", { members: [{ displayName: 'Ann', bot: true }] }, ({ send }) => send('!sum 1 2'), 'ignored', 0],
    ['a channel that the bot cannot view', unseen, ({ send }) => send('!sum 1 2'), 'ignored', 0],
    ['a mistake', {}, ({ send }) => send('!sum 1'), 'rejected', 1],
    ['a check', {}, ({ slash }) => slash('here', {}, { dm: true }), 'refused', 1],
    ['a silent slash command', {}, ({ slash }) => slash('here'), 'ran', 1],
    ['a handler that throws', {}, ({ send }) => send('!x'), 'ran', 1],
  ])('is told for %s', async (_, options, call, outcome, replies) =>
    expect(await call(await start(options))).toMatchObject({ outcome, replies: { length: replies } }),
  );

  it('comes with the report, even of a quiet command', async () => {
    const { send, slash } = await chatWith([echo('wait', P().arg('length', 'duration'), String).quiet()]);
    const answers = [await send('!wait 2 dyas'), await slash('wait', { length: '2 dyas' })];
    for (const answer of answers) {
      expect(answer).toMatchObject({ outcome: 'rejected', replies: [], report: { diagnostics: [{ fix: {} }] } });
    }
  });

  it('is answered past the default error limit', async () => {
    const { send } = await start();
    const answers = await Promise.all(Array.from({ length: 60 }, () => send('!sum')));
    expect(answers.map(({ replies }) => replies.length)).toEqual(Array(60).fill(1));
  });
});

it('has a clock, which a call can move', async () => {
  const command = P()
    .arg('when', 'date')
    .attach(new Command('x').check(cooldown(60_000)))
    .execute((ctx, { when }) => ctx.reply(`${when.toISOString()} ${ctx.message.createdAt.toISOString()}`));
  const { send, slash } = await chatWith([command], { now: new Date('2030-01-01T00:00Z') });
  expect((await send('!x in 1h')).replies).toEqual(['2030-01-01T01:00:00.000Z 2030-01-01T00:00:00.000Z']);
  expect((await slash('x', { when: 'in 1h' })).outcome).toBe('refused');
  const { replies } = await slash('x', { when: 'in 1h' }, { now: new Date('2031-01-01T00:00Z') });
  expect(replies).toEqual(['2031-01-01T01:00:00.000Z 2031-01-01T00:00:00.000Z']);
});

it('works under fake timers', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { send, slash } = await chatWith([sum()]);
  const answers = [await send('!sum 1 2'), await slash('sum', { number1: 2, number2: 2 })];
  expect(answers.map(({ replies }) => replies)).toEqual([['3'], ['4']]);
});

it('gives files that a handler can fetch, and shows those that it sends', async () => {
  const shout = P()
    .arg('file', types.attachment({ contentType: 'text/*' }))
    .attach(new Command('x'))
    .execute(async (ctx, { file }) => {
      const text = await (await fetch(file.url)).text();
      await ctx.reply({ files: [{ name: file.name, attachment: Buffer.from(text.toUpperCase()) }] });
    });
  const { send, slash } = await chatWith([shout]);
  const file = { name: 'a.txt', content: 'hé', contentType: 'text/plain' };
  for (const { replies, requests } of [await send('!x', { attachments: [file] }), await slash('x', { file })]) {
    expect([replies, await requests[0].files[0].text()]).toEqual([['{"files":["a.txt"]}'], 'HÉ']);
  }
});

it('finds mentions, earlier messages and the message replied to', async () => {
  const id = '123456789012345678';
  const quote = echo('quote', P().arg('it', 'message', { from: 'reply' }), ({ it }) => `${it.author.username}: ${it}`);
  const who = echo('who', P().arg('it', 'member'), ({ it }) => it.displayName);
  const chat = await chatWith([quote, who], { messages: [{ id, author: 'Bob', content: 'Tea?' }] });
  expect((await chat.send(`!quote ${id}`)).replies).toEqual(['bob: Tea?']);
  expect((await chat.send('!quote', { replyTo: 'Bob' })).replies).toEqual(['bob: Hello']);
  expect((await chat.send(`!who ${memberOf(chat, 'Bob')}`)).replies).toEqual(['Bob']);
});

it('calls subcommands, in groups too', async () => {
  const add = echo('add', P().arg('n', 'int').arg('loud', 'boolean'), ({ n, loud }) => `${n} ${loud}`);
  const { slash } = await chatWith([new Command('tag').subcommand(new Command('count').subcommand(add))]);
  expect((await slash('/tag count add', { n: 0, loud: false })).replies).toEqual(['0 false']);
});

it("follows a handler's own use of the interaction", async () => {
  const { slash, errors } = await chatWith([
    does(async ({ message }) => {
      const { resource } = await message.deferReply({ flags: MessageFlags.Ephemeral, withResponse: true });
      await message.followUp('One');
      const first = await message.fetchReply();
      const second = await message.followUp(`${first} ${first.flags.bitfield} ${first.id === resource.message.id}`);
      await message.editReply({ message: second, content: 'Three' });
      await message.deleteReply();
    }),
  ]);
  expect([(await slash('x')).replies, errors]).toEqual([['One', 'One 64 true', 'Three'], []]);
});

describe('calls that overlap', () => {
  it('keep their replies apart', async () => {
    const late = P()
      .arg('n', 'int')
      .attach(new Command('x'))
      .execute((ctx, { n }) => sleep(n).then(() => ctx.reply(`${n}`)));
    const { send, slash } = await chatWith([late]);
    const answers = await Promise.all([send('!x 30'), slash('x', { n: 20 }), send('hello'), send('!x 40')]);
    expect(answers.map(({ replies }) => replies)).toEqual([['30'], ['20'], [], ['40']]);
  });

  it('let a handler wait for the next message', async () => {
    const { send } = await chatWith([
      does(async (ctx) => {
        await ctx.reply('Sure?');
        const answers = await ctx.message.channel.awaitMessages({ max: 1 });
        await ctx.reply(`You said ${answers.first()}`);
      }),
    ]);
    const [asked] = await Promise.all([send('!x'), send('yes')]);
    expect(asked.replies).toEqual(['Sure?', 'You said yes']);
  });

  it('include what a handler did not await', async () => {
    const { send } = await chatWith([
      does(({ message }) => void message.reply('One').then((sent) => sent.edit('Two').then(() => sent.reply('Three')))),
    ]);
    expect((await send('!x')).replies).toEqual(['One', 'Two', 'Three']);
  });
});

it('keeps two chats with one router apart', async () => {
  const router = new Router({ prefix: '!' }).add(does((ctx) => ctx.reply(ctx.author.displayName)));
  const now = new Date('2030-01-01T00:00Z');
  const chats = [await open(router, { now }), await open(router, { members: ['Sam'], now })];
  const answers = await Promise.all(chats.map((chat) => chat.send('!x')));
  expect(answers.map(({ replies }) => replies)).toEqual([['Ann'], ['Sam']]);
});
