import { types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { context, meaningOf, offersOf } from '../../support/meanings.js';
import { P } from '../../support/parsing.js';
import { D, H, M } from '../../time/sentences.js';

const beforeText = (type, options = {}) =>
  P()
    .arg(type, { optional: true, ...options })
    .arg('text');
const ban = beforeText('duration', { anywhere: true });

describe('a word that is one slip from an optional value', () => {
  it.each([
    ['a neighbouring key', '20nin', 20 * M],
    ['a key too many', '3hrse', 3 * H],
    ['a key too few', '4dys', 4 * D],
    ['a mark before it', '~6h', 6 * H],
    ['a mark after it', '2d-', 2 * D],
    ['a slip in its second part', '2h15n', 2 * H + 15 * M],
    ['a mark before its number', '~3 days', 3 * D],
    ['a short slip in its unit', '15 mi', 15 * M],
  ])('is offered first, with %s', (_, typed, length) =>
    expect(offersOf(ban, `${typed} trolling`)[0]).toEqual([length, 'trolling']),
  );

  it('may have a mark for the space after it', () =>
    expect(offersOf(ban, '3h/trolling')).toEqual([
      [3 * H, 'trolling'],
      [undefined, '3h/trolling'],
    ]));

  it.each([
    ['3htrolling', 3 * H, 'trolling'],
    ['20minflooding again', 20 * M, 'flooding again'],
  ])('may lack the space after it: %s', (input, length, text) =>
    expect(offersOf(ban, input)).toEqual([
      [length, text],
      [undefined, input],
    ]),
  );

  it('is asked about at the end of the text too', () =>
    expect(offersOf(ban, 'trolling 20n')[0]).toEqual([20 * M, 'trolling']));

  it('is found on the keyboard of the locale', () =>
    expect(offersOf(ban, '5ммн спам', { locale: 'ru' })[0]).toEqual([5 * M, 'спам']));

  it('may be a number', () =>
    expect(offersOf(beforeText('int'), '40p thanks')).toEqual([
      [40, 'thanks'],
      [undefined, '40p thanks'],
    ]));

  it('may be a timestamp, which says when a length ends', () =>
    expect(offersOf(ban, `<t:${(+context.now + 2 * H) / 1000}> trolling`)[0]).toEqual([2 * H, 'trolling']));

  it.each(['2nd offence', '9gag links', '2fa bypass', '18+ pictures', 'ps5 scam', '3d-printed gun', '"20n" trolling'])(
    'is not %s',
    (text) => expect(meaningOf(ban, text)).toEqual([undefined, text]),
  );
});

describe('a slip in a value that is needed', () => {
  const remind = P()
    .arg(types.date({ min: 'now' }), { anywhere: true })
    .arg('text');

  it.each([
    ['feed the cat at 7 pn', '03-05 19:00'],
    ['in 40 mind feed the cat', '03-05 10:40'],
  ])('leaves no half of %s in the text', (input, when) =>
    expect(offersOf(remind, input)).toEqual([[when, 'feed the cat']]),
  );

  it('takes no word of the text for a unit, where the number has a meaning of its own', () =>
    expect(offersOf(remind, 'at 8 jam session').map(([, note]) => note)).toEqual(['jam session', 'jam session']));

  it('is not corrected by dropping a minus', () => expect(offersOf(P().arg('duration'), '-5m')).toEqual([]));
});

describe('every slip of one key', () => {
  const ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
  /** Keys are a little further to the right in each row. */
  const placeOf = (key) => ROWS.flatMap((keys, row) => (keys.includes(key) ? [row, keys.indexOf(key) + row / 2] : []));
  const touches = (a, b) =>
    a !== b && Math.abs(placeOf(a)[0] - placeOf(b)[0]) <= 1 && Math.abs(placeOf(a)[1] - placeOf(b)[1]) <= 1;

  function slipsOf(value) {
    const slips = [...'~-+*/:;=_#'].flatMap((mark) => [mark + value, value + mark]);
    for (const { 0: key, index } of value.matchAll(/[a-z]/g)) {
      const [head, tail] = [value.slice(0, index), value.slice(index + 1)];
      const near = [...ROWS.join('')].filter((other) => touches(key, other));
      slips.push(head + tail, head + key + key + tail, head + tail.slice(0, 1) + key + tail.slice(1));
      slips.push(
        ...near.flatMap((other) => [head + other + tail, head + key + other + tail, head + other + key + tail]),
      );
    }
    return [...new Set(slips)].filter((slip) => slip !== value);
  }

  const VALUES = {
    duration: ['15m', '3d', '6h', '2w', '20min', '4hrs', '5days', '2h45m', '3 weeks', '12 hours'],
    amount: ['25k', '300', '2.5m'],
    int: ['75'],
    date: ['9am', '3h', '7:45pm'],
  };
  const outcomes = Object.entries(VALUES).flatMap(([type, values]) =>
    values.flatMap((value) => {
      const parser = beforeText(type);
      const wanted = JSON.stringify(meaningOf(parser, `${value} trolling`));
      return slipsOf(value).map((slip) => {
        const input = `${slip} trolling`;
        const meaning = meaningOf(parser, input);
        const isReported = typeof meaning === 'string';
        const isRight = (isReported ? offersOf(parser, input) : [meaning]).some(
          (each) => JSON.stringify(each) === wanted,
        );
        return {
          input,
          isLost: !isReported && meaning[0] === undefined,
          isRight,
          isOtherValue: !isReported && !isRight,
        };
      });
    }),
  );

  it('is never lost in the text, unless it makes an ordinal', () => {
    const lost = outcomes.filter(({ isLost, input }) => isLost && !/^\d+(?:st|nd|rd|th) /.test(input));
    expect(lost.map(({ input }) => input)).toEqual([]);
  });

  // A slip that makes another right value, as `3s` for `3d`, cannot be seen.
  it('is read or offered rightly as often as the manual says', () => {
    const seen = outcomes.filter(({ isOtherValue }) => !isOtherValue);
    expect([seen.length, Math.floor((100 * seen.filter(({ isRight }) => isRight).length) / seen.length)]).toEqual([
      830, 95,
    ]);
  });
});
