import { DefinitionError } from '../../diagnostics/errors.js';
import { fold } from '../../diagnostics/fold.js';
import { amountWords } from '../../vocabulary/amounts.js';
import { asciiDigits, readNumeral } from '../../vocabulary/numerals.js';
import { sayNumber } from '../../vocabulary/saying.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { checkBounds } from '../contract/quantifier.js';
import { Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { doubtAmount } from './amount-doubts.js';
import { type Bounds, intFrom, notWhole, withinBounds } from './number.js';

/** Whole numbers from `min` to `max`, both included. */
type Range = { min: number; max: number };

const LONGEST = 60;
const NUMBER = '([+-]?\\d(?:[.,]?\\d)*)';
/** Each is of a text with `..` in place of any word for `to`. */
const BOTH_ENDS = new RegExp(`^${NUMBER} ?(?:[-—~]|\\.\\.\\.?) ?${NUMBER}$`);
const ONE_END = new RegExp(`^([<>]=?|[≤≥=]|\\.\\.)? ?${NUMBER}(\\+|\\.\\.)?$`);
const LIKE_A_RANGE = /^(?:[<>≤≥]=?\d|\d+(?:-|\.\.)\d)\S*$/;
/** After a bare number, as in `500 - 2k` and `5 - $10`. */
const UNREAD_END = /^[-–—~] \S?\d/;

/** Which end one number is, by the mark beside it, and what to add to it. A bare number is both ends. */
const MARKS: Readonly<Record<string, readonly ['min' | 'max', number]>> = {
  '>': ['min', 1],
  '>=': ['min', 0],
  '≥': ['min', 0],
  '<': ['max', -1],
  '<=': ['max', 0],
  '≤': ['max', 0],
  '..': ['max', 0],
};

function normalised(typed: string, { context }: Scope): string {
  const text = fold(asciiDigits(typed));
  const word = /(?<=\d) ?([^\d\s+-]+) ?(?=[+-]?\d)/.exec(text);
  return word && amountWords('upTo', context).includes(word[1] as string) ? text.replace(word[0], '..') : text;
}

function spell(
  { min, max }: Range,
  dash = '-',
  write: (end: number) => string | undefined = String,
): string | undefined {
  if (min === max) return write(min);
  if (!Number.isFinite(max)) return Number.isFinite(min) ? `${write(min)}+` : undefined;
  return Number.isFinite(min) ? `${write(min)}${dash}${write(max)}` : `≤${write(max)}`;
}

/**
 * A stretch of whole numbers: `3-7`, `3 to 7`, `5`, `5+`, `> 80`. An open end is the option's, or else infinite.
 *
 * @example
 * types.range({ min: 1, max: 50 });
 */
export function range({
  min = Number.NEGATIVE_INFINITY,
  max = Number.POSITIVE_INFINITY,
}: Bounds<number> = {}): ValueType<{ min: number; max: number }> {
  checkBounds('range', min, max);
  if (![min, max].every((bound) => Number.isInteger(bound) || !Number.isFinite(bound))) {
    throw new DefinitionError(
      'The min and max of range must be whole numbers, as in types.range({ min: 1, max: 50 }).',
    );
  }
  const low = Math.max(min, Math.min(3, max - 4));
  const examples = [spell({ min: low, max: Math.min(low + 4, max) }) as string, `${low}+`];
  const bounded = withinBounds<number>({ min, max });

  function endOf(digits: string, scope: Scope, shift = 0): number | Refusal {
    const [only, other] = readNumeral(digits, 'whole', scope);
    const whole = only === undefined || other ? unlike(examples, { sure: 'whole' }) : intFrom(only, notWhole(examples));
    return whole instanceof Refusal ? whole.raisedTo('whole') : bounded(whole + shift);
  }

  function between(first: string, last: string, scope: Scope): Range | Refusal {
    const [from, to] = [endOf(first, scope), endOf(last, scope)];
    if (from instanceof Refusal) return from;
    if (to instanceof Refusal) return to;
    if (from <= to) return { min: from, max: to };
    return new Refusal({
      sure: 'whole',
      label: (m, word) => m.rangeBackwards(word),
      // The `25` of `2024-25` is short for a later year.
      suggest: () => (first.length > last.length + 1 ? undefined : spell({ min: to, max: from })),
    });
  }

  function read(typed: string, scope: Scope): Range | Refusal {
    const text = typed.length > LONGEST ? '' : normalised(typed, scope);
    const [, first, last] = BOTH_ENDS.exec(text) ?? [];
    if (first && last) return between(first, last, scope);
    const [, before, digits, after] = ONE_END.exec(text) ?? [];
    // The `k` of `10-20k` is no slip, and to drop it would be no correction.
    const sure = /\d[km]/.test(text) ? 'understood' : 'alike';
    if (!digits || (before && after)) return unlike(examples, { sure: LIKE_A_RANGE.test(text) ? sure : undefined });
    const [side, shift] = MARKS[after ? '>=' : (before ?? '')] ?? [];
    const end = endOf(digits, scope, shift);
    if (end instanceof Refusal) return end;
    return side ? { min, max, [side]: end } : { min: end, max: end };
  }

  return new Converter<Range>({
    name: 'range',
    read,
    facts: {
      doubt: (around, scope) =>
        doubtAmount({ ...around, words: around.words.slice(-1) }, scope) ??
        (UNREAD_END.test(around.after.join(' ')) && /^\d+$/.test(around.words.join()) ? { after: 2 } : undefined),
      isUnmistakable: (typed) => !/^\d+$/.test(typed),
      say: (value, scope) => spell(value, '–', (end) => sayNumber(end, scope)),
    },
    maxWords: 3,
    indivisible: true,
    numeric: true,
    examples,
    hint: (m) => m.tryLike(examples),
    spell: (value) => spell(value),
  });
}
