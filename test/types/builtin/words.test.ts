import { fail, render, types } from 'argspan';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { P } from '../../support/parsing.js';
import { RANGE, spellings, WRONG } from '../../support/spellings.js';

spellings(
  'string',
  types.string({ minLength: 2, maxLength: 3 }),
  [
    ['ab', 'ab'],
    ['"a b"', 'a b'],
    ['😀😀😀', '😀😀😀'],
  ],
  [
    ['😀', RANGE],
    ['abcd', RANGE],
  ],
);
spellings(
  'word',
  types.word({ maxLength: 5 }),
  [["don't", "don't"]],
  [['"a b"'], ['"a"', WRONG, { fixed: 'a' }], ['abcdef', RANGE]],
);
spellings(
  'alphanumeric',
  'alphanumeric',
  [
    ['Größe9', 'Größe9'],
    ['हिन्दी', 'हिन्दी'],
    ['日本1', '日本1'],
  ],
  [['a_b'], ['a-b'], ['😀'], ['""']],
);
spellings(
  'text',
  types.text({ minWords: 2, maxWords: 3 }),
  [
    ['a  b', 'a  b'],
    ['"a b c"', 'a b c'],
  ],
  [
    ['a', RANGE],
    ['a b c d', RANGE],
  ],
);
spellings(
  'longText',
  types.longText({ minLength: 2, maxLength: 5 }),
  [['a\n b', 'a\n b']],
  [
    ['a', RANGE],
    ['abc\ndef', RANGE],
  ],
);

spellings(
  'a RegExp',
  /[a-z]+|\d/gy,
  [
    ['abc', 'abc'],
    ['def', 'def'],
    ['1', '1'],
  ],
  [['abc1'], ['12', WRONG, { says: 'not in the right format' }]],
);
spellings('a RegExp with the m flag', /^a$/m, [['a', 'a']], [['"a\nb"'], ['"b\na"']]);
spellings(
  'match',
  types.match(
    /(\d+)d(?<sides>\d+)/iu,
    ([, count], context) => (count === '0' ? fail('No dice') : [Number(count), context.data]),
    { example: '2d6' },
  ),
  [['2D6', [2, 'mine'], { data: 'mine' }]],
  [
    ['x2d6', WRONG, { says: 'like 2d6' }],
    ['0d6', WRONG, { says: 'No dice' }],
  ],
);

spellings(
  'oneOf',
  types.oneOf(types.int({ max: 5 }), 'boolean', 'duration'),
  [
    ['1', 1],
    ['no', false],
    ['1m 1s', 61_000],
  ],
  [
    ['9', RANGE],
    ['1.000', 'ambiguous_value'],
    ['soon', WRONG, { says: 'As a duration: Try something like 10m' }],
    ['ture', WRONG, { fixed: 'true' }],
  ],
);
spellings(
  'oneOf with text',
  types.oneOf('number', 'text'),
  [
    ['5', 5],
    ['5 apples', '5 apples'],
  ],
  [['1,000', 'ambiguous_value']],
);

spellings(
  'a zod schema',
  types.schema(z.coerce.number().int().min(2)),
  [['3', 3]],
  [['1', WRONG, { says: '`1`: Too small' }]],
);
spellings(
  'an async zod schema',
  types.schema(z.string().refine(async (text) => text !== 'taken', 'In use')),
  [['free', 'free']],
  [['taken', WRONG, { says: 'In use' }]],
);
spellings(
  'a valibot schema',
  types.schema(v.pipe(v.string(), v.email(), v.toUpperCase())),
  [['a@b.example', 'A@B.EXAMPLE']],
  [['a', WRONG, { says: 'Invalid email' }]],
);

it('never shows a pattern to the person who typed', () =>
  expect(
    render(
      P()
        .arg(/[a-z]+/)
        .parse('12').report,
    ),
  ).not.toContain('[a-z]'));
