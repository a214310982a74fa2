import type { Span } from '../diagnostics/report.js';
import { LINE_BREAK } from '../lexer/characters.js';
import { type Cell, Ruler, type Substitution } from './cells.js';

/** The part of one input line that is drawn. */
export interface Row {
  text: string;
  /** Whether the span starts in the part that is drawn. */
  shows(span: Span): boolean;
  /** The columns under a span, at least one wide. A span that runs on past the row includes the ellipsis. */
  columns(span: Span): Span;
}

/** How many UTF-16 units are read for each column of a cropped row: enough for a row of joined emoji. */
export const UNITS_PER_COLUMN = 8;

const widthOf = (cells: readonly Cell[]) => cells.reduce((sum, cell) => sum + cell.width, 0);

/** The input as lines that can be drawn. */
export class Source {
  readonly lines: Span[] = [];
  private readonly ruler: Ruler;
  /** The lines that were read to both ends, since each diagnostic draws its line again. */
  private readonly wholeLines: { cells: Cell[]; width: number; row: Row }[] = [];

  constructor(
    readonly input: string,
    substitutions: readonly Substitution[],
    ascii: boolean,
    private readonly ellipsis: string,
  ) {
    this.ruler = new Ruler(input, substitutions, ascii);
    let start = 0;
    for (const { index, 0: mark } of input.matchAll(LINE_BREAK)) {
      this.lines.push({ start, end: index });
      start = index + mark.length;
    }
    this.lines.push({ start, end: input.length });
  }

  lineAt(offset: number): number {
    return this.lines.findLastIndex((line) => line.start <= offset);
  }

  /** The cells of the whole input, line breaks included. */
  cells(): Cell[] {
    return this.ruler.cells({ start: 0, end: this.input.length });
  }

  /** A line in at most `room` columns, cropped around `focus`. */
  row(index: number, focus: Span, room: number): Row {
    const line = this.lines[index] as Span;
    const reach = room * UNITS_PER_COLUMN;
    const read = { start: Math.max(line.start, focus.start - reach), end: Math.min(line.end, focus.start + reach) };
    const whole = read.start === line.start && read.end === line.end ? this.wholeLine(index) : undefined;
    if (whole && whole.width <= room) return whole.row;

    const cells = whole?.cells ?? this.ruler.cells(read);
    const [from, to] = crop(cells, focus, room, this.ellipsis.length, read.start > line.start, read.end < line.end);
    const before = from > 0 || read.start > line.start ? this.ellipsis : '';
    const after = to < cells.length || read.end < line.end ? this.ellipsis : '';
    return rowOf(cells.slice(from, to), line, before, after);
  }

  private wholeLine(index: number) {
    const known = this.wholeLines[index];
    if (known) return known;
    const line = this.lines[index] as Span;
    const cells = this.ruler.cells(line);
    this.wholeLines[index] = { cells, width: widthOf(cells), row: rowOf(cells, line, '', '') };
    return this.wholeLines[index];
  }
}

/** The range of cells to keep: as much of the focus as fits, then context from both sides in turn. */
function crop(cells: Cell[], focus: Span, room: number, mark: number, cutBefore: boolean, cutAfter: boolean) {
  const first = cells.findIndex((cell) => cell.end > focus.start);
  let from = first < 0 ? cells.length : first;
  let to = from;
  let used = 0;
  const grow = (left: number, right: number) => {
    const cell = cells[left ? from - 1 : to];
    const marks = (from - left > 0 || cutBefore ? mark : 0) + (to + right < cells.length || cutAfter ? mark : 0);
    if (!cell || used + cell.width + marks > room) return false;
    used += cell.width;
    from -= left;
    to += right;
    return true;
  };
  while ((cells[to]?.start ?? focus.end) < focus.end && grow(0, 1));
  for (let grew = true; grew; ) {
    grew = grow(1, 0);
    grew = grow(0, 1) || grew;
  }
  return [from, to] as const;
}

function rowOf(cells: readonly Cell[], line: Span, before: string, after: string): Row {
  const first = before ? (cells[0]?.start ?? line.end) : line.start;
  const last = after ? (cells.at(-1)?.end ?? line.start) : Number.POSITIVE_INFINITY;
  let text = before;
  for (const cell of cells) text += cell.text;
  return {
    text: text + after,
    shows: ({ start }) => start >= first && start < last,
    columns(span) {
      let start = before.length;
      let end = before.length + (span.end > last ? after.length : 0);
      for (const cell of cells) {
        if (cell.start >= span.end && cell.end > span.start) break;
        if (cell.end <= span.start) start += cell.width;
        if (cell.start < span.end) end += cell.width;
      }
      return { start, end: Math.max(end, start + 1) };
    },
  };
}
