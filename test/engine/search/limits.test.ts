import { defineType, fail, render } from 'argspan';
import { describe, expect, it, vi } from 'vitest';
import { CONTEXT, HOSTILE_SHAPES } from '../../hostile-shapes.mjs';
import { P, valueFrom } from '../../support/parsing.js';

const codesOf = (result) => result.report.diagnostics.map(({ code }) => code);

describe.each(HOSTILE_SHAPES.filter(([, , , givesUp]) => !givesUp))('%s', (_, parser, make) => {
  it.each([4000, 40_000])('at %i characters take at most 25 steps a character', (length) => {
    const result = parser.parse(make(length), { ...CONTEXT, limits: { steps: 25 * length } });
    expect(codesOf(result)).not.toContain('too_complex');
    expect(render(result.report, { maxLength: 2000 })).toContain('^');
  });
});

it('stops a search that is over its budget', () =>
  expect(
    codesOf(
      P()
        .arg('text')
        .arg('text')
        .arg('int')
        .parse('a '.repeat(50), { limits: { steps: 20 } }),
    ),
  ).toEqual(['too_complex']));

it('refuses long input, and keeps only its start', () => {
  const parser = P().arg('text');
  const result = parser.parse('a'.repeat(10_000_000));
  expect([codesOf(result), result.report.input.length]).toEqual([['input_too_long'], 60]);
  expect([50_000, 50_001].map((length) => parser.parse('a'.repeat(length)).ok)).toEqual([true, false]);
  expect(parser.parse('abcd', { limits: { inputLength: 3 } }).ok).toBe(false);
});

it('caps the diagnostics, and says how many are left out', () => {
  const { diagnostics } = P().arg('int', { args: '+' }).parse('x '.repeat(100)).report;
  expect([diagnostics.length, diagnostics.at(-1).notes.at(-1)]).toEqual([20, '… and 80 more mistakes']);
});

it('stops counting mistakes at five times what a report holds', () => {
  const { diagnostics, fixed } = P().arg('boolean', { args: '+' }).parse('ture '.repeat(500)).report;
  expect([diagnostics.length, diagnostics.at(-1).notes.at(-1), fixed]).toEqual([
    20,
    '… and many more mistakes',
    undefined,
  ]);
});

it.each([
  [200, 'missing_required_argument'],
  [2000, 'too_complex'],
])('bounds the calls of a type of any length after %i words of text', (words, code) => {
  const parse = vi.fn(() => fail('No such song'));
  const result = P()
    .arg('text')
    .arg(defineType({ name: 'song', words: '+', parse }))
    .parse('a '.repeat(words));
  expect(codesOf(result)).toEqual([code]);
  expect(parse.mock.calls.length).toBeLessThan(13 * words);
});

it('still finds a long value of such a type at the end of a text', () => {
  const title = 'la '.repeat(30).trim();
  const song = defineType({ name: 'song', words: '+', parse: (text) => (text === title ? 1 : fail('No such song')) });
  expect(
    P()
      .arg('text')
      .arg(song)
      .parse(`${'a '.repeat(300)}${title}`).value.arguments[1],
  ).toBe(1);
});

it('resumes after each promise, and does not start again', async () => {
  const parser = P().arg(defineType({ name: 'slow', parse: async (text) => text }), { args: '+' });
  const value = await valueFrom(parser, 'a '.repeat(5000), { limits: { steps: 11_000 } });
  expect(value.arguments[0]).toHaveLength(5000);
});

it('words no message for input that is right', async () => {
  const messages = new Proxy({}, { ownKeys: () => expect.unreachable('the catalogue was read') });
  const parser = P().arg('int', { optional: true }).arg('text').arg('duration');
  expect((await valueFrom(parser, 'call home 1s', { messages })).arguments).toEqual([undefined, 'call home', 1000]);
});
