import { expect, it } from 'vitest';
import { marked, reportFrom, valueFrom } from '../support/parsing.js';

export const [S, M, H, D] = [1000, 60_000, 3_600_000, 86_400_000];
/** A Wednesday. */
export const now = new Date('2030-06-05T12:00:00Z');
export const utc = (iso) => new Date(`${iso}Z`);

/** Rows of [input, values, context?]. */
export function reads(title, parser, rows) {
  for (const [input, values, context] of rows) {
    it(`${title}: ${input}`, async () =>
      expect((await valueFrom(parser, input, { now, ...context })).arguments).toEqual(values));
  }
}

/** Rows of [input, the words that are marked, the corrected input?, context?]. */
export function reports(title, parser, code, rows) {
  for (const [input, words, fixed, context] of rows) {
    it(`${title}: ${input}`, async () => {
      const report = await reportFrom(parser, input, { now, ...context });
      expect([marked(report), report.fixed]).toEqual([[`${code}:${words}`], fixed]);
    });
  }
}

/** Rows of [input, the choices, context?]. */
export function offers(title, parser, rows) {
  for (const [input, choices, context] of rows) {
    it(`${title}: ${input}`, async () =>
      expect((await reportFrom(parser, input, { now, ...context })).choices).toEqual(choices));
  }
}

/** Texts for an optional value before free text, which must all be left to the text. */
export function staysProse(parser, texts) {
  const rows = texts.map((text) => [text, [undefined, text]]);
  reads('leaves prose alone', parser, rows);
}
