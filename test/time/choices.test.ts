import { types } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../support/parsing.js';
import { AMBIGUOUS, WRONG } from '../support/spellings.js';
import { D, H, M, offers, reads, reports, S, staysProse, utc } from './sentences.js';

const [us, gb, de, fr, ja, pt] = ['en-US', 'en-GB', 'de', 'fr', 'ja', 'pt'].map((locale) => ({ locale }));
const dateWith = (options = {}) => P().arg(types.date(options));
const moments = (rows) => rows.map(([typed, iso, context]) => [typed, [utc(`2030-${iso}`)], context]);
const ban = P().arg('duration', { optional: true }).arg('text');

// biome-ignore format: a table
offers('offers hours for a part of the day, the usual one first', dateWith({ min: 'now' }), [
  ['tonight', ['tonight 8pm', 'tonight 9pm', 'tonight 7pm']], ['tomorrow morning', ['tomorrow morning 9am', 'tomorrow morning 10am', 'tomorrow morning 8am']],
  ['today', ['today 3pm', 'today 6pm', 'today 8pm']],
]);
// biome-ignore format: a table
reads('reads a part of the day with dayParts', dateWith({ dayParts: true }), moments([
  ['tomorrow morning', '06-06T09:00'], ['this afternoon', '06-05T15:00'], ['friday evening', '06-07T18:00'], ['tonight', '06-05T20:00'], ['morgen Mittag', '06-06T12:00', de],
  ['tonight at 11', '06-05T23:00'],
]));
// biome-ignore format: a table
reads("reads the author's hours", dateWith({ dayParts: { morning: 8 } }), moments([['tomorrow morning', '06-06T08:00'], ['tonight', '06-05T20:00']]));
it.each([{ morning: 24 }, { brunch: 11 }, { night: '20' }, 'yes'])('refuses the dayParts %j', (dayParts) =>
  expect(() => dateWith({ dayParts })).toThrow('hours from 0 to 23'),
);

offers('asks which half of the day on a clock of 12 hours', dateWith(), [['3:15', ['3:15pm', '3:15am'], us]]);
// biome-ignore format: a table
reads('reads a clock of 24 hours', dateWith(), moments([
  ['03:15', '06-06T03:15', us], ['15:15', '06-05T15:15', us], ['3:15', '06-06T03:15', gb], ['3:15', '06-06T03:15'], ['2030-06-09 3:15', '06-09T03:15', us],
]));
// biome-ignore format: a table
reads('takes no clock and no day for a length', dateWith(), moments([
  ['15 Uhr', '06-05T15:00', de],
]));
offers('asks where it may be either', dateWith(), [
  ['23 heures', ['23:00', '+23 heures'], fr],
  ['18日', ['18日 00:00', '+18日'], ja],
]);

// The night ends at 6: up to then an hour is rather the afternoon's, and after it the morning's.
// biome-ignore format: a table
offers('offers the likelier half of the day first', dateWith(), [
  ['friday at 6', ['friday at 6pm', 'friday at 6am']], ['friday at 7', ['friday at 7am', 'friday at 7pm']], ['Freitag 6 Uhr', ['Freitag 18:00', 'Freitag 06:00'], de],
]);
// biome-ignore format: a table
reads('knows where the night ends', dateWith(), moments([
  ['Freitag 7 Uhr', '06-07T07:00', de], ['tonight at 4', '06-06T04:00'], ['5h', '06-05T17:00', fr],
]));

offers('asks what M stands for', P().arg('duration'), [
  ['1M', ['1m', '1mo']],
  ['1y6M', ['1y6m', '1y6mo']],
]);
reads('knows M between hours and seconds', P().arg('duration'), [['1H30M10S', [H + 30 * M + 10 * S]]]);
reads('lets the units settle M', P().arg(types.duration({ units: { M: 30 * D } })), [['1M', [30 * D]]]);

offers('offers the length until a later day', ban, [
  ['tomorrow spam', ['12h spam', '"tomorrow spam"']],
  ['June 15 spam', ['9d12h spam', '"June 15 spam"']],
]);
staysProse(ban, ['today he raided', 'yesterday he raided']);

const remind = P().arg('date').arg('text');
// biome-ignore format: a table
reports('mends a real misspelling', ban, WRONG, [['2 yersa spam', '2 yersa', '2 years spam'], ['1 weak spam', '1 weak', '1 week spam'], ['3 daze spam', '3 daze', '3 days spam']]);
reports('mends a real misspelling', remind, WRONG, [['wendsay 9pm tea', 'wendsay 9pm', 'wednesday 9pm tea']]);
// biome-ignore format: a table
reads("turns no word of the person's language into another's", remind, [
  ['três pães', pt], ['fridya', de], ['mondai', fr],
].map(([text, context]) => [`17:00 ${text}`, [utc('2030-06-05T17:00'), text], context]));

const counted = P().arg('int').arg('text');
// biome-ignore format: a table
reads('reads a number in words', counted, [['twenty five apples', [25, 'apples']], ['zwölf Äpfel', [12, 'Äpfel'], de]]);
// biome-ignore format: a table
reports('takes no part of a larger number', counted, AMBIGUOUS, ['two hundred', 'five thousand', 'one hundred'].map((typed) => [`${typed} apples`, typed]));
staysProse(P().arg('int', { optional: true }).arg('text'), ['one more thing', 'five people complained']);
