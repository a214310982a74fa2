// Text that must fit into a message. Platforms count in different ways: IRC in bytes, and Slack after escaping.
import { startOf } from '../diagnostics/excerpt.js';
import { visible } from '../render/cells.js';

/** How much of a platform's limit a text takes. It must be at least the text's `length`. */
export type SizeOf = (text: string) => number;

const lengthOf: SizeOf = ({ length }) => length;

/** The length of the longest start of a text that fits. */
function unitsThatFit(text: string, limit: number, sizeOf: SizeOf): number {
  let [fitting, tooMany] = [0, Math.min(text.length, limit) + 1];
  while (tooMany - fitting > 1) {
    const middle = Math.floor((fitting + tooMany) / 2);
    if (sizeOf(text.slice(0, middle)) <= limit) fitting = middle;
    else tooMany = middle;
  }
  return fitting;
}

/** A text as one line. Line breaks become spaces, and any other control character a sign that shows it. */
export const printable = (text: string): string => visible(text.replace(/\r?\n/g, ' '));

/**
 * A text that fits a limit. One that is too long ends in `…`, and no emoji or accent is cut in two.
 *
 * @example
 * shorten(label, 75);
 */
export function shorten(text: string, limit: number, sizeOf: SizeOf = lengthOf): string {
  if (sizeOf(text) <= limit) return text;
  return `${startOf(text, unitsThatFit(text, limit - sizeOf('…'), sizeOf))}…`;
}

/** Where the first part ends: at a line break if that wastes little room, or else at the last space. */
function gapIn(text: string, room: number): number | undefined {
  const window = text.slice(0, room + 1);
  const lineBreak = window.lastIndexOf('\n');
  const gap = lineBreak > room / 2 ? lineBreak : Math.max(lineBreak, window.lastIndexOf(' '));
  return gap > 0 ? gap : undefined;
}

/**
 * A text as parts that each fit a limit. Only a word that is longer than a part is cut, and no part is blank.
 *
 * @example
 * split(text, 350, (part) => Buffer.byteLength(part));
 */
export function split(text: string, limit: number, sizeOf: SizeOf = lengthOf): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest !== '') {
    const room = Math.max(1, unitsThatFit(rest, limit, sizeOf));
    const gap = room < rest.length ? gapIn(rest, room) : undefined;
    const part = gap === undefined ? startOf(rest, room) || rest.slice(0, room) : rest.slice(0, gap);
    parts.push(part);
    rest = rest.slice(gap === undefined ? part.length : gap + 1);
  }
  return parts.filter((part) => part.trim() !== '');
}
