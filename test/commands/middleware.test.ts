import { ArgumentError, Command, cooldown, DefinitionError } from 'argspan';
import { describe, expect, it, vi } from 'vitest';
import { ann, bob, chat } from '../support/chat.js';
import { marked, P } from '../support/parsing.js';
import { held, settled } from '../support/platform.js';
import { painting } from './life/bot.js';

const broken = new Error('broken');
const fail = () => {
  throw broken;
};
const misuse = (words) =>
  expect.objectContaining({ name: DefinitionError.name, message: expect.stringMatching(words) });

it('wraps the checks, the parse and the handler, with the first outermost', async () => {
  const log = [];
  const note = (word) => () => log.push(word) > 0;
  const around = (name) => async (_, next) => {
    log.push(`${name}(`);
    await next();
    log.push(`)${name}`);
  };
  const parser = P().arg('n', 'int').refine(note('parse'));
  const { router, send } = chat([parser.attach(new Command('x')).check(note('own')).execute(note('handler'))]);
  router.use(around('a'), around('b')).check(note('shared')).use(around('c'));
  await send('!x 1');
  expect(log.join(' ')).toBe('a( b( c( shared own parse handler )c )b )a');
});

it('hears what became of each call, and of nothing that is no command', async () => {
  const told = new ArgumentError('Too much');
  const { router, send } = chat([
    P()
      .arg('int')
      .attach(new Command('x'))
      .execute(() => {}),
    new Command('no').check(() => false),
    new Command('check').check(fail),
    new Command('throws').execute(fail),
    new Command('tells').execute(() => Promise.reject(told)),
  ]);
  const heard = [];
  router.use(async (_, next) => {
    const { outcome, report, error } = await next();
    heard.push([outcome, report && marked(report), error]);
  });
  for (const text of ['!x 1', '!x y', '!no', '!check', '!throws', '!tells', '!nope', 'hello']) await send(text);
  expect(heard).toEqual([
    ['ran', undefined, undefined],
    ['rejected', ['incorrect_argument_type:y'], undefined],
    ['refused', undefined, undefined],
    ['failed', undefined, broken],
    ['ran', undefined, broken],
    ['ran', undefined, told],
  ]);
});

it('shares its ctx with the checks and the handler, and has its replies sent', async () => {
  const seen = new Set();
  const { router, send } = chat([
    new Command('x').check((ctx) => seen.has(ctx)).execute((ctx) => ctx.reply(`${seen.has(ctx)}`)),
  ]);
  router.use(async (ctx, next) => {
    seen.add(ctx);
    await next();
    ctx.reply('after');
  });
  expect(await send('!x')).toEqual({ outcome: 'ran', replies: ['true', 'after'] });
});

it('cannot change what an outer one hears, and spends no cooldown where it refuses', async () => {
  const { router, send } = chat([new Command('x').check(cooldown(60_000)).execute(() => {})]);
  const heard = [];
  router.use(
    async (_, next) => heard.push((await next()).outcome),
    async (ctx, next) => ctx.reader.getString() !== 'skip' && Object.assign(await next(), { outcome: 'failed' }),
  );
  for (const text of ['!x skip', '!x']) await send(text);
  expect(heard).toEqual(['refused', 'ran']);
});

it('runs the handler once, though the handler itself calls next', async () => {
  let again = () => {};
  const handler = vi.fn(() => void again());
  const { router, send, errors } = chat([new Command('x').execute(handler)]);
  router.use((_, next) => {
    again = vi.fn().mockImplementationOnce(next);
    return next();
  });
  await send('!x');
  expect([handler.mock.calls.length, errors]).toEqual([1, [misuse(/twice/)]]);
});

/** Each prepares a chat, and gives the step that would make the command run. */
const WAYS = {
  text:
    async ({ chat }) =>
    () =>
      chat.send('!paint green 2 hall').outcome,
  'an edit': async ({ chat, say }) => {
    const message = await say('!paint gren 2 hall');
    return () => chat.edit(message, '!paint green 2 hall');
  },
  'a button': async ({ chat, say }) => {
    await say('!paint gren 2 hall');
    return async () => (await chat.press(chat.buttons[0])).outcome;
  },
  'an answer': async ({ chat, say }) => {
    await say('!paint green 2');
    return () => chat.send('hall').outcome;
  },
};

