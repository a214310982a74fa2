import { DAY, MINUTE, MONTH, SIZES, UNITS, type Unit } from '../units.js';
import { keyOf, termsOf, tidy } from './terms.js';
import type { Direction, UnitWord, Vocabulary } from './vocabulary.js';

const STYLES = ['long', 'short', 'narrow'] as const;
/** A number of each plural category that any language has. */
const COUNTS = [1, 2, 3, 5, 7, 11, 20, 21, 100, 0, 1.5];
/** English keeps these, whatever they stand for in the locale. */
const KEPT = /^[smhdwy]$/i;

/** The words before and after the number. There is no `after` where the number is part of a word. */
function around(formatted: string): [before: string, after?: string] {
  const [before = '', after] = tidy(formatted.replace(/\(\d\)/, '')).split(/ ?\d+(?:[.,]\d+)? ?/);
  return after === undefined ? [before] : [before, after];
}

function addUnit(words: Vocabulary, form: string, role: 'unit' | 'leadingUnit', { size }: UnitWord): void {
  const letter = form.replace(/\.$/, '');
  if (!KEPT.test(letter)) words.add(form, role, { size });
  else if (letter !== form) {
    // `2 m.` is French for two months, and English for two minutes at the end of a sentence.
    for (const meaning of [...(words.entryOf(letter).unit ?? []), { size }]) words.addExactly(form, role, meaning);
  }
}

function addUnits(words: Vocabulary, locale: string): void {
  let minuteInitial = '';
  const monthLetters: string[] = [];
  for (const unitDisplay of STYLES) {
    for (const unit of UNITS) {
      const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, numberingSystem: 'latn' });
      const size = SIZES[unit];
      for (const count of COUNTS) {
        const [before, after] = around(format.format(count));
        if (after === undefined) words.add(before, 'pair', { count, size });
        else addUnit(words, after || before, after ? 'unit' : 'leadingUnit', { size });
        if (size === MINUTE) minuteInitial ||= keyOf(after?.charAt(0) ?? '');
        if (size === MONTH && after && /^.\.?$/.test(after)) monthLetters.push(after);
      }
    }
  }
  // The letter that Intl has for a month is what people type for a minute, as with `5м`.
  for (const letter of monthLetters) {
    if (keyOf(letter.charAt(0)) === minuteInitial) addUnit(words, letter, 'unit', { size: MINUTE });
  }
}

/** Where the unit at the start of a text ends. A form that is new, such as a dative, is a word. */
function unitEnd(words: Vocabulary, text: string, size: number): number {
  const terms = termsOf(text);
  const known = words.matches(terms, 0).find(({ entry }) => entry.unit?.some((u) => u.size === size && !u.direction));
  const end = known && terms[known.end - 1]?.end;
  return end === undefined || /[.'׳-]/.test(text.charAt(end)) ? `${text} `.indexOf(' ') : end;
}

/** Takes apart a phrase such as `vor 3 Tagen`, so that its words also go with other lengths: `vor 1h 30m`. */
function addRelative(words: Vocabulary, formatted: string, size: number, count: number, direction: Direction): void {
  const [before, after] = around(formatted);
  if (after === undefined) {
    for (const phrase of [before, formatted]) words.add(phrase, 'step', { count: count * direction, size });
    return;
  }
  const unitLeads = words.entryOf(before.slice(before.lastIndexOf(' ') + 1)).leadingUnit !== undefined;
  if (unitLeads || after === '') {
    if (after) words.add(after, 'closer', direction);
    words.add(before, 'leadingUnit', after ? { size } : { size, direction });
    return;
  }
  const end = unitEnd(words, after, size);
  const [form, closer] = [after.slice(0, end), after.slice(end).trim()];
  if (!before && !closer) words.add(form, 'unit', { size, direction });
  else addUnit(words, form, 'unit', { size });
  // Intl's short Arabic has `in` for some of its past. The long style comes first, and settles it.
  const contradicts = !closer && words.entryOf(before).opener?.some((other) => other.direction !== direction);
  if (before && !contradicts) words.add(before, 'opener', closer ? { direction, paired: true } : { direction });
  if (closer) words.add(closer, 'closer', direction);
}

/** `morgen`, `nächste Woche`, `jetzt` */
function addNamedSteps(words: Vocabulary, format: Intl.RelativeTimeFormat, unit: Exclude<Unit, 'millisecond'>): void {
  const size = SIZES[unit];
  for (const count of [-2, -1, 0, 1, 2]) {
    const phrase = format.format(count, unit);
    if (/\p{Nd}/u.test(phrase) || words.entryOf(phrase).step) continue;
    if (size === DAY) words.add(phrase, 'day', count);
    else if (size > DAY) words.add(phrase, 'step', { count, size });
    else if (unit === 'second' && count === 0) words.add(phrase, 'now', true);
  }
}

/** Adds a language's units and relative times. */
export function addLocalLengths(words: Vocabulary, locale: string): void {
  addUnits(words, locale);
  for (const style of STYLES) {
    const counted = new Intl.RelativeTimeFormat(locale, { style });
    const named = new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' });
    for (const unit of UNITS) {
      if (unit === 'millisecond') continue;
      for (const count of COUNTS.filter(Boolean)) {
        addRelative(words, counted.format(count, unit), SIZES[unit], count, 1);
        addRelative(words, counted.format(-count, unit), SIZES[unit], count, -1);
      }
      addNamedSteps(words, named, unit);
    }
  }
  // Intl has the usual Spanish word for "in" only in some regions.
  if (/^es\b/.test(locale)) words.add('en', 'opener', { direction: 1 });
  const list = new Intl.ListFormat(locale).formatToParts(['1', '2']);
  for (const { value } of list) if (/\p{L}/u.test(value)) words.add(value, 'and', true);
}
