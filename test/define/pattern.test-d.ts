import { Command, defineType } from 'argspan';
import { type MISSING, pattern } from 'argspan/pattern';
import { expectTypeOf } from 'vitest';

type Item = { name: string; weight: number };
type Fixture = { name: string; preposition?: string };
type Missing = typeof MISSING;
declare const items: Item[];
declare const fixtures: Map<string, Fixture>;
declare const text: string;

const sources = { Item: async () => items, Fixture: fixtures, flag: defineType({ name: 'flag', parse: () => true }) };

pattern(
  `<!-- <token type="Item" id="commented"/> -->
  <pattern>
    <token type="Item" attribute="name" id="item"/>
    <optional>
      <dynamic related="place" attribute="preposition" default="in"/>
      <token
        id='place' attribute="name" type = "Fixture | Item">
      <optional> of <token type="int|flag" id="count"/></optional>
    </optional>
    <token type="duration" id="time"/>
  </pattern>`,
  sources,
  { where: ({ item }) => expectTypeOf(item).toEqualTypeOf<Item>() },
)
  .attach(new Command('drop'))
  .execute((_, value) =>
    expectTypeOf(value).toEqualTypeOf<{
      item: Item;
      place: Fixture | Item | Missing;
      count: number | boolean | Missing;
      time: number;
    }>(),
  );

const listed = pattern(
  [
    '<pattern><token type="Item" attribute="name" id="both"/><token type="int" id="one"/></pattern>',
    '<pattern><token type="Fixture" attribute="name" id="both"/></pattern>',
  ],
  { Item: (context) => items.slice(Number(context.data)), Fixture: () => fixtures.values() },
).parse('');
if (listed.ok) expectTypeOf(listed.value).toEqualTypeOf<{ both: Item | Fixture; one: number | Missing }>();

const wide = pattern(text, sources).parse('');
if (wide.ok) expectTypeOf(wide.value).toEqualTypeOf<Record<string, unknown>>();
