import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listed } from '../../src/vocabulary/keys.js';
import { LANGUAGES } from '../../src/vocabulary/languages/index.js';
import { P } from '../support/parsing.js';
import { D, H, M, now, S } from '../time/sentences.js';

/** No language does without these. */
const REQUIRED =
  'yes no me here filler opener everyday rough and or hedge hedgeAfter describing thing ahead ago now until link unread';
const SIZES = { year: 365 * D, month: 30 * D, week: 7 * D, day: D, hour: H, minute: M, second: S };
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
const wordsOf = (words = '') => listed(words).map(({ word }) => word);

const withSpace = (tens, ones, say) => `${say(tens)} ${say(ones)}`;
/** How each language puts tens and ones together. */
const JOINS = {
  de: (tens, ones, say) => `${say(ones).replace('eins', 'ein')}und${say(tens)}`,
  en: (tens, ones, say) => `${say(tens)}-${say(ones)}`,
  es: (tens, ones, say) => `${say(tens)} y ${say(ones)}`,
  fr(tens, ones, say) {
    const [base, rest] = tens === 70 || tens === 90 ? [tens - 10, ones + 10] : [tens, ones];
    return say(base) + (ones === 1 && tens < 80 ? ' et ' : '-') + say(rest);
  },
  it: (tens, ones, say) => (ones === 1 || ones === 8 ? say(tens).slice(0, -1) : say(tens)) + say(ones),
  ja: (tens, ones, say) => say(tens) + say(ones),
  pt: (tens, ones, say) => `${say(tens)} e ${say(ones)}`,
  ru: withSpace,
  uk: withSpace,
  zh: (tens, ones, say) => say(tens) + say(ones),
};

function inWords(number, locale) {
  const [own] = wordsOf(LANGUAGES[locale].number[number]);
  const say = (each) => inWords(each, locale);
  return (
    own ?? (number % 10 === 0 ? say(number / 10) + say(10) : JOINS[locale](number - (number % 10), number % 10, say))
  );
}

it('lists every file, and has a table of speech for each', () => {
  const codesIn = (folder, pattern) => readdirSync(folder).flatMap((file) => pattern.exec(file)?.[1] ?? []);
  expect(codesIn('src/vocabulary/languages', /^(\w{2,3})\.ts$/)).toEqual(Object.keys(LANGUAGES));
  expect(codesIn('test/vocabulary', /^(\w{2,3})\.test\.ts$/)).toEqual(Object.keys(LANGUAGES));
});

describe.each(Object.entries(LANGUAGES))('the file of %s', (locale, file) => {
  const read = (type, typed) => P().arg(type).parse(typed, { now, locale }).value?.arguments[0];

  it('has words in each role that every language needs', () => {
    expect(REQUIRED.split(' ').filter((role) => wordsOf(file[role]).length === 0)).toEqual([]);
    const keys = {
      unit: Object.keys(SIZES),
      day: [-1, 0, 1, 2],
      which: [-1, 0, 1],
      fraction: [0.5],
      part: ['morning', 'night'],
    };
    for (const [role, wanted] of Object.entries(keys)) expect(wanted.filter((key) => !file[role][key])).toEqual([]);
    expect(file.at + file.oclock + file.hourMark).not.toBe('');
  });

  it('has no word twice in a role, and no stray comma', () => {
    const listsIn = (role) => (typeof role === 'object' ? Object.values(role).flatMap(listsIn) : String(role));
    const lists = listsIn(file);
    const isFaulty = (word, at, all) => all.indexOf(word) < at || /^\s|\s$|,|\s\s/.test(word);
    expect(lists.flatMap((list) => wordsOf(list).filter(isFaulty))).toEqual([]);
  });

  it.each(['int', 'number', 'amount'])('reads the numbers up to 99 as %s', (type) =>
    expect(range(0, 99).map((number) => read(type, inWords(number, locale)))).toEqual(range(0, 99)),
  );

  it('counts a unit with each of them', () => {
    const [days] = wordsOf(file.unit.day);
    const counts = range(1, 99).map((number) => read('duration', `${inWords(number, locale)} ${days}`) / D);
    expect(counts).toEqual(range(1, 99));
  });

  it('reads each form of each unit', () => {
    const forms = Object.keys(SIZES).flatMap((unit) => wordsOf(file.unit[unit]).map((word) => [word, SIZES[unit]]));
    // Russian and Ukrainian `м` may be a month too.
    expect(forms.filter(([word, size]) => word !== 'м' && read('duration', `5 ${word}`) !== 5 * size)).toEqual([]);
  });

  it('reads each word for a day', () => {
    const days = Object.entries(file.day).flatMap(([count, words]) => wordsOf(words).map((word) => [word, +count]));
    expect(days.filter(([word, count]) => +read('date', word) !== Date.UTC(2030, 5, 5 + count))).toEqual([]);
  });
});
