import { ENGLISH_UNITS, MONTH, SIZES, UNITS, WEEK, YEAR } from '../units.js';
import { zoneWords } from '../zones/zone-names.js';
import { type DayPart, type Meanings, type Role, Vocabulary } from './vocabulary.js';

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAYS = 'monday|mon tuesday|tue|tues wednesday|weds thursday|thu|thur|thurs friday|fri saturday sunday';
const ONES = 'one two three four five six seven eight nine ten eleven twelve';
const TEENS = 'thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const NIGHT: DayPart = { from: 18, overnight: true };
const PARTS = { morning: { from: 0 }, afternoon: { from: 12 }, evening: { from: 13, overnight: true } };

/** `phrases` are separated by `|`. */
type Add = <R extends Role>(phrases: string, role: R, meaning: Meanings[R]) => void;

function addLengths(add: Add): void {
  for (const unit of UNITS) add(ENGLISH_UNITS[unit].join('|'), 'unit', { size: SIZES[unit] });
  for (const [index, word] of `${ONES} ${TEENS}`.split(' ').entries()) add(word, 'number', index + 1);
  for (const [index, word] of TENS.split(' ').entries()) add(word, 'number', 20 + index * 10);
  add('a|an|another', 'article', 1);
  add('half|half a|half an|a half|half of a|half of an', 'article', 0.5);
  add('quarter of an|a quarter of an', 'article', 0.25);
  add('a few|few|several|a couple|a couple of|couple|couple of', 'vague', true);
  add('and a half', 'andAHalf', true);
  add('and|&', 'and', true);
  add('about|around|roughly|approx.|approximately|like|maybe|another|just|only|exactly|at least', 'about', true);
  add('more|extra|additional|further|whole|full|entire|straight|damn|freaking', 'filler', true);
  add('for|for the next|for a further|for an extra|for an additional', 'for', true);
  add('in', 'opener', { direction: 1 });
  add('for|within|after|+', 'opener', { direction: 1, alone: true });
  add("from now|later|hence|' time", 'closer', 1);
  add('ago|earlier', 'closer', -1);
  add('after|from', 'anchor', 1);
  add('before', 'anchor', -1);
}

function addDays(add: Add): void {
  add('now|right now', 'now', true);
  add('yesterday', 'day', -1);
  add('today', 'day', 0);
  add('tomorrow|tmrw|tmr', 'day', 1);
  add('day after tomorrow|the day after tomorrow', 'day', 2);
  for (const [index, names] of WEEKDAYS.split(' ').entries()) add(names, 'weekday', { index, weak: false });
  for (const [name, index] of Object.entries({ wed: 2, sat: 5, sun: 6 })) {
    add(`${name}.`, 'weekday', { index, weak: true });
  }
  for (const [index, name] of MONTHS.split(' ').entries()) add(`${name}|${name.slice(0, 3)}.`, 'month', index + 1);
  add('sept.', 'month', 9);
  add('this|this coming', 'which', 'this');
  add('next', 'which', 'next');
  add('last|past', 'which', 'last');
  for (const [unit, size] of Object.entries({ week: WEEK, month: MONTH, year: YEAR })) {
    add(`next ${unit}`, 'step', { count: 1, size });
    add(`last ${unit}`, 'step', { count: -1, size });
  }
  add('this week', 'step', { count: 0, size: WEEK });
  add('st|nd|rd|th', 'ordinal', true);
  add('of|the', 'link', true);
  add('until|till|til', 'until', true);
  add('on', 'on', true);
}

function addTimes(add: Add): void {
  add('at|@|at about|at around', 'at', true);
  add('am|am.|a.m.', 'half', 0);
  add('pm|pm.|p.m.', 'half', 12);
  add('noon|midday|12 noon', 'hour', 12);
  add('midnight|12 midnight', 'hour', 0);
  add('half past', 'past', 30);
  add('quarter past|a quarter past', 'past', 15);
  add('quarter to|a quarter to', 'past', -15);
  for (const [word, minutes] of Object.entries({ five: 5, ten: 10, twenty: 20, 'twenty five': 25 })) {
    add(`${word} past|${minutes} past`, 'past', minutes);
  }
  add("o'clock|oclock|o clock", 'hourMark', { exact: false });
  for (const [name, part] of Object.entries(PARTS)) {
    add(name, 'part', part);
    add(`in the ${name}`, 'partOfTime', part);
    add(`this ${name}`, 'dayAndPart', { offset: 0, part });
  }
  add('night', 'part', NIGHT);
  add('at night', 'partOfTime', NIGHT);
  add('tonight|tonite', 'dayAndPart', { offset: 0, part: NIGHT });
  add('last night', 'dayAndPart', { offset: -1, part: NIGHT });
  for (const [phrase, name] of zoneWords()) add(phrase, 'zone', name);
}

/** A new vocabulary of the words that work in every locale. */
export function english(): Vocabulary {
  const vocabulary = new Vocabulary();
  const add: Add = (phrases, role, meaning) => {
    for (const phrase of phrases.split('|')) vocabulary.add(phrase, role, meaning);
  };
  addLengths(add);
  addDays(add);
  addTimes(add);
  return vocabulary;
}
