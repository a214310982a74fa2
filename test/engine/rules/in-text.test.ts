import { Command, Router, types } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { context, meaningOf, offersOf } from '../../support/meanings.js';
import { P } from '../../support/parsing.js';
import { D, H } from '../../time/sentences.js';

const when = types.date({ min: 'now', hour: 9 });
const remind = P().arg('when', when, { anywhere: true }).arg('note', 'text');
const ban = P().arg('member').arg('duration', { optional: true, anywhere: true }).arg('text', { optional: true });

describe('a time in the middle of a text', () => {
  it.each([
    ['dinner on April 2nd with Lee', ['04-02 09:00', 'dinner with Lee']],
    ['meet  in 2 hours  outside', ['03-05 12:00', 'meet outside']],
    ['ring dad tomorrow about the  boat', ['03-06 09:00', 'ring dad about the  boat']],
    [
      'print the Friday rota at 4pm for Kim',
      'Cannot tell how much of `the Friday rota at 4pm` is the value, and how much is text',
    ],
    ['print the Friday rota', 'Expected a date here'],
    ['buy a 3 day ticket for Kim', 'Expected a date here'],
    ['get 1/2 gallon of milk', 'Expected a date here'],
    ['say in 2 hours or in 3 days maybe', expect.any(String)],
  ])('in %s', (input, meaning) => expect(meaningOf(remind, input)).toEqual(meaning));

  it('gets its choices in its place', () =>
    expect(remind.parse('water ferns at 9 with care', context).report.choices).toEqual([
      'water ferns at 9pm with care',
      'water ferns at 9am with care',
    ]));

  it.each([
    ['ring dad tomorow about the boat', 'ring dad tomorrow about the boat'],
    ['ring dad in 20 mintues about the boat', 'ring dad in 20 minutes about the boat'],
    ['ring dad fridya at 5pm about the boat', 'ring dad friday at 5pm about the boat'],
    ['ring dad at 5pm tomorow about the boat', 'ring dad at 5pm tomorrow about the boat'],
  ])('is corrected in %s', (input, fixed) => expect(remind.parse(input, context).report.fixed).toBe(fixed));

  it('is missing where a correction would not say when', () =>
    expect(meaningOf(remind, 'buy 2 dasy of food for Kim')).toBe('Expected a date here'));

  it('is read beside other arguments and flags', () => {
    const parser = P().arg('member').arg(when, { anywhere: true }).arg('text').flag('loud', 'boolean').finish();
    expect(meaningOf(parser, 'kim pay up on friday or else --loud')).toEqual(['Kim', '03-07 09:00', 'pay up or else']);
  });

  it('is not read where it may be left out', () =>
    expect(meaningOf(ban, 'kim spammed for 2 days last winter')).toEqual([
      'Kim',
      undefined,
      'spammed for 2 days last winter',
    ]));

  it('must leave a text that passes its rules', () => {
    const parser = P()
      .arg(when, { anywhere: true })
      .arg(types.text({ minWords: 3 }));
    expect(parser.parse('tea at 5pm please', context).ok).toBe(false);
  });
});

