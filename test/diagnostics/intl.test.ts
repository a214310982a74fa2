import { DefinitionError, phrasesIn } from 'argspan';
import { expect, it } from 'vitest';

const FORMS = { one: 'one', few: 'few', other: 'other' };

it.each([
  ['pl', [1, 2, 5, 22], ['one', 'few', 'other', 'few']],
  ['fr', [0, 1, 2], ['one', 'one', 'other']],
  ['pt_PT', [0, 1], ['other', 'one']],
  ['ja', [1], ['other']],
])('picks the forms of %s, and `other` for one that is left out', (language, numbers, forms) =>
  expect(numbers.map((number) => phrasesIn(language).plural(number, FORMS))).toEqual(forms),
);

it('writes a count and a list as the language does', () => {
  const { count, either, all } = phrasesIn('de');
  expect([count(2000, FORMS), either(['a', 'b', 'c']), all(['a', 'b']), either([])]).toEqual([
    '2.000 other',
    'a, b oder c',
    'a und b',
    '',
  ]);
});

it.each([
  ['en', 0, undefined, '1 second'],
  ['en', 3601, undefined, '1 hour and 1 minute'],
  ['en', 86_399, undefined, '1 day'],
  ['nl', 7500, undefined, '2 uur en 5 minuten'],
  ['pl', 3660, { hour: { one: 'godzinę', other: 'godzin' } }, '1 godzinę i 1 minuta'],
  ['ja', 7500, undefined, '2時間5分'],
  ['zh', 90_000, undefined, '1天1小时'],
])('says in %s a wait of %d seconds', (language, seconds, units, said) =>
  expect(phrasesIn(language).duration(seconds, units)).toBe(said),
);

it.each([undefined, '', 'Dutch', 'nl NL'])('refuses %j as a language', (language) =>
  expect(() => phrasesIn(language)).toThrow(DefinitionError),
);
