import { types } from 'argspan';
import { P } from '../support/parsing.js';
import { AMBIGUOUS, WRONG } from '../support/spellings.js';
import { D, H, M, offers, reads, reports, staysProse } from './sentences.js';

// The sentences are model-labelled.
const optional = { optional: true };
const ban = P().arg('duration', optional).arg('text', optional);

// biome-ignore format: a table
reads('reads what looks like a duration', ban, [
  ['for 2 days spam', [2 * D, 'spam']], ['a week for trolling', [7 * D, 'for trolling']], ['half an hour to cool off', [30 * M, 'to cool off']],
  ['two hours caps', [2 * H, 'caps']], ['1mth raiding', [30 * D, 'raiding']], ['+5 days evasion', [5 * D, 'evasion']], ['1:30:00 spam', [90 * M, 'spam']],
  ['2 hours 30 minutes spam', [150 * M, 'spam']], ['1h and 5 minutes spam', [65 * M, 'spam']], ['2 day for spamming', [2 * D, 'for spamming']],
]);

// biome-ignore format: a table
reports('reports what looks like a duration', ban, WRONG, [
  ['2030-07-01 spam', '2030-07-01'], ['29.11. spam', '29.11.'], ['until tomorrow spam', 'until tomorrow'], ['a few days spam', 'a few days'], ['2-3 days spam', '2-3 days'],
  ['-5m spam', '-5m'], ['10 spam', '10'], ['1h30 spam', '1h30', '1h30m spam'], ['2d😡 spam', '2d😡', '2d 😡 spam'],
]);

// biome-ignore format: a table
offers('offers each reading', ban, [
  ['10 spam', ['10m spam', '10h spam', '10d spam', '"10 spam"']], ['3om spam', ['30m spam', '3mo spam']], ['3d 1 hour of spam', ['"3d" 1 hour of spam', '"3d 1 hour" of spam']],
]);

// biome-ignore format: a table
reports('mends a typo', ban, WRONG, [
  ['2 wekes', '2 weeks'], ['30 secnods', '30 seconds'], ['1 hoyr', '1 hour'], ['3 dayys', '3 days'], ['1 mnoth', '1 month'], ['30 minuts', '30 minutes'], ['1wek', '1week'],
  ['7dd', '7d'], ['for 2 Yaers', 'for 2 Years'], ['thre hours', 'three hours'], ['a wekk', 'a week'], ['2 huors 30 minutes', '2 hours 30 minutes'],
  ['aweek', 'a week'], ['for twodays', 'for two days'], ['anhour and 5 mintues', 'an hour and 5 minutes'], ['1o minutes', '10 minutes'], ['l5m', '15m'],
].map(([typed, meant]) => [`${typed} spam`, typed, `${meant} spam`]));

// biome-ignore format: a table
reports('adds no unit beside a word that may be one', ban, WRONG, [undefined, 'ja'].flatMap((locale) =>
  ['2 Tage', '2 dias', '3 jours', '1 дня', '1д', '2j', '2 Std', '5 godzin', '2 gün', '3 ساعات', '10分钟', 'for 2 semanas']
    .map((typed) => [`${typed} spam`, typed, undefined, { locale }]),
));

// biome-ignore format: a table
staysProse(ban, [
  'for spam', 'today he posted a scam', '1st warning', '2nd offence', '2fa bypass', '18+ content', 'a troll', 'an alt of Sam', 'one more chance', 'two warnings already',
  'for 3 warnings', 'for the second time', 'second offence', 'for second offence', 'half the server complained', 'a mod said so', '24/7 spam', '9/11 jokes', '10/10 troll', '100% a bot',
  '4chan raid', '2v2 cheating', 'nice day for a ban', 'your days are over', 'ten ways to break rule 3', 'until further notice', 'a few slurs',
  'several alts', 'hours of spam', 'min age is 13', 'one mind, three accounts', 'two weeds jokes', 'a mouth full of slurs', 'forever annoying', 'a d move',
]);

