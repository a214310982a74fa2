import type { Token } from '../../lexer/token.js';
import { unwrapped } from '../../lexer/wrapping.js';
import type { Converter } from '../../types/contract/converter.js';
import { outOfRange, Refusal } from '../../types/contract/refusal.js';
import type { Conversions } from '../input/conversions.js';

const MOST_PARTS = 100;
const LONGEST_WRAPPED = 500;

/**
 * The values of `a,b,c`, where there is `room` for them all. A word of which half the parts convert is a list with a
 * mistake in it. Any other is no list. May throw `Pending`.
 */
export function commaList(
  type: Converter,
  word: Token,
  room: number,
  conversions: Conversions,
  pronouns: boolean,
): unknown[] | Refusal | undefined {
  if (word.kind !== 'word' || !word.text.includes(',')) return undefined;
  const parts = bareOf(word.text)
    .split(',', MOST_PARTS + 1)
    .filter((part) => part !== '');
  if (parts.length < 2 || parts.length > MOST_PARTS) return undefined;
  conversions.budget.spend(parts.length);
  const results = parts.map((part) => conversions.convert(type, word, part, 1, pronouns));
  const refusals = results.filter((result) => result instanceof Refusal);
  const [refusal] = refusals;
  if (!refusal)
    return parts.length <= room
      ? results
      : outOfRange((m, typed) => m.tooManyParts(typed, room), { values: parts.length });
  if (refusals.filter((each) => !each.is('alike')).length > parts.length / 2) return undefined;

  const part = parts[results.indexOf(refusal)] as string;
  const respelt = () => results.map((result, at) => (result instanceof Refusal ? onlyFixOf(result) : parts[at]));
  return new Refusal({
    ...refusal.reason,
    sure: 'alike',
    values: parts.length,
    label: (m) => refusal.reason.label?.(m, part) ?? m.cannotConvert(part, m.typeName(type.name)),
    suggest: () => (respelt().includes(undefined) ? undefined : respelt().join(',')),
    guess: undefined,
  });
}

/** The list without the decoration around the whole of it, as in `[1,2]`. In `[1],[2]` it is the parts' own. */
function bareOf(text: string): string {
  const inner = unwrapped(text);
  return inner === undefined || /[*_|`>\]],/.test(inner) || text.length > LONGEST_WRAPPED ? text : bareOf(inner);
}

function onlyFixOf({ suggestions, guesses }: Refusal): string | undefined {
  const fixes = suggestions.length > 0 ? suggestions : guesses;
  return fixes.length === 1 ? fixes[0] : undefined;
}
