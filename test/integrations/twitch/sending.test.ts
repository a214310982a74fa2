import { ArgParser, Command } from 'argspan';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { startBot } from './bot.js';

const say = new Command('say').execute((ctx) => ctx.reply(ctx.reader.getRemaining()));

/** The messages that one call of `ctx.reply` makes. */
async function replied(...answer) {
  return await (await startBot([new Command('go').execute((ctx) => ctx.reply(...answer))])).tell('!go');
}

it('starts no message as a command of Twitch or of another bot would', async () => {
  const { ask } = await startBot([say]);
  for (const text of ['!ban bob', '/me hi', '.timeout bob', '$give 5', '! 8ball', 'm!play x', '！ban', '\u034f!ban']) {
    expect(await ask(`!say ${text}`)).toBe(`» ${text}`);
  }
  expect(await ask('!say @otherbot ban bob')).toBe('» @\u2060otherbot ban bob');
  for (const text of ['-3', '$5', 'Hi! there', '(a)', '`x` is wrong', '🎲 4'])
    expect(await ask(`!say ${text}`)).toBe(text);
});

it.each([
  ['line breaks', ['a\r\nPRIVMSG #other :b\n\nc\rd'], ['a | PRIVMSG #other :b | c | d']],
  ['control characters', ['\u0001ACTION hi\u0001'], ['␁ACTION hi␁']],
  ['mentions with no space before them', ['hi/@bob a_@bob'], ['hi/@\u2060bob a_@\u2060bob']],
  ['mentions', ['hi @bob a@b.example https://x.example/@bob'], ['hi @\u2060bob a@b.example https://x.example/@bob']],
  ['mentions that are meant', ['hi @bob', { ping: true }], ['hi @bob']],
  ['blank text', [' \n'], []],
])('sends %s', async (_, answer, sent) => expect(await replied(...answer)).toEqual(sent));

it('splits a long answer, and guards the start of each part', async () => {
  const parts = await replied('!x @y '.repeat(200));
  expect(parts.length).toBe(3);
  // Twitch adds the name of the one who is answered.
  for (const part of parts) expect(`@ann ${part}`).toMatch(/^@ann » [!@].{1,492}$/);
});

describe.each(['rich', 'compact'])('a report in the %s style', (reportStyle) => {
  const wait = new Command('wait', new ArgParser().arg('length', 'duration').arg('why', 'text', { optional: true }));
  it.each([
    ['!add 1 x', /`x`.* \| Usage: !add <number> <number>$/],
    ['!wait 1:30', /`1:30`.* \| Try: !wait 1h30m \| Or: !wait 1m30s$/],
    [`!wait 1:30 ${'long '.repeat(70)}`, /`1:30`.* \| Did you mean `1h30m` or `1m30s`\?$/],
    [`!wait 1wek ${'long '.repeat(74)}`, /^[^|]+ \| Try: !wait 1week (?:long ){73}long$/],
    [`!add ${'@x '.repeat(160)}`, /^[^^]+$/],
  ])('is one message with no carets (%#)', async (text, report) => {
    const sent = await (await startBot([add, wait], { router: { reportStyle } })).tell(text);
    expect(sent).toEqual([expect.stringMatching(report)]);
    expect(`@ann ${sent[0]}`.length).toBeLessThanOrEqual(500);
  });
});

it('reads a command that was copied from a report as it looks', async () => {
  const echo = new Command('size', new ArgParser().arg('word', 'string')).execute((ctx, { word }) =>
    ctx.reply(`${word.length}`),
  );
  expect(await (await startBot([echo])).ask('!size @\u2060bob')).toBe('4');
});

it.each(['msg_ratelimit', 'msg_slowmode', 'msg_banned', 'msg_duplicate'])(
  'tells onError of %s, and goes on',
  async (id) => {
    const { ask, notice, errors } = await startBot([add]);
    await ask('!add 1 2');
    expect([await notice(id), await ask('!add 2 2')]).toEqual([[], '4']);
    expect(errors).toEqual([`Twitch refused a message to #stream (${id}): Not sent.`]);
  },
);

it('sends a repeat that Twitch refuses once more, in a form that it takes', async () => {
  const { ask, notice, errors } = await startBot([add]);
  expect([await ask('!add 1 2'), await ask('!add 2 1')]).toEqual(['3', '3']);
  expect([await notice('msg_duplicate'), errors]).toEqual([['3 \u034f'], []]);
  expect([await notice('msg_duplicate'), errors.length]).toEqual([[], 1]);
});

it('drops what does not fit into the queue of a channel, and tells onError', async () => {
  const flood = new Command('flood').execute((ctx) => ctx.reply('word '.repeat(3000)));
  const { tell, errors } = await startBot([flood]);
  expect([(await tell('!flood')).length, errors]).toEqual([20, [expect.stringContaining('Too many messages')]]);
});

it('gives up what waits for its turn when the connection is lost', async () => {
  const long = new Command('long').execute((ctx) => ctx.reply('word '.repeat(400)));
  const { say, said, client, errors } = await startBot([long], { isAlwaysMod: false });
  say('!long');
  await expect.poll(() => said.length).toBeGreaterThan(0);
  client.quit();
  await expect.poll(() => errors).toEqual([expect.stringContaining('connection to Twitch is closed')]);
});
