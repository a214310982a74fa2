// All rows are model-labelled.
import { Command, DefinitionError, parseArgs, Router } from 'argspan';
import { audit } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { answer, fix, HOUR, plain } from '../../support/offers.js';
import { mistakesFrom, P, valueFrom } from '../../support/parsing.js';
import { server } from '../../support/server.js';

const pick = P()
  .arg('string', { args: '2-4', separator: ['|', ','] })
  .flag('loud', 'boolean')
  .finish();
const poll = P().arg('string').arg('string', { args: '2+', separator: ',' });
const kick = P().arg('member', { args: '+', separator: ',' }).arg('text', { optional: true });
const tagged = P().arg('int').flag('tags', 'string').args('+').separator(';', ',').finish();

describe('a list with a separator', () => {
  it.each([
    ['green tea, hot milk', ['green tea', 'hot milk']],
    ['green tea,hot milk', ['green tea', 'hot milk']],
    ['salt, pepper | oil', ['salt, pepper', 'oil']],
    ['"this | that", other', ['this | that', 'other']],
    ['tea|"a | b"', ['tea', 'a | b']],
    ['tea, , milk,', ['tea', 'milk']],
    ['green tea,\nhot milk\ncola', ['green tea', 'hot milk', 'cola']],
    ['tea "hot milk"', ['tea', 'hot milk']],
    ['green tea, hot milk --loud', ['green tea', 'hot milk']],
    ['tea --loud hot milk, cola', ['tea', 'hot milk', 'cola']],
    ['a 12" pizza, soup', ['a 12" pizza', 'soup']],
  ])('splits %j', async (input, values) => expect(await answer(pick, input)).toEqual([values]));

  it('takes a word as a separator only where it stands alone', async () =>
    expect(await answer(P().arg('string', { args: '2+', separator: 'or' }), 'corn on toast OR pork')).toEqual([
      ['corn on toast', 'pork'],
    ]));

  it.each([
    ['1h 30m, 2h', P().arg('duration', { args: '+', separator: ',' }), [[1.5 * HOUR, 2 * HOUR]]],
    ['1,200', P().arg('int', { args: '+', separator: ',' }), [[1, 200]]],
    ['ann, little octavia too loud', kick, [['Ann', 'Little Octavia'], 'too loud']],
    ['ann stop it, now', kick, [['Ann'], 'stop it, now']],
  ])('converts each value of %j, and leaves the rest', async (input, parser, values) =>
    expect(await answer(parser, input)).toEqual(values),
  );

  it.each([
    ['wendlel, little octvaia', kick, fix('Wendell, Little Octavia')],
    ['ann, bbo noise', kick, fix('ann, Bob noise')],
    ['Which one?" green tea, cola', poll, fix('"Which one?" green tea, cola')],
    ['ann, nobody', kick, 'nothing'],
  ])('has its mistakes told in %j', async (input, parser, offered) =>
    expect(await answer(parser, input)).toEqual(offered),
  );

  it.each([
    ['a, b, c, d, e', 'out_of_range:a, b, c, d, e'],
    ['green tea,', 'invalid_argument_amount:green tea,'],
  ])('counts the values of %j', async (input, mistake) => expect(await mistakesFrom(pick, input)).toEqual([mistake]));

  it.each(['3 --tags old town; new, shiny', '--tags=old town;new, shiny -- 3'])(
    'serves the flag in %j',
    async (input) =>
      expect(await valueFrom(tagged, input)).toEqual({ arguments: [3], tags: ['old town', 'new, shiny'] }),
  );

  it('reports a long wrong list, and does not find it too complex', async () => {
    const parser = P().arg('text').arg('string', { args: '+', separator: ',' }).arg('boolean');
    expect((await mistakesFrom(parser, 'x y, z z z z '.repeat(150)))[0]).not.toMatch(/^too_complex/);
  });

  it('shows its first separator in usage', () =>
    expect([pick.usage(), kick.usage(), tagged.usage()]).toEqual([
      '<string | …> [--loud]',
      '<member, …> [text]',
      '<int> [--tags <string; …>]',
    ]));

  it.each([
    ['ann, wen', ['Wendell']],
    ['ann, little oc', ['Octavia']],
    ['ann,wen', ['ann,Wendell']],
  ])('completes %j', async (input, candidates) => expect(await kick.complete(input, server)).toEqual(candidates));

  it('works in parseArgs', async () =>
    expect(
      plain(await parseArgs('ann; little octavia', [{ type: 'member', args: '+', separator: ';' }], server)),
    ).toEqual([['Ann', 'Little Octavia']]));

  it('is known to audit', async () => {
    const command = pick.attach(new Command('x').example('green tea, cola', 'green tea,')).execute(() => {});
    expect(await audit(new Router({ prefix: '!' }).add(command))).toEqual([
      { command: 'x', message: expect.stringContaining("'green tea,' does not parse") },
    ]);
  });

  it.each([
    [() => P().arg('string', { separator: ',' }), /takes one value/],
    [() => P().flag('tags', 'string').separator(',').finish(), /takes one value/],
    [() => P().arg('string', { args: '+', separator: ' ' }), /not blank/],
    [() => P().arg('string', { args: '+', separator: [] }), /not blank/],
    [() => P().arg('string', { args: '+', separator: /,/ }), /must be a string/],
    [() => P().arg('string', { args: '+', separator: '"' }), /quot/],
  ])('refuses the definition %#', (define, message) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(message);
  });
});

describe('a list of strings with no separator', () => {
  it.each([
    ['oak, elm, ash', ['oak', 'elm', 'ash']],
    ['oak, "silver birch", ash', ['oak', 'silver birch', 'ash']],
    ['well, oak elm', ['well,', 'oak', 'elm']],
  ])('loses its commas only if every value but the last has one: %j', async (input, values) =>
    expect(await answer(P().arg('string', { args: '+' }), input)).toEqual([values]),
  );
});
