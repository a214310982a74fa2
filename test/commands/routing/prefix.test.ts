import { Command, parseInput, Router } from 'argspan';
import { testChat } from 'argspan/testing';
import { expect, it } from 'vitest';

/** Whether the router runs a text, and whether `parseInput` takes it for a command. */
async function verdicts(prefix, text) {
  const router = new Router({ prefix, suggestCommands: true }).add(new Command('ban').execute(() => {}));
  return [(await testChat(router).send(text)).outcome, parseInput(text, prefix) !== null];
}

it.each([
  ['>', '> ban bob for this'],
  ['>', '  >\nban'],
  ['>', '＞　ban bob'],
  ['>>>', '>>> ban bob'],
  ['-', '- ban bob\n- kick ann'],
  ['-', '-# ban appeals are closed'],
  ['*', '* ban bob'],
  ['#', '# ban list'],
  ['#', '## ban list'],
  ['~~', '~~ban him~~'],
  ['~~', '~~ban him ~~'],
  ['~~', '~~ban~~です'],
  ['~', '~~ban~~ I mean kick'],
  ['*', '*ban him*, I say'],
  ['*', '*ban **all** of them*'],
  ['**', '**ban him**'],
  ['_', '_ban big_bob_'],
  ['||', '||ban him||'],
  ['`', '`ban bob` is the command'],
  ['!', '?ban'],
  ['！', '!ban'],
])('with the prefix %j, %j is no command', async (prefix, text) =>
  expect(await verdicts(prefix, text)).toEqual(['ignored', false]),
);

it.each([
  ['>', '>ban bob'],
  ['> ', '> ban bob'],
  ['>>', '>> ban bob'],
  ['!', '! ban bob!'],
  ['-', '-ban bob - spam'],
  ['#', '#ban #general'],
  ['~', '~ban bob~'],
  ['~~', '~~ban bob'],
  ['~~', '~~ ban bob'],
  ['~~', '~~ban bob ~~nice~~ try'],
  ['*', '*ban 2*3'],
  ['*', '*ban 2 * 3'],
  ['*', '*ban *'],
  ['*', '*ban bob *again*'],
  ['*', '*ban bob **again**'],
  ['_', '_ban big_bob'],
  ['`', '`ban ```js\ncode```'],
  ['!', '！ban'],
  ['!', '！ｂａｎ　bob'],
  ['！', '！ban'],
  ['/', '／ban'],
  ['tb!', 'ＴＢ！ban'],
  ['¥', '￥ban'],
  ['>', '＞ban'],
])('with the prefix %j, %j runs', async (prefix, text) => expect(await verdicts(prefix, text)).toEqual(['ran', true]));
