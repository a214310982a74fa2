import { once } from 'node:events';
import { ArgParser, Command, cooldown } from 'argspan';
import { connect } from 'argspan/irc';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { ALICE, startScripted } from './scripted.js';
import { needsIrcd, startBot } from './server.js';

const warn = () =>
  new Command('warn', new ArgParser().arg('why', 'text'))
    .prompt()
    .execute((ctx, { why }) => ctx.reply(`Warned: ${why}`));
const QUESTION = expect.stringContaining('why');
const said = (text, target = '#chat', from = ALICE) => `${from} PRIVMSG ${target} :${text}`;

describe('on ngIRCd', () => {
  beforeEach(needsIrcd);

  it.each(['#chat', 'bot'])('a question in %s takes the next message there', async (target) => {
    const { ask, errors } = await startBot([warn()]);
    expect(await ask('!warn', target)).toEqual(QUESTION);
    expect([await ask('hi', target === 'bot' ? '#chat' : 'bot'), await ask('spam', target)]).toEqual([
      '',
      'Warned: spam',
    ]);
    expect([await ask('lunch?', target), errors]).toEqual(['', []]);
  });

  it.each(['!hlep', '!warn flood'])('%s ends the question', async (command) => {
    const { ask } = await startBot([warn()]);
    await ask('!warn');
    expect([await ask(command), await ask('lunch?')]).toEqual([command === '!hlep' ? '' : 'Warned: flood', '']);
  });

  it('a question that the channel refuses is closed, and onError hears once', async () => {
    const { ask, mode, errors } = await startBot([warn()]);
    await mode('+mv', 'alice');
    expect(await ask('!warn')).toBe('');
    await mode('-m');
    expect([await ask('is the bot down?'), errors]).toMatchObject([
      '',
      [{ message: expect.stringContaining('refused a line to #chat') }],
    ]);
  });

  it('whoever takes the nick cannot answer', async () => {
    const { ask, alice, bot, user } = await startBot([warn()]);
    await ask('!warn');
    await Promise.all([once(bot.client, 'quit'), alice.client.quit()]);
    const other = await user('alice!other', '#chat');
    for (const text of ['not me', '!warn marker']) other.client.say('#chat', text);
    expect((await other.next()).message).toBe('Warned: marker');
  });
});

it.each([':alice!other@host', ':alice!a@elsewhere'])('takes no answer from %s', async (from) => {
  const { exchange } = await startScripted([warn()]);
  await exchange(said('!warn'));
  expect([await exchange(said('mine', '#chat', from)), await exchange(said('spam'))]).toEqual([
    [],
    ['PRIVMSG #chat :Warned: spam'],
  ]);
});

it('takes no answer from another network that the router serves', async () => {
  const [here, there] = await Promise.all([startScripted([warn()]), startScripted([])]);
  connect(here.router, there.client, { lineDelay: 0 });
  await here.exchange(said('!warn'));
  expect(await there.exchange(...Array(9).fill(said('hello')))).toEqual([]);
  expect(await here.exchange(said('spam'))).toEqual(['PRIVMSG #chat :Warned: spam']);
});

it('keeps the result of a command to the operators among them, though its answer is public', async () => {
  const { exchange } = await startScripted([warn()]);
  expect(await exchange(said('!warn', '@#chat'))).toEqual([expect.stringMatching(/^PRIVMSG @#chat /)]);
  expect(await exchange(said('spam'))).toEqual(['PRIVMSG @#chat :Warned: spam']);
});

describe('a question behind the queue', () => {
  async function queued() {
    const four = new Command('four').execute((ctx) => ctx.reply('1\n2\n3\n4'));
    const server = await startScripted([warn(), four], { options: { lineDelay: 1000 } });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    onTestFinished(() => vi.useRealTimers());
    await server.burst(said('!four'));
    expect([await server.burst(said('!warn')), await server.burst(said('hello?'))]).toEqual([[], []]);
    return server;
  }

  it('is open only when it has gone out, and its PING counts as a line', async () => {
    const { burst, exchange } = await queued();
    await vi.advanceTimersByTimeAsync(1010);
    expect([await exchange(), await burst(said('spam'))]).toEqual([[QUESTION], []]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await burst()).toEqual([]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await burst()).toEqual(['PRIVMSG #chat :Warned: spam']);
  });

  it('is closed if the connection is lost first', async () => {
    const { hangUp, dial, exchange, errors } = await queued();
    await hangUp();
    await dial();
    expect([await exchange(said('back again')), errors]).toEqual([[], [expect.stringContaining('closed')]]);
  });
});

it('takes no message that the server passed on before it had the question', async () => {
  const script = (line) => (line.includes('why') ? [said('lunch?')] : []);
  const { exchange } = await startScripted([warn()], { script });
  expect([await exchange(said('!warn')), await exchange(said('spam'))]).toEqual([
    [QUESTION],
    ['PRIVMSG #chat :Warned: spam'],
  ]);
});

it('keeps a question open when a line to another channel is refused', async () => {
  const script = (line) => (line.includes('why') ? [':irc.test 404 bot #other :Banned'] : []);
  const { exchange } = await startScripted([warn()], { script });
  await exchange(said('!warn flood', '#other'));
  await exchange(said('!warn'));
  expect(await exchange(said('spam'))).toEqual(['PRIVMSG #chat :Warned: spam']);
});

it.each([
  ['NETWORK=TeaNet', '#chat', 'TeaNet'],
  ['', '#chat', 'irc.test'],
  ['NETWORK=TeaNet', 'bot', undefined],
])('gives middleware the network (%j) as the server of an answer in %s', async (supports, target, name) => {
  const { exchange, router } = await startScripted([warn()], { supports });
  const log = [];
  router.use(async (ctx, next) => log.push([(await next()).outcome, ctx.server?.name]));
  for (const text of ['!warn', 'spam']) await exchange(said(text, target));
  expect(log).toEqual([
    ['rejected', name],
    ['ran', name],
  ]);
});

it.each([
  ['channel', ['Wait', 'Warned']],
  ['server', ['Wait', 'Wait']],
])('spends a cooldown by %s with the answer', async (by, expected) => {
  const { exchange } = await startScripted([warn().check(cooldown({ per: 60_000, by }))]);
  for (const text of ['!warn', 'spam']) await exchange(said(text));
  const answers = [];
  for (const target of ['#chat', '#other']) answers.push(...(await exchange(said('!warn x', target, ':bob!b@host'))));
  expect(answers).toEqual(expected.map((word) => expect.stringContaining(word)));
});
