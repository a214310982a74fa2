import { ArgumentError, Command, DefinitionError, defineType, parseArgs } from 'argspan';
import { expect, it } from 'vitest';
import { chat } from '../support/chat.js';

const radixInt = ({ radix }) => defineType({ name: 'int', parse: (text) => Number.parseInt(text, radix) });

it.each([
  [
    ['3', 'a b'],
    [{ type: 'int', max: 5 }, { type: 'string' }],
    [3, 'a b'],
  ],
  [['"a', '', '--x'], [{ type: 'string', args: '+' }], [['"a', '', '--x']]],
  [
    ['1h', '1s', 'to', 'do'],
    [{ type: 'duration' }, { type: 'text' }],
    [3_601_000, 'to do'],
  ],
  ['ff "a b"', [{ type: radixInt, radix: 16 }, { type: /a b/ }, { type: 'int', default: 1 }], [255, 'a b', 1]],
])('reads %j', async (input, entries, values) => expect(await parseArgs(input, entries)).toEqual(values));

it('throws an ArgumentError with the report', async () => {
  const error = await parseArgs('9', [{ type: 'int', max: 5, name: 'days' }]).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ArgumentError);
  expect([error.message, error.report.diagnostics[0].code]).toEqual([
    'Value out of range for argument days',
    'out_of_range',
  ]);
});

it.each([
  { type: 'int', maximum: 5 },
  { type: /a/, max: 5 },
])('refuses an option that nothing reads', (entry) => expect(parseArgs('1', [entry])).rejects.toThrow(DefinitionError));

it('runs through the router', async () => {
  const who = new Command('who').execute(async (ctx, words) =>
    ctx.reply((await parseArgs(words, [{ type: 'user', inGuild: true }], ctx.context))[0].displayName),
  );
  const { say, errors } = chat([who]);
  expect(await say('!who bob')).toBe('Bob');
  expect([await say('!who bbo'), errors]).toEqual([
    expect.stringMatching(/│ \^{3} Cannot find[\s\S]*Try: !who Bob$/),
    [],
  ]);
});
