// The style for a phone: the input once, and a plain paragraph for each mistake.
//
//     bbo 2 wekes spam
//     ^^^ ^^^^^^^
//     1   2
//     1. There is no member `bbo`.
//     2. `2 wekes` is not a length of time.
import type { Diagnostic } from '../diagnostics/report.js';
import { Ruler } from './cells.js';
import type { Settings, Size } from './layout.js';
import { ASCII, type Line, UNICODE } from './paint.js';
import { Sentences } from './sentences.js';
import { strip } from './strip.js';
import { wrapAfter } from './wrap.js';

/** Each mistake's number under its first caret, or as near as there is room. */
function numbersAt(columns: readonly (number | undefined)[], width: number): string {
  const placed = columns.flatMap((column, index) =>
    column === undefined ? [] : { column, number: String(index + 1) },
  );
  let row = '';
  for (const { column, number } of placed.sort((a, b) => a.column - b.column)) {
    const longer = (row && `${row} `).padEnd(column) + number;
    if (longer.length <= width) row = longer;
  }
  return row;
}

/** The diagnostics of one input, together. `rest` counts those that are left out. */
export function compact(
  input: string,
  diagnostics: readonly Diagnostic[],
  rest: number,
  settings: Settings,
  size: Size,
): Line[] {
  const { messages, substitutions, ascii } = settings;
  const sentences = new Sentences(input, messages, substitutions, ascii);
  const isNumbered = diagnostics.length > 1;
  const spansOf = ({ labels }: Diagnostic) =>
    labels.toSorted((a, b) => Number(b.primary) - Number(a.primary)).map(({ span }) => sentences.clamp(span));
  const spans = diagnostics.map(spansOf);

  const lines: Line[] = [];
  if (input.trim() !== '' && spans.flat().length > 0) {
    const { ellipsis } = ascii ? ASCII : UNICODE;
    const row = strip(input, spans.flat(), new Ruler(input, substitutions, ascii), ellipsis, size.row);
    const numbers = isNumbered
      ? numbersAt(
          spans.map(([own]) => own && row.columnOf(own)),
          size.width,
        )
      : '';
    lines.push([['plain', row.text]], [['primary', row.carets]]);
    if (numbers) lines.push([['primary', numbers]]);
  }
  for (const [index, paragraph] of sentences.paragraphs(diagnostics, size.notes).entries()) {
    const number = isNumbered ? `${index + 1}. ` : '';
    const text = sentences.safe(paragraph, size.quoted);
    lines.push(...wrapAfter([['primary', number]], [['plain', ' '.repeat(number.length)]], 'plain', text, size.width));
  }
  if (rest > 0)
    lines.push(...wrapAfter([], [], 'plain', sentences.safe(messages.moreMistakes(rest), size.quoted), size.width));
  return lines;
}
