import { defineType, fail, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';
import { labelled, server, verdictOn } from '../../support/server.js';

const pay = P().arg('who', 'member').arg('coins', 'int');
const toggle = P().arg('who', 'member').arg('on', 'boolean');
const ban = P().arg('who', 'member').arg('length', 'duration', { optional: true }).arg('why', 'text');
const mute = P().arg('who', 'member').arg('length', 'duration');
const grant = P().arg('who', 'member').arg('role', 'role');
const slow = P().arg('where', 'channel').arg('length', 'duration');
const timer = P().arg('length', 'duration').arg('note', 'text');
const roll = P().arg(types.match(/\d*d\d+/, ([all]) => all, { name: 'roll' }));
const sell = P().arg('item', 'string').arg('price', 'int');
const poll = P().arg('question', 'string').arg('options', 'string', { args: '2+' });
const move = P().arg('int').arg('int').arg('string');
// biome-ignore format: a flag reads best on one line
const purge = P().arg('count', 'int')
  .flag('days', 'int').alias('d').finish()
  .flag('author', 'member').finish()
  .flag('has', 'string').finish()
  .flag('bots', 'boolean').finish();

const repairs = (rows) =>
  it.each(rows)('in %j is %s, corrected as %j', async (input, mistakes, fixed, parser) =>
    expect(await verdictOn(parser, input)).toEqual([mistakes, fixed]),
  );

describe('a typo', () =>
  repairs([
    ['Wendel 5', 'not_found:Wendel', 'Wendell 5', pay],
    ['Little Octvia 5', 'not_found:Little Octvia', 'Little Octavia 5', pay],
    ['Bob 1wek spam', 'incorrect_argument_type:1wek', 'Bob 1week spam', ban],
    ['Bob 1o0', 'incorrect_argument_type:1o0', 'Bob 100', pay],
    ['Bob l5', 'incorrect_argument_type:l5', 'Bob 15', pay],
    ['5 --dyas 3', 'invalid_flag_name:--dyas', '5 --days 3', purge],
    ['5 --days=1o', 'incorrect_flag_type:1o', '5 --days=10', purge],
    ['5 --author Wendel', 'not_found:Wendel', '5 --author Wendell', purge],
  ]));

describe('a swap', () => {
  repairs([
    ['5 Bob', 'swapped_arguments:5', 'Bob 5', pay],
    ['2d Bob spam', 'swapped_arguments:2d', 'Bob 2d spam', ban],
    ['2 days Little Octavia', 'swapped_arguments:2 days', 'Little Octavia 2 days', mute],
    ['helpers bob', 'swapped_arguments:helpers', 'bob helpers', grant],
    ['5 "red apple"', 'swapped_arguments:5', '"red apple" 5', sell],
    ['check the oven 20m', 'swapped_arguments:check the oven', '20m check the oven', timer],
    ['10 2 days a mug', 'swapped_arguments:10', '2 days 10 a mug', P().arg('duration').arg('int').arg('text')],
    ['7 90seconds', 'swapped_arguments:7', '90seconds 7', P().arg('duration').arg('int', { optional: true })],
    ['100 to bob', 'swapped_arguments:100', 'bob 100', pay],
    ['5 me', 'swapped_arguments:5', 'me 5', pay],
  ]);

  it('has both places labelled', async () =>
    expect(labelled(await reportFrom(mute, '2 days Little Octavia', server))).toEqual(['2 days', 'Little Octavia']));

  it('does not explain away a value that is out of range', async () =>
    expect(
      await verdictOn(
        P()
          .arg(types.int({ max: 5 }))
          .arg('int'),
        '9 1',
      ),
    ).toEqual(['out_of_range:9', undefined]));
});

describe('a space that is missing or extra', () =>
  repairs([
    ['bob10m', 'not_found:bob10m', 'bob 10m', mute],
    ['Little Octavia5', 'not_found:Little Octavia5', 'Little Octavia 5', pay],
    ['BobHelpers', 'not_found:BobHelpers', 'Bob Helpers', grant],
    ['5--bots', 'incorrect_argument_type:5--bots', '5 --bots', purge],
    ['5 --days3', 'invalid_flag_name:--days3', '5 --days 3', purge],
    ['5 -d3', 'invalid_flag_name:-d3', '5 -d 3', purge],
    ['5 --days:3', 'invalid_flag_name:--days:3', '5 --days 3', purge],
    ['5 -- days 3', 'invalid_flag_name:-- days', '5 --days 3', purge],
    ['# general 5m', 'not_found:# general', '#general 5m', slow],
    ['Bob 2d,spam', 'incorrect_argument_type:2d,spam', 'Bob 2d spam', ban],
    ['2 d6', 'incorrect_argument_type:2 d6', '2d6', roll],
  ]));

describe('a lost quote', () =>
  repairs([
    ['"red apple 5', 'unclosed_quote:"red apple', '"red apple" 5', sell],
    ['red apple" 5', 'unclosed_quote:red apple"', '"red apple" 5', sell],
    ['“red apple 5', 'unclosed_quote:“red apple', '“red apple” 5', sell],
    ['red apple 5', 'unexpected_argument:apple', '"red apple" 5', sell],
    ['Lunch? "pad thai "green curry"', 'unclosed_quote:"pad thai', 'Lunch? "pad thai" "green curry"', poll],
    ['5 --has "free coins --bots', 'unclosed_quote:"free coins', '5 --has "free coins" --bots', purge],
    ['my tag"', 'unclosed_quote:my tag"', '"my tag"', P().arg('string').arg('text', { optional: true })],
    ['hi --has my tag"', 'unclosed_quote:my tag"', 'hi --has "my tag"', P().arg('text').flag('has', 'string').finish()],
    ['my tag" hi all', 'unclosed_quote:my tag"', '"my tag" hi all', P().arg('string').arg('text')],
    [
      'my tag" -q hi',
      'unclosed_quote:my tag"',
      '"my tag" -q hi',
      P().arg('string').arg('text').flag('q', 'boolean').finish(),
    ],
  ]));

describe('a flag without its dashes', () =>
  repairs([
    ['5 days 3', 'unexpected_argument:days', '5 --days 3', purge],
    ['5 days=3', 'unexpected_argument:days=3', '5 --days 3', purge],
    ['5 days: 3', 'unexpected_argument:days:', '5 --days 3', purge],
    ['bots 5', 'unexpected_argument:bots', '--bots 5', purge],
  ]));

describe('a repeat or a filler', () =>
  repairs([
    ['Bob 5 5', 'unexpected_argument:5', 'Bob 5', pay],
    ['Bob 5 5 5', 'unexpected_argument:5 5', 'Bob 5', pay],
    ['Little Octavia little octavia 5', 'unexpected_argument:little octavia', 'Little Octavia 5', pay],
    ['5 --days 3 3', 'unexpected_argument:3', '5 --days 3', purge],
    ['5 --days 3 --days 3', 'duplicate_flag:--days', '5 --days 3', purge],
    ['5 --bots --bots --bots', 'duplicate_flag:--bots', '5 --bots', purge],
    ['Bob to 5', 'unexpected_argument:to', 'Bob 5', pay],
    ['Bob + 50', 'unexpected_argument:+', 'Bob 50', pay],
    ['please Bob 5', 'unexpected_argument:please', 'Bob 5', pay],
    ['go to 1 2 home', 'unexpected_argument:go to', '1 2 home', move],
    ['please go to 1 2 home', 'unexpected_argument:please go to', '1 2 home', move],
    ['Bob Bob Wendel hi', 'not_found:Wendel', 'Bob Bob Wendell hi', P().arg('member', { args: '+' }).arg('text')],
  ]));

describe('a correction', () => {
  it.each([
    ['Ann not on', 'unexpected_argument:not', toggle],
    ['Ann on off', 'unexpected_argument:off', toggle],
    ['Ann minus 5', 'unexpected_argument:minus', pay],
    ['Ann 1-3', 'incorrect_argument_type:1-3', pay],
    ['Ann 5 6', 'unexpected_argument:6', pay],
    ['Ann 5 + 5', 'unexpected_argument:+ 5', pay],
    ['could you 1 2 home', 'unexpected_argument:could you', move],
    ['2 Tage spam', 'incorrect_argument_type:2 Tage', timer],
    ['5 --days 3 --days 4', 'duplicate_flag:--days', purge],
    ['5 --days --days=3', 'invalid_argument_amount:--days | duplicate_flag:--days', purge],
    ['Bob for the next few days spam', 'incorrect_argument_type:for the next few days', ban],
    ['Bob 1wek', 'incorrect_argument_type:1wek | missing_required_argument:', ban],
    ['Ann', 'missing_required_argument:', pay],
    ['5', 'missing_required_argument:', pay],
  ])('of %j would be a guess, and is not offered', async (input, mistakes, parser) =>
    expect(await verdictOn(parser, input)).toEqual([mistakes, undefined]),
  );

  it.each([
    ['Ann - 5', 'Ann -5', pay],
    ['Ann 1 0', 'Ann 10', pay],
  ])('of %j is not %j, which means something else', async (input, other, parser) =>
    expect((await reportFrom(parser, input, server)).fixed).not.toBe(other),
  );

  it('mends independent mistakes at once', async () =>
    expect(await verdictOn(purge, '5o --dyas 3 --author Wendel')).toEqual([
      'incorrect_argument_type:5o | invalid_flag_name:--dyas | not_found:Wendel',
      '50 --days 3 --author Wendell',
    ]));

  it('is not offered while one mistake has no fix', async () =>
    expect(await verdictOn(purge, 'many --dyas 3')).toEqual([
      'incorrect_argument_type:many | invalid_flag_name:--dyas',
      undefined,
    ]));
});

describe('two corrections of the same cost', () => {
  it.each([
    ['bolder', '`folder` or `holder`', P().arg(types.choice(['folder', 'holder']))],
    ['--cound 1', '`--count` or `--sound`', P().flag('count', 'int').finish().flag('sound', 'int').finish()],
    [
      'abc',
      '`a bc` or `ab c`',
      P()
        .arg(types.choice(['a', 'ab']))
        .arg(types.choice(['bc', 'c'])),
    ],
  ])('of %j are both named, and neither is offered', async (input, choices, parser) => {
    const { fixed, diagnostics } = await reportFrom(parser, input);
    expect([fixed, diagnostics.length, diagnostics[0].fix]).toEqual([undefined, 1, undefined]);
    expect(diagnostics[0].notes).toContain(`Did you mean ${choices}?`);
  });

  it('are no tie if they give the same value', async () => {
    const { fixed } = await reportFrom(P().flag('colour', 'int').alias('colors').finish(), '--colorr 1');
    expect(['--colour 1', '--colors 1']).toContain(fixed);
  });
});

it.each([
  ['a --limit x\nb', 'incorrect_flag_type:x'],
  ['a -q\nb --limit x', 'incorrect_flag_type:x'],
])('reports a flag between the lines of %j', async (input, mistake) => {
  const parser = P().arg('text').flag('limit', 'int').finish().flag('q', 'boolean').finish();
  expect((await verdictOn(parser, input))[0]).toContain(mistake);
});

describe('a type of your own', () => {
  it('is asked a bounded number of times about a long text', async () => {
    let calls = 0;
    const never = defineType({ name: 'never', words: '+', parse: () => ++calls && fail('No') });
    await reportFrom(P().arg('text').arg(never), 'a '.repeat(1000));
    expect(calls).toBeLessThan(20_000);
  });

  it('that never answers is a failed look-up, and onError hears of it once', async () => {
    const errors = [];
    const silent = defineType({ name: 'silent', parse: () => new Promise(() => {}) });
    const context = { limits: { typeTimeout: 5 }, onError: (error) => errors.push(error.message) };
    expect(await verdictOn(P().arg(silent), 'x', context)).toEqual(['lookup_failed:x', undefined]);
    expect(errors).toEqual(["'silent' gave no answer in 5 ms"]);
  });
});

it.each([
  [
    'buy milk -- 10 --s',
    ['buy milk 10', '--s'],
    P().arg(types.oneOf('int', 'text')).arg('string').flag('s', 'boolean').finish(),
  ],
  ['a b\nc d 5', [['a b', 'c d'], 5], P().arg('text', { args: '+' }).arg('int')],
  ['some words', [['some words'], undefined], P().arg('text', { args: '+' }).arg('int', { optional: true })],
  ['2030-12-24 17:00', [undefined, new Date('2030-12-24T17:00Z')], P().arg('duration', { optional: true }).arg('date')],
])('needs no repair for %j', async (input, values, parser) =>
  expect((await valueFrom(parser, input, server)).arguments).toEqual(values),
);
