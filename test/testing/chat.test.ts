import { Command, cooldown, DefinitionError, Router } from 'argspan';
import { testChat } from 'argspan/testing';
import { expect, it } from 'vitest';
import { marked, P } from '../support/parsing.js';

const routerWith = (...commands) => new Router({ prefix: '!' }).add(...commands);
const telling = (parser, tell) =>
  parser.attach(new Command('x')).execute((ctx, args) => ctx.reply(tell(args, ctx.context)));
const lists = { members: ['Ann', 'Sam'], roles: ['Helpers'], channels: ['general', 'mod-log'] };
const where = telling(
  P(),
  (_, { author, channel, repliedTo }) => `${author.displayName} ${channel.name} ${repliedTo?.author.displayName}`,
);

it.each([
  [undefined, undefined, 'Tester general undefined'],
  [lists, undefined, 'Ann general undefined'],
  [lists, { author: 'sam', channel: 'mod-log', replyTo: 'Ann' }, 'Sam mod-log Ann'],
  [lists, { author: { id: '7', displayName: 'Guest' } }, 'Guest general undefined'],
])('sends as the first member in the first channel, unless told otherwise (%#)', async (options, sending, reply) =>
  expect(await testChat(routerWith(where), options).send('!x', sending)).toEqual({
    outcome: 'ran',
    replies: [reply],
    report: undefined,
  }),
);

it('gives handlers the very objects, which a mention finds too', async () => {
  const sam = { id: '123456789012345678', displayName: 'Sam' };
  const command = telling(
    P().arg('who', 'member').arg('role', 'role'),
    ({ who, role }) => `${who === sam} ${role.name}`,
  );
  const { replies } = await testChat(routerWith(command), { ...lists, members: ['Ann', sam] }).send(
    `!x <@${sam.id}> helpers`,
  );
  expect(replies).toEqual(['true Helpers']);
});

it('gives the report, even of a quiet command', async () => {
  const { outcome, replies, report } = await testChat(routerWith(telling(P().arg('int'), String).quiet())).send(
    '!x 1o',
  );
  expect([outcome, replies, marked(report), report.fixed]).toEqual([
    'rejected',
    [],
    ['incorrect_argument_type:1o'],
    '10',
  ]);
});

it('keeps the replies of each message apart', async () => {
  const talk = testChat(routerWith(telling(P().arg('n', 'int'), ({ n }) => `${n}`)));
  const answers = await Promise.all(['!x 1', 'hello', '!x 2'].map((text) => talk.send(text)));
  expect(answers.map(({ replies }) => replies)).toEqual([['1'], [], ['2']]);
});

it('runs the same message in two chats with one router', async () => {
  const router = routerWith(where);
  expect([(await testChat(router).send('!x')).outcome, (await testChat(router).send('!x')).outcome]).toEqual([
    'ran',
    'ran',
  ]);
});

it('has a clock, which a message can move', async () => {
  const command = telling(P().arg('when', 'date'), ({ when }) => when.toISOString()).check(cooldown(1000));
  const talk = testChat(routerWith(command), { now: new Date('2030-01-01T00:00Z') });
  expect((await talk.send('!x in 2h')).replies).toEqual(['2030-01-01T02:00:00.000Z']);
  expect((await talk.send('!x in 2h')).outcome).toBe('refused');
  expect((await talk.send('!x in 2h', { now: new Date('2030-01-02T00:00Z') })).replies).toEqual([
    '2030-01-02T02:00:00.000Z',
  ]);
});

it('answers every mistake, unless the router has an error limit of its own', async () => {
  const answered = async (options) => {
    const talk = testChat(new Router({ prefix: '!', ...options }).add(telling(P().arg('int'), String)));
    const answers = await Promise.all(Array.from({ length: 8 }, () => talk.send('!x')));
    return answers.flatMap(({ replies }) => replies).length;
  };
  expect([await answered({}), await answered({ errorLimit: 2 })]).toEqual([8, 2]);
});

it.each([
  [{ author: 'Zed' }, /'Zed' is not in this chat/],
  [{ replyTo: 'Sam' }, /fits more than one/],
  [{ from: 'Ann' }, /'from'/],
])('refuses to send with %j', async (sending, message) => {
  const sent = testChat(routerWith(), { members: ['Ann', 'Sam', 'Sam'] }).send('!x', sending);
  await expect(sent).rejects.toThrow(DefinitionError);
  await expect(sent).rejects.toThrow(message);
});
