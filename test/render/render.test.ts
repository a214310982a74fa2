import { render } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../support/parsing.js';

const add = P().arg('number').arg('number');
const drawn = (parser, input, options = undefined) => render(parser.parse(input).report, options);

it('draws the reference report byte for byte', () =>
  expect(drawn(add, '1 "pineapple"')).toBe(
    [
      'error[incorrect_argument_type]: Unable to convert argument 2 to number',
      '   ┌─ input',
      '   │',
      '   │ 1 "pineapple"',
      '   │   ^^^^^^^^^^^ Cannot convert `pineapple` to a number',
    ].join('\n'),
  ));

it('gives columns from 1 in the short style', () =>
  expect(drawn(P().flag('nums', 'int').args('+').finish(), '--nums a', { style: 'short' })).toBe(
    'error[incorrect_flag_type]:8:8: Unable to convert flag nums to int',
  ));

it.each([
  ['日本語', 6],
  ['👩‍👩‍👧', 2],
  ['e\u0301', 1],
  ['"a\tb"', 8],
])('puts carets past %s at column %i', (word, columns) =>
  expect(drawn(P().arg('string').arg('int'), `${word} abc`)).toContain(`\n   │ ${' '.repeat(columns + 1)}^^^ `),
);

it('keeps carets, and both mistakes, within maxLength', () => {
  const text = drawn(add, `${'x'.repeat(1500)} ${'y'.repeat(1500)}`, { maxLength: 600, width: 40 });
  expect(text.length).toBeLessThanOrEqual(600);
  expect(text.match(/\^+/g)).toHaveLength(2);
});

it('cuts no cluster and no colour code, at any maxLength', () => {
  const family = '👩‍👩‍👧';
  const report = add.parse(`${family.repeat(30)} x`).report;
  report.diagnostics[0].message = family.repeat(5);
  for (let maxLength = 0; maxLength < 700; maxLength++) {
    const text = render(report, { maxLength, color: true });
    expect(text.length).toBeLessThanOrEqual(maxLength);
    expect(text.replaceAll(family, '').replace(/\p{Cc}\[\d+m/gu, '')).not.toMatch(
      /\p{Extended_Pictographic}|\u200d|[^\P{Cc}\n]/u,
    );
  }
});

it('draws nothing but ASCII for ASCII input under that option', () =>
  expect(drawn(add, `${'x'.repeat(90)} \u0007`, { ascii: true, width: 30 })).toMatch(/^[ -~\n]+$/));

it('ends in no line break, though a note does', () => {
  const diagnostics = [{ code: 'c', message: 'm', labels: [], notes: ['A note\n'] }];
  expect(render({ input: '', diagnostics })).toMatch(/A note$/);
});