describe('with no spaces around it, a value', () => {
  it.each([
    ['zh', '半小时后喝水', ['03-05 10:30', '喝水']],
    ['zh', '提醒我明天下午三点开会', ['03-06 15:00', '提醒我开会']],
    ['zh', '明天 下午三点开会', ['03-06 15:00', '开会']],
    ['zh', '晚上8点两片药', ['03-05 20:00', '两片药']],
    ['zh', '下午三点零五开会', ['03-05 15:05', '开会']],
    ['ja', '15時5 会議', ['03-05 15:05', '会議']],
    ['ja', '午後六時三十分に買い物', ['03-05 18:30', '買い物']],
    ['ja', '薬を明日の朝8時に飲む', ['03-06 08:00', '薬を飲む']],
    ['ja', '洗濯は金曜日', ['03-07 09:00', '洗濯']],
  ])('is read in %s: %s', (locale, input, meaning) => expect(meaningOf(remind, input, { locale })).toEqual(meaning));

  it('may be optional', () => expect(meaningOf(ban, 'kim 3天刷屏', { locale: 'zh' })).toEqual(['Kim', 3 * D, '刷屏']));

  it('takes no number that counts something', () =>
    expect(remind.parse('下午3点10个人开会', { ...context, locale: 'zh' }).ok).toBe(false));

  it.each([
    ['封3天', ['Kim', 3 * D, undefined]],
    ['一天刷屏', ['Kim', D, '刷屏']],
    ['一天到晚刷屏', ['Kim', undefined, '一天到晚刷屏']],
  ])('is told from a reason in %s', (input, meaning) =>
    expect(meaningOf(ban, `kim ${input}`, { locale: 'zh' })).toEqual(meaning),
  );

  it('gets choices that parse', () =>
    expect(offersOf(remind, '七点跑步', { locale: 'zh' })).toEqual([
      ['03-05 19:00', '跑步'],
      ['03-06 07:00', '跑步'],
    ]));

  it('is not cut out of a word that matches as it stands', () => {
    const parser = P().arg('word').arg('duration', { optional: true }).arg('text');
    expect(meaningOf(parser, '买3天票 快', { locale: 'zh' })).toEqual(['买3天票', undefined, '快']);
  });

  it('keeps the last part of its time', () =>
    expect(remind.parse('午後7時25秒 出発', { ...context, locale: 'ja' }).ok).toBe(false));
});

describe('a repetition', () => {
  it.each([
    ['at 7am daily walk', 'daily'],
    ['stretch every other day at 8am', 'every other day'],
    ['mow the lawn on weekends', 'weekends'],
    ['tomorrow at 6am gym and put it on repeat', 'on repeat'],
    ['announce all the birthdays next month', 'all'],
    ['um 8 Uhr tägliches Training', 'tägliches', 'de'],
    ['yoga tous les mardis à 18h', 'tous les mardis', 'fr'],
    ['messa di domenica alle 11:00', 'di domenica', 'it'],
    ['зарядка каждое утро', 'каждое утро', 'ru'],
    ['毎朝7時に散歩', '毎', 'ja'],
    ['每个星期五下午三点开会', '每个星期五', 'zh'],
  ])('never runs once, and is not offered so: %s', (input, words, locale = undefined) => {
    expect(meaningOf(remind, input, { locale })).toMatch(
      new RegExp(`^\`[^\`]*${words.slice(-6)}\` means several times`),
    );
    expect(offersOf(remind, input, { locale })).toEqual([]);
  });

  it.each([
    ['lock every window at 9pm', 'lock every window'],
    ['at 9pm "daily planet"', 'daily planet'],
    ['"at 9pm" daily planet', 'daily planet'],
    ['at 9pm thank them all', 'thank them all'],
  ])('is not in %s', (input, note) => expect(meaningOf(remind, input)).toEqual(['03-05 21:00', note]));

  it("is not a flag's value", () => {
    const parser = remind.flag('repeat', types.choice(['daily'])).finish();
    expect(parser.parse('9pm walk --repeat daily', context).value.repeat).toBe('daily');
  });
});

describe('a neighbour', () => {
  it.each([
    [ban, 'kim 3d yesterday she raided', ['Kim', 3 * D, 'yesterday she raided']],
    [remind, 'in 3h friday is payday', ['03-05 13:00', 'friday is payday']],
  ])('that could not join the value casts no doubt (%#)', (parser, input, meaning) =>
    expect(meaningOf(parser, input)).toEqual(meaning),
  );

  it('that could join it does', () =>
    expect(offersOf(ban, 'kim 3h 50M views')).toEqual([
      ['Kim', 3 * H, '50M views'],
      ['Kim', 3 * H + 50 * 60_000, 'views'],
    ]));

  it.each([
    "friday's class at 4pm",
    '2 hours forty nap',
    'picnic on Sunday after mass with Lee',
    'ring Lee at 4pm about it for 10 minutes',
  ])('is not lost in %s', (input) => expect(meaningOf(remind, input)).toMatch(/^Cannot tell how much/));
});

