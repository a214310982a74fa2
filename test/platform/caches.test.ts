import { RequestCache, SeenPeople } from 'argspan/platform';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

describe('a RequestCache', () => {
  function start() {
    let count = 0;
    const cache = new RequestCache({ size: 2, lifetime: 1000 });
    return { cache, get: (key, maxAge = undefined) => cache.get(key, async () => ++count, maxAge) };
  }

  it('shares a request, and asks again when its answer is old', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { cache, get } = start();
    expect([...(await Promise.all([get('a'), get('a')])), await get('a'), await get('a', 0)]).toEqual([1, 1, 1, 2]);
    vi.advanceTimersByTime(1001);
    expect([cache.peek('a'), cache.peek('a', 1000), await get('a')]).toEqual([2, undefined, 3]);
  });

  it('keeps no failure', async () => {
    const { cache, get } = start();
    await expect(cache.get('a', () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
    expect(await get('a')).toBe(1);
  });

  it('forgets the oldest answers', async () => {
    const { cache, get } = start();
    for (const key of 'abcde') await get(key);
    expect([cache.peek('a'), cache.peek('d')]).toEqual([undefined, 4]);
  });
});

it('SeenPeople keeps those who were seen last in each chat, as they were then', () => {
  const seen = new SeenPeople({ chats: 5, people: 2 });
  const person = (displayName) => ({ id: displayName.toLowerCase(), displayName });
  seen.note('here', ['ann', 'bob', 'ANN', 'cat'].map(person));
  expect([seen.in('here'), seen.in('there')]).toEqual([['ANN', 'cat'].map(person), []]);
});
