import { types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { P } from '../support/parsing.js';
import { D, H, M, now, S } from '../time/sentences.js';

/** Rows are parted by `|` or by a line break. The sentences and their values are model-written. */
const rowsOf = (rows) => rows.trim().split(/\s*[|\n]\s*/);
const tableOf = (table) => Object.entries(table).flatMap(([value, rows]) => rowsOf(rows).map((row) => [row, value]));

const optional = { optional: true };
const ban = P().arg('duration', optional).arg('text', optional);
const thenText = P().arg('date').arg('text');
const afterText = P().arg('text').arg('date');
const remind = P()
  .arg(types.date({ min: 'now', dayParts: true }), { anywhere: true })
  .arg('text');

/** `90m`, `2d`, and for a moment `06-07 17:00`. A year is shown unless it is 2030, and a time unless it is midnight. */
function show(value) {
  if (value instanceof Date)
    return value
      .toISOString()
      .replace(/^2030-|(T00:00)?:00\.000Z$/g, '')
      .replace('T', ' ');
  if (typeof value !== 'number') return value;
  const [symbol, size] = Object.entries({ d: D, h: H, m: M, s: S }).find(([, each]) => value % each === 0);
  return value / size + symbol;
}

/** Tests one language on a Wednesday, 5 June 2030 at 12:00. `text` is a word to put beside each phrase. */
export function speaks(locale, { text, lengths, dates, choices, reminders, reported, noLengths, prose }) {
  const parse = (parser, input) => parser.parse(input, { now, locale });
  const valuesOf = (parser, input) => {
    const { value, report } = parse(parser, input);
    return value ? value.arguments.map(show) : report.diagnostics[0].labels[0].message;
  };

  describe(locale, () => {
    it.each(tableOf(lengths))('reads the length %s', (typed, length) =>
      expect(valuesOf(ban, `${typed} ${text}`)).toEqual([length, text]),
    );

    it.each(tableOf(dates))('reads the date %s', (typed, moment) => {
      expect(valuesOf(thenText, `${typed} ${text}`)).toEqual([moment, text]);
      expect(valuesOf(afterText, `${text} ${typed}`)).toEqual([text, moment]);
    });

    it.each(tableOf(choices))('offers each reading of %s', (typed, moments) => {
      const [parser, wanted] = [P().arg('date'), moments.split(' or ')];
      const offered = parse(parser, typed).report?.choices?.map((choice) => valuesOf(parser, choice)[0]);
      expect(offered ?? valuesOf(parser, typed)).toEqual(wanted);
    });

    it.each(tableOf(reminders))('reads the reminder %s', (row, moment) => {
      const [input, rest] = [row.replace(/[[\]]/g, ''), row.replace(/\[.*\]/, '').trim()];
      expect(valuesOf(remind, input)).toEqual([moment, rest]);
    });

    it.each(rowsOf(reported))('gives no date for %s', (typed) => {
      for (const input of [`${typed} ${text}`, `${text} ${typed}`]) {
        const { value, report } = parse(remind, input);
        expect([value?.arguments, report?.fixed]).toEqual([undefined, undefined]);
      }
    });

    it.each(rowsOf(noLengths))('reports %s where a length may stand', (typed) => {
      const { value, report } = parse(ban, `${typed} ${text}`);
      expect([value?.arguments, report?.fixed]).toEqual([undefined, undefined]);
    });

    it.each(rowsOf(prose))('leaves to the text %s', (sentence) => {
      expect(valuesOf(ban, sentence)).toEqual([undefined, sentence]);
      expect(valuesOf(ban, `2d ${sentence}`)).toEqual(['2d', sentence]);
      expect(valuesOf(thenText, `17:00 ${sentence}`)).toEqual(['06-05 17:00', sentence]);
      expect(valuesOf(thenText, `tomorrow ${sentence}`)).toEqual(['06-06', sentence]);
    });
  });
}
