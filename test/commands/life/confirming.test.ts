import { ArgumentError, Command, cooldown, DefinitionError, Router, types } from 'argspan';
import { de } from 'argspan/locales';
import { testChat } from 'argspan/testing';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { P } from '../../support/parsing.js';
import { bob, Chat, FAKE_TIME, held, impostor, settled } from '../../support/platform.js';
import { painting } from './bot.js';

const NOON = new Date('2030-06-05T12:00Z');
const WHOLE = '!paint green 2 hall';
const QUESTION = 'Is this right?\ncolour: green\ncoats: 2\nwall: hall';
const EXPIRED = 'This button has expired. Type the command again.';
const nothing = () => {};

/** `!paint`, which now asks for a yes. `yes` and `no` are the latest buttons. */
function confirming(when = undefined, options = {}) {
  const bot = painting(options);
  bot.paint.confirm(when);
  const { chat } = bot;
  return { ...bot, yes: () => chat.buttons.at(-2), no: () => chat.buttons.at(-1) };
}
const buttonsShown = ({ posts }) => posts.flatMap(({ buttons, isDeleted }) => (isDeleted ? [] : buttons));

afterEach(() => vi.useRealTimers());

describe('the question', () => {
  async function asked(parser, text, context = {}) {
    const command = parser.attach(new Command('x')).confirm().execute(nothing);
    const router = new Router({ prefix: '!', context }).add(command);
    const { replies } = await testChat(router, { members: ['Ann', 'Big Bob'], now: NOON, buttons: true }).send(text);
    return replies.join('\n').split('\n').slice(1);
  }
  const ban = P()
    .arg('target', 'member')
    .arg('length', 'duration', { optional: true })
    .arg('reason', 'text', { default: 'Spam' })
    .flag('note', 'word')
    .finish()
    .flag('silent', 'boolean')
    .finish();

  it.each([
    ['!x big bob 14d rude', ['target: Big Bob', 'length: 2 weeks', 'reason: rude']],
    ['!x ann', ['target: Ann', 'length: none', 'reason: Spam']],
    ['!x ann --silent --note a', ['target: Ann', 'length: none', 'reason: Spam', 'note: a', 'silent: yes']],
  ])('shows each argument of %s, and the flags that count', async (text, lines) =>
    expect(await asked(ban, text)).toEqual(lines),
  );

  it("says a date in the caller's zone", async () =>
    expect(await asked(P().arg('when', 'date'), '!x in 2h', { timeZone: 'Asia/Tokyo' })).toEqual([
      expect.stringMatching(/^when: Wednesday.* 2030 at 23:00/),
    ]));

  it('keeps typed text on its own line, with no fence, spoiler or control code', async () => {
    const [line, ...more] = await asked(P().arg('note', 'longText'), '!x a\nlength: 1 day ``` || \u001b[31m \u202e');
    expect([line.startsWith('note: a length: 1 day'), more]).toEqual([true, []]);
    expect(line).not.toMatch(/``|\|\||\p{Cc}|\p{Bidi_Control}/u);
  });

  it('shortens a long text, and shows the whole of a list', async () => {
    const numbers = Array.from({ length: 99 }, (_, index) => index + 1).join(' ');
    const [list, text] = await asked(
      P().arg('ids', 'int', { args: '+' }).arg('why', 'text'),
      `!x ${numbers} ${'word '.repeat(99)}`,
    );
    expect([list.endsWith('99'), text.length < 210, text.at(-1)]).toEqual([true, true, '…']);
  });

  it('says how to answer only where there are no buttons, and shows the words of a command with no parser', async () => {
    const chat = new Chat([new Command('wipe').confirm(() => 'Wipe?').execute(nothing)]);
    for (const buttons of [true, false]) await chat.send('!wipe all of it', { buttons }).outcome;
    expect(chat.shown).toEqual(['Wipe?\nall of it', 'Wipe?\nall of it\nAnswer yes or no.']);
  });
});

