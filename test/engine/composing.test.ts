// Features that once broke each other. `test/properties/laws.test.ts` tries the same kinds on generated definitions.
import { Command, defineType, fail, Router, render, types } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { meaningOf, offersOf } from '../support/meanings.js';
import { P } from '../support/parsing.js';
import { D, H, M } from '../time/sentences.js';

const filler = (count) => Array(count).fill('blah').join(' ');

it.each([52, 300, 2000])('asks about the hour after %i words of text', (count) =>
  expect(meaningOf(P().arg('date').arg('text'), `friday ${filler(count)} at 4pm`)).toMatch(/^Cannot tell how much/),
);

it('reads a list with a separator before a long text', () =>
  expect(meaningOf(P().arg('int', { args: '+', separator: ',' }).arg('text'), `7, 8 ${filler(200)}`)).toEqual([
    [7, 8],
    filler(200),
  ]));

describe('a wrapped type', () => {
  const length = types.oneOf(
    types
      .duration()
      .map((ms) => ms)
      .refine(() => true),
    types.choice(['forever']),
  );

  it('keeps its doubts', () =>
    expect(meaningOf(P().arg(length).arg('text'), '9 year old account')).toMatch(/^Cannot tell how much/));
  it('keeps its choices', () => expect(offersOf(P().arg(length), '5')).toEqual([[5 * M], [5 * H], [5 * D]]));
  it('keeps them in a list', () =>
    expect(meaningOf(P().arg('int', { args: '+' }).arg('text'), '4 5 million coins')).toMatch(/^Cannot tell how much/));
});

describe('equal words', () => {
  function counter() {
    let calls = 0;
    return defineType({ name: 'die', parse: (text) => (text === 'd8' ? ++calls : fail('No die')) });
  }

  it.each([
    ['d8,d8,d8', {}],
    ['d8; d8; d8', { separator: ';' }],
  ])('are converted one by one in %s', (input, options) =>
    expect(meaningOf(P().arg(counter(), { args: '+', ...options }), input)).toEqual([[1, 2, 3]]),
  );

  it('are so under overloads too, and only once', async () => {
    const dice = P().arg('all', counter(), { args: 2 });
    const command = new Command('roll')
      .overload(dice.arg('int'), () => {})
      .overload(dice, (ctx, { all }) => ctx.reply(`${all}`));
    expect((await testChat(new Router({ prefix: '!' }).add(command)).send('!roll d8 d8')).replies).toEqual(['1,2']);
  });
});

it.each([
  ['de', '7 oder 8 Kekse'],
  ['es', '3 docenas de huevos'],
  ['fr', 'tout sauf 20'],
  ['ru', '5 или 6 монет'],
])('doubts an amount in %s: %s', (locale, input) =>
  expect(
    meaningOf(
      P()
        .arg(types.amount({ of: () => 100 }))
        .arg('text'),
      input,
      { locale },
    ),
  ).toMatch(/^Cannot tell how much/),
);

describe('the compact style', () => {
  const compact = (report) => render(report, { style: 'compact' });

  it("leaves an author's sentence as it is", () =>
    expect(
      compact(
        P()
          .arg(types.int().refine(() => 'Expected rain here'))
          .parse('1').report,
      ),
    ).toContain('Expected rain here'));

  it("leaves an author's catalogue as it is", () => {
    const messages = { leftOver: (word) => `Expected no ${word} here` };
    expect(compact(P().parse('hail', { messages }).report)).toContain('Expected no hail here');
  });

  it('has its own sentence after a trip through JSON', () =>
    expect(compact(JSON.parse(JSON.stringify(P().arg('duration').parse('hail').report)))).toContain(
      '`hail` is not a length of time',
    ));

  it('renames types in a usage line, but not choices', async () => {
    const command = P()
      .arg('int')
      .arg(types.choice(['int', 'string']))
      .attach(new Command('cast'))
      .execute(() => {});
    const { replies } = await testChat(new Router({ prefix: '!', reportStyle: 'compact' }).add(command)).send('!cast');
    expect(replies[0]).toContain('Usage: !cast <number> <int|string>');
  });
});

// Each pair stands on the two sides of a threshold.
describe('thresholds', () => {
  const suggestionFor = (word, typed) =>
    P()
      .arg(types.choice([word]))
      .parse(typed).report.fixed;

  it.each([
    ['planets', 'plonuts', 'planets'],
    ['planet', 'plonut', undefined],
    ['fox', 'fxo', 'fox'],
    ['fox', 'fx', 'fox'],
    ['ox', 'ax', undefined],
  ])('of a near miss: %s is offered for %s or not', (word, typed, offered) =>
    expect(suggestionFor(word, typed)).toBe(offered),
  );

  const ban = P().arg('duration', { optional: true }).arg('text');
  it('of a small word after `one day`', () => {
    expect(meaningOf(ban, 'one day she will learn')).toMatch(/^Cannot tell how much/);
    expect(meaningOf(ban, 'one day stop spamming')).toEqual([D, 'stop spamming']);
  });
});
