import { ArgParser, Command, types } from 'argspan';
import { adminOnly, grammyContext } from 'argspan/telegram';
import { expect, it } from 'vitest';
import { ALICE, BOB, entity, ME, startBot } from './bot.js';

const P = () => new ArgParser();
const asks = (name, parser, show) =>
  new Command(name, parser).prompt().execute((ctx, args) => ctx.reply(show(args, ctx)));
const bet = P()
  .arg('side', types.choice(['heads', 'tails']))
  .arg('stake', 'int');
const warn = P().arg('who', 'member', { from: 'reply' }).arg('why', 'text');

async function start() {
  const server = await startBot(
    [
      asks('bet', bet, ({ side, stake }) => `${side} ${stake}`),
      asks('warn', warn, ({ who, why }) => `${who.displayName}: ${why}`),
      asks('run', P().arg('it', 'code'), ({ it }) => it.code),
      asks('icon', P().arg('it', 'attachment'), ({ it }) => it.id),
      asks('slow', P().arg('int'), (_, ctx) => `${ctx.message.text} ${grammyContext(ctx).msg.text}`).check(adminOnly),
    ],
    { runButton: true },
  );
  const edit = (message_id, text) => server.handle({ edited_message: server.message(text, { message_id }) });
  return { ...server, edit };
}
const FORCED = { force_reply: true, selective: true };

it('makes each answer a reply, so that it is heard in privacy mode', async () => {
  const { post, passed } = await start();
  const talk = [await post('/bet'), await post('haeds'), await post('heads'), await post('5')];
  expect(
    talk.map(({ text, reply_markup, reply_parameters }) => [text, reply_markup, reply_parameters.message_id]),
  ).toEqual([
    [expect.stringContaining('side'), FORCED, 1],
    [expect.stringContaining('`haeds` is not one of the choices'), FORCED, 2],
    [expect.stringContaining('stake'), FORCED, 3],
    ['heads 5', undefined, 4],
  ]);
  expect(passed).toEqual([]);
});

it('takes no answer from someone else, or from another topic', async () => {
  const { tell, passed } = await start();
  const topic = (message_thread_id) => ({ is_topic_message: true, message_thread_id });
  await tell('/bet heads', topic(4));
  await tell('1', { ...topic(4), from: BOB });
  await tell('2', topic(5));
  expect([await tell('3', topic(4)), passed]).toEqual([['heads 3'], ['1', '2']]);
});

it('keeps whom the command replied to, though the answer replies to the bot', async () => {
  const { tell } = await start();
  await tell('/warn', { reply_to_message: { message_id: 50, from: BOB } });
  expect(await tell('too loud', { reply_to_message: { message_id: 1001, from: ME } })).toEqual(['bob: too loud']);
});

it.each([
  ['/warn', 'Bob B', { entities: [{ type: 'text_mention', offset: 0, length: 5, user: BOB }] }, /why/],
  ['/run', '/bet "a"', { entities: [entity('code', '/bet "a"', '/bet "a"')] }, /^\/bet "a"$/],
  ['/icon', undefined, { photo: [{ file_id: 'p' }] }, /^p$/],
  ['/icon', undefined, { photo: [{ file_id: 'p' }], forward_origin: { type: 'user', sender_user: BOB } }, /^p$/],
])('takes an answer to %s that is more than text (%#)', async (command, text, more, answer) => {
  const { tell } = await start();
  await tell(command);
  expect(await tell(text, more)).toEqual([expect.stringMatching(answer)]);
});

it('takes a command in code for the answer, and does not run it', async () => {
  const { tell } = await start();
  await tell('/run');
  expect(await tell('!bet heads 5', { entities: [{ type: 'code', offset: 0, length: 12 }] })).toEqual(['!bet heads 5']);
});

it('does not run a command again when it is edited after its answers', async () => {
  const { tell, edit } = await start();
  await tell('/bet heads');
  expect([await tell('5'), await edit(1, '/bet heads 6'), await edit(2, '/bet heads 7')]).toEqual([
    ['heads 5'],
    [],
    [],
  ]);
});

it.each([
  ['/bet tails 2', ['tails 2']],
  ['7', []],
  ['/never mind', []],
])('ends the question when the command is edited to %j', async (text, answers) => {
  const { tell, edit, shown } = await start();
  await tell('/bet heads');
  expect([await edit(1, text), await tell('5'), shown.size]).toEqual([answers, [], answers.length]);
});

it('cancels the command when an earlier answer is edited', async () => {
  const { tell, edit } = await start();
  for (const text of ['/bet', 'heads']) await tell(text);
  expect([await edit(2, '1'), await tell('2')]).toEqual([['Cancelled.'], []]);
});

it("checks again, and gives the handler the answer's update", async () => {
  const { tell, members } = await start();
  const answers = [];
  for (const status of ['administrator', 'member']) {
    members.set(ALICE.id, { user: ALICE, status: 'administrator' });
    await tell('/slow');
    members.set(ALICE.id, { user: ALICE, status });
    answers.push(...(await tell('5')));
  }
  expect(answers).toEqual(['/slow 5', expect.stringContaining('Only an admin')]);
});
