import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ann, bob, FAKE_TIME, impostor, settled } from '../support/platform.js';
import { holds } from './holds.js';
import { Model } from './life-model.js';
import { CLOCK_NAMES, expectRulesKept, isYesOrNo, TEXTS, TIMEOUT, world } from './life-world.js';

/** The first is the likeliest by far, so that most events are about one another. */
const mostly = (usual, ...rare) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, { arbitrary: fc.constantFrom(...rare), weight: 1 });
const someone = mostly('ann', 'bob', 'impostor');
const PEOPLE = { ann, bob, impostor };
/** How far back from the latest. */
const back = fc.constantFrom(0, 0, 0, 1, 1, 2, 3);
const recent = (list, steps) => list.at(-1 - (steps % list.length));

const command = fc.oneof(
  fc.constantFrom('whole', 'misspelt', 'ambiguous'),
  fc.constantFrom('lacksNote', 'lacksBoth'),
  fc.constantFrom('lacksNote', 'lacksBoth'),
  fc.constantFrom('risky', 'risky', 'riskyMisspelt'),
);
const talk = fc.oneof(
  mostly('number', 'cancel', 'empty'),
  mostly('number', 'ping', 'unknown', 'otherBots', 'likelyOtherBots'),
  fc.constantFrom('prose', 'riskyProse', 'riskyProse'),
  mostly('yes', 'no'),
);

/** One of fast-check's commands. `act` gives what the model expects, and a promise of what the router gives. */
const event = (name, fields, act, isPossible = (_chat) => true) =>
  fc.record(fields).map((given) => ({
    check: () => true,
    run: (model, real) => real.play(() => (isPossible(real.chat) ? act(given, real, model) : [])),
    toString: () => `${name} ${JSON.stringify(given)}`,
  }));

function send({ kind, from, channel, audience, album, repliesTo, isBacklog }, real, model) {
  const { chat } = real;
  const n = real.typed++;
  const message = chat.send(TEXTS[kind](n), {
    from: PEOPLE[from],
    channel: { id: channel, name: channel },
    audience,
    album,
    accept: real.slow,
    repliedTo: repliesTo && { id: 'old', author: { id: repliesTo, displayName: repliesTo } },
    // Only a platform with a clock can tell that it delivers a message late.
    ...(isBacklog && chat.clock(0) !== undefined && { sentAt: -1 }),
  });
  return [model.sent(message, kind, n), message.outcome];
}

const circumstances = {
  from: someone,
  channel: mostly('general', 'other'),
  audience: fc.constantFrom(undefined, undefined, 'private'),
  album: fc.constantFrom(undefined, undefined, undefined, undefined, 'cats', 'dogs'),
  repliesTo: mostly(undefined, 'stranger', 'stranger', 'ann'),
  isBacklog: mostly(false, true),
};
const commanding = event('send', { kind: command, ...circumstances }, send);
const talking = event('send', { kind: talk, ...circumstances }, send);

const present = (chat) => chat.messages.filter(({ isDeleted }) => !isDeleted);
const hasMessage = (chat) => present(chat).length > 0;

const editing = event(
  'edit',
  { back, kind: fc.oneof(command, mostly('whole', 'ping', 'number', 'unknown')), retry: mostly(true, false) },
  ({ back, kind, retry }, real, model) => {
    const [message, n] = [recent(present(real.chat), back), real.typed++];
    message.retry = retry && message.retry !== false;
    return [model.edited(message, kind, n, retry), real.chat.edit(message, TEXTS[kind](n), { retry })];
  },
  hasMessage,
);
const previewing = event(
  'edit that changes no word',
  { back },
  ({ back }, { chat }) => {
    const message = recent(present(chat), back);
    return ['ignored', chat.edit(message, message.wordings.at(-1).text)];
  },
  hasMessage,
);
const deleting = event(
  'delete',
  { back },
  ({ back }, { chat }, model) => {
    const message = recent(present(chat), back);
    return [model.deleted(message), chat.delete(message).then(() => 'ignored')];
  },
  hasMessage,
);
const pressing = event(
  'press',
  { back, from: fc.constantFrom('ann', 'ann', 'ann', 'bob', 'impostor') },
  ({ back, from }, { chat }, model) => {
    const button = recent(chat.buttons, back);
    return [model.pressed(button, PEOPLE[from]), chat.press(button, PEOPLE[from]).then(({ outcome }) => outcome)];
  },
  (chat) => chat.buttons.length > 0,
);
const failing = event('network', { isDown: fc.constantFrom(false, false, true) }, ({ isDown }, { chat }, model) => {
  chat.isDown = model.isDown = isDown;
  return [];
});
const waiting = event('wait', { time: mostly(TIMEOUT * 0.6, TIMEOUT, TIMEOUT * 5 + 1) }, ({ time }, _, model) => {
  vi.advanceTimersByTime(time);
  model.passed(time);
  return [];
});

