import { DefinitionError, types } from 'argspan';
import { expect, it } from 'vitest';
import { meaningOf, offersOf } from '../../support/meanings.js';
import { P } from '../../support/parsing.js';

const ALL = Number.POSITIVE_INFINITY;
const beforeText = (options = {}) => P().arg(types.range(options)).arg('text');

it.each([
  ['2-9', 2, 9],
  ['2 - 9', 2, 9],
  ['2–9', 2, 9],
  ['2..9', 2, 9],
  ['2 to 9', 2, 9],
  ['2 bis 9', 2, 9, 'de'],
  ['-4 to -1', -4, -1],
  ['1,000-2,000', 1000, 2000],
  ['6', 6, 6],
  ['<6>', 6, 6],
  ['6+', 6, ALL],
  ['6..', 6, ALL],
  ['> 6', 7, ALL],
  ['>=6', 6, ALL],
  ['<6', -ALL, 5],
  ['≤ 6', -ALL, 6],
])('reads %s', (typed, min, max, locale = undefined) =>
  expect(meaningOf(beforeText(), `${typed} players`, { locale })).toEqual([{ min, max }, 'players']),
);

it.each([
  ['15+', { min: 15, max: 20 }],
  ['<5', { min: 1, max: 4 }],
])('ends %s at its own bound', (typed, range) =>
  expect(meaningOf(beforeText({ min: 1, max: 20 }), `${typed} x`)[0]).toEqual(range),
);

it.each([
  ['15-25', 'more than the maximum, 20'],
  ['> 20', 'more than the maximum, 20'],
  ['0 to 5', 'less than the minimum, 1'],
  ['1.5-3', 'whole number'],
  ['5 or 6', 'Cannot tell how much'],
  ['5 - 2k', 'Cannot tell how much'],
  ['5 - $10', 'Cannot tell how much'],
])('reports %s', (typed, label) => expect(meaningOf(beforeText({ min: 1, max: 20 }), `${typed} x`)).toContain(label));

it('turns one round that runs backwards', () =>
  expect(offersOf(beforeText(), '9 to 2 x')).toEqual([[{ min: 2, max: 9 }, 'x']]));

it.each([{ min: 5, max: 1 }, { min: 1.5 }])('refuses the bounds %j', (bounds) =>
  expect(() => types.range(bounds)).toThrow(DefinitionError),
);

it.each(['6 or more', '6 to nine', '5-8k', '2031-32'])('neither cuts %s short nor guesses at it', (typed) =>
  expect(offersOf(P().arg('range', { optional: true }).arg('text'), `${typed} hats`)).toEqual([]),
);
