import { ArgParser, Command, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { ALICE, ANONYMOUS, AS_CHANNEL, BOB, entity, GROUP, LEAVER, PRIVATE, pressOf, startBot } from './bot.js';

const P = () => new ArgParser();
const echo = (name, parser, show) => new Command(name, parser).execute((ctx, args) => ctx.reply(show(args)));
const start = () =>
  startBot(
    [
      ...['user', 'member'].map((type) =>
        echo(type, P().arg('who', type, { from: ['reply', 'author'] }), ({ who }) => who.displayName),
      ),
      echo('where', P().arg('it', 'channel', { from: 'channel' }), ({ it }) => `${it.id} ${it.name}`),
      echo('quote', P().arg('it', 'message', { from: 'reply' }), ({ it }) => `${it.id} ${it.text}`),
      echo('purge', P().arg('it', 'message', { from: 'reply' }).arg('n', 'int'), ({ it, n }) => `${it.id} ${n}`),
      echo('file', P().arg('it', 'attachment'), ({ it }) => Object.values(it).join(' ')),
      echo('icon', P().arg('it', types.attachment({ contentType: 'image/*', maxSize: 100 })), ({ it }) => it.id),
      echo('mute', P().arg('who', 'user').arg('length', 'duration'), ({ who, length }) => `${who.id} ${length}`),
      echo(
        'run',
        P()
          .arg('speed', types.choice(['fast', 'slow']))
          .arg('it', 'code'),
        ({ it }) => `${it.language} ${it.code}`,
      ),
    ],
    { runButton: true },
  );
const replyTo = (fields = { from: BOB }) => ({ reply_to_message: { message_id: 50, text: 'Hello', ...fields } });
const TOPIC = { is_topic_message: true, message_thread_id: 4 };
const COMMENT = { message_thread_id: 50, ...replyTo({ ...AS_CHANNEL, is_automatic_forward: true }) };
const STORY = { reply_to_story: { id: 3, chat: { id: BOB.id, type: 'private', first_name: 'bob' } } };

it.each([
  ['no reply', {}, 'alice'],
  ['a reply', replyTo(), 'bob'],
  ['a reply in a topic', { ...TOPIC, ...replyTo() }, 'bob'],
  ['the start of a topic', { ...TOPIC, ...replyTo({ from: BOB, forum_topic_created: { name: 'Tea' } }) }, 'alice'],
  ['a reply to another topic', { external_reply: { origin: { type: 'user', sender_user: BOB } } }, 'bob'],
  ["a comment under a channel's post", COMMENT, 'alice'],
  ['a reply to a comment', { ...COMMENT, ...replyTo({ message_id: 51, from: BOB }) }, 'bob'],
  ['a reply to a story', STORY, 'bob'],
  ['a reply to a channel', replyTo(AS_CHANNEL), 'News'],
  ['an anonymous admin', ANONYMOUS, 'Tea room'],
  ['a private chat', PRIVATE, 'alice'],
])('takes the person replied to, else the author: %s', async (_, more, name) => {
  const { ask } = await start();
  expect([await ask('/user', more), await ask('/member', more)]).toEqual([name, name]);
});

it("does not take a channel's post for the message that a comment replies to", async () =>
  expect(await (await start()).ask('/quote', COMMENT)).toContain('missing_required_argument'));

it.each([
  ['a hidden author', { external_reply: { origin: { type: 'hidden_user', sender_user_name: 'X' } } }, { id: '?' }],
  [
    'an anonymous admin of another group',
    { external_reply: { origin: { type: 'chat', sender_chat: GROUP }, chat: { id: -5 }, message_id: 7 } },
    { id: '-5/7' },
  ],
  ['a message with no sender', replyTo({}), { id: '50' }],
  ['a quoted message that is gone', { quote: { text: 'Hello', position: 0 } }, { id: '?' }],
  ['a message of its thread that is gone', { message_thread_id: 50 }, { id: '?' }],
  ['nothing, in a topic', TOPIC, undefined],
  ['nothing, as the root of a thread', { message_id: 900, message_thread_id: 900 }, undefined],
])('names no author for a reply to %s', async (_, more, repliedTo) => {
  const seen = [];
  const { tell } = await startBot([new Command('x').execute((ctx) => seen.push(ctx.context.repliedTo))]);
  await tell('/x', more);
  expect(seen).toStrictEqual([repliedTo]);
});

it('does not fall back to the author when the person replied to has left', async () => {
  const { ask } = await start();
  expect(await ask('/user', replyTo({ from: LEAVER }))).toBe('Gone');
  expect(await ask('/member', replyTo({ from: LEAVER }))).toContain('not_found');
});

it.each([
  ['/where', {}, `${GROUP.id} Tea room`],
  ['/where', TOPIC, `${GROUP.id} Tea room`],
  ['/where here', TOPIC, `${GROUP.id} Tea room`],
  ['/where tea room', {}, `${GROUP.id} Tea room`],
  ['/where', PRIVATE, `${ALICE.id} alice`],
])('takes the chat for the channel: %s %j', async (text, more, answer) =>
  expect(await (await start()).ask(text, more)).toBe(answer),
);

describe('a message', () => {
  it.each(['', '50', 'https://t.me/c/1234567890/50', 'https://t.me/c/1234567890/4/50?single', 't.me/TeaRoom/50'])(
    'that is replied to is found by %j',
    async (text) => expect(await (await start()).ask(`/quote ${text}`, replyTo())).toBe('50 Hello'),
  );

  it.each(['5000', 'https://t.me/c/1234567890/51', 'https://t.me/c/999/50', 'https://t.me/tearoom/50?comment=7'])(
    'is not found by %j',
    async (text) => expect(await (await start()).ask(`/quote ${text}`, replyTo())).toContain('not_found'),
  );

  it('takes no count for its ID', async () => expect(await (await start()).ask('/purge 10', replyTo())).toBe('50 10'));
});

describe('an attachment', () => {
  const file = (file_id, more = {}) => ({ file_id, file_size: 80, ...more });

  it.each([
    [{ photo: [file('small', { file_size: 5 }), file('large')] }, 'large photo 80 image/jpeg photo'],
    [
      { document: file('d', { file_name: 'a.pdf', mime_type: 'application/pdf' }) },
      'd a.pdf 80 application/pdf document',
    ],
    [{ document: file('d'), animation: file('a') }, 'a animation 80 video/mp4 animation'],
    [{ voice: { file_id: 'v' } }, 'v voice 0 audio/ogg voice'],
  ])('is read from %j', async (more, answer) =>
    expect(await (await start()).ask(undefined, { caption: '/file', ...more })).toBe(answer),
  );

  it('must be there, and fit', async () => {
    const { ask } = await start();
    expect(await ask('/icon')).toContain('missing_required_argument');
    expect(await ask(undefined, { caption: '/icon', voice: file('v') })).toContain('not_allowed');
    expect(await ask(undefined, { caption: '/icon', photo: [file('p', { file_size: 101 })] })).toContain(
      'out_of_range',
    );
  });
});

it.each([
  ['/mute@TestBot Ann Lee 2huors', 'text_mention', 'Ann Lee', { user: { id: 7, first_name: 'Ann' } }, '7 7200000'],
  ['/mute  2h Ann Lee', 'text_mention', 'Ann Lee', { user: { id: 7, first_name: 'Ann' } }, '7 7200000'],
  ['/run fsat f("a b")', 'pre', 'f("a b")', { language: 'js' }, 'js f("a b")'],
])('the button keeps the entities of %j', async (text, type, part, more, answer) => {
  const { tell, handle, latest } = await start();
  await tell(text, { entities: [entity(type, text, part, more)] });
  expect(await handle(pressOf(latest()))).toEqual([answer]);
});
