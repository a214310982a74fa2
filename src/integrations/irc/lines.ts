import type { Rejection } from '../../commands/incoming.js';
import { excerpt, startOf } from '../../diagnostics/excerpt.js';
import type { Diagnostic } from '../../diagnostics/report.js';
import { visible, visibleLines } from '../../render/cells.js';

const MOST_LINES = 3;
const encoder = new TextEncoder();

const bytesOf = (text: string) => encoder.encode(text).length;

/** One line of at most `bytes` bytes. A control character could end the line, or turn it into a CTCP request. */
function fitted(text: string, bytes: number): string {
  const safe = visible(text.replace(/\r?\n/g, ' '));
  if (bytesOf(safe) <= bytes) return safe;
  const { read } = encoder.encodeInto(safe, new Uint8Array(Math.max(0, bytes - bytesOf('…'))));
  return `${startOf(safe, read)}…`;
}

/** With no carets to point at it, the line must name the bad word itself. */
function lineOf({ code, message, labels: [label], notes }: Diagnostic, input: string): string {
  const word = label ? excerpt(input.slice(label.span.start, label.span.end)) : '';
  const said = label?.message ?? '';
  const quotesIt = word === '' || [word, word.slice(1, -1)].some((form) => said.includes(`\`${form}\``));
  const named = quotesIt ? said : `\`${word}\`: ${said}`;
  return `[${code}] ${[message, named, notes[0]].filter(Boolean).join('. ')}`;
}

/** A rejection in at most three lines. The last is the corrected command, else the usage, if there is room. */
export function reportLines({ report, advice }: Rejection, bytes: number): string[] {
  const mistakes = report.diagnostics.slice(0, MOST_LINES).map((each) => fitted(lineOf(each, report.input), bytes));
  // Half a command is no use to copy.
  const last = advice.findLast((line) => bytesOf(visible(line)) <= bytes);
  const room = mistakes.length < MOST_LINES || report.fixed !== undefined;
  return last !== undefined && room ? [...mistakes.slice(0, MOST_LINES - 1), fitted(last, bytes)] : mistakes;
}

/** A handler's text as lines. irc-framework wraps the long ones. */
export const textLines = (text: string): string[] => visibleLines(text).filter((line) => line.trim() !== '');
