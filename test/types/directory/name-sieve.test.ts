import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold } from '../../../src/diagnostics/fold.js';
import { missesName } from '../../../src/diagnostics/near-miss.js';
import { NameSieve } from '../../../src/types/directory/name-sieve.js';

function sieveOf(names) {
  const sieve = new NameSieve();
  for (const name of names) sieve.add(name);
  return sieve;
}

it('gives every character the sum of its folded and its decomposed form', () => {
  const sieve = new NameSieve();
  const all = Array.from({ length: 0x30000 }, (_, point) => String.fromCodePoint(point));
  const differs = (each) => [fold(each), each.normalize('NFD')].some((form) => sieve.sumOf(form) !== sieve.sumOf(each));
  expect(all.filter(differs)).toEqual([]);
});

it('finds the near misses that a comparison with every name finds', () => {
  const name = fc.string({ unit: fc.constantFrom(...'abB1_ éЖ한'), minLength: 1, maxLength: 9 });
  const slip = fc.tuple(fc.nat(8), fc.nat(1), fc.constantFrom('', 'a', 'z', '2', '-', 'ж', '글'));
  let found = 0;
  fc.assert(
    fc.property(
      fc.array(name, { minLength: 1, maxLength: 40, size: 'max' }),
      fc.array(slip, { maxLength: 2 }),
      (names, slips) => {
        const typed = fold(
          slips.reduce((text, [at, drop, add]) => text.slice(0, at) + add + text.slice(at + drop), names[0]),
        );
        const sieve = sieveOf(names);
        expect(sieve.exact(typed)).toEqual(names.filter((each) => fold(each) === typed));
        for (const most of [1, 2]) {
          const near = names.filter((each) => missesName(typed, fold(each), most));
          expect(sieve.within(typed, most)).toEqual(near);
          found += near.length;
        }
      },
    ),
    { numRuns: 1000 },
  );
  expect(found).toBeGreaterThan(300);
});
