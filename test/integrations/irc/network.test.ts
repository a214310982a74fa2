import { ArgParser, Command, cooldown, Router } from 'argspan';
import { connect, opOnly } from 'argspan/irc';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { ALICE, startScripted } from './scripted.js';

const count = () =>
  new Command('count', new ArgParser().arg('to', 'int')).execute((ctx, { to }) =>
    ctx.reply(Array.from({ length: to }, (_, n) => n + 1).join('\n')),
  );
const start = (options = {}) =>
  startScripted(
    [
      add,
      count(),
      new Command('long').execute((ctx) => ctx.reply('word '.repeat(3000))),
      new Command('daily').check(cooldown(60_000)).execute((ctx) => ctx.reply(ctx.author.id)),
      new Command('topic').check(opOnly).execute((ctx) => ctx.reply('Done')),
      new Command('id', new ArgParser().arg('who', 'member')).execute((ctx, { who }) => ctx.reply(who.id)),
    ],
    options,
  );
const said = (text, target = '#chat', from = ALICE) => `${from} PRIVMSG ${target} :${text}`;
const listing = (nick, flags = 'H', channel = '#chat') => [
  `:irc.test 352 bot ${channel} u host irc.test ${nick} ${flags} :0 Name`,
  `:irc.test 315 bot ${channel} :End`,
];

function fakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
}

describe('history', () => {
  it.each([
    ['chathistory', []],
    ['znc.in/playback', []],
    ['labeled-response', ['PRIVMSG #chat 3']],
  ])('in a %s batch gives %j', async (type, answers) => {
    const { exchange } = await start();
    const batch = [`:irc.test BATCH +1 ${type} #chat`, `@batch=1 ${said('!add 1 2')}`, ':irc.test BATCH -1'];
    expect(await exchange(...batch)).toEqual(answers);
  });

  it('with no batch is known by its time', async () => {
    const at = (minute, line) => `@time=2020-01-01T10:${minute}:00.000Z ${line}`;
    const { exchange } = await start();
    const lines = [at(30, ':bot!b@host JOIN #Chat'), at(29, said('!add 1 2')), at(40, `${ALICE} JOIN #chat`)];
    expect(await exchange(...lines, at(31, said('!add 2 2')))).toEqual(['PRIVMSG #chat 4']);
  });

  const HOUR = 3_600_000;
  const stamped = (offset, line) => `@time=${new Date(Date.now() + offset).toISOString()} ${line}`;
  const [PONG, JOIN] = [':irc.test PONG irc.test :1', ':bot!b@host JOIN #chat'];

  it.each([
    ['not yet known', 0, []],
    ['ahead, as a pong shows', HOUR, [[HOUR, PONG]]],
    ['behind, as a pong shows', -HOUR, [[-HOUR, PONG]]],
    ['behind, as a join shows', -HOUR, [[-HOUR, JOIN]]],
    [
      'right, though a bouncer replays an old join',
      0,
      [
        [-HOUR, JOIN],
        [0, PONG],
      ],
    ],
  ])("in private is known by its time, where the server's clock is %s", async (_, skew, first) => {
    const { exchange } = await start({ caps: 'server-time' });
    const lines = [...first, [skew - 60_000, said('!add 1 2', 'bot')], [skew, said('!add 2 2', 'bot')]];
    expect(await exchange(...lines.map(([offset, line]) => stamped(offset, line)))).toEqual(['PRIVMSG alice 4']);
  });

  it('is all that was said before the latest connection', async () => {
    const { exchange, hangUp, dial } = await start({ caps: 'server-time' });
    await exchange(stamped(0, PONG));
    const earlier = stamped(0, said('!add 1 2', 'bot'));
    await hangUp();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + HOUR });
    onTestFinished(() => vi.useRealTimers());
    await dial();
    expect(await exchange(earlier, stamped(0, said('!add 2 2', 'bot')))).toEqual(['PRIVMSG alice 4']);
  });
});

