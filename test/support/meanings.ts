import { memoryDirectory } from 'argspan';

const members = ['Kim', 'Lee', 'Ravi', 'Salt and Pepper'].map((displayName, index) => ({
  id: `70000000000000000${index}`,
  displayName,
}));
/** It is ten in the morning on Wednesday 5 March 2031. */
export const context = { directory: memoryDirectory({ members }), now: new Date('2031-03-05T10:00Z') };

function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  return value instanceof Date ? value.toISOString().slice(5, 16).replace('T', ' ') : (value?.displayName ?? value);
}

/** The positional values of an input, with a date as `03-06 17:00` and a person as their name. Of a report, its labels. */
export function meaningOf(parser, input, more = {}) {
  const { value, report } = parser.parse(input, { ...context, ...more });
  return value ? plain(value.arguments) : report.diagnostics.map(({ labels }) => labels[0].message).join(' | ');
}

/** What each offer of an input's report means. It throws if the input is accepted. */
export function offersOf(parser, input, more = {}) {
  const { choices, fixed } = parser.parse(input, { ...context, ...more }).report;
  return (choices ?? [fixed ?? []].flat()).map((offer) => meaningOf(parser, offer, more));
}
