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

export const oneSlipApart = (a: string, b: string): boolean => within(1, a, b);

/** The candidates that are the fewest slips away from what was typed. Both sides must be folded already. */
export function nearMisses(typed: string, candidates: Iterable<string>, offered?: (key: string) => boolean): string[] {
  const one: string[] = [];
  const two: string[] = [];
  for (const candidate of candidates) {
    const slips = tolerance(typed, candidate);
    if (slips === 0 || !within(slips, typed, candidate) || offered?.(candidate) === false) continue;
    (slips === 1 || within(1, typed, candidate) ? one : two).push(candidate);
  }
  return one.length > 0 ? one : two;
}

/** The entry whose folded key was most likely meant. */
export function nearest<T>(typed: string, table: ReadonlyMap<string, T>): T | undefined {
  const [key] = nearMisses(typed, table.keys());
  return key === undefined ? undefined : table.get(key);
}
