import { Command, DefinitionError, defineType, memoryDirectory } from 'argspan';
import { MISSING, pattern } from 'argspan/pattern';
import { describe, expect, it, vi } from 'vitest';
import { chat } from '../support/chat.js';
import { marked, mistakesFrom, reportFrom, valueFrom } from '../support/parsing.js';

const NAMES = [
  'FIRST AID KIT',
  'JACK IN THE BOX',
  'JACK',
  'KEY',
  'COAT',
  'BAG',
  "BUTCHER'S KNIFE",
  'SALT',
  'SALT AND PEPPER',
  'PEPPER',
];
const items = NAMES.map((name) => ({ name }));
const [kit, jackInBox, jack, key, coat, bag, knife, salt, saltAndPepper, pepper] = items;
const fixtures = [
  { name: 'KITCHEN COUNTER', preposition: 'on' },
  { name: 'SINK' },
  { name: 'BOX' },
  { name: 'SHELF', preposition: 'on top of' },
];
const [counter, sink, box, shelf] = fixtures;
const pockets = [bag, coat].map((owner) => ({ id: 'LEFT POCKET', owner }));
const [ada, james, face] = [{ name: 'Ada' }, { name: ['James', 'Jim'] }, { id: 'FACE' }];
const sources = {
  Item: () => items,
  Fixture: async () => fixtures,
  InventorySlot: [...pockets, face],
  Player: new Map([
    [1, ada],
    [2, james],
  ]),
};

const token = (type, id, attribute = 'name') => `<token type="${type}" attribute="${attribute}" id="${id}"/>`;
const of = (body, options = undefined, more = {}) =>
  pattern(
    [body].flat().map((each) => `<pattern>${each}</pattern>`),
    { ...sources, ...more },
    options,
  );
const DROP = `<!-- a <comment> -->${token('Item', 'item')}
  <optional> <dynamic related="place" attribute="preposition" default="in"> ${token('Fixture | InventorySlot', 'place', 'name|id')}
    <optional> of ${token('Item', 'container')}</optional>
  </optional>`;
const drop = of(DROP, { where: ({ place, container }) => container === MISSING || place.owner === container });
const create = of(
  `${token('Item', 'item')} in ${token('Player', 'player')}'s <token type='InventorySlot' attribute='id' id='slot'>`,
);
const use = of([
  `${token('Item', 'item')} and ${token('Item', 'other')}`,
  `${token('Item', 'item')}<optional>${token('Fixture', 'place')}</optional>`,
  `${token('Item', 'item')} sinks`,
]);
const buy = of(`<optional><token type="int" id="count"/></optional>${token('Item|shout', 'item')}`, undefined, {
  shout: defineType({ name: 'shout', parse: (text) => text.toUpperCase() }),
});

