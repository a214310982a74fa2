import { ArgParser, ArgumentError, Command, cooldown, Router, types } from 'argspan';
import { connect, hasPermissions } from 'argspan/discord';
import { de } from 'argspan/locales';
import { expect, it } from 'vitest';
import { echo, skipTime, startBot, sum } from './bot.js';

const EXPIRED = 'This button has expired. Type the command again.';
const sides = types.choice(['heads', 'tails']);
const flip = (name = 'flip') => echo(name, new ArgParser().arg('side', sides), ({ side }) => side);

const start = (command = flip(), options = {}) => startBot([command, sum()], { runButton: true, ...options });

it('runs the correction once, in place of the report', async () => {
  const { server, post, next, errors } = await start();
  const report = await post('!flip haeds');
  expect(report.body.components).toEqual([
    {
      type: 1,
      components: [
        { type: 2, style: 1, label: 'Run the corrected command', custom_id: expect.not.stringContaining('heads') },
      ],
    },
  ]);
  server.press(report);
  expect(await next(2)).toEqual(['message-delete', 'message heads']);
  server.press(report);
  expect([await next(1), errors]).toEqual([[`private followup ${EXPIRED}`], []]);
});

it.each([
  ['a report with no correction', '!flip 12345', {}],
  ['a bot with the button off', '!flip haeds', { runButton: undefined }],
])('is not there for %s', async (_, text, options) => {
  const { body } = await (await start(flip(), options)).post(text);
  expect([body.content, body.components]).toEqual([expect.stringContaining('error['), undefined]);
});

it('is not there once the handler has started', async () => {
  const late = new Command('late').execute(async (_, words) => {
    const result = await new ArgParser().arg(sides).parseAsync(words.join(' '));
    throw new ArgumentError('No', { report: result.report });
  });
  const { body } = await (await start(late)).post('!late haeds');
  expect([body.content, body.components]).toEqual([expect.stringContaining('Try: !late heads'), undefined]);
});

it('works in a DM, and with edit to retry off', async () => {
  const { server, post, next } = await start(flip(), { editToRetry: false });
  server.press(await post('!flip haeds', { dm: true }), { dm: true });
  expect(await next(2)).toEqual(['message-delete', 'message heads']);
});

it('is only for the author, and each person is told in their own language', async () => {
  const context = (_, author) => (author.username === 'alice' ? { messages: de } : {});
  const { server, post, next } = await start(flip(), { router: { context } });
  const report = await post('!flip haeds');
  expect(report.body.components[0].components[0].label).toBe(de.runButton);
  server.press(report, { author: 'bob' });
  expect(await next(1)).toEqual(['private followup Only the person who typed the command can run it.']);
  server.press(report);
  expect(await next(2)).toEqual(['message-delete', 'message heads']);
  server.press(report);
  expect(await next(1)).toEqual([`private followup ${de.buttonExpired}`]);
});

it('runs once when it is pressed twice at once', async () => {
  const { server, post, next, rest } = await start();
  const report = await post('!flip haeds');
  server.press(report);
  server.press(report);
  expect((await next(3)).sort()).toEqual(['message heads', 'message-delete', expect.stringContaining(EXPIRED)]);
  expect(await rest()).toEqual([]);
});

it('runs once when an edit follows the press at once', async () => {
  const { server, next, rest } = await start();
  const message = server.say('!flip haeds');
  server.press(await server.nextPost());
  server.edit(message, '!flip tails');
  // Either may win. The loser is told so, if it is the press.
  const posts = [...(await next(2)), ...(await rest())];
  expect(posts.filter((post) => post.startsWith('message '))).toEqual([expect.stringMatching(/heads|tails/)]);
});

it('runs only the edit when the press follows it at once', async () => {
  const { server, next, rest } = await start();
  const message = server.say('!flip haeds');
  const report = await server.nextPost();
  server.edit(message, '!flip tails');
  server.press(report);
  expect((await next(3)).sort()).toEqual(['message tails', 'message-delete', expect.stringContaining(EXPIRED)]);
  expect(await rest()).toEqual([]);
});

