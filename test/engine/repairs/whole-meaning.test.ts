// A correction accounts for every word that looks like a value. All rows are model-labelled.
import { defineType, fail, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { answer, DAY, either, fix, HOUR, MINUTE, read } from '../../support/offers.js';
import { mistakesFrom, P, reportFrom } from '../../support/parsing.js';
import { server } from '../../support/server.js';

const optional = { optional: true };
const ban = P().arg('member').arg('duration', optional).arg('text', optional);
const remind = P().arg('date').arg('text');

describe('a correction', () => {
  it.each([
    ['little octvaia 2 wekes noise', ban, fix('Little Octavia 2 weeks noise')],
    ['wendell 1 weak', ban, fix('wendell 1 week')],
    ['wendell noise 2d 6h', ban, either('wendell 2d 6h noise', 'wendell "noise 2d 6h"')],
    ['bins tomorrow at 6pm', remind, fix('tomorrow at 6pm bins')],
    ['nobody 2 wekes noise', ban, 'nothing'],
  ])('of %j leaves no part of a value in the text', async (input, parser, offered) =>
    expect(await answer(parser, input)).toEqual(offered),
  );

  it.each([
    ['wendell 20 March 2032 noise', ban, ['noise', '20 March 2032 noise']],
    ['bins next Thursday', remind, ['bins', 'bins']],
  ])('of %j does not cut a date in two', async (input, parser, texts) => {
    const { choices } = await reportFrom(parser, input, server);
    expect(await Promise.all(choices.map(async (choice) => (await read(parser, choice)).at(-1)))).toEqual(texts);
  });

  it('keeps a digit, where a lost space explains as much as a typo', async () => {
    const parser = P().arg('int').flag('page', 'int').finish().flag('pages', 'boolean').finish();
    expect(await answer(parser, '--page2 7')).toEqual(fix('--page 2 7'));
    const gate = defineType({ name: 'gate', parse: (text) => text === 'north' || fail('No', { suggestion: 'north' }) });
    expect(await answer(P().arg(gate).arg('int', optional), 'north2')).toEqual(fix('north 2'));
  });

  it('is tried from a fresh start, in the language of the caller', async () => {
    const context = { ...server, locale: 'es' };
    const { fixed } = await reportFrom(ban, 'wendlel por 20 minutos ruido', context);
    expect(await read(ban, fixed, context)).toEqual(['Wendell', 20 * MINUTE, 'ruido']);
  });

  it('of a flag survives what an earlier value left behind', async () => {
    const parser = P().arg('text').flag('x', 'duration').finish();
    expect(await answer(parser, '4 warnings --x 4')).toEqual(
      either('4 warnings --x 4m', '4 warnings --x 4h', '4 warnings --x 4d'),
    );
  });
});

describe('two slips', () => {
  const giveaway = P().arg('duration').arg('int').arg('channel', optional).arg('text');
  const grant = P().arg('member').arg('role').arg('duration', optional).arg('text', optional);

  it.each([
    ['wendlel 2 dyas', ban, 'Wendell 2 days'],
    ['2 days wendlel', ban, 'Wendell 2 days'],
    ['3 dasy 2o a mug', giveaway, '3 days 20 a mug'],
    ['2 hours 2o #genral a mug', giveaway, '2 hours 20 #general a mug'],
    ['2 hoursgeneral hello', P().arg('duration').arg('channel').arg('text'), '2 hours general hello'],
    ['helpers wendell 45 mintues trial', grant, 'wendell helpers 45 minutes trial'],
    [
      '# general purlpe hello',
      P().arg('channel', optional).arg('color', optional).arg('text'),
      '#general purple hello',
    ],
    ['Geramn Frecnh hallo', P().arg('language').arg('language').arg('text'), 'German French hallo'],
    ['"Night Owls magneta', P().arg('string').arg('color', optional), '"Night Owls" magenta'],
    ['Night Owls magneta', P().arg('string').arg('color', optional), '"Night Owls" magenta'],
    ['"tin cup 40 stock 5', P().arg('string').arg('int').flag('stock', 'int').finish(), '"tin cup" 40 --stock 5'],
    [
      '20 wendell 3 dasy ads',
      P().arg('member').arg('int', optional).arg('duration', optional).arg('text'),
      'wendell 20 3 days ads',
    ],
    ['--notifywendell bbo', P().flag('notify', 'member').args('+').finish(), '--notify wendell Bob'],
    ['25 Decebmer 2031 3o0 a prize', P().arg('date').arg('int').arg('text'), '25 December 2031 300 a prize'],
    [
      '2h 300 crismon well done --silnet',
      P()
        .arg('duration')
        .arg('int', optional)
        .arg('color', optional)
        .arg('text', optional)
        .flag('silent', 'boolean')
        .finish(),
      '2h 300 crimson well done --silent',
    ],
    ['tomorrow at 5pmgeneral hello', P().arg('date').arg('channel').arg('text'), 'tomorrow at 5pm general hello'],
    ['bbo false #general', P().arg('member').arg('channel').arg('boolean'), 'Bob #general false'],
  ])('in %j are both mended, and not taken for one missing value', async (input, parser, fixed) =>
    expect(await answer(parser, input)).toEqual(fix(fixed)),
  );

  it('are both told, though the first has no correction', async () =>
    expect(await mistakesFrom(ban, 'zzz 2 wekes', server)).toEqual([
      'not_found:zzz',
      'incorrect_argument_type:2 wekes',
    ]));

  it('leave the units to choose', async () =>
    expect(await answer(ban, 'wendlel 15')).toEqual(
      either('Wendell 15m', 'Wendell 15h', 'Wendell 15d', 'Wendell "15"'),
    ));

  it('are one swap where a stray word stands between the values', async () =>
    expect(await mistakesFrom(P().arg('member').arg('amount'), '75 gold to wendell', server)).toEqual([
      'swapped_arguments:75',
    ]));
});

describe('optional values before a text', () => {
  const post = P().arg('color', optional).arg('duration', optional).arg('text');
  const warn = P().arg('member').arg('int', optional).arg('duration', optional).arg('text', optional);
  const announce = P().arg('channel', optional).arg('color', optional).arg('text');
  const kick = P().arg('member', { args: '+' }).arg('duration', optional).arg('text', optional);

  it.each([
    ['3 hours blue hello', post, either('blue 3 hours hello', '3 hours "blue hello"')],
    ['blue general hello', announce, either('general blue hello', 'blue "general hello"')],
    ['wendell 3 days 20 ads', warn, either('wendell 20 3 days ads', 'wendell 3 days "20 ads"')],
    ['wendell 3 dasy ads', warn, fix('wendell 3 days ads')],
    ['blue3 hours hello', post, fix('blue 3 hours hello')],
    ['generalblue hello', announce, fix('general blue hello')],
    ['wendell bob2h ads', kick, fix('wendell bob 2h ads')],
    ['# ff8000 hello', post, fix('#ff8000 hello')],
    ['purle hello', post, fix('purple hello')],
    ['grean 3h hello', post, either('green 3h hello', '"grean 3h hello"')],
    ['grean 3 horus hello', post, either('green 3 hours hello', '"grean 3 horus hello"')],
    ['wendell bbo 2h ads', kick, either('wendell Bob 2h ads', 'wendell "bbo 2h ads"')],
  ])('do not slip into it in %j', async (input, parser, offered) =>
    expect(await answer(parser, input)).toEqual(offered),
  );

  it.each([
    ['wendell 3 days ads', warn, ['Wendell', undefined, 3 * DAY, 'ads']],
    ['wendell 3 2h ads', warn, ['Wendell', 3, 2 * HOUR, 'ads']],
    ['wendell 3 ads', warn, ['Wendell', 3, undefined, 'ads']],
    ['wendell 3 school days lost', warn, ['Wendell', 3, undefined, 'school days lost']],
    [
      'that is odd',
      P().arg('language', optional).arg('language', optional).arg('text'),
      [undefined, undefined, 'that is odd'],
    ],
    ['5 main page edits', P().arg('int').arg('duration', optional).arg('text'), [5, undefined, 'main page edits']],
    ['friday 7 ads', P().arg('date').arg('int').arg('text'), ['2030-06-07T00:00', 7, 'ads']],
    ['friday 7', P().arg('date').arg('int', optional), ['2030-06-07T00:00', 7]],
    ['greed is bad', post, [undefined, undefined, 'greed is bad']],
    ['bored today', announce, [undefined, undefined, 'bored today']],
    ['# big news', post, [undefined, undefined, '# big news']],
    ['2032', P().arg('int', optional).arg('text'), [undefined, '2032']],
  ])('are read in %j', async (input, parser, values) => expect(await answer(parser, input)).toEqual(values));

  it.each([
    ['wendell 3h', P().arg('member').arg('duration', optional).arg('text')],
    ['wendell 3 days ads', P().arg('member').arg('int').arg('duration', optional).arg('text', optional)],
  ])('keep their words in %j, though another value is then missing', async (input, parser) =>
    expect((await reportFrom(parser, input, server)).diagnostics.map(({ code }) => code)).toEqual([
      'missing_required_argument',
    ]),
  );
});

it('offers a bare name after a mention as a person and as text', async () => {
  const kick = P().arg('member', { args: '+' }).arg('text');
  const { choices } = await reportFrom(kick, '@wendell bob impersonator', server);
  expect(await Promise.all(choices.map((choice) => read(kick, choice)))).toEqual([
    [['Wendell'], 'bob impersonator'],
    [['Wendell', 'Bob'], 'impersonator'],
  ]);
});

it.each(['! Last warning', '...', '?! really', ', and again'])('keeps the marks that begin the text %j', async (text) =>
  expect(await read(ban, `wendell 3h ${text}`)).toEqual(['Wendell', 3 * HOUR, text]),
);

describe('a flag beside text', () => {
  // biome-ignore format: a flag reads best on one line
  const note = P()
    .arg('text')
    .flag('source', 'string').bare().finish()
    .flag('secret', 'boolean').bare().finish()
    .flag('desc', 'text').finish()
    .flag('title', 'text').finish();

  it.each([
    ['rain sorce:radar', fix('rain source:radar')],
    [
      'rain --title Today --description wet',
      either('rain --title Today --desc wet', 'rain --title Today --desc ription wet'),
    ],
    ['it is a secret: tell nobody', ['it is a secret: tell nobody']],
    ['rain secret: yes', ['rain']],
  ])('is told from prose in %j', async (input, outcome) => expect(await answer(note, input)).toEqual(outcome));
});

it('joins the halves of a value that only a later type of a oneOf takes', async () =>
  expect(await answer(P().arg(types.oneOf('int', /\d+d\d+/)), '3 d8')).toEqual(fix('3d8')));
