import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { freePort, installed } from '../../support/programs.js';

const redis = installed('redis-server');
beforeEach(redis.needed);

/** Gives the means to end a process, which the end of the test does too. */
function stopper(child) {
  const exited = once(child, 'exit');
  async function stop() {
    child.kill('SIGKILL');
    await exited;
  }
  onTestFinished(stop);
  return stop;
}

async function startRedis() {
  const port = await freePort();
  const server = spawn(redis.program, ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
  const stop = stopper(server);
  let log = '';
  server.stdout.on('data', (chunk) => {
    log += chunk;
  });
  await vi.waitUntil(() => log.includes('Ready to accept connections'), { timeout: 10_000, interval: 5 });
  return { port, stop };
}

/** A bot in a process of its own, whose `!daily` and `!spin` each have three uses an hour. `!spin` refunds. */
async function startShard({ port }, limits = undefined) {
  const child = fork(join(import.meta.dirname, 'shard.mjs'), [JSON.stringify({ port, limits })], { execArgv: [] });
  const stop = stopper(child);
  await once(child, 'message');
  async function send(text, count = 1, id = 'ann') {
    child.send({ texts: Array(count).fill(text), id });
    return (await once(child, 'message'))[0];
  }
  return { send, stop };
}

it('shares one limit between two processes, with refunds, and keeps it over a restart', async () => {
  const store = await startRedis();
  const shards = await Promise.all([startShard(store), startShard(store)]);
  const [one, other] = shards;
  async function runsOfBurst(text) {
    const [first, second] = await Promise.all(shards.map(({ send }) => send(text, 20)));
    return first.runs + second.runs;
  }
  expect(await runsOfBurst('!daily fail')).toBe(3);
  expect(await runsOfBurst('!daily')).toBe(0);
  expect((await other.send('!daily', 1, 'bob')).runs).toBe(1);

  // The calls that are refused meanwhile must not eat up the refunds.
  expect(await one.send('!spin fail', 20)).toMatchObject({ runs: 3, errors: Array(3).fill('Out of order') });
  expect(await runsOfBurst('!spin')).toBe(3);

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

// The client keeps a request for much longer than this, so the error can only be our own.
it('fails within the time for a look-up once Redis has stopped, and runs nothing', async () => {
  const store = await startRedis();
  const shard = await startShard(store, { lookupTimeout: 200 });
  await store.stop();
  expect(await shard.send('!daily')).toEqual({
    outcomes: ['failed'],
    runs: 0,
    replies: ['Something went wrong on my side. Please try again later.'],
    errors: ['The limiter of a cooldown did not answer within 200 ms'],
  });
});
