import type { Rejection } from '../../commands/incoming.js';
import { excerpt, startOf } from '../../diagnostics/excerpt.js';
import type { Diagnostic } from '../../diagnostics/report.js';
import { visible, visibleLines } from '../../render/cells.js';
import { plain } from './formatting.js';

const MOST_LINES = 3;
const encoder = new TextEncoder();

const bytesOf = (text: string) => encoder.encode(text).length;

/** How many UTF-16 units of a text fit into so many bytes. */
const unitsIn = (text: string, bytes: number) => encoder.encodeInto(text, new Uint8Array(Math.max(0, bytes))).read;

/** One line of at most `bytes` bytes. A control character could end the line, or turn it into a CTCP request. */
function fitted(text: string, bytes: number): string {
  const safe = visible(plain(text).replace(/\r?\n/g, ' '));
  if (bytesOf(safe) <= bytes) return safe;
  return `${startOf(safe, unitsIn(safe, bytes - bytesOf('…')))}…`;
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
  const last = advice.findLast((line) => bytesOf(visible(plain(line))) <= bytes);
  const room = mistakes.length < MOST_LINES || report.fixed !== undefined;
  return last !== undefined && room ? [...mistakes.slice(0, MOST_LINES - 1), fitted(last, bytes)] : mistakes;
}

/** One line as several that fit, cut at a space where there is one. */
function wrapped(line: string, bytes: number): string[] {
  const parts: string[] = [];
  let rest = line;
  while (rest !== '') {
    const room = Math.max(1, unitsIn(rest, bytes));
    const space = room < rest.length ? rest.lastIndexOf(' ', room) : -1;
    const part = space > 0 ? rest.slice(0, space) : startOf(rest, room) || rest.slice(0, room);
    parts.push(part);
    rest = rest.slice(part.length).trimStart();
  }
  return parts;
}

/** A handler's text as the lines that go out. irc-framework would wrap them too, but only after they were counted. */
export const textLines = (text: string, bytes: number): string[] =>
  visibleLines(plain(text))
    .flatMap((line) => wrapped(line, bytes))
    .filter((line) => line.trim() !== '');
