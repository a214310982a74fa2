import { DefinitionError } from 'argspan';
import { describe, expect, it } from 'vitest';
import { mistakesFrom, P } from '../../support/parsing.js';

describe('an optional switch', () => {
  const parser = P().flag('nsfw', 'boolean').optional().finish();

  it.each([
    ['', undefined],
    ['--nsfw', true],
    ['--no-nsfw', false],
  ])('is for %j: %s', (input, value) => expect(parser.parse(input).value).toEqual({ arguments: [], nsfw: value }));

  it('shows both ways in its usage', () => expect(parser.usage()).toBe('[--[no-]nsfw]'));
});

describe('a switch that is a word', () => {
  const base = P().flag('secret', 'boolean').alias('sec').bare({ word: true }).finish().flag('as', 'string').finish();
  const roll = base.arg('sides', 'int').arg('why', 'text', { optional: true });

  it.each([
    ['6 secret', true, undefined],
    ['SEC 6', true, undefined],
    ['6 secret to hide', true, 'to hide'],
    ['6 to hide --secret', true, 'to hide'],
    ['6 find the secret door', false, 'find the secret door'],
    ['6 keep it secret', false, 'keep it secret'],
    ['6 "secret"', false, 'secret'],
    ['6 --as secret', false, undefined],
  ])('in %s', (input, secret, why) => expect(roll.parse(input).value).toMatchObject({ sides: 6, secret, why }));

  it('is corrected', () => expect(base.arg('int').parse('6 secert').report.fixed).toBe('6 secret'));
  it('is completed and shown with no dashes', async () =>
    expect([await base.complete('se'), base.usage()]).toEqual([['secret'], '[secret] [--as <string>]']));
  it('is shown before the text, where it works', () =>
    expect(roll.usage()).toBe('<sides> [secret] [why] [--as <string>]'));
});

describe('a flag that repeats', () => {
  const parser = P().arg('count', 'int').flag('skip', 'int').alias('s').repeat().finish();

  it.each([
    ['-s 1 2 --skip=3 -s 4', 2, [1, 3, 4]],
    ['-s 1 2', 2, [1]],
    ['2', 2, undefined],
  ])('takes one value with each use in %s', (input, count, skip) =>
    expect(parser.parse(input).value).toMatchObject({ count, skip }),
  );

  it('needs a value each time', async () =>
    expect(await mistakesFrom(parser, '2 -s 1 -s')).toEqual(['invalid_argument_amount:-s']));
  it('is still completed once it was used', async () =>
    expect(await parser.complete('2 -s 1 --s')).toEqual(['--skip']));
  it('shows that in its usage', () => expect(parser.usage()).toBe('<count> [--skip <int>]…'));
});

describe('include', () => {
  const paging = P()
    .arg('page', 'int')
    .flag('newest', 'boolean')
    .finish()
    .flag('oldest', 'boolean')
    .finish()
    .conflicts('newest', 'oldest')
    .refine(({ arguments: [page] }) => page < 9 || 'No such page', { at: ['page'] });
  const search = P()
    .arg('term', 'word')
    .flag('exact', 'boolean')
    .finish()
    .include(paging)
    .arg('size', 'int', { default: 5 });

  it('adds arguments and flags in their place', () =>
    expect(search.parse('cats 2 --newest').value).toEqual({
      arguments: ['cats', 2, 5],
      term: 'cats',
      page: 2,
      size: 5,
      exact: false,
      newest: true,
      oldest: false,
    }));

  it.each([
    ['cats 2 --exact --newest --oldest', 'conflicting_arguments:--oldest'],
    ['cats 12', 'not_allowed:12'],
  ])('adds the rule that %s breaks', async (input, mistake) =>
    expect(await mistakesFrom(search, input)).toEqual([mistake]),
  );

  it('leaves the other parser as it was', () => expect(paging.parse('3').value.arguments).toEqual([3]));
});

it.each([
  [() => P().flag('n', 'int').bare({ word: true }).finish(), "the type 'boolean'"],
  [() => P().flag('n', 'boolean').optional().required().finish(), 'Remove one of the two'],
  [() => P().flag('n', 'int').args(2).repeat().finish(), 'each use takes one value'],
  [() => P().flag('n', 'boolean').repeat().finish(), 'Remove .repeat()'],
  [() => P().arg('n', 'int').include(P().flag('n', 'int').finish()), 'already used'],
  [() => P().include(P().flag('n', 'int')), '.finish()'],
])('names the remedy for a bad definition (%#)', (define, remedy) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(remedy);
});
