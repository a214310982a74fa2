import { isInvisible, isSpace, skipBlank } from '../../lexer/characters.js';
import { MARK_STARTS, openingMark } from './markdown.js';

const FIRST_WIDE = 0xff01;
const WIDE = /[\uff01-\uff5e\uffe0-\uffe6]/g;

/** East Asian keyboards type `！` for `!`, and `￥` for `¥`. */
const narrowed = (text: string) => text.replace(WIDE, (wide) => wide.normalize('NFKC'));

const sameLetter = (typed: string, wanted: string) => typed.toLowerCase() === wanted.toLowerCase();

/** It runs on every message, so it allocates nothing for ASCII. */
function spells(text: string, start: number, prefix: string): boolean {
  if (text.length - start < prefix.length) return false;
  for (let at = 0; at < prefix.length; at++) {
    const [typed, wanted] = [text.charCodeAt(start + at), prefix.charCodeAt(at)];
    if (typed === wanted || (isSpace(wanted) && isSpace(typed))) continue;
    if (typed < 0x80 && wanted < 0x80) {
      const lower = typed | 0x20;
      if (lower !== (wanted | 0x20) || lower < 0x61 || lower > 0x7a) return false;
      continue;
    }
    const [letter, wantedLetter] = [text.charAt(start + at), prefix.charAt(at)];
    const isWideForm = typed >= FIRST_WIDE && sameLetter(narrowed(letter), wantedLetter);
    if (!isWideForm && !sameLetter(letter, wantedLetter)) return false;
  }
  return true;
}

/** A prefix that is longer than the mark, such as `'> '`, shows that its author wants the mark to count. */
function standsAsMarkdown(text: string, start: number, prefix: string): boolean {
  if (prefix === '' || !MARK_STARTS.includes(prefix.charAt(0))) return false;
  return openingMark(narrowed(text.slice(start))).length >= prefix.length;
}

/**
 * Whether the text has a prefix at `start`, in any letter case, and in full width too.
 * The `>` of the quotation `> ban him` is none, nor is the `~~` of `~~ban him~~`.
 */
export const hasPrefix = (text: string, start: number, prefix: string): boolean =>
  spells(text, start, prefix) && !standsAsMarkdown(text, start, prefix);

const startsValue = (text: string, at: number) =>
  text.startsWith('```', at) || (text[at] === '<' && /^<[@#]/.test(text.slice(at, at + 2)));

/** Where a word of a command's name ends: at white space, or at a code block or a mention that follows with no space. */
export function nameEnd(text: string, start: number, limit = text.length): number {
  let end = start;
  for (; end < limit && !isSpace(text.charCodeAt(end)); end++) if (end > start && startsValue(text, end)) break;
  while (end > start && isInvisible(text.charCodeAt(end - 1))) end--;
  return end;
}

export const longestFirst = (prefixes: readonly string[]): string[] => prefixes.toSorted((a, b) => b.length - a.length);

/**
 * Takes the prefix and the command's name off a message, for bots that route by themselves.
 *
 * @example
 * parseInput('!ban bob spam', '!'); // { prefix: '!', name: 'ban', text: 'bob spam' }
 */
export function parseInput(
  text: string,
  prefix: string | readonly string[],
): { prefix: string; name: string; text: string } | null {
  const start = skipBlank(text, 0);
  const found = longestFirst([prefix].flat()).find((each) => hasPrefix(text, start, each));
  if (found === undefined) return null;
  const from = skipBlank(text, start + found.length);
  const end = nameEnd(text, from);
  return end === from
    ? null
    : { prefix: found, name: text.slice(from, end), text: text.slice(skipBlank(text, end)).trimEnd() };
}
