import { Command, cooldown, DefinitionError, Router, types } from 'argspan';
import { testChat } from 'argspan/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { chat } from '../../support/chat.js';
import { marked, P } from '../../support/parsing.js';

const pay = P().arg('who', 'member', { description: 'Who gets it?' }).arg('coins', 'int');
const shown = (value) => value?.displayName ?? value?.name ?? value;
const asking = (parser, options = undefined) =>
  parser
    .attach(new Command('pay').prompt(options))
    .execute((ctx, { arguments: _, ...named }) => ctx.reply(Object.values(named).flat().map(shown).join('|')));
const ping = () => new Command('ping').execute((ctx) => ctx.reply('Pong'));
const chatWith = (command) =>
  testChat(new Router({ prefix: '!' }).add(command, ping()), {
    members: ['Ann', 'Big Bob', 'Wendell'],
    channels: ['general', 'other'],
  });

/** Sends each message in turn, and gives the last answer. */
async function lastAnswer(talk, ...texts) {
  for (const text of texts.slice(0, -1)) await talk.send(text);
  return await talk.send(texts.at(-1));
}

afterEach(() => vi.useRealTimers());

describe('a command that prompts', () => {
  it('asks for each missing value in turn, with its description', async () => {
    const talk = chatWith(asking(pay));
    expect(await talk.send('!pay')).toMatchObject({
      outcome: 'rejected',
      replies: [expect.stringMatching(/^Who gets it\?/)],
    });
    expect(await talk.send('big bob')).toMatchObject({
      outcome: 'rejected',
      replies: [expect.stringContaining('coins')],
    });
    expect(await talk.send('5')).toMatchObject({ outcome: 'ran', replies: ['Big Bob|5'] });
    expect((await talk.send('5')).outcome).toBe('ignored');
  });

  it.each([
    ['a value before one that is there', pay, ['!pay 5', 'ann'], 'Ann|5'],
    ['a pronoun', pay, ['!pay 5', 'me'], 'Ann|5'],
    ['a wrapped value', pay, ['!pay ann', '**5**.'], 'Ann|5'],
    ['a string with spaces and no quotes', P().arg('item', 'string'), ['!pay', 'red  apple'], 'red  apple'],
    ['a string in quotes', P().arg('item', 'string'), ['!pay', '"red apple"'], 'red apple'],
    [
      'text that looks like a flag',
      P().arg('note', 'text').flag('n', 'int').default(1).finish(),
      ['!pay', 'use -n 3'],
      'use -n 3|1',
    ],
    ['a duration of several words', P().arg('length', 'duration'), ['!pay', '1 hour 30 minutes'], '5400000'],
    ['a list', P().arg('all', 'int', { args: '2+' }), ['!pay', '1 2 3'], '1|2|3'],
    ['the rest of a list', P().arg('all', 'int', { args: 2 }), ['!pay 1', '2'], '1|2'],
    ['a required flag', P().flag('n', 'int').required().finish(), ['!pay', '3'], '3'],
    ["a flag's value", P().flag('n', 'int').finish(), ['!pay --n', '3'], '3'],
    [
      'a mapped value',
      P().arg(
        'n',
        types.int().map(async (n) => n * 2),
      ),
      ['!pay', '3'],
      '6',
    ],
  ])('takes as the answer %s', async (_, parser, texts, reply) =>
    expect(await lastAnswer(chatWith(asking(parser)), ...texts)).toMatchObject({ outcome: 'ran', replies: [reply] }),
  );

  it('takes no more values than a list has room for', async () =>
    expect((await lastAnswer(chatWith(asking(P().arg('int', { args: 2 }))), '!pay 1', '2 3')).outcome).toBe(
      'rejected',
    ));

  it('takes a file as the answer', async () => {
    const talk = chatWith(asking(P().arg('file', 'attachment')));
    await talk.send('!pay');
    expect((await talk.send('', { attachments: [{ id: '1', name: 'cat.png', size: 1 }] })).replies).toEqual([
      'cat.png',
    ]);
  });

  it.each([
    ['another mistake', '!pay Wendel', pay],
    ['a missing keyword', '!pay 5', P().arg('int').keyword('to').arg('member')],
  ])('asks nothing where there is %s', async (_, text, parser) =>
    expect((await lastAnswer(chatWith(asking(parser)), text, 'ann')).outcome).toBe('ignored'),
  );

  it('hears only the same person in the same channel', async () => {
    const talk = chatWith(asking(pay));
    await talk.send('!pay ann');
    expect((await talk.send('1', { author: 'Wendell' })).outcome).toBe('ignored');
    expect((await talk.send('2', { channel: 'other' })).outcome).toBe('ignored');
    expect((await talk.send('3')).replies).toEqual(['Ann|3']);
  });

  it('reports a wrong answer, and gives so many tries for each value', async () => {
    const talk = chatWith(asking(pay, { tries: 2 }));
    expect(marked((await lastAnswer(talk, '!pay', 'nobody')).report)).toEqual(['not_found:nobody']);
    expect((await lastAnswer(talk, 'ann', 'x', '5')).replies).toEqual(['Ann|5']);
    expect((await lastAnswer(talk, '!pay ann', 'x', 'y')).replies.at(-1)).toContain('dropped the command');
    expect((await talk.send('5')).outcome).toBe('ignored');
  });

  it.each([
    ['cancel', 'Cancelled.'],
    ['Cancel!', 'Cancelled.'],
    ['!cancel', 'Cancelled.'],
    ['!ping', 'Pong'],
  ])('stops asking after %j', async (text, reply) => {
    const talk = chatWith(asking(pay));
    expect((await lastAnswer(talk, '!pay ann', text)).replies).toEqual([reply]);
    expect((await talk.send('5')).outcome).toBe('ignored');
  });

  it('says so when the time is up, which each question has anew', async () => {
    vi.useFakeTimers();
    const { send } = chat([asking(pay, { timeout: 1000 })]);
    await send('!pay');
    await vi.advanceTimersByTimeAsync(900);
    const { replies } = await send('ann');
    await vi.advanceTimersByTimeAsync(900);
    expect(replies).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(100);
    expect(replies[1]).toContain('No answer came');
    expect([(await send('5')).outcome, vi.getTimerCount()]).toEqual(['ignored', 0]);
  });

  it("counts the time by the context's clock too", async () => {
    const talk = chatWith(asking(pay));
    await talk.send('!pay ann', { now: new Date(0) });
    expect((await talk.send('5', { now: new Date(60_001) })).outcome).toBe('ignored');
  });

  it('runs its checks again before the handler', async () => {
    let allowed = true;
    const talk = chatWith(asking(pay).check(() => allowed || 'No longer'));
    await talk.send('!pay ann');
    allowed = false;
    expect(await talk.send('5')).toMatchObject({ outcome: 'refused', replies: ['No longer'] });
  });

  it('spends a cooldown only when it runs', async () => {
    const talk = chatWith(asking(pay).check(cooldown(60_000)));
    expect((await lastAnswer(talk, '!pay ann', '5')).outcome).toBe('ran');
    expect((await talk.send('!pay ann')).outcome).toBe('refused');
  });

  it("applies the parser's rules to the answers", async () => {
    const talk = chatWith(asking(pay.refine(({ coins }) => coins < 9 || 'Too much')));
    expect(await lastAnswer(talk, '!pay ann', '10')).toMatchObject({
      outcome: 'rejected',
      replies: [expect.stringContaining('Too much')],
    });
  });

  it('takes answers that come at once in their order, and runs once', async () => {
    const talk = chatWith(asking(pay));
    await talk.send('!pay ann');
    const answers = await Promise.all(['x', '5', '6'].map((text) => talk.send(text)));
    expect(answers.map(({ outcome }) => outcome)).toEqual(['rejected', 'ran', 'ignored']);
    expect(answers[1].replies).toEqual(['Ann|5']);
  });

  it('takes no answer that was sent before its question', async () => {
    const talk = chatWith(asking(pay));
    await talk.send('!pay');
    const answers = await Promise.all(['ann', '5'].map((text) => talk.send(text)));
    expect(answers.map(({ outcome }) => outcome)).toEqual(['rejected', 'ignored']);
    expect((await talk.send('6')).replies).toEqual(['Ann|6']);
  });

  it('asks for the closest overload, and for a subcommand', async () => {
    const named = (ctx, { name }) => ctx.reply(name);
    const rename = new Command('tag')
      .overload(P().keyword('list'), named)
      .overload(P().keyword('add').arg('name', 'word'), named);
    const talk = chatWith(new Command('admin').prompt().subcommand(rename));
    expect((await lastAnswer(talk, '!admin tag add', 'faq')).replies).toEqual(['faq']);
  });

  it('keeps a thousand questions, and forgets the oldest', async () => {
    vi.useFakeTimers();
    const { send } = chat([asking(pay)]);
    const by = (id) => ({ author: { id: `${id}`, displayName: 'Someone' } });
    for (let id = 0; id <= 1000; id++) await send('!pay ann', by(id));
    expect(vi.getTimerCount()).toBe(1000);
    expect([(await send('5', by(0))).outcome, (await send('5', by(1))).outcome]).toEqual(['ignored', 'ran']);
  });
});

it.each([{ timeout: 0 }, { timeout: Number.POSITIVE_INFINITY }, { tries: 1.5 }, { tries: 0 }, { retries: 2 }])(
  'refuses to prompt with %j',
  (options) => expect(() => new Command('x').prompt(options)).toThrow(DefinitionError),
);
