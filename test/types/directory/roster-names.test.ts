import { expect, it } from 'vitest';
import { mistakesFrom, P, reportFrom, valueFrom } from '../../support/parsing.js';

/** A roster over a cache that changes, which counts what it is asked for. */
function server(size) {
  const cache = Array.from({ length: size }, (_, index) => ({
    id: `${index}`,
    names: [`Player ${index}x`, `user_${index}`],
  }));
  const cost = { passes: 0, entries: 0 };
  const filter = (test) => {
    const found = cache.filter(({ names }) => names.some(test));
    cost.passes++;
    cost.entries += found.length;
    return found.map((member) => ({ ...member, value: member.id }));
  };
  return { cache, cost, context: { directory: { members: { known: () => filter(() => true), filter } } } };
}

const warn = P().arg('member').arg('text');

it.each([
  ['user_77 spam', 1],
  ['player 77x spam', 2],
])('reads %s among 20,000 in %i passes, and with few entries', async (input, passes) => {
  const { cost, context } = server(20_000);
  expect((await valueFrom(warn, input, context)).arguments).toEqual(['77', 'spam']);
  expect(cost.passes).toBe(passes);
  expect(cost.entries).toBeLessThan(50);
});

it('makes one pass for any number of unknown names', async () => {
  const { cost, context } = server(1000);
  await reportFrom(
    P().arg('member', { args: '+' }),
    Array.from({ length: 300 }, (_, index) => `nobody${index}`).join(' '),
    context,
  );
  expect(cost.passes).toBe(1);
});

it('makes few passes for a long list of real names', async () => {
  const { cache, cost, context } = server(400);
  const input = cache.map(({ names }) => names[1]).join(' ');
  expect((await valueFrom(P().arg('member', { args: '+' }), input, context)).arguments).toEqual([
    cache.map(({ id }) => id),
  ]);
  expect(cost.passes).toBeLessThan(15);
});

it.each([
  ['with a filter', (members) => members],
  ['without one', ({ known }) => ({ known })],
])('forgets the old name of a member who was renamed, %s', async (_, rosterOf) => {
  const { cache, context: full } = server(10);
  const context = { directory: { members: rosterOf(full.directory.members) } };
  cache[3].names[0] = 'Marigold';
  expect((await valueFrom(warn, 'marigold spam', context)).arguments[0]).toBe('3');
  cache[3].names[0] = 'Quentin';
  expect(await mistakesFrom(warn, 'marigold spam', context)).toEqual(['not_found:marigold']);
  expect((await valueFrom(warn, 'quentin spam', context)).arguments[0]).toBe('3');
});

it('knows the other names of someone whose first name was typed too', async () => {
  const { cache, context } = server(10);
  cache[3].names = ['Marigold', 'goldie'];
  const { arguments: values } = await valueFrom(P().arg('member').arg('member'), 'marigold goldie', context);
  expect(values).toEqual(['3', '3']);
});
