import { ArgParser } from 'argspan';
import { contextFrom } from 'argspan/discord';
import { expect, it } from 'vitest';
import { does, echo, FIXTURES, option, startBot } from './bot.js';

const channels = [
  ...FIXTURES.channels,
  { name: 'amnesia', overwrites: [{ member: 'bob', deny: ['ReadMessageHistory'] }] },
];

async function start() {
  const quote = echo(
    'quote',
    new ArgParser().arg('it', 'message'),
    ({ it }) => `${it.constructor.name}: ${it.content}`,
  );
  const bot = await startBot([quote], { fixtures: { channels } });
  const linkTo = ({ channel_id, id }, guild = bot.server.guildId) =>
    `https://discord.com/channels/${guild}/${channel_id}/${id}`;
  return { ...bot, linkTo };
}

it('finds a message by its ID or its link, as text and as a slash option', async () => {
  const { server, ask, use, linkTo } = await start();
  const here = server.say('here', { unheard: true });
  const there = server.say('there', { channel: 'staff-room', unheard: true });
  expect(await ask(`!quote ${here.id}`)).toBe('Message: here');
  const link = linkTo(there);
  for (const typed of [
    link,
    `<${link}>`,
    link.replace('discord', 'ptb.discordapp'),
    `${there.channel_id}-${there.id}`,
  ]) {
    expect(await ask(`!quote ${typed}`)).toBe('Message: there');
  }
  expect((await use('quote', [option('it', 3, link)])).content).toBe('Message: there');
});

it.each(['staff-room', 'secret-plans', 'amnesia', 'lounge'])(
  'does not find one in %s for someone who may not read there',
  async (channel) => {
    const { server, ask, linkTo, lookups, errors } = await start();
    const link = linkTo(server.say('secret', { channel }));
    expect(await ask(`!quote ${link}`, { author: 'bob' })).toContain('not_found');
    expect([lookups().filter(({ path }) => path.includes('/messages/')), errors]).toEqual([[], []]);
  },
);

it('finds a message of a DM only in that DM', async () => {
  const { server, ask, linkTo } = await start();
  const message = server.say('private', { dm: true });
  expect(await ask(`!quote ${linkTo(message, '@me')}`, { dm: true })).toBe('Message: private');
  expect(await ask(`!quote ${linkTo(message, '@me')}`, { dm: true, author: 'bob' })).toContain('not_found');
  for (const guild of ['@me', server.guildId])
    expect(await ask(`!quote ${linkTo(message, guild)}`)).toContain('not_found');
  expect(await ask(`!quote ${linkTo(server.say('public'))}`, { dm: true })).toContain('not_found');
});

it("does not find another server's message, a deleted one, or one that cannot exist", async () => {
  const { server, ask, linkTo, errors } = await start();
  const message = server.say('gone', { unheard: true });
  expect(await ask(`!quote ${linkTo(message, '123456789012345678')}`)).toContain('not_found');
  server.deleteMessage(message.id);
  for (const typed of [
    message.id,
    linkTo({ ...message, id: '9'.repeat(20) }),
    linkTo({ ...message, channel_id: '1'.repeat(18) }),
  ]) {
    expect(await ask(`!quote ${typed}`)).toContain('not_found');
  }
  expect(errors).toEqual([]);
});

it('gives a parser outside a router what surrounds the message', async () => {
  const { server, client } = await start();
  const contextOf = (...given) =>
    new Promise((resolve) => {
      client.once('messageCreate', (message) => resolve(contextFrom(message)));
      server.say(...given);
    });
  const earlier = server.say('hello', { author: 'carol', unheard: true });
  expect(await contextOf('hi', { replyTo: earlier, files: [{ name: 'a.png' }] })).toMatchObject({
    author: { username: 'alice' },
    channel: { name: 'general' },
    repliedTo: { id: earlier.id, author: { username: 'carol' } },
    attachments: [{ name: 'a.png' }],
  });
  const deleted = await contextOf('hi', {
    replyTo: { ...earlier, id: '1'.repeat(18) },
    extra: { referenced_message: null },
  });
  expect(deleted.repliedTo).toStrictEqual({ id: '1'.repeat(18) });
  const forward = { message_reference: { type: 1, message_id: earlier.id, channel_id: earlier.channel_id } };
  expect((await contextOf('', { extra: forward })).repliedTo).toBeUndefined();
});

it.each([
  ['is deleted', null],
  ['Discord did not look up', undefined],
])('tells the router of a reply to a message that %s, with no author', async (_, referenced_message) => {
  const seen = [];
  const { server, post } = await startBot([does((ctx) => ctx.reply(`${seen.push(ctx.context.repliedTo)}`))]);
  const replyTo = server.say('hello', { author: 'carol', unheard: true });
  await post('!x', { replyTo, extra: { referenced_message } });
  expect(seen).toStrictEqual([{ id: replyTo.id }]);
});
