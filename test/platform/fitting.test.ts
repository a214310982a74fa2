import { printable, shorten, split } from 'argspan/platform';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const bytes = (text) => Buffer.byteLength(text);

it.each([
  ['at a line break that wastes little room', 'one two\nsix ten', 12, ['one two', 'six ten']],
  ['at a space if the line break is early', 'a\nbb cc dd ee', 10, ['a\nbb cc dd', 'ee']],
  ['before a word that fits into a part of its own', 'a bbbbbbbbb', 10, ['a', 'bbbbbbbbb']],
  ['between two emoji', '👍🏽👍🏽', 12, ['👍🏽', '👍🏽']],
  ['into no blank part', ' \n ', 1, []],
])('splits %s', (_, text, limit, parts) => expect(split(text, limit, bytes)).toEqual(parts));

it('loses nothing but gaps, and keeps to the limit', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '語', '🎲', ' ', '\n'), maxLength: 60 });
  fc.assert(
    fc.property(texts, fc.integer({ min: 4, max: 30 }), (text, limit) => {
      const parts = split(text, limit, bytes);
      expect(parts.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(
        [...parts, shorten(text, limit, bytes)].filter((part) => bytes(part) > limit || !part.isWellFormed()),
      ).toEqual([]);
    }),
    { seed: 1 },
  );
});

it('shortens only what is too long', () =>
  expect([shorten('héllo', 5), shorten('héllo', 5, bytes), shorten('héllo', 4)]).toEqual(['héllo', 'h…', 'hél…']));

it('shows control characters, on one line', () => expect(printable('a\r\nb\u0000\u202e')).toBe('a b␀<U+202E>'));
