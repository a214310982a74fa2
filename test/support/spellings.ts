import { describe, expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from './parsing.js';

/**
 * A table of what a type accepts and refuses.
 * An accepted row is [input, value, context?]. A refused row is [input, code?, { fixed, says, context }?].
 */
export function spellings(title, type, accepted, refused, shared = {}) {
  const parser = P().arg(type);
  describe(title, () => {
    for (const [input, value, context] of accepted) {
      it(`accepts ${JSON.stringify(input)}`, async () =>
        expect((await valueFrom(parser, input, { ...shared, ...context })).arguments[0]).toEqual(value));
    }
    for (const [input, code = 'incorrect_argument_type', { fixed, says = '', context } = {}] of refused) {
      it(`refuses ${JSON.stringify(input)}`, async () => {
        const report = await reportFrom(parser, input, { ...shared, ...context });
        expect([report.diagnostics.map((each) => each.code), report.fixed]).toEqual([[code], fixed]);
        expect([report.diagnostics[0].labels[0].message, ...report.diagnostics[0].notes].join('\n')).toContain(says);
      });
    }
  });
}

export const WRONG = 'incorrect_argument_type';
export const RANGE = 'out_of_range';
export const AMBIGUOUS = 'ambiguous_value';