describe('pacing', () => {
  it('counts lines after wrapping, and sends one a second after a burst', async () => {
    const { burst, client } = await start({ options: {} });
    fakeClock();
    expect(await burst(said('!long'))).toHaveLength(4);
    const say = vi.spyOn(client, 'say');
    for (const [wait, lines] of [
      [990, 0],
      [20, 1],
      [3000, 4],
      [60_000, 39],
    ]) {
      await vi.advanceTimersByTimeAsync(wait);
      expect(say).toHaveBeenCalledTimes(lines);
    }
  });

  it('counts all answers, routers and look-ups of a connection together', async () => {
    const { burst, client } = await start({ options: { lineDelay: 60_000 } });
    connect(new Router({ prefix: '?', onError() {} }).add(count()), client, { lineDelay: 60_000 });
    expect(await burst(said('!count 3'), said('?count 3', '#other'))).toHaveLength(4);
    expect(await burst(said('!add 1 2', 'bot'), said('!topic'))).toEqual([]);
  });

  it('lets another channel in between the lines of a long answer', async () => {
    const { burst } = await start({ options: { lineDelay: 1000 } });
    fakeClock();
    await burst(said('!count 50'));
    await burst(said('!add 1 2', '#other'));
    await vi.advanceTimersByTimeAsync(2010);
    expect(await burst()).toEqual(['PRIVMSG #chat 5', 'PRIVMSG #other 3']);
  });

  it('drops what does not fit in the queue, and tells onError', async () => {
    const { burst, errors } = await start({ options: { lineDelay: 1000 } });
    fakeClock();
    const first = await burst(said('!count 500'));
    await vi.advanceTimersByTimeAsync(600_000);
    expect([[...first, ...(await burst())].length, errors]).toEqual([104, [expect.stringContaining('dropped')]]);
  });

  it('gives up what waits when the connection closes', async () => {
    const { burst, hangUp, dial, exchange, errors } = await start({ options: { lineDelay: 60_000 } });
    await burst(said('!count 9'));
    await hangUp();
    await dial();
    expect([await exchange(said('!add 1 2')), errors]).toEqual([
      ['PRIVMSG #chat 3'],
      [expect.stringContaining('closed')],
    ]);
  });
});

describe('a WHO that is lost', () => {
  async function afterOneUnanswered() {
    let asked = 0;
    return await start({ script: (line) => (line.startsWith('WHO ') && asked++ > 0 ? listing('bob') : []) });
  }

  it('to a disconnect blocks no later look-up', async () => {
    const { burst, exchange, hangUp, dial, errors } = await afterOneUnanswered();
    expect(await burst(said('!id bob'))).toEqual(['WHO #chat']);
    await hangUp();
    await dial();
    expect(await exchange(said('!id bob'))).toEqual(['PRIVMSG #chat bob']);
    expect(errors[0]).toBe('The IRC server did not answer WHO #chat');
  });

  it("blocks none when it was the bot's own", async () => {
    const { burst, exchange, hangUp, dial, client } = await afterOneUnanswered();
    client.who('#chat');
    await burst();
    await hangUp();
    await dial();
    expect(await exchange(said('!id bob'))).toEqual(['PRIVMSG #chat bob']);
  });

  it('on a live connection is given up, and is no verdict on the caller', async () => {
    const { burst, exchange, errors } = await afterOneUnanswered();
    fakeClock();
    await burst(said('!topic'));
    await vi.advanceTimersByTimeAsync(10_000);
    expect([await exchange(), errors.length]).toEqual([[expect.stringContaining('went wrong')], 1]);
    expect(await exchange(said('!id bob'))).toEqual(['PRIVMSG #chat bob']);
  });
});

it.each([
  ['H~', 'PRIVMSG #chat Done'],
  ['H*', expect.stringContaining('Only an operator')],
])("judges opOnly by this channel's list, where the caller is %s", async (flags, answer) => {
  const lists = [...listing('alice', 'H@', '#other'), ...listing('Alice', flags)];
  const { exchange } = await start({ script: (line) => (line.startsWith('WHO ') ? lists : []) });
  expect(await exchange(said('!topic'))).toEqual([answer]);
});

