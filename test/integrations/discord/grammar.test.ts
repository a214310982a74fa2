import { ArgParser, Command, DefinitionError, defineType, Router, types } from 'argspan';
import { slashCommands } from 'argspan/discord';
import { describe, expect, it } from 'vitest';
import { echo, option, startBot, sum } from './bot.js';

const P = () => new ArgParser();
const jsonOf = (command) => slashCommands(new Router({ help: false }).add(command))[0];
const says = (show) => (ctx, args) => ctx.reply(show(args));
const overloaded = (name, ...parsers) =>
  parsers.reduce(
    (command, parser, at) =>
      command.overload(
        parser,
        says(() => `overload ${at}`),
      ),
    new Command(name),
  );
const sub = (name, ...options) => [{ name, type: 1, options }];
const who = P().arg('who', 'member');

describe('overloads as a slash command', () => {
  const profile = () =>
    new Command('profile')
      .overload(
        who.keyword(['color', 'colour']).arg('color', 'color'),
        says(({ color }) => `color ${color}`),
      )
      .overload(
        who.keyword('rename').arg('name', 'text'),
        says(({ name }) => `rename ${name}`),
      )
      .overload(
        who,
        says((args) => `show ${args.who.displayName}`),
      );

  it('are subcommands, each with its own options', () =>
    expect(jsonOf(profile()).options).toMatchObject([
      {
        type: 1,
        name: 'color',
        description: '<who> color <color>',
        options: [{ name: 'who', type: 6 }, { name: 'color' }],
      },
      { type: 1, name: 'rename', options: [{ name: 'who' }, { name: 'name' }] },
      { type: 1, name: 'who', options: [{ name: 'who' }] },
    ]));

  it('run the one that was picked', async () => {
    const { use } = await startBot([profile()]);
    const bob = option('who', 6, 'bob');
    expect((await use('profile', sub('rename', bob, option('name', 3, 'color red')))).content).toBe('rename color red');
    expect((await use('profile', sub('who', bob))).content).toBe('show Big Bob');
    expect((await use('profile', sub('color', bob, option('color', 3, 'rde')))).content).toContain('color:rde');
  });

  const set = P().keyword('set');
  it.each([
    ['several keywords', overloaded('x', set.keyword('Time Zone'), P().keyword('off')), ['set-time-zone', 'off']],
    ['one keyword for two', overloaded('x', set.arg('int'), set.arg('role')), ['set-int', 'set-role']],
    ['no keywords', overloaded('x', who.arg('n', 'int'), who, P()), ['who-n', 'who', 'default']],
    ['a keyword that is optional', overloaded('x', who.keyword('to', { optional: true }), set), ['who', 'set']],
    ['only one', overloaded('x', set), ['set']],
    ['a handler of its own', overloaded('x', set).execute(() => {}), ['set', 'default']],
    ['subcommands beside them', overloaded('x', set).subcommand(sum()), ['sum', 'set']],
  ])('are named apart with %s', (_, command, names) =>
    expect(jsonOf(command).options.map(({ name, type }) => [name, type])).toEqual(names.map((name) => [name, 1])),
  );

  it('are a group under another command, and plain options if there is one with no keyword', async () => {
    const command = new Command('a').subcommand(overloaded('b', set, who), overloaded('c', who));
    expect(jsonOf(command).options).toMatchObject([
      { type: 2, options: [{ name: 'set' }, { name: 'who' }] },
      { type: 1, options: [{ name: 'who', type: 6 }] },
    ]);
    const { use } = await startBot([command]);
    expect((await use('a', [{ name: 'b', type: 2, options: sub('set') }])).content).toBe('overload 0');
    expect((await use('a', sub('c', option('who', 6, 'bob')))).content).toBe('overload 0');
  });

  it('are one text where Discord cannot hold them', async () => {
    const alike = overloaded('x', P().arg('n', 'int'), P().arg('n', types.choice(['all', 'none'])));
    const deep = new Command('a').subcommand(new Command('b').subcommand(overloaded('c', set, who)));
    expect(jsonOf(alike).options).toMatchObject([{ name: 'text', required: true, autocomplete: true }]);
    expect(jsonOf(deep).options[0].options[0].options).toMatchObject([{ name: 'text', description: 'set | <who>' }]);
    const { use } = await startBot([alike]);
    expect((await use('x', [option('text', 3, 'all')])).content).toBe('overload 1');
    expect((await use('x', [option('text', 3, 'no', true)])).body.choices).toMatchObject([{ value: 'none' }]);
  });

  it.each([
    ['a file', overloaded('x', P().arg('n', 'int'), P().arg('n', 'attachment'))],
    ['a subcommand', overloaded('x', P().keyword('sum')).subcommand(sum())],
  ])('are refused where %s rules the text out too', (_, command) => {
    expect(() => jsonOf(command)).toThrow(DefinitionError);
    expect(() => jsonOf(command)).toThrow(/are named .*textOnly/);
  });
});

