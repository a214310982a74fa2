import { Command, DefinitionError, Router } from 'argspan';
import { de } from 'argspan/locales';
import { adminOnly, botCommands, groupOnly } from 'argspan/telegram';
import { describe, expect, it } from 'vitest';
import { ALICE, ANONYMOUS, AS_CHANNEL, PRIVATE, startBot } from './bot.js';

const checked = (name, check) => new Command(name).check(check).execute((ctx) => ctx.reply('Done'));
const start = () => startBot([checked('ban', adminOnly), checked('kick', adminOnly), checked('rank', groupOnly)]);
const NO_ADMIN = 'Only an admin of this group can use this command.';
const NO_GROUP = 'This command works only in a group.';

it.each([
  ['/ban', 'creator', {}, 'Done'],
  ['/ban', 'administrator', {}, 'Done'],
  ['/ban', 'member', {}, NO_ADMIN],
  ['/ban', 'restricted', {}, NO_ADMIN],
  ['/ban', 'member', ANONYMOUS, 'Done'],
  ['/ban', 'creator', AS_CHANNEL, NO_ADMIN],
  ['/ban', 'creator', PRIVATE, NO_GROUP],
  ['/rank', 'member', {}, 'Done'],
  ['/rank', 'member', PRIVATE, NO_GROUP],
])('answers %s of a %s (%#)', async (text, status, more, answer) => {
  const { ask, members } = await start();
  members.set(ALICE.id, { user: ALICE, status });
  expect(await ask(text, more)).toBe(answer);
});

it('asks once for all of help, and anew for the next message', async () => {
  const { ask, members, callsOf } = await start();
  expect([await ask('/help'), callsOf('getChatMember').length]).toEqual([expect.not.stringContaining('/ban'), 1]);
  members.set(ALICE.id, { user: ALICE, status: 'administrator' });
  expect(await ask('/help')).toContain('/ban');
});

it('does not call an admin a member when the look-up fails', async () => {
  const { ask, failNext, errors } = await start();
  failNext('getChatMember', 400, 'Bad Request: CHAT_ADMIN_REQUIRED');
  expect([await ask('/ban'), errors.length]).toEqual([expect.stringContaining('went wrong'), 1]);
});

describe('botCommands', () => {
  it('lists what Telegram can take', () => {
    const router = new Router({ context: { messages: de } }).add(
      new Command('Roll').alias('r').describe('Roll dice'),
      new Command('role').subcommand(new Command('add')),
      new Command('set-name').alias('setname').describe('x'.repeat(300)),
      new Command('mine').describe('Private').ephemeral(),
      new Command('größe'),
      new Command('hidden').textOnly(),
    );
    expect(botCommands(router)).toEqual([
      { command: 'roll', description: 'Roll dice' },
      { command: 'role', description: 'role' },
      { command: 'setname', description: `${'x'.repeat(255)}…` },
      { command: 'mine', description: 'Private', is_ephemeral: true },
      { command: 'help', description: de.helpDescription },
    ]);
  });

  it('refuses more than a menu holds', () => {
    const router = new Router().add(...Array.from({ length: 100 }, (_, n) => new Command(`c${n}`)));
    expect(() => botCommands(router)).toThrow(DefinitionError);
  });
});
