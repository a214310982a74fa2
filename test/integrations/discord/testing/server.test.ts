import { ArgParser, Command, types } from 'argspan';
import { hasPermissions } from 'argspan/discord';
import { describe, expect, it } from 'vitest';
import { does, echo } from '../bot.js';
import { chatWith, memberOf } from './chat.js';

const ann = (more) => ({ displayName: 'Ann', ...more });
const bob = (more) => ({ displayName: 'Bob', ...more });
const MODS = { name: 'Mods', permissions: ['BanMembers'] };

it.each([
  ['by default', {}, 'ran'],
  ['over any role', { roles: ['Admins'], members: ['Ann', bob({ roles: ['Admins'], rank: 50 })] }, 'ran'],
  ['with other permissions', { members: [ann({ permissions: 'KickMembers' }), 'Bob'] }, 'refused'],
  ['with just that permission', { members: [ann({ permissions: 'BanMembers' }), 'Bob'] }, 'ran'],
  ['with a lower rank', { members: [ann({ rank: 1 }), bob({ rank: 2 })] }, 'rejected'],
  ['with the same rank', { members: [ann({ rank: 2 }), bob({ rank: 2 })] }, 'rejected'],
  ['with a higher rank', { members: [ann({ rank: 2 }), bob({ rank: 1, permissions: 'KickMembers' })] }, 'ran'],
  ['where the bot has a lower rank', { bot: { rank: 1 }, members: ['Ann', bob({ rank: 2 })] }, 'rejected'],
  ['with a role that may', { roles: [MODS], members: [ann({ roles: ['Mods'] }), 'Bob'] }, 'ran'],
  ['with a role that may not', { roles: ['Fans'], members: [ann({ roles: ['Fans'] }), 'Bob'] }, 'refused'],
  [
    'under an earlier role',
    { roles: ['Admins', MODS], members: [ann({ roles: ['Mods'] }), bob({ roles: ['Admins'] })] },
    'rejected',
  ],
  ['against the owner', { members: ['Ann', bob({ owner: true })] }, 'rejected'],
  [
    'in a channel that denies it',
    {
      roles: [MODS],
      members: [ann({ roles: ['Mods'] }), 'Bob'],
      channels: [{ name: 'a', deny: { Mods: 'BanMembers' } }],
    },
    'refused',
  ],
  [
    'in a channel that allows it',
    { members: [ann({ permissions: [] }), 'Bob'], channels: [{ name: 'a', allow: { Ann: 'BanMembers' } }] },
    'ran',
  ],
])("the first member's ban %s", async (_, options, outcome) => {
  const parser = new ArgParser().arg('who', types.member({ outranked: true }));
  const { send, slash } = await chatWith(
    [echo('ban', parser, () => 'Done').check(hasPermissions('BanMembers'))],
    options,
  );
  expect([(await send('!ban bob')).outcome, (await slash('ban', { who: 'Bob' })).outcome]).toEqual([outcome, outcome]);
});