const times = (count, each) => Array.from({ length: count }, () => each);
const events = fc.commands(
  [
    ...times(4, commanding),
    ...times(9, talking),
    ...times(2, editing),
    ...times(3, pressing),
    previewing,
    deleting,
    failing,
    waiting,
  ],
  { maxCommands: 50, size: 'max' },
);
const platform = fc.record({
  clock: fc.constantFrom(...CLOCK_NAMES),
  isWrapped: fc.boolean(),
  hasSlowPrefix: mostly(false, true),
});

beforeEach(() => vi.useFakeTimers(FAKE_TIME));
afterEach(() => vi.useRealTimers());

holds(
  'does just what a model does, where each event is over before the next',
  [platform, events],
  async (kind, all) => {
    vi.clearAllTimers();
    const [model, real] = [new Model(), world(kind, async () => {})];
    real.play = async (act) => {
      const [expected, outcome] = act();
      const [actual] = await Promise.all([outcome, settled()]);
      expectRulesKept(real);
      expect(actual).toBe(expected);
      expect(real.runs.map(({ tag, coins, note }) => ({ tag, coins, note }))).toEqual(model.runs);
    };
    await fc.asyncModelRun(() => ({ model, real }), all);
  },
  200,
);

/** How often each way led to a run, under races. */
const ways = {};

/** Whatever the races, a message has run if it stands as a whole command, or if its author pressed its correction. */
function mustHaveRun(message, { presses }) {
  const last = message.wordings.at(-1);
  if (last.text.includes('vault')) return false;
  const wasAlwaysOurs = message.wordings.every(({ text }) => text.startsWith('!pay'));
  const isWhole = /green \d+ rent$/.test(last.text);
  const isPressed = presses.some(
    ({ button, from }) => button.under === last && !isYesOrNo(button) && from === message.from,
  );
  return wasAlwaysOurs && !message.isDeleted && message.retry !== false && (isWhole || isPressed);
}

holds(
  'keeps the six rules of a message, however its events race',
  [platform, events, fc.scheduler(), fc.infiniteStream(fc.constantFrom(0, 1, 2, 3, 5, 8, 13, 30))],
  async (kind, all, scheduler, paces) => {
    vi.clearAllTimers();
    const start = Date.now();
    const real = world(kind, () => scheduler.schedule(Promise.resolve()));
    const underWay = new Set();
    async function proceed(steps) {
      await settled();
      for (let step = 0; step < steps && scheduler.count() > 0; step++) await scheduler.waitNext(1).then(settled);
    }
    real.play = async (act) => {
      const [, outcome] = act();
      if (outcome) underWay.add(outcome);
      outcome?.then(() => underWay.delete(outcome));
      await proceed(paces.next().value);
    };
    await fc.asyncModelRun(() => ({ model: new Model(), real }), all);
    const isInTime = Date.now() - start <= TIMEOUT * 5;
    await proceed(Number.POSITIVE_INFINITY);
    vi.advanceTimersByTime(TIMEOUT);
    await proceed(Number.POSITIVE_INFINITY);

    expectRulesKept(real);
    expect([underWay.size, vi.getTimerCount()]).toEqual([0, 0]);
    const { chat, runs } = real;
    const hasRun = (message) => runs.some(({ wording }) => wording.message === message);
    const owed = chat.messages.filter((message) => isInTime && mustHaveRun(message, chat) && !hasRun(message));
    expect(owed.map(({ wordings }) => wordings.at(-1).text)).toEqual([]);
    for (const way of runs.flatMap((run) => run.ways)) ways[way] = (ways[way] ?? 0) + 1;
  },
  400,
);

it('has seen those races end in every way that a command can run', () => {
  const common = ['at once', 'edit', 'one answer', 'press', 'two answers', 'pressed yes', 'typed yes'];
  const rare = ['yes after edit', 'yes after one answer', 'yes after press', 'yes after two answers'];
  expect([...common.filter((way) => !(ways[way] >= 10)), ...rare.filter((way) => !ways[way])]).toEqual([]);
});
