import { printable, split } from '../../platform/index.js';
import { plain } from './formatting.js';

const encoder = new TextEncoder();

export const bytesOf = (text: string): number => encoder.encode(text).length;

/**
 * A text as the lines that go out. irc-framework would wrap them too, but only after they were counted.
 * A control character could end a line, or turn it into a CTCP request.
 */
export const textLines = (text: string, bytes: number): string[] =>
  plain(text)
    .split(/\r\n|[\r\n]/)
    .flatMap((line) => split(printable(line), bytes, bytesOf));
