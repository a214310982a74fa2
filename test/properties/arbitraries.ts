import { ArgParser, memoryDirectory, types } from 'argspan';
import { MISSING, pattern } from 'argspan/pattern';
import fc from 'fast-check';

const ID = '123456789012345678';

export const context = {
  now: new Date('2030-03-10T12:00:00Z'),
  directory: memoryDirectory({
    members: ['Bob', 'Big Bob', 'Big', 'Sam', 'Sam', '```', 'a "b"'].map((displayName, i) => ({
      id: `${ID.slice(1)}${i}`,
      displayName,
    })),
    roles: [{ id: ID, name: 'Night Mods' }],
    channels: [{ id: ID, name: 'general' }],
  }),
};

const TYPES = {
  ...Object.fromEntries(
    Object.keys(types)
      .filter((name) => !/choice|lookup|match|oneOf|schema/.test(name))
      .map((name) => [name, name]),
  ),
  choice: types.choice(['rock', 'paper plane']),
  thing: types.lookup('thing', ['rock', 'paper plane', 'paper bag']),
  small: types.int({ min: 0, max: 7 }),
  brief: types.text({ minWords: 2, maxLength: 12 }),
  either: types.oneOf('int', 'member', 'duration'),
  orText: types.oneOf('boolean', 'text'),
  regexp: /[a-c]+/g,
};
const type = fc.constantFrom(...Object.keys(TYPES), 'text', 'string', 'int');
const args = fc.constantFrom(undefined, undefined, undefined, 2, '1-3', '+', '*', '?');
const rarely = fc.constantFrom(false, false, true);
const seldom = fc.constantFrom(false, false, false, false, true);

/** A description of a parser, which a failure can print. */
export const grammar = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      positionals: fc.array(
        fc.record({ type, args, optional: rarely, lazy: rarely, anywhere: seldom, separated: seldom }),
        { maxLength: 4 },
      ),
      flags: fc.array(fc.record({ type, args, required: rarely, lazy: rarely, separated: seldom }), { maxLength: 3 }),
    }),
  },
  { weight: 1, arbitrary: fc.constant('sentence') },
);

const sentence = pattern(
  [
    `<pattern><token type="Thing" attribute="name" id="item"/><optional><dynamic related="place" attribute="on" default="in"/>
     <token type="Thing|int" attribute="name" id="place"/><optional>of <token type="member" id="owner"/>'s bag</optional></optional></pattern>`,
    '<pattern>a <optional><token type="duration" id="time"/></optional><token type="text" id="note"/></pattern>',
  ],
  {
    Thing: [{ name: 'rock' }, { name: 'rock', on: 'on top of' }, { name: 'paper plane', on: 'at' }, { name: 'b in a' }],
  },
  { where: ({ item, place }) => place === MISSING || item !== place },
);

export const FLAG_NAMES = ['days', 'silent', 'tags'];

export function parserOf(description) {
  if (description === 'sentence') return sentence;
  let parser = new ArgParser();
  for (const { type, separated, ...options } of description.positionals)
    parser = parser.arg(TYPES[type], { ...options, separator: separated && options.args ? ',' : undefined });
  for (const [index, { type, args, required, lazy, separated }] of description.flags.entries()) {
    let flag = parser.flag(FLAG_NAMES[index], TYPES[type]).required(required);
    if (args) flag = separated ? flag.args(args).separator(',') : flag.args(args);
    parser = (lazy ? flag.lazy() : flag).finish();
  }
  return parser;
}

const WORDS =
  `a b abc 1 5 9 -3 1.5 1,000 1, 100,200 true false yes 2h 30m 1wek 10 and in at on top of bag 5pm tomorrow tomorow 04/06/2030
  rock rokc paper plane bob bob's bbo big sam night mods general #f80 red rgb(1, 2,3) https://a.example www.a.example
  --days --dasy --days=3 --days= --days="a —days -days --silent --no-silent --silent=no --silnet --tags --bogus -- -- -- -d3 --days:3 = - -_-
  " “ ” ' "a b" "" "9" \\ \\" \` \`\` \`\`\` \`a\` <@${ID}> <@${ID.slice(1)}5> <@&${ID}> <#${ID}> ${ID} @everyone constructor __proto__
  日本語 👩‍👩‍👧 e\u0301 \u001b[31m \u202e \u200b \ud800`.split(/\s+/);
const GAPS = [' ', ' ', ' ', ' ', ' ', ' ', ' ', '  ', '\n', '\r\n', '\t', '\u00a0', '', ', '];

export const unicode = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }), fc.string());

/** Mostly words that mean something to some type, since arbitrary text rarely gets past the first argument. */
export const input = fc
  .array(
    fc.tuple(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...WORDS) }, { weight: 1, arbitrary: unicode }),
      fc.constantFrom(...GAPS),
    ),
    { maxLength: 9 },
  )
  .map((parts) => parts.flat().join(''));
