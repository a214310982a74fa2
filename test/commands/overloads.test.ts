import { Command, DefinitionError, Router, types } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { chat } from '../support/chat.js';
import { marked, P } from '../support/parsing.js';

const says = (name) => (ctx, args) =>
  ctx.reply([name, ...args.arguments.map((each) => each?.displayName ?? each)].join(' '));
const who = P().arg('who', 'member', { from: 'author' });
const profile = () =>
  new Command('profile')
    .overload(who.keyword(['color', 'colour']).arg('color', 'color', { description: 'Any CSS colour' }), says('paint'))
    .overload(who.keyword('rename').arg('name', 'text'), says('rename'))
    .overload(who, says('show'));
const overloaded = (...parsers) =>
  parsers.reduce((command, parser, index) => command.overload(parser, says(`#${index}`)), new Command('x'));
const timedOrNot = () => overloaded(P().arg('member').arg('duration').arg('text'), P().arg('member').arg('text'));
const todo = () => overloaded(P().keyword('done').arg('int'), P().arg('text'));
const send = (command, text) =>
  testChat(new Router({ prefix: '!' }).add(command), { members: ['Ann', 'Wendell', 'Sam', 'Sam'] }).send(text);

describe('of several overloads', () => {
  it.each([
    ['!profile', profile(), 'show Ann'],
    ['!profile wendell', profile(), 'show Wendell'],
    ['!profile wendell colour red', profile(), 'paint Wendell 16711680'],
    ['!profile rename The Boss', profile(), 'rename Ann The Boss'],
    ['!x 5', overloaded(P().arg('int'), P().arg('number')), '#0 5'],
    ['!x 5.5', overloaded(P().arg('int'), P().arg('number')), '#1 5.5'],
    ['!x 9', overloaded(P().arg(types.int({ max: 5 })), P().arg('int')), '#1 9'],
    [
      '!x 5',
      overloaded(
        P()
          .arg('int')
          .refine(async () => 'No'),
        P().arg('string'),
      ),
      '#1 5',
    ],
    ['!x ann keeps at it', timedOrNot(), '#1 Ann keeps at it'],
    ['!x done with maths', todo(), '#1 done with maths'],
    ['!x --all', overloaded(P().arg('int'), P().flag('all', 'boolean').finish()), '#1'],
  ])('the first that matches %j runs (%#)', async (text, command, reply) =>
    expect(await send(command, text)).toEqual({ outcome: 'ran', replies: [reply], report: undefined }),
  );

  it.each([
    ['!profile wendell colour crimsn', profile(), 'incorrect_argument_type:crimsn', 'wendell colour crimson'],
    ['!profile wendell renmae Boss', profile(), 'expected_word:renmae', 'wendell rename Boss'],
    ['!profile wendel rename Boss', profile(), 'not_found:wendel', 'Wendell rename Boss'],
    ['!profile wendel', profile(), 'not_found:wendel', 'Wendell'],
    ['!profile wendell rename', profile(), 'missing_required_argument:', undefined],
    [
      '!profile rename wendell',
      overloaded(who.keyword('rename')).alias('profile'),
      'swapped_arguments:rename',
      'wendell rename',
    ],
    ['!x ann 1wek spam', timedOrNot(), 'incorrect_argument_type:1wek', 'ann 1week spam'],
    ['!x done 1-3', todo(), 'incorrect_argument_type:1-3', undefined],
    ['!x done', todo(), 'missing_required_argument:', undefined],
    ['!x sam', overloaded(P().arg('member'), P().arg('text')), 'ambiguous_value:sam', undefined],
    ['!x bolder', overloaded(P().keyword('folder'), P().keyword('holder')), 'expected_word:bolder', undefined],
  ])('the closest to %j is reported', async (text, command, mistake, fixed) => {
    const { outcome, report } = await send(command, text);
    expect([outcome, marked(report), report.fixed]).toEqual(['rejected', [mistake], fixed]);
  });

  it.each(['!x', '!x 5', '!x delete 5'])('all the keywords are named for %j', async (text) => {
    const { report } = await send(overloaded(P().keyword('add').arg('int'), P().keyword('remove').arg('int')), text);
    expect([report.diagnostics.length, report.fixed]).toEqual([1, undefined]);
    expect(report.diagnostics[0].labels[0].message).toContain('`add` or `remove`');
  });

  it('each has a line in help', async () => {
    const help = await chat([profile()]).say('!help profile');
    expect(help.split('\n').slice(0, 3)).toEqual([
      '!profile [who] color <color>',
      '!profile [who] rename <name>',
      '!profile [who]',
    ]);
    expect(help).toContain('Any CSS colour');
  });

  it('each offers its completions', async () =>
    expect(await chat([profile()]).complete('!profile bob ')).toEqual(['color', 'rename']));
});

it("runs a command's own parser and handler after its overloads, and a subcommand before either", async () => {
  const command = P().arg('word').attach(new Command('x')).execute(says('own')).overload(P().arg('int'), says('other'));
  const { say } = chat([command.subcommand(new Command('list').execute((ctx) => ctx.reply('list')))]);
  expect([await say('!x 5'), await say('!x many'), await say('!x list')]).toEqual(['other 5', 'own many', 'list']);
});

it.each([
  [() => new Command('x').overload(P().flag('a', 'int'), () => {}), /End a flag with .finish/],
  [() => new Command('x').overload(P()), /needs a function/],
])('refuses the definition %#', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});
