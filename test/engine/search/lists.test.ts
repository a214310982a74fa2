import { describe, expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { ann, bob, server, verdictOn } from '../../support/server.js';

const list = (type, args = '+') => P().arg('all', type, { args });
const flagged = P().flag('all', 'int').args('2+').finish();

describe('a list in one word', () => {
  it.each([
    ['1,2,3', [1, 2, 3], list('int')],
    ['1, 2,3 4', [1, 2, 3, 4], list('int')],
    ['1,2.', [1, 2], list('int')],
    ['[1,2]', [1, 2], list('int')],
    ['1,2', [1, 2], list('int', 2)],
    ['ann,bob', [ann, bob], list('member')],
    ['bob,me', [bob, ann], list('member')],
    ['--all 1,2', [1, 2], flagged],
    ['--all=1,2 3', [1, 2, 3], flagged],
    ['a,b', ['a,b'], list('string')],
    ['ann well,well', [ann], list('member').arg('text')],
  ])('reads %j', async (input, all, parser) => expect((await valueFrom(parser, input, server)).all).toEqual(all));

  it.each([
    ['1,x,3', 'incorrect_argument_type:x', undefined, list('int')],
    ['ann,Wendel', 'not_found:Wendel', 'ann,Wendell', list('member')],
    ['1,2,3', 'out_of_range:1,2,3', undefined, list('int', '1-2')],
    ['1,2,3,4', 'out_of_range:1,2,3,4', undefined, list('int', '2-3')],
    ['--all 1,x', 'incorrect_flag_type:x', undefined, flagged],
    ['100,200', 'ambiguous_value:100,200', undefined, list('int')],
    ['"1,2"', 'incorrect_argument_type:"1,2"', undefined, list('int')],
    ['1,2', 'incorrect_argument_type:1,2', undefined, P().arg('int')],
  ])('reports %j', async (input, mistakes, fixed, parser) =>
    expect(await verdictOn(parser, input)).toEqual([mistakes, fixed]),
  );
});

describe("the quantifier '2+'", () => {
  it('takes two or more', async () => {
    expect((await valueFrom(list('int', '2+'), '1 2')).all).toEqual([1, 2]);
    expect((await valueFrom(list('int', '2+'), '1 2 3 4')).all).toEqual([1, 2, 3, 4]);
  });

  it.each([
    ['1', 'invalid_argument_amount:1', list('int', '2+')],
    ['--all 1', 'invalid_argument_amount:--all 1', flagged],
  ])('misses a value in %j', async (input, mistake, parser) =>
    expect(await verdictOn(parser, input)).toEqual([mistake, undefined]),
  );

  it('shows in the usage', () => expect(list('int', '2+').usage()).toBe('<all…>'));
});
