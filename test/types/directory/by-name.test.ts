import { memoryDirectory, types } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../../support/parsing.js';
import { AMBIGUOUS, spellings } from '../../support/spellings.js';
import { beforeText } from '../builtin/before-text.js';
import { convertMarked } from '../builtin/marked.js';

const named = (key, names) => names.map((name, index) => ({ id: `${key}${index}`, [key]: name }));
const members = named('displayName', ['Bob', 'Sam', 'Ann', 'Max', 'Quentin', 'Big Bertram', 'Marian', 'Marion']);
const roles = named('name', ['🎮 Gamers', 'Helpers', 'C++', '@everyone', '[Staff] Night Mod', '★ VIP ★', 'VIP']);
const channels = [
  ...named('name', ['💬│general', 'mod-log', '📢-news', '📰-news', '1️⃣丨off-topic', 'ℹ️・info', '🎵│music']),
  { id: 'voice', name: 'Music', kind: 'voice' },
  { id: 'hidden', name: '🔒│staff', visible: false },
];
const directory = memoryDirectory({ members, roles, channels });
const context = { directory };
const NOT_FOUND = 'not_found';

// biome-ignore format: a table
spellings('a decorated channel', types.channel({ kinds: ['text'] }), [
  ['general', channels[0]], ['#General', channels[0]], ['💬│general', channels[0]], ['mod log', channels[1]], ['mod_log', channels[1]], ['📰-news', channels[3]],
  ['off topic', channels[4]], ['off-topic', channels[4]], ['info', channels[5]], ['music', channels[6]],
], [
  ['news', AMBIGUOUS, { says: '📢-news or 📰-news' }], ['genral', NOT_FOUND, { fixed: 'general' }], ['staff', NOT_FOUND], ['staf', NOT_FOUND],
], context);

// biome-ignore format: a table
spellings('a decorated role', 'role', [['gamers', roles[0]], ['staff night mod', roles[4]], ['vip', roles[6]], ['c++', roles[2]]], [
  ['c', NOT_FOUND], ['everyone', NOT_FOUND, { fixed: '@everyone' }],
], context);

it('completes a name from after its decoration', async () =>
  expect(await P().arg('channel').complete('gen', context)).toEqual(['💬│general']));

// biome-ignore format: a table
beforeText('member', 'member', {
  alike: [['@bbo spam', '@Bob spam'], ['@nobody spam'], ['bob: spam', 'Bob spam'], ['qunetin spam', 'Quentin spam'], ['big bertam spam', 'Big Bertram spam']],
  prose: ['spam everywhere', 'and then', 'may be', 'an apple', 'same again', 'job done', 'bbo spam', 'big deal', "quentin's dog", 'a@b.example wrote'],
}, context);

// biome-ignore format: a table
beforeText('channel', 'channel', {
  alike: [['#genral hi', '#general hi'], ['#nowhere hi'], ['genreal hi', 'general hi']],
  prose: ['generally fine', 'new rules', 'into the void', '#1 rule', 'mod abuse'],
}, context);

beforeText('role', 'role', { alike: [['@gamer hi', '@Gamers hi']], prose: ['help me', 'games tonight'] }, context);

for (const [title, type, sigil] of [
  ['member by mention', types.member({ byName: false }), '@'],
  ['channel by mention', types.channel({ byName: false }), '#'],
  ['userId', 'userId', '@'],
  ['roleId', 'roleId', '@'],
]) {
  beforeText(title, type, { alike: [[`${sigil}ann spam`]], prose: ['ann spam'] }, context);
}

it('suggests all who are equally near', () =>
  expect(convertMarked(types.member(), 'marien', {}, context).suggestions).toEqual(['Marian', 'Marion']));

it('claims a name that is joined to a number, but does not offer to drop the number', () => {
  const refusal = convertMarked(types.member({ fuzzy: true }), 'quentin25', {}, context);
  expect([refusal.is('alike'), refusal.suggestions, refusal.weakSuggestions]).toEqual([true, [], []]);
});

it.each([
  ['member', '@', members[0]],
  ['channel', '#', channels[0]],
])('finds the %s that a source names by any ID', (name, sigil, value) =>
  expect(convertMarked(types[name](), '', { kind: 'mention', sigil, id: value.id }, context)).toBe(value),
);
