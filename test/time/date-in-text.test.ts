import { types } from 'argspan';
import { naturalDate } from 'argspan/chrono';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mistakesFrom, P, reportFrom, valueFrom } from '../support/parsing.js';
import { AMBIGUOUS, WRONG } from '../support/spellings.js';
import { now, offers, reads, reports, staysProse, utc } from './sentences.js';

// The sentences are model-labelled.
const until = P().arg('date', { optional: true }).arg('text');
const after = P().arg('text').arg('date');
const thenText = (rows) => rows.map(([typed, iso, text = 'tea']) => [`${typed} ${text}`, [utc(`2030-${iso}`), text]]);

// biome-ignore format: a table
reads('reads what looks like a date', until, thenText([
  ['until 2030-07-01', '07-01T00:00'], ['until Friday', '06-07T00:00'], ['friday 9am', '06-07T09:00'], ['29.11.', '11-29T00:00'], ['5pm on the 20th of June', '06-20T17:00'],
  ['5pm nxt week', '06-12T17:00'], ['day aftr tomorrow', '06-07T00:00'], ['in 10 ish minutes', '06-05T12:10'],
  ['5pm in 2 days', '06-07T17:00'], ['14:30 25/12', '12-25T14:30'], ['5pm next week', '06-12T17:00'], ['tomorrow @ 5pm', '06-06T17:00'], ['in five days', '06-10T12:00'],
]));

// biome-ignore format: a table
reports('reports what looks like a date', until, WRONG, [
  ['50 spam', '50'], ['tonight call mum', 'tonight'], ['tomorrow morning run', 'tomorrow morning'], ['in 2 Tagen Tee', 'in 2 Tagen'],
  ['9:00-10:00 standup', '9:00-10:00'], ['31 June party', '31 June'], ['in 1h30 tea', 'in 1h30', 'in 1h30m tea'],
]);

// biome-ignore format: a table
reports('mends a typo', until, WRONG, [
  ['tomorow at 5pm', 'tomorrow at 5pm'], ['tommorow', 'tomorrow'], ['25 Decmeber 2030', '25 December 2030'], ['fridya 9am', 'friday 9am'], ['in 20 mintues', 'in 20 minutes'],
  ['5pm tomorow', '5pm tomorrow'], ['tonihgt at 8', 'tonight at 8'], ['nxet monday', 'next monday'], ['tomorrow mornign at 9', 'tomorrow morning at 9'],
  ['5pm nextweek', '5pm next week'], ['in 2o minutes', 'in 20 minutes'], ['17:3o', '17:30'], ['5pm Pacfic', '5pm Pacific'], ['5pm Europe/Berln', '5pm Europe/Berlin'],
].map(([typed, meant]) => [`${typed} tea`, typed, `${meant} tea`]));

// biome-ignore format: a table
const PROSE = [
  'may be spam', 'march on', 'sat down and refused', 'sun is out', 'soon it will stop', 'at home', 'at one point he left', 'in general', 'in 3 channels', 'on the other hand',
  'the 2nd warning', '1st place', '24/7 spam', '50/50 chance', 'last warning', 'next time it is a ban', 'this is spam', 'for spam', 'after dinner', 'second try', 'one more chance',
  'moon landing jokes', 'might be a bot', 'remember the milk', 'money for rent', 'noob bashing', 'match starts', 'fine day for it', 'a troll', 'until further notice', 'half the server', 'mondays are bad',
];
staysProse(until, [...PROSE, 'morning run', 'april fools', 'night mode is broken']);
staysProse(P().arg(naturalDate(), { optional: true }).arg('text'), PROSE.slice(0, 8));

