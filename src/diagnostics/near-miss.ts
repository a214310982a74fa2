import { wordCount } from './fold.js';

/** How many slips still count as a try at the same word. Any two short words are only a slip or two apart. */
function tolerance(typed: string, candidate: string): number {
  const shorter = Math.min(typed.length, candidate.length);
  if (shorter < 2 || Math.max(typed.length, candidate.length) < 3) return 0;
  return shorter < 7 ? 1 : 2;
}

/**
 * Whether at most `slips` edits turn `a` (from `i` on) into `b` (from `j` on).
 * An edit adds, drops or replaces a letter,
 * or swaps two neighbours. With so few slips allowed, trying each edit at the first difference beats filling a table.
 */
function within(slips: number, a: string, b: string, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > slips) return false;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return true;
  if (slips === 0) return false;
  return (
    within(slips - 1, a, b, i + 1, j + 1) ||
    within(slips - 1, a, b, i + 1, j) ||
    within(slips - 1, a, b, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && within(slips - 1, a, b, i + 2, j + 2))
  );
}

/** The fewest edits that turn one word into another, if `most` are enough. */
export function slipsBetween(a: string, b: string, most: number): number | undefined {
  for (let slips = 0; slips <= most; slips++) if (within(slips, a, b)) return slips;
  return undefined;
}

/** Two slips at the very start make another word, often the opposite: `invisible`, `decrease`. */
function differInPrefix(a: string, b: string): boolean {
  const [restOfA, restOfB] = [a.slice(2), b.slice(2)];
  return restOfA === b || restOfB === a || restOfA === restOfB;
}

/** Whether a word is a try at a candidate, with at most so many slips. Both must be folded already. */
function isNearMiss(typed: string, candidate: string, most = 2): boolean {
  if (Math.abs(typed.length - candidate.length) > most) return false;
  const slips = Math.min(most, tolerance(typed, candidate));
  if (slips === 0 || !within(slips, typed, candidate)) return false;
  return slips === 1 || within(1, typed, candidate) || !differInPrefix(typed, candidate);
}

/** The candidates that are the fewest slips away from what was typed. Both sides must be folded already. */
export function nearMisses(typed: string, candidates: Iterable<string>, offered?: (key: string) => boolean): string[] {
  const one: string[] = [];
  const two: string[] = [];
  for (const candidate of candidates) {
    if (!isNearMiss(typed, candidate) || offered?.(candidate) === false) continue;
    (within(1, typed, candidate) ? one : two).push(candidate);
  }
  return one.length > 0 ? one : two;
}

/** Whether two neighbouring letters changed places. Digits that did are simply another number. */
export function isSwap(typed: string, candidate: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === candidate[at]) at++;
  const [first, second] = [typed.charAt(at), typed.charAt(at + 1)];
  return /^\D{2}$/.test(first + second) && typed.slice(0, at) + second + first + typed.slice(at + 2) === candidate;
}

/** Whether a key was hit twice. */
export const isDoubling = (typed: string, candidate: string): boolean =>
  typed.length === candidate.length + 1 && typed.replace(/(.)\1+/gu, '$1') === candidate.replace(/(.)\1+/gu, '$1');

/** Whether a number is joined to the candidate, as in `bob5`. To suggest the candidate would lose that number. */
function addsNumber(typed: string, candidate: string): boolean {
  if (typed.startsWith(candidate)) return !/\d$/.test(candidate) && /\d/.test(typed.slice(candidate.length));
  return typed.endsWith(candidate) && !/^\d/.test(candidate) && /\d/.test(typed.slice(0, -candidate.length));
}

/** Whether words are a try at a name. A name is no near miss for itself and a word or a number more. */
export const missesName = (typed: string, name: string, slips?: number): boolean =>
  isNearMiss(typed, name, slips) && wordCount(name) >= wordCount(typed) && !addsNumber(typed, name);

/** Whether a word is the candidate and an ending, as `permanently` is: a word of its own, and no slip. */
export const addsEnding = (typed: string, candidate: string): boolean =>
  typed.startsWith(candidate) && /^[\p{L}']{2,}$/u.test(typed.slice(candidate.length));

/**
 * The near misses that are worth suggesting, all equally likely.
 * A swap keeps every letter, which is so rarely chance that it beats the other slips.
 */
export function likelyMisses(typed: string, candidates: Iterable<string>): string[] {
  const near = nearMisses(typed, candidates, (candidate) => missesName(typed, candidate));
  const swaps = near.filter((candidate) => isSwap(typed, candidate));
  return swaps.length > 0 ? swaps : near;
}

/** The entry whose folded key was most likely meant. */
export function nearest<T>(typed: string, table: ReadonlyMap<string, T>): T | undefined {
  const [key] = nearMisses(typed, table.keys());
  return key === undefined ? undefined : table.get(key);
}
