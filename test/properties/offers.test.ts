import fc from 'fast-check';
import { expect } from 'vitest';
import { COMMANDS, outcomeOf } from '../support/slipped-commands.js';
import { pairsAmong, slipsIn } from '../support/slips.js';
import { context, grammar, input, parserOf } from './arbitraries.js';
import { holds } from './holds.js';

/** Each of the texts parses from a fresh start, and no two give the same values. */
function expectSoundOffers(parser, text) {
  const { fixed, choices } = parser.parse(text, context).report ?? {};
  if (fixed !== undefined) expect([parser.parse(fixed, context).ok, choices]).toEqual([true, undefined]);
  if (!choices) return;
  expect([2, 3, 4]).toContain(choices.length);
  const results = choices.map((choice) => parser.parse(choice, context));
  for (const [index, result] of results.entries()) {
    expect(result.ok, choices[index]).toBe(true);
    expect(results.slice(0, index)).not.toContainEqual(result);
  }
}

holds('whatever is offered parses, and the choices differ', [grammar, input], (description, text) =>
  expectSoundOffers(parserOf(description), text),
);

// Arbitrary words rarely leave just one thing to decide, so these are made for their types.
const DOUBTFUL = {
  member: ['sam', 'big bob', 'bbo', '@bob', 'big bbo'],
  duration: ['10', '1:30', '2h', '2 dyas', '7d 2 hours'],
  date: ['at 7', 'next friday', '04/06/2031', 'tomorow at 5pm', 'in 2h'],
  number: ['1,500', '1o', '5', '1 000'],
  choice: ['rock', 'rokc', 'paper plane'],
  string: ['the end', '"a b', 'x'],
  text: ['of spam', '2 hours of it', 'sam did it', 'x'],
};
const doubtful = fc.constantFrom(...Object.keys(DOUBTFUL)).chain((type) =>
  fc.record({
    type: fc.constant(type),
    typed: fc.constantFrom(...DOUBTFUL[type]),
    optional: fc.boolean(),
    anywhere: fc.constantFrom(false, false, false, true),
  }),
);

holds(
  'so it is where most values are in doubt',
  [fc.array(doubtful, { minLength: 1, maxLength: 3 })],
  (slots) => {
    const parser = parserOf({ positionals: slots.map(({ typed, ...options }) => options), flags: [] });
    expectSoundOffers(parser, slots.map(({ typed }) => typed).join(' '));
  },
  800,
);

const twiceDamaged = fc.constantFrom(...COMMANDS.keys()).chain((index) => {
  const { parts, loose } = COMMANDS[index];
  const slip = fc.constantFrom(...slipsIn(parts, loose));
  return fc.tuple(slip, slip).map((two) => [index, pairsAmong(two, parts)[0]]);
});

holds('the correction of two slips is the command that was damaged', [twiceDamaged], async ([index, text]) => {
  fc.pre(text !== undefined);
  const { misled = false, silent = false } = await outcomeOf(COMMANDS[index], text);
  expect({ misled, silent }).toEqual({ misled: false, silent: false });
});