describe('a typed answer', () => {
  it.each(['yes', 'Y', 'Yes!', 'yep'])('%s runs the command once, and takes the buttons away', async (text) => {
    const { chat, say, runs } = confirming();
    const outcomes = [];
    for (const each of [WHOLE, text, text]) outcomes.push((await say(each)).outcome);
    expect([outcomes, runs]).toEqual([['rejected', 'ran', 'ignored'], ['green 2 hall']]);
    expect([chat.shown, buttonsShown(chat)]).toEqual([[QUESTION, 'Painted'], []]);
  });

  it.each([
    ['no', ['Cancelled.']],
    ['yes but in red', ['Cancelled.']],
    ['yes?', ['Cancelled.']],
    ['1', ['Cancelled.']],
    ['!cancel', ['Cancelled.']],
    ['!ping', ['Pong']],
    ['.skip', []],
  ])('%s ends the question and its buttons', async (text, answers) => {
    const { chat, say, runs, yes } = confirming();
    for (const each of [WHOLE, text, 'yes']) await say(each);
    expect([(await chat.press(yes())).told, runs]).toEqual([[EXPIRED], []]);
    expect([chat.shown.slice(1), buttonsShown(chat)]).toEqual([answers, []]);
  });

  it("may be in the language that the caller's app reports", async () => {
    const { chat, say, runs } = confirming(undefined, { translations: { de } });
    for (const text of [WHOLE, 'ja']) await say(text, { locale: 'de' });
    expect([chat.buttons.map(({ label }) => label), runs.length]).toEqual([['Ja', 'Nein'], 1]);
  });

  it('works for a message with no ID', async () => {
    const { say, runs } = confirming();
    for (const text of ['!paint green 2', 'hall', 'yes']) await say(text, { messageId: undefined });
    expect(runs).toEqual(['green 2 hall']);
  });
});

describe('a press', () => {
  it('counts only from the caller, and only once', async () => {
    const { chat, say, runs, yes, no } = confirming();
    await say(WHOLE);
    const presses = [chat.press(no(), bob), chat.press(yes(), impostor), chat.press(yes()), chat.press(yes())];
    const outcomes = (await Promise.all(presses)).map(({ outcome }) => outcome);
    expect([outcomes, runs.length]).toEqual([['refused', 'refused', 'ran', 'ignored'], 1]);
  });

  it('of No tells only the presser', async () => {
    const { chat, say, runs, no } = confirming();
    await say(WHOLE);
    expect(await chat.press(no())).toEqual({ outcome: 'rejected', told: ['Cancelled.'] });
    await say('yes');
    expect([runs, chat.shown, buttonsShown(chat)]).toEqual([[], [QUESTION], []]);
  });

  it('of a correction is no yes', async () => {
    const { chat, say, runs, yes } = confirming();
    await say('!paint gren 2 hall');
    expect(await chat.press(chat.buttons[0])).toEqual({ outcome: 'rejected', told: [] });
    expect([runs, chat.shown]).toEqual([[], [QUESTION]]);
    await chat.press(yes());
    expect(runs).toEqual(['green 2 hall']);
  });
});

describe('while it waits', () => {
  it('a minute of silence ends it', async () => {
    vi.useFakeTimers(FAKE_TIME);
    const { chat, say, runs, yes } = confirming();
    await say(WHOLE);
    await vi.advanceTimersByTimeAsync(59_999);
    expect(chat.shown).toEqual([QUESTION]);
    await vi.advanceTimersByTimeAsync(1);
    await chat.press(yes());
    expect([runs, chat.shown.at(-1), buttonsShown(chat)]).toEqual([[], expect.stringMatching(/^No answer/), []]);
  });

  it('an edit asks anew, and the old yes does not count for the new words', async () => {
    const { chat, say, runs, yes } = confirming();
    const message = await say('!paint red 9 roof');
    const old = yes();
    await chat.edit(message, WHOLE);
    expect([(await chat.press(old)).told, chat.shown]).toEqual([[EXPIRED], [QUESTION]]);
    await chat.press(yes());
    expect(runs).toEqual(['green 2 hall']);
  });

  it("an edit with a mistake keeps the buttons of the report that takes the question's place", async () => {
    const { chat, say } = confirming();
    await chat.edit(await say(WHOLE), '!paint gren 2 hall');
    await settled();
    expect(buttonsShown(chat).map(({ label }) => label)).toEqual(['Run the corrected command']);
  });

  it.each([
    ['deleting the command', ({ chat }, command) => chat.delete(command)],
    ['deleting an earlier answer', ({ chat }, _, answer) => chat.delete(answer)],
    ['a reload', ({ chat, paint }) => chat.router.remove('paint') && chat.router.add(paint)],
  ])('%s ends it', async (_, act) => {
    const bot = confirming();
    await act(bot, await bot.say('!paint green 2'), await bot.say('hall'));
    await Promise.all([bot.chat.press(bot.yes()), bot.say('yes'), settled()]);
    expect([bot.runs, buttonsShown(bot.chat)]).toEqual([[], []]);
  });

  it('deleting the yes, before the checks are over, ends it', async () => {
    const { chat, say, runs, gate } = confirming();
    await say(WHOLE);
    const check = held();
    gate.check = check.wait;
    const answer = chat.send('yes');
    await settled();
    const deleted = chat.delete(answer);
    check.release();
    await Promise.all([answer.outcome, deleted]);
    expect(runs).toEqual([]);
  });
});

