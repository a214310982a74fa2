// The one boundary rule. It does not list what is suspicious beside a value: it asks whether any word of time is left over.
import { excerpt } from '../diagnostics/excerpt.js';
import type { Doubt, Surroundings } from '../types/contract/converted.js';
import { dayAtStart } from '../vocabulary/respell.js';
import type { Role } from '../vocabulary/roles.js';
import type { Found } from './grammar/chart.js';
import { isLoneUnit } from './grammar/lengths.js';
import type { Line } from './grammar/line.js';
import type { Part, Said, Slots } from './grammar/symbols.js';
import { has, isStrongAs, isSymbol, isUnknown, type Term } from './grammar/tags.js';
import { mended } from './slips.js';

/** A value's words, its line and its tidy text. It `isFull` if the type takes no more words. */
export type Beside = Surroundings & { line: Line; text: string; isFull: boolean };

/** A word in one of these roles is no phrase by itself, but speaks of time unless it is weak. */
const STRONG: readonly Role[] = ['month', 'later', 'ago', 'zone', 'unread'];
/** These do so once a number or a link leads to them: `for the day`, but not `day care`. */
const COUNTED: readonly Role[] = ['unit', 'unitFirst', 'oclock', 'hourMark', 'fraction'];
/** In a language with no file, a word of up to so many letters may be a link or a number. */
const LONGEST_LINK = 5;
const MOST_BRIDGED = 8;

/**
 * What could belong to a value. Only more of a `length` can join one, so `2d today he spammed` leaves nothing over.
 * A length in words says nothing of `when`, as in `5pm for 2 days`. A small number may be the
 * `rest` of a date that lacks its day or its hour, as in `8pm on 15`. A bare number waits for
 * its `unit`, which may come one word later, as in `2 lousy hours`.
 */
type Wanted = 'any' | 'length' | 'when' | 'rest' | 'unit';

/** Links, numbers and weak words say nothing by themselves, but lead on to a word that does. A sentence's end does not. */
function isBridge({ tags }: Line, at: number, mayBeAny: boolean): boolean {
  const [term, next] = [tags.at(at), tags.at(at + 1)];
  if (!term || has(term, 'stop') || (has(term, 'dash') && !next?.joined)) return false;
  if (!isUnknown(term)) return has(term, 'link') || !has(term, 'describing', 'thing');
  if (!/\p{L}/u.test(term.text)) return false;
  if (tags.locale.hasNoFile) return term.text.length <= LONGEST_LINK || !isUnknown(next);
  return mayBeAny && has(next, 'unit') && !has(next, 'single');
}

/** `day` and `a second` are prose more often than not. */
const isPlainLength = (found: Found<readonly Part[]>) =>
  !isLoneUnit(found) && !(found.cost && found.value[0]?.isCountedByWord);

/** The index of the term after the words of time that begin at a term, if any do. */
function timeAt(line: Line, at: number, isLedTo: boolean, wanted: Wanted): number | 'how long' | undefined {
  const term = line.tags.at(at);
  if (!term || isUnknown(term)) return undefined;
  const couldJoin = ({ slots, isLoose }: Said) =>
    !isLoose && slots.instant !== 'now' && (wanted !== 'length' || slots.shift);
  const slots = line.find('slot', at).filter(({ value }) => couldJoin(value));
  const lengths = line.find('length', at).filter(isPlainLength);
  if (
    (wanted === 'when' || wanted === 'rest') &&
    slots.length === 0 &&
    lengths.some(({ value }) => !value[0]?.isCompact)
  )
    return 'how long';
  const ends = [...slots, ...lengths].flatMap(({ to }) => (line.wordEnd(to) || line.tags.locale.isForeign ? to : []));
  if (ends.length > 0) return Math.max(...ends);
  if (wanted === 'rest' && /^(?:[12]?\d|3[01])$|^\d\d?[-./]\d\d?$/.test(term.text))
    return isLedTo || term.end - term.start > 2 ? at + 1 : undefined;
  if (wanted === 'length' && has(term, 'month', 'zone', 'weekend')) return undefined;
  const isHalfOfDay = has(term, 'meridiem') && term.joined && term.text.length > 1;
  const countsIfLedTo = isHalfOfDay || has(term, 'unread') || (isStrongAs(term, ...COUNTED) && !isSymbol(term));
  return isStrongAs(term, ...STRONG) || (isLedTo && countsIfLedTo && !has(term, 'thing')) ? at + 1 : undefined;
}