// biome-ignore format: a table
reads('ends before the text', ban, [
  ['1h 5 people complained', [H, '5 people complained']], ['1d 3 time offender', [D, '3 time offender']], ['2 days a second offence', [2 * D, 'a second offence']],
  ['1h 2 ways to fail', [H, '2 ways to fail']], ['2h and no appeal', [2 * H, 'and no appeal']],
  ['2 days. 3 hours ago he spammed', [2 * D, '3 hours ago he spammed']], ['1d after two warnings', [D, 'after two warnings']],
  ['"13 year" old', [13 * 365 * D, 'old']], ['"13 year old"', [undefined, '13 year old']], ['7d "2 hours of spam"', [7 * D, '2 hours of spam']],
]);

// biome-ignore format: a table
reports('does not guess where it ends', ban, AMBIGUOUS, [
  ['13 year old', '13 year'], ['12yr old', '12yr'], ['a second offence', 'a second'], ['2 days ago he spammed', '2 days'], ['3 days in a row', '3 days'], ['2 hours of spam', '2 hours'],
  ['one day he will learn', 'one day'], ['7d 2 hours of spam', '7d 2 hours'], ['1h 5 minute break', '1h 5 minute'], ['2 days 3 hours of spam', '2 days 3 hours'],
  ['30m 2h spam', '30m 2h'], ['1:30 spam', '1:30'], ['3 дня назад спамил', '3 дня', undefined, { locale: 'ru' }],
]);

reads('trusts a required duration', P().arg('duration').arg('text'), [['5 minute break', [5 * M, 'break']]]);
reads(
  'keeps to maxWords',
  P()
    .arg(types.duration({ maxWords: 1 }))
    .arg('text'),
  [
    ['1h 5 minute break', [H, '5 minute break']],
    ['1h 30m late', [H, '30m late']],
  ],
);

const bare = P()
  .arg(types.duration({ defaultUnit: 'minute' }), optional)
  .arg('text');
reads('gives a bare number the default unit', bare, [
  ['10 spam', [10 * M, 'spam']],
  ['10 a troll', [10 * M, 'a troll']],
  ['10 спам', [10 * M, 'спам']],
]);
reports('gives no default unit to a number that has one', bare, WRONG, [
  ['2 Tage spam', '2 Tage'],
  ['2 dyas spam', '2 dyas', '2 days spam'],
]);
reports('doubts a bare number in a sentence', bare, AMBIGUOUS, [['for 3 warnings', 'for 3']]);

const timer = P().arg('text').arg('duration', optional);
// biome-ignore format: a table
reads('starts after the text', timer, [
  ['stretch for 10m', ['stretch', 10 * M]], ['nap of 2 hours 30m', ['nap of', 150 * M]], ['call home 2d 3h', ['call home', 51 * H]], ['call 5 people', ['call 5 people', undefined]], ['have a nice day', ['have a nice day', undefined]],
]);
reports('does not guess where it starts', timer, AMBIGUOUS, [['water them twice a day', 'a day']]);

// biome-ignore format: a table
for (const parser of [ban, bare]) {
  reads('reads through small words', parser, [
    ['about 2 days', 2 * D], ['for just 2 days', 2 * D], ['for 2 more days', 2 * D], ['another 2 days', 2 * D], ['another week', 7 * D], ['2 more hours', 2 * H],
    ['2 whole days', 2 * D], ['1 1/2 hours', 90 * M], ['2 1/4 hours', 135 * M], ['2 fortnights', 28 * D],
  ].map(([typed, length]) => [`${typed} spam`, [length, 'spam']]));
  reports('takes no number of a range', parser, WRONG, ['2 or 3 hours', '2 to 3 hours', 'two or three days'].map((typed) => [`${typed} spam`, typed]));
  reports('doubts a number that may go on with it', parser, AMBIGUOUS, [['1 hour 30', '1 hour 30'], ['1 hour 30 spam', '1 hour 30'], ['a day or two', 'a day or two']]);
}

// biome-ignore format: a table
reports('parts a duration from the text that is stuck to it', ban, WRONG, [
  ['2d,spam', '2d spam'], ['2days.spam', '2days spam'], ['2d-spam', '2d spam'], ['2d:spam', '2d spam'], ['2dspam', '2d spam'], ['2 days,spam', '2 days spam'], ['10minspam', '10min spam'],
].map(([typed, meant]) => [typed, typed, meant]));

