import stringWidth from 'string-width';
import { clustersOf } from '../diagnostics/excerpt.js';
import type { Line, Tone } from './paint.js';
import { breakableWords } from './wide-scripts.js';

const PLAIN_ASCII = /^[ -~]*$/;
/** The segmenter slows down on long text, so a long word is cut into clusters a stretch at a time. */
const STRETCHES = /.{1,256}/gsu;

export const columnsOf = (text: string): number => (PLAIN_ASCII.test(text) ? text.length : stringWidth(text));

export const widthOf = (line: Line): number => line.reduce((sum, [, text]) => sum + columnsOf(text), 0);

/**
 * Text in lines that break at spaces, and between the characters of Chinese and Japanese. The first has `first` columns,
 * and the others `room`. A word that is too long for any line breaks between two characters. If the first word has to
 * move down, the first line is empty.
 */
export function wrap(text: string, room: number, first = room): string[] {
  if (first === Number.POSITIVE_INFINITY || columnsOf(text) <= first) return [text];
  const lines = [''];
  let left = first;
  const add = (piece: string, gap: string) => {
    const width = columnsOf(piece);
    const isFresh = lines.at(-1) === '';
    const needed = width + (isFresh ? 0 : gap.length);
    if (needed > left && !(isFresh && left >= room)) {
      lines.push(piece);
      left = room - width;
    } else {
      lines[lines.length - 1] += isFresh ? piece : gap + piece;
      left -= needed;
    }
  };
  const fitted = (part: string) => (columnsOf(part) <= room ? part : (part.match(STRETCHES) ?? []).flatMap(clustersOf));
  for (const parts of breakableWords(text)) {
    const pieces = parts.flatMap(fitted);
    for (const [index, piece] of pieces.entries()) add(piece, index === 0 ? ' ' : '');
  }
  return lines;
}

/** Text after a `lead`, such as a bullet. Where it needs more lines, they begin with `indent`. */
export function wrapAfter(lead: Line, indent: Line, tone: Tone, text: string, width: number): Line[] {
  if (width === Number.POSITIVE_INFINITY) return [[...lead, [tone, text]]];
  const parts = wrap(text, width - widthOf(indent), width - widthOf(lead));
  return parts.map((part, index) => [...(index === 0 ? lead : indent), [tone, part]]);
}
