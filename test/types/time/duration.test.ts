import { types } from 'argspan';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../../support/spellings.js';

const [S, M, H, D] = [1000, 60_000, 3_600_000, 86_400_000];

// biome-ignore format: a table
spellings('duration', 'duration', [
  ['2d 3h 15m', 2 * D + 3 * H + 15 * M], ['1h30m', 90 * M], ['1.5h', 90 * M], ['1,5h', 90 * M], ['1.1h', 66 * M], ['.5s', 500], ['0s', 0],
  ['2 hours and 5 minutes', 125 * M], ['1 Day, 2 HRS, and 3s', D + 2 * H + 3 * S], ['1h,30m', 90 * M], ['2 days.', 2 * D],
  ['1M', M], ['2 months', 60 * D], ['1mo', 30 * D], ['1y', 365 * D], ['2w', 14 * D], ['250ms', 250], ['１０m', 10 * M],
  ['1 y 1 mo 1 w 1 d 1 h 1 m 1 s and 1 ms', 403 * D + H + M + S + 1], ['1,500s', 1500, { locale: 'de' }],
], [
  ['10', WRONG, { fixed: '10m', says: 'Try something like 10m or 2h30m' }], ['1h30', WRONG, { fixed: '1h30m' }], ['1wek', WRONG, { fixed: '1week' }],
  ['30m2h', WRONG, { fixed: '2h 30m' }], ['an hour', WRONG, { fixed: '1 hour' }], ['1h1h'], ['-5m'], ['h'], ['5 mice'], ['1constructor'], ['""'],
  ['1,500s', AMBIGUOUS, { says: '1500s or 1.5s' }], ['999999999d', RANGE], ['0.1ms', RANGE],
]);

// biome-ignore format: a table
spellings('duration with bounds', types.duration({ min: M, max: 28 * D }), [['1m', M], ['4w', 28 * D]], [
  ['59s', RANGE, { says: 'minimum, 1m' }], ['1mo', RANGE, { says: 'maximum, 28d' }],
]);