describe('a slash command', () => {
  it('has no option for a keyword, an optional one for a source, and native ones for derived types', async () => {
    const parser = P()
      .arg(
        'cents',
        types.number({ min: 0 }).map((value) => Math.round(value * 100)),
      )
      .keyword('to')
      .arg(
        'who',
        types.member().refine(({ user }) => !user.bot || 'That is a bot'),
        { from: 'author' },
      );
    const pay = echo('pay', parser, ({ cents, who }) => `${cents} ${who.displayName}`);
    expect(jsonOf(pay).options).toMatchObject([
      { name: 'cents', type: 10, required: true, min_value: 0 },
      { name: 'who', type: 6, required: false },
    ]);
    const { use } = await startBot([pay]);
    expect((await use('pay', [option('cents', 10, 1.5)])).content).toBe('150 alice');
    expect((await use('pay', [option('cents', 10, 1), option('who', 6, 'otherbot')])).content).toContain(
      'That is a bot',
    );
  });

  it('obeys the rules of its parser, and asks no questions', async () => {
    const optional = { optional: true };
    const parser = P()
      .arg('a', 'int', optional)
      .arg('b', 'int', optional)
      .arg('c', 'int', optional)
      .requires('a', 'b', 'c')
      .conflicts('b', 'c')
      .refine(({ b }) => b !== 13 || 'Unlucky', { at: ['b'] });
    const { use } = await startBot([echo('x', parser, () => 'ran').prompt()]);
    const answer = async (values) =>
      (
        await use(
          'x',
          Object.entries(values).map(([name, value]) => option(name, 4, value)),
        )
      ).content;
    expect(await answer({ a: 1, b: 2 })).toBe('ran');
    expect(await answer({ a: 1 })).toContain('error[missing_required_argument]');
    expect(await answer({ b: 1, c: 2 })).toContain('error[conflicting_arguments]');
    expect(await answer({ b: 13 })).toMatch(/b:13\n.*\^\^ .*Unlucky/);
  });

  it('counts the words of an option as it does those of a message', async () => {
    const point = defineType({ name: 'point', words: 3, parse: (text) => text });
    const { use } = await startBot([
      echo('wait', P().arg('for', 'duration'), (args) => `${args.for}`),
      echo('go', P().arg('to', point), ({ to }) => to),
    ]);
    expect((await use('wait', [option('for', 3, '2h  30m')])).content).toBe('9000000');
    expect((await use('go', [option('to', 3, '1 2 3')])).content).toBe('1 2 3');
    for (const text of ['1 2', '1 2 3 4'])
      expect((await use('go', [option('to', 3, text)])).content).toContain('error[');
  });
});

describe('a value from outside the text', () => {
  const start = () =>
    startBot([
      echo('who', P().arg('who', 'member', { from: ['reply', 'author'] }), (args) => args.who.user.username),
      echo('where', P().arg('place', 'channel', { from: 'channel' }), ({ place }) => place.name),
      echo('quote', P().arg('it', 'message', { from: 'reply' }), ({ it }) => it.content),
    ]);

  it('is the person replied to, else the author', async () => {
    const { server, ask, use } = await start();
    const replyTo = server.say('hello', { author: 'carol', unheard: true });
    expect([await ask('!who', { replyTo }), await ask('!who bob', { replyTo })]).toEqual(['carol', 'bob']);
    expect([await ask('!who'), await ask('!who me', { replyTo }), (await use('who')).content]).toEqual([
      'alice',
      'alice',
      'alice',
    ]);
    server.leave('carol');
    expect(await ask('!who', { replyTo })).toContain('not_found');
  });

  it('is the channel, or the message replied to', async () => {
    const { server, ask, use } = await start();
    const there = { channel: 'secret-plans' };
    expect([await ask('!where', there), (await use('where', [], there)).content]).toEqual([
      'secret-plans',
      'secret-plans',
    ]);
    expect(await ask('!quote', { replyTo: server.say('hello', { unheard: true }) })).toBe('hello');
    expect(await ask('!quote')).toContain('missing_required_argument');
  });
});

