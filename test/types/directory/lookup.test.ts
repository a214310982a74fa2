import { memoryDirectory, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { mistakesFrom, P, reportFrom, valueFrom } from '../../support/parsing.js';
import { AMBIGUOUS, spellings, WRONG } from '../../support/spellings.js';

const id = (n) => `1000000000000000${10 + n}`;
const person = (n, displayName, username) => ({ id: id(n), displayName, username });
const [bob, ann, annLee, ada] = [
  person(1, 'Big Bob', 'bob'),
  person(2, 'Ann', 'ann'),
  person(3, 'Ann Lee', 'lee'),
  person(4, "Ada's Cat", 'constructor'),
];
const outsider = person(5, 'Outsider', 'out');
const [mods, admins] = [
  { id: id(6), name: 'Night Mods', editable: true },
  { id: id(7), name: 'Admins', mentionable: true },
];
const [general, voice, staff] = [
  { id: id(8), name: 'general' },
  { id: id(9), name: 'General', kind: 'voice' },
  { id: id(10), name: 'staff-room', visible: false },
];
const directory = memoryDirectory({
  members: [bob, ann, annLee, ada, person(11, 'Sam', 'sam1'), person(12, 'Sam', 'sam2')],
  users: [outsider],
  roles: [mods, admins],
  channels: [general, voice, staff],
});
const table = (title, type, accepted, refused) => spellings(title, type, accepted, refused, { directory });
const [NOT_FOUND, NOT_ALLOWED] = ['not_found', 'not_allowed'];

// biome-ignore format: a table
table('member', 'member', [
  [`<@${bob.id}>`, bob], [`<@!${bob.id}>,`, bob], [bob.id, bob], ['BOB', bob], ['@bob', bob], ['big\u00a0bob', bob], ['"Big Bob"', bob], ['@Big Bob', bob],
  ['ada’s cat', ada], ['constructor', ada], ['ann lee', annLee],
], [
  ['sam', AMBIGUOUS, { says: 'Sam (sam1) or Sam (sam2)' }], ['bbo', NOT_FOUND, { fixed: 'bob' }], ['@big bbo', NOT_FOUND, { fixed: '@Big Bob' }],
  ['cat', NOT_FOUND, { fixed: "Ada's Cat" }], ['__proto__', NOT_FOUND], ['no such one', NOT_FOUND], ['outsider', NOT_FOUND], [outsider.id, NOT_FOUND], [`<#${bob.id}>`],
  ['bob', NOT_ALLOWED, { context: { directory: { direct: true } }, says: 'only in a server' }], ['bob', NOT_ALLOWED, { context: { directory: undefined } }],
]);
table(
  'user',
  'user',
  [
    ['outsider', outsider],
    ['bob', bob],
  ],
  [['nobody', NOT_FOUND]],
);
table('user in this server', types.user({ inGuild: true }), [[bob.id, bob]], [[outsider.id, NOT_FOUND]]);
table('fuzzy member', types.member({ fuzzy: true }), [['big bbo', bob]], [['sma', AMBIGUOUS]]);
table(
  'member by ID only',
  types.member({ byName: false }),
  [[bob.id, bob]],
  [['bob', WRONG, { says: 'mention or an ID' }]],
);
table(
  'role',
  'role',
  [
    [`<@&${mods.id}>`, mods],
    ['@night mods', mods],
  ],
  [[`<@${mods.id}>`], ['admin', NOT_FOUND, { fixed: 'Admins' }]],
);
table(
  'editable role',
  types.role({ editable: true }),
  [['night mods', mods]],
  [
    ['admins', NOT_ALLOWED],
    ['admin', NOT_FOUND],
  ],
);
table('mentionable role', types.role({ mentionable: true }), [['admins', admins]], [['night mods', NOT_ALLOWED]]);
table(
  'channel',
  'channel',
  [[`<#${voice.id}>`, voice]],
  [
    ['general', AMBIGUOUS],
    ['staff-room', NOT_FOUND],
    ['staff-rom', NOT_FOUND],
    [staff.id, NOT_FOUND],
  ],
);
table(
  'text channel',
  types.channel({ kinds: ['text'] }),
  [['#general', general]],
  [[voice.id, NOT_ALLOWED, { says: 'not a text channel' }]],
);
table('hidden channel', types.channel({ visible: false }), [['staff-room', staff]], [['staff-rom', NOT_FOUND]]);
table('userId in this server', types.userId({ inGuild: true }), [[bob.id, bob.id]], [[outsider.id, NOT_FOUND]]);
table('roleId in this server', types.roleId({ inGuild: true }), [[mods.id, mods.id]], [[bob.id, NOT_FOUND]]);
table(
  'channelId in this server',
  types.channelId({ inGuild: true }),
  [[general.id, general.id]],
  [[staff.id, NOT_FOUND]],
);

describe('a name among other words', () => {
  const warn = P().arg('member').arg('text');
  const maybe = P().arg('member', { optional: true }).arg('text');
  const greet = P().flag('users', 'member').args('+').finish();

  it.each([
    [warn, 'big bob too loud', [bob, 'too loud']],
    [warn, 'ann lee', [ann, 'lee']],
    [warn, 'ann lost us', [ann, 'lost us']],
    [warn, '"ann lee" hi', [annLee, 'hi']],
    [maybe, 'cat food', [undefined, 'cat food']],
    [maybe, 'hello there', [undefined, 'hello there']],
    [P().arg('text').arg('member'), 'well done big bob', ['well done', bob]],
    [P().arg('member', { args: '+' }), `ann, big bob <@${ada.id}><@${bob.id}>`, [[ann, bob, ada, bob]]],
  ])('is read from $1', async (parser, input, values) =>
    expect((await valueFrom(parser, input, { directory })).arguments).toEqual(values),
  );

  it.each([
    [warn, 'ann lee hi', 'ambiguous_value:ann lee'],
    [warn.flag('by', 'member').finish(), 'bob --by ann lee hi', 'ambiguous_value:ann lee'],
    [warn, 'ann lea hi', 'ambiguous_value:ann lea'],
    [warn, 'ann lee. hi', 'ambiguous_value:ann lee.'],
    [warn, '“big bob hi there', 'unclosed_quote:“big bob'],
    [warn, 'bbo hi', 'not_found:bbo'],
    [maybe, '@nobody hi', 'not_found:@nobody'],
    [maybe, `<@${outsider.id}> hi`, `not_found:<@${outsider.id}>`],
    [maybe, '"sam" hi', 'ambiguous_value:"sam"'],
    [greet, '--users bob zed', 'not_found:zed'],
  ])('is reported in $1', async (parser, input, mistake) =>
    expect(await mistakesFrom(parser, input, { directory })).toEqual([mistake]),
  );
});

it('reports an unknown name of two words as one mistake, beside another', async () =>
  expect(await mistakesFrom(P().arg('member').arg('int'), 'john doe x', { directory })).toEqual([
    'not_found:john doe',
    `${WRONG}:x`,
  ]));

it('takes two slips from a longer name for ordinary words', async () => {
  const members = ['Mary', 'Mary Jane'].map((displayName) => ({ id: displayName, displayName }));
  const value = await valueFrom(P().arg('member').arg('text'), 'mary came late', {
    directory: memoryDirectory({ members }),
  });
  expect(value.arguments).toEqual([members[0], 'came late']);
});

describe('a request', () => {
  const entry = (name) => ({ id: name, value: { id: name }, names: [name] });
  const searching = (search, more = {}) => ({ directory: { members: { known: () => [], search } }, ...more });
  const many = P().arg('member', { args: '+' });

  it('is made once for each first word, and at most 25 times', async () => {
    const asked = [];
    const context = searching(async (word) => asked.push(word) && [entry(word)]);
    const names = Array.from({ length: 26 }, (_, index) => `n${index}`);
    expect(await mistakesFrom(many, `n0, ${names.join(' ')}`, context)).toEqual(['lookup_failed:n25']);
    expect(asked).toEqual(names.slice(0, 25));
  });

  it.each([
    ['fails', () => Promise.reject(new Error('down')), /down/],
    ['throws', () => JSON.parse('{'), /JSON/],
    ['never ends', () => new Promise(() => {}), /over 20 ms/],
  ])('that %s is lookup_failed, even for an optional argument', async (_, search, error) => {
    const errors = [];
    const context = searching(search, { limits: { lookupTimeout: 20 }, onError: (each) => errors.push(each.message) });
    const report = await reportFrom(P().arg('member', { optional: true }).arg('text'), 'bob\nhi', context);
    expect(report.diagnostics.map(({ code }) => code)).toEqual(['lookup_failed']);
    expect(errors).toEqual([expect.stringMatching(error)]);
  });
});

const [low, high] = [{ ...person(1, 'Marigold'), outranked: true }, person(2, 'Quentin')];
// biome-ignore format: a table
spellings('outranked member', types.member({ outranked: true }), [['marigold', low]], [
  ['quentin', NOT_ALLOWED, { says: 'ranks too high' }], [high.id, NOT_ALLOWED],
], { directory: memoryDirectory({ members: [low, high] }) });

const page = ['sam', 'samuel', 'samantha'].map((name) => ({ id: name, value: name, names: [name] }));
const search = async (word) => page.filter(({ id }) => id.startsWith(word));
// biome-ignore format: a table
spellings('member, where a search gives at most three', types.member({ fuzzy: true }), [['samuel', 'samuel']], [
  ['sam', AMBIGUOUS, { says: 'Use a mention' }], ['sa', NOT_FOUND, { says: 'Too many names' }],
], { directory: { members: { known: () => [], search, pageSize: 3 } } });
