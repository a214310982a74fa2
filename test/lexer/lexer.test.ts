import { describe, expect, it } from 'vitest';
import { lex } from '../../src/lexer/lexer.js';

const wordsOf = (input) => lex(input).map(({ text }) => text);

describe('the lexer', () => {
  it.each([
    ['a\nb\u3000c\u00a0d\r\n  e\u2003f\u0085g\u202fh ', [...'abcdefgh']],
    ['\ufeffa\u200b \u200eb\u202c \u2066c\u2069 \u200b', ['a', 'b', 'c']],
    ['a\u200bb 👩‍👩‍👧 ❤️', ['a\u200bb', '👩‍👩‍👧', '❤️']],
    ['Who’s there don\'t 27"', ['Who’s', 'there', "don't", '27"']],
    ["the '90s", ['the', "'90s"]],
    ['"mixed up” x', ['mixed up', 'x']],
    ['“mixed up" x', ['mixed up', 'x']],
    ['"he said “hi” to me"', ['he said “hi” to me']],
    ["'it\\'s' ''", ["it's", '']],
    ["'it's fine'", ["it's fine"]],
    ['"a b", "c d",', ['a b', 'c d']],
    ['"a b"\u200e c', ['a b', 'c']],
    ['"C:\\new\\temp" ¯\\_(ツ)_/¯', ['C:\\new\\temp', '¯\\_(ツ)_/¯']],
    ['"back\\\\" "\\" x"', ['back\\', '" x']],
    ['"pizza","thai food"', ['pizza', 'thai food']],
    ['"one\ntwo"', ['one\ntwo']],
    ['`a b` ``c ` d`` `e`,', ['`a b`', '``c ` d``', '`e`,']],
    ['run```js\nlet a = "x y"\n``` now', ['run', '```js\nlet a = "x y"\n```', 'now']],
    ['``` a ` b', ['```', 'a', '`', 'b']],
    ["<@1><@!2>,<#3><@&4> <@5>x <@6>'s <a><b>", ['<@1>', '<@!2>,', '<#3>', '<@&4>', '<@5>', 'x', "<@6>'s", '<a><b>']],
    ['--env="my box" x="a b"', ['--env="my box"', 'x="a', 'b"']],
    ['', []],
  ])('splits %j', (input, words) => expect(wordsOf(input)).toEqual(words));

  it.each('"" \'\' “” „“ „” ”” ‘’ ‚‘ «» »« ‹› 「」 『』 《》 〈〉 ＂＂'.split(' '))(
    'knows the quotes %s',
    ([open, close]) =>
      expect(lex(`${open}a b${close} c`)).toMatchObject([
        { kind: 'quoted', text: 'a b', start: 0, end: 5 },
        { text: 'c' },
      ]),
  );

  it.each([
    ['--env=“my box”', 'my box'],
    ['—größe="a b"', 'a b'],
    ['-e=a=b', 'a=b'],
    ['--code=```a b```', '```a b```'],
    ['--env= x', ''],
  ])('reads the value of %s', (input, text) => expect(lex(input)[0].assigned.text).toBe(text));

  it('marks a double quote that never closes', () =>
    expect(lex('a "b c').map(({ kind }) => kind)).toEqual(['word', 'unclosed', 'word']));

  it.each([' ', '\u00a0'])('counts no quote inside code, before the space %j', (space) =>
    expect(lex(`\`"\`${space}a"`).at(-1).kind).toBe('unopened'),
  );

  it("keeps a platform's mention in one word", () =>
    expect(lex('hi Ann Lee!', [{ span: { start: 3, end: 10 }, id: '7' }])).toMatchObject([
      { text: 'hi' },
      { text: 'Ann Lee', id: '7' },
      { text: '!' },
    ]));
});