// Vitest fails the run on a rejection that nobody handles, which is what would end a bot's process.
describe.each(Object.entries(WAYS))('around a command that comes by %s', (_, prepare) => {
  async function wrapped(middleware) {
    const bot = painting();
    const step = await prepare(bot);
    bot.chat.router.use(middleware);
    return { ...bot, step };
  }

  it.each([
    ['awaits next', (_, next) => next(), 'ran', []],
    ['does not await next', (_, next) => void next(), 'ran', []],
    ['does not call next', () => {}, 'refused', []],
    ['throws before next', fail, 'failed', [broken]],
    ['throws after next', (_, next) => next().then(fail), 'ran', [broken]],
    ['throws while next is under way', (_, next) => next() && fail(), 'ran', [broken]],
    ['calls next twice at once', (_, next) => next() && void next(), 'ran', [misuse(/twice.*Call it once/)]],
    ['calls next twice in turn', (_, next) => next().then(next), 'ran', [misuse(/twice.*Call it once/)]],
    ['calls next too late', (_, next) => void setImmediate(next), 'refused', [misuse(/after it had ended.*Await/)]],
  ])('one that %s', async (_, middleware, outcome, errors) => {
    const { step, runs, chat } = await wrapped(middleware);
    expect(await step()).toBe(outcome);
    await settled();
    expect([runs.length, chat.errors]).toEqual([outcome === 'ran' ? 1 : 0, errors]);
  });

  it.each([
    ['before', () => held().wait(), 0],
    ['after', (_, next) => next().then(held().wait), 1],
  ])('one that never settles, %s next, holds up no other command', async (_, stuck, count) => {
    const { step, runs, say } = await wrapped((ctx, next) => (ctx.path[0] === 'paint' ? stuck(ctx, next) : next()));
    step();
    await settled();
    expect([(await say('!ping')).outcome, runs.length]).toEqual(['ran', count]);
  });

  it("the router's checks apply", async () => {
    const { step, runs, chat } = await wrapped((_, next) => next());
    chat.router.check(({ path, prefix, calledAs }) => `${prefix}${calledAs} (${path}) is off`);
    expect([await step(), runs]).toEqual(['refused', []]);
  });
});

it('hears `ignored` of a message that is deleted while it waits', async () => {
  const { chat, runs } = painting();
  const [hold, heard] = [held(), []];
  chat.router.use((_, next) =>
    hold
      .wait()
      .then(next)
      .then(({ outcome }) => heard.push(outcome)),
  );
  const message = chat.send('!paint green 2 hall');
  await settled();
  const deleted = chat.delete(message);
  hold.release();
  await deleted;
  expect([heard, runs]).toEqual([['ignored'], []]);
});

it('wraps the suggestion for a mistyped name, and may refuse it', async () => {
  const { router, send } = chat([new Command('ping').execute(() => {})], { suggestCommands: true });
  const heard = [];
  router.use(async ({ author, path }, next) => author === ann && heard.push([path, (await next()).report.fixed]));
  expect(await send('!pnig')).toEqual({ outcome: 'rejected', replies: [expect.stringContaining('Try: !ping')] });
  expect(await send('!pnig', { author: bob })).toEqual({ outcome: 'refused', replies: [] });
  expect([(await send('!weather')).outcome, heard]).toEqual(['ignored', [[['ping'], 'ping']]]);
});

it('can delete the commands that ran, and leave the others their report or question', async () => {
  const { chat, say } = painting();
  const deletions = [];
  chat.router.use(async ({ message: { message } }, next) => {
    if ((await next()).outcome === 'ran') deletions.push(chat.delete(message));
  });
  for (const text of ['!paint gren 2 hall', '!paint green 2', 'hall']) await say(text);
  await Promise.all(deletions);
  expect(chat.messages.map(({ isDeleted }) => isDeleted)).toEqual([false, true, false]);
  expect(chat.shown).toEqual([expect.stringContaining('Try:'), expect.stringContaining('Which wall?'), 'Painted']);
});
