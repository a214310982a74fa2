import { ArgParser, DefinitionError, defineType, fail, types } from 'argspan';
import { pattern } from 'argspan/pattern';
import fc from 'fast-check';
import { expect } from 'vitest';
import { context, FLAG_NAMES, grammar, input, parserOf, unicode } from './arbitraries.js';
import { expectWellFormed, holds } from './holds.js';

const RANGES = { 2: [2, 2], '1-3': [1, 3], '+': [1, 99], '*': [0, 99], '?': [0, 1] };

holds('parse and complete never throw, and the result is well formed', [grammar, input], async (description, text) => {
  const parser = parserOf(description);
  await parser.complete(text, context);
  const result = parser.parse(text, context);
  if (result.ok) {
    for (const [index, { args }] of (description.flags ?? []).entries()) {
      const values = result.value[FLAG_NAMES[index]];
      if (args && values) expect(RANGES[args][0] <= values.length && values.length <= RANGES[args][1]).toBe(true);
    }
    return;
  }
  expectWellFormed(result.report, text);
});

holds('parse and parseAsync agree', [grammar, input], async (description, text) => {
  const parser = parserOf(description);
  const result = parser.parse(text, context);
  expect(await parser.parseAsync(text, context)).toEqual(result);
});

holds(
  'an async type gives what its sync twin gives, converting each run once',
  [input, fc.boolean()],
  async (text, lazy) => {
    const read = (word) =>
      /^[a-z ]+$/.test(word) ? word : fail('No', { suggestion: word === '1' ? 'one' : undefined });
    const build = (parse) => {
      const type = defineType({ name: 'letters', words: '1-2', parse });
      const flag = new ArgParser()
        .arg(type, { args: '*', lazy })
        .arg('text', { optional: true })
        .flag('tags', type)
        .args('+');
      return (lazy ? flag.lazy() : flag).finish();
    };
    const calls = { sync: [], async: [] };
    const sync = build((word) => calls.sync.push(word) && read(word)).parse(text);
    expect(await build(async (word) => calls.async.push(word) && read(word)).parseAsync(text)).toEqual(sync);
    expect(calls.async).toEqual(calls.sync);
  },
);

const quote = (value) => `"${value.replace(/["\\]/g, '\\$&')}"`;

holds(
  'values that are quoted and joined parse back',
  [fc.array(fc.oneof(unicode, input)), unicode, fc.nat()],
  (values, tag, place) => {
    const words = values.map(quote).toSpliced(place % (values.length + 1), 0, `--tag=${quote(tag)}`);
    const parser = new ArgParser().arg('string', { args: '*' }).flag('tag', 'string').finish();
    expect(parser.parse(words.join(' '))).toEqual({ ok: true, value: { arguments: [values], tag } });
  },
);

const READERS = {
  int: (words) => (words.length === 1 && /^\d$/.test(words[0]) ? Number(words[0]) : undefined),
  string: (words) => (words.length === 1 ? words[0] : undefined),
  choice: (words) => (['x', 'x y'].includes(words.join(' ')) ? words.join(' ') : undefined),
  text: (words) => words.join(' '),
};

/** Every reading, in the order of preference that the manual gives. */
function* readings([slot, ...rest], words, taken = []) {
  if (!slot) {
    if (words.length === 0) yield [];
    return;
  }
  const [min, max] = RANGES[slot.args] ?? [1, 1];
  function* leave() {
    if (taken.length < min && !(slot.optional && taken.length === 0)) return;
    const value = slot.args && (taken.length > 0 || min === 0) ? taken : taken[0];
    for (const others of readings(rest, words)) yield [value, ...others];
  }
  if (slot.lazy) yield* leave();
  const lengths = taken.length < max ? words.map((_, index) => index + 1) : [];
  for (const length of slot.type === 'text' ? lengths : lengths.reverse()) {
    const value = READERS[slot.type](words.slice(0, length));
    if (value !== undefined) yield* readings([slot, ...rest], words.slice(length), [...taken, value]);
  }
  if (!slot.lazy) yield* leave();
}

const slot = fc
  .record({
    type: fc.constantFrom(...Object.keys(READERS)),
    args: fc.constantFrom(undefined, undefined, ...Object.keys(RANGES)),
    optional: fc.boolean(),
    lazy: fc.boolean(),
  })
  .filter(({ type, args }) => type !== 'text' || !args);

holds(
  'the matcher agrees with a brute-force reference',
  [fc.array(slot, { maxLength: 4 }), fc.array(fc.constantFrom('1', '2', 'x', 'y', 'other'), { maxLength: 7 })],
  (slots, words) => {
    // `x 1` is a near miss of the choice `x y`, and the reference knows nothing of near misses.
    fc.pre(!slots.some(({ type }) => type === 'choice') || !/\b(?:x [12x]|[12y] y)\b/.test(words.join(' ')));
    const parser = slots.reduce(
      (built, { type, ...options }) => built.arg(type === 'choice' ? types.choice(['x', 'x y']) : type, options),
      new ArgParser(),
    );
    const { value, report } = parser.parse(words.join(' '));
    // Nor does it know that two optional values before a text may be in the wrong order.
    const first = readings(slots, words).next().value;
    fc.pre(!(first && report?.choices && report.diagnostics[0].code === 'swapped_arguments'));
    expect(value?.arguments).toEqual(first);
  },
);

const PIECES = [
  ...[
    '<pattern>',
    '</pattern>',
    '<optional>',
    '</optional>',
    '<!--',
    '-->',
    '<',
    '>',
    '/',
    '"',
    "'s",
    ' ',
    'in',
    '|',
    '=',
  ],
  ...[
    '<token type="Item" attribute="name" id="a"/>',
    '<token type="int|Item" attribute="name|" id="b">',
    '<token',
    ' id="a"',
  ],
  ...[
    '<dynamic related="a" attribute="on" default="in"/>',
    '<dynamic related="b" attribute="name">',
    ' type="constructor"',
  ],
];
const body = fc.array(
  fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...PIECES) }, { weight: 1, arbitrary: unicode }),
  { maxLength: 6 },
);

holds('any pattern text compiles or throws DefinitionError', [body, fc.boolean(), input], (pieces, wrapped, text) => {
  let parser = null;
  try {
    parser = pattern(wrapped ? `<pattern>${pieces.join('')}</pattern>` : pieces.join(''), { Item: [{ name: 'rock' }] });
  } catch (error) {
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toContain('^');
  }
  const result = parser?.parse(text);
  if (result && !result.ok) expect(result.report.diagnostics).not.toEqual([]);
});
