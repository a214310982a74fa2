import { ArgumentError, Command, DefinitionError, parseInput, Router } from 'argspan';
import { describe, expect, it, vi } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { ann, bob, chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';

const words = (name) => new Command(name).execute((ctx, args) => ctx.reply(`${ctx.command.name}: ${args.join('|')}`));
const doing = (name, handler) => new Command(name).execute(handler);
const throwing = (error) => () => {
  throw error;
};

describe('routing', () => {
  const tag = () =>
    new Command('tag').subcommand(words('create').alias('new'), new Command('admin').subcommand(words('wipe')));
  const all = () => [
    add,
    tag(),
    words('set'),
    words('set up'),
    words('ÜBER'),
    words('8-ball?'),
    words('note').subcommand(words('list')),
  ];

  it.each([
    ['!add 1 2', '3'],
    ['\ufeff ! SUM\n1\u00a02\r\n', '3'],
    ['hey  bot add 1 2', ''],
    ['Hey\u00a0Bot add 1 2', '3'],
    ['!!add 1 2', '3'],
    ['<@bot> add 1 2', '3'],
    ['!tag NEW a "b c" --d', 'create: a|b c|--d'],
    ['!tag admin wipe', 'wipe: '],
    ['!set  UP x', 'set up: x'],
    ['!set upx', 'set: upx'],
    ['!über```a b```', 'ÜBER: ```a b```'],
    ['!8-ball? yes', '8-ball?: yes'],
    ['!note lists', 'note: lists'],
    ...['add 1 2', '!', '!addd 1 2', '!constructor', '!__proto__'].map((text) => [text, '']),
  ])('answers %j with %j', async (text, answer) =>
    expect(
      await chat(all(), { prefix: ['!', '!!', 'hey bot '], mention: true }).say(text, { botMentions: ['<@bot>'] }),
    ).toBe(answer),
  );

  it('asks a function for the prefix, and ignores mentions and bots by default', async () => {
    const { send } = chat([add], { prefix: async ({ text }) => (text[0] === '$' && '$') || [] });
    const outcomes = [
      await send('$add 1 2'),
      await send('$add 1 2', { fromBot: true }),
      await send('@b add 1 2', { botMentions: ['@b'] }),
    ];
    expect(outcomes.map(({ outcome }) => outcome)).toEqual(['ran', 'ignored', 'ignored']);
  });

  it('sees an alias, a subcommand and a parser that come later', async () => {
    const late = doing('late', (ctx, args) => ctx.reply(JSON.stringify(args)));
    const { say } = chat([late]);
    expect(
      P()
        .arg('int')
        .attach(late.alias('l').subcommand(words('sub'))),
    ).toBe(late);
    expect([await say('!l 5'), await say('!l sub')]).toEqual(['{"arguments":[5]}', 'sub: ']);
  });

  it.each([
    ['!tag craete x', /unknown_command[\s\S]*Usage: !tag <create\|admin>\nTry: !tag create x$/],
    ['!tag zzz', /no command `zzz`[\s\S]*Choose create or admin/],
    ['!tag admin', /Missing subcommand/],
    ['!ad 1 2', /Try: !add 1 2$/],
    ['!ad 1 x', /Did you mean `add`\?\n\nUsage: !add <number> <number>$/],
    ['!banana', /^$/],
  ])('reports %j', async (text, answer) =>
    expect(await chat(all(), { suggestCommands: true }).say(text)).toMatch(answer),
  );

  it.each([
    ['!s', ['!set', '!set up']],
    ['!tag ', ['create', 'admin']],
    ['!help ta', ['tag', 'tag create', 'tag admin', 'tag admin wipe']],
    ['hello', []],
  ])('completes %j', async (text, candidates) => expect(await chat(all()).complete(text)).toEqual(candidates));

  it.each([
    ['tbcommand foo bar', 'tb', { prefix: 'tb', name: 'command', text: 'foo bar' }],
    [' TB  Ping\n', ['t', 'tb'], { prefix: 'tb', name: 'Ping', text: '' }],
    ['hello', 'tb', null],
    ['tb ', 'tb', null],
  ])('parseInput reads %j', (text, prefix, parts) => expect(parseInput(text, prefix)).toEqual(parts));

  it.each([
    [() => new Command(' '), /not blank/],
    [() => new Command('x', P().flag('a', 'int')), /finish/],
    [() => new Command('x').execute('hi'), /needs a function/],
    [() => new Router().add(words('a'), words('b').alias('A')), /'A' is already taken/],
    [() => new Router().add(P()), /attach/],
    [() => new Router({ prefixes: ['!'] }), /'prefixes' is not an option/],
    [() => new Router({ prefix: /!/ }), /must be a string/],
    [() => new Router({ errorLimit: -1 }), /errorLimit/],
    [(loop = words('a')) => loop.subcommand(words('b').subcommand(loop)), /subcommand of itself/],
  ])('refuses a bad definition (%#)', (build, remedy) => {
    expect(build).toThrow(DefinitionError);
    expect(build).toThrow(remedy);
  });
});

describe('answering', () => {
  const number = (name) => P().arg('int').attach(words(name));

  it('gives a handler the caller, the message and the context', async () => {
    const handler = vi.fn();
    const context = (message, author) => ({ locale: 'de', data: [message.text, author.id] });
    await chat([new Command('x', P().arg('n', 'number')).execute(handler)], { context }).say('!x 1,000');
    expect(handler.mock.calls[0]).toMatchObject([
      { author: ann, message: { text: '!x 1,000' }, context: { data: ['!x 1,000', '0'] } },
      { n: 1 },
    ]);
  });

  it('lets the nearest onReject or quiet replace the answer', async () => {
    const coded =
      (by) =>
      (ctx, { diagnostics }) =>
        ctx.reply(`${by} ${diagnostics[0].code}`);
    const parent = new Command('p').onReject(coded('parent')).subcommand(number('c'), number('q').quiet());
    const { say } = chat([parent, number('r')], { onReject: coded('router') });
    expect([await say('!p c'), await say('!p q'), await say('!r 1 2')]).toEqual([
      'parent missing_required_argument',
      '',
      'router unexpected_argument',
    ]);
  });

  it('limits error replies for each person, but not commands', async () => {
    const context = { now: new Date(0) };
    const { say } = chat([add, words('no').check(() => 'No')], { errorLimit: undefined, context });
    const answers = [];
    for (const text of ['!add', '!add', '!no', '!add', '!add', '!add', '!no', '!add 1 2'])
      answers.push(await say(text));
    expect(answers.map(Boolean)).toEqual([true, true, true, true, true, false, false, true]);
    expect(await say('!no', { author: bob })).toBe('No');
    context.now = new Date(10_000);
    expect(await say('!no')).toBe('No');
  });

  it('shows an ArgumentError, and hides any other', async () => {
    const bug = new Error('secret');
    const { send, errors } = chat([
      doing('mine', throwing(new ArgumentError('Too much:\n\u001b[2J'))),
      doing('bug', throwing(bug)),
      words('check').check(throwing(bug)),
      new Command('empty'),
    ]);
    const neutral = ['Something went wrong on my side. Please try again later.'];
    expect(await send('!mine')).toEqual({ outcome: 'ran', replies: ['Too much:\n␛[2J'] });
    expect(await send('!bug')).toEqual({ outcome: 'ran', replies: neutral });
    expect(await send('!check')).toEqual({ outcome: 'failed', replies: neutral });
    expect(await send('!empty')).toEqual({ outcome: 'failed', replies: neutral });
    expect(errors).toEqual([bug, bug, expect.any(DefinitionError)]);
  });

  it.each(['prefix', 'context', 'onReject'])(
    'survives a %s that throws, and an onError that throws too',
    async (option) => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      const [first, second] = [new Error('first'), new Error('second')];
      const { outcome } = await chat([add], { [option]: throwing(first), onError: throwing(second) }).send('!add');
      expect([outcome, logged.mock.calls]).toEqual(['failed', [[first, second]]]);
      logged.mockRestore();
    },
  );

  it('sends unawaited replies in order, and passes a failed one to onError', async () => {
    const sent = [];
    const reply = (text) =>
      text === 'b'
        ? Promise.reject(new Error('lost'))
        : new Promise((done) => setTimeout(() => done(sent.push(text)), text === 'a' ? 20 : 0));
    const { send, errors } = chat([doing('x', (ctx) => [...'abc'].map((text) => ctx.reply(text)))]);
    await send('!x', { reply });
    expect([sent, errors]).toEqual([['a', 'c'], [new Error('lost')]]);
  });

  it.each([
    ['one two\nthree four', ['one two', 'three four']],
    ['aaaa bbbb cccc', ['aaaa bbbb', 'cccc']],
    ['a👩‍👩‍👧👩‍👩‍👧', ['a👩‍👩‍👧', '👩‍👩‍👧']],
    [' ', []],
  ])('splits %j', async (text, parts) =>
    expect((await chat([doing('x', (ctx) => ctx.reply(text))]).send('!x', { maxLength: 10 })).replies).toEqual(parts),
  );

  it('keeps the corrected command free of control codes, and never cuts it', async () => {
    const { say } = chat([P().arg('boolean').arg('text').attach(words('x'))]);
    expect(await say('!x ture \u001b[2J')).toMatch(/Try: !x true ␛\[2J$/);
    const answer = await say(`!x ture ${'a '.repeat(300)}`, { maxLength: 500 });
    expect([answer.length <= 500, answer.includes('^'), answer.includes('Try:')]).toEqual([true, true, false]);
  });

  it('refuses input that is too long, even with no parser', async () =>
    expect(await chat([words('x')]).say(`!x ${'a'.repeat(50_001)}`)).toContain('input_too_long'));
});
