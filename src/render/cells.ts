import stringWidth from 'string-width';
import { clustersOf } from '../diagnostics/excerpt.js';
import type { Span } from '../diagnostics/report.js';

/** One grapheme cluster of the input, as it is drawn. */
export interface Cell extends Span {
  text: string;
  width: number;
}

/** A stretch of the input that is drawn as other text, such as a mention that is drawn as a name. */
export interface Substitution {
  span: Span;
  text: string;
}

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const TAB = '    ';
/** The longest emoji has 15 units. A cluster far beyond that is a pile of marks that would draw over other rows. */
const LONGEST_CLUSTER = 32;
const CHUNK = 128;

/** Text that cannot move the cursor, change colours or turn the line around. */
export function visible(text: string, ascii = false): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (character === '\t') return TAB;
    if (code < 0x20 && !ascii) return String.fromCharCode(0x2400 + code);
    return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

/** The same for text that may have several lines. */
export const visibleLines = (text: string, ascii = false): string[] =>
  text.split(/\r\n|[\r\n]/).map((line) => visible(line, ascii));

/** Cuts one input into cells. It remembers widths, because measuring a cluster costs far more than finding it. */
export class Ruler {
  private widths: Map<string, number> | undefined;

  constructor(
    private readonly input: string,
    private readonly substitutions: readonly Substitution[],
    private readonly ascii: boolean,
  ) {}

  cells({ start, end }: Span): Cell[] {
    const cells: Cell[] = [];
    let at = start;
    for (const { span, text } of this.substitutions) {
      if (span.start < at || span.end > end) continue;
      this.cut(this.input, at, span.start, cells);
      for (const cell of this.cut(text, 0, text.length, [])) cells.push({ ...cell, start: span.start, end: span.end });
      at = span.end;
    }
    return this.cut(this.input, at, end, cells);
  }

  private cut(text: string, start: number, end: number, cells: Cell[]): Cell[] {
    let at = start;
    while (at < end) {
      const code = text.charCodeAt(at);
      // Nothing below U+0300 joins the character before it.
      if (code >= 0x20 && code < 0x7f && (at + 1 === end || text.charCodeAt(at + 1) < 0x300)) {
        cells.push({ start: at, end: ++at, text: text.charAt(at - 1), width: 1 });
        continue;
      }
      const stop = Math.min(end, at + CHUNK);
      const clusters = clustersOf(text.slice(at, stop));
      // The chunk's end may split a surrogate pair, and so the cluster before it too: read those two again.
      if (stop < end) clusters.length = Math.max(1, clusters.length - 2);
      for (const cluster of clusters) {
        const shown = cluster.length > LONGEST_CLUSTER ? '\ufffd' : visible(cluster, this.ascii);
        cells.push({ start: at, end: at + cluster.length, text: shown, width: this.measure(shown) });
        at += cluster.length;
      }
    }
    return cells;
  }

  private measure(text: string): number {
    this.widths ??= new Map();
    const width = this.widths.get(text) ?? stringWidth(text);
    this.widths.set(text, width);
    return width;
  }
}
