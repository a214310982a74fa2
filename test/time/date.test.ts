import { types } from 'argspan';
import { naturalDate } from 'argspan/chrono';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { converterOf } from '../../src/types/registry.js';
import { P, valueFrom } from '../support/parsing.js';
import { AMBIGUOUS, RANGE, spellings, WRONG } from '../support/spellings.js';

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
  ['friday', '2030-03-15T00:00'], ['sunday', '2030-03-17T00:00'], ['sunday 5pm', '2030-03-10T17:00'], ['sunday 9am', '2030-03-17T09:00'], ['this sunday', '2030-03-10T00:00'],
  ['last Friday at noon', '2030-03-08T12:00'], ['last sunday', '2030-03-03T00:00'], ['next Friday at noon', '2030-03-15T12:00'], ['on friday at 9am', '2030-03-15T13:00', york],
  ['5pm on Fri', '2030-03-15T17:00'], ['sat 9am', '2030-03-16T09:00'], ['Tuesday of next week', '2030-03-12T00:00'], ['Sunday, December 7, 2031', '2031-12-07T00:00'],
  ['tonight at 8', '2030-03-10T20:00'], ['8:30 tonight', '2030-03-10T20:30'], ['tonight at 1', '2030-03-11T01:00'], ['tonight at midnight', '2030-03-11T00:00'],
  ['tomorrow morning at 9', '2030-03-11T09:00'], ['this afternoon at 3', '2030-03-10T15:00'], ['april 1 at 10 in the morning', '2030-04-01T08:00', berlin], ['13pm', '2030-03-10T13:00'], ['five pm', '2030-03-10T17:00'],
  ['in two weeks', '2030-03-24T12:00'], ['in half an hour', '2030-03-10T12:30', berlin], ['in 2 days at 5pm', '2030-03-12T17:00'], ['next week', '2030-03-17T12:00'],
  ['2 days after Friday', '2030-03-17T00:00'], ['the day before yesterday', '2030-03-08T00:00'], ['until 2030-07-01', '2030-07-01T00:00'], ['on the 31st', '2030-03-31T00:00'],
  ['29.11.', '2030-11-29T00:00'], ['4.6.', '2030-06-04T00:00'], ['25/12', '2030-12-25T00:00'], ['25/12/30 at 5pm', '2030-12-25T17:00'], ['25/12/96', '1996-12-25T00:00'],
  ['4/6', '2030-06-04T00:00', { locale: 'en-GB' }], ['09-JAN-2031', '2031-01-09T00:00'], ['September 2031', '2031-09-01T00:00'],
]);
// biome-ignore format: a table
const REFUSED = [
  ['04/06/2030', AMBIGUOUS, { says: '2030-06-04 or 2030-04-06' }], ['tomorrow at 5', AMBIGUOUS, { says: 'tomorrow at 5pm or tomorrow at 5am' }],
  ['2030-10-27 02:30', AMBIGUOUS, { context: berlin, says: '2030-10-27 02:30+02:00 or 2030-10-27 02:30+01:00' }],
  ['2030-03-31 02:30', WRONG, { context: berlin, fixed: '2030-03-31 03:30' }], ['2030-02-30'], ['31 june'], ['25:00'], ['13am'], ['10'],
  ['4/6', AMBIGUOUS], ['friday at 5', AMBIGUOUS], ['Monday, December 7, 2031', WRONG, { says: 'not that of 2031-12-07' }], ['in 99999999 years', RANGE],
  ['constructor'], ['tomorow at 5pm', WRONG, { fixed: 'tomorrow at 5pm' }], ['in 2 wekes', WRONG, { fixed: 'in 2 weeks' }], ['<t:99999999999999>', RANGE],
];

