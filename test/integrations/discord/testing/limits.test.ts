import { once } from 'node:events';
import { createServer } from 'node:http';
import { AttachmentBuilder, MessageFlags, MessagePayload } from 'discord.js';
import { expect, it, onTestFinished } from 'vitest';
import { does } from '../bot.js';
import { chatWith } from './chat.js';

const text = (length) => 'x'.repeat(length);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const embed = (fields) => ({ embeds: [fields] });
const button = (more) => ({ type: 2, style: 1, label: 'Go', custom_id: 'go', ...more });
const numbered = (index) => button({ custom_id: `${index}` });
const row = (...components) => ({ type: 1, components });
const under = (...components) => ({ components: [row(...components)] });
const menu = (count) => ({ type: 3, custom_id: 'menu', options: many(count, (n) => ({ label: 'x', value: `${n}` })) });
const newer = (components) => ({ flags: MessageFlags.IsComponentsV2, components });
const replying = (make) => (ctx, size) => ctx.reply(make(size));

/** The errors of a handler, as their codes and what they name. */
async function refusals(handler, call = (chat) => chat.send('!x')) {
  const chat = await chatWith([does(handler)]);
  await call(chat);
  return chat.errors.map(({ code, message }) => `${code} ${message.split(':')[0]}`);
}

it.each([
  ['embeds.0.title', 256, replying((n) => embed({ title: '😀'.repeat(n) }))],
  ['embeds.0.fields', 25, replying((n) => embed({ fields: many(n, () => ({ name: 'a', value: 'b' })) }))],
  ['embeds.0.fields.0.value', 1024, replying((n) => embed({ fields: [{ name: 'a', value: text(n) }] }))],
  ['embeds.0.footer.text', 2048, replying((n) => embed({ footer: { text: text(n) } }))],
  ['embeds', 6000, replying((n) => ({ embeds: [4096, n - 4096].map((part) => ({ description: text(part) })) }))],
  ['components', 5, replying((n) => ({ components: many(n, (index) => row(numbered(index))) }))],
  ['components', 40, replying((n) => newer(many(n, () => ({ type: 10, content: 'x' }))))],
  ['components.0.components', 5, replying((n) => under(...many(n, numbered)))],
  ['components.0.components.0.label', 80, replying((n) => under(button({ label: text(n) })))],
  ['components.0.components.0.custom_id', 100, replying((n) => under(button({ custom_id: text(n) })))],
  ['components.0.components.0.options', 25, replying((n) => under(menu(n)))],
  ['files', 10, replying((n) => ({ files: many(n, () => Buffer.from('x')) }))],
  ['poll.question.text', 300, replying((n) => ({ poll: { question: { text: text(n) }, answers: [{ text: 'a' }] } }))],
  ['nick', 32, ({ message }, n) => message.guild.members.me.setNickname(text(n))],
  ['topic', 1024, ({ message }, n) => message.channel.setTopic(text(n))],
  ['limit', 100, ({ message }, limit) => message.channel.messages.fetch({ limit })],
  ['communication_disabled_until', 28, ({ message }, days) => bobIn(message).timeout(days * 86_400_000)],
  ['delete_message_seconds', 604_800, ({ message }, n) => bobIn(message).ban({ deleteMessageSeconds: n })],
])('takes for %s %i, and refuses one more', async (field, most, act) => {
  expect(await refusals((ctx) => act(ctx, most))).toEqual([]);
  expect(await refusals((ctx) => act(ctx, most + 1))).toEqual([`50035 ${field}`]);
});

const bobIn = ({ guild }) => guild.members.cache.find(({ displayName }) => displayName === 'Bob');

it.each([
  ['components.0.components.1.custom_id', under(button(), button())],
  ['components.0.components.0.custom_id', under(button({ style: 5, url: 'https://example.com' }))],
  ['components.0.components.0.label', under(button({ label: undefined }))],
  ['components.0.components', under(button(), menu(1))],
  ['embeds.0.image.url', embed({ image: { url: 'cat.png' } })],
  ['flags', { ...newer([{ type: 10, content: 'x' }]), content: 'x' }],
])('refuses a wrong %s', async (field, content) =>
  expect(await refusals((ctx) => ctx.reply(content))).toEqual([`50035 ${field}`]),
);

it('refuses the same in an edit, a slash answer and a modal', async () => {
  const [tooLong, slash] = [embed({ title: text(257) }), (chat) => chat.slash('x')];
  const modal = {
    customId: 'form',
    title: text(46),
    components: [row({ type: 4, style: 1, customId: 'a', label: 'a' })],
  };
  expect([
    await refusals(async ({ message }) => (await message.reply('One')).edit(tooLong)),
    await refusals(({ message }) => message.reply(tooLong), slash),
    await refusals(({ message }) => message.showModal(modal), slash),
  ]).toEqual([['50035 embeds.0.title'], ['50035 embeds.0.title'], ['50035 title']]);
});

it.each([
  ['✅', []],
  ['1️⃣', []],
  ['🇩🇪', []],
  ['<:cat:123456789012345678>', []],
  ['smile', ['10014 Unknown Emoji']],
])('answers the reaction %s with %j', async (emoji, errors) =>
  expect(await refusals(({ message }) => message.react(emoji))).toEqual(errors),
);

it('downloads no file, and leaves discord.js as it was', async () => {
  let downloads = 0;
  const site = createServer((_, response) => response.end(`${++downloads}`)).listen(0, '127.0.0.1');
  onTestFinished(() => site.close());
  await once(site, 'listening');
  const url = `http://127.0.0.1:${site.address().port}/cat.png?size=2`;
  const { resolveFiles } = MessagePayload.prototype;
  const chat = await chatWith([
    does(({ message, reply }) =>
      reply({ files: [url, new AttachmentBuilder(url, { name: 'dog.png' }), message.attachments.first()] }),
    ),
  ]);
  const { requests } = await chat.send('!x', { attachments: [{ name: 'a.txt', content: 'Hello' }] });
  const files = await Promise.all(requests[0].files.map(async (file) => [file.name, await file.text()]));
  expect(Object.fromEntries(files)).toEqual({ 'cat.png': url, 'dog.png': url, 'a.txt': 'Hello' });
  await chat.close();
  expect([downloads, MessagePayload.prototype.resolveFiles]).toEqual([0, resolveFiles]);
});
