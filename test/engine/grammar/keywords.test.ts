import { DefinitionError } from 'argspan';
import { describe, expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { ann, bob, server, verdictOn } from '../../support/server.js';

const give = P().arg('int').keyword('to').arg('member');
const tell = P().arg('member').keyword('that', { optional: true }).arg('text');
const remind = P().keyword('me', { optional: true }).arg('date').arg('text');
const paint = P().keyword(['color', 'colour']).arg('color');
const rename = P().arg('text').keyword('is now').arg('text');

describe('a keyword', () => {
  it.each([
    ['5 to bob', give, [5, bob]],
    ['5 TO bob', give, [5, bob]],
    ['bob that hurt', tell, [bob, 'hurt']],
    ['bob hello', tell, [bob, 'hello']],
    ['me', P().keyword('me', { optional: true }).arg('member'), [ann]],
    ['bob than me', tell, [bob, 'than me']],
    ['colour red', paint, [0xff0000]],
    ['old name is now new name', rename, ['old name', 'new name']],
  ])('is read in %j, and adds no value', async (input, parser, values) =>
    expect(await valueFrom(parser, input, server)).toEqual({ arguments: values }),
  );

  it.each([
    ['5 bob', 'expected_word:', '5 to bob', give],
    ['5 too bob', 'expected_word:too', '5 to bob', give],
    ['5 ot bob', 'expected_word:ot', '5 to bob', give],
    ['5to bob', 'incorrect_argument_type:5to', '5 to bob', give],
    ['to 5 bob', 'swapped_arguments:to', '5 to bob', give],
    ['5 to to bob', 'unexpected_argument:to', '5 to bob', give],
    ['5 from bob', 'expected_word:from', undefined, give],
    ['5', 'missing_required_argument:', undefined, give],
    ['bob that', 'missing_required_argument:', undefined, tell],
    ['me in 1h', 'missing_required_argument:', undefined, remind],
    ['me feed the cat in 1h', 'swapped_arguments:feed the cat', 'me in 1h feed the cat', remind],
    ['colur red', 'expected_word:colur', 'color red', paint],
    ['disable 5', 'expected_word:disable', undefined, P().keyword('enable').arg('int')],
  ])('is reported in %j', async (input, mistake, fixed, parser) =>
    expect(await verdictOn(parser, input)).toEqual([mistake, fixed]),
  );

  it('shows in the usage', () =>
    expect([give, tell, paint].map((parser) => parser.usage())).toEqual([
      '<int> to <member>',
      '<member> [that] <text>',
      'color <color>',
    ]));

  it.each([
    ['5 ', give, ['to']],
    ['5 to b', give, ['Bob']],
    ['col', paint, ['color']],
    ['colou', paint, ['colour']],
  ])('is completed after %j', async (input, parser, candidates) =>
    expect(await parser.complete(input, server)).toEqual(candidates),
  );

  it.each([[''], [' '], [[]], [5], ['to', { optinal: true }]])('cannot be declared as %j', (...given) =>
    expect(() => P().keyword(...given)).toThrow(DefinitionError),
  );
});
