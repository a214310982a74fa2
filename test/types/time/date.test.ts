import { types } from 'argspan';
import { naturalDate } from 'argspan/chrono';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { mistakesFrom, P, valueFrom } from '../../support/parsing.js';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../../support/spellings.js';

// A Sunday. New York's clocks went forward at 07:00 UTC that day; Berlin's do on 31 March, and go back on 27 October.
const now = new Date('2030-03-10T12:00:00Z');
const berlin = { timeZone: 'Europe/Berlin' };
const york = { timeZone: 'America/New_York' };
const moments = (rows) => rows.map(([input, iso, context]) => [input, new Date(`${iso}Z`), context]);

// biome-ignore format: a table
const ACCEPTED = moments([
  ['2030-06-04', '2030-06-04T00:00'], ['2030/6/4', '2030-06-04T00:00'], ['2030-06-04 14:30', '2030-06-04T12:30', berlin],
  ['2030-06-04T14:30:15.5Z', '2030-06-04T14:30:15.500', berlin], ['2030-06-04T14:30+05:30', '2030-06-04T09:00'], ['2030-01-04 14:30', '2030-01-04T13:30', berlin],
  ['<t:1900000000:R>', '2030-03-17T17:46:40'], ['now', '2030-03-10T12:00'], ['in an hour.', '2030-03-10T13:00'], ['the day after tomorrow', '2030-03-12T00:00'], ['tmrw 5pm:', '2030-03-11T17:00'], ['in 2h', '2030-03-10T14:00'], ['2h', '2030-03-10T14:00'],
  ['2 hours and 5 minutes ago', '2030-03-10T09:55'], ['a day from now', '2030-03-11T12:00'],
  ['tomorrow at 5pm', '2030-03-11T17:00'], ['Tomorrow, 5:30 P.M.', '2030-03-11T17:30'], ['noon tomorrow', '2030-03-11T12:00'], ['tomorrow at 17', '2030-03-11T17:00'],
  ['yesterday 12am', '2030-03-09T05:00', york], ['today 12pm', '2030-03-10T16:00', york], ['tomorrow', '2030-03-11T11:00', { timeZone: 'Pacific/Auckland' }],
  ['14:30', '2030-03-10T14:30'], ['9:00', '2030-03-11T09:00'], ['12:00', '2030-03-11T12:00'], ['5pm UTC+2', '2030-03-10T15:00', york],
  ['4 June 2030', '2030-06-04T00:00'], ['june 4th, 2031 at 9am', '2031-06-04T09:00'], ['on the 1st of Feb', '2031-02-01T00:00'], ['29 feb', '2032-02-29T00:00'],
  ['4. Juni 2030', '2030-06-04T00:00', { locale: 'de' }], ['25/12/2030', '2030-12-25T00:00'], ['12/25/2030', '2030-12-25T00:00'], ['06.06.2030', '2030-06-06T00:00'],
  ['04.06.2030', '2030-06-04T00:00', { locale: 'de' }], ['04/06/2030', '2030-04-06T00:00', { locale: 'en-US' }], ['04/06/2030', '2030-06-04T00:00', { locale: 'en-GB' }],
  ['2030-10-27 02:30+01:00', '2030-10-27T01:30', berlin], ['2030-09-08', '2030-09-08T04:00', { timeZone: 'America/Santiago' }],
]);
// biome-ignore format: a table
const REFUSED = [
  ['04/06/2030', AMBIGUOUS, { says: '2030-06-04 or 2030-04-06' }], ['tomorrow at 5', AMBIGUOUS, { says: '5am or 5pm' }],
  ['2030-10-27 02:30', AMBIGUOUS, { context: berlin, says: '2030-10-27 02:30+02:00 or 2030-10-27 02:30+01:00' }],
  ['2030-03-31 02:30', WRONG, { context: berlin, fixed: '2030-03-31 03:30' }], ['2030-02-30'], ['31 june'], ['25:00'], ['13pm'], ['4/6'], ['10'],
  ['constructor'], ['tomorow at 5pm', WRONG, { fixed: 'tomorrow at 5pm' }], ['in 2 wekes', WRONG, { fixed: 'in 2 weeks' }], ['<t:99999999999999>', RANGE],
];

