// Where a date or a duration beside text could end elsewhere. `boundary.ts` has the rule that both share.
import type { Doubt, Surroundings } from '../contract/converter.js';
import type { Scope } from '../contract/scope.js';
import { leftOver, partInText } from './boundary.js';
import type { Line } from './grammar/line.js';
import type { Part, Said, Shift, Slots, Span } from './grammar/symbols.js';
import type { Phrases } from './phrases.js';
import { DAY } from './units.js';
import { namesDay, namesTime } from './values/moment.js';
import { tidy } from './words/keys.js';
import type { Direction } from './words/roles.js';
import { has, isUnknown, type Term } from './words/tags.js';

const isCapitalised = (word = '') => /^\p{Lu}/u.test(word);

/** The first term of the text after a value, unless a mark has ended the value. */
const termAfter = ({ words, after }: Surroundings, line: Line): Term | undefined =>
  /[,.;:!?]$/.test(words.at(-1) ?? '') ? undefined : line.of(tidy(after.slice(0, 3).join(' '))).tags.at(0);

/** `the 2nd` begins `the 2nd warning` as often as it is a date. */
export function isOnlyOrdinal({ line, text }: { line: Line; text: string }): boolean {
  const isOnlyDate = (slots: Slots) => Object.keys(slots).join() === 'date' && !has(line.tags.at(0), 'until');
  return line
    .readings('moment', text.length)
    .some(({ value, last }) => isOnlyDate(value.slots) && !has(last, 'dayMark'));
}

/** A bare number or a weak word at the edge may be the text's: `tomorrow 17 people`, `5pm sun cream`, `the 4th floor`. */
function looseEdge({ slots, head, tail }: Said, around: Surroundings, line: Line, text: string): Doubt | undefined {
  const { words, before, after } = around;
  if (head !== undefined && before.length > 0) return { before: -line.wordsBetween(0, head) };
  if (after.length === 0 || (tail === undefined && (slots.date === undefined || slots.month !== undefined)))
    return undefined;
  const next = termAfter(around, line);
  if (tail === undefined) return has(next, 'describing') && !has(next, 'link') ? { after: -1 } : undefined;
  // A capital shows that a weak word is meant as a name, unless the name goes on: `5pm Pacific`, but `5pm Central Park`.
  const isName = isCapitalised(words.at(-1)) && !isCapitalised(after[0]);
  return next && !isName ? { after: -Math.max(1, line.wordsBetween(tail, text.length)) } : undefined;
}

/** `7d 2 hours of spam` changes its style, and `2 days 3 hours of spam` goes on as a sentence. */
function lastPartIsText(
  parts: readonly Part[],
  { after }: Surroundings,
  next: Term | undefined,
  line: Line,
  text: string,
): Doubt | undefined {
  const [previous, last] = [parts.at(-2), parts.at(-1)];
  const endsValue = last && !/\p{L}/u.test(text.slice(last.end));
  if (!previous || !endsValue || after.length === 0 || previous.end + 1 !== last.start) return undefined;
  const mayBeText = (previous.isCompact && !last.isCompact) || has(next, 'describing');
  return mayBeText ? { after: -line.wordsBetween(last.start, text.length) } : undefined;
}

/** `1 hour 30`, `a day or two` */
function numberGoesOn(
  parts: readonly Part[],
  { after }: Surroundings,
  next: Term | undefined,
  line: Line,
): Doubt | undefined {
  const isOr = has(next, 'or') && !has(next, 'to') && !has(next, 'dash');
  if (!isOr && (parts.at(-1)?.isCompact || !has(next, 'figure'))) return undefined;
  const words = isOr ? 2 : 1;
  return line.of(tidy(after[words - 1] ?? '')).reach('whole') > 0 ? { after: words } : undefined;
}

/** A word of the text changes the date beside it: `before Friday`, `in the next two weeks`, `domenica sera prossima`. */
function dangling({ weekday }: Slots, { before, after }: Surroundings, line: Line): Doubt | undefined {
  const termOf = (word: string | undefined) => (word === undefined ? undefined : line.of(tidy(word)).tags.at(0));
  const isWhich = (term: Term | undefined) => term?.senses.get('which')?.some(({ value }) => value !== 0);
  const previous = termOf(before.at(-1));
  if (isWhich(previous) || has(previous, 'before') || has(previous, 'after')) return { before: 1 };
  return weekday && line.tags.locale.isForeign && isWhich(termOf(after[0])) ? { after: 1 } : undefined;
}

