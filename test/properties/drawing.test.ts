import { render } from 'argspan';
import { replyFor } from 'argspan/discord';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect } from 'vitest';
import { context, grammar, input, parserOf, unicode } from './arbitraries.js';
import { holds } from './holds.js';

const options = fc.record(
  {
    style: fc.constantFrom('rich', 'compact', 'short'),
    color: fc.boolean(),
    ascii: fc.boolean(),
    width: fc.integer({ min: 0, max: 80 }),
    maxLength: fc.integer({ min: 0, max: 900 }),
  },
  { requiredKeys: [] },
);

function expectSafe(drawn, { maxLength = Number.POSITIVE_INFINITY, color }) {
  expect(drawn.length).toBeLessThanOrEqual(maxLength);
  expect(drawn.isWellFormed()).toBe(true);
  expect(color ? drawn.replace(/\p{Cc}\[\d+m/gu, '') : drawn).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}|\n$/u);
}

holds(
  "a parser's report renders within its limit, with no control code",
  [grammar, input, options],
  (description, text, settings) => {
    const { report } = parserOf(description).parse(text, context);
    if (report) expectSafe(render(report, settings), settings);
  },
);

const offset = fc.integer({ min: -2, max: 60 });
const label = fc.record({ span: fc.record({ start: offset, end: offset }), message: unicode, primary: fc.boolean() });
const diagnostic = fc.record({
  code: unicode,
  message: unicode,
  labels: fc.array(label, { maxLength: 5 }),
  notes: fc.array(unicode, { maxLength: 2 }),
});

holds(
  'any report that a user builds renders too',
  [input, fc.array(diagnostic, { maxLength: 3 }), options],
  (text, diagnostics, settings) => expectSafe(render({ input: text, diagnostics }, settings), settings),
);

holds(
  'width bounds every line but a command to copy',
  [
    grammar,
    input,
    fc.constantFrom('rich', 'compact'),
    fc.integer({ min: 16, max: 60 }),
    fc.boolean(),
    fc.option(fc.nat(600), { nil: undefined }),
  ],
  (description, text, style, width, ascii, maxLength) => {
    const { report } = parserOf(description).parse(text, context);
    const [drawn] = report ? render(report, { style, width, ascii, maxLength }).split(/^Try: /m) : [''];
    expect(drawn.split('\n').filter((line) => stringWidth(line) > width)).toEqual([]);
  },
);

const CLUSTERS = ['a', 'b', ' ', '\t', '日', 'ｗ', '👩‍👩‍👧', '🇩🇪', '1️⃣', 'e\u0301', '한', 'ก้', '\u0007', '\u202e', '`'];
const stretch = (minLength) =>
  fc.array(fc.constantFrom(...CLUSTERS), { minLength, maxLength: 60, size: 'max' }).map((all) => all.join(''));

holds(
  "the carets' columns are the span's columns",
  [stretch(0), stretch(0), stretch(0), fc.option(fc.integer({ min: 24, max: 80 }), { nil: undefined })],
  (before, inside, after, width) => {
    // The brackets show in the drawn row where the span went.
    const span = { start: before.length, end: before.length + inside.length + 2 };
    const labels = [{ span, message: '', primary: true }];
    const report = {
      input: `${before}[${inside}]${after}`,
      diagnostics: [{ code: 'c', message: 'm', labels, notes: [] }],
    };
    const [, , , row, carets] = render(report, { width }).split('\n');
    const end = row.includes(']') ? row.indexOf(']') + 1 : row.length;
    expect(carets.indexOf('^')).toBe(stringWidth(row.slice(0, row.indexOf('['))));
    expect(carets.length).toBe(stringWidth(row.slice(0, end)));
    expect(stringWidth(row)).toBeLessThanOrEqual(width ?? Number.POSITIVE_INFINITY);
  },
);

holds(
  'the compact style has all its carets on one row, each under its span',
  [
    fc.array(fc.tuple(stretch(1), stretch(0)), { minLength: 1, maxLength: 3 }),
    stretch(0),
    fc.option(fc.integer({ min: 24, max: 80 }), { nil: undefined }),
  ],
  (parts, end, width) => {
    let input = '';
    const diagnostics = parts.map(([gap, inside]) => {
      const start = input.length + gap.length;
      input += `${gap}[${inside}]`;
      return {
        code: 'c',
        message: 'm',
        labels: [{ span: { start, end: input.length }, message: '', primary: true }],
        notes: [],
      };
    });
    const [row, carets] = render({ input: input + end, diagnostics }, { style: 'compact', width }).split('\n');
    const columnAfter = (index) => stringWidth(row.slice(0, index));
    // A span that is cut short ends in an ellipsis.
    const spans = [...row.matchAll(/\[[^\]…]*[\]…]/g)].map(({ 0: drawn, index }) => [
      columnAfter(index),
      columnAfter(index + drawn.length),
    ]);
    expect(spans).toHaveLength(parts.length);
    expect(carets).toBe(spans.reduce((line, [from, to]) => line.padEnd(from).padEnd(to, '^'), ''));
    expect(stringWidth(row)).toBeLessThanOrEqual(width ?? Number.POSITIVE_INFINITY);
  },
);

holds(
  'a Discord reply is within its limit, and its fences are intact',
  [grammar, input, fc.integer({ min: 1, max: 150 }), fc.boolean()],
  (description, text, times, color) => {
    const { report } = parserOf(description).parse(text.repeat(times).slice(0, 4000), context);
    if (!report) return;
    const { content } = replyFor(report, { color });
    expect(content.length).toBeLessThanOrEqual(2000);
    expect(content).toMatch(/^```(?:ansi)?\n[\s\S]+\n```$/);
    expect(content.slice(3, -3)).not.toContain('``');
    expect(content).toContain('^');
    expect(report.diagnostics[0].code).not.toBe('too_complex');
  },
  150,
);