describe('after the yes', () => {
  it('the checks run again', async () => {
    const { chat, say, runs, gate, yes } = confirming();
    await say(WHOLE);
    gate.check = () => 'Not any more';
    expect([await chat.press(yes()), runs]).toEqual([{ outcome: 'refused', told: ['Not any more'] }, []]);
  });

  it('nothing is parsed or asked again, and the handler can say the same words', async () => {
    const [make, when, handler] = [vi.fn(() => ({})), vi.fn(() => true), vi.fn()];
    const parser = P().arg('thing', types.word().map(make)).arg('at', 'date');
    const router = new Router({ prefix: '!' }).add(parser.attach(new Command('x')).confirm(when).execute(handler));
    const chat = testChat(router, { now: NOON, buttons: true });
    const [question] = (await chat.send('!x box in 2h')).replies;
    await chat.press('Yes', { now: new Date('2030-06-05T12:00:59Z') });
    const [[ctx, { thing, at }]] = handler.mock.calls;
    expect([make.mock.calls.length, when.mock.calls.length, at]).toEqual([1, 1, new Date('2030-06-05T14:00Z')]);
    expect(thing).toBe(when.mock.calls[0][1].thing);
    expect(question).toContain(`at: ${ctx.understood.at}`);
  });

  it.each([
    ['in memory', () => cooldown(60_000)],
    ['in a limiter', () => cooldown({ limiter: new RateLimiterMemory({ points: 1, duration: 60 }) })],
  ])('a cooldown %s is spent, and from then on refuses before any question', async (_, make) => {
    const { say, paint } = confirming();
    paint.check(make());
    const outcomes = [];
    for (const text of [WHOLE, 'no', WHOLE, 'yes', WHOLE, '!paint green']) outcomes.push((await say(text)).outcome);
    expect(outcomes).toEqual(['rejected', 'rejected', 'rejected', 'ran', 'refused', 'refused']);
  });

  it('middleware hears of the command a second time', async () => {
    const { chat, say } = confirming();
    const heard = [];
    chat.router.use(async (ctx, next) => heard.push([(await next()).outcome, ctx.understood.wall]));
    for (const text of [WHOLE, 'yes']) await say(text);
    expect(heard).toEqual([
      ['rejected', 'hall'],
      ['ran', 'hall'],
    ]);
  });
});

describe('when', () => {
  it('decides by the values, and may be async', async () => {
    const { chat, say, runs } = confirming(async (ctx, { coats }) => coats > 5 && `Really ${ctx.understood.coats}?`);
    for (const text of [WHOLE, '!paint red 9 roof']) await say(text);
    expect([runs, chat.shown.at(-1).split('\n')[0]]).toEqual([['green 2 hall'], 'Really 9?']);
  });

  it.each([
    [new Error('broken'), 'Something went wrong on my side. Please try again later.'],
    [new ArgumentError('Not that wall'), 'Not that wall'],
  ])('that throws %s runs nothing', async (error, answer) => {
    const { chat, say, runs } = confirming(() => Promise.reject(error));
    expect([(await say(WHOLE)).outcome, runs, chat.shown]).toEqual(['failed', [], [answer]]);
  });

  it('must be a function', () => expect(() => new Command('x').confirm('Sure?')).toThrow(DefinitionError));

  it.each([
    ['an overload', () => new Command('x').overload(P().keyword('drop'), nothing), 'rejected'],
    ['a subcommand', () => new Command('x').subcommand(new Command('drop').execute(nothing)), 'rejected'],
    [
      'no subcommand with a rule of its own',
      () => new Command('x').subcommand(new Command('drop').confirm(() => false).execute(nothing)),
      'ran',
    ],
    [
      'no subcommand of a command with a parser',
      () => P().arg('int').attach(new Command('x')).subcommand(new Command('drop').execute(nothing)),
      'ran',
    ],
  ])('covers %s', async (_, make, outcome) =>
    expect(await new Chat([make().confirm()]).send('!x drop').outcome).toBe(outcome),
  );
});