/** A bare length may count from something that the text names: `1 hour before my flight`. */
function shiftDoubt({ parts, direction }: Shift, around: Surroundings, line: Line, text: string): Doubt | undefined {
  const next = parts.at(-1)?.end === text.length ? termAfter(around, line) : undefined;
  const isAnchored = !direction && (has(next, 'before') || has(next, 'after'));
  return isAnchored
    ? { after: 1 }
    : (lastPartIsText(parts, around, next, line, text) ?? numberGoesOn(parts, around, next, line));
}

export function dateDoubt(around: Surroundings, phrases: Phrases, side: Direction, scope: Scope): Doubt | undefined {
  const { line, text } = phrases.lineOf(around.words.join(' '), scope);
  // All that is known of a fallback's phrase is that one without digits leaves the time open.
  const said = line.readings('moment', text.length)[0]?.value ?? {
    slots: /\d/.test(text) ? { instant: 0 } : { day: 0 },
  };
  const loose = looseEdge(said, around, line, text);
  if (loose || around.words.length >= phrases.maxWords) return loose;
  const { slots } = said;
  const isComplete =
    slots.instant !== undefined || [slots.shift, slots.from].some((each) => each?.parts.some(({ size }) => size < DAY));
  const wanted = slots.shift ? 'any' : namesDay(slots) && slots.clock ? 'when' : 'rest';
  const beside =
    dangling(slots, around, line) ??
    leftOver(around, line, wanted) ??
    (slots.shift && shiftDoubt(slots.shift, around, line, text));
  if (beside || isComplete) return beside;

  const hasDay = (each: Slots) => namesDay(each) || each.shift !== undefined;
  if (!slots.clock)
    return partInText(
      around,
      line,
      (other) => !hasDay(other) && (slots.part ? other.clock !== undefined : namesTime(other)),
    );
  // `today` would change nothing.
  const givesDay = ({ clock, day, weekday, month, which }: Slots) =>
    !clock && (day || weekday || month) !== undefined && (day ?? which ?? 0) * side >= 0;
  return hasDay(slots) ? undefined : partInText(around, line, givesDay);
}

/** An optional length may be a part of the sentence: `13 year old`, `one day he will learn`, `twice a day`. */
function readsAsProse(
  { parts: [first], isLed }: Span,
  around: Surroundings,
  line: Line,
  next: Term | undefined,
): boolean {
  const { before, away } = around;
  const previous = line.of(tidy(before.at(-1) ?? '')).tags.at(0);
  if (away && (isLed || has(previous, 'link') || has(previous, 'after'))) return true;
  // `2 hours of spam` is prose, and `2h of course` a length.
  if (has(next, 'ago') || (has(next, 'describing') && !(first?.isCompact && has(next, 'link')))) return true;
  const isAllWeak = line.find('length', 0).some(({ cost }) => cost > 0);
  const isSmallWord = next && has(next, 'everyday') && isUnknown(next) && next.end - next.start <= 3;
  const beginsSentence = isSmallWord || has(next, 'article');
  return first?.isCasual === true && !isLed && (before.length > 0 || beginsSentence || isAllWeak);
}

export function durationDoubt(around: Surroundings, phrases: Phrases, scope: Scope): Doubt | undefined {
  const { words, after, optional } = around;
  const { line, text } = phrases.lineOf(words.join(' '), scope);
  const span = line.readings('span', text.length)[0]?.value;
  const next = after.length > 0 ? termAfter(around, line) : undefined;
  const none = { after: -words.length };
  // A bare number may count something else: `3 strikes`.
  if (!span) return has(next, 'describing') || words.length > 1 ? none : leftOver(around, line);

  return (
    lastPartIsText(span.parts, around, next, line, text) ??
    (optional && readsAsProse(span, around, line, next) ? none : undefined) ??
    (words.length < phrases.maxWords
      ? (leftOver(around, line) ?? numberGoesOn(span.parts, around, next, line))
      : undefined)
  );
}
