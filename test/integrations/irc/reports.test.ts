import { ArgParser, Command, defineType, fail } from 'argspan';
import { describe, expect, it } from 'vitest';
import { add, flip } from '../../../examples/bot/everyday.js';
import { ALICE, startScripted } from './scripted.js';

const wait = new Command('wait', new ArgParser().arg('length', 'duration').arg('why', 'text', { optional: true }));
const never = new Command('never', new ArgParser().arg(defineType({ name: 'never', parse: () => fail('No') })));

/** Gives the means to ask, and get the texts of the lines that answer. */
async function start(commands, router = {}) {
  const { exchange } = await startScripted(commands, { router });
  return async (text) =>
    (await exchange(`${ALICE} PRIVMSG #chat :${text}`)).map((line) => line.replace(/^\w+ #chat :?/, ''));
}

describe.each(['rich', 'compact'])('in the %s style, a report', (reportStyle) => {
  const long = (words) => Array(words).fill('long').join(' ');
  it.each([
    ['10', ['Try: !wait 10m | Or: !wait 10h | Or: !wait 10d']],
    [`1:30 ${long(40)}`, [`Try: !wait 1h30m ${long(40)}`, `Or: !wait 1m30s ${long(40)}`]],
    [`1:30 ${long(80)}`, ['Did you mean `1h30m` or `1m30s`?']],
  ])('names every choice (%#)', async (typed, lines) => {
    const ask = await start([wait], { reportStyle });
    expect(await ask(`!wait ${typed}`)).toEqual([expect.stringContaining(`\`${typed.split(' ')[0]}\``), ...lines]);
  });
});

it.each([
  ['!add 1 x', ['`x` is not a number.', 'Usage: !add <number> <number>']],
  ['!flip head', ['`head` is not one of the choices.', 'Try: !flip heads']],
  ['!add x y z', ['`x` is not a number.', '`y` is not a number.', '`z` does not belong here.']],
  ['!never this', ['`this`: No.', 'Usage: !never <never>']],
  [`!wait 1wek ${'long '.repeat(80)}`, ['`1wek` is not a length of time. Did you mean `1week`?']],
])('answers in plain sentences in the compact style (%#)', async (text, lines) => {
  const ask = await start([add, flip, never, wait], { reportStyle: 'compact' });
  expect(await ask(text)).toEqual(lines);
});

it("names the choices in the language of the router's context", async () => {
  const de = { corrected: (text) => `Versuch: ${text}`, otherChoice: (text) => `Oder: ${text}` };
  const ask = await start([wait], { context: { locale: 'de' }, translations: { de } });
  expect((await ask('!wait 1:30')).at(-1)).toBe('Versuch: !wait 1h30m | Oder: !wait 1m30s');
});

it.each([0, 7])('lists 150 commands of %i categories in pages of at most four lines', async (categories) => {
  const names = Array.from({ length: 150 }, (_, index) => `command${index}`);
  const commands = names.map((name, index) => {
    const command = new Command(name).describe('Does something that takes a few words to say').execute(() => {});
    return categories ? command.category(`Group${index % categories}`) : command;
  });
  const ask = await start(commands);
  const pages = [];
  for (let next = '!help'; next; next = /!help \d+/.exec(pages.at(-1).at(-1))?.[0]) pages.push(await ask(next));
  expect(Math.max(...pages.map((lines) => lines.length))).toBe(4);
  expect(pages.length).toBeLessThanOrEqual(3);
  expect(
    pages
      .join()
      .match(/command\d+/g)
      .sort(),
  ).toEqual(names.sort());
});
