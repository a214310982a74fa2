import { outOfRange, Refusal } from '../../types/contract/refusal.js';
import type { Measure } from '../../vocabulary/roles.js';
import type { Part } from '../grammar/symbols.js';

/** Words that name no one value. A fallback such as chrono-node may pick one. */
export class Vague extends Refusal {}

export const TOO_LARGE = outOfRange((m, word) => m.tooLarge(word));

const descends = (parts: readonly Part[]) =>
  parts.every(({ size }, at) => at === 0 || size < (parts[at - 1] as Part).size);

/** What is wrong with the parts of a length in some text, if anything. */
export function faultOf(parts: readonly Part[], text: string): Refusal | undefined {
  const rough = parts.findIndex(({ count }) => Number.isNaN(count));
  // A later part may be the start of some text, but the `2` of `2 or 3 hours` is no value of its own.
  if (rough >= 0) return new Vague({ sure: rough === 0 ? 'whole' : 'alike', label: (m, word) => m.roughLength(word) });
  if (descends(parts)) return undefined;
  const sorted = parts.toSorted((a, b) => b.size - a.size);
  const written = sorted.map(({ start, end }) => text.slice(start, end)).join(' ');
  return new Refusal({
    label: (m, word) => m.largestUnitFirst(word),
    sure: 'alike',
    suggest: () => (descends(sorted) ? text.slice(0, parts[0]?.start) + written + text.slice(parts.at(-1)?.end) : []),
  });
}

export function milliseconds(measures: readonly Measure[]): number | Refusal {
  const total = measures.reduce((sum, { count, size }) => sum + count * size, 0);
  const whole = Math.round(total);
  return Math.abs(total - whole) > Math.abs(total) * 1e-12 ? outOfRange((m, word) => m.tooPrecise(word)) : whole;
}

/** The different values that some readings give. If none gives any, it is the first refusal. */
export function valuesAmong(results: readonly (number | Refusal)[]): number[] | Refusal {
  const values: number[] = [];
  for (const result of results) if (typeof result === 'number' && !values.includes(result)) values.push(result);
  return values.length > 0 ? values : ((results[0] as Refusal | undefined) ?? []);
}
