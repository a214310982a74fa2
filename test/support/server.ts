import { memoryDirectory } from 'argspan';
import { marked, reportFrom } from './parsing.js';

const entries = (kind, key, names) =>
  names.map((name, index) => ({ id: `${kind}0000000000000000${index}`, [key]: name }));
export const members = entries(1, 'displayName', ['Ann', 'Bob', 'Sam', 'Wendell', 'Little Octavia']);
export const channels = entries(2, 'name', ['general', 'mod-log']);
export const roles = entries(3, 'name', ['Helpers', 'Event Team']);
export const [ann, bob, sam, wendell, octavia] = members;
export const [general, modLog] = channels;

/** Ann types in #general. */
export const server = {
  now: new Date('2030-06-04T12:00:00Z'),
  author: ann,
  channel: general,
  directory: memoryDirectory({ members, roles, channels }),
};

/** The mistakes in some input on that server, as `marked` gives them, and the corrected input. */
export async function verdictOn(parser, input, context = undefined) {
  const report = await reportFrom(parser, input, { ...server, ...context });
  return [marked(report).join(' | '), report.fixed];
}

/** The text under each label of the first diagnostic. */
export const labelled = ({ input, diagnostics: [{ labels }] }) =>
  labels.map(({ span }) => input.slice(span.start, span.end));
