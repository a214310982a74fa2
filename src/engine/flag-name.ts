import { fold, nearest } from '../diagnostics/near-miss.js';
import type { Span } from '../diagnostics/report.js';
import { isDash } from '../lexer/characters.js';
import type { Token } from '../lexer/token.js';
import type { Grammar, Spelling } from './grammar.js';

/** What a word that looks like a flag is. A near miss is read as the flag that was meant, so it causes no other mistakes. */
export type FlagName = Spelling | { meant: Spelling } | 'unknown flag' | 'dashes' | undefined;

const STARTS_WITH_LETTER = /^\p{L}/u;

/** `--name` of `--name=value`. */
export function nameSpan({ start, end, text, assigned }: Token): Span {
  return { start, end: assigned ? start + text.indexOf('=') : end };
}

/** The name in a flag, folded and without its dashes. */
export function bareName(word: Token): string {
  return fold(word.text.slice(word.text.startsWith('--') ? 2 : 1, nameSpan(word).end - word.start));
}

export function flagName(word: Token, { spellings }: Grammar): FlagName {
  const { text } = word;
  if (!isDash(text.charCodeAt(0)) || word.kind !== 'word') return undefined;
  if (text === '--') return 'dashes';
  const name = bareName(word);
  const spelling = spellings.get(name);
  if (spelling || !STARTS_WITH_LETTER.test(name)) return spelling;
  const meant = nearest(name, spellings);
  if (meant) return { meant };
  return text.startsWith('-') && !text.startsWith('--') ? undefined : 'unknown flag';
}
