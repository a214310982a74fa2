import type { Mark } from '../../platform/index.js';

/** A colour by number, a colour in hex, and the switches: bold, reset, monospace, reverse, italic, strike, underline. */
const FORMATTING =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: IRC's bold, colour and the like are control characters
  /(?:\x03(?:\d\d?(?:,\d\d?)?)?|\x04(?:[\da-f]{6}(?:,[\da-f]{6})?)?|[\x02\x0f\x11\x16\x1d-\x1f])+/gi;

export const plain = (text: string): string => text.replace(FORMATTING, '');

/** A message without its formatting, and a mark for each place where some was taken out. */
export function unformatted(message: string): { text: string; marks: Mark[] } {
  const marks: Mark[] = [];
  let removed = 0;
  const text = message.replace(FORMATTING, (codes, at: number) => {
    marks.push({ kind: 'format', span: { start: at - removed, end: at - removed }, text: codes });
    removed += codes.length;
    return '';
  });
  return { text, marks };
}
