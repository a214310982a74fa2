// All rows are model-labelled.
import { Command, memoryDirectory, types } from 'argspan';
import { pattern } from 'argspan/pattern';
import { describe, expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { answer, DAY, either, fix, HOUR, MINUTE, read } from '../../support/offers.js';
import { P, reportFrom } from '../../support/parsing.js';
import { members, server } from '../../support/server.js';

const optional = { optional: true };
const ban = P().arg('member').arg('duration', optional).arg('text', optional).flag('silent', 'boolean').finish();
const remind = P().arg('date').arg('text');
const pay = P().arg('member').arg('number');
const twins = ['Robin', 'Robin', 'Marta', 'Marty'].map((displayName, index) => ({
  id: `90000000000000000${index}`,
  displayName,
  username: `user${index}`,
}));
const directory = memoryDirectory({ members: [...members, ...twins] });
const [firstRobin, secondRobin] = twins.map(({ username }) => username);

async function meanings(parser, input) {
  const { fixed, choices } = await reportFrom(parser, input, server);
  expect(fixed).toBeUndefined();
  return await Promise.all(choices.map((choice) => read(parser, choice)));
}

describe('a value with several readings', () => {
  // biome-ignore format: a table
  it.each([
    ['at 8 bins', remind, [['2030-06-04T20:00', 'bins'], ['2030-06-05T08:00', 'bins']]],
    ['next Thursday bins', remind, [['2030-06-06T00:00', 'bins'], ['2030-06-13T00:00', 'bins']]],
    ['02/03/2032 bins', remind, [['2032-03-02T00:00', 'bins'], ['2032-02-03T00:00', 'bins']]],
    ['2:15', P().arg('duration'), [[135 * MINUTE], [135_000]]],
    ['wendell 2,500', pay, [['Wendell', 2500], ['Wendell', 2.5]]],
    ['wendell 3d 4 hours of noise', ban, [['Wendell', 3 * DAY, '4 hours of noise'], ['Wendell', 3 * DAY + 4 * HOUR, 'of noise']]],
  ])('%j has a choice for each', async (input, parser, values) => {
    const all = await meanings(parser, input);
    expect(all).toHaveLength(values.length);
    expect(all).toEqual(expect.arrayContaining(values));
  });

  it('offers three units and the text for a bare number, and corrects it to none of them', async () =>
    expect(await answer(ban, 'wendell 15 ads')).toEqual(
      either('wendell 15m ads', 'wendell 15h ads', 'wendell 15d ads', 'wendell "15 ads"'),
    ));

  it('puts no unit into a text, where a unit leaves one more doubt', async () =>
    expect((await meanings(ban, 'wendell 15 warnings')).map((values) => values.at(-1))).toEqual([
      'warnings',
      'warnings',
      'warnings',
      '15 warnings',
    ]));

  it('offers each namesake by a name of their own', async () =>
    expect(await answer(pay, 'robin 3', { directory })).toEqual(either(`${firstRobin} 3`, `${secondRobin} 3`)));

  it('offers by mention a namesake who has no such name', async () => {
    const [plain, other] = [{ ...twins[0], username: 'robin' }, twins[1]];
    const alike = memoryDirectory({ members: [plain, other] });
    expect(await answer(pay, 'robin 3', { directory: alike })).toEqual(either(`<@${plain.id}> 3`, `${secondRobin} 3`));
  });

  it('offers at most four', async () => {
    const crowd = Array.from({ length: 7 }, (_, index) => ({ id: `80000000000000000${index}`, displayName: 'Kit' }));
    const { choices } = await reportFrom(pay, 'kit 3', { directory: memoryDirectory({ members: crowd }) });
    expect(choices).toEqual(crowd.slice(0, 4).map(({ id }) => `<@${id}> 3`));
  });

  it('is a choice in a flag and in a pattern too', async () => {
    const timed = P().flag('wait', 'duration').finish();
    const sentence = pattern('<pattern>for <token type="number" id="price"/></pattern>', {});
    expect(await answer(timed, '--wait=15')).toEqual(either('--wait=15m', '--wait=15h', '--wait=15d'));
    expect((await reportFrom(sentence, 'for 2,500')).choices).toEqual(['for 2500', 'for 2.5']);
  });
});

describe('corrections of equal cost', () => {
  it.each([
    ['martx 3', pay, either('Marta 3', 'Marty 3')],
    ['bost', P().arg(types.choice(['boost', 'boast'])), either('boost', 'boast')],
    ['wendell the bold', P().arg('member').arg('string'), either('wendell "the bold"', 'wendell bold')],
    ['wendell log in', P().arg('member').arg('string'), either('wendell "log in"', 'wendell log')],
  ])('%j offers each', async (input, parser, { choices }) =>
    expect((await reportFrom(parser, input, { directory })).choices.toSorted()).toEqual(choices.toSorted()),
  );

  it('are one correction where they give the same values', async () =>
    expect(await answer(P().arg('int'), 'to 5 5')).toEqual(fix('5')));
});

describe('beside other mistakes', () => {
  it.each([
    ['wendlel 2,500', pay, either('Wendell 2500', 'Wendell 2.5')],
    ['robin 2 dyas --silnet', ban, either(`${firstRobin} 2 days --silent`, `${secondRobin} 2 days --silent`)],
    ['2,500 wendell', pay, either('wendell 2500', 'wendell 2.5')],
  ])('every choice for %j has them corrected', async (input, parser, offered) =>
    expect(await answer(parser, input, { directory })).toEqual(offered),
  );

  it.each([
    ['robin 2,500', pay],
    ['martx 2,500', pay],
    ['robin 15 ads', ban],
    ['robin lots', pay],
    ['robin', pay],
  ])('%j has no choices, since one choice would not settle it', async (input, parser) =>
    expect(await answer(parser, input, { directory })).toBe('nothing'),
  );
});

describe('a rejection', () => {
  async function rejected(text, more = {}) {
    const ran = [];
    const { router } = chat([ban.attach(new Command('ban')).execute((_, args) => void ran.push(args.arguments))]);
    const incoming = { text, author: members[0], message: null, directory, reply() {}, ...more };
    const rejections = [];
    await router.handle({ ...incoming, reject: (given) => void rejections.push(given) });
    return { rejection: rejections[0], ran, run: (choice) => router.handle({ ...incoming, ...choice }) };
  }

  it.each([
    ['!ban wendell 15', ['15m', '15h', '15d', '"15"']],
    ['!ban robin 2d', ['Robin (user0)', 'Robin (user1)']],
    ['!ban martx 2d ads', ['Marta', 'Marty']],
  ])('labels the choices of %j by what tells them apart', async (text, labels) => {
    const { rejection } = await rejected(text);
    expect([rejection.choices.map(({ label }) => label), rejection.correction]).toEqual([labels, undefined]);
  });

  it('holds whole messages, which run', async () => {
    const { rejection, ran, run } = await rejected('!ban robin 2 dyas');
    for (const choice of rejection.choices) expect(await run(choice)).toBe('ran');
    expect(ran).toEqual(twins.slice(0, 2).map((robin) => [robin, 2 * DAY, undefined]));
  });

  it("keeps the platform's mentions in each choice", async () => {
    const mentions = [{ span: { start: 5, end: 10 }, id: twins[1].id }];
    const { rejection, ran, run } = await rejected('!ban Robin 15 ads', { mentions });
    await run(rejection.choices[1]);
    expect(ran).toEqual([[twins[1], 15 * HOUR, 'ads']]);
  });

  it('has no choices beside a correction', async () => {
    const { rejection } = await rejected('!ban wendell 2 dyas');
    expect([rejection.choices, rejection.correction.text]).toEqual([undefined, '!ban wendell 2 days']);
  });
});
