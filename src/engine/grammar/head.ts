import type { Element } from './graph.js';

/** How many words of text a type sees on each side of its value. */
export const NEIGHBOURS = 6;

/** A number in words has more than the one word that its type declares. */
const LEAST_REACH = 4;

/**
 * Where single values are followed by one free text, how many words can decide anything: those of the values, those of
 * a rival value at the start of the text, and its neighbours. In right input, all the others are simply text. That does
 * not hold for a movable value, of which a part may stand at the very end: `tomorrow call mum at 5pm`.
 */
export function headOf(elements: readonly Element[]): number {
  const types = elements.flatMap((each) => (each.kind === 'argument' && !each.list && !each.anywhere ? each.type : []));
  const last = types.length === elements.length ? types.pop() : undefined;
  if (!last?.free || last.members || types.some(({ movable }) => movable)) return Number.POSITIVE_INFINITY;
  return 2 * types.reduce((sum, { maxWords }) => sum + Math.max(maxWords, LEAST_REACH), 0) + NEIGHBOURS + 1;
}
