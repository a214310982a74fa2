import { DefinitionError, types } from 'argspan';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meaningOf, offersOf } from '../../support/meanings.js';
import { P } from '../../support/parsing.js';

const beforeText = P().arg('dice').arg('text', { optional: true });
const diceOf = (text, context = undefined) => P().arg('dice').parse(text, context).value.arguments[0];
/** Gives the numbers that make a die of so many sides show these faces in turn. */
const showing =
  (sides, ...faces) =>
  () =>
    (faces.shift() - 0.5) / sides;

it.each([
  ['D12', 'd12', 1, 12],
  ['3d4 + 2', '3d4+2', 5, 14],
  ['d8 -1', 'd8-1', 0, 7],
  ['d8 —2', 'd8-2', -1, 6],
  ['10 - d4', '10-d4', 6, 9],
  ['2d10+d6', '2d10+d6', 3, 26],
  ['d%', 'd100', 1, 100],
  ['5d6kh2', '5d6kh2', 2, 12],
  ['2d20kl', '2d20kl1', 1, 20],
  ['4d6dl1', '4d6kh3', 3, 18],
  ['**2d6**', '2d6', 2, 12],
  ['3W6', '3d6', 3, 18, 'de'],
  ['2к8', '2d8', 2, 16, 'ru'],
])('reads %s', (typed, text, min, max, locale = undefined) =>
  expect(meaningOf(beforeText, `${typed} damage`, { locale })).toMatchObject([{ text, min, max }, 'damage']),
);

describe('a roll', () => {
  it.each([
    ['3d6+1', 12],
    ['3d6kh2', 9],
    ['3d6kl1', 2],
    ['20-3d6', 9],
  ])('of %s that shows 4, 2 and 5 is %i', (text, total) =>
    expect(diceOf(text).roll(showing(6, 4, 2, 5))).toEqual({ total, rolls: [4, 2, 5] }),
  );

  it('reaches its two ends, and stays between them', () => {
    const term = fc.tuple(
      fc.constantFrom('+', '-'),
      fc.integer({ min: 2, max: 9 }),
      fc.integer({ min: 1, max: 30 }),
      fc.constantFrom('', 'kh1', 'kl2'),
    );
    const chance = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(fc.array(term, { minLength: 1, maxLength: 4 }), chance, (terms, random) => {
        const { min, max, roll } = diceOf(
          `7${terms.map(([sign, count, sides, keep]) => `${sign}${count}d${sides}${keep}`).join('')}`,
        );
        const { total } = roll(() => random);
        expect(total >= min && total <= max).toBe(true);
        if (terms.every(([sign]) => sign === '+'))
          expect([roll(() => 0).total, roll(() => 1).total]).toEqual([min, max]);
      }),
      { seed: 2026 },
    );
  });
});

it.each([
  ['101d6', 'more than 100 dice'],
  ['60d6+60d4', 'more than 100 dice'],
  [`${'9'.repeat(150)}d6`, 'more than 100 dice'],
  ['d1001', 'more than 1000 sides'],
  ['0d6', 'at least one die'],
  ['2d6kh3', 'no more than it rolls'],
  ['d6+9999999999', 'too large'],
  [`d6${'+1'.repeat(5000)}`, 'longer than 200 characters'],
  ['12', 'to a dice roll'],
  ['2d6 plus 3', 'Cannot tell how much'],
  ['d20 x 2', 'Cannot tell how much'],
  ['2d6 and 1d4', 'Cannot tell how much'],
  ['2d6 1d4', 'Cannot tell how much'],
  ['d20 (+3)', 'Cannot tell how much'],
  ['d20, +3', 'Cannot tell how much'],
  ['2d10!', 'to a dice roll'],
])('reports %#', (text, label) => expect(meaningOf(beforeText, text)).toContain(label));

it.each([
  ['3 d 8', '3d8'],
  ['3f8', '3d8'],
  ['2d1o', '2d10'],
  ['5d6 kh2', '5d6kh2'],
  ['d4 + 3 d8', 'd4+3d8'],
])('corrects %s', (typed, text) => expect(offersOf(beforeText, `${typed} fire`)).toMatchObject([[{ text }, 'fire']]));

it('swaps dice and a number, and does not cut the dice', () =>
  expect(P().arg('int').arg('dice').parse('1d12+4 2').report.fixed).toBe('2 1d12+4'));

it('is skipped for prose', () =>
  expect(meaningOf(P().arg('dice', { optional: true }).arg('text'), 'do 3 things')).toEqual([
    undefined,
    'do 3 things',
  ]));

it('has limits of its own', () => {
  expect(meaningOf(P().arg(types.dice({ maxDice: 2, maxSides: 6 })), 'd8')).toContain('more than 6 sides');
  expect(() => types.dice({ maxDice: 0 })).toThrow(DefinitionError);
});
