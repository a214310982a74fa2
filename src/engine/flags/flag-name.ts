import { fold } from '../../diagnostics/fold.js';
import { nearest } from '../../diagnostics/near-miss.js';
import type { Span } from '../../diagnostics/report.js';
import { isDash } from '../../lexer/characters.js';
import type { Token } from '../../lexer/token.js';
import { type Grammar, isSwitch, type Spelling } from '../grammar/grammar.js';

/**
 * What a word that looks like a flag is.
 * A near miss is read as the flag that was meant, so it causes no other mistakes.
 */
export type FlagName = Spelling | 'unknown flag' | 'dashes' | undefined;

const STARTS_WITH_LETTER = /^\p{L}/u;

/** `--name` of `--name=value`. */
export function nameSpan({ start, end, text, assigned }: Token): Span {
  return { start, end: assigned ? start + text.indexOf('=') : end };
}

/** The name in a flag, folded and without its dashes. */
export function bareName(word: Token): string {
  return fold(word.text.slice(word.text.startsWith('--') ? 2 : 1, nameSpan(word).end - word.start));
}

/** Most flags are typed as they were declared. Comparing with those costs less than folding the word to look it up. */
function spelledAsDeclared({ text, start, assigned }: Token, spellings: readonly Spelling[]): Spelling | undefined {
  const length = assigned ? assigned.start - start - 1 : text.length;
  for (let index = 0; index < spellings.length; index++) {
    const { typed } = spellings[index] as Spelling;
    if (typed.length === length && (assigned ? text.startsWith(typed) : text === typed)) return spellings[index];
  }
  return undefined;
}

export function flagName(word: Token, grammar: Grammar): FlagName {
  if (word.kind !== 'word' || !isDash(word.text.charCodeAt(0))) return undefined;
  return spelledAsDeclared(word, grammar.spellingList) ?? spelledOtherwise(word, grammar);
}

function spelledOtherwise(word: Token, { spellings }: Grammar): FlagName {
  const { text } = word;
  if (text === '--') return 'dashes';
  const name = bareName(word);
  const spelling = spellings.get(name);
  if (spelling || !STARTS_WITH_LETTER.test(name)) return spelling;
  const [, stem = '', value] = /^(?:--|.)([^:]+):(.+)$/.exec(text) ?? /^(?:--|.)(.*\D)(\d+)$/.exec(text) ?? [];
  const glued = word.assigned ? undefined : spellings.get(fold(stem));
  if (glued && !isSwitch(glued.flag)) {
    return { ...glued, typed: `${glued.typed} ${value}`, misspelt: true, glued: true };
  }
  const meant = nearest(name, spellings);
  if (meant) return { ...meant, misspelt: true };
  return text.startsWith('-') && !text.startsWith('--') ? undefined : 'unknown flag';
}
