import { ArgParser, Command } from 'argspan';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { buttonsOf, startBot } from './bot.js';
import { BOB, GENERAL } from './stand-in.js';

/** The messages that one call of `ctx.reply` makes. */
async function replied(...answer) {
  const { tell, errors } = await startBot([new Command('go').execute((ctx) => ctx.reply(...answer))]);
  const posts = await tell('!go');
  expect(errors).toEqual([]);
  return posts;
}

const PINGS = `<@${BOB.id}> <!channel> <!subteam^S1> R&D`;

it('escapes an answer, and lets no link unfurl', async () =>
  expect(await replied(PINGS)).toEqual([
    {
      method: 'chat.postMessage',
      channel: GENERAL.id,
      text: `&lt;@${BOB.id}&gt; &lt;!channel&gt; &lt;!subteam^S1&gt; R&amp;D`,
      unfurl_links: 'false',
      unfurl_media: 'false',
    },
  ]));

it('pings people, and only people, when it is asked to', async () =>
  expect((await replied(PINGS, { ping: true }))[0].text).toBe(
    `<@${BOB.id}> &lt;!channel&gt; &lt;!subteam^S1&gt; R&amp;D`,
  ));

it('splits a long answer by its length after escaping', async () => {
  const texts = (await replied('&'.repeat(1000))).map(({ text }) => text);
  expect(texts).toEqual(['&amp;'.repeat(600), '&amp;'.repeat(400)]);
});

it("keeps the links and data of a handler's own blocks, but not their pings", async () => {
  const section = (text, more = {}) => ({ type: 'section', text: { type: 'mrkdwn', text, ...more } });
  const button = { type: 'button', action_id: 'own', value: '<@U1>', text: { type: 'plain_text', text: 'Go' } };
  const actions = { type: 'actions', elements: [button] };
  expect(
    await replied({ text: '<!here>', blocks: [section('<https://a.example|a> <@U1> @here'), actions] }),
  ).toMatchObject([
    {
      text: '&lt;!here&gt;',
      blocks: [section('<https://a.example|a> &lt;@U1&gt; @here', { verbatim: true }), actions],
    },
  ]);
});

describe('a report', () => {
  const wait = new Command('wait', new ArgParser().arg('length', 'duration').arg('why', 'text', { optional: true }));

  it('has its carets under what the person saw', async () => {
    const { ask } = await startBot([add], { router: { reportStyle: 'compact' } });
    expect(await ask(`!add 1 <@${BOB.id}>`)).toMatch(/^```\n1 @Big Bob\n {2}\^{8}\n[\s\S]*\n```$/);
  });

  it('stays inside its code block', async () => {
    const report = await (await startBot([add])).ask('!add 1 ````&lt;!here&gt;');
    expect([report.match(/``+/g), report.includes('<')]).toEqual([['```', '```'], false]);
  });

  it('shrinks to fit after escaping, and then has no buttons', async () => {
    const { tell, errors } = await startBot([wait], { runButton: true });
    const [report] = await tell(`!wait 1:30 ${'&amp;'.repeat(500)}`);
    expect([report.text.length <= 3000, buttonsOf(report), errors]).toEqual([true, [], []]);
  });
});

it.each([
  ['an answer in the channel', '!add 1 2', {}, undefined],
  ['an answer in its thread', '!add 1 2', { thread_ts: '5.000001' }, '5.000001'],
  ['a report under its command', '!add 1 x', { ts: '6.000001' }, '6.000001'],
  ['a report in its thread', '!add 1 x', { thread_ts: '5.000001' }, '5.000001'],
  ['a report in a direct message', '!add 1 x', { channel_type: 'im' }, undefined],
])('puts %s', async (_, text, more, thread) => {
  const posts = await (await startBot([add])).tell(text, more);
  expect(posts.map(({ thread_ts }) => thread_ts)).toEqual([thread]);
});

it('tells onError of a refusal, and goes on', async () => {
  const { tell, failNext, shown, errors } = await startBot([add]);
  failNext('chat.postMessage', 'not_in_channel');
  await tell('!add 1 2');
  await tell('!add 2 2');
  expect([[...shown.values()], errors]).toMatchObject([[{ text: '4' }], [expect.stringContaining('not_in_channel')]]);
});

it('tells onError of a rate limit, and still answers', async () => {
  const { tell, limitNext, shown, errors } = await startBot([add]);
  limitNext('chat.postMessage');
  await tell('!add 1 2');
  expect([[...shown.values()], errors]).toMatchObject([[{ text: '3' }], [expect.stringContaining('rate limit')]]);
});

it('reacts by the name of an emoji, and tells onError of one that it cannot name', async () => {
  const go = new Command('go').execute(async (ctx) => {
    for (const emoji of ['✅', '❤️', '👍🏽', '1️⃣', ':party_parrot:', '🦖', 'eyes']) await ctx.react(emoji);
  });
  const { tell, callsOf, failNext, errors } = await startBot([go]);
  failNext('reactions.add', 'already_reacted');
  await tell('!go');
  const names = ['white_check_mark', 'heart', '+1::skin-tone-4', 'one', 'party_parrot', 'eyes'];
  expect([callsOf('reactions.add').map(({ name }) => name), errors]).toEqual([names, [expect.stringContaining('🦖')]]);
});
