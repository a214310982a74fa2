import { endsWord } from './characters.js';

export interface Quote {
  /** Sets of closing marks. A later set is tried only when no mark of an earlier one closes the quote. */
  closers: readonly string[];
  /** An unclosed single quote is an apostrophe, as in `'90s`. */
  single: boolean;
}

const double = (...closers: string[]): Quote => ({ closers, single: false });
const single = (...closers: string[]): Quote => ({ closers, single: true });

/** By opening mark. The first closing mark is the one that a fix adds. */
export const QUOTES: ReadonlyMap<string, Quote> = new Map([
  ['"', double('"', '”“')],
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

/** The offset of the first unescaped closing mark that ends a word, or -1. */
export function findCloser(input: string, from: number, closers: string): number {
  for (let at = from; at < input.length; at++) {
    const character = input.charAt(at);
    if (character === '\\') {
      if (isEscapable(input.charAt(at + 1), closers)) at++;
    } else if (closers.length === 1 ? character === closers : closers.includes(character)) {
      if (endsWord(input, at + 1) || (input[at + 1] === ',' && endsWord(input, at + 2))) return at;
    }
  }
  return -1;
}

const isEscapable = (character: string, closers: string) => character === '\\' || closers.includes(character);

export function unescaped(body: string, closers: string): string {
  if (!body.includes('\\')) return body;
  return body.replace(/\\(.)/gs, (pair, character: string) => (isEscapable(character, closers) ? character : pair));
}

/** Text in quotes, such that the lexer reads it back as one word with that text. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
