import { describe, expect, it } from 'vitest';
import { P } from '../support/parsing.js';
import { AMBIGUOUS, spellings, WRONG } from '../support/spellings.js';
import { D, H, M, now, reads, S, utc } from './sentences.js';

const LOCALES = 'en de fr es pt it nl pl ru uk tr ja zh zh-TW ko ar-EG he hi th vi id fi hu cs sv ro el fa bn da sw my';
const SIZES = { second: S, minute: M, hour: H, day: D, week: 7 * D, month: 30 * D, year: 365 * D };
const COUNTS = [1, 2, 5, 22];

/** The rows that do not give their value, alone and on either side of a text. */
function misread(type, rows, locale) {
  const ways = [
    [P().arg('value', type), (typed) => typed],
    [P().arg('value', type).arg('text'), (typed) => `${typed} xyzzy`],
    [P().arg('text').arg('value', type), (typed) => `xyzzy ${typed}`],
  ];
  return rows.filter(([typed, expected]) =>
    ways.some(([parser, say]) => Number(parser.parse(say(typed), { now, locale }).value?.value) !== expected),
  );
}

function fromNow(count, unit) {
  if (unit === 'month') return new Date(now).setUTCMonth(now.getUTCMonth() + count);
  if (unit === 'year') return new Date(now).setUTCFullYear(now.getUTCFullYear() + count);
  return now.getTime() + count * SIZES[unit];
}

describe.each(LOCALES.split(' '))('in %s', (locale) => {
  const eachLength = (row) => Object.keys(SIZES).flatMap((unit) => COUNTS.flatMap((count) => row(count, unit)));
  const written = (options, time) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' }).format(time);

  it('reads each unit in each plural form', () => {
    const rows = eachLength((count, unit) => [
      [new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' }).format(count), count * SIZES[unit]],
    ]);
    expect(misread('duration', rows, locale)).toEqual([]);
  });

  it('reads relative times in both directions', () => {
    const format = new Intl.RelativeTimeFormat(locale);
    const rows = eachLength((count, unit) => [count, -count].map((n) => [format.format(n, unit), fromNow(n, unit)]));
    expect(misread('date', rows, locale)).toEqual([]);
  });

  it('reads today, the weekdays, and a written date in each month', () => {
    const today = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(0, 'day');
    const week = [6, 7, 8, 9, 10, 11, 12].map((day) => Date.UTC(2030, 5, day));
    const year = Array.from({ length: 12 }, (_, month) => Date.UTC(2031, month, 4, 17, 30));
    const rows = [
      [`${today} 17:00`, Date.UTC(2030, 5, 5, 17)],
      ...week.map((day) => [written({ weekday: 'long' }, day), day]),
      ...year.map((time) => [written({ dateStyle: 'full', timeStyle: 'short' }, time), time]),
    ];
    expect(misread('date', rows, locale)).toEqual([]);
  });

  it('keeps English, and its one-letter units', () => {
    const rows = Object.entries({ '5s': S, '5m': M, '5h': H, '5d': D, '5w': 7 * D, '5y': 365 * D, '5 days': D });
    expect(
      misread(
        'duration',
        rows.map(([typed, size]) => [typed, 5 * size]),
        locale,
      ),
    ).toEqual([]);
    expect(misread('date', [['tomorrow at 5pm', Date.UTC(2030, 5, 6, 17)]], locale)).toEqual([]);
  });
});

const local = (rows) => rows.map(([locale, input, value]) => [input, value, { locale }]);
const refused = (rows) => rows.map(([locale, input, code, more]) => [input, code, { context: { locale }, ...more }]);

// biome-ignore format: a table
spellings('duration in a language', 'duration', local([
  ['de', '2 Std. und 30 Min.', 150 * M], ['de', '3T', 3 * D], ['de_AT', '2 tage', 2 * D], ['fr', '2j', 2 * D], ['es', '2 dias', 2 * D], ['ru', '1д 12ч', 36 * H], ['tr', '2 GÜN', 2 * D],
  ['ja', '２時間３０分', 150 * M], ['zh', '10分钟', 10 * M], ['ar', 'ساعتان', 2 * H], ['hi', '२ दिन', 2 * D], ['my', '၅m', 5 * M], ['xx', '2 days', 2 * D],
]), refused([
  ['ru', '5м', AMBIGUOUS, { says: '5m or 5mo' }], ['id', '2 hr', AMBIGUOUS, { says: '2h or 2d' }], ['de', '2 Stnuden', WRONG, { fixed: '2 Stunden' }], ['hu', '3 napja', WRONG],
]));

// biome-ignore format: a table
spellings('date in a language', 'date', local([
  ['de', 'morgen um 17 Uhr', '06-06T17:00'], ['de', 'übermorgen 8 Uhr abends', '06-07T20:00'], ['de', 'vor 1h 30m', '06-05T10:30'], ['de', 'nächste Woche', '06-12T12:00'],
  ['fr', 'demain à 17h30', '06-06T17:30'], ['fr', 'apres demain', '06-07T00:00'], ['fr', '1er août', '08-01T00:00'], ['es', 'mañana a las 17:00', '06-06T17:00'],
  ['ru', 'через 2 часа 30 минут', '06-05T14:30'], ['ru', 'завтра в 5 вечера', '06-06T17:00'], ['fi', 'huomenna 17.30', '06-06T17:30'], ['cs', '25. 12. 2030', '12-25T00:00'],
  ['ja', '明日17時30分', '06-06T17:30'], ['ja', '12月25日', '12-25T00:00'], ['zh', '明天下午3点', '06-06T15:00'], ['ko', '3일 전', '06-02T12:00'], ['th', '25 ธันวาคม 2573', '12-25T00:00'],
].map(([locale, input, iso]) => [locale, input, utc(`2030-${iso}`)])), refused([
  ['hi', 'कल', AMBIGUOUS, { says: '2030-06-04 or 2030-06-06' }], ['fa', '۱۴۰۹/۱۰/۴', WRONG], ['de', 'übermorgn', WRONG, { fixed: 'übermorgen' }],
]), { now });

const remind = P().arg('date').arg('text');
// biome-ignore format: a table
reads('takes no word of the language for a zone', remind, [
  ['17:00 ist Party', [utc('2030-06-05T17:00'), 'ist Party'], { locale: 'de' }], ['17:00 et ensuite', [utc('2030-06-05T17:00'), 'et ensuite'], { locale: 'fr' }],
]);
