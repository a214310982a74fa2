import { types } from 'argspan';
import { expect, it, vi } from 'vitest';
import { mistakesFrom, P, valueFrom } from '../support/parsing.js';
import { WRONG } from '../support/spellings.js';

const mute = P()
  .arg(types.duration({ defaultUnit: 'minute' }))
  .arg('text');

it('asks Intl nothing for right input that has no locale', async () => {
  const made = [vi.spyOn(Intl, 'NumberFormat'), vi.spyOn(Intl, 'RelativeTimeFormat')];
  for (const input of ['10 spam', '10 спам', '1h 5 people complained']) await valueFrom(mute, input);
  expect(made.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
  vi.restoreAllMocks();
});

it.each(['de', 'fr', 'es', 'pl', 'tr', 'vi', 'fi', 'ru', 'el', 'ar', 'hi', 'th', 'ko'])(
  'knows the units that Intl writes in %s',
  async (locale) => {
    for (const unit of ['week', 'day', 'hour']) {
      const length = new Intl.NumberFormat(locale, {
        style: 'unit',
        unit,
        unitDisplay: 'long',
        numberingSystem: 'latn',
      }).format(5);
      expect(await mistakesFrom(mute, `${length} spam`)).toEqual([`${WRONG}:${length}`]);
    }
  },
);
