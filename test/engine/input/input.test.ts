// What a platform marks in a message reaches every front end.
import { Command, parseArgs } from 'argspan';
import { describe, expect, it } from 'vitest';
import { bob, chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';

const spanIn = (text, part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });
/** `Mr B` is nobody's name. Only the platform knows whom it stands for. */
const mentioning = (text) => ({ mentions: [{ span: spanIn(text, 'Mr B'), id: bob.id }] });
const pay = P()
  .arg('who', 'member')
  .arg('coins', 'int')
  .attach(new Command('pay'))
  .execute((ctx, { who, coins }) => ctx.reply(`${who.displayName} ${coins}`));

describe('a mention that the text does not show', () => {
  const entries = [{ type: 'member' }, { type: 'int' }];
  const told =
    (ctx) =>
    ([who, coins]) =>
      ctx.reply(`${who.displayName} ${coins}`);

  it.each([
    ['a parser', pay],
    [
      'parseArgs of the words',
      new Command('pay').execute((ctx, words) => parseArgs(words, entries, ctx.context).then(told(ctx))),
    ],
    [
      'parseArgs of the rest',
      new Command('pay').execute((ctx) => parseArgs(ctx.reader.getRemaining(), entries, ctx.context).then(told(ctx))),
    ],
    [
      'ctx.reader',
      new Command('pay').execute(({ reader, reply }) =>
        reply(`${reader.getUserID() === bob.id && 'Bob'} ${reader.getInt()}`),
      ),
    ],
  ])('is read by %s', async (_, command) =>
    expect(await chat([command]).say('!pay Mr B 5', mentioning('!pay Mr B 5'))).toBe('Bob 5'),
  );

  it.each([
    ['!pay Mr B 1o', 'Bob 10'],
    ['!pay 5 Mr B', 'Bob 5'],
    ['!pay please Mr B 5', 'Bob 5'],
  ])('follows its words into the correction of %j', async (text, answer) => {
    const { send, say } = chat([pay]);
    const rejections = [];
    await send(text, { ...mentioning(text), reject: (rejection) => rejections.push(rejection) });
    const [{ correction }] = rejections;
    expect(await say(correction.text, correction)).toBe(answer);
  });
});

it.each([
  ['code', '!x let a = 1', 'let a = 1', { kind: 'code', language: 'js' }, '{"language":"js","code":"let a = 1"}'],
  ['url', '!x the docs', 'the docs', { kind: 'link', url: 'https://a.example/' }, '"https://a.example/"'],
])('reads a %s by its mark', async (type, text, part, mark, json) => {
  const command = P()
    .arg('it', type)
    .attach(new Command('x'))
    .execute((ctx, args) => ctx.reply(JSON.stringify(args.it)));
  expect(JSON.parse(await chat([command]).say(text, { marks: [{ ...mark, span: spanIn(text, part) }] }))).toEqual(
    JSON.parse(json),
  );
});

it('gives free text the formatting that the platform took out', async () => {
  const command = P()
    .arg('n', 'int')
    .arg('note', 'text')
    .attach(new Command('x'))
    .execute((ctx, { n, note }) => ctx.reply(`${n}:${note}`));
  const marks = [3, 7, 8].map((at) => ({ kind: 'format', span: { start: at, end: at }, text: '*' }));
  expect(await chat([command]).say('!x 5 a b c', { marks })).toBe('5:a *b* c');
});

it("keeps the line breaks and quotes of a handler's words for parseArgs", async () => {
  const entries = [{ type: 'int' }, { type: 'longText' }];
  const command = new Command('x').execute(async (ctx, words) => ctx.reply((await parseArgs(words, entries))[1]));
  expect(await chat([command]).say('!x 5 say "hi"\nand  go')).toBe('say "hi"\nand  go');
});
