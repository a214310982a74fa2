import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'argspan';
import { EmbedBuilder, InteractionResponse, MessageFlags, MessagePayload } from 'discord.js';
import { describe, expect, it, vi } from 'vitest';
import { callSlow, does, NOBODY, skipTime, startBot } from './bot.js';

const PRIVATE = { flags: MessageFlags.Ephemeral };
const AUTOMOD = { code: 200000, message: 'Message was blocked by automatic moderation' };
const fails = () => JSON.parse('{');
const WENT_WRONG = 'Something went wrong on my side. Please try again later.';

describe('ctx.reply with message options', () => {
  const both = async (handler) => {
    const bot = await startBot([does((ctx) => handler(ctx, bot.ids))]);
    return { ...bot, posts: [await bot.post('!x'), await bot.use('x')] };
  };

  it('sends embeds, components and files, and pings nobody', async () => {
    const components = [{ type: 1, components: [{ type: 2, style: 1, label: 'Yes', custom_id: 'yes' }] }];
    const { posts } = await both((ctx, { users }) =>
      ctx.reply({
        content: `@everyone <@${users.bob}>`,
        embeds: [new EmbedBuilder().setTitle('Card')],
        components,
        files: [{ name: 'log.txt', attachment: Buffer.from('a line') }],
      }),
    );
    for (const post of posts) {
      expect(post).toMatchObject({
        pings: NOBODY,
        body: { embeds: [{ title: 'Card' }], components, uploads: ['a line'] },
      });
    }
  });

  it.each([
    ['ping', (ctx, content) => ctx.reply({ content }, { ping: true }), 'users', ['users', 'bob']],
    [
      'allowedMentions',
      (ctx, content) => ctx.reply({ content, allowedMentions: { parse: ['roles'] } }),
      'roles',
      ['roles', 'Admins'],
    ],
  ])('pings as %s asks', async (_, reply, kind, [group, name]) => {
    const { posts, ids } = await both((ctx, { users, roles }) =>
      reply(ctx, `@everyone <@${users.bob}> <@&${roles.Admins}>`),
    );
    expect(posts[1].pings).toEqual({ ...NOBODY, [kind]: [ids[group][name]] });
    expect(posts[0].pings[kind]).toContain(ids[group][name]);
  });

  it('is private only where Discord can make it so', async () => {
    const { posts } = await both((ctx) => ctx.reply({ content: 'Psst', flags: ['Ephemeral', 'SuppressEmbeds'] }));
    expect(posts.map(({ body }) => body.flags)).toEqual([4, 68]);
  });

  it('splits long text, and sends the rest with its last part', async () => {
    const { post, server } = await startBot([
      does((ctx) => ctx.reply({ content: 'word '.repeat(500), embeds: [{ title: 'End' }] })),
    ]);
    const parts = [await post('!x'), await server.nextPost()];
    expect(parts.map(({ body }) => body.embeds)).toEqual([undefined, [{ title: 'End' }]]);
  });
});

describe('an ephemeral command', () => {
  it('answers a slash command in private, in its subcommands too, and a text command as ever', async () => {
    const twice = does((ctx) => Promise.all([ctx.reply('one'), ctx.reply({ content: 'two' })]));
    const { server, next } = await startBot([new Command('me').ephemeral().subcommand(twice)]);
    server.interact('me', [{ name: 'x', type: 1, options: [] }]);
    expect(await next(2)).toEqual(['private reply one', 'private followup two']);
    server.say('!me x');
    expect(await next(2)).toEqual(['message one', 'message two']);
  });

  it('is deferred in private', async () => {
    const { deferral, next } = await callSlow(
      (_, ctx) => ctx.reply('late'),
      (command) => command.ephemeral(),
    );
    expect([deferral.ephemeral, await next(1)]).toEqual([true, ['private edit late']]);
  });
});