// biome-ignore format: a table
const ENDS = thenText([
  ['tomorrow at 5pm', '06-06T17:00', 'call 2 people'], ['tomorrow', '06-06T00:00', 'at the office'], ['5pm', '06-05T17:00', '30 pushups'], ['tomorrow', '06-06T00:00', '100 pushups'],
  ['5pm', '06-05T17:00', 'eat lunch'], ['tomorrow', '06-06T00:00', 'get milk'],
  ['5pm', '06-05T17:00', 'tea time'], ['5pm', '06-05T17:00', 'Christmas time'], ['tomorrow', '06-06T00:00', 'may be busy'], ['in 20 minutes', '06-05T12:20', 'remember the oven'],
]);
reads('ends before the text', until, ENDS);
reads('ends before the text with chrono-node', P().arg(naturalDate()).arg('text'), ENDS.slice(4));
// biome-ignore format: a table
reads('takes no words from the text', until, [
  ...thenText([['9am', '06-06T09:00', 'morning run'], ['5pm', '06-05T17:00', 'for 2 days'], ['tomorrow', '06-06T00:00', '2 hours of work']]),
  ['"tomorrow" 8 tea', [utc('2030-06-06T00:00'), '8 tea']], ['tomorrow "8 tea"', [utc('2030-06-06T00:00'), '8 tea']], ['"2 days after Friday" tea', [utc('2030-06-09T00:00'), 'tea']],
]);

// biome-ignore format: a table
reports('does not guess where it ends', until, AMBIGUOUS, [
  'tomorrow 8', '3 days back', '5pm for first', '3 Aug 96', 'tomorrow after 4pm', 'tomorrow 17h', 'tomorrow at 1730', 'tomorrow at five', 'tomorrow 5ish', '5pm in January',
  '5pm sun', '5pm central', '5pm UK time', 'friday 5pm monday', 'in 1h 5 minute', '10m before', '10 August 234 BC', '5pm fridaygym',
].map((typed) => [`${typed} tea`, typed]));

// biome-ignore format: a table
reports('loses no word that may close a time', until, AMBIGUOUS, [
  ['tomorrow sharp knives', 'tomorrow sharp'], ['mañana a las 17 más pan', 'mañana a las 17 más', undefined, { locale: 'es' }],
]);
reads(
  'takes a word that closes a time',
  until,
  thenText([
    ['5pm sharp', '06-05T17:00'],
    ['friday or so', '06-07T00:00'],
  ]),
);

it('reads minutes of one digit that touch their hour', async () =>
  expect(await valueFrom(until, '17h5 thé', { now, locale: 'fr' })).toEqual({
    arguments: [utc('2030-06-05T17:05'), 'thé'],
  }));

// biome-ignore format: a table
reads('starts after the text', after, [
  ['call mum', 'friday at 5pm', '06-07T17:00'], ['call mum', '25/12 14:30', '12-25T14:30'], ['room 101', '5pm', '06-05T17:00'],
  ['call May', 'tomorrow', '06-06T00:00'], ['call mum', 'the day after tomorrow', '06-07T00:00'],
  ['call mum', 'the day before yesterday', '06-03T00:00'], ['call mum', '2 days after friday', '06-09T00:00'], ['call mum', 'ten to 5pm', '06-05T16:50'],
  ['call mum', 'on tomorrow', '06-06T00:00'], ['call mum', '2 in the morning', '06-06T02:00'],
].map(([text, typed, iso]) => [`${text} ${typed}`, [text, utc(`2030-${iso}`)]]));

// biome-ignore format: a table
reports('does not guess where it starts', after, AMBIGUOUS, [
  ...['every friday', 'sun 5pm', '2031 June 20'].map((typed) => [`call mum ${typed}`, typed]), ['call mum tomorrow after 4pm', 'after 4pm'],
]);
reports('refuses two days', after, WRONG, [['call mum tuesday +10 days', 'tuesday +10 days']]);
// biome-ignore format: a table
reports('doubts a number behind a link', after, AMBIGUOUS, [2, 14].map((count) => [`book a table for ${count} tomorrow`, `for ${count} tomorrow`]));

reads(
  'keeps to maxWords',
  P()
    .arg(types.date({ maxWords: 1 }))
    .arg('text'),
  thenText([['tomorrow', '06-06T00:00', '8 people']]),
);

const remind = P()
  .arg(types.date({ min: 'now' }))
  .arg('text');
const [de, es, fr, pt] = ['de', 'es', 'fr', 'pt-BR'].map((locale) => ({ locale }));

