import { types } from 'argspan';
import { expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { AMBIGUOUS, spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';
import { convertMarked } from './marked.js';

const X = 'https://a.example/x';
const is = (typed, link = X) => [typed, new URL(link)];

// biome-ignore format: a table
spellings('url', 'url', [
  is(`${X}?y=1`, `${X}?y=1`), is('<HTTP://a.example>', 'http://a.example'), is(`${X},`), is(`${X}_(y)`, `${X}_(y)`),
  is(`[docs](${X})`), is(`[the new docs](<${X}>)`), is(`[y](${X}_(y))`, `${X}_(y)`), is(`<${X}|a.example/x>`), is(`<${X}|the new docs>`),
  is(`<${X}.>`, `${X}.`), is(`"${X}!"`, `${X}!`),
], [
  ['javascript:alert(1)'], ['[x](javascript:alert(1))'], ['ftp://a.example'], ['https://'], [`"${X} y"`], ['notes.txt'],
  ['www.a.example', WRONG, { fixed: 'https://www.a.example' }], ['htps://a.example/x', WRONG, { fixed: X }], ['https//a.example/x', WRONG, { fixed: X }],
  [`${X}.`, AMBIGUOUS, { fixed: X, says: 'between < and >' }], [`${X}!!`, AMBIGUOUS, { fixed: X }], [`${X}).`, AMBIGUOUS, { fixed: X }],
]);

it('ends a link where its label ends', async () =>
  expect((await valueFrom(P().arg('url').arg('text'), `[a b](${X}) see (this)`)).arguments).toEqual([
    new URL(X),
    'see (this)',
  ]));

it('reads the address behind a marked link, if it is on the web', () => {
  const marked = (url) => convertMarked(types.url(), 'the docs', { mark: { kind: 'link', url } });
  expect(marked(`${X}.`)).toEqual(new URL(`${X}.`));
  expect(marked('tg://user?id=1')).toHaveProperty('reason');
});

// biome-ignore format: a table
beforeText('url', 'url', {
  alike: [['example.com look', 'https://example.com look'], ['https:/a.example/x look', `${X} look`], [`${X}. Look`, `${X} Look`], ['https:// look']],
  prose: ['notes.txt is gone', 'http is old', 'node.js rocks', '[urgent] look here', '[not closed at all', 'e.g. this'],
});
