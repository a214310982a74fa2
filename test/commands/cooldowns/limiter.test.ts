// rate-limiter-flexible's own limiters on a real Redis. Each `bot` has a limiter of its own, as a process would.
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, cooldown } from 'argspan';
import {
  BurstyRateLimiter,
  RateLimiterMemory,
  RateLimiterRedis,
  RLWrapperBlackAndWhite,
  RLWrapperTimeouts,
} from 'rate-limiter-flexible';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { ann, chat } from '../../support/chat.js';
import { redis, startRedis } from './redis.js';

const KEY = `daily:${ann.id}`;
let store: Awaited<ReturnType<typeof startRedis>>;
beforeEach(async (context) => {
  redis.needed(context);
  store = await startRedis();
});

const limiterWith = (options = {}) =>
  new RateLimiterRedis({ storeClient: store.client, keyPrefix: 'daily', points: 1, duration: 3600, ...options });
const counted = async () => Number(await store.client.get(KEY));

/** `run` gives the outcome of a call. In `fail`, the handler first does something else, and then throws. */
function bot(limiter, context = {}) {
  const handler = vi.fn();
  const talk = chat([new Command('daily').check(cooldown({ limiter, refund: true })).execute(handler)], { context });
  const run = async () => (await talk.send('!daily')).outcome;
  function fail(meanwhile = () => {}) {
    handler.mockImplementationOnce(async () => {
      await meanwhile();
      throw new Error('Out of order');
    });
    return run();
  }
  return { ...talk, run, fail };
}

/** Does something just before a limiter's next call of a method. */
function justBefore(limiter, method, action) {
  const original = limiter[method].bind(limiter);
  vi.spyOn(limiter, method).mockImplementationOnce(async (key) => {
    await action();
    return await original(key);
  });
}

describe.each([
  ['no options', () => limiterWith()],
  ['no duration', () => limiterWith({ duration: 0 })],
  ['inMemoryBlockOnConsumed', () => limiterWith({ inMemoryBlockOnConsumed: 1 })],
  ['inMemoryBlockDuration', () => limiterWith({ inMemoryBlockOnConsumed: 2, inMemoryBlockDuration: 60 })],
  ['blockDuration', () => limiterWith({ blockDuration: 7200 })],
  [
    'a wrapper',
    () => new RLWrapperTimeouts({ limiter: limiterWith({ inMemoryBlockOnConsumed: 1 }), timeoutMs: 10_000 }),
  ],
])('with %s', (_, make) => {
  it('a refund frees one use, and refusals free none', async () => {
    const [one, other] = [bot(make()), bot(make())];
    expect([await one.fail(), await counted()]).toEqual(['ran', 0]);
    const burst = await Promise.all([one, one, other, one, other].map(({ run }) => run()));
    for (const { run } of [one, one, one, other]) burst.push(await run());
    expect(burst.filter((outcome) => outcome === 'ran')).toHaveLength(1);
    expect(await counted()).toBeGreaterThanOrEqual(1);
  });

  it('a call that Redis counts too late spends nothing', async () => {
    const limiter = make();
    const limits = { lookupTimeout: 10_000 };
    const { run } = bot(limiter, { limits });
    justBefore(limiter, 'consume', () => {
      store.pause();
      limits.lookupTimeout = 20;
    });
    expect([await run(), await run()]).toEqual(['failed', 'failed']);
    store.resume();
    limits.lookupTimeout = 10_000;
    await store.client.ping();
    expect([await run(), await counted()]).toEqual(['ran', 1]);
  });
});

describe('a refund', () => {
  it('is not eaten by the calls that are refused meanwhile', async () => {
    const [one, other] = [1, 2].map(() => bot(limiterWith({ inMemoryBlockOnConsumed: 1 })));
    await one.fail(() => Promise.all([one.run(), other.run(), other.run()]));
    expect(await other.run()).toBe('ran');
  });

  it('leaves a key that Redis has lost alone', async () => {
    await bot(limiterWith()).fail(() => store.client.flushall());
    expect(await store.client.exists(KEY)).toBe(0);
  });

  it('takes nothing off a count that began after the key was lost', async () => {
    const { run, fail } = bot(limiterWith());
    await fail(async () => {
      // The two counts must end at moments that differ.
      await Promise.all([store.client.flushall(), sleep(100)]);
      await run();
    });
    expect([await counted(), await run()]).toEqual([1, 'refused']);
  });

  it('is undone where the key is lost at the last moment', async () => {
    const limiter = limiterWith();
    justBefore(limiter, 'reward', () => store.client.flushall());
    await bot(limiter).fail();
    expect(await store.client.get(KEY)).toBe('0');
  });

  it('of a use that the insurance counted takes nothing off Redis', async () => {
    const limiter = limiterWith({ insuranceLimiter: new RateLimiterMemory({ points: 1, duration: 3600 }) });
    await store.client.set(KEY, 1, 'EX', 600);
    for (const method of ['multi', 'rlflxIncr']) {
      vi.spyOn(store.client, method).mockImplementationOnce(() => {
        throw new Error('No connection');
      });
    }
    expect([await bot(limiter).fail(), await counted()]).toEqual(['ran', 1]);
  });

  it("that finds Redis down is made at the person's next call", async () => {
    const { run, fail, errors } = bot(limiterWith({ rejectIfRedisNotReady: true, inMemoryBlockOnConsumed: 1 }));
    await store.client.ping();
    await fail(async () => {
      await store.client.save();
      await store.stop();
      await vi.waitUntil(() => store.client.status !== 'ready', { timeout: 10_000, interval: 5 });
    });
    expect(errors.map(({ message }) => message)).toEqual(['Redis connection is not ready', 'Out of order']);
    await store.start();
    expect([await counted(), await run(), await run()]).toEqual([1, 'ran', 'refused']);
  });
});

describe('a block', () => {
  it('starts at the first refusal, and no later one renews it', async () => {
    const { run, say } = bot(limiterWith({ blockDuration: 7200 }));
    await run();
    expect(await say('!daily')).toBe('Wait 2 hours before you use this again.');
    await store.client.expire(KEY, 120);
    expect(await say('!daily')).toBe('Wait 2 minutes before you use this again.');
  });

  it('does not end a count early', async () => {
    const { run, say } = bot(limiterWith({ blockDuration: 5 }));
    await run();
    expect(await say('!daily')).toMatch(/^Wait (1 hour|59 minutes)/);
    expect(await store.client.ttl(KEY)).toBeGreaterThan(3500);
  });

  it('in memory spares Redis every request', async () => {
    const { run } = bot(limiterWith({ inMemoryBlockOnConsumed: 1 }));
    await run();
    await store.stop();
    expect(await run()).toBe('refused');
  });
});

it.each([
  ['a burst', () => new BurstyRateLimiter(limiterWith(), limiterWith({ keyPrefix: 'burst' }))],
  [
    'a white list',
    () => new RLWrapperBlackAndWhite({ limiter: limiterWith(), whiteList: [ann.id], runActionAnyway: true }),
  ],
])('lets %s allow more than the count shows', async (_, make) => {
  const { send } = chat([new Command('daily').check(cooldown({ limiter: make() })).execute(() => {})]);
  expect([(await send('!daily')).outcome, (await send('!daily')).outcome]).toEqual(['ran', 'ran']);
});
