import { setTimeout as sleep } from 'node:timers/promises';
import { ArgParser, Command, DefinitionError, defineType, fail, Router, types } from 'argspan';
import { botHasPermissions, guildOnly, hasPermissions, slashCommands } from 'argspan/discord';
import { pattern } from 'argspan/pattern';
import { describe, expect, it } from 'vitest';
import { echo, NOBODY, option, startBot, sum } from './bot.js';

const P = () => new ArgParser();
const runs = (name, parser = undefined) => new Command(name, parser).execute(() => {});
const jsonOf = (...commands) => slashCommands(new Router({ help: false }).add(...commands));
const take = pattern('<pattern><token type="Item" attribute="name" id="item"/></pattern>', {
  Item: [{ name: 'first aid kit' }],
});
// biome-ignore format: a flag reads best on one line
const ban = P()
  .arg('length', 'duration', { optional: true })
  .arg('target', 'member', { description: 'Who' })
  .arg('reason', 'text', { default: 'none' })
  .flag('deleteDays', types.int({ min: 0, max: 7 })).default(0).finish()
  .flag('log', types.channel({ kinds: ['text', 'thread'] })).finish()
  .flag('role', types.role({ editable: true })).finish()
  .flag('notify', 'channel').args('1-3').finish()
  .flag('mode', types.choice(['soft', 'hard'])).finish()
  .flag('silent', 'boolean').finish();

describe('slashCommands', () => {
  it('gives native options, the required ones first', () =>
    expect(jsonOf(runs('Ban', ban).describe('Ban someone'))).toEqual([
      {
        type: 1,
        name: 'ban',
        description: 'Ban someone',
        options: [
          { name: 'target', description: 'Who', required: true, type: 6 },
          { name: 'length', description: 'duration', required: false, type: 3 },
          { name: 'reason', description: 'text', required: false, type: 3 },
          { name: 'deletedays', description: 'int', required: false, type: 4, min_value: 0, max_value: 7 },
          { name: 'log', description: 'channel', required: false, type: 7, channel_types: [0, 10, 11, 12] },
          { name: 'role', description: 'role', required: false, type: 8 },
          { name: 'notify', description: 'channel', required: false, type: 3, autocomplete: true },
          {
            name: 'mode',
            description: 'soft|hard',
            required: false,
            type: 3,
            choices: [
              { name: 'soft', value: 'soft' },
              { name: 'hard', value: 'hard' },
            ],
          },
          { name: 'silent', description: 'boolean', required: false, type: 5 },
        ],
      },
    ]));

  it.each([
    [
      P().arg('number').arg('number').arg(types.oneOf('int', 'word')),
      [{ name: 'number1', type: 10 }, { name: 'number2' }, { name: 'int-word', type: 3 }],
    ],
    [P().arg(types.string({ minLength: 2, maxLength: 9000 })), [{ name: 'string', min_length: 2 }]],
    [P().arg(types.choice([...'abcdefghijklmnopqrstuvwxyz'])), [{ autocomplete: true }]],
    [take, [{ name: 'text', description: '<item>', required: true, autocomplete: true }]],
    [P().arg(types.string({ minLength: 1.5, maxLength: 4.5 })), [{ min_length: 2, max_length: 4 }]],
    [P().arg('file', 'attachment'), [{ name: 'file', type: 11, required: true }]],
  ])('names and shapes options (%#)', (parser, options) =>
    expect(jsonOf(runs('x', parser))[0].options).toMatchObject(options),
  );

  it.each([
    ['no parser', new Command('x').execute((ctx) => ctx.reply('Pong')), ['text']],
    ['an empty parser', runs('x', P()), []],
  ])('gives a command with %s the options that it can read', (_, command, names) =>
    expect(jsonOf(command)[0].options.map(({ name }) => name)).toEqual(names),
  );

  const [bans, kicks] = [hasPermissions('BanMembers'), hasPermissions('KickMembers')];
  const group = (...commands) => new Command('x').subcommand(...commands);
  it.each([
    ['no checks', runs('x'), undefined, undefined],
    ['guildOnly', runs('x').check(guildOnly), undefined, [0]],
    ['two permissions', runs('x').check(bans, kicks), '6', [0]],
    ['no permissions', runs('x').check(hasPermissions()), undefined, [0]],
    ["the bot's permissions", runs('x').check(botHasPermissions('BanMembers')), undefined, [0]],
    ['what a bot may do in private', runs('x').check(botHasPermissions('EmbedLinks')), undefined, undefined],
    ['a check inside another', runs('x').check((ctx) => ctx.author.id === '1' || bans(ctx)), undefined, undefined],
    ['what all subcommands need', group(runs('a').check(bans, kicks), runs('b').check(bans)), '4', [0]],
    ['one open subcommand', group(runs('a').check(bans), runs('b')), undefined, undefined],
    ["a group's check", group(runs('a').check(bans), runs('b')).check(kicks), '2', [0]],
  ])('follows %s', (_, command, permissions, contexts) => {
    const [json] = jsonOf(command);
    expect([json.default_member_permissions, json.contexts]).toEqual([permissions, contexts]);
  });

  const localized = (localizations) =>
    slashCommands(new Router({ help: false }).add(group(runs('add', P().arg('a', 'int').arg('b', 'int')))), {
      localizations,
    });

  it('translates names and descriptions', () =>
    expect(
      localized({
        de: { x: { name: 'rechne' }, 'x add': { description: 'Addiert' }, 'x add b': { name: 'zweite' } },
        fr: { x: { name: 'calcule' } },
      })[0],
    ).toMatchObject({
      name_localizations: { de: 'rechne', fr: 'calcule' },
      options: [
        {
          description_localizations: { de: 'Addiert' },
          options: [{ name: 'a' }, { name_localizations: { de: 'zweite' } }],
        },
      ],
    }));

  it.each([
    [{ german: {} }, "'german' is not an option"],
    [{ de: { 'x ad': { name: 'plus' } } }, "'x ad' fits no"],
    [{ de: { x: { title: 'plus' } } }, "'title' is not an option"],
    [{ de: { x: { name: 'Rechne' } } }, 'lower-case'],
    [{ de: { 'x add a': { name: 'b' } } }, "are named 'b'"],
    [{ de: { 'x add a': { description: '.'.repeat(101) } } }, '1 to 100'],
  ])('refuses the translation %j', (localizations, text) => expect(() => localized(localizations)).toThrow(text));

  it('nests subcommands, and leaves out those that opt out', () =>
    expect(
      jsonOf(
        new Command('a').subcommand(new Command('b').subcommand(runs('c'), runs('no way').textOnly()), runs('d')),
        runs('e e').textOnly(),
      ),
    ).toMatchObject([
      {
        name: 'a',
        options: [
          { name: 'b', type: 2, options: [{ name: 'c', type: 1 }] },
          { name: 'd', type: 1 },
        ],
      },
    ]));

  const flags = (count, type) =>
    Array.from({ length: count }).reduce((parser, _, i) => parser.flag(`f${i}`, type).finish(), P());
  it.each([
    ['a space in the name', [runs('bad name')], "'bad name'"],
    ['a long description', [runs('x').describe('.'.repeat(101))], '1 to 100'],
    ['a bad option name', [runs('x', P().arg('a.b', 'int'))], "'a.b'"],
    ['options that differ only in case', [runs('x', P().arg('a', 'int').arg('A', 'int'))], 'two options'],
    ['26 options', [runs('x', flags(26, 'int'))], '26 options'],
    [
      'three levels',
      [new Command('a').subcommand(new Command('b').subcommand(new Command('c').subcommand(runs('d'))))],
      "'a b c'",
    ],
    ['too much text', [runs('x', flags(20, types.choice([...'abc'].map((letter) => letter.repeat(99)))))], '8000'],
    ['101 commands', Array.from({ length: 101 }, (_, i) => runs(`c${i}`)), "'c100'"],
  ])('refuses %s', (_, commands, text) => {
    expect(() => jsonOf(...commands)).toThrow(DefinitionError);
    expect(() => jsonOf(...commands)).toThrow(text);
  });
});