// biome-ignore format: a table
reads('reads the whole of a spoken time', remind, [
  ...thenText([
    ['tomorrow half past 5pm', '06-06T17:30'], ['quarter to 6pm', '06-05T17:45'], ['tomorrow quarter to midnight', '06-06T23:45'], ['tonight at ten past 8', '06-05T20:10'],
    ['today at midnight', '06-06T00:00'], ['friday midnight', '06-07T00:00'], ['at 3:30', '06-06T03:30'], ['5pm on the 12th', '06-12T17:00'], ['2 weeks from friday', '06-21T00:00'],
    ['1 hour before 5pm', '06-05T16:00'], ['in another hour', '06-05T13:00'], ['in 2 more days', '06-07T12:00'], ['5pm the 14th', '06-14T17:00'],
    ['5pm WAT', '06-05T16:00'], ['tomorrow 530p', '06-06T17:30'],
  ]),
  ...[['en 2 horas', '14:00', es], ['2h', '14:00', fr], ['17h30', '17:30', fr], ['17h30', '17:30', pt], ['à 17h', '17:00', fr], ['heute gegen 17 Uhr', '17:00', de], ['environ 17h30', '17:30', fr]]
    .map(([typed, time, context]) => [`${typed} x`, [utc(`2030-06-05T${time}`), 'x'], context]),
]);

// biome-ignore format: a table
reads('leaves words that only sound like a time', remind, thenText([
  ...['half the team is out', 'quarter report', 'lunch with Sam', 'at work print it', 'ten pushups'].map((text) => ['tomorrow', '06-06T00:00', text]),
  ...['check the time', 'submit time sheet', 'time to go', 'east wing meeting'].map((text) => ['5pm', '06-05T17:00', text]),
]));

// biome-ignore format: a table
reports('lets no part of a time fall into the text', remind, AMBIGUOUS, [
  ...['5pm uk time', 'tomorrow after lunch', 'tomorrow eod', 'in 1 hour 30', 'in a day or two'].map((typed) => [`${typed} tea`, typed]),
  ['5pm on the 4th floor', '5pm on the 4th'], ['5pm east coast time tea', '5pm east coast'], ['tomorrow 575pm tea', 'tomorrow 575pm'],
]);
reports('refuses a place that has no zone', remind, WRONG, [['5pm India time tea', '5pm India time']]);

// biome-ignore format: a table
offers('offers each reading', remind, [
  ['tomorrow ten to 6 tea', ['tomorrow 5:50pm tea', 'tomorrow 5:50am tea', '"tomorrow" ten to 6 tea']], ['morgen um halb sechs Tee', ['morgen um 17:30 Tee', 'morgen um 05:30 Tee', '"morgen" um halb sechs Tee'], de],
  ['morgen früh x', ['morgen früh 09:00 x', 'morgen früh 10:00 x', 'morgen früh 08:00 x', '"morgen" früh x'], de],
  ['in 2 days 5 pushups', ['in 2 days 5pm pushups', 'in 2 days 5am pushups', '"in 2 days" 5 pushups']],
  ['friday 13th tea', ['2030-06-13 tea', '2030-09-13 tea', '2030-06-14 tea', '"friday" 13th tea']],
  ['tomorrow read John 3:16', ['tomorrow 3:16 read John', '"tomorrow" read John 3:16']], ['5pm pack for tomorrow', ['5pm for tomorrow pack', '"5pm" pack for tomorrow']],
]);
// biome-ignore format: a table
reports('asks for the hour', remind, WRONG, ['tomorrow mornin', 'tomorrow evning', 'tomorrow nite'].map((typed) => [`${typed} tea`, typed]));

// biome-ignore format: a table
reads('reads a time without its colon', remind, thenText([['tomorrow 530pm', '06-06T17:30'], ['tomorrow at 1030am', '06-06T10:30'], ['June 7 1205AM', '06-07T00:05']]));
reports('takes a day in text-speak for a try at a date', until, WRONG, [['2moro call mum', '2moro']]);

// biome-ignore format: a table
reports('doubts a loose day or time beside it', remind, AMBIGUOUS, [
  ...['tomorrow at lunch', '5pm 2moro', '5pm 2day'].map((typed) => [`${typed} tea`, typed]),
  ...['friday', 'sat', 'weekday', '15th', 'day'].map((day) => [`9am every ${day} tea`, day === '15th' ? '9am every' : `every ${day}`]),
]);

// biome-ignore format: a table
reports('doubts a zone that is an everyday word', remind, AMBIGUOUS, [
  ['5pm ct scan', '5pm ct'], ['5pm pt session', '5pm pt'], ['5pm Mt Hood', '5pm Mt'], ['5pm pacific rim movie', '5pm pacific'], ['5pm Pacific Rim', '5pm Pacific'],
]);
// biome-ignore format: a table
reads('reads a zone that is clearly one', remind, thenText([
  ...['PT', 'Pacific', 'pacific time', 'pdt', 'pt,'].map((zone) => [`5pm ${zone}`, '06-06T00:00']), ['5pm et', '06-05T21:00'], ['5pm utc', '06-05T17:00'],
]));