it('answers a message to the operators to them alone', async () => {
  const { exchange } = await start();
  const lines = await exchange(said('!add 1 2', '@#chat'), said('!add 1 x', '@#chat'));
  expect(lines.map((line) => line.split(' ', 2).join(' ')).sort()).toEqual([
    'NOTICE @#chat',
    'NOTICE @#chat',
    'PRIVMSG @#chat',
  ]);
});

describe('a report in a channel that blocks notices', () => {
  const verbs = (lines) => lines.map((line) => line.split(' ')[0]).join(' ');
  const refusing = (line) => (line.startsWith('NOTICE #') ? [':irc.test 404 bot #chat :No notices'] : []);
  const listingT = (line) => (line === 'MODE #chat' ? [':irc.test 324 bot #chat +nT'] : []);

  it.each([
    ['refuses them', refusing],
    ['drops them, but lists +T', listingT],
    ['does both', (line) => [...refusing(line), ...listingT(line)]],
  ])('arrives once where the server %s', async (_, script) => {
    const { exchange, errors } = await start({ script });
    const lines = await exchange(said('!add 1 x'));
    expect(verbs(lines)).toBe('NOTICE NOTICE PRIVMSG PRIVMSG');
    expect(lines.slice(2)).toEqual(lines.slice(0, 2).map((line) => line.replace('NOTICE', 'PRIVMSG')));
    expect([verbs(await exchange(said('!add 1 x'))), errors]).toEqual(['PRIVMSG PRIVMSG', []]);
  });

  it('follows a change of the mode', async () => {
    const { exchange } = await start();
    expect(verbs(await exchange(`${ALICE} MODE #chat +T`, said('!add 1 x')))).toBe('PRIVMSG PRIVMSG');
    expect(verbs(await exchange(`${ALICE} MODE #chat -T`, said('!add 1 x')))).toBe('NOTICE NOTICE');
  });

  it('reaches onError, and is not tried for ever, where messages are refused too', async () => {
    const script = (line) => (/^(?:NOTICE|PRIVMSG) #/.test(line) ? [':irc.test 404 bot #chat :Banned'] : []);
    const { exchange, errors } = await start({ script });
    expect(verbs(await exchange(said('!add 1 x')))).toBe('NOTICE NOTICE PRIVMSG PRIVMSG');
    expect([await exchange(), errors]).toEqual([[], Array(2).fill('The IRC server refused a line to #chat: Banned')]);
  });
});

describe('an account', () => {
  it('keeps its cooldown under a new nick, and shares none with a nick of its name', async () => {
    const { exchange } = await start();
    const daily = (from) => exchange(said('!daily', '#chat', from));
    expect(await daily(`@account=Ann ${ALICE}`)).toEqual(['PRIVMSG #chat account:ann']);
    expect(await daily('@account=Ann :alice2!a@host')).toEqual([expect.stringContaining('Wait')]);
    expect(await daily(':ann!x@elsewhere')).toEqual(['PRIVMSG #chat ann']);
  });

  const script = (line) => {
    const token = /^WHO #chat %\w+,(\d+)$/.exec(line)?.[1];
    const whox = `:irc.test 354 bot ${token} #chat u host irc.test bob H 0 Robert n/a :Name`;
    if (line.startsWith('WHO ')) return token ? [whox, ':irc.test 315 bot #chat :End'] : listing('bob');
    const whois = ['311 bot bob u host * :Name', '330 bot bob Robert :is logged in as', '318 bot bob :End'];
    return line === 'WHOIS bob' ? whois.map((each) => `:irc.test ${each}`) : [];
  };
  it.each([
    ['account-tag', 'WHOX', 'account:robert'],
    ['account-tag', '', 'account:robert'],
    ['', 'WHOX', 'bob'],
  ])('names someone who is looked up as it would their message, with %j and %j', async (caps, supports, id) => {
    const { exchange } = await start({ script, caps, supports });
    expect(await exchange(said('!id bob'))).toEqual([`PRIVMSG #chat ${id}`]);
  });
});
