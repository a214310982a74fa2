import { expect, it } from 'vitest';
import { P } from '../../support/parsing.js';
import { spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';

const id = '123456789012345678';
const SCOTLAND = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';

// biome-ignore format: a table
spellings('emoji', 'emoji', [
  ...['👍', '👍🏽', '❤️', '❤', '👩‍👩‍👧‍👦', '👩🏻‍❤️‍💋‍👨🏿', '🏳️‍🌈', '🇩🇪', '🇦', '1️⃣', '#️⃣', SCOTLAND].map((name) => [name, { name }]),
  [`<:wave:${id}>`, { name: 'wave', id, animated: false }], [`<a:wave:${id}>`, { name: 'wave', id, animated: true }],
], [['👍👍'], ['1'], ['#'], ['a'], ['★'], ['""'], ['<:wave:12>'], [':wave:', WRONG, { says: 'emoji list' }]]);

// biome-ignore format: a table
beforeText('emoji', 'emoji', {
  alike: [[':wave: hello'], [':+1: hello'], ['👍👍 hello'], ['<:wave:12> hello']],
  prose: [':) hello', '<3 you', '1 more', '©2030 me', ':30: past', 'note: this', '* item'],
});

it('reads every single emoji that the runtime knows', () => {
  const parser = P().arg('emoji');
  const all = Array.from({ length: 0x20000 }, (_, point) => String.fromCodePoint(point));
  const known = all.filter((each) => /\p{Emoji_Presentation}/u.test(each) && !/\p{Emoji_Modifier}/u.test(each));
  expect(known.length).toBeGreaterThan(1000);
  expect(known.filter((each) => !parser.parse(each).ok)).toEqual([]);
});