// biome-ignore format: a table
reports('doubts a day or a time further into the text', remind, AMBIGUOUS, [
  'tomorrow to call mum at 5pm', 'tomorrow call mum 5pm', 'tomorrow call mum at 5', 'friday call mum at 17:30', 'at 5pm to call mum tomorrow', '5pm call mum on friday',
  'tomorrow book a table for 7pm', '5pm essay is due friday',
].map((typed) => [typed, typed]));
// biome-ignore format: a table
reports('doubts a day or a time further back in the text', after, AMBIGUOUS, [
  ['tomorrow call mum at 5pm', 'tomorrow call mum at 5pm'], ['at 5pm call mum tomorrow', 'at 5pm call mum tomorrow'], ['call mum at lunch tomorrow', 'at lunch tomorrow'],
]);

// biome-ignore format: a table
reads('leaves words that only look like a day or a time', remind, thenText([
  ...['mopping', 'might rain', '100watt bulb'].map((text) => ['tomorrow', '06-06T00:00', text]),
  ['5pm', '06-05T17:00', 'each kid gets 2'], ['"tomorrow"', '06-06T00:00', 'call mum at 5pm'],
]));

// biome-ignore format: a table
it.each([
  ['friday at 5', ['friday at 5pm', 'friday at 5am']], ['tomorrow half past 5', ['tomorrow 5:30pm', 'tomorrow 5:30am']],
  ["at 5 o'clock UTC", ['at 5pm UTC', 'at 5am UTC']], ['5pm next fri', ['2030-06-07 17:00', '2030-06-14 17:00']],
  ['04/06/2031 5pm UTC+2', ['2031-06-04 15:00', '2031-04-06 15:00']], ['2 days after next friday', ['2030-06-09', '2030-06-16']],
  ['next friday at 5', ['2030-06-07 17:00', '2030-06-07 05:00', '2030-06-14 17:00', '2030-06-14 05:00']], ['in 1,500 hours', ['2030-08-07', '2030-06-05 13:30']],
  ['Freitag um 5', ['Freitag um 17:00', 'Freitag um 05:00'], de], ['17h', ['17:00', '+17h'], fr], ['17h', ['17:00', '+17h'], pt], ['2h30', ['+2h30', '02:30'], fr],
].map(([typed, choices, context]) => [typed, choices, { now, ...context }]))('offers whole dates for %s', async (typed, choices, context) => {
  const [{ labels }] = (await reportFrom(remind, `${typed} x`, context)).diagnostics;
  expect(labels[0].message.split(' could mean ')[1].split(/, | or /)).toEqual(choices);
  const values = await Promise.all(choices.map((choice) => valueFrom(remind, `${choice} x`, context)));
  expect(new Set(values.map((value) => value.arguments[0].getTime())).size).toBe(choices.length);
});

it('does not split a date to fill a missing text', async () =>
  expect(await mistakesFrom(P().arg('date').arg('text'), 'tomorrow at 5pm', { now })).toEqual([
    'missing_required_argument:',
  ]));

it('gives a real date or a report for any row of its own words', () => {
  const words =
    `in at on the of until next last after before ago and a half friday sat tomorrow tonight morning may feb 0 5 29 31st 2030 99999999999
    1.5 5pm 24:00 2:30 4/6 29.11. 0000-01-01 9999-12-31 d days months years EST IST UTC+99 Europe/Berlin ( , - 明日 日 後`.split(
      /\s+/,
    );
  const rows = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 6 }).map((row) => `${row.join(' ')} x`);
  const contexts = fc.constantFrom({}, { timeZone: 'America/Santiago' }, { locale: 'ja' });
  fc.assert(
    fc.property(rows, contexts, (input, context) => {
      const { value, report } = P()
        .arg('date')
        .arg('text')
        .parse(input, { now, ...context });
      expect(value ? !Number.isNaN(value.arguments[0].getTime()) : report.diagnostics.length > 0).toBe(true);
    }),
    { numRuns: 500 },
  );
});
