// What the other people of a network, and other networks, mean for one person's command.
import { ArgParser, Command, cooldown, Router } from 'argspan';
import { connect } from 'argspan/irc';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { ALICE, startScripted } from './scripted.js';

const warn = () =>
  new Command('warn', new ArgParser().arg('why', 'text'))
    .prompt()
    .execute((ctx, { why }) => ctx.reply(`Warned: ${why}`));
const said = (text, from = ALICE) => `${from} PRIVMSG #chat :${text}`;
const warned = (why) => [`PRIVMSG #chat :Warned: ${why}`];

function script(line) {
  if (!line.startsWith('WHO #chat')) return [];
  const people = ['alice', 'carol', 'dave'].map((nick) => `:irc.test 352 bot #chat u host irc.test ${nick} H :0 Name`);
  return [...people, ':irc.test 315 bot #chat :End'];
}

async function asked(command = warn()) {
  const server = await startScripted([command], { script });
  await server.exchange(said('!warn'));
  /** The second exchange waits for an answer that had to wait for the list of people. */
  const talk = async (...lines) => [...(await server.exchange(...lines)), ...(await server.exchange())];
  return { ...server, talk };
}

describe('while a question is open', () => {
  it.each(['carol: lunch?', 'Carol, lunch?'])('%j is said to someone else', async (text) => {
    const { talk } = await asked();
    expect([await talk(said(text)), await talk(said('spam'))]).toEqual([[], warned('spam')]);
  });

  it.each(['note: too loud', 'carol, dave', 'carol:'])(
    '%j is the answer, and comes before the next line',
    async (text) => {
      const { talk } = await asked();
      expect(await talk(said(text), said('thanks'))).toEqual(warned(text));
    },
  );

  it.each([
    `${ALICE} QUIT :bye`,
    `${ALICE} PART #chat`,
    `${ALICE} NICK alicia`,
    ':carol!c@host KICK #chat alice',
    ':carol!c@host KICK #chat bot',
  ])('%j ends it', async (line) => expect(await (await asked()).talk(line, said('hello again'))).toEqual([]));

  it.each([':carol!c@host QUIT :bye', `${ALICE} PART #cats`])('%j does not end it', async (line) =>
    expect(await (await asked()).talk(line, said('spam'))).toEqual(warned('spam')),
  );
});

it('asks nothing of someone who left while their command was being checked', async () => {
  let pass = (_) => {};
  const checked = warn().check(() => new Promise((resolve) => (pass = resolve)));
  const { burst, exchange } = await startScripted([checked]);
  await burst(said('!warn'), `${ALICE} QUIT :bye`);
  pass(true);
  expect([await exchange(), await exchange(said('hello again'))]).toEqual([[], []]);
});

it('keeps the cooldowns of two networks apart', async () => {
  const daily = new Command('daily').check(cooldown(60_000)).execute((ctx) => ctx.reply('Paid'));
  const router = new Router({ prefix: '!' }).add(daily);
  const answers = [];
  for (const name of ['One', 'Two', 'One']) {
    const { client, exchange } = await startScripted([], { supports: `NETWORK=${name}` });
    connect(router, client, { lineDelay: 0 });
    answers.push(...(await exchange(said('!daily'))));
  }
  expect(answers).toEqual(['PRIVMSG #chat Paid', 'PRIVMSG #chat Paid', expect.stringContaining('Wait')]);
});

describe('with runButton', () => {
  const start = () => startScripted([add], { options: { lineDelay: 0, runButton: true }, router: { mention: true } });

  it.each(['!', 'bot: '])('an offer runs by its number after %j', async (prefix) => {
    const { exchange } = await start();
    const report = await exchange(said(`${prefix}add 1o 2`));
    expect(report.at(-1)).toBe(`NOTICE #chat :Type ${prefix}1 for: ${prefix}add 10 2`);
    expect(await exchange(said(`${prefix}1`))).toEqual(['PRIVMSG #chat 12']);
  });

  it('an offer ends when its person leaves', async () => {
    const { exchange } = await start();
    await exchange(said('!add 1o 2'));
    expect(await exchange(`${ALICE} QUIT :bye`, said('!1'))).toEqual([]);
  });
});

it('asks for a typed yes with runButton too, and not of someone who has left', async () => {
  const { exchange } = await startScripted([warn().confirm()], { options: { lineDelay: 0, runButton: true } });
  expect((await exchange(said('!warn spam'))).at(-1)).toBe('PRIVMSG #chat :Answer yes or no.');
  expect(await exchange(`${ALICE} QUIT :bye`, said('yes'))).toEqual([]);
});
