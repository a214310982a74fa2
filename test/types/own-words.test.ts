// What an author can say about a type: names and aliases, several words, units, and corrections from completions.
import { Command, DefinitionError, defineType, fail, Router, types } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it, vi } from 'vitest';
import { meaningOf, offersOf } from '../support/meanings.js';
import { P, reportFrom } from '../support/parsing.js';

describe('a choice', () => {
  const stat = types.choice(['strength', 'wisdom'], { name: 'stat', aliases: { strength: ['str', 'brute force'] } });
  const parser = P().arg(stat);

  it.each(['STR', 'brute force'])('gives its value for the alias %s', (typed) =>
    expect(meaningOf(parser, typed)).toEqual(['strength']),
  );
  it('corrects a misspelt alias', () => expect(parser.parse('brute froce').report.fixed).toBe('strength'));
  it('completes an alias to its value', async () => expect(await parser.complete('br')).toEqual(['strength']));
  it('goes by its name', () =>
    expect([parser.usage(), meaningOf(parser, 'luck')]).toEqual(['<stat>', '`luck` is not a stat']));

  it.each([
    { aliases: { luck: ['l'] } },
    { aliases: { a: 'x' } },
    { aliases: { a: ['B'] } },
    { name: '' },
    { alias: {} },
  ])('refuses the options %j', (options) => expect(() => types.choice(['a', 'b'], options)).toThrow(DefinitionError));
});

describe('match', () => {
  it('needs no function, and may span words', () =>
    expect(
      meaningOf(
        P()
          .arg(types.match(/lv ?\d+/, { words: '1-2' }))
          .arg('text'),
        'lv  12 goblin',
      ),
    ).toEqual(['lv 12', 'goblin']));

  it('reports what resembles it', () => {
    const tag = types.match(/\[\w{3}\]/, { resembles: (text) => text.startsWith('['), name: 'tag', example: '[abc]' });
    expect(P().arg(tag, { optional: true }).arg('text').parse('[ab hello').report.diagnostics[0].notes[0]).toContain(
      '[abc]',
    );
  });

  it('refuses an option that it does not have', () =>
    expect(() => types.match(/a/, { word: 2 })).toThrow(DefinitionError));
});

describe('a type of several words', () => {
  const roll = defineType({
    name: 'roll',
    words: '1-3',
    parse: (text) => (/^\d+(?:d\d+)?$|^[a-z]+$/.test(text) ? text : fail('No roll')),
  });
  const parser = P().arg(roll).arg('text');

  it('does not stop in silence where the next word would fit on', () =>
    expect(offersOf(parser, '2 d8 fire')).toEqual([
      ['2d8', 'fire'],
      ['2', 'd8 fire'],
    ]));

  it.each(['2 8 fire', 'big fire ball'])('joins neither two numbers nor two words: %s', (input) =>
    expect(parser.parse(input).ok).toBe(true),
  );
});

describe('a type that completes', () => {
  const TAGS = ['welcome', 'faq'];
  const tagWith = (complete) =>
    defineType({ name: 'tag', parse: (text) => (TAGS.includes(text) ? text : fail('No such tag')), complete });
  const starting = (prefix) => TAGS.filter((tag) => tag.startsWith(prefix));

  it.each([
    ['wlecome', starting],
    ['Welcome', starting],
    ['qelcome', async (prefix) => starting(prefix)],
    ['welcone', (prefix) => (prefix.length < 3 ? [] : starting(prefix))],
  ])('corrects %s', async (typed, complete) =>
    expect((await reportFrom(P().arg(tagWith(complete)), typed)).fixed).toBe('welcome'),
  );

  it('corrects by the values before it', () => {
    const tag = tagWith((_prefix, _context, { page }) => (page === 2 ? TAGS : []));
    expect(P().arg('page', 'int').arg(tag).parse('2 fqa').report.fixed).toBe('2 faq');
  });

  it('is not asked about a word that may be text', () => {
    const complete = vi.fn(starting);
    expect(meaningOf(P().arg(tagWith(complete), { optional: true }).arg('text'), 'welcomes all')).toEqual([
      undefined,
      'welcomes all',
    ]);
    expect(complete).not.toHaveBeenCalled();
  });

  it('gives a report from `parse`, which cannot wait for completions', () =>
    expect(meaningOf(P().arg(tagWith(async () => TAGS)), 'wlecome')).toBe('No such tag'));

  it('gives a report, and tells the author, if completing fails', async () => {
    const onError = vi.fn();
    const broken = tagWith(() => Promise.reject(new Error('down')));
    expect((await reportFrom(P().arg(broken), 'wlecome', { onError })).fixed).toBeUndefined();
    expect(onError).toHaveBeenCalledWith(new Error('down'));
  });
});

describe('the units of an amount', () => {
  const pay = P()
    .arg(types.amount({ units: { gold: 100, silver: 10, m: 0.1 }, max: 1e6 }))
    .arg('text');

  it.each([
    ['4gold', 400],
    ['4 GOLD', 400],
    ['1.1 gold', 110],
    ['2k silver', 20_000],
    ['2 gold 5silver', 250],
    ['2 gold, 5 silver', 250],
    ['3m', 0.3],
    ['75', 75],
    ['2k', 2000],
  ])('read %s', (typed, value) => expect(meaningOf(pay, `${typed} thanks`)).toEqual([value, 'thanks']));

  it.each([
    ['4 golds', 'Cannot tell how much'],
    ['2 gold and 5 silver', 'Cannot tell how much'],
    ['1,000 gold', 'could mean 100000 or 100'],
    ['20000 gold', 'more than the maximum'],
  ])('report %s', (typed, label) => expect(meaningOf(pay, `${typed} thanks`)).toContain(label));

  const coins = P().arg('coins', types.amount({ whole: true, units: { gp: 100, cp: 1, gold: 100 } }));

  it.each([
    ['4 glod', [[400]]],
    ['4 go', [[4], [400]]],
    ['2.5cp', []],
    ['4w', []],
  ])('give %s only the offers that it could mean', (typed, offers) => expect(offersOf(coins, typed)).toEqual(offers));

  it('are said as they would be typed', async () => {
    const pay = coins.attach(new Command('pay')).execute((ctx) => ctx.reply(ctx.understood.coins));
    expect((await testChat(new Router({ prefix: '!' }).add(pay)).send('!pay 1250')).replies).toEqual(['12 gp 50 cp']);
  });

  it.each([{}, { 'g p': 1 }, { gp: 0 }, { gp: 1, GP: 2 }])('cannot be %j', (units) =>
    expect(() => types.amount({ units })).toThrow(DefinitionError),
  );
});
