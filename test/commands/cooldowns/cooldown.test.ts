import { ArgumentError, Command, cooldown, DefinitionError, defineType } from 'argspan';
import { describe, expect, it, vi } from 'vitest';
import { ann, bob, chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';
import { held } from '../../support/platform.js';
import { painting } from '../life/bot.js';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const slowWord = defineType({ name: 'slow', parse: async (text) => text });

/** `!x ok` runs, and the handler of `!x fail` throws. `at` sends at a time, and gives the outcome. */
function limited(...checks) {
  const context = { now: new Date(0) };
  const command = P()
    .arg('how', slowWord)
    .attach(new Command('x').check(...checks))
    .execute((_, { how }) => {
      if (how !== 'ok') throw how === 'fail' ? new Error('broken') : new ArgumentError('No');
    });
  const talk = chat([command], { context });
  async function at(time, text = '!x ok', more = {}) {
    context.now = new Date(time);
    return (await talk.send(text, more)).outcome;
  }
  return { ...talk, at };
}

async function inTurn(list, each) {
  const results = [];
  for (const item of list) results.push(await each(item));
  return results.join(' ');
}

it('allows so many uses in any stretch of time, and counts no refusal', async () => {
  const { at } = limited(cooldown({ per: 100, uses: 2 }));
  expect(await inTurn([0, 60, 70, 99, 100, 159, 160], at)).toBe('ran ran refused refused ran refused ran');
});

describe('the scope', () => {
  const place = (channel, server) => ({
    channel: { id: channel, name: channel },
    server: server && { id: server, name: server },
  });
  const calls = [
    { author: ann, ...place('a', 'club') },
    { author: bob, ...place('a', 'club') },
    { author: ann, ...place('b', 'club') },
    { author: bob, ...place('c', 'guild') },
    { author: ann, ...place('private ann') },
    { author: bob, ...place('private bob') },
  ];

  it.each([
    [undefined, 'ran ran refused refused refused refused'],
    ['author', 'ran ran refused refused refused refused'],
    ['channel', 'ran refused ran ran ran ran'],
    ['server', 'ran refused refused ran ran ran'],
    [() => 'everyone', 'ran refused refused refused refused refused'],
    [async ({ author, server }) => `${author.id} ${server?.id}`, 'ran ran refused ran ran ran'],
  ])('%s shares the uses', async (by, outcomes) => {
    const { at } = limited(cooldown({ per: MINUTE, by }));
    expect(await inTurn(calls, (more) => at(0, '!x ok', more))).toBe(outcomes);
  });

  it.each(['channel', 'server'])('%s is the author, on a platform that has none', async (by) => {
    const { at } = limited(cooldown({ per: MINUTE, by }));
    expect(await inTurn([ann, bob, ann], (author) => at(0, '!x ok', { author }))).toBe('ran ran refused');
  });

  it.each(['author', 'channel'])('%s is another one on another network', async (by) => {
    const { at } = limited(cooldown({ per: MINUTE, by }));
    const on = (network) => at(0, '!x ok', { network, ...place('#help') });
    expect(await inTurn(['one', 'other', 'one'], on)).toBe('ran ran refused');
  });

  it('must be a key, or the command does not run', async () => {
    const { at, errors } = limited(cooldown({ per: MINUTE, by: ({ server }) => server?.id }));
    expect([await at(0), errors]).toEqual(['failed', [expect.any(DefinitionError)]]);
    expect(errors[0].message).toMatch(/gave undefined\. Make it give a string/);
  });
});

it.each([
  [true, 'ran ran ran refused'],
  [false, 'ran refused refused refused'],
])('with refund %s, a handler that throws is followed by: %s', async (refund, outcomes) => {
  const { at } = limited(cooldown({ per: MINUTE, refund }));
  expect(await inTurn(['fail', 'tell', 'ok', 'ok'], (how) => at(0, `!x ${how}`))).toBe(outcomes);
});

describe('two cooldowns', () => {
  it('both count, and one that refuses spends nothing of the other', async () => {
    const { at } = limited(cooldown({ per: DAY, uses: 2 }), cooldown(SECOND));
    const burst = await Promise.all([at(0), at(0), at(0)]);
    expect([burst.join(' '), await inTurn([SECOND, MINUTE], at)]).toEqual(['ran refused refused', 'ran refused']);
  });

  it('refund only where they say so', async () => {
    const { at } = limited(cooldown({ per: DAY, refund: true }), cooldown(SECOND));
    expect([await at(0, '!x fail'), await at(1), await at(SECOND)]).toEqual(['ran', 'refused', 'ran']);
  });

  it('that are the same one, on the router and the command, count once', async () => {
    const shared = cooldown({ per: MINUTE, uses: 3 });
    const { router, at } = limited(shared);
    router.check(shared).add(new Command('y').execute(() => {}));
    expect(await inTurn(['!x ok', '!y', '!x ok', '!y'], (text) => at(0, text))).toBe('ran ran ran refused');
  });
});

it.each([1, 3, 20])('lets exactly %i of 50 calls at once run', async (uses) => {
  const { at } = limited(cooldown({ per: MINUTE, uses, by: async () => 'all' }), async () => true);
  const outcomes = await Promise.all(Array.from({ length: 50 }, () => at(0)));
  expect(outcomes.filter((outcome) => outcome === 'ran')).toHaveLength(uses);
});

it('gives the use back where the message is deleted before the handler starts', async () => {
  const { chat, say, paint } = painting();
  paint.check(cooldown(DAY));
  const message = chat.send('!paint green 1 hall', { accept: () => void chat.delete(message) });
  expect(await message.outcome).toBe('ignored');
  expect((await say('!paint green 1 hall')).outcome).toBe('ran');
});

describe('a reload', () => {
  const run = (name) => new Command(name).execute(() => {});
  function shared() {
    const wait = cooldown(DAY);
    return [run('x').check(wait), run('y').check(wait)];
  }
  function nested() {
    const wait = cooldown(DAY);
    return [run('x').check((ctx) => wait(ctx))];
  }
  const twice = () => [run('x').check(...['author', 'all'].map((key) => cooldown({ per: DAY, by: () => key })))];

  /** Runs one command, loads the commands anew twice, and gives the outcome of another. */
  async function outcomeAfter(load, first, second, reload = load) {
    const { router, send } = chat(load());
    expect((await send(first)).outcome).toBe('ran');
    for (const commands of [reload(), reload()]) {
      for (const { name } of commands) router.remove(name);
      router.add(...commands);
    }
    return (await send(second)).outcome;
  }

  it.each([
    ['a command', () => [run('x').check(cooldown(DAY))], '!x', '!x'],
    ['a parent', () => [run('x').check(cooldown(DAY)).subcommand(run('a'), run('b'))], '!x a', '!x b'],
    ['two commands that share it', shared, '!x', '!y'],
    ['another check', nested, '!x', '!x'],
    ['a command that has the same limit twice', twice, '!x', '!x'],
  ])('keeps the cooldown of %s', async (_, load, first, second) =>
    expect(await outcomeAfter(load, first, second)).toBe('refused'),
  );

  it('keeps the same limit of two commands apart', async () => {
    const load = () => ['x', 'y'].map((name) => run(name).check(cooldown(DAY)));
    expect(await outcomeAfter(load, '!x', '!y')).toBe('ran');
  });

  it('starts anew where the limit has changed', async () => {
    const loading = (per) => () => [run('x').check(cooldown(per))];
    expect(await outcomeAfter(loading(DAY), '!x', '!x', loading(HOUR))).toBe('ran');
  });
});

// A wait is rounded up, so that the command works when that time has passed.
it.each([
  [1, '1 second'],
  [59 * SECOND, '59 seconds'],
  [MINUTE - 1, '1 minute'],
  [90 * SECOND, '1 minute and 30 seconds'],
  [HOUR + SECOND, '1 hour and 1 minute'],
  [2 * HOUR - 30 * SECOND, '2 hours'],
  [DAY - SECOND, '1 day'],
  [DAY, '1 day'],
  [DAY + MINUTE, '1 day and 1 hour'],
  [30 * DAY, '30 days'],
])('says a wait of %i ms as %s', async (per, wait) => {
  const { say } = limited(cooldown(per));
  await say('!x ok');
  expect(await say('!x ok')).toBe(`Wait ${wait} before you use this again.`);
});

describe('a limiter', () => {
  const limiterThat = (consume) => ({ consume: vi.fn(consume), reward: vi.fn(async () => {}) });

  it('is asked only for a call that would run', async () => {
    const limiter = limiterThat(async () => ({}));
    const { at } = limited(cooldown({ limiter }));
    await inTurn(['!help', '!help x', '!x', '!x ok'], (text) => at(0, text));
    expect(limiter.consume.mock.calls).toEqual([[ann.id]]);
  });

  it('says how long to wait', async () => {
    const { send } = limited(cooldown({ limiter: limiterThat(() => Promise.reject({ msBeforeNext: HOUR })) }));
    expect(await send('!x ok')).toEqual({ outcome: 'refused', replies: ['Wait 1 hour before you use this again.'] });
  });

  it('that never counts anew promises no wait', async () => {
    const { say } = limited(cooldown({ limiter: limiterThat(() => Promise.reject({ msBeforeNext: -1 })) }));
    expect(await say('!x ok')).toBe('You cannot use this command.');
  });

  it('that fails keeps the command from running, and spends no other cooldown', async () => {
    const [broken, limiter] = [new Error('No connection'), limiterThat(async () => ({}))];
    limiter.consume.mockRejectedValueOnce(broken);
    const { at, errors } = limited(cooldown(DAY), cooldown({ limiter }));
    expect([await at(0), await at(0), errors]).toEqual(['failed', 'ran', [broken]]);
  });

  it('that does not answer fails after five seconds, and gets back what it counts later', async ({
    onTestFinished,
  }) => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const store = held();
    const limiter = limiterThat(store.wait);
    const { at, errors } = limited(cooldown({ limiter }));
    const outcome = at(0);
    await vi.advanceTimersByTimeAsync(4999);
    expect(errors).toEqual([]);
    await vi.advanceTimersByTimeAsync(1);
    expect([await outcome, errors[0].message]).toEqual(['failed', expect.stringContaining('within 5000 ms')]);
    store.release();
    await vi.advanceTimersByTimeAsync(0);
    expect(limiter.reward).toHaveBeenCalledOnce();
  });

  it('that is silent makes only the first call wait long, and has its time again once it answers', async ({
    onTestFinished,
  }) => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const [first, second] = [held(), held()];
    const get = vi.fn(first.wait);
    const { at, errors } = limited(cooldown({ limiter: { ...limiterThat(async () => ({})), get } }));
    async function timeOut() {
      await Promise.all([at(0), vi.advanceTimersByTimeAsync(5000)]);
      return errors.at(-1).message.split('within ')[1];
    }
    expect([await timeOut(), await timeOut()]).toEqual(['5000 ms', '200 ms']);
    first.release();
    expect(await at(0)).toBe('ran');
    get.mockImplementation(second.wait);
    expect(await timeOut()).toBe('5000 ms');
  });

  it('gets no refund once it has begun to count anew', async () => {
    const limiter = limiterThat(async () => ({ msBeforeNext: 0 }));
    await limited(cooldown({ limiter, refund: true })).at(0, '!x fail');
    expect(limiter.reward).not.toHaveBeenCalled();
  });

  it("that fails to refund is reported, and so is the handler's error", async () => {
    const limiter = { ...limiterThat(async () => ({})), reward: () => Promise.reject(new Error('No connection')) };
    const { at, errors } = limited(cooldown({ limiter, refund: true }));
    expect([await at(0, '!x fail'), errors.map(({ message }) => message)]).toEqual([
      'ran',
      ['No connection', 'broken'],
    ]);
  });
});

