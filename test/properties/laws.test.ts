// What holds for every definition and every input: features compose.
import { render, types } from 'argspan';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { context, definition, inputOf, KINDS, parserOf } from './definitions.js';
import { expectWellFormed, holds } from './holds.js';

const valuesIn = ({ arguments: positionals, with: flag, urgent }) =>
  JSON.stringify([positionals, flag, urgent], (_, each) => (typeof each === 'bigint' ? String(each) : each))
    .replace(/ +/g, ' ')
    .replace(/blah(?: blah)*/g, '…');

/** The values, or else those of each offer. On the way, it checks that a report can be drawn and that each offer parses. */
async function meaningOf(parser, input, locale) {
  const parse = (text) => parser.parseAsync(text, { ...context, locale });
  const { value, report } = await parse(input);
  if (value) return { values: valuesIn(value) };
  expectWellFormed(report, input);
  for (const style of ['rich', 'compact']) render(report, { style, width: 30 });
  const offers = await Promise.all((report.choices ?? [report.fixed ?? []].flat()).map(parse));
  expect(offers.filter(({ ok }) => !ok)).toEqual([]);
  return { offers: offers.map((offer) => valuesIn(offer.value)).sort() };
}

/** The change gives a parser and an input that must mean what the plain ones do. */
const sameAfter = async (each, parser, input) => {
  const plain = await meaningOf(parserOf(each), inputOf(each), each.locale);
  expect(await meaningOf(parser, input, each.locale), inputOf(each)).toEqual(plain);
};

const nothing = () => types.match(/(?!)/);
const WRAPPERS = {
  refine: (type) => type.refine(() => true),
  map: (type) => type.map((value) => value),
  'async refine': (type) => type.refine(async () => true),
  'async map': (type) => type.map(async (value) => value),
  oneOf: (type) => types.oneOf(type, nothing()),
  'oneOf, second': (type) => types.oneOf(nothing(), type),
};
const wrappers = fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { minLength: 1, maxLength: 2 });

it('generates every type', () => {
  const asText = ['text', 'longText'];
  expect(Object.keys(types).filter((name) => !(name in KINDS) && !asText.includes(name))).toEqual([]);
});

holds(
  'a wrapper that does nothing changes nothing, awaited or not',
  [definition, wrappers],
  (each, names) => {
    // An attachment takes no words, and in a `oneOf` with another type it would.
    const wrap = (type) =>
      type.name === 'attachment' ? type : names.reduce((wrapped, name) => WRAPPERS[name](wrapped), type);
    return sameAfter(each, parserOf(each, wrap), inputOf(each));
  },
  800,
);

holds('a flag that is not typed changes nothing', [definition], (each) =>
  sameAfter(each, parserOf(each).flag('unused', 'int').finish(), inputOf(each)),
);

holds('a switch at the start changes nothing else', [definition], (each) =>
  sameAfter(each, parserOf(each).flag('loud', 'boolean').finish(), `--loud=yes ${inputOf(each)}`),
);

holds('two spaces are as one', [definition], (each) =>
  sameAfter(each, parserOf(each), inputOf(each).replaceAll(' ', '  ')),
);

// A rule about several values turns both short cuts off: the one pass, and the long text that stays in one piece.
holds('a short cut changes no result', [definition, fc.integer({ min: 1, max: 80 })], async (each, words) => {
  const [parser, input] = [parserOf(each), inputOf(each, words)];
  const parse = (given) => given.parseAsync(input, { ...context, locale: each.locale });
  expect(JSON.stringify(await parse(parser), (_, value) => (typeof value === 'bigint' ? String(value) : value))).toBe(
    JSON.stringify(await parse(parser.refine(() => true)), (_, value) =>
      typeof value === 'bigint' ? String(value) : value,
    ),
  );
});

const takesAnyWords = ({ kind }) => ['string', 'word', 'alphanumeric'].includes(kind);

holds('the length of a text changes nothing', [definition, fc.integer({ min: 8, max: 390 })], async (each, words) => {
  // Such a type would take the new words as values.
  fc.pre(each.text !== undefined && !each.args.some(takesAnyWords));
  const meaning = (count) => meaningOf(parserOf(each), inputOf(each, count), each.locale);
  // Nobody can copy a very long offer, so only the values are compared.
  expect((await meaning(words)).values, inputOf(each, 7)).toEqual((await meaning(7)).values);
});
