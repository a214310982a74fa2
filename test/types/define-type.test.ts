import { ArgumentError, DefinitionError, defineType, fail, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { mistakesFrom, P, reportFrom, valueFrom } from '../support/parsing.js';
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

describe('resembles', () => {
  const parse = (text) => (/^T-\d{3}$/.test(text) ? text : fail('A ticket has three digits'));
  const resembles = (text) => /^T-/.test(text);
  const beforeText = (type) => P().arg(type, { optional: true }).arg('text');

  it.each([
    ['as it is', defineType({ name: 'ticket', parse, resembles })],
    ['async', defineType({ name: 'ticket', parse: async (text) => parse(text), resembles })],
    ['mapped', defineType({ name: 'ticket', parse, resembles }).map((text) => text)],
    ['in a oneOf', types.oneOf('url', defineType({ name: 'ticket', parse, resembles }))],
  ])('keeps an optional type from being skipped: %s', async (_, ticket) => {
    expect(await mistakesFrom(beforeText(ticket), 'T-12 broken')).toEqual(['incorrect_argument_type:T-12']);
    expect((await valueFrom(beforeText(ticket), 'all broken')).arguments).toEqual([undefined, 'all broken']);
    expect((await valueFrom(beforeText(ticket), '"T-12" broken')).arguments).toEqual([undefined, '"T-12" broken']);
  });

  it('is needed for that', async () =>
    expect((await valueFrom(beforeText(defineType({ name: 'ticket', parse })), 'T-12 broken')).arguments).toEqual([
      undefined,
      'T-12 broken',
    ]));

  it('must be a function', () =>
    expect(() => defineType({ name: 'ticket', parse, resembles: /^T-/ })).toThrow(DefinitionError));
});

describe('the earlier values in complete', () => {
  const earlierIn = async (build, input) => {
    const calls = [];
    const complete = (_, __, earlier) => calls.push(earlier) && [];
    await build(defineType({ name: 'spy', parse: (text) => text, complete })).complete(input);
    return calls;
  };
  const flagged = (spy) => P().arg('size', 'int').flag('lang', 'language').finish().flag('spy', spy).finish();

  it.each([
    ['3 a', (spy) => P().arg('size', 'int').arg('spy', spy), { size: 3 }],
    ['a', (spy) => P().arg('size', 'int', { default: 1 }).arg('spy', spy), {}],
    ['3 4 a', (spy) => P().arg('sizes', 'int', { args: 2 }).arg(types.oneOf('url', spy)), { sizes: [3, 4] }],
    ['3 --lang Dutch --spy a', flagged, { size: 3, lang: 'nl' }],
    ['3 --lang Dutch --spy=a', flagged, { size: 3, lang: 'nl' }],
  ])('are those that %j has given', async (input, build, earlier) =>
    expect(await earlierIn(build, input)).toEqual([earlier]),
  );
});
