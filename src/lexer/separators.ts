import type { Span } from '../diagnostics/report.js';
import { LINE_BREAK, skipBlank } from './characters.js';
import type { Token } from './token.js';

const WIDE_COMMA = /[，、]/;
/** The comma of `$1,000`. */
const IN_PRICE = /(?<=\p{Sc}\d{1,3}(?:,\d{3}){0,4}),\d{3}(?!\d)/uy;
const LETTER = /[\p{L}\p{N}]/u;
/** The lexer finds a quote only where a word starts and ends, and so not in `tea|"a | b"`. */
const QUOTATION = /["“][^"“”\n]*["”]/y;

/** Where a separator that stands at `at` ends. One that is a word, such as `or`, does not count inside another. */
function separatorEnd(text: string, at: number, separator: string): number | undefined {
  const end = at + separator.length;
  const typed = text.slice(at, end).toLowerCase();
  if (typed !== separator.toLowerCase() && !(separator === ',' && WIDE_COMMA.test(typed))) return undefined;
  const isInsideWord = LETTER.test(separator) && LETTER.test(text.charAt(at - 1) + text.charAt(end));
  return isInsideWord ? undefined : end;
}

/**
 * What stands between the separators in some words, without the spaces around it. A line break separates too. Nothing
 * if the words hold no such separator outside quotes, mentions and code.
 */
export function separated(text: string, words: readonly Token[], separator: string): Span[] | undefined {
  const isWhole = ({ kind, mark, text }: Token) => kind === 'quoted' || kind === 'mention' || mark || text[0] === '`';
  const wholeEnds = new Map(words.filter(isWhole).map(({ start, end }) => [start, end]));
  const [first, stop] = [words[0]?.start ?? 0, words.at(-1)?.end ?? 0];
  // In `1,000, 2,000` the commas with a space are the separators.
  const hasSpaces = separator === ',' && text.slice(first, stop).includes(', ');
  const parts: Span[] = [];
  let [start, found] = [first, false];
  const close = (at: number) => {
    const end = start + text.slice(start, at).trimEnd().length;
    if (end > start) parts.push({ start, end });
  };
  for (let at = first; at < stop; ) {
    QUOTATION.lastIndex = at;
    const wholeEnd = wholeEnds.get(at) ?? (at === start && QUOTATION.test(text) ? QUOTATION.lastIndex : undefined);
    IN_PRICE.lastIndex = at;
    const isInNumber = (hasSpaces && /^\d\D\d$/.test(text.slice(at - 1, at + 2))) || IN_PRICE.test(text);
    const end = wholeEnd || isInNumber ? undefined : separatorEnd(text, at, separator);
    found ||= end !== undefined;
    if (end === undefined && text.charAt(at).search(LINE_BREAK) < 0) at = wholeEnd ?? at + 1;
    else {
      close(at);
      start = skipBlank(text, end ?? at);
      at = start;
    }
  }
  close(stop);
  return found ? parts : undefined;
}

/** The parts of `a,b,c` or `[a,b,c]`, where `inner` is the word without the decoration around the whole of it. */
export function commaSeparated(word: Token, inner: string): Span[] {
  const offset = word.start + word.text.indexOf(inner);
  return Array.from(inner.matchAll(/[^,]+/g), ({ 0: part, index }) => ({
    start: offset + index,
    end: offset + index + part.length,
  }));
}
