import { Command } from 'argspan';
import { expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';

const ran = (ctx) => ctx.reply('ran');
const ban = () => P().arg('who', 'member').arg('days', 'int').attach(new Command('ban')).describe('Ban').execute(ran);

it.each(['help', 'HELP', '?', '？', '-h', '--help', '—help', 'bob --help'])(
  'answers `!ban %s` with its help',
  async (typed) => {
    for (const command of [ban(), ban().prompt()]) {
      const { say, send } = chat([command]);
      expect(await send(`!ban ${typed}`)).toEqual({ outcome: 'rejected', replies: [await say('!help ban')] });
    }
  },
);

it('answers for a command with subcommands, and for one of them', async () => {
  const { say } = chat([new Command('mod').subcommand(ban())]);
  expect([await say('!mod help'), await say('!mod ban -h')]).toEqual([
    await say('!help mod'),
    await say('!help mod ban'),
  ]);
});

it("takes the catalogue's word too", async () =>
  expect(await chat([ban()], { context: { messages: { helpWord: 'Hilfe' } } }).say('!ban hilfe')).toMatch(
    /^!ban <who>/,
  ));

it.each(['help', '?'])('runs a command for which %s is a right value', async (typed) =>
  expect(await chat([P().arg('text').attach(new Command('say')).execute(ran)]).say(`!say ${typed}`)).toBe('ran'),
);

it.each([
  ['the word is only a part of the input', ban(), {}, '!ban help me', /^error/],
  ['help is off', ban(), { help: false }, '!ban help', /^error/],
  ['the command is quiet', ban().quiet(), {}, '!ban help', /^$/],
  ['it has its own onReject', ban().onReject((ctx) => ctx.reply('No')), {}, '!ban help', /^No$/],
  ['a check refuses', ban().check(() => 'Not you'), {}, '!ban help', /^Not you$/],
  ['the error limit is reached', ban(), { errorLimit: { replies: 0 } }, '!ban help', /^$/],
])('gives no help where %s', async (_, command, options, text, answer) =>
  expect(await chat([command], options).say(text)).toMatch(answer),
);