describe.each([
  ['Pacific/Kiritimati', -840],
  ['America/Los_Angeles', 420],
])('on a host in %s', (zone, offset) => {
  beforeAll(() => vi.stubEnv('TZ', zone));
  afterAll(() => vi.unstubAllEnvs());
  it('the host is in that zone', () => expect(now.getTimezoneOffset()).toBe(offset));

  spellings(
    'date',
    'date',
    ACCEPTED,
    [
      ...REFUSED,
      ['in two weeks', WRONG, { fixed: 'in 2 weeks' }],
      ['5pm EST', WRONG, { says: 'UTC+2' }],
      ['next friday', WRONG, { says: 'tomorrow at 5pm' }],
    ],
    { now },
  );

  const natural = moments([
    ['next Friday at noon', '2030-03-15T12:00'],
    ['on friday at 9am', '2030-03-15T13:00', york],
    ['april 1 at 10 in the morning', '2030-04-01T08:00', berlin],
    ['in two weeks', '2030-03-24T12:00'],
    ['in half an hour', '2030-03-10T12:30', berlin],
    ['friday 5pm EST', '2030-03-15T22:00'],
  ]);
  const notWhole = [['"see you friday maybe"'], ['friday to sunday'], ['friday at 5', AMBIGUOUS]];
  spellings('naturalDate', naturalDate(), [...ACCEPTED, ...natural], [...REFUSED, ...notWhole], { now });
});

spellings(
  'date with bounds',
  types.date({ min: now, max: new Date('2031-01-01T00:00Z') }),
  moments([['now', '2030-03-10T12:00']]),
  [
    ['1s ago', RANGE, { says: 'before 2030-03-10 12:00' }],
    ['2032-01-01', RANGE],
  ],
  { now },
);

it.each([
  ['date', 'tomorrow at 5pm call 2 people'],
  [naturalDate(), 'monday at 5pm call 2 people'],
])('%#: leaves the rest of the sentence alone', async (type, input) =>
  expect((await valueFrom(P().arg(type).arg('text'), input, { now })).arguments).toEqual([
    new Date('2030-03-11T17:00Z'),
    'call 2 people',
  ]),
);

it.each([
  '5pm on friday',
  'in 2 days at 5pm',
  '5pm in 2 days',
  '5pm on the 4th',
  '14:30 25/12',
  'tomorrow 17h',
  '5pm Europe/Berlin',
  'next friday at noon',
  '5pm next week',
  '5pm tomorow',
  '8:30 tonight',
  'tomorrow @ 5pm',
  'tomorrow at 1730',
  'tomorrow at five',
  'tomorrow morning',
])('does not take a part of %j and leave the rest to the text', async (typed) =>
  expect(await mistakesFrom(P().arg('date').arg('text'), `${typed} call mum`, { now })).toEqual([`${WRONG}:${typed}`]),
);

it('does not split a date to fill a missing text', async () =>
  expect(await mistakesFrom(P().arg('date').arg('text'), 'tomorrow at 5pm', { now })).toEqual([
    'missing_required_argument:',
  ]));

it('leaves words that are not about time to the text', async () =>
  expect((await valueFrom(P().arg('date').arg('text'), 'tomorrow at the office', { now })).arguments[1]).toBe(
    'at the office',
  ));

it.each(['friday at 5pm', 'next week at 5pm', '25/12 14:30', '25/12/30 at 5pm'])(
  'does not take the end of %j after text',
  async (typed) =>
    expect(await mistakesFrom(P().arg('text').arg('date'), `call mum ${typed}`, { now })).toEqual([
      `${WRONG}:${typed}`,
    ]),
);
