import { ArgParser, Command, Router } from 'argspan';
import { zh } from 'argspan/locales';
import { Bridge, LineReports } from 'argspan/platform';
import { describe, expect, it } from 'vitest';

const wait = () =>
  new Command('wait', new ArgParser().arg('length', 'duration').arg('why', 'text', { optional: true })).execute(
    (ctx, { length }) => ctx.reply(`${length / 1000} s`),
  );

/** A whole platform on `argspan/platform`. `say` gives the answers to one message. */
function start(commands = [wait()], { prefix = '!', deliver = () => undefined, ...options } = {}) {
  const router = new Router({ prefix, reportStyle: 'compact', errorLimit: false, ...options }).add(...commands);
  const reports = new LineReports(new Bridge(router));
  const said = [];
  let count = 0;
  async function say(text, { name = 'ann', place = 'here' } = {}) {
    const incoming = {
      text,
      message: null,
      messageId: String(++count),
      author: { id: name, displayName: name },
      channel: { id: place, name: place },
      buttons: 'reports',
      reply: (answer) => said.push(answer) && deliver(),
      reject: (rejection) => reports.send(incoming, rejection, { lines: 1, limit: 150 }),
    };
    await reports.handle(incoming);
    return said.splice(0).join('\n');
  }
  return { say, router };
}

it('joins the sentences of a rich line with the mark of their language', async () => {
  const { say } = start([wait()], { reportStyle: 'rich', context: { messages: zh } });
  expect(await say('!wait')).toContain('缺少“length”一项。请在这里输入时长。可以这样写');
});

describe('a numbered offer', () => {
  it('runs once, for its person in its channel', async () => {
    const { say } = start();
    expect(await say('!wait 1:30')).toBe(
      '`1:30` could mean 1h30m or 1m30s. | Type !1 for: !wait 1h30m | Type !2 for: !wait 1m30s',
    );
    const others = [
      await say('!2', { name: 'bob' }),
      await say('!2', { place: 'there' }),
      await say('!3'),
      await say('2'),
    ];
    expect(others).toEqual(['', '', '', '']);
    expect([await say('!2 \u034f'), await say('!1')]).toEqual(['90 s', '']);
  });

  it('is of the latest report, even if that has none', async () => {
    const { say } = start();
    await say('!wait 1:30');
    await say('!wait soon');
    expect(await say('!1')).toBe('');
  });

  it('does not run before its report has arrived', async () => {
    let arrive = () => {};
    const { say } = start([wait()], { deliver: () => new Promise((resolve) => (arrive = resolve)) });
    const reported = say('!wait 1:30');
    await new Promise(setImmediate);
    expect(await say('!1')).not.toContain('5400');
    arrive();
    await reported;
  });

  it('does not run what was too long to be shown', async () => {
    const { say } = start();
    expect(await say(`!wait 1:30 ${'long '.repeat(20)}`)).toMatch(/ \| Did you mean `1h30m` or `1m30s`\?$/);
    expect(await say('!1')).toBe('');
  });

  it('gives way to a command of that name', async () => {
    const { say } = start([wait(), new Command('2').execute((ctx) => ctx.reply('two'))]);
    expect([await say('!wait 1:30'), await say('!2')]).toEqual([expect.stringMatching(/Or: !wait 1m30s$/), 'two']);
  });

  it('gives way to the answer to a question', async () => {
    const half = new Command('half', new ArgParser().arg('n', 'number'))
      .prompt()
      .execute((ctx, { n }) => ctx.reply(`${n / 2}`));
    const { say } = start([wait(), half], { prefix: '.' });
    await say('.wait 1:30');
    await say('.half');
    expect(await say('.1')).toBe('0.05');
  });

  it('still stands after a check has refused it', async () => {
    const verdicts = [true, 'Not now.', true];
    const { say } = start([wait().check(() => verdicts.shift())]);
    await say('!wait 1:30');
    expect([await say('!1'), await say('!1')]).toEqual(['Not now.', '5400 s']);
  });

  it('says once that it has expired', async () => {
    const { say, router } = start();
    await say('!wait 1:30');
    await router.deleted('1');
    expect([await say('!1'), await say('!1')]).toEqual([expect.stringContaining('expired'), '']);
  });
});