describe('a handler that uses the interaction itself', () => {
  it.concurrent.for([
    ['replies', (own) => own.reply('Mine'), ['edit Mine']],
    ['replies with a payload', (own) => own.reply(MessagePayload.create(own, 'Mine')), ['edit Mine']],
    ['edits what it expects to be deferred', (own) => own.editReply('Mine'), ['edit Mine']],
    ['defers', (own) => own.deferReply().then(() => own.editReply('Mine')), ['edit Mine']],
    [
      'follows up in private',
      (own) => own.followUp({ content: 'Mine', ...PRIVATE }),
      ['reply-delete', 'private followup Mine'],
    ],
    [
      'replies in private, and edits that',
      (own) => own.reply({ content: 'Mine', ...PRIVATE }).then((response) => response.edit('Again')),
      ['reply-delete', 'private followup Mine', 'private edit Again'],
    ],
    [
      'defers in private unless it is deferred',
      async (own) => {
        if (!own.deferred) await own.deferReply(PRIVATE);
        await own.editReply('Mine');
      },
      ['reply-delete', 'private followup Mine'],
    ],
  ])('is not disturbed by our deferral when it %s', async ([, handler, expected], { expect, onTestFinished }) => {
    const { next, errors, result, server } = await callSlow(handler, undefined, onTestFinished);
    expect(await next(expected.length)).toEqual(expected);
    await result;
    expect([errors, server.requests.filter(({ status }) => status >= 400)]).toEqual([[], []]);
  });

  it.concurrent.for([
    [{}, (given) => given instanceof InteractionResponse],
    [{ withResponse: true }, (given) => given.resource.message.content === 'Mine'],
  ])('gets from a late reply with %j what discord.js would give', async ([options, fits], test) => {
    const { result } = await callSlow(
      (own) => own.reply({ content: 'Mine', ...options }),
      undefined,
      test.onTestFinished,
    );
    test.expect(await result).toSatisfy(fits);
  });

  it('gets no second response while its own is on the way', async () => {
    const { server, next, errors } = await startBot([does((ctx) => void ctx.message.reply('Mine'))]);
    const release = server.holdNext(/callback/);
    server.interact('x');
    await sleep(1700);
    release();
    expect(await next(1)).toEqual(['reply Mine']);
    expect([errors, server.requests.filter(({ path }) => path?.includes('callback')).length]).toEqual([[], 1]);
  });

  it.each([
    [
      'defers and fails',
      (own) => own.deferReply().then(fails),
      ['defer', 'reply-delete', `private followup ${WENT_WRONG}`],
    ],
    [
      'defers in private and fails',
      (own) => own.deferReply(PRIVATE).then(fails),
      ['private defer', `private edit ${WENT_WRONG}`],
    ],
    ['defers and says nothing', (own) => own.deferReply(), ['defer', 'edit Done.']],
    [
      'defers, then uses ctx.reply',
      (own, ctx) => own.deferReply().then(() => ctx.reply('Ours')),
      ['defer', 'edit Ours'],
    ],
    [
      'replies after it has returned',
      (own) => void sleep(50).then(() => own.reply('Mine')),
      ['private reply Done.', 'followup Mine'],
    ],
    ['shows a modal', (own) => own.showModal({ custom_id: 'm', title: 'Form', components: [] }), ['modal']],
  ])('is finished off rightly when it %s', async (_, handler, expected) => {
    const { server, next } = await startBot([does((ctx) => handler(ctx.message, ctx))]);
    server.interact('x');
    expect(await next(expected.length)).toEqual(expected);
  });
});

describe('an answer that cannot be sent', () => {
  it.each([
    ['ours', (ctx) => ctx.reply('rude')],
    ["the handler's", (ctx) => ctx.message.reply('rude').catch(() => {})],
  ])('is not followed by "Done." when it was %s', async (_, handler) => {
    const { server, next } = await startBot([does(handler)]);
    server.failNext(/callback/, 400, AUTOMOD);
    server.interact('x');
    expect(await next(1)).toEqual(['private reply The command ran, but I could not send its answer.']);
  });

  async function answeredOnce(command) {
    let later = fails;
    const handler = (ctx) => {
      later = ctx.reply;
      return ctx.reply('Soon');
    };
    const bot = await startBot([command.execute(handler)]);
    const interaction = bot.server.interact('x');
    await bot.server.nextPost();
    bot.server.expire(interaction);
    return { ...bot, later };
  }

  it.each([
    ['Discord says so', 0, 1],
    ['15 minutes have passed', 900_000, 0],
  ])('goes to the channel once %s', async (_, age, refusals) => {
    const { later, server, ids, errors } = await answeredOnce(new Command('x'));
    skipTime(age);
    await later(`Now <@${ids.users.bob}>`);
    expect(await server.nextPost()).toMatchObject({ kind: 'message', channelId: ids.channels.general, pings: NOBODY });
    expect([errors, server.requests.filter(({ status }) => status === 401).length]).toEqual([[], refusals]);
  });

  it('does not go to the channel if it is private', async () => {
    const { later, server, errors } = await answeredOnce(new Command('x').ephemeral());
    await later('Secret');
    await vi.waitFor(() => expect(errors.map(({ code }) => code)).toEqual([50027]), 10_000);
    expect(server.posts).toHaveLength(1);
  });
});
