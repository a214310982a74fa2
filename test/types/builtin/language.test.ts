import { parseArgs } from 'argspan';
import { pattern } from 'argspan/pattern';
import { expect, it } from 'vitest';
import { answer, either } from '../../support/offers.js';
import { P } from '../../support/parsing.js';
import { spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';

// biome-ignore format: a table
spellings('language', 'language', [
  ['fr', 'fr'], ['FR', 'fr'], ['pt_br', 'pt-BR'], ['zh-hant', 'zh-Hant'], ['es-419', 'es-419'], ['fil', 'fil'],
  ['Dutch', 'nl'], ['brazilian portuguese', 'pt-BR'], ['"Swiss High German"', 'de-CH'],
  ['Deutsch', 'de'], ['français', 'fr'], ['francais', 'fr'], ['русский', 'ru'], ['日本語', 'ja'],
  ['Englisch', 'en', { locale: 'de' }], ['Polish', 'pl', { locale: 'de' }], ['alemán', 'de', { locale: 'es_MX' }],
  ['Dutch', 'nl', { locale: 'tlh' }],
], [
  ['Itlaian', WRONG, { fixed: 'Italian' }], ['Englisch', WRONG, { fixed: 'English' }],
  ['xx', WRONG, { says: 'pt-BR' }], ['qqq'], ['en-'], ['42'],
]);

beforeText('language', 'language', {
  alike: [['Spansih good night', 'Spanish good night']],
  prose: ['good night', 'the cat sleeps', 'per day', 'germs are small'],
});

it('lets the person say whether an everyday word is a tag', async () =>
  expect(await answer(P().arg('language', { optional: true }).arg('text'), 'it rains')).toEqual(
    either('"it rains"', '"it" rains'),
  ));

it("completes names, in the caller's language too", async () => {
  const parser = P().arg('language');
  expect(await parser.complete('Ukrai')).toEqual(['Ukrainian']);
  expect(await parser.complete('Ukrai', { locale: 'de' })).toEqual(['Ukrainisch', 'Ukrainian']);
});

it('serves a pattern and parseArgs by its name', async () => {
  const sentence = pattern('<pattern>into <token type="language" id="target"/></pattern>', {});
  expect(sentence.parse('into Brazilian Portuguese').value).toEqual({ target: 'pt-BR' });
  expect(await parseArgs('Dutch', [{ type: 'language' }])).toEqual(['nl']);
});
