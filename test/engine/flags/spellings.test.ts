import { DefinitionError, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { octavia, server, verdictOn } from '../../support/server.js';

describe('a bare flag', () => {
  // biome-ignore format: a flag reads best on one line
  const search = P().arg('query', 'text', { optional: true })
    .flag('days', 'int').alias('d').bare().finish()
    .flag('from', 'member').bare().finish()
    .flag('tag', 'string').bare().finish()
    .flag('pinned', 'boolean').bare().finish()
    .flag('page', 'int').finish();

  it.each([
    ['days=3', { days: 3 }],
    ['days:3', { days: 3 }],
    ['DAYS: 3', { days: 3 }],
    ['d=3', { days: 3 }],
    ['--days 3', { days: 3 }],
    ['red days=3 fox', { days: 3, query: 'red fox' }],
    ['from:Little Octavia fox', { from: octavia, query: 'fox' }],
    ['tag="a b" fox', { tag: 'a b', query: 'fox' }],
    ['tag=a=b', { tag: 'a=b' }],
    ['pinned:yes fox', { pinned: true, query: 'fox' }],
    ['3 days from now', { days: undefined, from: undefined, query: '3 days from now' }],
    ['"days=3"', { days: undefined, query: 'days=3' }],
    ['-- days=3', { days: undefined, query: 'days=3' }],
    ['page=2 a:b', { page: undefined, query: 'page=2 a:b' }],
  ])('reads %j', async (input, values) => expect(await valueFrom(search, input, server)).toMatchObject(values));

  it.each([
    ['days=x', 'incorrect_flag_type:x', undefined],
    ['days=1o', 'incorrect_flag_type:1o', 'days=10'],
    ['from: Wendel', 'not_found:Wendel', 'from: Wendell'],
    ['days=', 'invalid_argument_amount:days=', undefined],
    ['days=3 --days 4', 'duplicate_flag:--days', undefined],
  ])('reports %j', async (input, mistake, fixed) => expect(await verdictOn(search, input)).toEqual([mistake, fixed]));

  const days = P().flag('days', 'int').bare().finish();

  it('is corrected when it is misspelt', async () => expect((await verdictOn(days, 'dyas=3'))[1]).toBe('days=3'));

  it('shows in the usage and is completed', async () => {
    expect(days.usage()).toBe('[days=<int>]');
    expect(await search.complete('da', server)).toEqual(['days=']);
    expect(await search.complete('from:we', server)).toEqual(['from:Wendell']);
  });

  it('cannot have a colon in its name', () =>
    expect(() => P().flag('a:b', 'int').bare().finish()).toThrow(DefinitionError));
});

describe('a bare flag that is not spaced', () => {
  const translate = P().arg('text').flag('into', 'language').bare({ spaced: false }).finish();

  it.each([
    ['hello into=fr', 'hello', 'fr'],
    ['into:French hello', 'hello', 'fr'],
    ['hello --into fr', 'hello', 'fr'],
    ['it turned into: French toast', 'it turned into: French toast', undefined],
  ])('reads %j', async (input, text, into) =>
    expect(await valueFrom(translate, input)).toEqual({ arguments: [text], into }),
  );

  it('has its near misses corrected', async () =>
    expect(await verdictOn(translate, 'hello itno:fr')).toEqual(['invalid_flag_name:itno', 'hello into:fr']));

  it('is shown and completed as any bare flag', async () => {
    expect(translate.usage()).toBe('<text> [into=<language>]');
    expect(await translate.complete('hello int')).toEqual(['into=']);
    expect(await translate.complete('hello into:Ukrai')).toEqual(['into:Ukrainian']);
  });

  it.each([{ spaces: false }, null])('refuses the options %j', (options) =>
    expect(() => P().flag('into', 'language').bare(options).finish()).toThrow(DefinitionError),
  );
});

describe('one-letter switches in one word', () => {
  // biome-ignore format: a flag reads best on one line
  const post = P().arg('note', 'text', { optional: true })
    .flag('embed', 'boolean').alias('e').finish()
    .flag('w', 'boolean').finish()
    .flag('n', 'int').finish();

  it.each([
    ['-ew', { embed: true, w: true, note: undefined }],
    ['hi -WE all', { embed: true, w: true, note: 'hi all' }],
    ['-ewx', { embed: false, w: false, note: '-ewx' }],
    ['-ee', { embed: false, note: '-ee' }],
    ['-en', { embed: false, n: undefined, note: '-en' }],
  ])('read %j', async (input, values) => expect(await valueFrom(post, input)).toMatchObject(values));

  it.each([
    ['-ew --embed', 'duplicate_flag:--embed'],
    ['-w -ew', 'duplicate_flag:-ew'],
    ['--ew', 'invalid_flag_name:--ew'],
  ])('report %j', async (input, mistake) => expect((await verdictOn(post, input))[0]).toBe(mistake));

  it('yield to a flag of that name', async () =>
    expect(await valueFrom(post.flag('we', 'boolean').finish(), '-we')).toMatchObject({
      we: true,
      w: false,
      embed: false,
    }));
});

it("takes a declared choice that starts with a dash, though it is near a flag's name", async () => {
  const list = P()
    .flag('sort', types.choice(['id', '-id']))
    .finish()
    .flag('ids', 'boolean')
    .finish();
  expect(await valueFrom(list, '--sort -id')).toMatchObject({ sort: '-id', ids: false });
});
