import { PacedQueue } from 'argspan/platform';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const never = () => new Promise(() => {});

it.each([
  [false, ['a 0', 'a 0', 'a 100', 'b 200', 'a 300', 'b 400']],
  [true, ['a 0', 'a 0', 'b 0', 'b 0', 'a 100', 'a 200']],
])('lets a burst through, and then the lanes take turns (ratePerLane: %s)', async (ratePerLane, expected) => {
  const queue = new PacedQueue({ burst: 2, ratePerLane });
  const [started, since] = [[], performance.now()];
  for (const lane of 'aaaabb') queue.add(lane, () => started.push(`${lane} ${performance.now() - since}`), 100);
  await vi.runAllTimersAsync();
  expect(started).toEqual(expected);
});

it('holds up only its own lane while a job goes on', async () => {
  const queue = new PacedQueue();
  const behind = vi.fn();
  queue.add('a', never);
  queue.add('a', behind);
  expect([await queue.add('b', () => 'done'), behind.mock.calls]).toEqual(['done', []]);
});

it('goes on after a job that throws or rejects', async () => {
  const queue = new PacedQueue();
  const jobs = [() => Promise.reject(new Error('late')), () => JSON.parse('{'), () => 'done'];
  const results = await Promise.allSettled(jobs.map((job) => queue.add('a', job)));
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
});

it('is bounded in each lane and in all, and has room again after a drop', async () => {
  const queue = new PacedQueue({ laneSize: 2 });
  const fill = (lanes) => lanes.map((lane) => queue.add(lane, never).catch(({ message }) => message));
  const first = fill(['a', 'a', 'a']);
  const others = fill(Array.from({ length: 299 }, (_, index) => `lane ${index}`));
  queue.drop(new Error('closed'));
  const full = expect.stringContaining('Too many');
  expect(await Promise.all([...first, ...others.slice(-2)])).toEqual(['closed', 'closed', full, 'closed', full]);
  expect(await queue.add('a', () => 'done')).toBe('done');
});
