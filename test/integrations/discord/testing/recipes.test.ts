import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command, Router } from 'argspan';
import { Client } from 'discord.js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { chatWith, memberOf, open } from './chat.js';

const MINUTE = 60_000;

function scratchFolder() {
  mkdirSync('.scratch', { recursive: true });
  const folder = resolve(mkdtempSync('.scratch/'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Imports the first TypeScript block under a heading of the manual, with `more` after its last line. */
async function recipe(page, heading, more = '') {
  const [, section] = readFileSync(`docs/${page}`, 'utf8').split(`# ${heading}\n`);
  const [, source] = /^```ts\n([\s\S]*?)^```$/m.exec(section);
  const folder = scratchFolder();
  writeFileSync(`${folder}/recipe.ts`, source + more);
  return await import(`${folder}/recipe.ts`);
}

const minutesMuted = (chat, name) =>
  Math.round((memberOf(chat, name).communicationDisabledUntilTimestamp - Date.now()) / MINUTE);

describe('moderating by reply', () => {
  const start = async (options = {}) => chatWith([(await recipe('recipes.md', 'Moderating by reply')).mute], options);

  it.each([
    ['a name', (chat) => chat.send('!mute bob 10m spam'), 10, '10 minutes'],
    ['a reply', (chat) => chat.send('!mute 10m spam', { replyTo: 'Bob' }), 10, '10 minutes'],
    ['a slash command', (chat) => chat.slash('mute', { target: 'Bob', reason: 'spam' }), 60, '1 hour'],
  ])('mutes by %s', async (_, call, minutes, said) => {
    const chat = await start();
    const { outcome, replies, requests } = await call(chat);
    expect([outcome, replies, chat.errors, minutesMuted(chat, 'Bob')]).toEqual([
      'ran',
      [`Muted Bob for ${said}`],
      [],
      minutes,
    ]);
    expect(requests[0]).toMatchObject({
      method: 'PATCH',
      path: `/guilds/${chat.guild.id}/members/${memberOf(chat, 'Bob').id}`,
      body: { communication_disabled_until: expect.any(String) },
      reason: 'spam',
    });
  });

  it('waits for a yes before a long mute', async () => {
    const chat = await start({ buttons: true });
    expect((await chat.send('!mute bob 3d')).replies).toEqual([expect.stringContaining('Mute for that long?')]);
    expect(memberOf(chat, 'Bob').isCommunicationDisabled()).toBe(false);
    expect([(await chat.press('Yes')).replies, minutesMuted(chat, 'Bob')]).toEqual([['Muted Bob for 3 days'], 4320]);
  });

  it.each([
    ['nobody is named', {}, '!mute 10m', 'rejected', 'missing_required_argument'],
    [
      'the target ranks as high',
      { members: [{ displayName: 'Ann', rank: 0 }, 'Bob'] },
      '!mute bob',
      'rejected',
      'not_allowed',
    ],
    [
      'the caller may not',
      { members: [{ displayName: 'Ann', permissions: [] }, 'Bob'] },
      '!mute bob',
      'refused',
      'Moderate Members',
    ],
    ['the bot may not', { bot: { permissions: [] } }, '!mute bob', 'refused', 'Moderate Members'],
  ])('mutes nobody if %s', async (_, options, text, outcome, reason) => {
    const chat = await start(options);
    expect(await chat.send(text)).toMatchObject({ outcome, replies: [expect.stringContaining(reason)] });
    expect(memberOf(chat, 'Bob').isCommunicationDisabled()).toBe(false);
  });
});

it("reminds in the caller's zone and language, and asks for what is missing", async () => {
  const { router } = await recipe('recipes.md', "A reminder in the caller's zone and language");
  const chat = await open(router, { now: new Date('2030-01-01T12:00Z') });
  expect((await chat.send('!settings berlin deutsch')).replies).toEqual(['Saved: Europe/Berlin, de']);
  expect((await chat.send('!remind morgen 17:00 Tee')).replies).toEqual(['Mittwoch, 2. Januar 2030 um 17:00: Tee']);
  expect((await chat.send('!remind morgen 9:00')).replies).toEqual([expect.stringContaining('What should I say?')]);
  expect(await chat.send('Kaffee')).toMatchObject({
    outcome: 'ran',
    replies: ['Mittwoch, 2. Januar 2030 um 09:00: Kaffee'],
  });
});

it('keeps a prefix for each server', async () => {
  const chat = await open((await recipe('recipes.md', 'A prefix for each server')).router);
  const outcomes = [];
  for (const [text, sending] of [
    ['!prefix ?', { author: 'Bob' }],
    ['!prefix ?'],
    ['!help'],
    ['?help'],
    ['!help', { dm: true }],
    [`${chat.guild.members.me} help`],
  ]) {
    outcomes.push((await chat.send(text, sending)).outcome);
  }
  expect(outcomes).toEqual(['refused', 'ran', 'ignored', 'ran', 'ran', 'ran']);
  expect((await chat.send('?prefix $')).replies).toEqual(['The prefix is now $']);
});

it('deletes a command once it has run, and not while it waits for an answer', async () => {
  const { router } = await recipe('recipes.md', 'Deleting a command that ran');
  const chat = await open(router.add(new Command('wipe').confirm().execute((ctx) => ctx.reply('Wiped'))));
  for (const text of ['!wipe', 'yes']) await chat.send(text);
  const left = await chat.guild.channels.cache.first().messages.fetch();
  expect(left.map(({ content }) => content).reverse()).toEqual(['Is this right?', 'yes', 'Wiped']);
});

it('loads the commands of a folder, and no other file', async () => {
  const { routerFrom } = await recipe('recipes.md', 'Commands from a folder');
  const folder = scratchFolder();
  for (const file of ['one.ts', 'two.js', 'one.test.ts', 'two.d.ts', 'two.js.map']) {
    writeFileSync(`${folder}/${file}`, `import { Command } from 'argspan'; export default new Command('${file}');`);
  }
  const { commands } = await routerFrom(pathToFileURL(`${folder}/`));
  expect(commands.map(({ name }) => name)).toEqual(['one.ts', 'two.js']);
});

it("runs the router of the Discord page's first bot", async () => {
  // That bot's own client must stay offline.
  const login = vi.spyOn(Client.prototype, 'login').mockResolvedValue('');
  const { router, client } = await recipe('discord.md', 'Discord', 'export { router, client };').finally(() =>
    login.mockRestore(),
  );
  await client.destroy();
  const chat = await open(router);
  for (const { replies } of [await chat.send('!kick bob'), await chat.slash('kick', { target: 'Bob' })]) {
    expect(replies).toEqual(['{"embeds":[{"title":"Would kick bob"}]}']);
  }
});

it('runs a command of an existing bot', async () => {
  const { mute } = await recipe('discord.md', 'In an existing bot');
  const chat = await open(new Router());
  chat.guild.client.on('messageCreate', (message) => mute(message, message.content));
  expect((await chat.send('bbo 5m')).replies).toEqual([expect.stringContaining('Bob')]);
  await chat.send('bob 5m');
  expect(minutesMuted(chat, 'Bob')).toBe(5);
});
