import { ArgParser } from 'argspan';
import { describe, expect, it } from 'vitest';
import { rowUnderReport } from '../../../src/integrations/discord/replying/buttons.js';
import { echo, startBot, sum } from './bot.js';

const labelsOf = ({ body }) => body.components?.[0].components.map(({ label }) => label);
const commandsIn = ({ content }) =>
  content
    .slice(0, -'\n```'.length)
    .split(/\n(?:Try|Or): /)
    .slice(1);
const start = (parser, show, options = {}) =>
  startBot([echo('x', parser, show), sum()], { runButton: true, ...options });

describe.each(['rich', 'compact'])('in the %s style', (reportStyle) => {
  const router = { reportStyle };

  it('each choice has a button, and only one of them runs', async () => {
    const { server, post, next } = await start(new ArgParser().arg('length', 'duration'), (it) => `${it.length}`, {
      router,
    });
    const report = await post('!x 1:30');
    expect([labelsOf(report), commandsIn(report)]).toEqual([
      ['1h30m', '1m30s'],
      ['!x 1h30m', '!x 1m30s'],
    ]);
    server.press(report, { button: 1 });
    expect(await next(2)).toEqual(['message-delete', 'message 90000']);
    server.press(report, { button: 0 });
    expect(await next(1)).toEqual([expect.stringMatching(/^private followup .*expired/)]);
  });

  it('each choice works when pasted, code fence and all', async () => {
    const parser = new ArgParser().arg('length', 'duration').arg('code', 'code');
    const { post, ask } = await start(parser, ({ length, code }) => `${length} ${code.code}`, { router });
    const report = await post('!x 1:30 ```js\nf("a")\n```');
    expect(report.content.match(/```/g)).toHaveLength(2);
    const answers = [];
    for (const command of commandsIn(report)) answers.push(await ask(command));
    expect(answers).toEqual(['5400000 f("a")', '90000 f("a")']);
  });

  it.each([
    ['a correction', '1wek', 'a', [100, 800, 880, 900, 1000, 1900]],
    ['choices', '1:30', 'a', [100, 400, 440, 500, 1900]],
    // Each backtick takes a second character, which keeps it from closing the block.
    ['a correction full of backticks', '1wek', '`', [100, 600, 700, 800, 870, 1900]],
  ])('%s has a button only where it is shown', async (_, length, letter, sizes) => {
    const parser = new ArgParser().arg('length', 'duration').arg('note', 'text');
    const { post } = await start(parser, () => 'ran', { router });
    const counts = [];
    for (const size of sizes) {
      const note = `z${letter.repeat(size)}z`;
      const report = await post(`!x ${length} ${note}`);
      const shown = commandsIn(report).filter((command) => command.replaceAll('\u2060', '').endsWith(note));
      counts.push(labelsOf(report)?.length ?? 0);
      expect([0, shown.length]).toContain(counts.at(-1));
    }
    expect([counts[0] > 0, counts.at(-1)]).toEqual([true, 0]);
  });
});

it('tells two namesakes apart, and runs the one that is pressed', async () => {
  const { server, post, next } = await start(new ArgParser().arg('who', 'member'), ({ who }) => who.user.username);
  const report = await post('!x Sam');
  expect(labelsOf(report)).toEqual([expect.stringContaining('sam1'), expect.stringContaining('sam2')]);
  server.press(report, { button: 1 });
  expect(await next(2)).toEqual(['message-delete', 'message sam2']);
});

describe('a label', () => {
  const ID = '100000000000000001';
  const directory = { users: { get: (id) => (id === ID ? { names: ['Bob'] } : undefined) } };

  it.each([
    ['has a name for a mention', [`<@${ID}> 2d`, '<@1> 2d'], ['@Bob 2d', '<@1> 2d']],
    ['is numbered where two are the same', [`<@${ID}>`, '@Bob'], ['1. @Bob', '2. @Bob']],
    ['is numbered where one is blank', [' ', 'b'], ['1.', '2. b']],
    ['is numbered where one is invisible', ['a', '\u200b'], ['1. a', '2. \u200b']],
    ['has no control code', ['a\u202eb'], ['a<U+202E>b']],
    ['has at most 80 characters, and no half of one', ['😀'.repeat(50)], [`${'😀'.repeat(39)}…`]],
  ])('%s', (_, labels, expected) => {
    const { components } = rowUnderReport(
      labels.map((label) => ({ id: 'x', label })),
      directory,
    );
    expect(components.map(({ label }) => label)).toEqual(expected);
  });
});
