import { describe, expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';

/**
 * What an optional argument does with the start of a text. All rows are model-labelled.
 * A row of `alike` is [input, fixed?], and gets one diagnostic. A row of `prose` is all text.
 */
export function beforeText(title, type, { alike, prose }, context = undefined) {
  const parser = P().arg(type, { optional: true }).arg('text');
  describe(`an optional ${title} before text`, () => {
    it.each(alike.map(([input, fixed]) => [input, fixed]))('is reported in %s', async (input, fixed) => {
      const report = await reportFrom(parser, input, context);
      expect([report.diagnostics.length, report.fixed]).toEqual([1, fixed]);
    });
    it.each(prose)('is skipped in %s', async (input) =>
      expect((await valueFrom(parser, input, context)).arguments).toEqual([undefined, input]),
    );
  });
}
