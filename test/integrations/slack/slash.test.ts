import { ArgParser, Command, Router } from 'argspan';
import { slashCommands } from 'argspan/slack';
import { describe, expect, it } from 'vitest';
import { add } from '../../../examples/bot/everyday.js';
import { startBot } from './bot.js';
import { ANN } from './stand-in.js';

const saying = (name) => new Command(name).execute((ctx) => ctx.reply(name));
const note = () =>
  new Command('note', new ArgParser().arg('text', 'text')).prompt().execute((ctx, { text }) => ctx.reply(text));
const shownAs = (posts) => posts.map(({ text, response_type, method }) => [response_type ?? method, text]);

it('is acknowledged before anything is looked up', async () => {
  const { slash, calls } = await startBot([add]);
  expect(shownAs(await slash('/sum', '1 2'))).toEqual([['in_channel', '3']]);
  expect(calls[0]).toEqual({ method: 'ack' });
});

it.each([
  ['/add', '1 x', /^```[\s\S]*Usage: \/add /],
  ['/secret', '', /^secret$/],
  ['/never', '', /^No\.$/],
])('answers %s %s privately', async (name, text, answer) => {
  const { slash } = await startBot([add, saying('secret').ephemeral(), saying('never').check(() => 'No.')]);
  expect(shownAs(await slash(name, text))).toEqual([['ephemeral', expect.stringMatching(answer)]]);
});

it.each([
  [':tada: :heart: :one: :+1::skin-tone-4:', '🎉 ❤️ 1️⃣ 👍🏽'],
  [':party_parrot: at 12:100:5 `:tada:`', ':party_parrot: at 12:100:5 `:tada:`'],
])('reads the emoji that it knows in %s', async (typed, text) => {
  const read = [];
  const keep = new Command('keep', new ArgParser().arg('text', 'text')).execute((ctx, { text }) => {
    read.push(text);
    return ctx.reply('Kept');
  });
  await (await startBot([keep])).slash('/keep', typed);
  expect(read).toEqual([text]);
});

it.each([
  ['/other', {}],
  ['/typed', {}],
  ['/add', { slash: '/mod' }],
])("leaves %s to the app's own listeners, with %j", async (name, options) => {
  const { slash, callsOf } = await startBot([add, saying('typed').textOnly()], options);
  expect([await slash(name, '1 2'), callsOf('ack')]).toEqual([[], []]);
});

it.each([
  ['add 1 2', 'in_channel', /^3$/],
  ['add 1o 2', 'ephemeral', /Try: \/mod add 10 2/],
  ['', 'in_channel', /\/mod add/],
  ['ad 1 2', 'ephemeral', /Try: \/mod add 1 2/],
  ['&lt;!here&gt; now', 'ephemeral', /^There is no command `&lt;!here&gt;`$/],
  ['typed', 'ephemeral', /^There is no command `typed`$/],
])('answers /mod %s', async (text, type, answer) => {
  const { slash } = await startBot([add, saying('typed').textOnly()], {
    slash: '/mod',
    router: { suggestCommands: true },
  });
  expect(shownAs(await slash('/mod', text))).toEqual([[type, expect.stringMatching(answer)]]);
});

it.each([
  ['chat.postMessage', (command) => command],
  ['chat.postEphemeral', (command) => command.ephemeral()],
])('goes on with %s when its five responses are used up', async (method, marked) => {
  const many = new Command('many').execute((ctx) => Promise.all([...'123456'].map((text) => ctx.reply(text))));
  const posts = await (await startBot([marked(many)])).slash('/many', '');
  expect(posts.map((post) => post.method)).toEqual([...Array(5).fill('respond'), method]);
});

it('asks privately, and keeps the result of an ephemeral command private', async () => {
  const { slash, tell } = await startBot([note().ephemeral()]);
  expect(shownAs(await slash('/note', ''))).toEqual([['ephemeral', expect.stringContaining('text')]]);
  expect(shownAs(await tell('milk'))).toEqual([['ephemeral', 'milk']]);
});

it('takes its private report away when a button of it has run', async () => {
  const { slash, press } = await startBot([add], { runButton: true });
  const [report] = await slash('/add', '1o 2', ANN);
  expect(await press(report)).toMatchObject([{ text: '12', response_type: 'in_channel' }, { delete_original: true }]);
});

describe('slashCommands', () => {
  const router = () =>
    new Router().add(
      note().describe('Keep a note'),
      saying('größe').alias('size'),
      saying('größer'),
      saying('a').hidden(),
      saying('b').textOnly(),
    );

  it("gives a manifest's entries", () =>
    expect(slashCommands(router())).toEqual([
      {
        command: '/note',
        description: 'Keep a note',
        usage_hint: expect.stringMatching(/^<text.*>$/),
        should_escape: true,
      },
      { command: '/size', description: 'größe', should_escape: true },
      expect.objectContaining({ command: '/help' }),
    ]));

  it('gives one entry for all', () =>
    expect(slashCommands(router(), { slash: '/mod', url: 'https://bot.example/' })).toEqual([
      {
        command: '/mod',
        description: 'note, größe, größer, help',
        usage_hint: '<command>',
        url: 'https://bot.example/',
        should_escape: true,
      },
    ]));

  it('refuses more than an app can have', () => {
    const many = Array.from({ length: 50 }, (_, index) => saying(`c${index}`));
    expect(() => slashCommands(new Router().add(...many))).toThrow('at most 50 slash commands, not 51');
  });
});
