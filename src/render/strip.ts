// The whole input on one row, however long it is. What lies between the mistakes is shortened first, and then they are:
//
//     bbo spa…again --dys 9
//     ^^^           ^^^^^
import type { Span } from '../diagnostics/report.js';
import type { Cell, Ruler } from './cells.js';
import { UNITS_PER_COLUMN } from './source.js';

/** A stretch of the input, marked or not. Of a long one only the two ends are read. */
interface Stretch extends Span {
  isMarked: boolean;
  cells: Cell[];
  width: number;
}

export interface Strip {
  text: string;
  carets: string;
  /** Where the carets of a span start, if it has any. */
  columnOf(span: Span): number | undefined;
}

/** A mistake and the gap after it need about so many ellipses' worth of columns. */
const COLUMNS_PER_MARK = 4;

/** Spans in order, with those that overlap made one. */
function merged(spans: readonly Span[]): Span[] {
  const all: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = all.at(-1);
    if (last && (start < last.end || start === last.start)) last.end = Math.max(last.end, end);
    else all.push({ start, end });
  }
  return all;
}

/** As many cells from the start as fit. */
function leading(cells: readonly Cell[], room: number): Cell[] {
  let left = room;
  const end = cells.findIndex(({ width }) => {
    left -= width;
    return left < 0;
  });
  return cells.slice(0, end < 0 ? undefined : end);
}

/** The largest number up to `most` for which `holds` does, or `least`. */
function largest(least: number, most: number, holds: (each: number) => boolean): number {
  let found = most;
  while (found > least && !holds(found)) found--;
  return found;
}

export function strip(input: string, spans: readonly Span[], ruler: Ruler, ellipsis: string, width: number): Strip {
  const marks = merged(spans).slice(0, Math.max(1, width / (COLUMNS_PER_MARK * ellipsis.length)));
  const length = Math.max(input.trimEnd().length, marks.at(-1)?.end ?? 0);
  const reach = width * UNITS_PER_COLUMN;
  const stretchOf = (start: number, end: number, isMarked: boolean): Stretch => {
    const isLong = end - start > 2 * reach;
    const read = isLong
      ? [
          { start, end: start + reach },
          { start: end - reach, end },
        ]
      : [{ start, end }];
    // A line break is drawn as a space, since there is one row.
    const flat = (cell: Cell) =>
      /^[\r\n]+$/.test(input.slice(cell.start, cell.end)) ? { ...cell, text: ' ', width: 1 } : cell;
    const cells = read.flatMap((span) => ruler.cells(span)).map(flat);
    // What is missing at the end gets a column of its own, one away from the last word.
    if (start === length && isMarked) cells.push({ start, end, text: '  ', width: 2 });
    return {
      start,
      end,
      isMarked,
      cells,
      width: isLong ? Number.POSITIVE_INFINITY : cells.reduce((sum, cell) => sum + cell.width, 0),
    };
  };
  const stretches = marks.flatMap(({ start, end }, index) => [
    stretchOf(marks[index - 1]?.end ?? 0, start, false),
    stretchOf(start, end, true),
  ]);
  stretches.push(stretchOf(marks.at(-1)?.end ?? 0, length, false));

  const fits = (gap: number, mark: number) =>
    stretches.reduce((sum, each) => sum + Math.min(each.width, each.isMarked ? mark : gap), 0) <= width;
  const isWhole = fits(Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY);
  const mark = isWhole ? width : largest(ellipsis.length + 1, width, (each) => fits(ellipsis.length + 2, each));
  const gap = isWhole ? width : largest(ellipsis.length, width, (each) => fits(each, mark));

  /** A gap keeps the ends that touch a mistake, and a mistake keeps its start. */
  const shortened = ({ cells, width: whole, isMarked }: Stretch, index: number): Pick<Cell, 'text' | 'width'>[] => {
    const most = isMarked ? mark : gap;
    if (whole <= most) return cells;
    const room = most - ellipsis.length;
    const tail = isMarked || index === stretches.length - 1 ? 0 : index === 0 ? room : Math.ceil(room / 2);
    const dots = { text: ellipsis, width: ellipsis.length };
    return [...leading(cells, room - tail), dots, ...leading(cells.toReversed(), tail).reverse()];
  };

  let [text, carets, column] = ['', '', 0];
  const starts = stretches.map((stretch, index) => {
    const cells = shortened(stretch, index);
    const drawn = cells.reduce((sum, cell) => sum + cell.width, 0);
    const from = stretch.start === length && drawn > 1 ? column + 1 : column;
    text += cells.map((cell) => cell.text).join('');
    column += drawn;
    if (stretch.isMarked) carets = carets.padEnd(from).padEnd(Math.max(column, from + 1), '^');
    return from;
  });
  return {
    text,
    carets,
    columnOf: ({ start }) =>
      starts[
        stretches.findIndex(
          (each) => each.isMarked && (each.start === start || (each.start < start && start < each.end)),
        )
      ],
  };
}
