import type { Token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { ambiguousName, Refusal } from '../../types/contract/refusal.js';
import type { Conversions } from '../input/conversions.js';

/** Another run from the same word that may be meant, and the refusal that names both. */
export interface Rival {
  end: number;
  refusal: Refusal;
}

/**
 * The other readings of a name that converted up to `to`: a shorter run that is someone else's name, as `Sam` is within
 * `Sam Smith`, or a longer one that nearly is, as `Sam Smtih`. The longer ones have all been tried, up to `longest`.
 */
export function rivalsOf(
  type: Converter,
  conversions: Conversions,
  words: readonly Token[],
  { from, to, longest }: { from: number; to: number; longest: number },
  value: unknown,
): Rival[] {
  const { identities } = conversions.scope;
  const chosen = identities.get(value);
  const rivals: Rival[] = [];
  for (let end = longest; chosen && end > from; end--) {
    const result = conversions.convert(type, words, from, end);
    const { reason } = result instanceof Refusal ? result : {};
    const found = reason ? (end > to ? reason.nearly?.() : reason.candidates) : [identities.get(result) ?? chosen];
    const others = found?.filter(({ id }) => id !== chosen.id) ?? [];
    if (others.length > 0) rivals.push({ end, refusal: ambiguousName([chosen, ...others], true) });
  }
  return rivals;
}
