import { endsWord, isSpace } from './characters.js';

export interface Quote {
  /** Sets of closing marks. A later set is tried only when no mark of an earlier one closes the quote. */
  closers: readonly string[];
  /** An unclosed single quote is an apostrophe, as in `'90s`. */
  single: boolean;
}

const BACKSLASH = 0x5c;

const double = (...closers: string[]): Quote => ({ closers, single: false });
const single = (...closers: string[]): Quote => ({ closers, single: true });

export const STRAIGHT = double('"', '”“');

/** By opening mark. The first closing mark is the one that a fix adds. */
export const QUOTES: ReadonlyMap<string, Quote> = new Map([
  ['"', STRAIGHT],
  ['“', double('”“"„＂')],
  ['”', double('”“"„＂')],
  ['„', double('“”"„＂')],
  ['«', double('»')],
  ['»', double('«')],
  ['「', double('」')],
  ['『', double('』')],
  ['《', double('》')],
  ['〈', double('〉')],
  ['＂', double('＂')],
  ["'", single("'", '’')],
  ['‘', single("’'")],
  ['‚', single("‘’'")],
  ['‹', single('›')],
]);

function nextOf(input: string, from: number, marks: string): number {
  if (marks.length === 1) return input.indexOf(marks, from);
  for (let at = from; at < input.length; at++) if (marks.includes(input.charAt(at))) return at;
  return -1;
}

/** `"pizza""pasta"` */
const GLUED_QUOTES = /^[^\s"]""[^\s",]/;

const endsQuote = (input: string, at: number) =>
  endsWord(input, at + 1) ||
  (input[at + 1] === '"' && GLUED_QUOTES.test(input.slice(at - 1, at + 3))) ||
  (input[at + 1] === ',' && (endsWord(input, at + 2) || QUOTES.has(input.charAt(at + 2))));

/** No closing mark follows at all. */
export const NEVER_CLOSED = -1;
/** The next closing mark is that of a later quote, as in `"pad thai "green curry"`. */
const CLOSED_LATER = -2;

/** The offset of the first unescaped closing mark that ends a word, for the quote that opens at `start`. */
export function findCloser(input: string, start: number, closers: string): number {
  let reopened = false;
  for (let at = nextOf(input, start + 1, closers); at >= 0; at = nextOf(input, at + 1, closers)) {
    let backslashes = 0;
    while (input.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 1) continue;
    if (endsQuote(input, at)) return reopened ? CLOSED_LATER : at;
    const opens =
      input[at] === input[start] && isSpace(input.charCodeAt(at - 1)) && !QUOTES.get(input.charAt(at))?.single;
    if (opens && reopened) return CLOSED_LATER;
    // A mark inside a word may close the inner quote, as in `"he said "hi""`.
    reopened = opens;
  }
  return NEVER_CLOSED;
}

export function unescaped(body: string, closers: string): string {
  return body.includes('\\') ? body.replace(/\\(.)/gs, unescaper(closers)) : body;
}

const unescaper = (closers: string) => (pair: string, character: string) =>
  character === '\\' || closers.includes(character) ? character : pair;

/** Text in quotes, such that the lexer reads it back as one word with that text. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A value as it must be typed for a type of at most `maxWords` words to get it whole. */
export function typeable(value: string, maxWords: number): string {
  const words = value.split(' ');
  const isPlain = (word: string) => /^\S+$/.test(word) && !QUOTES.has(word.charAt(0)) && !/`|[^\d]["”]$/.test(word);
  return words.length <= maxWords && words.every(isPlain) ? value : quoted(value);
}