describe('a slash command', () => {
  const shown = ({ arguments: _, target, log, role, notify, ...rest }) =>
    JSON.stringify({
      ...rest,
      target: target.displayName,
      log: log?.name,
      role: role?.name,
      notify: notify?.map(({ name }) => name),
    });
  const slow = defineType({ name: 'slow', parse: (text) => sleep(1700, text === 'ok' ? text : fail('No')) });

  async function start(router = {}) {
    const commands = [
      sum(),
      echo('ban', ban, shown).check(hasPermissions('BanMembers')),
      new Command('game').subcommand(new Command('item').subcommand(echo('take', take, ({ item }) => item.name))),
      echo('go', P().arg('to', 'channel').flag('also', 'channel').args('+').finish(), ({ to }) => to.name),
      echo('tag', P().arg('name', 'string'), ({ name }) => name),
      echo('slow', P().arg(slow), () => 'at last'),
      runs('silent').alias('foreign'),
      new Command('own').execute((ctx) => ctx.message.reply('by itself')),
      new Command('broken').execute(() => JSON.parse('{')),
    ];
    return await startBot(commands, { router });
  }

  it('gets the same values as the text command', async () => {
    const { use, ask } = await start();
    const { content } = await use('ban', [
      option('target', 6, 'carol'),
      option('length', 3, '1h 30m'),
      option('reason', 3, 'too --loud'),
      option('log', 7, 'staff-room'),
      option('role', 8, 'Helpers'),
      option('notify', 3, 'general, #lounge'),
      option('mode', 3, 'hard'),
      option('silent', 5, true),
    ]);
    expect(content).toContain('"length":5400000');
    expect(content).toBe(
      await ask(
        '!ban 1h 30m carol too --loud --log staff-room --role helpers --notify general lounge --mode hard --silent',
      ),
    );
  });

  it('takes numbers and strings as they are, in any locale', async () => {
    const { use } = await start({ context: { locale: 'de' } });
    expect((await use('sum', [option('number1', 10, 1.125), option('number2', 10, 2)])).content).toBe('3.125');
    expect(await use('tag', [option('name', 3, '"two @everyone')])).toMatchObject({
      content: '"two @everyone',
      pings: NOBODY,
      ephemeral: false,
    });
    const group = [
      { name: 'item', type: 2, options: [{ name: 'take', type: 1, options: [option('text', 3, 'First Aid Kit')] }] },
    ];
    expect((await use('game', group)).content).toBe('first aid kit');
  });

  it('shows every mistake in private, with carets', async () => {
    const { use } = await start();
    const { content, ephemeral } = await use('ban', [
      option('target', 6, 'outsider'),
      option('length', 3, '1wek'),
      option('role', 8, 'Admins'),
    ]);
    expect([ephemeral, content.match(/(?<=error\[)\w+/g)]).toEqual([
      true,
      ['not_found', 'incorrect_argument_type', 'not_allowed'],
    ]);
    expect(content).toMatch(/role:@Admins\n.*\^{7} You cannot manage `@Admins`/);
    expect((await use('sum', [option('number1', 10, 1)])).content).toContain('Missing argument 2');
    const hidden = await use('go', [option('to', 7, 'staff-room')], { author: 'bob' });
    expect(hidden.content).toContain('not_found');
    expect(hidden.content).not.toContain('staff-room');
  });

  it('always gets an answer', async () => {
    const { use, errors } = await start();
    expect(await use('ban', [option('target', 6, 'bob')], { author: 'bob' })).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('Ban Members'),
    });
    expect(await use('own')).toMatchObject({ content: 'by itself' });
    expect(await use('silent')).toMatchObject({ ephemeral: true, content: 'Done.' });
    expect(await use('broken')).toMatchObject({ ephemeral: true, content: expect.stringContaining('went wrong') });
    expect(errors).toEqual([expect.any(SyntaxError)]);
  });

  it("is left alone if it is another handler's, even where an alias has its name", async () => {
    const { use, server } = await start();
    server.interact('foreign');
    expect((await use('tag', [option('name', 3, 'next')])).content).toBe('next');
  });

  it('is deferred before the deadline, and its mistakes still stay private', async () => {
    const { use, server } = await start();
    expect((await use('slow', [option('slow', 3, 'ok')])).kind).toBe('defer');
    expect(await server.nextPost()).toMatchObject({ kind: 'edit', content: 'at last', ephemeral: false });
    expect((await use('slow', [option('slow', 3, 'bad')])).kind).toBe('defer');
    expect((await server.nextPost()).kind).toBe('reply-delete');
    expect(await server.nextPost()).toMatchObject({ kind: 'followup', ephemeral: true });
  });

  it('is completed from its types, with only what the caller may see', async () => {
    const { use } = await start();
    const choices = async (...given) => (await use(...given)).body.choices.map(({ value }) => value);
    const also = [option('also', 3, 'general s', true)];
    expect(await choices('go', also)).toEqual(['general staff-room']);
    expect(await choices('go', also, { author: 'bob' })).toEqual([]);
    expect(await choices('ban', [option('notify', 3, 'gen', true)], { author: 'bob' })).toEqual([]);
    expect(await choices('help', [option('command', 3, 'game i', true)])).toEqual(['game item', 'game item take']);
  });
});

