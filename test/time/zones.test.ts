import { afterEach, expect, it, vi } from 'vitest';
import { converterOf } from '../../src/types/registry.js';
import { P, valueFrom } from '../support/parsing.js';
import { AMBIGUOUS, spellings, WRONG } from '../support/spellings.js';
import { now, staysProse, utc } from './sentences.js';

const inZone = (timeZone) => ({ timeZone });

// biome-ignore format: a table
spellings('date with a zone', 'date', [
  ['9:30 Europe/Berlin', '06-06T07:30'], ['5pm america/new_york', '06-05T21:00'], ['5pm New York time', '06-05T21:00'], ['5pm EDT', '06-05T21:00'], ['5pm Pacific', '06-06T00:00'],
  ['5pm PT', '06-06T00:00'], ['Dec 1 5pm PT', '12-02T01:00'], ['Dec 1 5pm CET', '12-01T16:00'], ['5pm (UTC+2)', '06-05T15:00'], ['5pm GMT -3:30', '06-05T20:30'],
  ['17:00-05:00', '06-05T22:00'], ['5pmZ', '06-05T17:00', inZone('Asia/Tokyo')], ['10:30 JST tomorrow', '06-06T01:30'],
  ['5pm EST', '06-05T21:00', inZone('America/Toronto')], ['5pm EST', '06-05T22:00', inZone('America/Panama')], ['5pm CET', '06-05T15:00', inZone('Europe/Paris')],
  ['6pm IST', '06-05T12:30', inZone('Asia/Kolkata')], ['5pm IST', '06-05T16:00', inZone('Europe/Dublin')], ['9pm CST', '06-05T13:00', inZone('Asia/Shanghai')],
].map(([input, iso, context]) => [input, utc(`2030-${iso}`), context]), [
  ['5pm EST', AMBIGUOUS, { says: '17:00-05:00 or 2030-06-05 17:00-04:00' }], ['5pm EST', AMBIGUOUS, { context: inZone('America/Chicago') }], ['Dec 1 5pm EDT', AMBIGUOUS],
  ['5pm IST', AMBIGUOUS, { says: 'Asia/Kolkata, Europe/Dublin' }], ['5pm IST', AMBIGUOUS, { context: inZone('Europe/London') }], ['Dec 1 5pm CST', AMBIGUOUS],
  ['5pm Europe/Atlantis', WRONG, { says: 'no time zone `Europe/Atlantis`' }], ['5pm UTC+25'],
], { now });

// biome-ignore format: a table
spellings('timeZone', 'timeZone', [
  ['europe/berlin', 'Europe/Berlin'], ['TOKYO', 'Asia/Tokyo'], ['new york', 'America/New_York'], ['São Paulo', 'America/Sao_Paulo'], ['Kolkata', 'Asia/Kolkata'], ['kyiv', 'Europe/Kyiv'],
  ['US/Pacific', 'America/Los_Angeles'], ['Eastern', 'America/New_York'], ['utc', 'UTC'], ['UTC+2', 'Etc/GMT-2'], ['GMT -8', 'Etc/GMT+8'], ['UTC+5:30', 'Asia/Kolkata'],
], [
  ['Europe/Berln', WRONG, { fixed: 'Europe/Berlin' }], ['Tokio', WRONG, { fixed: 'Asia/Tokyo' }], ['IST', AMBIGUOUS, { says: 'Asia/Kolkata' }], ['UTC+25'], ['constructor'],
]);

staysProse(P().arg('timeZone', { optional: true }).arg('text'), ['home sweet home', 'and/or', 'new rules', '5 people']);

it('gives for every offset a name that the context takes, and shows it so that it reads back', async () => {
  for (let minutes = -720; minutes <= 840; minutes += 15) {
    const typed = `UTC${minutes < 0 ? '-' : '+'}${new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)}`;
    const [timeZone] = (await valueFrom(P().arg('timeZone'), typed)).arguments;
    for (const day of ['2030-01-15', '2030-07-15']) {
      const [midnight] = (await valueFrom(P().arg('date'), day, { timeZone })).arguments;
      expect([typed, (Date.parse(day) - midnight) / 60_000]).toEqual([typed, minutes]);
    }
    expect((await valueFrom(P().arg('timeZone'), converterOf('timeZone').spell(timeZone))).arguments).toEqual([
      timeZone,
    ]);
  }
});

it('completes a zone from its city', async () =>
  expect(await P().arg('timeZone').complete('berl')).toEqual(['Europe/Berlin']));

it.each([
  [{ timeZone: 'Mars/Olympus' }, "context.timeZone is 'Mars/Olympus', which is no time zone"],
  [{ locale: 'not a tag' }, "context.locale is 'not a tag', which is no language tag"],
])('names the mistake in the context %j', (context, message) =>
  expect(() => P().arg('date').parse('tomorrow', context)).toThrow(message),
);

afterEach(() => vi.unstubAllGlobals());

it.each([
  ['no locale or zone', {}, false],
  ['a locale and a zone that have been used before', { locale: 'sv', timeZone: 'Europe/Stockholm' }, true],
])('does not turn to Intl with %s', (_, context, warm) => {
  const parse = () => P().arg('duration').arg('date').arg('text').parse('2h 30m friday at 5pm tea', context);
  if (warm) parse();
  vi.stubGlobal('Intl', undefined);
  const { ok } = parse();
  vi.unstubAllGlobals();
  expect(ok).toBe(true);
});
