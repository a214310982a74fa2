import { types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { marked, P, reportFrom, valueFrom } from '../../support/parsing.js';

const HOUR = 3_600_000;
const optional = { optional: true };
const add = P().arg('number').arg('number');
const small = types.int({ max: 7 });
const ban = P().arg('string').arg('duration', optional).arg('text', optional);
const flagged = (type) => P().arg(type).flag('top', 'boolean').finish();

describe('positionals', () => {
  it.each([
    [add, '5 -3', [5, -3]],
    [P().arg('string').arg('string'), '"a""b"', ['a', 'b']],
    [P().arg(types.oneOf('int', 'duration'), { args: '+' }).arg('int').arg('text'), '5 3 a b', [[5], 3, 'a b']],
    [P().arg('int', optional).arg('string'), '5', [undefined, '5']],
    [P().arg('int', { default: 1 }).arg('text'), 'red apples', [1, 'red apples']],
    [P().arg('int', optional).arg('text'), '27" screen, he said "wow', [undefined, '27" screen, he said "wow']],
    [P().arg('int', optional).arg('text'), '"wow nice', [undefined, '"wow nice']],
    [P().arg(small, optional).arg('int'), '9', [undefined, 9]],
    [P().arg(small, optional).arg('text'), '"9" spam', [undefined, '"9" spam']],
    [P().arg('int', { args: '*' }).arg('string', { args: '*' }), 'apple', [[], ['apple']]],
    [P().arg('int', { args: '+' }).arg('int'), '1 2 3', [[1, 2], 3]],
    [P().arg('int', { args: '+', lazy: true }).arg('int', { args: '*' }), '1 2 3', [[1], [2, 3]]],
    [P().arg('int', { args: '+' }), '1, 2, \u200e3\u200b', [[1, 2, 3]]],
    [P().arg('int', { args: 2, optional: true }).arg('int'), '1', [undefined, 1]],
    [P().arg('int', { args: '?' }), '', [[]]],
    [P().arg('string', { args: '+' }), 'a, b c', [['a,', 'b', 'c']]],
    [
      P()
        .arg(types.text({ minWords: 2 }))
        .arg('number'),
      'foo bar 42',
      ['foo bar', 42],
    ],
    [
      P()
        .arg(types.text({ minLength: 5 }))
        .arg('text'),
      'a b c d e',
      ['a b c', 'd e'],
    ],
    [
      P()
        .arg('text')
        .arg(types.text({ maxWords: 2 })),
      'a b c d',
      ['a b', 'c d'],
    ],
    [
      P()
        .arg('text')
        .arg(types.int({ max: 7 })),
      'room 101 3',
      ['room 101', 3],
    ],
    [P().arg('text').arg('duration'), 'call home 2d 3h', ['call home', 51 * HOUR]],
    [P().arg('duration').arg('duration'), '2d 3h', [48 * HOUR, 3 * HOUR]],
    [ban, 'bob 1h spammed for 3 hours', ['bob', HOUR, 'spammed for 3 hours']],
    [ban, 'bob (1h) spam', ['bob', HOUR, 'spam']],
    [P().arg('text').arg('duration', optional), 'call 5 people', ['call 5 people', undefined]],
    [ban, 'bob 2 days. Spamming', ['bob', 48 * HOUR, 'Spamming']],
    [ban, 'bob 1h 2 ways to fail', ['bob', HOUR, '2 ways to fail']],
    [P().arg('text'), '"Alien": better than "Aliens"', ['"Alien": better than "Aliens"']],
    [P().arg('text').arg('duration', optional), '2d 3h', ['2d 3h', undefined]],
    [ban, 'bob 1 hour and a half', ['bob', 1.5 * HOUR, undefined]],
    [ban, 'bob Two days spam', ['bob', 48 * HOUR, 'spam']],
    [P().arg('int', optional).arg('number', optional).arg('text'), '1.5 pints', [undefined, 1.5, 'pints']],
    [ban, 'bob two warnings', ['bob', undefined, 'two warnings']],
    [ban, 'bob 2nd offence', ['bob', undefined, '2nd offence']],
    [ban, 'bob 2h\n30m late', ['bob', 2 * HOUR, '30m late']],
    [P().arg('text'), '  "a b",  \'c\' "d", ', ['"a b",  \'c\' "d",']],
    [P().arg('text'), '“just this”', ['just this']],
    [P().arg('int').arg('longText'), '42\nfirst\n  second', [42, 'first\n  second']],
    [P().arg('text').arg('text'), 'a title\nthe body', ['a title', 'the body']],
    [P().arg('text', { args: '+' }), 'one line\nand another', [['one line', 'and another']]],
    [flagged('text'), 'a  "b",   --top   c  d', ['a  "b", c  d']],
    [flagged('longText'), 'a --top\nb', ['a\nb']],
  ])('are read from $1', async (parser, input, values) =>
    expect((await valueFrom(parser, input)).arguments).toEqual(values),
  );

  it.each([
    [add, 'a b', ['incorrect_argument_type:a', 'incorrect_argument_type:b']],
    [add, '1', ['missing_required_argument:']],
    [add, 'x', ['incorrect_argument_type:x', 'missing_required_argument:']],
    [add, '1 2 3 4', ['unexpected_argument:3 4']],
    [add, 'to 1 and 2', ['unexpected_argument:to', 'unexpected_argument:and'], '1 2'],
    [add, 'x, 2', ['incorrect_argument_type:x']],
    [P().arg('int', optional), 'abc', ['incorrect_argument_type:abc']],
    [P().arg('int', { args: '+' }), '1 a 2 b', ['incorrect_argument_type:a', 'incorrect_argument_type:b']],
    [P().arg('int', { args: 3 }), '1 2', ['invalid_argument_amount:1 2']],
    [P().arg('string').arg('int'), 'red apples 3', ['unexpected_argument:apples'], '"red apples" 3'],
    [P().arg('string', { args: '*' }), 'a "b c', ['unclosed_quote:"b c'], 'a "b c"'],
    [P().arg('string').arg('int'), '«b c 5', ['unclosed_quote:«b c'], '«b c» 5'],
    [P().arg('string'), `"${'a '.repeat(40)}b`, [`unclosed_quote:"${'a '.repeat(40)}b`], `"${'a '.repeat(40)}b"`],
    [P().arg('text'), 'one\ntwo three', ['unexpected_argument:two three']],
    [
      P()
        .arg(types.text({ maxLength: 5 }))
        .arg('int'),
      'far too long 5',
      ['out_of_range:far too long'],
    ],
    [P().arg('duration'), 'no idea', ['incorrect_argument_type:no idea']],
    [P().arg(small, optional).arg('text'), '9 spam', ['out_of_range:9']],
    [P().arg(small, { args: '*' }).arg('text'), '1 9 spam', ['out_of_range:9']],
    [P().arg('duration', optional).arg(small, optional).arg('text'), '1h 9 spam', ['out_of_range:9']],
    [ban, 'bob spam\nand much more', ['unexpected_argument:and much more']],
    [P().arg('text').arg(small, optional), 'spam 9', ['out_of_range:9']],
    [ban, 'bob 1wek spam', ['incorrect_argument_type:1wek'], 'bob 1week spam'],
    [ban, 'bob 1h 3 days of spam', ['ambiguous_value:1h 3 days'], undefined],
    [ban, 'bob 1h 30m😡', ['incorrect_argument_type:1h 30m😡'], 'bob 1h 30m 😡'],
    [ban, 'bob 1 hour 30 mintues', ['incorrect_argument_type:1 hour 30 mintues'], 'bob 1 hour 30 minutes'],
    [P().arg('duration').arg('text'), '1h 30m', ['missing_required_argument:']],
    [ban, 'bob 7dd spam', ['incorrect_argument_type:7dd'], 'bob 7d spam'],
    [ban, 'bob -5m spam', ['incorrect_argument_type:-5m']],
    [
      P().arg('text').arg('duration'),
      'tea 2 huors 30 minutes',
      ['incorrect_argument_type:2 huors 30 minutes'],
      'tea 2 hours 30 minutes',
    ],
    [P().arg('text').arg('duration'), '2d 3h', ['missing_required_argument:']],
    [P().arg('code'), '```js\nlet a', ['incorrect_argument_type:```js\nlet a']],
    [P().arg('code'), 'let a = 1', ['incorrect_argument_type:let a = 1']],
    [ban, 'bob a second offence', ['ambiguous_value:a second']],
    [ban, 'bob 10 spam', ['incorrect_argument_type:10'], undefined],
    [ban, 'bob 10 dyas spam', ['incorrect_argument_type:10 dyas'], 'bob 10 days spam'],
    [ban, 'bob 1h 30mni spam', ['incorrect_argument_type:1h 30mni'], 'bob 1h 30min spam'],
    [
      P()
        .arg(types.duration({ max: 24 * HOUR }))
        .arg('text'),
      '1d 5h spam',
      ['out_of_range:1d 5h'],
    ],
    [
      P()
        .arg('text')
        .arg(types.duration({ max: 24 * HOUR })),
      'call home 2d 3h',
      ['out_of_range:2d 3h'],
    ],
  ])('are reported in $1', async (parser, input, mistakes, fixed = undefined) => {
    const report = await reportFrom(parser, input);
    expect([marked(report), report.fixed]).toEqual([mistakes, fixed]);
  });

  it('say that quotes would make a claimed word text', async () =>
    expect((await reportFrom(ban, 'bob 10 spam')).diagnostics[0].notes).toContain(
      'If `10` is part of the text, put it in quotes',
    ));

  it('offer no corrected input that would fail in turn', async () => {
    const report = await reportFrom(P().arg(types.duration({ max: HOUR })), '1wek');
    expect([report.diagnostics[0].fix.text, 'fixed' in report]).toEqual(['1week', false]);
  });

  it('get a copy of a list default', async () => {
    const parser = P().arg('int', { args: '*', default: [1] });
    (await valueFrom(parser, '')).arguments[0].push(2);
    expect((await valueFrom(parser, '')).arguments).toEqual([[1]]);
  });
});