describe.each([
  ['Pacific/Kiritimati', -840],
  ['America/Los_Angeles', 420],
])('on a host in %s', (zone, offset) => {
  beforeAll(() => vi.stubEnv('TZ', zone));
  afterAll(() => vi.unstubAllEnvs());
  it('the host is in that zone', () => expect(now.getTimezoneOffset()).toBe(offset));

  const vague = [
    ['tomorrow morning', WRONG, { says: 'needs a time' }],
    ['in a few days', WRONG, { says: 'one plain number' }],
    ['next friday', AMBIGUOUS, { context: { now: new Date('2030-03-13T12:00Z') }, says: '2030-03-15 or 2030-03-22' }],
    ['14:00-15:00'],
    ['June 4-6'],
  ];
  spellings('date', 'date', ACCEPTED, [...REFUSED, ...vague], { now });

  // biome-ignore format: a table
  const natural = moments([
    ['tomorrow morning', '2030-03-11T05:00', berlin], ['tomorrow morning EDT', '2030-03-11T10:00', berlin], ['tomorrow after 4pm', '2030-03-11T20:00', york],
    ['next friday', '2030-03-22T12:00', { now: new Date('2030-03-13T12:00Z') }], ['last weekend', '2030-03-03T12:00'], ['past 2 days', '2030-03-08T12:00'],
    ['a few hours ago', '2030-03-10T09:00', york], ['in a few hours', '2030-03-10T15:00', berlin], ['April first after 9am', '2030-04-01T07:00', berlin],
    // The clocks of Los Angeles skip this time.
    ['next 2 days', '2030-03-12T02:30', { now: new Date('2030-03-10T02:30Z') }], ['next 2 hours', '2030-03-10T02:30', { now: new Date('2030-03-10T00:30Z') }],
    ['last night', '2030-03-09T00:00'], ['sunday evening', '2030-03-10T20:00'], ['5pm WAT', '2030-03-10T16:00'],
    ['a few hours after tomorrow', '2030-03-11T15:00', berlin],
    ['today after 2:30am', '2030-03-10T02:30'],
  ]);
  const notWhole = [['"see you friday maybe"'], ['friday to sunday'], ['next weekend at 5', AMBIGUOUS]];
  spellings('naturalDate', naturalDate(), [...ACCEPTED, ...natural], [...REFUSED, ...notWhole], { now });
});

const on = (iso, context) => ({ now: new Date(`${iso}Z`), ...context });
// biome-ignore format: a table
spellings('date by the calendar', 'date', moments([
  ['in 1 month', '2030-02-28T12:00', on('2030-01-31T12:00')], ['in 2 months', '2030-03-31T12:00', on('2030-01-31T12:00')], ['1 month ago', '2030-02-10T12:00'],
  ['in 1 year', '2033-02-28T12:00', on('2032-02-29T12:00')], ['in 2y', '2032-03-10T12:00'], ['in 1.5 years', '2031-09-10T12:00'], ['in 1.5 days', '2030-03-12T00:00'],
  ['in 7 days', '2030-04-03T10:00', on('2030-03-27T11:00', berlin)], ['in 168h', '2030-04-03T11:00', on('2030-03-27T11:00', berlin)],
  ['1w ago', '2030-03-03T13:00', york], ['in 1d 2h', '2030-10-27T13:00', on('2030-10-26T10:00', berlin)], ['in 1 day', '2030-03-31T01:30', on('2030-03-30T01:30', berlin)],
]), [], { now });

// biome-ignore format: a table
spellings('date in the past', types.date({ max: 'now' }), moments([
  ['2 PM', '2030-03-09T14:00'], ['9am', '2030-03-10T09:00'], ['1h', '2030-03-10T11:00'], ['friday', '2030-03-08T00:00'], ['sunday 5pm', '2030-03-03T17:00'],
  ['June 4', '2029-06-04T00:00'], ['29 feb', '2028-02-29T00:00'], ['now', '2030-03-10T12:00'],
]), [['in 1h', RANGE], ['tomorrow', RANGE], ['soon', WRONG, { says: '2h ago' }]], { now });

// biome-ignore format: a table
spellings('date in the future', types.date({ min: 'now' }), moments([['now', '2030-03-10T12:00'], ['9am', '2030-03-11T09:00']]), [
  ['yesterday', RANGE, { says: 'has already passed' }],
], { now });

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

it.each([{}, { max: 'now' }, { min: 'now' }, { max: now }])(
  'reads its examples and what it shows, with %j',
  async (bounds) => {
    const type = converterOf('date', bounds);
    expect(type.examples).not.toEqual([]);
    for (const example of type.examples) {
      const [value] = (await valueFrom(P().arg(type), example, { now })).arguments;
      expect((await valueFrom(P().arg(type), type.spell(value), { now })).arguments).toEqual([value]);
    }
  },
);