// biome-ignore format: a table
staysProse(ban, [
  '3d-printed guns', '4hire', '2dogs', '100mbps lies', '13yr-old', '2-faced liar', 'spammed 2 days ago', 'waited 2 days', 'just a troll', 'another alt',
  'about 5 people complained', 'for 2 more violations', 'one or two slurs', 'a full server raid',
]);

// biome-ignore format: a table
reports('doubts the start of a sentence', ban, AMBIGUOUS, [['3d printing ads', '3d'], ['another day another spammer', 'another day'], ['one more second chance', 'one more second']]);
// biome-ignore format: a table
reads('leaves a mark that stands apart to the text', ban, ['- spam', '| spam', '😡'].map((text) => [`1 week ${text}`, [7 * D, text]]));
reads('leaves a count to the text', ban, [
  ['1h 30 messages in a minute', [H, '30 messages in a minute']],
  ['1h 12 slurs', [H, '12 slurs']],
  ['24h 10 reverts', [D, '10 reverts']],
]);
reports('doubts round minutes after an hour', ban, AMBIGUOUS, [['1h 30 spam', '1h 30']]);

// biome-ignore format: a table
offers('asks for the unit of a number that counts nothing', ban, [
  ['for 5', ['5m', '5h', '5d', '"for 5"']],
  ['for 30 trolling', ['30m trolling', '30h trolling', '30d trolling', '"for 30 trolling"']],
  ['for 5, rude', ['5m, rude', '5h, rude', '5d, rude', '"for 5, rude"']],
  ['for 2 because of spam', ['2m because of spam', '2h because of spam', '2d because of spam', '"for 2 because of spam"']],
]);
staysProse(ban, ['for 3 slurs', 'for 30 messages', 'for 2 of his posts', 'for 18+ content', 'for 1984 jokes']);

// biome-ignore format: a table
reports('invents no unit for a count', ban, WRONG, [
  ['3 strikes', '3'], ['12 y/o', '12'], ['2 more warnings', '2'], ['5 to 10 people', '5'],
]);
// biome-ignore format: a table
reports('gives no default unit to a count', bare, AMBIGUOUS, [['3 strikes', '3'], ['12 y/o', '12']]);
// biome-ignore format: a table
reports('waits for the unit of a count', bare, WRONG, ['2 lousy hours', '2 - 3 hours'].map((typed) => [`${typed} spam`, typed]));
// biome-ignore format: a table
reads('gives the default unit before a reason', bare, ['slurs', 'more spam', 'all day spam', 'to cool off'].map((text) => [`10 ${text}`, [10 * M, text]]));

// biome-ignore format: a table
reports('reports a short word before a length, in a language with no file', ban, WRONG, [
  ['voor 2 dagen', 'nl'], ['voor 2h', 'nl'], ['na 2 dni', 'pl'],
].map(([typed, locale]) => [`${typed} spam`, typed, undefined, { locale }]));
// biome-ignore format: a table
reads('leaves the prose of a locale alone', ban, [
  ['vor 2 Tagen gespammt', 'de'], ['Spam seit 2 Tagen', 'de'], ['spammed 2 days ago', 'de'], ['regla 3 a todos', 'es'],
].map(([text, locale]) => [text, [undefined, text], { locale }]));
reads('leaves a text its last word', timer, [['Tee kochen 5 Minuten', ['Tee kochen', 5 * M], { locale: 'de' }]]);

// biome-ignore format: a table
reads('reads one unit, or half of one', ban, [
  ['for the next hour', H], ['for the next week', 7 * D], ['for the next hour and a half', 90 * M], ['1/2 hr', 30 * M], ['1/2 an hour', 30 * M], ['for ½ day', 12 * H],
].map(([typed, length]) => [`${typed} spam`, [length, 'spam']]));
reports('takes no half of a plural', ban, WRONG, [['1/2 days spam', '1/2 days']]);
// biome-ignore format: a table
reports('reports a stretch with no number', ban, AMBIGUOUS, [
  'for the week', 'for the day', 'for today', 'for tonight', 'for this weekend', 'for the whole day', 'for the rest of the day', 'rest of today', 'for the next hours',
].flatMap((typed) => [[typed, typed], [`${typed} spam`, typed]]));
// biome-ignore format: a table
staysProse(ban, ["for today's spam", 'for the daily spam', 'for the next time', 'for this', 'for the rest', 'rest of the raiders', '1/2 the server left']);
