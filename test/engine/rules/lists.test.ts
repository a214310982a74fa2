import { describe, expect, it } from 'vitest';
import { meaningOf, offersOf } from '../../support/meanings.js';
import { P } from '../../support/parsing.js';

const listOf = (type, options = {}) => P().arg(type, { args: '+', ...options });
const withCommas = (type) => listOf(type, { separator: ',' });

describe('`and` and `or` end a list', () => {
  it.each([
    [withCommas('string'), 'red wine, beer, or cider', ['red wine', 'beer', 'cider']],
    [withCommas('string'), 'red wine, beer and cider', ['red wine', 'beer', 'cider']],
    [listOf('string'), 'wine, beer, or cider', ['wine', 'beer', 'cider']],
    [listOf('member'), 'kim and lee', ['Kim', 'Lee']],
    [withCommas('member'), 'kim, lee & ravi', ['Kim', 'Lee', 'Ravi']],
    [listOf('int'), '3, 4 or 5', [3, 4, 5]],
  ])('in %#: %2$s', (parser, input, values) => expect(meaningOf(parser, input)).toEqual([values]));

  it("in the locale's language", () =>
    expect(meaningOf(withCommas('string'), 'Tee, Saft oder Milch', { locale: 'de' })).toEqual([
      ['Tee', 'Saft', 'Milch'],
    ]));

  it.each([
    ['it is not in the last value', withCommas('string'), 'gin and tonic, beer', ['gin and tonic', 'beer']],
    [
      'another value has it too',
      withCommas('string'),
      'gin and tonic, rum and cola',
      ['gin and tonic', 'rum and cola'],
    ],
    ['it is in quotes', withCommas('string'), 'beer, "gin and tonic"', ['beer', 'gin and tonic']],
    [
      'the list has no room',
      listOf('string', { args: 2, separator: ',' }),
      'beer, gin and tonic',
      ['beer', 'gin and tonic'],
    ],
    ['strings have no commas', listOf('string'), 'gin and tonic', ['gin', 'and', 'tonic']],
    ['it is a part of a name', withCommas('member'), 'kim, salt and pepper', ['Kim', 'Salt and Pepper']],
  ])('but not where %s', (_, parser, input, values) => expect(meaningOf(parser, input)).toEqual([values]));
});

it('does not make text of a second name', () =>
  expect(meaningOf(P().arg('member').arg('text'), 'kim and lee were rude')).toBe(
    '`kim and lee` names more than this command takes',
  ));

describe('a number with a space in it', () => {
  const pay = P().arg('member').arg('int');

  it('may have a minus', () =>
    expect(offersOf(pay, 'kim - 40')).toEqual([
      ['Kim', 40],
      ['Kim', -40],
    ]));
  it('is joined where no number could start so', () => expect(offersOf(pay, 'kim 2 00')).toEqual([['Kim', 200]]));
});

it.each([
  ['お茶、水', ['お茶', '水']],
  ['茶，咖啡', ['茶', '咖啡']],
  ['$1,500,€20', ['$1,500', '€20']],
])('splits %s at the commas that part its values', (input, values) =>
  expect(meaningOf(withCommas('string'), input)).toEqual([values]),
);
