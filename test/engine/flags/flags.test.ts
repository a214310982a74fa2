import { types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { marked, P, reportFrom, valueFrom } from '../../support/parsing.js';
import { bob, server } from '../../support/server.js';

const tags = (quantifier) => P().arg('rest', 'string', { args: '*' }).flag('tags', 'string').args(quantifier).finish();
const nums = P().flag('nums', 'int').args('+').finish();
const notify = (parser) => parser.flag('notify', 'string').args('+');
// biome-ignore format: a flag reads best on one line
const warn = P().arg('who', 'string').arg('why', 'text')
  .flag('days', 'int').alias('d').finish()
  .flag('env', 'string').finish()
  .flag('silent', 'boolean').finish();
const toggle = P().arg('on', 'boolean').arg('note', 'text', { optional: true }).flag('silent', 'boolean').finish();
const reason = P().arg('who', 'string').flag('silent', 'boolean').finish().flag('why', 'text');

describe('a flag', () => {
  it.each([
    [warn, 'bob too  loud', { why: 'too  loud', days: undefined, silent: false }],
    [warn, '-d 3 bob too --SILENT loud', { why: 'too loud', days: 3, silent: true }],
    [warn, 'bob x —days 3 –silent -env a', { days: 3, silent: true, env: 'a' }],
    [warn, 'bob --days=3 --no-silent "too loud"', { why: 'too loud', days: 3, silent: false }],
    [warn, 'bob x --days= 3 --silent=no --env=“my box”', { days: 3, silent: false, env: 'my box' }],
    [warn, 'bob x --days\u00a0-3 --env "--silent"', { days: -3, env: '--silent', silent: false }],
    [warn, 'bob x --env=--silent', { env: '--silent', silent: false }],
    [warn, 'bob --days = 3 --env = x', { days: 3, env: '=', why: 'x' }],
    [warn, 'bob "--silent"', { why: '--silent', silent: false }],
    [warn, '-x wait — what -_- -> --- -5', { who: '-x', why: 'wait — what -_- -> --- -5' }],
    [warn, 'bob ran it with --force', { why: 'ran it with --force' }],
    [warn, 'bob rude -- twice --days 3', { why: 'rude -- twice', days: 3 }],
    [warn, 'bob wait for it --', { why: 'wait for it --' }],
    [warn, 'bob -- see --days 3', { why: 'see --days 3', days: undefined }],
    [warn, 'bob typed -- --silnet', { why: 'typed --silnet' }],
    [warn, '-- --bob x', { who: '--bob' }],
    [warn, 'bob spam --silent false', { why: 'spam', silent: false }],
    [warn, 'bob --silent no way', { why: 'no way', silent: true }],
    [toggle, '--silent false', { on: false, silent: true }],
    [toggle, 'yes --silent false', { on: true, note: undefined, silent: false }],
    [toggle, '--silent false true', { on: false, note: 'true', silent: true }],
    [tags(2), '--tags a b c', { tags: ['a', 'b'], rest: ['c'] }],
    [tags('1'), '--tags a', { tags: ['a'] }],
    [tags('1-3'), '--tags a b c d', { tags: ['a', 'b', 'c'], rest: ['d'] }],
    [tags('+'), 'x --tags a b -- --y', { tags: ['a', 'b'], rest: ['x', '--y'] }],
    [tags('+'), '--tags=a b --tags c', { tags: ['a', 'b', 'c'] }],
    [tags('+'), '', { tags: undefined, rest: [] }],
    [tags('*'), '--tags', { tags: [] }],
    [tags('?'), '--tags a b', { tags: ['a'], rest: ['b'] }],
    [tags(2), '--tags a --tags b', { tags: ['a', 'b'] }],
    [nums.arg('word', 'string'), '--nums 1, -2 abc', { nums: [1, -2], word: 'abc' }],
    [notify(P().arg('who', 'string')).lazy().finish(), '--notify ann cy bob', { notify: ['ann', 'cy'], who: 'bob' }],
    [notify(P().arg('why', 'text')).lazy().finish(), 'hi --notify ann cy', { notify: ['ann'], why: 'hi cy' }],
    [
      notify(P().arg('why', 'text').arg('n', 'int')).lazy().finish(),
      'hi 5 --notify ann cy',
      { notify: ['ann', 'cy'], n: 5 },
    ],
    [
      notify(P().arg('n', 'int', { optional: true }).arg('w', 'string'))
        .lazy()
        .finish(),
      '--notify a b 5 c',
      { notify: ['a', 'b'], n: 5, w: 'c' },
    ],
    [
      notify(P().arg('why', 'text')).lazy().finish(),
      '--notify ann --notify cy hi',
      { notify: ['ann', 'cy'], why: 'hi' },
    ],
    [
      P()
        .arg('why', 'text')
        .flag('n', types.int({ max: 7 }))
        .args('+')
        .finish(),
      '-n 1 "9" lives',
      { n: [1], why: '"9" lives' },
    ],
    [
      notify(P().arg('who', 'string')).lazy().finish(),
      '--notify a b --notify c d e',
      { notify: ['a', 'c', 'd', 'e'], who: 'b' },
    ],
    [
      notify(P().arg('n', 'int')).lazy().finish(),
      '--notify a b --notify c d 5',
      { notify: ['a', 'b', 'c', 'd'], n: 5 },
    ],
    [notify(P()).lazy().finish(), '--notify ann cy', { notify: ['ann', 'cy'] }],
    [reason.finish(), 'bob --why used  --force -- twice --silent', { why: 'used  --force -- twice', silent: true }],
    [reason.finish(), '--why spam\nbob', { why: 'spam', who: 'bob' }],
    [reason.lazy().finish(), '--why too loud -- bob', { why: 'too loud', who: 'bob' }],
    [reason.lazy().finish(), 'bob --why too loud --', { why: 'too loud', who: 'bob' }],
    [reason.lazy().finish(), '--why a -- b', { why: 'a', who: 'b' }],
    [reason.lazy().finish(), '--why too loud bob', { why: 'too loud', who: 'bob' }],
    [P().arg('why', 'text').flag('for', 'duration').finish(), '--for=2d 3h spam', { for: 183_600_000, why: 'spam' }],
    [P().flag('loud', 'boolean').default(true).finish(), '', { loud: true }],
    [P().flag('constructor', 'int').finish(), '', { constructor: undefined }],
    [P().arg('all', 'string', { args: '*' }), '--x -- --y=1', { all: ['--x', '--', '--y=1'] }],
  ])('is read from $1', async (parser, input, expected) => {
    const value = await valueFrom(parser, input);
    expect(Object.keys(value)).toEqual(expect.arrayContaining(Object.keys(expected)));
    expect(value).toMatchObject(expected);
  });

  it.each([
    [warn, 'bob too loud --silnet', ['invalid_flag_name:--silnet'], 'bob too loud --silent'],
    [
      warn,
      'bob x --dasy=3 -slient',
      ['invalid_flag_name:--dasy', 'invalid_flag_name:-slient'],
      'bob x --days=3 --silent',
    ],
    [warn, 'bob x --dasy lots', ['invalid_flag_name:--dasy', 'incorrect_flag_type:lots']],
    [warn, 'bob -d3 spam', ['invalid_flag_name:-d3'], 'bob -d 3 spam'],
    [nums, 'nums 1 2', ['unexpected_argument:nums'], '--nums 1 2'],
    [P().flag('bots', 'boolean').finish(), '--bots no', ['unexpected_argument:no']],
    [warn, 'bob x --env:Test', ['invalid_flag_name:--env:Test'], 'bob x --env Test'],
    [nums.arg('int').arg('int'), '--mode 9 1 2', ['invalid_flag_name:--mode']],
    [nums.arg('duration', { optional: true }).arg('text'), '--limit 3 spam', ['invalid_flag_name:--limit']],
    [nums.arg('int').arg('int'), '--mode x 2', ['invalid_flag_name:--mode', 'incorrect_argument_type:x']],
    [warn, 'bob --sil spam', ['invalid_flag_name:--sil'], 'bob --silent spam'],
    [nums, '--constructor 1 2', ['invalid_flag_name:--constructor']],
    [warn, 'bob x --days 1 -d 2', ['duplicate_flag:-d']],
    [warn, 'bob x --silent --no-silent', ['duplicate_flag:--no-silent']],
    [warn, 'bob x --days --silent', ['invalid_argument_amount:--days']],
    [warn, 'bob x --no-silent=true', ['invalid_argument_amount:--no-silent=true']],
    [warn, 'bob x --env "my box', ['unclosed_quote:"my box'], 'bob x --env "my box"'],
    [tags('2-3'), '--tags a', ['invalid_argument_amount:--tags a']],
    [tags(2), '--tags a b --tags c', ['invalid_argument_amount:--tags']],
    [P().arg('int').flag('t', 'string').args('1-2').lazy().finish(), '1 -t a b -t c', ['invalid_argument_amount:-t']],
    [reason.lazy().finish(), 'bob --why a -- b c', ['unexpected_argument:b c']],
    [
      P()
        .arg('text', { args: 2 })
        .arg('text', { args: '*' })
        .arg('int', { args: '+' })
        .flag('t', 'text')
        .args('*')
        .lazy()
        .finish(),
      '-t=a b c\nd -- ',
      ['invalid_argument_amount:d', 'missing_required_argument:'],
    ],
    [nums, '--nums 1 abc 3 x', ['incorrect_flag_type:abc', 'incorrect_flag_type:x']],
    [nums.arg('string'), 'p --nums 1 abc 3 x', ['incorrect_flag_type:abc', 'incorrect_flag_type:x']],
    [nums.arg('boolean', { optional: true }), '--nums 1 abc', ['incorrect_flag_type:abc']],
    [
      P()
        .arg('text')
        .flag('n', types.int({ max: 7 }))
        .args('+')
        .finish(),
      '-n 1 9 spam',
      ['out_of_range:9'],
    ],
    [notify(P().arg('string')).finish(), '--notify ann bob', ['missing_required_argument:']],
    [P().flag('env', 'string').finish(), '--env my box', ['unexpected_argument:box'], '--env "my box"'],
    [P().flag('to', 'string').args(1).required(true).finish(), '', ['missing_required_flag:']],
  ])('is reported in $1', async (parser, input, mistakes, fixed = undefined) => {
    const report = await reportFrom(parser, input);
    expect([marked(report), report.fixed]).toEqual([mistakes, fixed]);
  });

  it('that is repeated has both places labelled', async () => {
    const [{ labels }] = (await reportFrom(warn, 'bob x -d 1 -d 2')).diagnostics;
    expect(labels.map(({ span, primary }) => [span.start, primary])).toEqual([
      [11, true],
      [6, false],
    ]);
  });

  it("that took a positional's word is named in the report", async () => {
    const [{ labels }] = (await reportFrom(notify(P().arg('string')).finish(), '--notify ann bob')).diagnostics;
    expect(labels[1].message).toBe('`--notify` took `bob`');
  });
});

it.each([
  ['--silent false x yes', { arguments: [['x'], true], silent: false }],
  ['--silent false', { arguments: [[], false], silent: true }],
])('a switch leaves its word in %j only to a boolean, never to a string', async (input, value) => {
  const parser = P().arg('string', { args: '*' }).arg('boolean').flag('silent', 'boolean').finish();
  expect(await valueFrom(parser, input)).toEqual(value);
});

it('a list flag leaves a mention to the positional after a list that may end', async () => {
  const parser = P().arg('int', { args: '+' }).arg('member').flag('roles', 'role').args('+').finish();
  expect((await valueFrom(parser, '7 --roles Helpers @Bob', server)).arguments).toEqual([[7], bob]);
});
