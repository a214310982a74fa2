// A date is one moment. Whoever types `daily` or `every Friday` wants more, and must not get a reminder that runs once.
import type { Objection } from '../types/contract/converter.js';
import { Refusal } from '../types/contract/refusal.js';
import type { Scope } from '../types/contract/scope.js';
import { fileFor } from '../vocabulary/chat-words.js';
import { keyOf, listed, tidy } from '../vocabulary/keys.js';
import { en } from '../vocabulary/languages/en.js';
import type { Language } from '../vocabulary/languages/language.js';
import { UNSPACED } from '../vocabulary/lexicon.js';
import { Line } from './grammar/line.js';
import { has, isStrongAs, isUnknown } from './grammar/tags.js';

const REPEATS = new Refusal({
  code: 'ambiguous_value',
  sure: 'undecided',
  label: (m, word) => m.noRepetition(word),
  notes: (m) => [m.nameOneTime],
});

/** So many words may stand between `every` and its word of time: `every other two weeks`. */
const MOST_BETWEEN = 2;
const LONGEST_PERIOD = 60;

const ROLES = ['repeats', 'every', 'habitual', 'all'] as const;

/** For each language: a pattern for any of those words, which most texts fail, and one for each role. */
const patterns = new Map<Language, { any: RegExp; byRole: RegExp[] }>();

function patternOf(word: string): string {
  const letters = keyOf(word).replaceAll(' ', '\\s+').replace('…', '\\p{L}*');
  return UNSPACED.test(word) ? letters : `(?<![\\p{L}\\d'])${letters}(?![\\p{L}\\d])`;
}

function patternsFor(language: Language) {
  const known = patterns.get(language);
  if (known) return known;
  const wordsOf = (role: (typeof ROLES)[number]) =>
    [...new Set([en, language])]
      .flatMap((each) => listed(each[role]))
      .map(({ word }) => word)
      .sort((a, b) => b.length - a.length);
  const letters = ROLES.flatMap(wordsOf).map((word) => keyOf(word).replace('…', '').replaceAll(' ', '\\s+'));
  const made = {
    any: new RegExp(letters.join('|')),
    byRole: ROLES.map((role) => new RegExp(wordsOf(role).map(patternOf).join('|') || '(?!)', 'gu')),
  };
  patterns.set(language, made);
  return made;
}

/** How long the period is that a line starts with, as `other week` after `every`. */
function periodAtStart({ tags }: Line): number | undefined {
  for (let at = 0; at <= MOST_BETWEEN; at++) {
    const term = tags.at(at);
    if (!term || has(term, 'stop') || (isUnknown(term) && !has(term, 'everyday'))) break;
    if (has(term, 'unit', 'weekday', 'weekend', 'month', 'part', 'namedHour', 'unread')) return term.end;
  }
  return undefined;
}

/** The same for a weekday. `du lundi 10 juin` and `di domenica prossima` are one day. */
function weekdayAtStart({ tags }: Line): number | undefined {
  const isOneDay = has(tags.at(1), 'figure', 'number', 'which');
  return isStrongAs(tags.at(0), 'weekday') && !isOneDay ? tags.at(0)?.end : undefined;
}

/** Whether a line speaks of a whole week or month, and of no day in it. */
function namesLongPeriod(line: Line): boolean {
  let isThere = false;
  for (let at = 0; line.tags.at(at); at++) {
    if (isStrongAs(line.tags.at(at), 'weekday', 'day')) return false;
    isThere ||= line.find('leap', at).length > 0;
  }
  return isThere;
}

/** The first words of a text that ask for a repetition. */
export function repetitionIn(text: string, scope: Scope): Objection | undefined {
  const { any, byRole } = patternsFor(fileFor(scope.context.locale) ?? en);
  const key = keyOf(text);
  if (!any.test(key)) return undefined;
  for (const [index, role] of ROLES.entries()) {
    for (const { 0: word, index: start } of key.matchAll(byRole[index] as RegExp)) {
      const end = start + word.length;
      if (role === 'all' && !namesLongPeriod(new Line(tidy(text), scope))) break;
      if (role === 'all' || role === 'repeats') return { span: { start, end }, refusal: REPEATS };
      const after = text.slice(end, end + LONGEST_PERIOD);
      const length = (role === 'every' ? periodAtStart : weekdayAtStart)(new Line(tidy(after), scope));
      const gap = after.length - after.trimStart().length;
      if (length) return { span: { start, end: end + gap + length }, refusal: REPEATS };
    }
  }
  return undefined;
}
