import { types } from 'argspan';
import { expect, it } from 'vitest';
import { converterOf } from '../../src/types/registry.js';
import { P, valueFrom } from '../support/parsing.js';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../support/spellings.js';
import { D, H, M, S } from './sentences.js';

// biome-ignore format: a table
spellings('duration', 'duration', [
  ['2d 3h 15m', 2 * D + 3 * H + 15 * M], ['1h30m', 90 * M], ['1.5h', 90 * M], ['1,5h', 90 * M], ['1.1h', 66 * M], ['.5s', 500], ['0s', 0],
  ['2 hours and 5 minutes', 125 * M], ['1 Day, 2 HRS, and 3s', D + 2 * H + 3 * S], ['1h,30m', 90 * M], ['2 days.', 2 * D],
  ['2 months', 60 * D], ['1mo', 30 * D], ['1y', 365 * D], ['2w', 14 * D], ['250ms', 250], ['１０m', 10 * M],
  ['1 y 1 mo 1 w 1 d 1 h 1 m 1 s and 1 ms', 403 * D + H + M + S + 1], ['1,500s', 1500, { locale: 'de' }],
  ['for 2 days', 2 * D], ['for about 2 days', 2 * D], ['a week', 7 * D], ['an hour', H], ['half an hour', 30 * M], ['a quarter of an hour', 15 * M],
  ['two hours', 2 * H], ['twenty-five minutes', 25 * M], ['an hour and a half', 90 * M], ['1 and a half days', 36 * H], ['a year and a day', 366 * D],
  ['1mth', 30 * D], ['1:30:00', 90 * M], ['100:00:05', 100 * H + 5 * S], ['+5 days', 5 * D], ['1h+30m', 90 * M], ['1 hr .5 min', H + 30 * S, { locale: 'en' }],
], [
  ['1:30', AMBIGUOUS, { says: '1h30m or 1m30s' }], ['2-3 days', WRONG, { says: 'one plain number' }], ['2030-07-01', WRONG, { says: 'not how long' }], ['²h'],
  ['10', WRONG, { says: 'Try something like 10m or 2h30m' }], ['1h30', WRONG, { fixed: '1h30m' }], ['1wek', WRONG, { fixed: '1week' }],
  ['30m2h', WRONG, { fixed: '2h 30m' }], ['1h1h'], ['-5m'], ['h'], ['5 mice'], ['1constructor'], ['""'],
  ['1,500s', AMBIGUOUS, { says: '1500s or 1.5s' }], ['999999999d', RANGE], ['0.1ms', RANGE],
]);

// biome-ignore format: a table
spellings('duration with bounds', types.duration({ min: M, max: 28 * D }), [['1m', M], ['4w', 28 * D]], [
  ['59s', RANGE, { says: 'minimum, 1m' }], ['1mo', RANGE, { says: 'maximum, 28d' }],
]);

// biome-ignore format: a table
spellings('duration with a default unit', types.duration({ defaultUnit: 'minute' }), [['10', 10 * M], ['1.5', 90 * S], ['for 10', 10 * M], ['2h', 2 * H]], [
  ['1h30', WRONG, { fixed: '1h30m' }], ['10 Tage'],
]);

const ownUnits = types.duration({ units: { m: 30 * D, M, fortnight: 14 * D } });
// biome-ignore format: a table
spellings('duration with its own units', ownUnits, [['1m30M', 30 * D + 30 * M], ['2 fortnight', 28 * D], ['5min', 5 * M], ['1mo', 30 * D], ['2H', 2 * H]], [
  ['10', WRONG, { says: '10M or 2h30M' }], ['1:30', AMBIGUOUS, { says: '1h30M or 1M30s' }],
]);

it.each([
  [{ defaultUnit: 'minutes' }, 'Use one of year, month'],
  [{ units: { 'a b': 1 } }, 'letters only'],
  [{ units: { tick: 0 } }, 'above zero'],
  [{ maxWords: 0 }, 'whole number'],
])('refuses the options %j', (options, remedy) => expect(() => types.duration(options)).toThrow(remedy));

it.each([
  ['the built-in units', types.duration()],
  ['its own units', ownUnits],
])('reads back what it shows, with %s', async (_, type) => {
  for (const length of [0, 1, 90 * S, 36 * H + M, 400 * D]) {
    expect((await valueFrom(P().arg(type), converterOf(type).spell(length))).arguments).toEqual([length]);
  }
});

it('has examples within its bounds', () =>
  expect([{}, { max: H }, { min: D }].map((bounds) => converterOf('duration', bounds).examples)).toEqual([
    ['10m', '2h30m'],
    ['10m'],
    ['1d'],
  ]));