describe('the end of a sentence', () => {
  it('is not taken for an optional length', () =>
    expect(offersOf(ban, 'kim rude for the first 3 weeks')).toContainEqual([
      'Kim',
      undefined,
      'rude for the first 3 weeks',
    ]));

  const report = P()
    .arg(types.choice(['user', 'room']), { optional: true, anywhere: true })
    .arg('text');
  it('nor for an optional choice', () =>
    expect(offersOf(report, 'flooded our room')).toEqual([
      ['room', 'flooded our'],
      [undefined, 'flooded our room'],
    ]));

  it('is not just any text before a value', () =>
    expect(meaningOf(report, 'flooding room')).toEqual(['room', 'flooding']));
});

describe('an optional length that may stand anywhere', () => {
  it.each(['kim - 3 days - flooding', 'kim please 3d flooding', 'kim flooding 3d 😠', 'kim flooding for 3 days pls'])(
    'is not lost in %s',
    (input) => expect(offersOf(ban, input)[0][1]).toBe(3 * D),
  );
});

describe('the rest of a date in the text', () => {
  it('is seen though it is misspelt', () =>
    expect(offersOf(remind, 'on firday ring dad at 4pm')[0][0]).toBe('03-07 16:00'));

  it('is mended where one key is off', () =>
    expect(offersOf(remind, 'friday at 4om ring dad')[0]).toEqual(['03-07 16:00', 'ring dad']));

  it('may be the minutes of an hour', () =>
    expect(meaningOf(remind, 'in 2h 45 ring dad')).toContain('Cannot tell how much of `in 2h 45`'));

  it('is no name of a month before an hour', () =>
    expect(meaningOf(remind, 'ring April at 4pm')).toEqual(['03-05 16:00', 'ring April']));
});

describe('an everyday word that looks like a time is not cut', () => {
  it('in Chinese', () =>
    expect([
      meaningOf(remind, '明天晚一点出门', { locale: 'zh' }),
      meaningOf(ban, 'kim 十分无礼', { locale: 'zh' }),
    ]).toEqual([['03-06 09:00', '晚一点出门'], 'I cannot tell how long `十分无礼` is']));

  it('in Japanese', () =>
    expect(meaningOf(remind, '16時に明日香と会う', { locale: 'ja' })).toEqual(['03-05 16:00', '明日香と会う']));
});

describe('with questions', () => {
  async function answerTo(...lines) {
    const command = remind
      .attach(new Command('remind').prompt())
      .execute((ctx, { when, note }) => ctx.reply(`${when.getUTCHours()} ${note}`));
    const chat = testChat(new Router({ prefix: '!', reportStyle: 'compact' }).add(command), { now: context.now });
    let replies = [];
    for (const line of lines) ({ replies } = await chat.send(line));
    return replies.join();
  }

  it('an answer is read with the one before it', async () =>
    expect(await answerTo('!remind', 'friday', 'at 4pm pay rent')).toBe('16 pay rent'));

  it('an answer gets the choices that one line would', async () =>
    expect(await answerTo('!remind friday', 'pay rent at 4pm')).toContain('Try: !remind friday at 4pm pay rent'));

  it('a text that turns out to be the hour is asked for again', async () =>
    expect(await answerTo('!remind friday', '4pm', 'pay rent')).toBe('16 pay rent'));

  it('an answer with no doubt stands as it was given', async () =>
    expect(await answerTo('!remind', 'friday', '"pay" rent')).toBe('9 "pay" rent'));

  it.each([[['!remind every monday swim']], [['!remind', '8pm', 'weekly swim']]])(
    'a repetition is told why: %j',
    async (lines) => expect(await answerTo(...lines)).toContain('means several times'),
  );

  it('a near miss is a mistake, and no missing value', async () =>
    expect(await answerTo('!remind in 15 mind stir the soup')).toContain('Try: !remind in 15 mins stir the soup'));
});
