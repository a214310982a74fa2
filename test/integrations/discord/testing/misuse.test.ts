import { ArgParser, Command, DefinitionError, Router, types } from 'argspan';
import { testDiscord } from 'argspan/discord/testing';
import { expect, it } from 'vitest';
import { does, echo } from '../bot.js';
import { chatWith } from './chat.js';

const ID = '123456789012345678';
const ann = (more) => ({ members: [{ displayName: 'Ann', ...more }] });

async function expectRefusal(promise, remedy) {
  await expect(promise).rejects.toThrow(DefinitionError);
  await expect(promise).rejects.toThrow(remedy);
}

it('needs a router', () => expectRefusal(testDiscord(does(() => {})), /takes a router/));

it.each([
  [{ member: [] }, /'member' is not an option/],
  [{ members: 'Ann' }, /members must be a list/],
  [{ members: [null] }, /must be an object/],
  [{ members: [{ name: 'Ann' }] }, /'name' is not an option.*displayName/],
  [{ roles: [{}] }, /needs a 'name'/],
  [ann({ id: '7' }), /no Discord ID/],
  [{ ...ann({ id: ID }), roles: [{ name: 'Mods', id: ID }] }, /given twice/],
  [ann({ roles: ['Mods'] }), /role 'Mods' is not in this server. Add it/],
  [ann({ permissions: ['Banning'] }), /'Ann' has \[Banning\].*'BanMembers'/],
  [ann({ rank: -1 }), /whole number from 0/],
  [{ members: ['Ann', 'Bob'].map((displayName) => ({ displayName, owner: true })) }, /Take 'owner' off 'Bob'/],
  [{ bot: { name: 'Robo' } }, /not an option of the bot/],
  [{ channels: [{ name: 'a', kind: 'chat' }] }, /Use one of text, voice/],
  [{ channels: [{ name: 'a', kind: 'thread' }] }, /needs a parent/],
  [{ channels: [{ name: 'a', deny: { Mods: 'ViewChannel' } }] }, /member or role 'Mods' is not/],
  [{ now: '2030' }, /valid Date/],
  [{ respond: {} }, /must be a function/],
])('refuses the server %j', (options, remedy) => expectRefusal(testDiscord(new Router(), options), remedy));

const parser = new ArgParser()
  .arg('n', types.int({ min: 1, max: 6 }))
  .arg('side', types.choice(['heads', 'tails']), { optional: true })
  .arg('loud', 'boolean', { optional: true })
  .arg('where', types.channel({ kinds: ['voice'] }), { optional: true })
  .arg('tag', types.string({ maxLength: 3 }), { optional: true });

it.each([
  ['send', [5], /takes the message's text/],
  ['send', ['hi', { from: 'Sam' }], /'from' is not an option of send/],
  ['send', ['hi', { author: 'Zoe' }], /author 'Zoe' is not in this server/],
  ['send', ['hi', { author: 'Sam' }], /more than one. Give an ID, such as '\d+'/],
  ['send', ['hi', { author: {} }], /name or an ID/],
  ['send', ['hi', { author: 'Guest' }], /dm: true/],
  ['send', ['hi', { channel: 'general', dm: true }], /'dm' or 'channel'/],
  ['send', ['hi', { channel: 'Info' }], /Nobody can write/],
  ['send', ['hi', { attachments: [{}] }], /needs a 'name'/],
  ['slash', [], /takes the command's name/],
  ['slash', ['rol'], /Use one of 'roll', 'tag', 'help'/],
  ['slash', ['roll 3'], /second argument/],
  ['slash', ['tag'], /needs a subcommand. Add one of 'x'/],
  ['slash', ['roll'], /Add 'n'/],
  ['slash', ['roll', { n: 1, m: 1 }], /'m' is not an option of 'roll'/],
  ['slash', ['roll', { n: '1' }], /Give a whole number/],
  ['slash', ['roll', { n: 7 }], /Give at most 6/],
  ['slash', ['roll', { n: 1, side: 'edge' }], /one of heads, tails/],
  ['slash', ['roll', { n: 1, loud: 'yes' }], /true or false/],
  ['slash', ['roll', { n: 1, where: 'general' }], /a channel of a kind/],
  ['slash', ['roll', { n: 1, tag: 'long' }], /at most 3 characters/],
  ['slash', ['roll', { n: 1 }, { replyTo: 'Ann' }], /'replyTo' is not an option of slash/],
])('refuses %s with %j, and carries on', async (method, given, remedy) => {
  const chat = await chatWith([echo('roll', parser, () => 'Six'), new Command('tag').subcommand(does(() => {}))], {
    members: ['Ann', 'Sam', 'Sam'],
    users: ['Guest'],
    channels: ['general', { name: 'Info', kind: 'category' }],
  });
  await expectRefusal(chat[method](...given), remedy);
  expect((await chat.slash('roll', { n: 1 })).replies).toEqual(['Six']);
});

it('refuses a call once it is closed', async () => {
  const chat = await chatWith([]);
  await chat.close();
  await expectRefusal(chat.send('!help'), /closed/);
});
