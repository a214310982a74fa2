import { ArgParser, Command } from 'argspan';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { replyTo, startBot } from './bot.js';

const warn = new Command('warn', new ArgParser().arg('why', 'text'))
  .prompt()
  .execute((ctx, { why }) => ctx.reply(`Warned: ${why}`));
const start = () => startBot([add, warn], { runButton: true });

describe('a question', () => {
  it('takes the next line of its person in its channel', async () => {
    const { ask } = await start();
    expect(await ask('!warn')).toContain('why');
    expect([await ask('me', { from: 'bob' }), await ask('there', { channel: 'other' })]).toEqual(['', '']);
    expect(await ask('spam')).toBe('Warned: spam');
  });

  it('takes a reply to the bot, and none to someone else', async () => {
    const { ask } = await start();
    await ask('!warn');
    expect([await ask('@bob lunch?', replyTo('bob')), await ask('@bot spam', replyTo('bot'))]).toEqual([
      '',
      'Warned: spam',
    ]);
  });

  it('stays open after a refusal in another channel', async () => {
    const { ask, notice } = await start();
    await ask('!warn');
    await notice('msg_followersonly', 'other');
    expect(await ask('spam')).toBe('Warned: spam');
  });

  it('is closed if Twitch refuses it', async () => {
    const { ask, notice, errors } = await start();
    await ask('!warn');
    await notice('msg_followersonly');
    expect([await ask('is the bot down?'), errors.length]).toEqual(['', 1]);
  });
});

describe.each([
  ['a question', '!warn', 'spam', 'Warned: spam'],
  ['an offer', '!add 1o 2', '!1', '12'],
])('%s', (_, command, next, result) => {
  it.each([
    ['a deletion', '@login=ann;target-msg-id=m1 :tmi.twitch.tv CLEARMSG #stream :text', false],
    ['a timeout', '@ban-duration=60 :tmi.twitch.tv CLEARCHAT #stream :ann', false],
    ['a ban', ':tmi.twitch.tv CLEARCHAT #stream :ann', false],
    ['a clearing of the chat', ':tmi.twitch.tv CLEARCHAT #stream', false],
    ["someone else's ban", ':tmi.twitch.tv CLEARCHAT #stream :bob', true],
    ['a ban in another channel', ':tmi.twitch.tv CLEARCHAT #other :ann', true],
  ])('after %s', async (_, line, stillRuns) => {
    const { ask, send } = await start();
    await ask(command);
    send(line);
    expect((await ask(next)) === result).toBe(stillRuns);
  });
});

it('confirms an offer that was run by its number, with a typed yes', async () => {
  const wipe = new Command('wipe', new ArgParser().arg('count', 'int'))
    .confirm()
    .execute((ctx, { count }) => ctx.reply(`${count}`));
  const { ask } = await startBot([wipe], { runButton: true });
  await ask('!wipe 1o');
  expect([await ask('!1'), await ask('yes')]).toEqual(['Is this right? | count: 10 | Answer yes or no.', '10']);
});
