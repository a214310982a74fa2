// The typo repair: a word is changed, and the change stands if the grammar then reads past it.

import { respellings } from '../vocabulary/respell.js';
import { SIZES, SYMBOLS, UNITS } from '../vocabulary/units.js';
import type { Line } from './grammar/line.js';
import type { Said, Span } from './grammar/symbols.js';
import { has, isCount, isUnknown, type Term } from './grammar/tags.js';

/** The start of a text as it was probably meant, and how many of the typed words that is. */
export interface Mended {
  text: string;
  words: number;
  /** It is a value and then a word of text, which was stuck to it. */
  isSplit: boolean;
}

export type Goal = 'span' | 'moment';

/** A slip is looked for only in the first so many terms. */
const MOST_TERMS = 24;
const MOST_SLIPS = 2;

const withDigits = (word: string) =>
  word
    .replace(/(?<=\d)o+(?![a-z]{3})/gi, (letters) => '0'.repeat(letters.length))
    .replace(/^l(?=\d)|(?<=\d)l(?=\d)/gi, '1');

/** The index of the first term that no rule can use: an unknown word, or the `30` of `1h30`. */
function firstStray(line: Line): number | undefined {
  const { tags } = line;
  for (let at = 0; at < MOST_TERMS && tags.at(at); at++) {
    const term = tags.at(at) as Term;
    const lacksUnit = has(term, 'figure') && term.joined && has(tags.at(at - 1), 'unit') && line.wordEnd(at + 1);
    if (isUnknown(term) || lacksUnit) return at;
  }
  return undefined;
}

/** The ways to write a stray term's word otherwise. */
function rewritten({ tags }: Line, at: number, start: number, end: number): string[] {
  const [previous, term, next] = [tags.at(at - 1), tags.at(at) as Term, tags.at(at + 1)];
  const replaced = (text: string) => tags.text.slice(start, term.start) + text + tags.text.slice(term.end, end);
  if (has(term, 'figure')) {
    const size = previous?.senses.get('unit')?.[0]?.value.size ?? 0;
    const smaller = UNITS.find((unit) => SIZES[unit] < size && unit !== 'week');
    return smaller ? [replaced(term.text + SYMBOLS[smaller])] : [];
  }
  const count = isCount(previous) ? previous?.text : undefined;
  const expected = count ? 'unit' : has(next, 'unit') && !has(next, 'single') ? 'number' : undefined;
  const spelt = has(term, 'everyday') ? [] : respellings(term.text, count, expected, tags.locale).map(replaced);
  const word = tags.text.slice(start, end);
  const inDigits = /\d/.test(word) ? withDigits(word) : word;
  return inDigits === word ? spelt : [inDigits, ...spelt];
}

/** `2d,spam`, `2dspam` and `明天开会` lack a space. `3d-printed` and `4hire` do not, since no everyday word is stuck to them. */
function split(line: Line, goal: Goal, at: number, end: number): string | undefined {
  const { text, locale } = line.tags;
  const term = line.tags.at(at) as Term;
  const mayBeProse = at > 0 && line.tags.beginEverydayWord(line.tags.at(0) as Term, line.tags.at(at - 1) as Term);
  if (text[term.start - 1] === ' ' || mayBeProse) return undefined;
  const isEveryday = (word: string) => word.length > 2 && locale.words.meanings(word, 'everyday').length > 0;
  const seams = /[-.,:;]/.test(text.charAt(term.start - 1)) ? [term.start - 1] : [term.start];
  if (isCount(line.tags.at(at - 1)))
    for (let seam = term.start + 1; seam < Math.min(term.end, term.start + 8); seam++) seams.push(seam);
  for (const seam of seams) {
    const [head, tail] = [text.slice(0, seam), text.slice(seam, end).replace(/^[-.,:;]/, '')];
    const isClear = seam <= term.start && text[term.start - 1] !== '-';
    if (head === '' || /^\p{L}?$/u.test(tail) || !(isClear || isEveryday(tail)) || /[\d\s]$/.test(head)) continue;
    const before = line.of(head);
    if (before.reach(goal) === head.length && line.of(tail).reach('slot') === 0) return `${head} ${tail}`;
  }
  return undefined;
}

/** The phrase that a line begins with, if the mended word from `start` to `end` is a part of it. */
function readPast(line: Line, goal: Goal, start: number, end: number): Mended[] {
  const reach = line.reach(goal);
  // A word that would only hang loosely at the end is no evidence: `tomorrow fvie`.
  const isFirm = (value: Said | Span) => !('tail' in value) || value.slots.zone || (value.tail ?? reach) > start;
  if (reach < end || !line.readings(goal, reach).some(({ value }) => isFirm(value))) return [];
  return [{ text: line.tags.text.slice(0, reach), words: line.wordsBetween(0, reach), isSplit: false }];
}

/** The ways to mend the phrase that a line begins with, if it has a slip. */
export function mended(line: Line, goal: Goal, slips = MOST_SLIPS): Mended[] {
  const at = firstStray(line);
  // As a date, `7h01` may be a time.
  const mayBeClock = goal === 'moment' && at === 2 && has(line.tags.at(at), 'figure');
  if (at === undefined || mayBeClock) return [];
  const { text } = line.tags;
  const term = line.tags.at(at) as Term;
  if (has(term, 'everyday') && text[term.start - 1] === ' ') return [];
  const [start, end] = [text.lastIndexOf(' ', term.start) + 1, `${text} `.indexOf(' ', term.start)];
  if (line.reach(goal) >= end) return [];
  const results = rewritten(line, at, start, end).flatMap((word): Mended[] => {
    const other = line.of(text.slice(0, start) + word + text.slice(end));
    const further = slips > 1 ? mended(other, goal, slips - 1) : [];
    const all = further.length > 0 ? further : readPast(other, goal, start, start + word.length);
    // `a week` was typed as one word.
    return word.includes(' ') ? all.map((each) => ({ ...each, words: each.words - 1 })) : all;
  });
  const parted = results.length === 0 ? split(line, goal, at, end) : undefined;
  return parted ? [{ text: parted, words: line.wordsBetween(0, end), isSplit: true }] : results;
}