it('does not run the correction of a report that an edit has replaced', async () => {
  const { server, next } = await start();
  const message = server.say('!flip haeds');
  const first = await server.nextPost();
  server.edit(message, '!flip 12345');
  expect(await server.nextPost()).toMatchObject({ kind: 'message-edit', body: { components: [] } });
  server.edit(message, '!flip tials');
  const last = await server.nextPost();
  server.press(first);
  expect(await next(1)).toEqual([`private followup ${EXPIRED}`]);
  server.press(last);
  expect(await next(2)).toEqual(['message-delete', 'message tails']);
});

it('does not run the old correction where the error limit held the new report back', async () => {
  const { server, next } = await start(flip(), { router: { errorLimit: 1 } });
  const message = server.say('!flip haeds');
  const report = await server.nextPost();
  server.edit(message, '!flip tials');
  server.press(report);
  expect(await next(1)).toEqual([expect.stringContaining(EXPIRED)]);
});

it('runs the checks again', async () => {
  const { server, post, next } = await start(flip().check(hasPermissions('BanMembers')));
  const report = await post('!flip haeds');
  server.change('alice', { roles: [] });
  server.press(report);
  expect(await next(1)).toEqual(['private followup You need the permission Ban Members.']);
});

it('waits out a cooldown, and then spends it', async () => {
  const { server, post, ask, next } = await start(flip().check(cooldown(60_000)));
  const report = await post('!flip haeds');
  await ask('!flip tails');
  server.press(report);
  expect(await next(1)).toEqual([expect.stringMatching(/^private followup Wait (1 minute|\d+ seconds)/)]);
  skipTime(61_000);
  server.press(report);
  expect(await next(2)).toEqual(['message-delete', 'message heads']);
  expect(await ask('!flip tails')).toMatch(/^Wait/);
});

it('says that nothing ran, where the error limit holds the reason back', async () => {
  const { server, post, ask, next } = await start(flip().check(cooldown(60_000)), { router: { errorLimit: 1 } });
  const report = await post('!flip haeds');
  await ask('!flip tails');
  server.press(report);
  expect(await next(1)).toEqual(['private followup The command did not run.']);
});

it('looks people up again', async () => {
  const parser = new ArgParser().arg('who', 'member').arg('side', sides);
  const { server, post, ids } = await start(echo('bet', parser, () => 'ran'));
  const report = await post(`!bet <@${ids.users.bob}> haeds`);
  server.leave('bob');
  server.press(report);
  expect(await server.nextPost()).toMatchObject({ id: report.id, content: expect.stringContaining('not_found') });
});

it.each([
  ['five minutes', () => skipTime(301_000)],
  [
    'a restart',
    ({ disconnect, client }) => [
      disconnect(),
      connect(new Router({ prefix: '!', mention: true }).add(flip(), sum()), client, { runButton: true }),
    ],
  ],
])('has expired after %s', async (_, happen) => {
  const bot = await start();
  const report = await bot.post('!flip haeds');
  await bot.ask('!sum 1 1');
  happen(bot);
  bot.server.press(report);
  expect([await bot.next(1), await bot.rest()]).toEqual([[`private followup ${EXPIRED}`], []]);
});

it('leaves the buttons of others alone', async () => {
  const { server, post, rest } = await start();
  const report = await post('!flip haeds');
  server.press({ ...report, body: { components: [{ components: [{ custom_id: 'vote:yes' }] }] } });
  expect([await rest(), server.requests.filter(({ path }) => path?.includes('callback'))]).toEqual([[], []]);
});

it('is answered by its own router, where two share a client', async () => {
  const { server, client, post, next, errors } = await start();
  connect(new Router({ prefix: '?' }).add(flip()), client, { runButton: true });
  server.press(await post('?flip haeds'));
  expect([await next(2), errors]).toEqual([['message-delete', 'message heads'], []]);
});

it('still runs when Discord refuses to hear of the press, and tells onError', async () => {
  const { server, post, next, errors } = await start();
  server.failNext(/callback/, 404, { code: 10062, message: 'Unknown interaction' });
  server.press(await post('!flip haeds'));
  expect([await next(2), errors.map(({ code }) => code)]).toEqual([['message-delete', 'message heads'], [10062]]);
});
