import { ArgParser } from 'argspan';
import { expect } from 'vitest';

export const P = () => new ArgParser();

/** The value of a parse that must succeed. */
export async function valueFrom(parser, input, context = undefined) {
  const result = await parser.parseAsync(input, context);
  expect(result.report?.diagnostics).toBeUndefined();
  return result.value;
}

/** The report of a parse that must fail. */
export async function reportFrom(parser, input, context = undefined) {
  const result = await parser.parseAsync(input, context);
  expect(result.value).toBeUndefined();
  return result.report;
}

/** Each diagnostic as `code:the text under its primary label`. */
export const marked = ({ input, diagnostics }) =>
  diagnostics.map(({ code, labels: [{ span }] }) => `${code}:${input.slice(span.start, span.end)}`);

export const mistakesFrom = async (parser, input, context = undefined) =>
  marked(await reportFrom(parser, input, context));
