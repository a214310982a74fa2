import { render } from 'argspan';
import { replyFor } from 'argspan/discord';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect } from 'vitest';
import { context, grammar, input, parserOf, unicode } from './arbitraries.js';
import { holds } from './holds.js';

const options = fc.record(
  {
    style: fc.constantFrom('rich', 'short'),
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
);
