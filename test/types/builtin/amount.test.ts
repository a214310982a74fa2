import { ArgumentError, DefinitionError, types } from 'argspan';
import { describe, expect, it, vi } from 'vitest';
import { mistakesFrom, P, valueFrom } from '../../support/parsing.js';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';

// biome-ignore format: a table
spellings('amount', 'amount', [
  ['84.5', 84.5], ['-3', -3], ['1e3', 1000], ['10k', 10_000], ['1.1k', 1100], ['1.005K', 1005], ['2.5m', 2_500_000], ['4.35m', 4_350_000], ['1b', 1e9], ['1,5k', 1500],
  ['0k', 0], ['$5', 5], ['5€', 5], ['-£2.50', -2.5], ['$1.5k', 1500], ['$1,000', 1000], ['１０k', 10_000], ['"2 million"', 2e6], ['1.000€', 1000, { locale: 'de' }],
], [
  ['1,000', AMBIGUOUS], ['1.000€', AMBIGUOUS], ['1,500k', AMBIGUOUS, { says: '1500000 or 1500' }], ['all'], ['50%'], ['50¢'], ['$'], ['k'], ['$5€'], ['5kk'],
  ['1e999k', RANGE], ['$1o0', WRONG, { fixed: '$100' }], ['1ok', WRONG, { fixed: '10k' }],
]);

// biome-ignore format: a table
spellings('a share of an amount', types.amount({ of: ({ data }) => data }), [
  ['all', 800], ['HALF', 400], ['25%', 200], ['12.5%', 100], ['0%', 0], ['7%', 0.077, { data: 1.1 }], ['half', -2.5, { data: -5 }], ['all', 0, { data: 0 }],
], [['hlaf', WRONG, { fixed: 'half', says: 'half or all' }], ['%'], ['1e999%', RANGE]], { data: 800 });

// biome-ignore format: a table
spellings('a whole amount within bounds', types.amount({ whole: true, min: 1, max: 5000, of: async ({ data }) => data }), [
  ['1,000', 1000], ['1.5k', 1500], ['half', 50], ['29%', 29, { data: 100 }],
], [['1.5'], ['1.2345k'], ['6k', RANGE, { says: '5000' }], ['0.5%', RANGE], ['all', RANGE, { context: { data: 9000 } }]], { data: 101 });

// biome-ignore format: a table
beforeText('amount', types.amount({ of: () => 800 }), {
  alike: [['1o0 thanks', '100 thanks'], ['hlaf thanks', 'half thanks'], ['1 000 coins'], ['$5 million thanks'], ['5usd thanks'], ['all the best'], ['half a day late']],
  prose: ['1st prize', 'allright then', 'halfway there', 'call me', 'ill pay later', '4chan gold', '$$$ for you'],
});

describe('a required amount before text', () => {
  const pay = P()
    .arg(types.amount({ min: 1, whole: true, of: () => 800 }))
    .arg('text', { optional: true });

  // biome-ignore format: a table
  it.each([
    ['all the best'], ['all but 100'], ['half a million'], ['half of 100'], ['50% of 100'], ['2 hundred'], ['5 grand'], ['2 dozen'], ['5 or 6'], ['2 and a half'],
    ['3 milion'], ['3 thousnad'], ['2 hunderd'], ['3 Milionen', 'de'], ['1, 500'], ['$1 , 500'], ['2. 5k'], ['1 .5k'],
    ['2 Mio', 'de'], ['2 Millionen', 'de'], ['5 тыс.', 'ru'], ['5mil', 'es'],
  ].map(([input, locale]) => [input, locale]))('is in doubt in %s', async (input, locale) =>
    expect(await mistakesFrom(pay, input, { locale })).toEqual([`${AMBIGUOUS}:${input}`]));

  // biome-ignore format: a table
  it.each([
    ['all thanks', 800], ['half for pizza', 400], ['5 thanks', 5], ['all in', 800], ['half of my coins', 400], ['20 to cover rent', 20], ['5grand thanks', 5000],
    ['3 minions', 3], ['3 bullion', 3], ['3 billing errors', 3], ['5, 2 each', 5], ['5, 100% sure', 5], ['1. 2nd try', 1],
    ['2Mio danke', 2e6, 'de'], ['5 danke', 5, 'de'], ['5万 x', 50_000, 'ja'],
  ].map(([input, value, locale]) => [input, value, locale]))('is read in %s', async (input, value, locale) =>
    expect((await valueFrom(pay, input, { locale })).arguments).toEqual([value, input.replace(/^\S+ /, '')]));
});

// biome-ignore format: a table
for (const [name, type, input, says] of [
  ['a whole amount', types.amount({ min: 1, whole: true }), '10.50', 'must be a whole number\nTry something like 250 or 10k'],
  ['a small amount', types.amount({ min: 1, max: 100 }), 'x', 'like 1 or 100'],
  ['an int', types.int({ min: 1 }), '1.5', 'must be a whole number\nTry something like 12 or 1'],
  ['a number', types.number({ min: 0, max: 1 }), '1x2', 'like 0 or 1'],
  ['a duration', types.duration({ max: 60_000 }), 'x', 'like 1m'],
]) spellings(`the advice of ${name} keeps to its bounds`, type, [], [[input, WRONG, { says }]]);

describe('the total', () => {
  it.each([
    ['5k 10', 0],
    ['half 25% all', 1],
  ])('of %s is asked for %i times', async (input, times) => {
    const of = vi.fn(async () => 800);
    await valueFrom(P().arg(types.amount({ of }), { args: '+' }), input);
    expect(of).toHaveBeenCalledTimes(times);
  });

  it('may be refused, and the share is then not taken for text', async () => {
    const of = () => Promise.reject(new ArgumentError('You have no account'));
    const parser = P().arg(types.amount({ of }), { optional: true }).arg('text');
    expect(await mistakesFrom(parser, 'all thanks')).toEqual([`${WRONG}:all`]);
  });

  it.each([
    ['throws', () => JSON.parse('{'), SyntaxError],
    ['is no number', async () => undefined, DefinitionError],
  ])('that %s is a bug', (_, of, error) =>
    expect(P().arg(types.amount({ of })).parseAsync('all')).rejects.toThrow(error),
  );

  it('adds its words to the completions', async () => {
    expect(
      await P()
        .arg(types.amount({ of: () => 1 }))
        .complete(''),
    ).toEqual(['half', 'all']);
    expect(await P().arg('amount').complete('')).toEqual([]);
  });
});
