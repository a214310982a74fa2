import { ArgParser, Command, defineType, fail } from 'argspan';
import { opOnly } from 'argspan/irc';
import { beforeEach, expect, it, vi } from 'vitest';
import { add, flip } from '../../../examples/bot/everyday.js';
import { needsIrcd, startBot } from './server.js';

const named = (type) =>
  new Command(type, new ArgParser().arg('it', type)).execute((ctx, { it }) => ctx.reply(it.displayName ?? it.name));
const never = defineType({ name: 'never', parse: () => fail('No') });
const start = (options = undefined) =>
  startBot(
    [
      add,
      flip,
      ...['user', 'member', 'channel'].map(named),
      new Command('never', new ArgParser().arg(never, { args: '+' })).execute(() => {}),
      new Command('topic').check(opOnly).execute((ctx) => ctx.reply('Done')),
      new Command('thrice').execute((ctx, words) => ctx.reply(Array(3).fill(words.join(' ')).join(' '))),
      new Command('say').execute((ctx, words) => ctx.reply(words.join('\n'))),
    ],
    options,
  );

beforeEach(needsIrcd);

it('answers where it was asked, until it is disconnected', async () => {
  const { lines, ask, disconnect } = await start();
  expect(await lines('!add 1 2')).toMatchObject([{ type: 'privmsg', target: '#chat', message: '3' }]);
  expect(await lines('!add 1 2', 'BOT')).toMatchObject([{ target: 'alice', message: '3' }]);
  for (const text of ['Bot: add 1 2', 'bot, add 1 2', '\u0002!add\u0002 \u0003041\u000f 2'])
    expect(await ask(text)).toBe('3');
  disconnect();
  expect(await lines('!add 1 2')).toEqual([]);
});

it('never answers a notice or CTCP', async () => {
  const { alice, answers } = await start();
  alice.client.notice('#chat', '!add 1 2');
  alice.client.action('#chat', '!add 1 2');
  alice.client.raw('PRIVMSG #chat :\u0001!add 1 2');
  expect(await answers()).toEqual([]);
});

it("resolves names under the server's case mapping", async () => {
  const { ask, user } = await start();
  await Promise.all([user('ann[m]', '#chat'), user('far', '#secret')]);
  expect([await ask('!member ANN[M]'), await ask('!user Far'), await ask('!channel #CATS')]).toEqual([
    'ann[m]',
    'far',
    '#cats',
  ]);
  // ngIRCd maps only A to Z, so braces are not brackets.
  for (const text of ['!member ann{m}', '!member far', '!user *', '!user bo?', '!channel #secret'])
    expect(await ask(text)).toContain('not_found');
});

it('reports in short notices that name the bad word', async () => {
  const { lines, ask } = await start();
  expect(await lines('!flip head')).toMatchObject([
    { type: 'notice', message: expect.stringContaining('`head` is not one of the choices') },
    { type: 'notice', message: 'Try: !flip heads' },
  ]);
  expect((await ask('!never a b c d e')).match(/`\w`: No/g)).toEqual(['`a`: No', '`b`: No', '`c`: No']);
});

it('keeps each line within the byte limit, and free of control characters', async () => {
  const { lines } = await start();
  const report = await lines(`!add ${'\u202e\u0007日'.repeat(30)}x \u0001VERSION\u0001`);
  const echo = await lines('!say \u0001VERSION\u0001');
  expect([report.length, echo.length]).toEqual([3, 1]);
  for (const { message } of [...report, ...echo]) {
    expect(Buffer.byteLength(message)).toBeLessThanOrEqual(350);
    expect(message).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  }
});

it.each([
  ['words', 'größer 日本語 '.repeat(20).trim()],
  ['one word', '👩‍👩‍👧'.repeat(22)],
])('wraps a long answer of %s between whole characters', async (_, text) => {
  const lines = (await (await start()).lines(`!thrice ${text}`)).map(({ message }) => message);
  expect(lines.length).toBeGreaterThan(2);
  for (const line of lines)
    expect([Buffer.byteLength(line) <= 350, line]).toEqual([
      true,
      expect.stringMatching(/^(?:größer|日本語|👩‍👩‍👧| )+$/u),
    ]);
  expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', '').repeat(3));
});

it.each([
  '\u0004ff8800!add\u0004 1 2',
  '\u0004FF8800,000000Bot\u000f: a\u0002d\u0002d 1 \u001d2\u001d',
  '\u000304,01!add \u0003041\u0003 \u00112',
])('reads a command through its formatting: %j', async (text) => expect(await (await start()).ask(text)).toBe('3'));

it('lets only an operator, as of now, use a command with opOnly', async () => {
  const { ask, mode } = await start();
  const refusal = 'Only an operator of this channel can use this command.';
  const answers = [await ask('!topic')];
  for (const change of ['+v', '+h', '+o', '-o']) answers.push(await mode(change, 'alice').then(() => ask('!topic')));
  expect(answers).toEqual([refusal, refusal, refusal, 'Done', refusal]);
  await mode('+o', 'alice');
  expect(await ask('!topic', 'bot')).toBe('This command works only in a channel.');
});

it('tells onError of an answer that the channel refuses', async () => {
  const { lines, mode, errors } = await start();
  await mode('+mv', 'alice');
  expect(await lines('!add 1 2')).toEqual([]);
  await vi.waitFor(
    () => expect(errors).toMatchObject([{ message: expect.stringContaining('refused a line to #chat') }]),
    10_000,
  );
});