describe('an attachment', () => {
  const [png, jpg, pdf] = [
    { name: 'a.png', type: 'image/png' },
    { name: 'b.jpg', type: 'image/jpeg' },
    { name: 'c.pdf', type: 'application/pdf' },
  ];
  const image = types.attachment({ contentType: 'image/*' });
  const pair = () =>
    echo(
      'pair',
      P().arg('front', image).arg('back', image, { optional: true }),
      ({ front, back }) => `${front.constructor.name} ${front.name} ${back?.name}`,
    );
  const album = () =>
    echo('album', P().arg('files', image, { args: '2-3' }), ({ files }) => files.map(({ name }) => name).join());

  it("comes from a message's files, in order", async () => {
    const { ask } = await startBot([pair()]);
    expect(await ask('!pair', { files: [png, jpg] })).toBe('Attachment a.png b.jpg');
    expect(await ask('!pair', { files: [pdf] })).toContain('not_allowed');
    expect(await ask('!pair')).toContain('missing_required_argument');
  });

  it('comes from the option of its name', async () => {
    const { use } = await startBot([pair()]);
    expect((await use('pair', [option('back', 11, jpg), option('front', 11, png)])).content).toBe(
      'Attachment a.png b.jpg',
    );
    expect((await use('pair', [option('front', 11, png)])).content).toBe('Attachment a.png undefined');
    expect((await use('pair', [option('front', 11, pdf)])).content).toContain('not_allowed');
  });

  it('has an option for each file of a list', async () => {
    expect(jsonOf(album()).options.map(({ name, type, required }) => [name, type, required])).toEqual([
      ['files', 11, true],
      ['files-2', 11, true],
      ['files-3', 11, false],
    ]);
    const { use } = await startBot([album()]);
    expect((await use('album', [option('files-2', 11, jpg), option('files', 11, png)])).content).toBe('a.png,b.jpg');
  });
});

describe('a prompt', () => {
  const parser = who.arg('side', types.choice(['heads', 'tails'])).arg('why', 'text');
  const start = () =>
    startBot([sum(), echo('bet', parser, (args) => `${args.who.displayName} ${args.side} ${args.why}`).prompt()], {
      runButton: true,
    });

  it('takes its answers from the author in that channel, and then runs once', async () => {
    const { server, ask, errors } = await start();
    const message = server.say('!bet');
    expect((await server.nextPost()).content).toContain('who');
    server.say('carol', { author: 'bob' });
    server.say('carol', { channel: 'staff-room' });
    expect(await ask('big bob')).toContain('side');
    expect(await ask('tails')).toContain('why');
    expect(await ask('just because')).toBe('Big Bob tails just because');
    server.edit(message, '!bet bob heads again');
    expect([await ask('!sum 1 2'), errors]).toEqual(['3', []]);
  });

  it('reports a wrong answer, with no button', async () => {
    const { ask, post } = await start();
    await ask('!bet bob');
    const { content, body } = await post('haeds');
    expect([content, body.components]).toEqual([expect.stringContaining('Try: heads'), undefined]);
    expect(await ask('heads')).toContain('why');
  });

  it('is cancelled by an edit of an earlier answer', async () => {
    const { server, ask, next, rest } = await start();
    await ask('!bet bob');
    const answer = server.say('heads');
    await server.nextPost();
    server.edit(answer, 'tails');
    server.say('luck');
    expect([await next(1), await rest()]).toEqual([['message Cancelled.'], []]);
  });

  it.each([
    ['is completed', '!bet bob heads luck', ['message-delete', 'message Big Bob heads luck']],
    ['is taken back', 'never mind', ['message-delete']],
  ])('ends when the command %s by an edit', async (_, text, posts) => {
    const { server, ask, next } = await start();
    const message = server.say('!bet bob heads');
    await server.nextPost();
    server.edit(message, text);
    expect(await next(posts.length)).toEqual(posts);
    server.say('no answer');
    expect(await ask('!sum 1 2')).toBe('3');
  });
});
