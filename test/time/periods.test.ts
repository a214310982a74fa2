import { DefinitionError, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { meaningOf, offersOf } from '../support/meanings.js';
import { P } from '../support/parsing.js';

const dateWith = (options) => P().arg(types.date({ min: 'now', ...options }));
const atNine = dateWith({ hour: 9 });

describe('a period offers its likely days', () => {
  it.each([
    ['this weekend', ['03-08 09:00', '03-09 09:00']],
    ['next weekend', ['03-08 09:00', '03-09 09:00', '03-15 09:00', '03-16 09:00']],
    ['on the weekend at 6pm', ['03-08 18:00', '03-09 18:00']],
    ['end of the week', ['03-07 09:00', '03-09 09:00']],
    ['at the end of the month', ['03-31 09:00', '03-28 09:00']],
    ['end of next month', ['04-30 09:00', '04-29 09:00']],
    ['end of August', ['08-31 09:00', '08-29 09:00']],
    ['am Wochenende', ['03-08 09:00', '03-09 09:00'], 'de'],
    ['a fin de mes', ['03-31 09:00', '03-28 09:00'], 'es'],
    ['年末', ['12-31 09:00', '12-30 09:00'], 'ja'],
  ])('%s', (input, moments, locale = undefined) => expect(offersOf(atNine, input, { locale }).flat()).toEqual(moments));

  it('unless a weekday picks one', () => expect(meaningOf(atNine, 'this weekend on sunday')).toEqual(['03-09 09:00']));
});

describe('the option hour', () => {
  it.each([
    [9, 'tomorrow', '03-06 09:00'],
    [7.5, '2031-04-01', '04-01 07:30'],
    [18, 'today', '03-05 18:00'],
    [9, 'tomorrow at 1pm', '03-06 13:00'],
    [9, 'in 2 days', '03-07 10:00'],
    [9, '2 days after friday', '03-09 09:00'],
  ])('%s reads %s', (hour, input, moment) => expect(meaningOf(dateWith({ hour }), input)).toEqual([moment]));

  it('is not used for a today on which it has passed', () =>
    expect(offersOf(atNine, 'today').flat()).toEqual(['03-05 15:00', '03-05 18:00', '03-05 11:00']));

  it('may ask', () =>
    expect(offersOf(dateWith({ hour: 'ask' }), 'friday').flat()).toEqual([
      '03-07 09:00',
      '03-07 15:00',
      '03-07 18:00',
    ]));

  it.each([24, -1, 'nine'])('cannot be %s', (hour) => expect(() => types.date({ hour })).toThrow(DefinitionError));
});

it.each([
  ['for 11:45', '03-05 11:45'],
  ['für 22:00', '03-05 22:00', 'de'],
  ['на 6:15', '03-06 06:15', 'ru'],
  ['in 1:30:00', '03-05 11:30'],
  ['next March 5', '03-05 00:00'],
  ['ten to twelve in the morning', '03-05 11:50'],
  ['Monday week', '03-17 00:00'],
])('reads %s', (input, moment, locale = undefined) =>
  expect(meaningOf(dateWith(), input, { locale })).toEqual([moment]),
);

it('takes neither `next` nor `last` for today', () => {
  const yearOf = (input) =>
    P()
      .arg('date')
      .parse(input, { now: new Date('2031-03-05T10:00Z') })
      .value.arguments[0].getUTCFullYear();
  expect(['next March 5', 'last March 5'].map(yearOf)).toEqual([2032, 2030]);
});

it('says of a date in the future that it is still to come', () =>
  expect(meaningOf(P().arg(types.date({ max: 'now' })), 'tomorrow')).toBe('`tomorrow` is still to come'));
