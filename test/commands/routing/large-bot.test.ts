import { Command, DefinitionError, Router } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';
import { held, settled } from '../../support/platform.js';
import { painting } from '../life/bot.js';

const ok = (name, parser = undefined) => new Command(name, parser).execute((ctx) => ctx.reply(`${name} ran`));

describe("a router's check", () => {
  const switchedOff = () => {
    const talk = chat([ok('slots').category('Games'), new Command('bank').subcommand(ok('rob'), ok('save'))], {
      suggestCommands: true,
    });
    talk.router.check(({ path }) => !['slots', 'bank rob'].includes(path.join(' ')) || 'Off here.');
    return talk;
  };

  it('refuses commands and subcommands, also those that are added later', async () => {
    const { router, say } = switchedOff();
    router.remove('slots');
    router.add(ok('slots').check(() => 'Its own reason.'));
    expect(await Promise.all(['!slots', '!bank rob', '!bank save'].map((text) => say(text)))).toEqual([
      'Off here.',
      'Off here.',
      'save ran',
    ]);
  });

  it.each(['!help', '!help bank', '!help slts', '!help game', '!slts', '!bank', '!bank rbo', '!bank help'])(
    'keeps what it refuses out of the answer to %s',
    async (text) => expect(await switchedOff().say(text)).not.toMatch(/slots|rob\b|Games/),
  );

  it('applies to help and to completion', async () => {
    const { router, say, complete } = switchedOff();
    expect(await complete('!')).toEqual(['!bank', '!help']);
    router.check(() => 'Not in this channel.');
    expect(await say('!help')).toBe('Not in this channel.');
  });
});

describe('removing a command', () => {
  it('says whether it was there, by its name or an alias in any case', async () => {
    const { router, send } = chat([ok('ping').alias('p'), ok('big roll')]);
    const names = ['P', 'ping', 'big', 'BIG ROLL', 'help'];
    expect(names.map((name) => router.remove(name))).toEqual([true, false, false, true, false]);
    expect([(await send('!ping')).outcome, (await send('!p')).outcome, router.commands]).toEqual([
      'ignored',
      'ignored',
      [],
    ]);
  });

  it('frees its names for a reload, and hears of no later alias of the old one', async () => {
    const old = ok('ping').alias('p');
    const { router, say } = chat([old]);
    router.remove('ping');
    router.add(new Command('ping').alias('p').execute((ctx) => ctx.reply('new')));
    old.alias('pong');
    expect([await say('!p'), await say('!pong')]).toEqual(['new', '']);
  });

  it('leaves it in another router', async () => {
    const shared = ok('ping');
    const [one, other] = [chat([shared]), chat([shared])];
    one.router.remove('ping');
    shared.alias('p');
    expect(await other.say('!p')).toBe('ping ran');
  });

  it('brings the generated help back, unless that is off', async () => {
    const [on, off] = [chat([ok('help')]), chat([ok('help')], { help: false })];
    for (const { router } of [on, off]) router.remove('help');
    expect([await on.say('!help'), await off.say('!help')]).toEqual([expect.stringContaining('Commands:'), '']);
  });

  const reload = ({ chat: { router }, paint }) => router.remove('paint') && router.add(paint);

  it('ends its questions and buttons, but an edit finds the new command', async () => {
    const bot = painting();
    const { chat, say, runs } = bot;
    const message = await say('!paint gren 2 hall');
    await say('!paint green 2');
    reload(bot);
    expect([(await say('hall')).outcome, (await chat.press(chat.buttons[0])).outcome]).toEqual(['ignored', 'ignored']);
    await chat.edit(message, '!paint red 1 attic');
    expect(runs).toEqual(['red 1 attic']);
  });

  it.each([
    ['question', '!paint green 2'],
    ['button', '!paint gren 2 hall'],
  ])('ends a %s that is on its way', async (_, text) => {
    const bot = painting();
    const { chat, say, runs } = bot;
    const network = held();
    chat.network = network.wait;
    const { outcome } = chat.send(text);
    await settled();
    reload(bot);
    network.release();
    await outcome;
    await Promise.all([say('hall'), ...chat.buttons.map((button) => chat.press(button))]);
    expect([chat.posts.length, runs]).toEqual([1, []]);
  });

  it('keeps an answer that is being checked from running it', async () => {
    const { chat, say, runs, gate } = painting();
    await say('!paint green 2');
    gate.check = () => chat.router.remove('paint');
    expect([(await say('hall')).outcome, runs]).toEqual(['ignored', []]);
  });

  it('leaves the questions of other commands', async () => {
    const { chat, say } = painting();
    await say('!paint green 2');
    chat.router.remove('ping');
    expect((await say('hall')).outcome).toBe('ran');
  });
});

