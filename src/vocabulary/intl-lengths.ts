// The units and relative times that Intl writes in a locale.

import { keyOf, tidy } from './keys.js';
import { type Lexicon, UNSPACED } from './lexicon.js';
import type { Direction } from './roles.js';
import { DAY, HOUR, MINUTE, MONTH, SIZES, UNITS, type Unit } from './units.js';

const STYLES = ['long', 'short', 'narrow'] as const;
/** A number of each plural category that any language has. */
const COUNTS = [1, 2, 3, 5, 7, 11, 20, 21, 100, 1.5];
/** English keeps these, whatever they stand for in the locale. */
const KEPT = /^[smhdwy]\.?$/i;

/** The words before and after the number. There is no `after` where the number is a part of a word. */
function around(formatted: string): [before: string, after?: string] {
  const [before = '', after] = tidy(formatted.replace(/\(\d\)/, '')).split(/ ?\d+(?:[.,]\d+)? ?/);
  return after === undefined ? [before] : [before, after];
}

function addUnit(words: Lexicon, form: string, size: number, role: 'unit' | 'unitFirst' = 'unit'): void {
  if (!KEPT.test(form)) words.add(form, role, { count: 1, size });
}

function addUnits(words: Lexicon, locale: string, hasNoFile: boolean): void {
  let minute = '';
  const monthLetters: string[] = [];
  for (const unitDisplay of STYLES) {
    for (const unit of UNITS) {
      const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, numberingSystem: 'latn' });
      const size = SIZES[unit];
      for (const count of COUNTS) {
        const [before, after] = around(format.format(count));
        if (after === undefined) words.add(before, 'measure', { count, size });
        else addUnit(words, after || before, size, after ? 'unit' : 'unitFirst');
        // With no file to say otherwise, `10 uur` may be a time as well as a length.
        if (size === HOUR && hasNoFile && after && !KEPT.test(after)) words.add(after, 'oclock', true);
        if (size === MINUTE) minute ||= keyOf(after ?? '');
        if (size === MONTH && after && /^.\.?$/.test(after)) monthLetters.push(after);
      }
    }
  }
  // The letter that Intl has for a month is what people type for a minute, as with `5м`.
  for (const letter of monthLetters) if (minute.startsWith(keyOf(letter.charAt(0)))) addUnit(words, letter, MINUTE);
}

/** Where the unit at the start of a text ends. A form that is new, such as a dative, is the first word. */
function unitEnd(words: Lexicon, text: string, size: number): number {
  for (let end = text.length; end > 0; end--) {
    const mayEnd = end === text.length || text[end] === ' ' || UNSPACED.test(text.charAt(end));
    if (mayEnd && words.meanings(text.slice(0, end), 'unit').some((unit) => unit.size === size && !unit.direction))
      return end;
  }
  return `${text} `.indexOf(' ');
}

/** Takes apart a phrase such as `vor 3 Tagen`, so that its words also go with other lengths: `vor 1h 30m`. */
function addRelative(words: Lexicon, formatted: string, size: number, count: number, direction: Direction): void {
  const [before, after] = around(formatted);
  if (after === undefined) {
    for (const phrase of [before, formatted]) words.add(phrase, 'step', { count: count * direction, size });
    return;
  }
  const lastWord = before.slice(before.lastIndexOf(' ') + 1);
  const unitLeads = after === '' || words.meanings(lastWord, 'unitFirst').length > 0;
  const end = unitLeads ? 0 : unitEnd(words, after, size);
  const form = unitLeads ? lastWord : after.slice(0, end);
  const [opener, closer] = [unitLeads ? before.slice(0, -lastWord.length) : before, after.slice(end)];
  const role = unitLeads ? 'unitFirst' : 'unit';
  if (!opener && !closer) words.add(form, role, { count: 1, size, direction });
  else addUnit(words, form, size, role);
  words.add(closer, direction > 0 ? 'later' : 'ago', true);
  // Intl's short Arabic has the word for "in" for some of its past. The long style comes first, and settles it.
  const [own, opposite] = direction > 0 ? (['ahead', 'back'] as const) : (['back', 'ahead'] as const);
  if (/\p{L}/u.test(opener) && words.meanings(opener, opposite).length === 0)
    words.add(opener, closer ? 'link' : own, true);
}

/** `morgen`, `nächste Woche`, `jetzt`. The word beside the unit goes with a weekday too. */
function addNamedSteps(
  words: Lexicon,
  format: Intl.RelativeTimeFormat,
  counted: Intl.RelativeTimeFormat,
  unit: Exclude<Unit, 'millisecond'>,
): void {
  const size = SIZES[unit];
  for (const count of [-2, -1, 0, 1, 2]) {
    const phrase = tidy(format.format(count, unit));
    if (/\d/.test(phrase) || words.meanings(phrase, 'step').length > 0) continue;
    if (size === DAY) words.add(phrase, 'day', count);
    else if (unit === 'second' && count === 0) words.add(phrase, 'now', true, true);
    if (size <= DAY) continue;
    // Where `last week` is `week ago`, the phrase would hide the unit of `2 weeks ago`.
    const isCountless = count !== 0 && phrase === around(counted.format(count, unit)).join('');
    if (isCountless) words.add(phrase.slice(0, unitEnd(words, phrase, size)), 'single', true);
    else words.add(phrase, 'step', { count, size });
    const others = phrase.split(' ').filter((word) => words.meanings(word, 'unit').length === 0);
    if (others.length === 1 && others[0] !== phrase) words.add(others.join(), 'which', count);
  }
}

export function addLengths(words: Lexicon, locale: string, hasNoFile: boolean): void {
  addUnits(words, locale, hasNoFile);
  for (const style of STYLES) {
    const counted = new Intl.RelativeTimeFormat(locale, { style });
    const named = new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' });
    for (const unit of UNITS.filter((each) => each !== 'millisecond')) {
      for (const count of COUNTS) {
        addRelative(words, counted.format(count, unit), SIZES[unit], count, 1);
        addRelative(words, counted.format(-count, unit), SIZES[unit], count, -1);
      }
      addNamedSteps(words, named, counted, unit);
    }
  }
  for (const { value } of new Intl.ListFormat(locale).formatToParts(['1', '2'])) {
    if (/\p{L}/u.test(value)) words.add(value, 'and', true);
  }
}
