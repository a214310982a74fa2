import { fold } from '../../diagnostics/fold.js';
import { addsEnding, nearMisses } from '../../diagnostics/near-miss.js';
import type { Span } from '../../diagnostics/report.js';
import { isDash } from '../../lexer/characters.js';
import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Grammar, Spelling } from '../grammar/grammar.js';
import type { Conversions } from '../input/conversions.js';

/** What a word that looks like a flag is. */
export type FlagName =
  | Spelling
  /** One-letter switches in one word, as in `-ew`. */
  | { kind: 'switches'; spellings: readonly Spelling[] }
  /** A near miss of the flags that were `meant`. With none, it is akin to a flag, or one with its value stuck to it. */
  | { kind: 'misspelt'; meant: readonly Spelling[] }
  | { kind: 'unknown' | 'dashes' };

const UNKNOWN: FlagName = { kind: 'unknown' };
const DASHES: FlagName = { kind: 'dashes' };
const STARTS_WITH_LETTER = /^\p{L}/u;
const LONGEST_NAME = 100;

/** Free text runs on over an unknown flag, over a switch that is a plain word, and over a lone `--` that no flag follows. */
export const endsText = (name: FlagName | undefined, next: FlagName | undefined): boolean =>
  name !== undefined &&
  name.kind !== 'unknown' &&
  !(name.kind === 'flag' && name.isPlainWord) &&
  (name.kind !== 'dashes' || next !== undefined);

const dashCount = (text: string) => (text.startsWith('--') ? 2 : isDash(text.charCodeAt(0)) ? 1 : 0);

/** `--name` of `--name=value`. */
export function nameSpan({ start, end, text, assigned }: Token): Span {
  return { start, end: assigned ? start + text.search(dashCount(text) > 0 ? /=/ : /[=:]/) : end };
}

/** The name in a flag, folded and without its dashes. */
export function bareName(word: Token): string {
  return fold(word.text.slice(dashCount(word.text), nameSpan(word).end - word.start));
}

/** The ways to read a word as a flag and a value with no space between them: `-d3`, `--days:3`, `--tobob`. */
export function gluedReadings({ text, assigned }: Token, { spellings }: Grammar): [Spelling, string][] {
  const body = assigned ? '' : text.slice(dashCount(text));
  return [...spellings].flatMap(([name, spelling]) => {
    const rest = body.slice(name.length);
    const glued = rest !== '' && rest !== ':' && fold(body.slice(0, name.length)) === name;
    return glued ? [[spelling, rest] as [Spelling, string]] : [];
  });
}

/** The flags of whose names a word is a shorter or a longer form: `--prov` for `--provider`, `--description` for `--desc`. */
export function akinFlags(name: string, { spellings }: Grammar): Spelling[] {
  const isAkin = (key: string) => key.startsWith(name) || (key.length > 3 && addsEnding(name, key));
  return [...spellings].flatMap(([key, spelling]) => (isAkin(key) && !spelling.negated ? spelling : []));
}

/** Whether the rest of a glued word is set off from the flag's name, and so is clearly no part of it. */
export const isSetOff = (rest: string): boolean => /^(?::|\d+$)/.test(rest);

/** For a few letters, this loop is faster than a call of `startsWith`. */
function beginsWith(text: string, start: string): boolean {
  for (let at = start.length - 1; at >= 0; at--) if (text.charCodeAt(at) !== start.charCodeAt(at)) return false;
  return true;
}

/** Most flags are typed as they were declared. Comparing with those costs less than folding the word to look it up. */
export function spelledAsDeclared(
  { text, start, assigned }: Token,
  spellings: readonly Spelling[],
): Spelling | undefined {
  const length = assigned ? assigned.start - start - 1 : text.length;
  for (let index = 0; index < spellings.length; index++) {
    const { typed } = spellings[index] as Spelling;
    if (typed.length === length && beginsWith(text, typed)) return spellings[index];
  }
  return undefined;
}

/** Whether a word starts with a dash, or is `name=value` with the name of a bare flag. */
export const mayBeFlag = ({ kind, text, assigned, mark }: Token): boolean =>
  kind === 'word' && (assigned !== undefined || isDash(text.charCodeAt(0))) && mark === undefined;

/** The switch that a plain word names, as `adv` does. After a flag that needs a value, the word is that value. */
export function wordSwitch(
  word: Token,
  previous: Token | undefined,
  before: FlagName | undefined,
  grammar: Grammar,
): Spelling | undefined {
  const isValue = before?.kind === 'flag' && !before.switches && !previous?.assigned;
  const spelling = word.kind === 'word' && !word.mark && !isValue ? grammar.spellings.get(fold(word.text)) : undefined;
  return spelling?.flag.isWord ? { ...spelling, isPlainWord: true } : undefined;
}

/** May throw `Pending`. */
export function flagName(
  word: Token,
  next: Token | undefined,
  grammar: Grammar,
  conversions: Conversions,
): FlagName | undefined {
  if (!mayBeFlag(word)) return undefined;
  if (dashCount(word.text) === 0) {
    const spelling = grammar.bareFlag(bareName(word));
    if (!spelling) return { kind: 'misspelt', meant: grammar.nearBareFlags(bareName(word)) };
    // `private: yes` sets a switch, and `private: do not share` is prose.
    const value = spelling.switches && grammar.free && word.text.endsWith(':') ? next : undefined;
    const isProse = value && conversions.convert(spelling.flag.type, value, value.text, 1) instanceof Refusal;
    return isProse ? undefined : spelling;
  }
  if (word.text === '--') return DASHES;
  return spelledAsDeclared(word, grammar.spellingList) ?? spelledOtherwise(word, grammar, conversions);
}

function spelledOtherwise(word: Token, grammar: Grammar, conversions: Conversions): FlagName | undefined {
  const { spellings, nodes } = grammar;
  const name = bareName(word);
  const spelling = spellings.get(name);
  if (spelling || !STARTS_WITH_LETTER.test(name)) return spelling;
  if (nodes.some(({ parameter }) => parameter?.type.literals.includes(fold(word.text)))) return undefined;
  const oneDash = word.text.startsWith('-') && !word.text.startsWith('--');
  if (name.length > LONGEST_NAME) return oneDash ? undefined : UNKNOWN;

  const letters = oneDash && !word.assigned ? [...name].map((letter) => spellings.get(letter)) : [undefined];
  if (letters.every((each) => each?.switches) && new Set(letters).size === letters.length) {
    return { kind: 'switches', spellings: letters as Spelling[] };
  }
  const meant = nearMisses(name, spellings.keys()).map((key) => spellings.get(key) as Spelling);
  // `--force` is no `--for` with a value, unless the flag takes `ce`.
  const takes = ({ flag: { type } }: Spelling, rest: string) =>
    !oneDash && !type.catchAll && !(conversions.exactly(type, word, rest, 1) instanceof Refusal);
  const glued = () =>
    gluedReadings(word, grammar).some(([each, rest]) => !each.switches && (isSetOff(rest) || takes(each, rest)));
  const isAkin = !oneDash && akinFlags(name, grammar).some(({ flag }) => Math.min(name.length, flag.name.length) > 3);
  if (meant.length > 0 || isAkin || glued()) return { kind: 'misspelt', meant };
  return oneDash ? undefined : UNKNOWN;
}