it('lists the commands for a help of your own, as a copy', () => {
  const add = ok('add', P().arg('coins', 'int')).describe('Pay in').example('5');
  const bank = new Command('bank').alias('b').category('Economy').subcommand(add, ok('audit').hidden());
  const router = new Router().add(bank, ok('eval').hidden());
  router.commands[0].aliases.length = 0;
  const rest = { category: 'Economy', aliases: [], examples: [], subcommands: [] };
  expect(router.commands).toEqual([
    {
      ...rest,
      name: 'bank',
      usage: 'bank add',
      aliases: ['b'],
      subcommands: [{ ...rest, name: 'add', usage: 'bank add <coins>', description: 'Pay in', examples: ['5'] }],
    },
  ]);
});

describe('ctx', () => {
  const telling = () =>
    new Command('add').alias('put in').execute(({ path, calledAs, prefix, server, reply }) => {
      return reply([path.join('/'), calledAs, prefix, server?.name].join('|'));
    });
  const bank = () => new Command('bank').alias('b').subcommand(telling());

  it.each([
    ['!bank add', {}, 'bank/add|add|!|'],
    ['?B PUT IN 5', { server: { id: '1', name: 'Club' } }, 'bank/add|PUT IN|?|Club'],
    ['<@7> b add', { botMentions: ['<@7>'], botName: '@Bot' }, 'bank/add|add|@Bot |'],
  ])('tells how %j was called', async (text, more, told) =>
    expect(await chat([bank()], { prefix: ['!', '?'], mention: true }).say(text, more)).toBe(told),
  );

  it('has a server in testChat', async () =>
    expect((await testChat(new Router({ prefix: '!' }).add(telling())).send('!add')).replies).toEqual([
      'add|add|!|Test server',
    ]));
});

describe('a hidden command', () => {
  const secrets = () =>
    chat(
      [
        ok('secret', P().arg('on', 'boolean')).alias('covert').category('Owner').hidden().subcommand(ok('inner')),
        new Command('admin').subcommand(ok('open'), ok('purge').hidden()),
        ok('about', P().arg('command')),
      ],
      { suggestCommands: true },
    );

  it('runs, and has its mistakes answered', async () => {
    const { say } = secrets();
    expect(
      await Promise.all(['!covert yes', '!secret inner', '!admin purge', '!secret'].map((text) => say(text))),
    ).toEqual(['secret ran', 'inner ran', 'purge ran', expect.stringContaining('Usage: !secret <on>')]);
  });

  it.each([
    '!help',
    '!help admin',
    '!help secrte',
    '!help ownre',
    '!help admin prge',
    '!secrte yes',
    '!covrt',
    '!admin',
    '!admin prge',
    '!admin ?',
    '!about secrte',
  ])('is not named in the answer to %s', async (text) =>
    expect(await secrets().say(text)).not.toMatch(/secret|covert|inner|purge|Owner/),
  );

  it.each([
    ['!', ['!admin', '!about', '!help']],
    ['!admin ', ['open']],
    ['!secret ', []],
    ['!help s', []],
  ])('is not among the completions of %j', async (text, all) => expect(await secrets().complete(text)).toEqual(all));
});

it.each([
  [() => new Router().use('log'), /\.use\(\) needs a function that takes ctx.*not log/],
  [() => new Router().use([() => {}]), /\.use\(\) needs a function/],
  [() => new Router().check(true), /\.check\(\) needs a function that takes ctx.*not true/],
  [() => new Router().remove(ok('ping')), /needs the name of a command, as in router\.remove\('ping'\)/],
  [() => ok('x').category(' '), /not blank, as in \.category\('Economy'\)/],
  [() => ok('x').category(['Fun']), /must be a string/],
  [() => new Router({ reportStyle: 'short' }), /'short' is not a reportStyle\. Use 'rich' or 'compact'/],
])('refuses the misuse %s', (misuse, message) => {
  expect(misuse).toThrow(DefinitionError);
  expect(misuse).toThrow(message);
});
