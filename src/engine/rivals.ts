import type { Token } from '../lexer/token.js';
import type { Converter } from '../types/converter.js';
import { type Candidate, Refusal } from '../types/refusal.js';
import type { Conversions } from './conversions.js';

/**
 * The shorter starts of a name that stand for someone else, as `Sam` may within `Sam Smith`.
 * The candidates of each begin with whom the whole name stands for.
 */
export function rivalsOf(
  type: Converter,
  conversions: Conversions,
  words: readonly Token[],
  from: number,
  to: number,
  value: unknown,
): { end: number; candidates: Candidate[] }[] {
  const { identities } = conversions.scope;
  const chosen = identities.get(value);
  const rivals = [];
  for (let end = to - 1; chosen && end > from; end--) {
    const result = conversions.convert(type, words, from, end);
    const found = result instanceof Refusal ? (result.reason.candidates ?? []) : [identities.get(result) ?? chosen];
    const others = found.filter(({ id }) => id !== chosen.id);
    if (others.length > 0) rivals.push({ end, candidates: [chosen, ...others] });
  }
  return rivals;
}
