import { ArgParser, type Dice, defineType, type Result, types } from 'argspan';
import { expectTypeOf } from 'vitest';

declare function valueIn<T>(result: Result<T>): T;
const P = new ArgParser();

// A lookup gives the thing itself.
interface Item {
  title: string;
}
declare const items: Item[];
declare const byId: Map<string, { name: string; price: number }>;
const shop = P.arg(
  'item',
  types.lookup('item', async () => items, { names: (item) => item.title }),
)
  .arg('fruit', types.lookup('fruit', ['fig', 'plum']))
  .arg('priced', types.lookup('thing', byId));
expectTypeOf(valueIn(shop.parse('')).arguments).toEqualTypeOf<
  [Item, 'fig' | 'plum', { name: string; price: number }]
>();
const owned = types.lookup('thing', async ({ author }) => (author ? [...byId.values()] : []));
expectTypeOf(valueIn(P.arg(owned).parse('')).arguments).toEqualTypeOf<[{ name: string; price: number }]>();
// @ts-expect-error An item has no `name`, so `names` is needed.
types.lookup('item', items);

// An alias gives its choice, and belongs to one.
const mode = types.choice(['advantage', 'normal'], { name: 'mode', aliases: { advantage: ['adv'] } });
expectTypeOf(valueIn(P.arg(mode).parse('')).arguments).toEqualTypeOf<['advantage' | 'normal']>();
// @ts-expect-error There is no such choice.
types.choice(['a'], { aliases: { b: ['c'] } });

const matched = P.arg(types.match(/a/, { words: '1-2' })).arg(
  types.match(/\d/, ([digit]) => Number(digit), { name: 'digit' }),
);
expectTypeOf(valueIn(matched.parse('')).arguments).toEqualTypeOf<[string, number]>();

const game = P.arg('dice')
  .arg('range')
  .arg(types.amount({ units: { gp: 100 } }));
expectTypeOf(valueIn(game.parse('')).arguments).toEqualTypeOf<[Dice, { min: number; max: number }, number]>();

defineType({ name: 'n', parse: (text) => text.length, show: (value) => value.toFixed() });

const flags = P.flag('third', 'boolean')
  .optional()
  .finish()
  .flag('given', 'boolean')
  .optional()
  .default(true)
  .finish()
  .flag('word', 'boolean')
  .bare({ word: true })
  .finish()
  .flag('tags', 'string')
  .repeat()
  .finish()
  .flag('ids', 'int')
  .repeat()
  .required()
  .finish();
expectTypeOf(valueIn(flags.parse(''))).toEqualTypeOf<{
  arguments: [];
  third: boolean | undefined;
  given: boolean;
  word: boolean;
  tags: [string, ...string[]] | undefined;
  ids: [number, ...number[]];
}>();

// `include` keeps the types of both.
const paging = P.arg('page', 'int', { default: 1 }).flag('quiet', 'boolean').finish();
expectTypeOf(valueIn(P.arg('term', 'word').include(paging).parse(''))).toEqualTypeOf<{
  arguments: [string, number];
  term: string;
  page: number;
  quiet: boolean;
}>();
