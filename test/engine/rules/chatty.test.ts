import { Command, memoryDirectory, Router, types } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { P } from '../../support/parsing.js';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const members = ['Kim', 'Lou', 'Old Tom'].map((displayName, index) => ({
  id: `10000000000000000${index}`,
  displayName,
}));
const context = { directory: memoryDirectory({ members }), now: new Date('2031-03-05T10:00Z') };
const ban = (options) =>
  P()
    .arg('who', 'member', { from: 'reply' })
    .arg('length', 'duration', { optional: true, ...options })
    .arg('why', 'text', { optional: true });
const remind = P()
  .arg('when', types.date({ min: 'now' }), { anywhere: true })
  .arg('note', 'text');
const pay = P().arg('who', 'member').arg('coins', 'amount');

const reportOn = (parser, input, more) => parser.parse(input, { ...context, ...more }).report;
const offersFor = (...given) => [reportOn(...given).fixed ?? reportOn(...given).choices ?? []].flat();
const notesOn = (...given) =>
  reportOn(...given)
    .diagnostics.flatMap(({ notes }) => notes)
    .join('\n');

describe('a length is not lost in a text', () => {
  it.each([
    ['kim just for 3 days', 3 * DAY],
    ['kim 2 hrs n 30 mins', 2.5 * HOUR],
    ['kim posted 9m ago', undefined],
    ['kim fine days are over', undefined],
  ])('in %j', (input, length) => expect(ban().parse(input, context).value.length).toBe(length));

  it.each([
    ['kim twoo weeks', ['kim two weeks']],
    ['kim fiv hours of it', ['kim "five hours" of it', 'kim "five hours of it"']],
    ['kim rude 3d again', ['kim 3d rude again', 'kim "rude 3d again"']],
  ])('but offered for %j', (input, offers) => expect(offersFor(ban(), input)).toEqual(offers));

  it.each(['kim 2 hours 15 rude', 'kim a week or two', 'kim 2h 15', 'kim 2h 5 days of noise', 'kim 2h 5 Tage x'])(
    'by quotes that would make text of it in %j',
    (input) => {
      expect(offersFor(ban(), input)).toEqual([]);
      expect(notesOn(ban(), input)).toMatch(/^Try something like 10m or 2h30m\nUse quotes: `"[^`]+`$/);
    },
  );

  it('by the first choice, whose button names it', async () => {
    let choices = [];
    const router = new Router({ prefix: '', context }).add(ban({ anywhere: true }).attach(new Command('ban')));
    await router.handle({
      text: 'ban kim rude for 3 days',
      author: members[1],
      reply() {},
      reject: (given) => ({ choices } = given),
    });
    expect(choices.map(({ label }) => label)).toEqual(['length: for 3 days', 'why: rude for 3 days']);
  });
});

it('offers a name that it has mended before the text that would mean someone else', () => {
  const [first] = offersFor(ban(), 'old tmo rude', { repliedTo: { id: '1', author: members[0] } });
  expect(first).toBe(`<@${members[2].id}> rude`);
});

it('takes the end of a choice for that choice, in the answer to a question', async () => {
  const command = remind
    .attach(new Command('remind').prompt())
    .execute((ctx, { when }) => ctx.reply(when.toISOString()));
  const chat = testChat(new Router({ prefix: '!' }).add(command), { now: context.now });
  for (const text of ['!remind ferns', 'saturday at 9']) await chat.send(text);
  expect((await chat.send('9pm')).replies).toEqual(['2031-03-08T21:00:00.000Z']);
});

it('mends a short name that is also in the wrong place', () => expect(offersFor(pay, '7 kin')).toEqual(['Kim 7']));

it.each([
  ['3,000, 4,500', ['3,000', '4,500']],
  ['3,4,5', ['3', '4', '5']],
])('splits %j at the commas that separate', (input, values) =>
  expect(P().arg('all', 'string', { args: '+', separator: ',' }).parse(input).value.all).toEqual(values),
);

describe('a note', () => {
  it('keeps a person from deleting a part of a number', () =>
    expect(notesOn(pay, 'kim 4 500')).toContain('with no space in it'));

  it('is not needed where the number can be joined', () =>
    expect(pay.parse('kim 3 million', context).report.fixed).toBe('kim 3million'));

  it('says how many values a list needs', () =>
    expect(notesOn(P().arg('options', 'string', { args: '2+' }), '')).toContain('`options` needs 2 values'));

  it('advises no quotes where the person would then be missing', () =>
    expect(notesOn(ban(), 'him 3d')).not.toContain('quotes'));
});

it.each([
  [P().arg('int').arg('text'), 'six and a half laps', undefined],
  [P().arg('number').arg('text'), '2 y medio de arroz', 'es'],
])('asks where a word of the text changes the value (%#)', (parser, input, locale) =>
  expect(reportOn(parser, input, { locale }).diagnostics.map(({ code }) => code)).toEqual(['ambiguous_value']),
);

it('leaves an `and` to the text where it changes nothing', () =>
  expect(P().arg('int').arg('text').parse('6 and no more').value.arguments).toEqual([6, 'and no more']));

it.each([
  ['30 february ferns', '30 february'],
  ['saturday at 26:00 ferns', 'saturday at 26:00'],
])('reports the impossible date in %j, and does not ask for one', (input, wrong) => {
  const [{ code, labels }, other] = reportOn(remind, input).diagnostics;
  expect([code, input.slice(labels[0].span.start, labels[0].span.end), other]).toEqual([
    'incorrect_argument_type',
    wrong,
    undefined,
  ]);
});

it.each(['feed the cat daily at 7am', 'bins weekly on tuesday'])(
  'does not take the repetition in %j for one time',
  (input) => expect(reportOn(remind, input).diagnostics.map(({ code }) => code)).toEqual(['ambiguous_value']),
);

it.each([['twenty five minutes ferns', '2031-03-05T10:25:00.000Z', 'ferns']])('reads %j', (input, when, note) =>
  expect(remind.parse(input, context).value).toMatchObject({ when: new Date(when), note }),
);
