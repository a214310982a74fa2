import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { AttachmentBuilder, MessageFlags, TextDisplayBuilder } from 'discord.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { callSlow, does, startBot } from './bot.js';

const PRIVATE = { flags: MessageFlags.Ephemeral };
const ephemeral = (command) => command.ephemeral();

/** A file on a server that sends it only after `release`. */
async function heldFile() {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const server = createServer((_, response) => released.then(() => response.end('a line')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}/log.txt`, release };
}

describe('an answer with files', () => {
  it.each([
    ['ctx.reply', (ctx, files) => ctx.reply({ files }), false],
    ['a private ctx.reply', (ctx, files) => ctx.reply({ files, ...PRIVATE }), true],
    ["the handler's own reply", (ctx, files) => ctx.message.reply({ files }), false],
    ["the handler's own private reply", (ctx, files) => ctx.message.reply({ files, ...PRIVATE }), true],
  ])('is deferred while they are still on their way: %s', async (_, reply, secret) => {
    const { url, release } = await heldFile();
    const { use, server, errors } = await startBot([does((ctx) => reply(ctx, [url]))]);
    expect(await use('x')).toMatchObject({ kind: 'defer', ephemeral: secret });
    release();
    expect(await server.nextPost()).toMatchObject({ kind: 'edit', ephemeral: secret, body: { uploads: ['a line'] } });
    expect(errors).toEqual([]);
  });

  it.each([
    ['a stream', () => Readable.from(['a line']), 'defer'],
    ['a large buffer', () => Buffer.alloc(1_000_000), 'defer'],
    ['a small buffer', () => Buffer.from('a line'), 'reply'],
  ])('begins, for %s, with a first response of the right kind', async (_, content, kind) => {
    const { use } = await startBot([does((ctx) => ctx.reply({ files: [new AttachmentBuilder(content())] }))]);
    expect((await use('x')).kind).toBe(kind);
  });

  it('tells the caller when a file cannot be read', async () => {
    const { server, next, errors } = await startBot([does((ctx) => ctx.reply({ files: ['./no-such-file.txt'] }))]);
    server.interact('x');
    expect(await next(3)).toEqual([
      'defer',
      'reply-delete',
      'private followup The command ran, but I could not send its answer.',
    ]);
    expect(errors.map(({ code }) => code)).toEqual(['ENOENT']);
  });
});

describe('a slow answer', () => {
  const mention = ({ author }) => `<@${author.id}>`;
  const [ANEW, IN_PLACE] = [['reply-delete', 'followup'], ['edit']];
  const inComponent = (content) => ({
    components: [new TextDisplayBuilder({ content })],
    flags: MessageFlags.IsComponentsV2,
  });

  it.concurrent.for([
    ['pings', (_, ctx) => ctx.reply(mention(ctx), { ping: true }), ANEW],
    ['pings from a component', (_, ctx) => ctx.reply(inComponent(mention(ctx)), { ping: true }), ANEW],
    [
      'has allowedMentions',
      (_, ctx) => ctx.reply({ content: mention(ctx), allowedMentions: { users: [ctx.author.id] } }),
      ANEW,
    ],
    ["is the handler's own, with a mention", (own, ctx) => own.reply(mention(ctx)), ANEW],
    ['is to be read aloud', (_, ctx) => ctx.reply({ content: 'Hello', tts: true }), ANEW],
    ['may ping, but mentions nobody', (_, ctx) => ctx.reply('Hello', { ping: true }), IN_PLACE],
    ['mentions, but may not ping', (_, ctx) => ctx.reply(mention(ctx)), IN_PLACE],
  ])('is a new message only if an edit would not do: it %s', async ([, handler, kinds], { expect, onTestFinished }) => {
    const { server, result, errors } = await callSlow(handler, undefined, onTestFinished);
    await result;
    expect([server.posts.slice(1).map(({ kind }) => kind), errors]).toEqual([kinds, []]);
    expect(server.posts.at(-1).ephemeral).toBe(false);
  });

  it('pings the person whom it mentions', async () => {
    const { server, result, ids } = await callSlow((_, ctx) => ctx.reply(mention(ctx), { ping: true }));
    await result;
    expect(server.posts.at(-1)).toMatchObject({ kind: 'followup', pings: { users: [ids.users.alice] } });
  });
});

describe('in an ephemeral command', () => {
  it.concurrent.for([
    ["the handler's own reply", (own) => own.reply('Hi'), false],
    ['its own private reply', (own) => own.reply({ content: 'Hi', ...PRIVATE }), true],
    ['its own deferral', (own) => own.deferReply().then(() => own.editReply('Hi')), false],
    ['its own private deferral', (own) => own.deferReply(PRIVATE).then(() => own.followUp('Hi')), true],
    ['ctx.reply after its own deferral', (own, ctx) => own.deferReply().then(() => ctx.reply('Hi')), true],
    ['a ctx.reply that pings', (_, ctx) => ctx.reply(`<@${ctx.author.id}>`, { ping: true }), true],
  ])('%s has the same audience, fast or slow', async ([, handler, secret], { expect, onTestFinished }) => {
    const fast = await startBot([ephemeral(does((ctx) => handler(ctx.message, ctx)))], { until: onTestFinished });
    fast.server.interact('x');
    const slow = await callSlow(handler, ephemeral, onTestFinished);
    const audienceIn = async ({ server }) => {
      const { content, ephemeral } = await server.nextPost();
      return content ? ephemeral : await audienceIn({ server });
    };
    expect([await audienceIn(fast), await audienceIn(slow)]).toEqual([secret, secret]);
  });
});