describe('a pattern', () => {
  it.each([
    [drop, 'first aid kit', { item: kit, place: MISSING, container: MISSING }],
    [drop, 'key ON Kitchen Counter', { item: key, place: counter, container: MISSING }],
    [drop, 'jack in the box in sink', { item: jackInBox, place: sink, container: MISSING }],
    [drop, 'jack in box', { item: jack, place: box, container: MISSING }],
    [drop, '“butcher’s knife” on top of shelf', { item: knife, place: shelf, container: MISSING }],
    [drop, 'key in left pocket of coat', { item: key, place: pockets[1], container: coat }],
    [of(DROP, { ties: 'first' }), 'key in left pocket', { item: key, place: pockets[0], container: MISSING }],
    [create, 'key in Ada’s face', { item: key, player: ada, slot: face }],
    [create, "key in james' face", { item: key, player: james, slot: face }],
    [use, 'salt and pepper', { item: salt, other: pepper, place: MISSING }],
    [use, 'salt and pepper and key', { item: saltAndPepper, other: key, place: MISSING }],
    [use, 'key sink', { item: key, other: MISSING, place: sink }],
    [use, 'key sinks', { item: key, other: MISSING, place: MISSING }],
    [buy, '2 first aid kit', { count: 2, item: kit }],
    [buy, 'hat', { count: MISSING, item: 'HAT' }],
    [of(''), '', {}],
  ])('reads $1', async (parser, input, value) => expect(await valueFrom(parser, input)).toStrictEqual(value));

  it.each([
    [drop, 'key in left pocket', ['ambiguous_value:left pocket']],
    [drop, 'key in left pocket of salt', ['not_allowed:salt']],
    [drop, 'key in kitchen counter', ['expected_word:in'], 'key on kitchen counter'],
    [drop, 'key right under shelf', ['expected_word:right under'], 'key on top of shelf'],
    [drop, 'key sink', ['expected_word:'], 'key in sink'],
    [drop, 'key on kitchen countre', ['not_found:kitchen countre'], 'key on kitchen counter'],
    [drop, 'key in kitchen countre', ['expected_word:in', 'not_found:kitchen countre'], 'key on kitchen counter'],
    [drop, 'key under old sofa', ['not_found:old sofa']],
    [drop, 'key on big old sofa', ['not_found:big old sofa']],
    [drop, 'knife', ['not_found:knife'], "butcher's knife"],
    [drop, 'kye in snik', ['not_found:kye', 'not_found:snik'], 'key in sink'],
    [of(`${token('Item', 'a')} with ${token('Item', 'b')}`), 'key', ['missing_required_argument:']],
    [
      of(DROP, undefined, { Fixture: ['on', 'under'].map((preposition) => ({ name: 'shelf', preposition })) }),
      'key in shelf',
      ['expected_word:in'],
      'key on shelf',
    ],
    [drop, 'key on', ['missing_required_argument:']],
    [create, 'key on ada face', ['expected_word:on', 'expected_word:ada'], "key in ada's face"],
    [create, "key in adda's face", ["not_found:adda's"], "key in Ada's face"],
    [use, 'key and peper', ['not_found:peper'], 'key and pepper'],
  ])('reports $1', async (parser, input, mistakes, fixed = undefined) => {
    const report = await reportFrom(parser, input);
    expect([marked(report), report.fixed]).toEqual([mistakes, fixed]);
  });

  it('says what it expected', async () =>
    expect((await reportFrom(drop, 'key in zzz')).diagnostics[0].notes).toEqual([
      'Expected a fixture or an inventory slot',
    ]));

  it("applies a built-in type's rules", async () => {
    const members = ['Sam', 'Sam Smith'].map((displayName) => ({ id: displayName, displayName }));
    const tell = of('<token type="member" id="who"/><token type="text" id="what"/>');
    expect(await mistakesFrom(tell, 'sam smith hi', { directory: memoryDirectory({ members }) })).toEqual([
      'ambiguous_value:sam smith',
    ]);
  });

  it('has a usage and completes', async () => {
    expect([drop.usage(), create.usage()]).toEqual([
      '<item> [in <place> [of <container>]]',
      "<item> in <player>'s <slot>",
    ]);
    expect([await drop.complete('key on k'), await drop.complete('first a')]).toEqual([
      ['kitchen counter'],
      ['aid kit'],
    ]);
  });

  it('completes no word that it would then refuse', async () => {
    expect(await drop.complete('key on s')).toEqual([]);
    expect(await drop.complete('key in s')).toEqual(['sink']);
  });

  it('reads each source once, and each object a fixed number of times', async () => {
    let reads = 0;
    const named = (index) => ({
      get name() {
        reads++;
        return `rusty item ${index}`;
      },
    });
    const Item = vi.fn(async () => Array.from({ length: 10_000 }, (_, index) => named(index)));
    const context = { data: 1, limits: { steps: 500 } };
    expect(
      await mistakesFrom(of(DROP, undefined, { Item }), 'rusty itme 9000 in sink of rusty item 1', context),
    ).toEqual(['not_found:rusty itme 9000']);
    expect([Item.mock.calls, reads]).toEqual([[[context]], 10_000]);
  });

  it('runs through the router', async () => {
    const { say } = chat([drop.attach(new Command('drop')).execute((ctx, { item }) => ctx.reply(item.name))]);
    expect([await say('!drop key'), await say('!drop key on sink')]).toEqual([
      'KEY',
      expect.stringMatching(/Try: !drop key in sink$/),
    ]);
  });

  it('refuses an async where, and a source that gives no list', async () => {
    await expect(of(token('Item', 'a'), { where: async () => true }).parseAsync('key')).rejects.toThrow(
      'cannot be async',
    );
    await expect(of(token('Item', 'a'), undefined, { Item: () => undefined }).parseAsync('key')).rejects.toThrow(
      "'Item' gave undefined",
    );
  });
});

it.each([
  ['<tokne/>', 'tokne', 'Unknown tag'],
  [token('Item|Itme', 'a'), 'Itme', "Did you mean 'Item'?"],
  [token('toString', 'a'), 'toString', 'There is no type'],
  [token('Item', 'same') + token('Item', 'same'), 'same', 'used twice'],
  ['<dynamic related="nobody" attribute="x"/>', 'nobody', 'no token with the id'],
  ['<optional>a', '<optional>', 'never closed'],
  ['<optional> <!-- --> </optional>', '<optional> <!-- --> </optional>', 'is empty'],
  ['</optional>', '</optional>', 'closes nothing'],
  ['<token type="Item" id="a"/>', '<token type="Item" id="a"/>', "needs the attribute 'attribute'"],
  ['<token typ="Item"/>', 'typ', 'has no attribute'],
  ['<!-- a', '<!--', 'Add -->'],
])('puts carets under the fault in %s', (body, fault, says) => {
  const message = (() => {
    try {
      return of(body);
    } catch (error) {
      return error instanceof DefinitionError && error.message;
    }
  })();
  const [row, carets] = message.split('\n').slice(5);
  expect([row.slice(carets.indexOf('^'), carets.lastIndexOf('^') + 1), message]).toEqual([
    fault,
    expect.stringContaining(says),
  ]);
});
