// Where a date or a duration beside text could end elsewhere. `boundary.ts` has the rule that both share.
import type { Doubt } from '../types/contract/converted.js';
import type { Direction } from '../vocabulary/roles.js';
import { HOUR } from '../vocabulary/units.js';
import { type Beside, lacksUnit, leftOver, partInText } from './boundary.js';
import type { Line } from './grammar/line.js';
import { hasDay, isComplete, isOnlyDate, namesDay, namesTime } from './grammar/moments.js';
import type { Part, Said, Shift, Slots, Span } from './grammar/symbols.js';
import { has, isStrongAs, isUnknown, type Term } from './grammar/tags.js';

const isCapitalised = (word = '') => /^\p{Lu}/u.test(word);

const termOf = (word: string | undefined, line: Line) => (word ? line.ofWords([word]).tags.at(0) : undefined);

/** The first term of the text after a value, unless a mark has ended the value. */
function termAfter({ words, after, line, text }: Beside): Term | undefined {
  if (after.length === 0 || /[,.;:!?]$/.test(words.at(-1) ?? '')) return undefined;
  return line.plainWordAfter(text.length, after[0]) ?? line.ofWords(after.slice(0, 3)).tags.at(0);
}

/** `the 2nd` begins `the 2nd warning` as often as it is a date. */
export const isOnlyOrdinal = ({ line, text }: { line: Line; text: string }): boolean =>
  !has(line.tags.at(0), 'until') &&
  line.readings('moment', text.length).some(({ value, last }) => isOnlyDate(value.slots) && !has(last, 'dayMark'));

/** A bare number or a weak word at the edge may be the text's: `tomorrow 17 people`, `5pm sun cream`, `the 4th floor`. */
function looseEdge({ slots, head, tail }: Said, beside: Beside): Doubt | undefined {
  const { words, before, after, line, text } = beside;
  if (head !== undefined && before.length > 0) return { before: -line.wordsBetween(0, head) };
  if (tail === undefined)
    return slots.date && !slots.month && has(termAfter(beside), 'thing') ? { after: -1 } : undefined;
  // A capital shows that a weak word is meant as a name, unless the name goes on: `5pm Pacific`, but `5pm Central Park`.
  const isName = (slots.zone || slots.weekday) && isCapitalised(words.at(-1)) && !isCapitalised(after[0]);
  return termAfter(beside) && !isName ? { after: -Math.max(1, line.wordsBetween(tail, text.length)) } : undefined;
}

/** `7d 2 hours of spam` and `2d 80M downloads` change their style, and `2 days 3 hours of spam` goes on as a sentence. */
function lastPartIsText(parts: readonly Part[], { after, line, text }: Beside, next?: Term): Doubt | undefined {
  const [previous, last] = [parts.at(-2), parts.at(-1)];
  const endsValue = last && !/\p{L}/u.test(text.slice(last.end));
  if (!previous || !endsValue || after.length === 0 || previous.end + 1 !== last.start) return undefined;
  const changesCase =
    /\p{Lu}/u.test(text.slice(last.start)) && !/\p{Lu}/u.test(text.slice(previous.start, previous.end));
  const mayBeText = (previous.isCompact && (!last.isCompact || changesCase)) || has(next, 'describing');
  return mayBeText ? { after: -line.wordsBetween(last.start, text.length) } : undefined;
}

/** `1 hour 30`, `a day or two` */
function numberGoesOn(parts: readonly Part[], { after, line }: Beside, next?: Term): Doubt | undefined {
  const isOr = has(next, 'or') && !has(next, 'to', 'dash');
  // `3 hours twenty`. A smaller number in words is rather the text's: `2 days one more strike`.
  const mayBeMinutes = parts.at(-1)?.size === HOUR && next?.senses.get('number')?.some(({ value }) => value >= 10);
  // `1h 30 spam` may have minutes. `1h 5 people complained` and `24h 10 reverts` have none.
  const last = parts.at(-1);
  const isFewHours = last?.size === HOUR && last.count < 10;
  const hasMinutes = isFewHours && /^[1-5][05]$/.test(after[0] ?? '') && lacksUnit(line.ofWords(after), 0);
  const beginsText = last?.isCompact && after.length > 1 && !hasMinutes;
  if (!isOr && (beginsText || !(has(next, 'figure') || mayBeMinutes))) return undefined;
  const words = isOr ? 2 : 1;
  return line.ofWords(after.slice(words - 1, words)).reach('whole') > 0 ? { after: words } : undefined;
}

/** A word of the text changes the date beside it: `before Friday`, `between 3 and 4pm`, `dalle 5 alle 6`, `domenica sera prossima`. */
function dangling({ weekday, clock, part }: Slots, { before, after, line, isElsewhere }: Beside): Doubt | undefined {
  const isWhich = (term: Term | undefined) => term?.senses.get('which')?.some(({ value }) => value !== 0);
  const previous = termOf(before.at(-1), line);
  if (isWhich(previous) || has(previous, 'before', 'after', 'unread')) return { before: 1 };
  if (clock && has(previous, 'and', 'or') && has(termOf(before.at(-2), line), 'numeral')) return { before: 2 };
  // `lunch on Sunday after church` names the time of day by something else.
  if (isElsewhere && !clock && !part && has(termOf(after[0], line), 'before', 'after')) return { after: 1 };
  const endsRange = clock && has(line.tags.at(0), 'to') && has(previous, 'numeral', 'number');
  if (endsRange && has(termOf(before.at(-2), line), 'after', 'at', 'link', 'unread')) return { before: 2 };
  return weekday && line.tags.locale.isForeign && isWhich(termOf(after[0], line)) ? { after: 1 } : undefined;
}

