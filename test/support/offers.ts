import { valueFrom } from './parsing.js';
import { server } from './server.js';

/** Values as a table can show them: a person or a channel by name, a date in ISO form to the minute. */
export const plain = (value) =>
  Array.isArray(value)
    ? value.map(plain)
    : value instanceof Date
      ? value.toISOString().slice(0, 16)
      : (value?.displayName ?? value?.name ?? value);

/** The positional values of an input that must be right on the test server. */
export const read = async (parser, input, context = undefined) =>
  plain((await valueFrom(parser, input, { ...server, ...context })).arguments);

/** What an input gets: its values, or the `fixed` or the `choices` of its report, or `'nothing'`. */
export async function answer(parser, input, context = undefined) {
  const { value, report } = await parser.parseAsync(input, { ...server, ...context });
  if (value) return plain(value.arguments);
  const { fixed, choices } = report;
  return fixed === undefined && !choices ? 'nothing' : { fixed, choices };
}

export const fix = (fixed) => ({ fixed });
export const either = (...choices) => ({ choices });
export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
