import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { redis, startRedis, stopper } from './redis.js';

beforeEach(redis.needed);

/**
 * A bot in a process of its own, whose `!daily` and `!spin` each have three uses an hour. `!spin` refunds.
 * `options` are more for the limiters.
 */
async function startShard({ port }, options = {}) {
  const child = fork(join(import.meta.dirname, 'shard.mjs'), [JSON.stringify({ port, options })], { execArgv: [] });
  const stop = stopper(child);
  await once(child, 'message');
  async function ask(request) {
    child.send(request);
    return (await once(child, 'message'))[0];
  }
  return {
    send: (text, count = 1, id = 'ann') => ask({ texts: Array(count).fill(text), id }),
    sendImpatiently: (text, id) => ask({ texts: [text, text], id, lookupTimeout: 50 }),
    reconnected: () => ask({ texts: [], awaitsStore: true }),
    stop,
  };
}

async function runsOfBurst(shards, text) {
  const [first, second] = await Promise.all(shards.map(({ send }) => send(text, 20)));
  return first.runs + second.runs;
}

it('shares one limit between two processes, with refunds, and keeps it over a restart', async () => {
  const store = await startRedis();
  const shards = await Promise.all([startShard(store), startShard(store)]);
  const [one, other] = shards;
  expect(await runsOfBurst(shards, '!daily fail')).toBe(3);
  expect(await runsOfBurst(shards, '!daily')).toBe(0);
  expect((await other.send('!daily', 1, 'bob')).runs).toBe(1);

  // The calls that are refused meanwhile must not eat up the refunds.
  expect(await one.send('!spin fail', 20)).toMatchObject({ runs: 3, errors: Array(3).fill('Out of order') });
  expect(await runsOfBurst(shards, '!spin')).toBe(3);

  await Promise.all([one.stop(), other.stop()]);
  const restarted = await startShard(store);
  expect(await restarted.send('!daily')).toEqual({
    outcomes: ['refused'],
    runs: 0,
    replies: [expect.stringMatching(/^Wait (1 hour|59 minutes)/)],
    errors: [],
  });
  expect((await restarted.send('!daily', 5, 'bob')).runs).toBe(2);
});

it.each([{ inMemoryBlockOnConsumed: 3 }, { blockDuration: 60 }])(
  'with %j, makes no use out of refusals, and spends none in a pause or a restart of Redis',
  async (options) => {
    const store = await startRedis();
    const shards = await Promise.all([startShard(store, options), startShard(store, options)]);
    const everywhere = (text, id) => Promise.all(shards.map((shard) => shard.sendImpatiently(text, id)));
    const failed = {
      outcomes: ['failed', 'failed'],
      runs: 0,
      replies: Array(2).fill('Something went wrong on my side. Please try again later.'),
      errors: Array(2).fill(expect.stringContaining('The limiter of a cooldown did not answer within')),
    };

    store.pause();
    expect(await everywhere('!spin', 'ann')).toEqual([failed, failed]);
    store.resume();
    await Promise.all(shards.map(({ reconnected }) => reconnected()));
    const bursts = [];
    for (let round = 0; round < 3; round++) bursts.push(await runsOfBurst(shards, '!spin'));
    expect(bursts).toEqual([3, 0, 0]);
    expect(Number(await store.client.get('spin:ann'))).toBeGreaterThanOrEqual(3);
    expect(await store.client.ttl('spin:ann')).toBeGreaterThan(3500);

    await store.client.save();
    await store.stop();
    expect(await everywhere('!spin', 'bob')).toEqual([failed, failed]);
    await store.start();
    await Promise.all(shards.map(({ reconnected }) => reconnected()));
    expect([await runsOfBurst(shards, '!spin'), (await shards[0].send('!spin', 3, 'bob')).runs]).toEqual([0, 3]);
  },
);
