// A large server, and the memory that a process holds.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { ArgParser, memoryDirectory, types } from 'argspan';
import { contextFrom } from 'argspan/discord';
import { Client, GatewayIntentBits, Guild } from 'discord.js';
import { figure, milliseconds, received, some, table } from './timing.mjs';

const MEMBERS = 100_000;
const warn = new ArgParser().arg('member').arg('text');
const people = some(MEMBERS, (i) => ({
  id: `1${String(i).padStart(17, '0')}`,
  displayName: received(`Player ${i.toString(36)}x`),
  username: received(`user_${i}`),
}));

/** A real member cache, in a client that never logs in. With the intent and every member cached, it makes no request. */
function discordMessage() {
  const client = new Client({ intents: [GatewayIntentBits.GuildMembers], rest: { api: 'http://127.0.0.1:9' } });
  const members = people.map(({ id, displayName, username }) => ({
    user: { id, username },
    nick: displayName,
    roles: [],
  }));
  const guild = new Guild(client, { id: '1', members, member_count: MEMBERS, roles: [], channels: [] });
  const member = guild.members.cache.first();
  client.user = member.user;
  const mentions = { users: new Map(), members: new Map() };
  return {
    client,
    guild,
    guildId: guild.id,
    channelId: '2',
    author: member.user,
    member,
    mentions,
    attachments: new Map(),
  };
}

/** `contextOf` is called for each parse, as a platform does for each message. */
async function times(contextOf, parser = warn) {
  const parse = (text) => parser.parseAsync(text, contextOf());
  assert.equal((await parse('user_77777 spam')).value.arguments[0].id, people[77_777].id);
  assert.equal((await parse('usre_77777 spam')).report.fixed, 'user_77777 spam');
  const row = [];
  for (const text of ['user_77777 spam', 'usre_77777 spam']) row.push(figure(await milliseconds(() => parse(text), 9)));
  return row;
}

const lookingUp = (things) =>
  new ArgParser().arg(types.lookup('player', things, { names: ({ username }) => username })).arg('text');

/** In a process of its own, since native memory is not given back. */
function residentAfter(work) {
  const script = `const { ArgParser } = await import('argspan'); ${work}; console.log(process.memoryUsage().rss / 1e6)`;
  return `${figure(Number(execFileSync(process.execPath, ['--input-type=module', '-e', script])))} MB`;
}

const dates = (context) => `const parser = new ArgParser().arg('date');
  for (let i = 0; i < 30_000; i++) if (!parser.parse('tomorrow 5pm', ${context}).ok) process.exit(1)`;

export async function server() {
  const directory = memoryDirectory({ members: people });
  const message = discordMessage();
  table(
    'Milliseconds for one name among 100,000.',
    ['Where', 'Spelt rightly', 'Misspelt, with its correction'],
    [
      ['`memoryDirectory`', ...(await times(() => ({ directory })))],
      ["discord.js's member cache", ...(await times(() => contextFrom(message)))],
      ['`types.lookup` with a list', ...(await times(() => ({}), lookingUp(people)))],
      [
        '`types.lookup` with a function',
        ...(await times(
          () => ({}),
          lookingUp(() => people),
        )),
      ],
      [
        'The same, where its things are new each time',
        ...(await times(
          () => ({}),
          lookingUp(() => people.map((each) => ({ ...each }))),
        )),
      ],
    ],
  );
  await message.client.destroy();
  table(
    'Resident memory.',
    ['After', 'Memory'],
    [
      ['The import', residentAfter('')],
      ['30,000 dates in UTC', residentAfter(dates('{}'))],
      [
        '30,000 dates in `Europe/Berlin`, in German',
        residentAfter(dates("{ timeZone: 'Europe/Berlin', locale: 'de' }")),
      ],
    ],
  );
}