/** A bare length may count from something that the text names: `1 hour before my flight`, `за годину до зустрічі`. */
function shiftDoubt({ parts, direction }: Shift, beside: Beside): Doubt | undefined {
  const next = parts.at(-1)?.end === beside.text.length ? termAfter(beside) : undefined;
  const isAnchored = (!direction || has(beside.line.tags.at(0), 'less')) && has(next, 'before', 'after');
  // `in 1h 30 laundry`. The reason after a length often begins with a count, but the text of a reminder seldom does.
  const hasMinutes = parts.at(-1)?.size === HOUR && /^[1-5]\d$/.test(next?.text ?? '');
  return isAnchored || hasMinutes
    ? { after: 1 }
    : (lastPartIsText(parts, beside, next) ?? numberGoesOn(parts, beside, next));
}

/** A length with no `in` that ends a sentence may say how long, as in `call bob at 5pm about it for 10 minutes`. */
const isBareLength = ({ shift }: Slots, { isElsewhere, line }: Beside) =>
  isElsewhere && shift !== undefined && (shift.direction === undefined || has(line.tags.at(0), 'lasting'));

export function dateDoubt(beside: Beside, side: Direction): Doubt | undefined {
  const { line, text } = beside;
  // All that is known of a fallback's phrase is that one without digits leaves the time open.
  const [found] = line.readings('moment', text.length);
  const said: Said = found?.value ?? { slots: /\d/.test(text) ? { instant: 0 } : { day: 0 } };
  const loose = looseEdge(said, beside);
  if (loose || beside.isFull) return loose;
  const { slots } = said;
  // Nothing but another length can join `in 2h`. A bare `2h` may count from any moment beside it.
  const isFromNow = isComplete(slots) && slots.shift?.direction !== undefined;
  const wanted = isFromNow ? 'length' : slots.shift ? 'any' : namesDay(slots) && slots.clock ? 'when' : 'rest';
  const near = dangling(slots, beside) ?? leftOver(beside, wanted) ?? (slots.shift && shiftDoubt(slots.shift, beside));
  if (!near && isBareLength(slots, beside)) return partInText(beside, (other) => namesDay(other) || namesTime(other));
  if (near || isComplete(slots.from ? { shift: slots.from } : slots) || (slots.clock && hasDay(slots))) return near;

  const givesTime = (other: Slots) => !hasDay(other) && (slots.part ? other.clock !== undefined : namesTime(other));
  // `today` would change nothing.
  const givesDay = ({ clock, day, weekday, month, which }: Slots) =>
    !clock && (day || weekday || month) !== undefined && (day ?? which ?? 0) * side >= 0;
  return partInText(beside, slots.clock ? givesDay : givesTime);
}

/** An optional length may be a part of the sentence: `13 year old`, `one day he will learn`, `twice a day`. */
function readsAsProse(
  { parts: [first], lead }: Span,
  { words, before, isElsewhere, line }: Beside,
  next?: Term,
): boolean {
  if (isElsewhere && (lead || has(termOf(before.at(-1), line), 'link', 'after', 'ordinal', 'which'))) return true;
  // `2 hours of spam` is prose, and `2h of course` a length.
  if (isStrongAs(next, 'ago') || (has(next, 'describing') && !(first?.isCompact && has(next, 'link')))) return true;
  if (words.length === 1 && has(line.tags.at(0), 'alone')) return !isStrongAs(line.tags.at(0), 'alone');
  const isSmallWord = next && has(next, 'everyday') && isUnknown(next) && next.end - next.start <= 3;
  const isAllWeak = () => line.find('length', 0).some(({ cost }) => cost > 0);
  return (
    first?.isCountedByWord === true &&
    !lead &&
    (before.length > 0 || isSmallWord || has(next, 'article') || isAllWeak())
  );
}

/** Even where a length is needed, `13 year old` is none. `2 hours of spam` and `10m old bread` may well be one. */
const describesSomething = ({ parts: [first], lead }: Span, next?: Term): boolean =>
  !lead && !first?.isCompact && has(next, 'describing') && !has(next, 'link');

export function durationDoubt(beside: Beside): Doubt | undefined {
  const { words, optional, line, text } = beside;
  const span = line.readings('span', text.length)[0]?.value;
  const next = termAfter(beside);
  const none = { after: -words.length };
  // A bare number may count something else: `3 strikes`.
  if (!span) return has(next, 'describing', 'thing') || words.length > 1 ? none : leftOver(beside);
  const isProse = optional ? readsAsProse(span, beside, next) : describesSomething(span, next);
  const shorter = lastPartIsText(span.parts, beside, next) ?? (isProse && none);
  return (
    shorter || (beside.isFull ? undefined : (leftOver(beside, 'length') ?? numberGoesOn(span.parts, beside, next)))
  );
}