describe('what a handler does', () => {
  const helpers = ({ guild }) => guild.roles.cache.find(({ name }) => name === 'Helpers');
  const isGone = (member) => member === undefined;
  const helps = (member) => member.roles.highest.name === 'Helpers';
  const acting = (act, options = {}) =>
    chatWith([new Command('x', new ArgParser().arg('who', 'member')).execute((_, { who }) => act(who))], {
      roles: ['Helpers'],
      ...options,
    });

  it.each([
    ['kick', (who) => who.kick(), isGone],
    ['ban', (who) => who.ban(), isGone],
    ['timeout', (who) => who.timeout(60_000), (member) => member.isCommunicationDisabled()],
    ['setNickname', (who) => who.setNickname('Rob'), (member) => member.displayName === 'Rob'],
    ['roles.add', (who) => who.roles.add(helpers(who)), helps],
    ['roles.add with a list', (who) => who.roles.add([helpers(who)]), helps],
  ])('takes effect only if the bot may do it: %s', async (_, act, shows) => {
    for (const [bot, codes] of [
      [{}, []],
      [{ permissions: [] }, [50013]],
      [{ rank: 0 }, [50013]],
    ]) {
      const chat = await acting(act, { bot });
      const { id } = memberOf(chat, 'Bob');
      await chat.send('!x bob');
      expect(chat.errors.map(({ code }) => code)).toEqual(codes);
      expect(shows(chat.guild.members.cache.get(id))).toBe(codes.length === 0);
    }
  });

  it('can take a role away', async () => {
    const chat = await acting((who) => who.roles.remove(helpers(who)), {
      members: ['Ann', bob({ roles: ['Helpers'] })],
    });
    await chat.send('!x bob');
    expect(memberOf(chat, 'Bob').roles.highest.name).toBe('@everyone');
  });

  it('holds for the next message', async () => {
    const { send } = await acting((who) => who.kick());
    expect([(await send('!x bob')).outcome, (await send('!x bob')).outcome]).toEqual(['ran', 'rejected']);
  });

  const earlier = ['a', 'b', 'c'].map((content) => ({ content }));
  const page = async ({ channel }, options) => (await channel.messages.fetch(options)).map(String).join();
  const idOf = async ({ channel }, text) => (await channel.messages.fetch()).find(({ content }) => content === text).id;

  it.each([
    [
      'the members',
      async ({ guild }) => (await guild.members.fetch()).map((each) => each.displayName),
      'Ann,Bob,TestBot',
    ],
    ['a search', async ({ guild }) => (await guild.members.search({ query: 'b' })).first().displayName, 'Bob'],
    ['the owner', async ({ guild }) => (await guild.fetchOwner()).displayName, 'Owner'],
    ['the latest messages', (message) => page(message, { limit: 2 }), '!x,c'],
    ['earlier messages', (message) => page(message, { before: message.id, limit: 2 }), 'c,b'],
    ['later messages', async (message) => page(message, { after: await idOf(message, 'a'), limit: 2 }), 'c,b'],
    ['nearby messages', async (message) => page(message, { around: await idOf(message, 'b'), limit: 3 }), 'c,b,a'],
    ['a purge', async (message) => `${(await message.channel.bulkDelete(3)).size} ${await page(message)}`, '3 a'],
    ['a deletion', (message) => message.delete().then(() => page(message)), 'c,b,a'],
    ['slow mode', async ({ channel }) => (await channel.setRateLimitPerUser(5)).rateLimitPerUser, '5'],
    ['a reaction', async (message) => (await message.react('👍')).emoji.name, '👍'],
    ['a private message', async ({ author }) => (await author.send('Psst')).channel.isDMBased(), 'true'],
  ])('gets an answer for %s', async (_, ask, expected) => {
    const asking = does(async (ctx) => ctx.reply(`${await ask(ctx.message)}`));
    const { send, errors } = await chatWith([asking], { messages: earlier });
    expect([(await send('!x')).replies.at(-1), errors]).toEqual([expected, []]);
  });

  it.each([
    ['too long', ({ channel }) => channel.send('a'.repeat(2001)), 50035],
    ['empty', ({ channel }) => channel.send(' '), 50006],
    ['for a read-only channel', ({ guild }) => guild.channels.cache.at(1).send('Hi'), 50013],
    ["someone else's to delete", (message) => message.delete(), 50013],
    ['unknown', ({ channel }) => channel.messages.fetch('1'.repeat(18)), 10008],
  ])('is refused if a message is %s', async (_, act, code) => {
    const channels = ['general', { name: 'news', deny: { '@everyone': 'SendMessages' } }];
    const { send } = await chatWith([does((ctx) => act(ctx.message).catch((error) => ctx.reply(`${error.code}`)))], {
      channels,
      bot: { permissions: [] },
    });
    expect((await send('!x')).replies).toEqual([`${code}`]);
  });
});

describe('respond', () => {
  it('can make a request fail', async () => {
    const respond = ({ body }) =>
      body?.content === 'Psst' ? Response.json({ code: 50007 }, { status: 403 }) : undefined;
    const tell = does((ctx) => ctx.author.send('Psst').catch(({ code }) => ctx.reply(`Closed ${code}`)));
    expect((await (await chatWith([tell], { respond })).send('!x')).replies).toEqual(['Closed 50007']);
  });

  it('answers what is not imitated, and is asked for even if the handler hides the error', async () => {
    const create = does(({ message, reply }) =>
      message.guild.roles.create({ name: 'New' }).then(
        ({ name }) => reply(name),
        () => {},
      ),
    );
    await expect((await chatWith([create])).send('!x')).rejects.toThrow(
      /not imitate POST \/guilds\/\d+\/roles.*'respond'/,
    );
    const respond = ({ path, body }) =>
      path.endsWith('/roles') ? Response.json({ id: '1'.repeat(18), name: body.name }) : undefined;
    expect((await (await chatWith([create], { respond })).send('!x')).replies).toEqual(['New']);
  });
});
