import { type Label, pointAt, type Span } from '../diagnostics/report.js';
import type { Glyphs, Line } from './paint.js';
import type { Source } from './source.js';
import { markOf, toneOf, underline } from './underline.js';
import { wrap } from './wrap.js';

/** A label, with the lines on which it starts and ends. */
interface Placed extends Label {
  first: number;
  last: number;
}

const NARROWEST_ROW = 4;

/**
 * Draws the lines of the input that a diagnostic's labels touch.
 *
 *      2 │   say "one
 *        │ ╭─────^
 *      3 │ │ two" now
 *        │ ╰────^ a label over several lines has a lane of its own
 */
export class Snippet {
  /** The width of the line numbers. */
  readonly gutter: number;
  private readonly labels: Placed[];
  private readonly lanes: Placed[];
  private readonly open = new Set<Placed>();
  /** The columns for the input, and those for the labels under it. */
  private readonly room: number;
  private readonly labelRoom: number;
  private readonly drawn: Line[] = [];

  constructor(
    private readonly source: Source,
    labels: readonly Label[],
    private readonly glyphs: Glyphs,
    { width, row }: { width: number; row: number },
  ) {
    this.labels = labels.map(({ span, message, primary }) => {
      const first = source.lineAt(span.start);
      return { span, message, primary, first, last: Math.max(first, source.lineAt(span.end - 1)) };
    });
    this.lanes = this.labels.filter(({ first, last }) => first < last).sort((a, b) => a.span.start - b.span.start);
    this.gutter = Math.max(2, String(Math.max(0, ...this.labels.map(({ last }) => last + 1))).length);
    const margin = this.gutter + 3 + 2 * this.lanes.length;
    this.room = Math.max(NARROWEST_ROW, row - margin);
    this.labelRoom = Math.max(NARROWEST_ROW, width - margin);
  }

  draw(): Line[] {
    const touched = [...new Set(this.labels.flatMap(({ first, last }) => [first, last]))].sort((a, b) => a - b);
    let previous: number | undefined;
    for (const index of touched) {
      const skipped = previous === undefined ? 0 : index - previous - 1;
      if (skipped === 1 && this.open.size > 0) this.drawRow(index - 1, pointAt(this.line(index - 1).start));
      else if (skipped > 0) this.drawn.push([this.margin('', this.glyphs.gap), ...this.laneMarks(this.lanes)]);
      this.drawLine(index);
      previous = index;
    }
    return this.drawn;
  }

  /** Labels that are too far apart for one cropped row each get the line again, cropped around them. */
  private drawLine(index: number): void {
    let waiting = this.labels.filter(({ first, last }) => first === index || last === index);
    while (waiting[0]) {
      const focus = waiting.find(({ primary }) => primary) ?? waiting[0];
      const row = this.drawRow(index, this.partOn(index, focus));
      const shown = waiting.filter((label) => label === focus || row.shows(this.partOn(index, label)));
      waiting = waiting.filter((label) => !shown.includes(label));

      const placed = shown.map((label) => ({ label, span: row.columns(this.partOn(index, label)) }));
      const flat = placed.filter(({ label }) => label.first === label.last);
      for (const line of underline(
        flat.map(({ label, span }) => ({ ...label, span })),
        this.glyphs,
        this.labelRoom,
      )) {
        this.drawn.push([this.margin(''), ...this.laneMarks(this.lanes), ...line]);
      }
      for (const { label, span } of placed) if (label.first < label.last) this.drawBend(label, index, span);
    }
  }

  private drawRow(index: number, focus: Span) {
    // A caret behind the last word needs a column too.
    const pointsPastEnd = this.labels.some(({ span, first }) => first === index && span.start >= this.line(index).end);
    const row = this.source.row(index, focus, this.room - (pointsPastEnd ? 1 : 0));
    const number = this.source.lines.length > 1 ? String(index + 1) : '';
    this.drawn.push([this.margin(number), ...this.laneMarks(this.lanes), ['plain', row.text]]);
    return row;
  }

  /** `╭───^` where a label over several lines starts, and `╰───^ message` where it ends. */
  private drawBend(label: Placed, index: number, columns: Span): void {
    const starts = label.first === index;
    const lane = this.lanes.indexOf(label);
    const length = 2 * (this.lanes.length - lane) - 1 + (starts ? columns.start : columns.end - 1);
    const bend = (starts ? this.glyphs.top : this.glyphs.bottom) + this.glyphs.across.repeat(length) + markOf(label);
    const left = this.labelRoom + 2 * (this.lanes.length - lane) - bend.length - 1;
    const [first, ...others] = starts ? [] : wrap(label.message, this.labelRoom, left);
    const text = first ? `${bend} ${first}` : bend;
    this.drawn.push([this.margin(''), ...this.laneMarks(this.lanes.slice(0, lane)), [toneOf(label), text]]);
    if (starts) this.open.add(label);
    else this.open.delete(label);
    for (const part of others) this.drawn.push([this.margin(''), ...this.laneMarks(this.lanes), [toneOf(label), part]]);
  }

  /** What a label marks on a line: all of it, or only the character at which it starts or ends. */
  private partOn(index: number, { span, first, last }: Placed): Span {
    const line = this.line(index);
    const start = Math.min(span.start, line.end);
    const end = Math.min(span.end, line.end);
    if (first === last) return { start, end };
    if (index === first) return { start, end: Math.min(start + 1, end) };
    return { start: Math.max(line.start, end - 1), end };
  }

  private line(index: number): Span {
    return this.source.lines[index] as Span;
  }

  private margin(number: string, bar = this.glyphs.down): Line[number] {
    return ['frame', `${number.padStart(this.gutter)} ${bar} `];
  }

  private laneMarks(lanes: readonly Placed[]): Line {
    return lanes.map((label) => [toneOf(label), this.open.has(label) ? `${this.glyphs.down} ` : '  ']);
  }
}
