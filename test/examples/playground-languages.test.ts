import * as translations from 'argspan/locales';
import { expect, it } from 'vitest';
import { Bot } from '../../examples/playground/bot.js';
import { LANGUAGES } from '../../examples/playground/languages/index.js';

/** What each of a language's mistakes is there to show, in their order. */
const SHOWN = ['correction', 'correction', 'correction', 'correction', 'choices', 'asks', 'confirms'];

function outcomeOf({ kind, rejection }) {
  if (kind !== 'mistake') return kind;
  return rejection.choices ? 'choices' : rejection.correction ? 'correction' : 'only a report';
}

it('offers each language that has a catalogue', () =>
  expect(LANGUAGES.map(({ locale }) => locale.split('-')[0]).sort()).toEqual(Object.keys(translations).sort()));

it.each(LANGUAGES)('has mistakes in $name that show what they are meant to', async ({ locale, mistakes }) => {
  const context = { locale, timeZone: 'Europe/Berlin', now: new Date('2030-06-04T10:00Z') };
  const bot = new Bot(() => context, { reply() {}, reject() {} });
  const outcomes = [];
  for (const text of Object.values(mistakes)) outcomes.push(outcomeOf(await bot.preview(text)));
  expect(outcomes).toEqual(SHOWN);
});
