import type { Wording } from '../../diagnostics/messages.js';
import type { Diagnostic, Fix } from '../../diagnostics/report.js';
import type { Reading, Search } from '../search/search.js';
import type { Debt } from '../search/step.js';

const MOST_RIVALS = 4;

/** The fixes of the mistakes from `last` back to `stop`, in order. Nothing if one of them has none. */
function fixesOf(last: Debt | undefined, stop?: Debt): Fix[] | undefined {
  const fixes: Fix[] = [];
  for (let debt = last; debt && debt !== stop; debt = debt.before) {
    if (!debt.mistake.fix) return undefined;
    fixes.unshift(debt.mistake.fix);
  }
  return fixes;
}

/** The other corrections that cost as much as a reading's own. Each comes to one of its states by another way. */
export function rivalCorrections({ end }: Reading, search: Search): Fix[][] {
  const rivals: Fix[][] = [];
  for (const step of end.trail()) {
    for (const tie of search.tiesAt(step)) {
      const [before, after] = [fixesOf(tie), fixesOf(end.debt, step.debt)];
      if (before && after && rivals.length < MOST_RIVALS) rivals.push([...before, ...after]);
    }
  }
  return rivals;
}

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/** Whether two readings gave the same. An object of a class of its own is the same only as itself. */
export function sameValue(a: unknown, b: unknown, depth = 6): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date || a instanceof URL)
    return a.constructor === b?.constructor && JSON.stringify(a) === JSON.stringify(b);
  if (!isPlain(a) || !isPlain(b) || depth === 0) return false;
  const [entries, others] = [Object.entries(a), new Map(Object.entries(b))];
  return (
    entries.length === others.size && entries.every(([key, value]) => sameValue(value, others.get(key), depth - 1))
  );
}

const isSame = (a: Fix, b: Fix) => a.span.start === b.span.start && a.span.end === b.span.end && a.text === b.text;
const overlap = ({ span: a }: Fix, { span: b }: Fix) => a.start <= b.end && b.start <= a.end;

/** Takes away each fix that an equally good correction does without, and names the choices in its place. */
export function withdrawDisputed(diagnostics: readonly Diagnostic[], rivals: readonly Fix[][], m: Wording): void {
  for (const diagnostic of diagnostics) {
    const { fix } = diagnostic;
    if (!fix || rivals.every((fixes) => fixes.some((other) => isSame(fix, other)))) continue;
    const choices = [fix, ...rivals.flat().filter((other) => overlap(fix, other))].map(({ text }) => text.trim());
    const distinct = [...new Set(choices)].filter(Boolean);
    delete diagnostic.fix;
    if (distinct.length > 1) diagnostic.notes.push(m.eitherFix(distinct));
  }
}
