import { readNumeral } from '../../vocabulary/numerals.js';
import { type Define, Either, type Found } from './chart.js';
import { has } from './tags.js';

const RANGE = /^\d+-\d+$/;
const FRACTION = /^([1-9])\/([2-9])$/;

/** Some tens with a number after them. French counts on to nineteen after sixty and eighty. `ten five` is two numbers, and `十五` one. */
function added({ value: tens }: Found<number>, { value: ones, first }: Found<number>): number | false {
  const isTens = tens % 10 === 0 && (tens > 10 || (tens === 10 && first.joined));
  return isTens && ones > 0 && ones < (tens === 60 || tens === 80 ? 20 : 10) && tens + ones;
}

export function numbers(rule: Define): void {
  rule('spelt', 'number', ([{ value }]) => value);
  // twenty five, treinta y dos
  rule('spelt', 'number and? number', ([tens, and, ones]) => !has(and?.first, 'stop') && added(tens, ones));
  // fünfundzwanzig
  rule('spelt', 'number and number', ([ones, and, tens]) => and.first.joined && tens.first.joined && added(tens, ones));
  // 二十五
  rule('spelt', 'number number number?', ([tens, ten, ones]) => {
    const isProduct = tens.value < 10 && ten.value === 10 && ten.first.joined;
    return isProduct && (!ones || (ones.first.joined && ones.value < 10)) && tens.value * 10 + (ones?.value ?? 0);
  });
  rule('whole', 'numeral', ([{ first }]) => /^\d{1,4}$/.test(first.text) && Number(first.text));
  rule('whole', 'spelt', ([{ value }]) => value);

  // fourth, twenty first, einundzwanzigste, 4th
  rule('nth', 'number? ordinal', ([tens, ones]) => (tens ? added(tens, ones) : ones.value));
  rule('nth', 'number and ordinal', ([ones, and, tens]) => and.first.joined && added(tens, ones));
  rule('nth', 'whole dash? ordinalMark', ([{ value }, , mark]) => mark.first.joined && value);

  // half, a quarter, three quarters, 1/2
  rule('share', 'article? fraction', ([, { value }]) => value);
  rule('share', 'whole fraction', ([count, { value }]) => value === 0.25 && count.value < 4 && count.value * value);
  rule('share', 'numeral', ([{ first }]) => {
    const found = FRACTION.exec(first.text);
    return found !== null && Number(found[1]) < Number(found[2]) && Number(found[1]) / Number(found[2]);
  });

  rule('count', 'numeral', ([{ first }], { scope }) => {
    if (/^\d+$/.test(first.text)) return Number(first.text);
    return RANGE.test(first.text) ? Number.NaN : new Either(readNumeral(first.text, 'any', scope).map(Number));
  });
  rule('count', 'spelt', ([{ value }]) => value);
  rule('count', 'article', () => 1);
  // half an hour, a quarter of an hour, un quart d'heure
  rule('count', 'share link? article?', ([{ value }]) => value);
  // one and a half, 1 1/2, 一个半
  rule('count', 'whole hedge? and? share', ([whole, , and, { value, first }]) => {
    const isOneNumber = and !== undefined || first.joined || has(first, 'figure');
    return isOneNumber && value < 1 && whole.value + value;
  });
  rule('count', 'rough', () => Number.NaN);
  rule('count', 'whole or whole', () => Number.NaN);
}
