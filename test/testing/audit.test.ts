import { Command, defineType, fail, Router, types } from 'argspan';
import { audit } from 'argspan/testing';
import { expect, it } from 'vitest';
import { P } from '../support/parsing.js';

const nothing = () => {};
const taking = (parser) => parser.attach(new Command('x')).execute(nothing);
const overloaded = (...parsers) =>
  parsers.reduce((command, parser) => command.overload(parser, nothing), new Command('x'));
const audited = (command, options = undefined) => audit(new Router({ prefix: '!' }).add(command), options);
const optional = { optional: true };
const pin = defineType({
  name: 'pin',
  examples: ['1234'],
  parse: (text) => (/^\d{4}$/.test(text) ? text : fail('No')),
});

it.each([
  ["The example 'many' does not parse", taking(P().arg('int')).example('5', 'many')],
  [
    "The example '5 --dyas 1' does not parse",
    taking(P().arg('int').flag('days', 'int').finish()).example('5 --dyas 1'),
  ],
  ['The default of argument n', taking(P().arg('n', types.int({ max: 7 }), { default: 9 }))],
  [
    'The default of flag',
    taking(
      P()
        .flag('wait', types.duration({ min: 60_000 }))
        .default(5)
        .finish(),
    ),
  ],
  [
    'The default of argument n',
    taking(
      P().arg(
        'n',
        types.int().refine((n) => n > 0),
        { args: '+', default: [1, 0] },
      ),
    ),
  ],
  ['int can never match, since string', taking(P().arg(types.oneOf('string', 'int')))],
  ['int can never match, since number', taking(P().arg(types.oneOf('number', 'int')))],
  ['pin can never match, since int', taking(P().arg(types.oneOf('int', pin)))],
  ["The overload '<int>' can never match", overloaded(P().arg('text'), P().arg('int'))],
  ["The overload 'list' can never match", overloaded(P().arg('word'), P().keyword('list'))],
  ["The overload '<member>' can never match", overloaded(P().arg('user'), P().arg('member'))],
  [
    'The optional argument tag takes the words of argument note',
    taking(P().arg('tag', 'string', optional).arg('note', 'text')),
  ],
  [
    'The optional argument a takes the words of argument b',
    taking(P().arg('a', 'string', optional).arg('b', 'int', optional)),
  ],
  ['It has no handler', new Command('x')],
  ['It has no handler', P().arg('int').attach(new Command('x')).subcommand(taking(P()))],
  ["The name '!y' starts with a prefix. Call it 'y'", taking(P()).alias('!y')],
])('finds: %s', async (message, command) =>
  expect(await audited(command)).toEqual([{ command: 'x', message: expect.stringContaining(message) }]),
);

it.each([
  ['an example that names anyone', taking(P().arg('member').arg('int')).example('zed 5')],
  ['an example for a reply', taking(P().arg('member', { from: 'reply' }).arg('int')).example('5')],
  ['an example that needs a file', taking(P().arg('attachment').arg('word')).example('cat')],
  ['a default at the bound', taking(P().arg(types.int({ max: 7 }), { default: 7 }))],
  ['the narrower member first', taking(P().arg(types.oneOf('int', 'number', 'string')))],
  ['members with other bounds', taking(P().arg(types.oneOf(types.int({ max: 100 }), 'int')))],
  ['the narrower overload first', overloaded(P().keyword('list'), P().arg('int'), P().arg('text'))],
  [
    'an overload after one with a rule',
    overloaded(
      P()
        .arg('n', 'int')
        .refine(({ n }) => n > 99),
      P().arg('int'),
    ),
  ],
  ['an optional value before text', taking(P().arg('duration', optional).arg('text'))],
  ['an optional value before a required one', taking(P().arg('int', optional).arg('int'))],
  ['optional values that are filled from the left', taking(P().arg('int', optional).arg('number', optional))],
  ['optional words that are filled from the left', taking(P().arg('string', optional).arg('string', optional))],
  ['names that only have a mark', taking(P()).alias('+rep', '!')],
])('has nothing to say of %s', async (_, command) => expect(await audited(command)).toEqual([]));

it.each([
  ['m?', 'm?ban', 1],
  [() => '?', '/ban', 1],
  ['b', 'ban', 0],
  ['', '!ban', 0],
])('with the prefix %j, has for the name %s %i findings', async (prefix, name, count) =>
  expect(await audit(new Router({ prefix }).add(new Command(name).execute(nothing)))).toHaveLength(count),
);

it('checks the names in examples against the lists that it is given', async () => {
  const command = taking(P().arg('member')).example('ann', 'zed');
  expect(await audited(command, { members: ['Ann'] })).toEqual([
    { command: 'x', message: expect.stringContaining("'zed'") },
  ]);
});

it('names a subcommand by its path, and runs no handler or check', async () => {
  let calls = 0;
  const add = P()
    .arg('int')
    .attach(new Command('add').example('x', '5'))
    .check(() => ++calls > 0)
    .execute(() => calls++);
  expect(await audited(new Command('role').subcommand(add))).toMatchObject([{ command: 'role add' }]);
  expect(calls).toBe(0);
});
