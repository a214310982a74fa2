import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'rolldown/parseAst';
import { describe, expect, it, vi } from 'vitest';
import { listed } from '../../src/vocabulary/keys.js';
import { DAY_PARTS } from '../../src/vocabulary/roles.js';
import { P } from '../support/parsing.js';
import { now } from '../time/sentences.js';

const { en } = await vi.importActual<{ en }>('../../src/vocabulary/languages/en.js');

/** Turns each letter of a word by 13. A single letter is a symbol, and stays. */
const cipher = vi.hoisted(() => (text) => {
  const turned = (letter) => String.fromCharCode(97 + ((letter.charCodeAt(0) - 84) % 26));
  return text.replace(/[a-z]{2,}/g, (word) => word.replace(/./g, turned));
});

vi.mock('../../src/vocabulary/languages/en.js', async (original) => {
  const real = await original<{ en }>();
  const entry =
    (role) =>
    ([key, words]) => [role === 'short' ? cipher(key) : key, ciphered(words, key)];
  const ciphered = (value, role) => {
    if (typeof value !== 'object') return typeof value === 'string' ? cipher(value) : value;
    return Object.fromEntries(Object.entries(value).map(entry(role)));
  };
  return { ...real, en: ciphered(real.en, '') };
});

describe('with the words of English in a cipher', () => {
  const ban = P().arg('duration', { optional: true }).arg('text');
  const remind = P().arg('date').arg('text');
  const outcome = (parser, input) => {
    const { value, report } = parser.parse(input, { now });
    return value ? value.arguments[0] : report.diagnostics[0].code;
  };

  // biome-ignore format: a table
  it.each([
    ['for about two more days', 172_800_000], ['an hour and a half', 5_400_000], ['13 year old', 'ambiguous_value'], ['until friday', 'incorrect_argument_type'],
    ['please 2d', 'unexpected_argument'],
  ])('a duration knows %s only in the cipher', (typed, result) => {
    expect(outcome(ban, `${cipher(typed)} xyzzy`)).toBe(result);
    expect(outcome(ban, `${typed} xyzzy`)).not.toBe(result);
  });

  // biome-ignore format: a table
  it.each([
    ['tomorrow at quarter to six pm', '06-06T17:45'], ['next monday at noon', '06-10T12:00'], ['on the 4th of july', '07-04T00:00'], ['tonight at 8', '06-05T20:00'],
    ['two days after friday', '06-09T00:00'], ['half an hour ago', '06-05T11:30'],
  ])('a date knows %s only in the cipher', (typed, iso) => {
    expect(outcome(remind, `${cipher(typed)} xyzzy`)).toEqual(new Date(`2030-${iso}Z`));
    expect(outcome(remind, `${typed} xyzzy`)).toBe('incorrect_argument_type');
  });
});

describe('the source', () => {
  const wordsIn = (role) =>
    typeof role === 'object' ? Object.values(role).flatMap(wordsIn) : listed(String(role)).map(({ word }) => word);
  // `bn` is a symbol in every language, as `k` and `m` are.
  const isEnglish = (word) => word.length > 1 && word !== 'bn' && wordsIn(en).includes(word);
  // The code names roles, units and its own things with English words. So a string counts only if it is a word of time.
  const names = [
    ...Object.keys(en),
    ...Object.keys(en.unit),
    ...Object.keys(DAY_PARTS),
    'minutes',
    'time',
    'full',
    'whole',
    'first',
    'of',
    'ms',
    'mo',
    'min',
  ];
  const { yes, no, negation, me, here, filler, opener, everyday, thing, amount, ...time } = en;
  const isOfTime = (word) => word.length > 1 && wordsIn(time).includes(word) && !names.includes(word);

  /** The English in some code: in a regular expression, in a string, or compared with what was typed. */
  function englishIn(node): string[] {
    if (typeof node !== 'object' || node === null) return [];
    if (node.regex)
      return node.regex.pattern
        .replace(/\\p\{.*?\}|\\.|\[.*?\]/g, ' ')
        .split(/\W+/)
        .filter(isEnglish);
    if (node.type === 'Literal') return typeof node.value === 'string' ? [node.value].filter(isOfTime) : [];
    const isTyped = /^(?:text|typed|word|key)$/.test(node.left?.property?.name ?? node.left?.name);
    if (node.type === 'BinaryExpression' && isTyped && isEnglish(String(node.right.value))) return [node.right.value];
    return Object.values(node).flatMap(englishIn);
  }
  const englishOf = (code) => englishIn(parseAst(code, { lang: 'ts' }));

  it.each([
    ['/^(?:at|by) \\d/.test(x)', ['at', 'by']],
    ["new Set(['tomorrow', 'unit'])", ['tomorrow']],
    ["word.text === 'and'", ['and']],
  ])('would be caught with %s', (code, words) => expect(englishOf(code)).toEqual(words));

  it('has no English outside the files of the languages', () => {
    const files = ['src/time', 'src/vocabulary', 'src/engine', 'src/types']
      .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
      .filter((file) => file.endsWith('.ts') && !file.includes('languages'));
    expect(files.length).toBeGreaterThan(50);
    const found = files.flatMap((file) => englishOf(readFileSync(file, 'utf8')).map((word) => `${file}: ${word}`));
    // These are parts of names that are the same everywhere: `US/Pacific` and `youtu.be`.
    expect(found).toEqual([
      'src/time/zones/places.ts: pacific',
      'src/time/zones/places.ts: us',
      'src/types/builtin/url.ts: be',
    ]);
  });
});