/** How many words of time stand at the start of a line, directly or over links and numbers. */
export function timeWordsAtStart(line: Line, wanted: Wanted): number {
  for (let at = 0; at < MOST_BRIDGED; at++) {
    const to = timeAt(line, at, at > 0, wanted);
    if (to === 'how long') break;
    if (to) return line.wordsBetween(0, (line.tags.at(to - 1) as Term).end);
    if (!isBridge(line, at, wanted === 'unit' && at === 1)) break;
  }
  return 0;
}

/** The same for the end of a line. */
function timeWordsAtEnd(line: Line, wanted: Wanted): number {
  let first: Term | undefined;
  for (let at = 0, isLedTo = false; line.tags.at(at); ) {
    const found = timeAt(line, at, isLedTo, wanted);
    const to = found === 'how long' ? undefined : found;
    isLedTo = found === undefined && isBridge(line, at, false);
    first = to ? (first ?? line.tags.at(at)) : isLedTo ? first : undefined;
    at = to ?? at + 1;
  }
  const { text } = line.tags;
  return first ? line.wordsBetween(text.lastIndexOf(' ', first.start) + 1, text.length) : 0;
}

/** A value beside text stands only if no word of time stands beside it. A mark that ends a sentence parts them. */
export function leftOver({ words, before, after, line, text }: Beside, wanted: Wanted = 'any'): Doubt | undefined {
  const isClosed =
    after.length === 0 || line.plainWordAfter(text.length, after[0]) || /[;:!?]$|\p{L}{4}\.$/u.test(words.at(-1) ?? '');
  const more = !isClosed ? timeWordsAtStart(line.ofWords(after.slice(0, MOST_BRIDGED)), wanted) : 0;
  if (more > 0) return { after: more };
  const earlier = before.length > 0 ? timeWordsAtEnd(line.ofWords(before.slice(-MOST_BRIDGED)), wanted) : 0;
  return earlier > 0 ? { before: earlier } : undefined;
}

/**
 * Whether the number at a term is probably a length with no unit, as in `for 30 spamming` and `for 5, rude`.
 * A small number before another word usually counts things: `for 3 slurs`.
 */
export function lacksUnit({ tags }: Line, at: number): boolean {
  const [number = '', next] = [tags.at(at)?.text, tags.at(at + 1)];
  if (!/^\d+$/.test(number) || has(next, 'thing', 'hedge', 'describing')) return false;
  if (!next || has(next, 'stop')) return true;
  return !next.joined && (number.length === 2 || has(next, 'everyday', 'lasting'));
}

/** A shorter word is one slip from too many others. */
const LEAST_MISSPELT = 6;

/** What a word would say with its typo mended, or its space put back: `tomorow`, `fridaygym`. */
function misspeltIn(term: Term, line: Line): Slots | undefined {
  const mayBeMisspelt = isUnknown(term) && !term.joined && term.text.length >= LEAST_MISSPELT;
  if (!mayBeMisspelt) return undefined;
  const meant = mended(line.of(term.text), 'moment', 1)[0]?.text ?? dayAtStart(term.text, line.tags.locale);
  return meant ? line.of(meant).slotsUpTo(meant.length)[0] : undefined;
}

/** A date that lacks something does not stand while the text holds a phrase that `gives` it. */
export function partInText({ before, after, line }: Beside, gives: (slots: Slots) => boolean): Doubt | undefined {
  for (const words of [after, before].filter(({ length }) => length > 0)) {
    // The day in `tomorrow's meeting` counts too.
    const text = line.ofWords(words.map((word) => word.replace(/(?<=\p{L})['’]s(?!\p{L})/u, '')));
    for (let at = 0; text.tags.at(at); at++) {
      const first = text.tags.at(at) as Term;
      const reach = isUnknown(first) || first.joined ? 0 : text.reach('moment', at);
      const [found] = reach > 0 ? text.readings('moment', reach, at) : [];
      const slots = found ? found.value.slots : misspeltIn(first, text);
      const end = found ? reach : first.end;
      if (found) at = found.to - 1;
      if (!slots || !gives(slots)) continue;
      const note: Doubt['note'] = (m) => m.keepDateTogether(excerpt(text.tags.text.slice(first.start, end)));
      const [skipped, through] = [text.wordsBetween(0, first.start), text.wordsBetween(0, end)];
      return words === after
        ? { after: through, apart: skipped, note }
        : { before: words.length - skipped, apart: words.length - through, note };
    }
  }
  return undefined;
}
