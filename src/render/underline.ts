import type { Label } from '../diagnostics/report.js';
import type { Glyphs, Line, Tone } from './paint.js';
import { columnsOf, wrap } from './wrap.js';

/** A message that would have fewer columns than this starts further left, even over the connectors of others. */
const NARROWEST_MESSAGE = 16;

export const toneOf = (label: Label): Tone => (label.primary ? 'primary' : 'secondary');
export const markOf = (label: Label): string => (label.primary ? '^' : '-');

/**
 * Draws what goes under one row. The labels' spans are in columns, of which there are `room`.
 *
 *     ------   ^^^^^^ the last label trails, if no other touches it
 *     │
 *     the others hang
 */
export function underline(labels: readonly Label[], glyphs: Glyphs, room: number): Line[] {
  const sorted = labels.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  const last = sorted.at(-1);
  if (!last) return [];
  const fitsBehind = room === Number.POSITIVE_INFINITY || last.span.end + 1 + columnsOf(last.message) <= room;
  const trails = fitsBehind && sorted.every((label) => label === last || label.span.end <= last.span.start);
  const hanging = sorted.filter((label) => label.message && !(trails && label === last));

  const lines = [marks(sorted)];
  if (trails && last.message) lines[0]?.push([toneOf(last), ` ${last.message}`]);
  // A lone label is plainly about the only marks there are.
  if (hanging.length > 0 && sorted.length > 1) lines.push(connectors(hanging, Number.POSITIVE_INFINITY, glyphs));
  for (let label = hanging.pop(); label; label = hanging.pop()) {
    const start = columnFor(label, hanging.at(-1), room);
    for (const part of wrap(label.message, room - start))
      lines.push([...connectors(hanging, start, glyphs), [toneOf(label), part]]);
  }
  return lines;
}

/** Under its marks if it fits there. Otherwise as far left as it needs, and as the connector `before` it allows. */
function columnFor({ span, message }: Label, before: Label | undefined, room: number): number {
  if (room === Number.POSITIVE_INFINITY) return span.start;
  const free = before ? before.span.start + 2 : 0;
  const start = Math.min(span.start, Math.max(free, room - columnsOf(message)));
  return Math.max(0, Math.min(start, room - Math.min(NARROWEST_MESSAGE, columnsOf(message))));
}

/** `--^^^^--`: where labels overlap, the primary one shows. */
function marks(labels: readonly Label[]): Line {
  const edges = [...new Set(labels.flatMap(({ span }) => [span.start, span.end]))].sort((a, b) => a - b);
  let column = 0;
  return edges.map((edge) => {
    const covering = labels.filter(({ span }) => span.start <= column && edge <= span.end);
    const label = covering.find(({ primary }) => primary) ?? covering[0];
    const width = edge - column;
    column = edge;
    return label ? [toneOf(label), markOf(label).repeat(width)] : ['plain', ' '.repeat(width)];
  });
}

/** `│   │     `: a connector for each label left of `until`, padded up to that column. */
function connectors(labels: readonly Label[], until: number, glyphs: Glyphs): Line {
  const line: Line = [];
  let column = 0;
  for (const label of labels) {
    if (label.span.start < column || label.span.start >= until) continue;
    line.push(['plain', ' '.repeat(label.span.start - column)], [toneOf(label), glyphs.down]);
    column = label.span.start + 1;
  }
  if (Number.isFinite(until)) line.push(['plain', ' '.repeat(until - column)]);
  return line;
}