it('gives the words to a handler with no parser that passes its context on', async () => {
  const answer = (ctx) => ctx.reply(ctx.reader.getRemaining());
  const { use } = await startBot([new Command('say').execute((...given) => answer(given[0]))]);
  expect((await use('say', [option('text', 3, 'good morning')])).content).toBe('good morning');
});

describe('beside the slash commands of an existing bot', () => {
  it.each([
    ['all', false, 'Theirs'],
    ['some', (name) => name !== 'help', '3'],
  ])('connect leaves %s of them alone', async (_, slash, answerToSum) => {
    const { client, use, ask, server, errors } = await startBot([sum()], { slash });
    client.on('interactionCreate', async (interaction) => {
      // The router would be first, if it answered.
      await sleep(50);
      if (interaction.isAutocomplete()) await interaction.respond([{ name: 'theirs', value: 'theirs' }]);
      else if (interaction.commandName === 'help' || !slash) await interaction.reply('Theirs');
    });
    expect((await use('help')).content).toBe('Theirs');
    expect((await use('help', [option('command', 3, 's', true)])).body.choices).toMatchObject([{ value: 'theirs' }]);
    expect((await use('sum', [option('number1', 10, 1), option('number2', 10, 2)])).content).toBe(answerToSum);
    expect(await ask('!help')).toContain('!sum');
    expect([errors, server.requests.filter(({ status }) => status >= 400)]).toEqual([[], []]);
  });
});
