import { ArgumentError, DefinitionError, defineType, fail } from 'argspan';
import { expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from '../support/parsing.js';
import { spellings, WRONG } from '../support/spellings.js';

const typeOf = (parse, more = {}) => defineType({ name: 'custom', parse, ...more });
const refuse = () => {
  throw new ArgumentError('Not that');
};

spellings(
  'a custom type',
  typeOf(
    (text) => (text === 'New York' ? 1 : fail('No such city', { suggestion: text === 'NY' ? 'New York' : undefined })),
    { description: 'A city' },
  ),
  [['"New York"', 1]],
  [['NY', WRONG, { fixed: '"New York"', says: 'No such city\nA city' }]],
);
spellings(
  'a type of several words',
  typeOf((text) => text, { words: '2-3' }),
  [
    ['a \t b', 'a b'],
    ['"a b"', 'a b'],
  ],
  [['a', WRONG, { says: 'at least 2 words' }]],
);
spellings('a type that throws ArgumentError', typeOf(refuse), [], [['x', WRONG, { says: 'Not that' }]]);
spellings(
  'a type that rejects with ArgumentError',
  typeOf(async () => refuse()),
  [],
  [['x', WRONG, { says: 'Not that' }]],
);
spellings(
  'a type that gives a thenable',
  // biome-ignore lint/suspicious/noThenProperty: another library's promise
  typeOf((text) => ({ then: (resolve) => resolve(text) })),
  [['x', 'x']],
  [],
);

it('lets any other exception through', async () => {
  const bug = new RangeError('bug');
  const broken = () => {
    throw bug;
  };
  expect(() => P().arg(typeOf(broken)).parse('x')).toThrow(bug);
  await expect(
    P()
      .arg(typeOf(async () => broken()))
      .parseAsync('x'),
  ).rejects.toBe(bug);
});

it('names parseAsync when parse meets a promise, even one that rejects', () => {
  const parse = () =>
    P()
      .arg(typeOf(() => Promise.reject(new Error('late'))))
      .parse('x');
  expect(parse).toThrow(DefinitionError);
  expect(parse).toThrow(/'custom'.*parseAsync/);
});

it('keeps a falsy value, and does not put the default in its place', async () => {
  for (const falsy of [undefined, null, 0, false]) {
    const type = typeOf(() => falsy);
    expect(
      await valueFrom(P().arg('a', type, { default: 1 }).flag('b', type).default(1).finish(), 'x -b y'),
    ).toMatchObject({ a: falsy, b: falsy });
  }
});

it('converts each word once, through backtracking, the report and the check of its fix', async () => {
  const seen = [];
  const type = typeOf(async (text) => seen.push(text));
  const parser = P().arg(type, { args: '*' }).arg(type, { args: '*' }).arg('boolean');
  expect((await reportFrom(parser, 'a b c ture')).fixed).toBe('a b c true');
  expect(seen).toEqual(['a', 'b', 'c', 'ture', 'true']);
});
