import { startOf } from '../../diagnostics/excerpt.js';
import { visible, visibleLines } from '../../render/cells.js';
import { plain } from './formatting.js';

const encoder = new TextEncoder();

const bytesOf = (text: string) => encoder.encode(text).length;

/** How many UTF-16 units of a text fit into so many bytes. */
const unitsIn = (text: string, bytes: number) => encoder.encodeInto(text, new Uint8Array(Math.max(0, bytes))).read;

/** A control character could end the line, or turn it into a CTCP request. */
const safeLine = (text: string) => visible(plain(text).replace(/\r?\n/g, ' '));

export const fits = (text: string, bytes: number): boolean => bytesOf(safeLine(text)) <= bytes;

/** One line of at most `bytes` bytes. */
export function fitted(text: string, bytes: number): string {
  const safe = safeLine(text);
  if (bytesOf(safe) <= bytes) return safe;
  return `${startOf(safe, unitsIn(safe, bytes - bytesOf('…')))}…`;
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
