import { types } from 'argspan';
import { expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';
import { convertMarked } from './marked.js';

const de = { locale: 'de' };
const en = { locale: 'en' };

// biome-ignore format: a table
spellings('number', 'number', [
  ['84.5', 84.5], ['-3', -3], ['+3', 3], ['−1,5', -1.5], ['.5', 0.5], ['1e3', 1000], ['2.5E-1', 0.25], ['-0', 0], ['007', 7],
  ['１２．５', 12.5], ['١٢', 12], ['1,000,000', 1e6], ['1.000.000', 1e6], ['12,34,567', 1234567], ['1.234,5', 1234.5], ['1,234.5', 1234.5],
  ['1.125', 1.125], ['0,125', 0.125], ['1234,567', 1234.567], ['1,000', 1, de], ['1.000', 1000, de], ['1,000', 1000, en], ['1,5', 1.5, en],
  ['0.30000000000000004', 0.1 + 0.2], ['1e21', 1e21], ['9007199254740992', 2 ** 53], ['5,', 5], ['"5"', 5], ['"1 000,5"', 1000.5],
], [
  ['1,500', AMBIGUOUS, { says: '1500 or 1.5' }], ['NaN'], ['Infinity'], ['12abc', WRONG, { says: 'Try something like' }], ['""'], ['0x10'], ['2²'],
  ['-'], ['1,2,3'], ['1.2.3'], ['1,23.4'], ['constructor'], ['1e999', RANGE], ['9007199254740993', RANGE],
  ['1e-400', RANGE, { fixed: '0' }], ['3.14159265358979323846', RANGE, { fixed: '3.141592653589793' }],
]);

// biome-ignore format: a table
spellings('int', 'int', [
  ['42', 42], ['−7', -7], ['1,000', 1000], ['1e3', 1000], ['2.0', 2], ['1.5e1', 15], ['1.000', 1000, de], ['1.000', 1, en], ['9007199254740991', 2 ** 53 - 1],
], [
  ['1.5'], ['1,5'], ['1e-1'], ['1.000', AMBIGUOUS, { says: '1000 or 1' }], ['1,500', WRONG, { context: de }], ['9007199254740993', RANGE],
  ['1.0000000000000000001'], ['1e999999999', RANGE],
]);

// biome-ignore format: a table
spellings('bigint', 'bigint', [['9007199254740993', 9007199254740993n], ['-1,000', -1000n], ['1e30', 10n ** 30n], ['0', 0n]], [['1.5'], ['1n'], ['1e99999', RANGE]]);

// biome-ignore format: a table
spellings('int with bounds', types.int({ min: 0, max: 7 }), [['0', 0], ['7', 7]], [
  ['-1', RANGE, { says: 'minimum, 0' }], ['8', RANGE, { says: 'maximum, 7' }],
]);
spellings('number with bounds', types.number({ min: 0.5 }), [['.5', 0.5]], [['.4', RANGE]]);
spellings('bigint with bounds', types.bigint({ max: 10n }), [['10', 10n]], [['11', RANGE]]);

// biome-ignore format: a table
beforeText('number', 'number', {
  alike: [
    ['$5 thanks'], ['5€ thanks'], ['R$5,50 thanks'], ['-£3 oops'], ['5usd thanks'], ['$5k thanks'], ['50% thanks'], ['50%! thanks'], ['5x apples'], ['½ each'],
    ['10k thanks', '10000 thanks'], ['1.1K thanks', '1100 thanks'], ['2bn thanks', '2000000000 thanks'], ['2.5m thanks'], ['1,00,0 thanks'],
    ['1o0 thanks', '100 thanks'], ['25o thanks', '250 thanks'], ['5OO thanks', '500 thanks'], ['l00 thanks', '100 thanks'], ["1'000 thanks", '1000 thanks'],
    ['1 000 coins'], ['12 500 000 coins'], ['5 million coins'], ['10 k thanks'], ['50 % off'], ['3 milion coins'], ['3milion coins'], ['1, 500 coins'], ['2. 5 coins'],
  ],
  prose: [
    '1st place', '4chan raid', '27" screen', '2fa is on', '24/7 spam', '1v1 me', '4x4 truck',
    'lol ok', '$$$ for you', '1.2.3 is out', '3-2 win', 'one more thing',
  ],
});
beforeText('int', 'int', { alike: [['1.5 thanks'], ['1,5 thanks'], ['1o thanks', '10 thanks']], prose: ['2nd try'] });

it.each([
  [P().arg('int').arg('text'), '5 20 times', [5, '20 times']],
  [P().arg('int').arg('text'), '2030 100 years on', [2030, '100 years on']],
  [P().arg('int').arg('text'), '"1 000" coins', [1000, 'coins']],
  [P().arg('text').arg('int'), 'iphone 15 800', ['iphone 15', 800]],
  [P().arg('int', { optional: true }).arg('duration').arg('text'), '10m spam', [undefined, 600_000, 'spam']],
])('tells a number from its neighbour in $1', async (parser, input, values) =>
  expect((await valueFrom(parser, input)).arguments).toEqual(values),
);

it.each([
  ['rent 1 000', undefined],
  ['loyer 1 200', 'fr'],
])('finds the start of the number in %s ambiguous', (input, locale) =>
  expect(P().arg('text').arg('int').parse(input, { locale }).report.diagnostics[0].code).toBe(AMBIGUOUS),
);

it.each([
  [types.int(), '100,200', '`100200` or `100 200`'],
  [types.int({ max: 100 }), '1,000', '`1 000`'],
  [types.number(), '1,5', '`1.5` or `1 5`'],
  [types.amount(), '1,5k', '`1500` or `1 5k`'],
])('finds $1 ambiguous in a list', (type, input, readings) => {
  const { report } = P().arg(type, { args: '+' }).parse(input);
  expect([report.diagnostics[0].code, report.fixed]).toEqual([AMBIGUOUS, undefined]);
  expect(report.diagnostics[0].labels[0].message).toContain(readings);
});

it.each(['1,2,3', '1,5', '10,20'])('lays no claim to %s in a list, since it cannot be one whole number', (input) =>
  expect(convertMarked(types.int().inList, input, {}).is('alike')).toBe(false),
);

it('reads every short decimal exactly as JavaScript does', () => {
  const parser = P().arg('number');
  const texts = Array.from({ length: 20_000 }, (_, i) => `${i * 7919}.${i % 9973}1`);
  expect(texts.filter((text) => parser.parse(text).value.arguments[0] !== Number(text))).toEqual([]);
});
