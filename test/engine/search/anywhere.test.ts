// All rows are model-labelled.
import { Command, DefinitionError, parseArgs, Router } from 'argspan';
import { audit } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { answer, DAY, either, fix, HOUR, MINUTE } from '../../support/offers.js';
import { mistakesFrom, P } from '../../support/parsing.js';
import { server, wendell } from '../../support/server.js';

const anywhere = { anywhere: true };
const optional = { optional: true };
const remind = P().keyword('me', optional).arg('when', 'date', anywhere).keyword('to', optional).arg('note', 'text');
const mute = P()
  .arg('who', 'member')
  .arg('length', 'duration', { ...anywhere, ...optional })
  .arg('why', 'text', optional)
  .flag('silent', 'boolean')
  .finish();
const pay = P().arg('who', 'member').arg('sum', 'amount', anywhere);
const say = P()
  .arg('channel', { ...anywhere, ...optional })
  .arg('text');
const grant = P().arg('member', anywhere).arg('role', anywhere).arg('duration', anywhere);
const award = P().arg('member', { args: '+' }).arg('int', anywhere);

describe('an argument that may stand anywhere', () => {
  it.each([
    ['me to water the fern tomorrow at 8am', remind, ['2030-06-05T08:00', 'water the fern']],
    ['me in 3h to water the fern', remind, ['2030-06-04T15:00', 'water the fern']],
    ['buy 2 lemons in 3h', remind, ['2030-06-04T15:00', 'buy 2 lemons']],
    ['wendell 40', pay, ['Wendell', 40]],
    ['3k little octavia', pay, ['Little Octavia', 3000]],
    ['2h wendell noise', mute, ['Wendell', 2 * HOUR, 'noise']],
    ['wendell noise 1d 6h', mute, ['Wendell', 30 * HOUR, 'noise']],
    ['wendell noise --silent 2h', mute, ['Wendell', 2 * HOUR, 'noise']],
    ['wendell noise', mute, ['Wendell', undefined, 'noise']],
    ['wendell broke rule 4', mute, ['Wendell', undefined, 'broke rule 4']],
    ['good morning #mod-log', say, ['mod-log', 'good morning']],
    ['2d event team wendell', grant, ['Wendell', 'Event Team', 2 * DAY]],
    ['helpers 2d wendell', grant, ['Wendell', 'Helpers', 2 * DAY]],
    ['well done 5', P().arg('int').arg('text', anywhere), [5, 'well done']],
    ['5 ann bob', award, [['Ann', 'Bob'], 5]],
  ])('is found in %j', async (input, parser, values) => expect(await answer(parser, input)).toEqual(values));

  it('takes its declared place first', async () =>
    expect(await answer(mute, 'wendell 20m shouted for 2 hours')).toEqual([
      'Wendell',
      20 * MINUTE,
      'shouted for 2 hours',
    ]));

  it('is a choice where it is optional, and a linking word ties it to the text', async () => {
    const { choices } = (await mute.parseAsync('wendell shouted for 2 hours', server)).report;
    const all = await Promise.all(choices.map((choice) => answer(mute, choice)));
    expect(all).toHaveLength(2);
    expect(all).toContainEqual(['Wendell', 2 * HOUR, 'shouted']);
    expect(all).toContainEqual(['Wendell', undefined, 'shouted for 2 hours']);
  });

  it.each([
    ['me to stretch tomorow at 8am', remind, fix('me to stretch tomorrow at 8am')],
    ['me to stretch at 8', remind, either('me to stretch at 8pm', 'me to stretch at 8am')],
    ['wendell noise 2 horus', mute, fix('wendell noise 2 hours')],
    ['2 horus wendlel', mute, fix('2 hours Wendell')],
    ['good morning #genral', say, fix('good morning #general')],
    ['4o wendlel', pay, fix('40 Wendell')],
  ])('is corrected where it stands in %j', async (input, parser, offered) =>
    expect(await answer(parser, input)).toEqual(offered),
  );

  it.each([
    ['me to stretch', remind, ['missing_required_argument:']],
    ['me in 3h', remind, ['missing_required_argument:']],
    ['wendell', pay, ['missing_required_argument:']],
    ['ann 5 bob', award, ['unexpected_argument:bob']],
    ['40 wendell 50', pay, ['unexpected_argument:50']],
  ])('is needed once, and not inside another: %j', async (input, parser, mistakes) =>
    expect(await mistakesFrom(parser, input, server)).toEqual(mistakes),
  );

  it('keeps its declared place in usage, and help says that it may move', async () => {
    expect(pay.usage()).toBe('<who> <sum>');
    expect(await chat([pay.attach(new Command('pay')).execute(() => {})]).say('!help pay')).toMatch(/sum.*any place/);
  });

  it('is completed in each place, until it is given', async () => {
    const paint = P().arg('member').arg('boolean', anywhere);
    expect(await paint.complete('tr', server)).toEqual(['true']);
    expect(await paint.complete('true we', server)).toEqual(['Wendell']);
    expect(await paint.complete('wendell tr', server)).toEqual(['true']);
    expect(await paint.complete('true wendell tr', server)).toEqual([]);
  });

  it('works in parseArgs', async () =>
    expect(await parseArgs('40 wendell', [{ type: 'member' }, { type: 'int', anywhere: true }], server)).toEqual([
      wendell,
      40,
    ]));

  it('is known to audit', async () => {
    const audited = (command) => audit(new Router({ prefix: '!' }).add(command));
    const [either, fixed] = [P().arg('url').arg('int', anywhere), P().arg('int').arg('url')];
    const runs = () => {};
    expect(await audited(remind.attach(new Command('x').example('me to stretch in 3h')).execute(runs))).toEqual([]);
    expect(await audited(new Command('x').overload(either, runs).overload(fixed, runs))).toEqual([
      { command: 'x', message: expect.stringContaining("'<int> <url>' can never match") },
    ]);
    expect(await audited(new Command('x').overload(P().arg('url').arg('int'), runs).overload(either, runs))).toEqual(
      [],
    );
  });

  it('is one of at most four', () => {
    const four = grant.arg('int', anywhere);
    expect(() => four.arg('url', anywhere)).toThrow(DefinitionError);
  });
});
