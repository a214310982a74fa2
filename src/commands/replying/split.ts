import { startOf } from '../../diagnostics/excerpt.js';

/** Text in parts of at most `length` units, cut at a line break where that wastes little, else at a space. */
export function split(text: string, length: number): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > length) {
    const window = rest.slice(0, length + 1);
    const cut = [window.lastIndexOf('\n'), window.lastIndexOf(' ')].find((at) => at > length / 2);
    const part = cut === undefined ? startOf(rest, length) || rest.slice(0, Math.max(1, length)) : rest.slice(0, cut);
    parts.push(part);
    rest = rest.slice(cut === undefined ? part.length : cut + 1);
  }
  // No platform takes a blank message.
  return [...parts, rest].filter((part) => part.trim() !== '');
}
