import { ArgParser, Command, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { ALICE, BOB, GROUP, LEAVER, ME, PRIVATE, startBot } from './bot.js';

const who = (name, type = name) =>
  new Command(name, new ArgParser().arg('all', type, { args: '+' })).execute((ctx, { all }) =>
    ctx.reply(all.map((each) => each.displayName ?? each).join()),
  );
const top = new ArgParser().arg('who', 'user', { optional: true }).arg('count', 'int', { default: 5 });
const start = () =>
  startBot([
    ...['user', 'member', 'userId'].map((type) => who(type)),
    who('here', types.user({ inGuild: true })),
    new Command('top', top).execute((ctx, { who, count }) => ctx.reply(`${who?.displayName} ${count}`)),
  ]);
const replyTo = (from) => ({ reply_to_message: { message_id: 50, from } });
const NOBODY = 7_000_999;

it('resolves text mentions by their place, even of namesakes', async () => {
  const { ask } = await start();
  const mention = (offset, id, last_name) => ({
    type: 'text_mention',
    offset,
    length: 9,
    user: { id, first_name: 'Ann', last_name },
  });
  const entities = [mention(14, 7, 'Lee'), mention(24, 8, 'Li')];
  expect(await ask('/user@TestBot 😀Ann Lee 😀Ann Lee', { entities })).toBe('Ann Lee,Ann Li');
});

it('resolves IDs, and the usernames that the update reveals', async () => {
  const { ask } = await start();
  expect(await ask(`/user @Alice ${BOB.id} ${LEAVER.id}`)).toBe('alice,bob,Gone');
  expect(await ask('/member @bob', replyTo(BOB))).toBe('bob');
  expect(await ask(`/userId ${BOB.id} 8123456789`)).toBe(`${BOB.id},8123456789`);
  for (const text of [`/member ${LEAVER.id}`, `/user ${NOBODY}`]) expect(await ask(text)).toContain('not_found');
});

it('takes no small number for an ID', async () => {
  const { ask, callsOf } = await start();
  expect([await ask('/top 10'), await ask('/top 250000')]).toEqual(['undefined 10', 'undefined 250000']);
  expect(callsOf('getChatMember')).toEqual([]);
  expect(await ask(`/top ${BOB.id} 10`)).toBe('bob 10');
});

it.each([
  [`/member ${LEAVER.id}`, replyTo(LEAVER)],
  [`/here ${LEAVER.id}`, replyTo(LEAVER)],
  ['/member @leaver', replyTo(LEAVER)],
  ['/member Gone', { entities: [{ type: 'text_mention', offset: 8, length: 4, user: LEAVER }] }],
  [`/member ${NOBODY}`, replyTo({ id: NOBODY, first_name: 'Nobody' })],
])('checks the membership of someone whom the update reveals: %s', async (text, more) =>
  expect(await (await start()).ask(text, more)).toContain('not_found'),
);

it('remembers the usernames of each chat, and advises a reply for any other', async () => {
  const { ask, say } = await start();
  const advice = /not_found[\s\S]*reply/;
  expect(await ask('/user @bob')).toMatch(advice);
  say('hello', { from: BOB });
  expect([await ask('/user @bob'), await ask('/member BOB')]).toEqual(['bob', 'bob']);
  expect(await ask('/member @bobb')).toContain('Try: /member @bob');
  expect(await ask('/user @bob', { chat: { ...GROUP, id: -7 } })).toMatch(advice);
});

it('finds someone with no username in a reply to them, as it advises', async () => {
  const { ask } = await start();
  expect(await ask('/member Ann Lee', replyTo({ id: NOBODY, first_name: 'Ann', last_name: 'Lee' }))).toBe('Ann Lee');
});

it('gives a username that has changed hands to nobody but its new owner', async () => {
  const { ask, say, members } = await start();
  say('hello', { from: BOB });
  members.set(BOB.id, { status: 'member', user: { ...BOB, username: 'robert' } });
  for (const text of ['/user @bob', '/member @bob']) expect(await ask(text)).toContain('not_found');
  const heir = { id: NOBODY, first_name: 'Heir', username: 'Bob' };
  members.set(NOBODY, { status: 'member', user: heir });
  say('hello', { from: heir });
  expect(await ask('/member @bob')).toBe('Heir');
});

it('forgets those who spoke longest ago', async () => {
  const { ask, say } = await start();
  for (let n = 0; n < 300; n++) say('hi', { from: { id: 8_000_000 + n, first_name: `P${n}`, username: `p${n}p` } });
  expect([await ask('/user @p299p'), await ask('/user @p0p')]).toEqual(['P299', expect.stringContaining('not_found')]);
});

it.each([
  [500, 'Internal Server Error'],
  [400, 'Bad Request: CHAT_ADMIN_REQUIRED'],
  [400, 'Bad Request: member list is inaccessible'],
])('does not take %i %s for "no such user"', async (code, description) => {
  const { ask, failNext, errors } = await start();
  failNext('getChatMember', code, description);
  expect(await ask(`/user ${BOB.id}`)).toContain('lookup_failed');
  expect(errors).toMatchObject([{ description }]);
});

it('believes "user not found" in a group only if it is an admin there', async () => {
  const { ask, members, errors } = await start();
  members.set(ME.id, { user: ME, status: 'member' });
  expect([await ask(`/user ${NOBODY}`), errors.length]).toEqual([expect.stringContaining('lookup_failed'), 1]);
  expect(await ask(`/user ${NOBODY}`, PRIVATE)).toContain('not_found');
});

it('takes someone who is replied to for a member where Telegram will not say', async () => {
  const { ask, failNext, callsOf } = await start();
  expect([await ask(`/member @alice ${ALICE.id}`), callsOf('getChatMember')]).toEqual(['alice,alice', []]);
  failNext('getChatMember', 400, 'Bad Request: CHAT_ADMIN_REQUIRED');
  expect(await ask('/member @bob', replyTo(BOB))).toBe('bob');
});

describe('a first name', () => {
  const ANN = { id: NOBODY, first_name: 'Ann', last_name: 'Lee', username: 'tealover' };
  async function withPeople(...people) {
    const server = await start();
    for (const from of people) {
      server.members.set(from.id, { status: 'member', user: from });
      server.say('hello', { from });
    }
    return server;
  }

  it('finds someone who was seen, as their whole name does', async () => {
    const { ask } = await withPeople(ANN);
    expect([await ask('/member ann'), await ask('/member ann lee')]).toEqual(['Ann Lee', 'Ann Lee']);
    expect(await ask('/member anm')).toContain('Try: /member Ann');
  });

  it('is a choice where two have it', async () => {
    const { ask } = await withPeople(ANN, { id: NOBODY + 1, first_name: 'Ann', last_name: 'Li' });
    expect(await ask('/member ann')).toMatch(/ambiguous_value[\s\S]*tealover[\s\S]*Ann[\s│]+Li/);
  });

  it.each(['bob', '@bob'])('%j does not stand for the username @bob', async (first_name) => {
    const { ask, say } = await withPeople({ id: NOBODY, first_name, last_name: 'Fake' });
    expect(await ask('/member @bob')).toContain('not_found');
    say('hello', { from: BOB });
    expect(await ask('/member @bob')).toBe('bob');
  });

  it.each([
    ['has left', { status: 'left', user: ANN }],
    ['has another by now', { status: 'member', user: { ...ANN, first_name: 'Eve' } }],
  ])('finds no member who %s', async (_, member) => {
    const { ask, members } = await withPeople(ANN);
    members.set(ANN.id, member);
    expect(await ask('/member ann')).toContain('not_found');
  });
});
