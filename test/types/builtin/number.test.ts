import { types } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../../support/parsing.js';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../../support/spellings.js';

const de = { locale: 'de' };
const en = { locale: 'en' };

// biome-ignore format: a table
spellings('number', 'number', [
  ['84.5', 84.5], ['-3', -3], ['+3', 3], ['−1,5', -1.5], ['.5', 0.5], ['1e3', 1000], ['2.5E-1', 0.25], ['-0', 0], ['007', 7],
  ['１２．５', 12.5], ['١٢', 12], ['1,000,000', 1e6], ['1.000.000', 1e6], ['12,34,567', 1234567], ['1.234,5', 1234.5], ['1,234.5', 1234.5],
  ['1.125', 1.125], ['0,125', 0.125], ['1234,567', 1234.567], ['1,000', 1, de], ['1.000', 1000, de], ['1,000', 1000, en], ['1,5', 1.5, en],
  ['0.30000000000000004', 0.1 + 0.2], ['1e21', 1e21], ['9007199254740992', 2 ** 53], ['5,', 5], ['"5"', 5],
], [
  ['1,500', AMBIGUOUS, { says: '1500 or 1.5' }], ['NaN'], ['Infinity'], ['12abc', WRONG, { says: 'Try something like' }], ['""'], ['0x10'], ['2²'],
  ['-'], ['5.'], ['1,2,3'], ['1.2.3'], ['1,23.4'], ['constructor'], ['1e999', RANGE], ['9007199254740993', RANGE],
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

it.each([
  ['100,200', '`100200` or `100 200`', undefined],
  ['1,2,3', '`1 2 3`', '1 2 3'],
])('finds %s ambiguous in a list', (input, readings, fixed) => {
  const { report } = P().arg('int', { args: '+' }).parse(input);
  expect([report.diagnostics[0].code, report.fixed]).toEqual([AMBIGUOUS, fixed]);
  expect(report.diagnostics[0].labels[0].message).toContain(readings);
});

it('reads every short decimal exactly as JavaScript does', () => {
  const parser = P().arg('number');
  const texts = Array.from({ length: 20_000 }, (_, i) => `${i * 7919}.${i % 9973}1`);
  expect(texts.filter((text) => parser.parse(text).value.arguments[0] !== Number(text))).toEqual([]);
});
