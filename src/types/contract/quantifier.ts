import { DefinitionError } from '../../diagnostics/errors.js';

/** How many: `2` or `'2'`, `'1-3'`, `'2+'` (at least two), `'+'` (one or more), `'*'` (any number) or `'?'` (at most one). */
export type Quantifier = number | `${bigint}` | `${bigint}-${bigint}` | `${bigint}+` | '+' | '*' | '?';

export interface Range {
  min: number;
  max: number;
}

export function rangeOf(quantifier: Quantifier): Range {
  if (quantifier === '+') return { min: 1, max: Number.POSITIVE_INFINITY };
  if (quantifier === '*') return { min: 0, max: Number.POSITIVE_INFINITY };
  if (quantifier === '?') return { min: 0, max: 1 };
  if (/^\d+\+$/.test(String(quantifier)))
    return { min: Number.parseInt(String(quantifier), 10), max: Number.POSITIVE_INFINITY };
  const [, low, high = low] = /^(\d+)(?:-(\d+))?$/.exec(String(quantifier)) ?? [];
  const [min, max] = [Number(low), Number(high)];
  if (min <= max && max > 0) return { min, max };
  if (min > max) {
    throw new DefinitionError(`The quantifier '${quantifier}' runs backwards. Write '${max}-${min}'.`);
  }
  throw new DefinitionError(
    `'${String(quantifier)}' is not a quantifier. Use a count above zero such as 2, a range such as '1-3' or '2+', '+', '*' or '?'.`,
  );
}

/** Bounds that no value can meet are the author's mistake, not the chat user's. */
export function checkBounds<T extends number | bigint | Date>(type: string, min: T | undefined, max: T | undefined) {
  for (const bound of [min, max]) {
    if (bound !== undefined && (typeof bound === 'string' || Number.isNaN(Number(bound)))) {
      throw new DefinitionError(
        `The bound '${String(bound)}' of ${type} is not valid. Give a number, or a Date for a date.`,
      );
    }
  }
  if (min !== undefined && max !== undefined && min > max) {
    throw new DefinitionError(`The minimum of ${type} (${min}) is above its maximum (${max}). Swap them.`);
  }
}
