import { ArgParser, defineType, fail } from 'argspan';
import fc from 'fast-check';
import { expect } from 'vitest';
import { INSIDE } from '../../src/commands/definition.js';
import { Input } from '../../src/engine/input/input.js';
import { match } from '../../src/engine/parse.js';
import { holds } from './holds.js';
import { leastCost, VOCABULARY } from './oracle.js';

const typeOf = (name) => defineType({ name, parse: (text) => (VOCABULARY[name].includes(text) ? text : fail('No')) });
const RANGES = { 2: [2, 2], '1-2': [1, 2], '+': [1, 99], '*': [0, 99] };

const slot = fc.record({
  type: fc.constantFrom(...Object.keys(VOCABULARY)),
  args: fc.constantFrom(undefined, undefined, undefined, undefined, ...Object.keys(RANGES)),
  optional: fc.constantFrom(false, false, true),
  lazy: fc.constantFrom(false, false, true),
});
const word = fc.constantFrom(...'1 1 2 a a b % junk please --on --num --bogus'.split(' '));

holds(
  'the search finds the least cost that trying every reading does',
  [fc.array(slot, { maxLength: 3 }), fc.array(word, { maxLength: 6 })],
  (slots, words) => {
    const parser = slots
      .reduce((built, { type, ...options }) => built.arg(typeOf(type), options), new ArgParser())
      .flag('on', 'boolean')
      .finish()
      .flag('num', typeOf('digit'))
      .finish();
    const plain = slots.map(({ type, args, optional }) => {
      const [min, max] = RANGES[args] ?? [1, 1];
      return { type, min, max, optional };
    });
    const { cost = 0 } = match(parser[INSIDE], new Input(words.join(' ')));
    const about = `${parser.usage()}\n${words.join(' ')}\n`;
    // Of two ways to one state the search keeps the first, so it may miss a repeat. With no repeat, the bounds meet.
    expect(cost, about).toBeGreaterThanOrEqual(leastCost(plain, words, true));
    expect(cost, about).toBeLessThanOrEqual(leastCost(plain, words, false));
  },
  3000,
);