const consume = async () => {};

it.each([
  [undefined, /of undefined makes no sense\. Give milliseconds/],
  [null, /Give milliseconds/],
  ['5s', /of 5s makes no sense\. Give milliseconds/],
  [{ uses: 3 }, /Give milliseconds/],
  [{ per: -1 }, /of -1 makes no sense/],
  [{ per: 1, uses: 0 }, /cannot have 0 uses\. Give a whole number/],
  [{ per: 1, uses: 1.5 }, /cannot have 1.5 uses/],
  [{ per: 1, by: 'guild' }, /cannot be by 'guild'\. Give 'author', 'channel', 'server'/],
  [{ per: 1, by: 'toString' }, /cannot be by/],
  [{ per: 1, refund: 'no' }, /refund of a cooldown cannot be no\. Give true or false/],
  [{ per: 1, limit: 3 }, /'limit'.*It takes \{ per, uses/],
  [{ per: 1, limiter: { consume } }, /takes no per or uses\. Give the limiter/],
  [{ limiter: {} }, /has no consume\(\)\. Give one of rate-limiter-flexible's/],
  [{ limiter: { consume: true } }, /has no consume\(\)/],
  [{ limiter: { consume }, refund: true }, /has no reward\(\)/],
])('refuses cooldown(%j)', (options, message) => {
  expect(() => cooldown(options)).toThrow(DefinitionError);
  expect(() => cooldown(options)).toThrow(message);
});

it('says that cooldown needs a limit, where it is given as a check itself', async () => {
  const { at, errors } = limited(cooldown);
  expect([await at(0), errors[0].message]).toEqual(['failed', expect.stringMatching(/cooldown.*It takes/)]);
});
