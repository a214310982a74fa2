import { types } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../../support/parsing.js';

const plain = 'string word alphanumeric text longText number int bigint amount boolean color emoji url code snowflake';

it.each([
  ...[...plain.split(' '), 'userId', 'roleId', 'channelId'].map((name) => [name, types[name]()]),
  ['a short string', types.string({ maxLength: 2 })],
  ['a long word', types.word({ minLength: 30 })],
  ['a text of many words', types.text({ minWords: 5, minLength: 20 })],
  ['a narrow int', types.int({ min: 10.5, max: 12.5 })],
  ['a small number', types.number({ min: 0.125, max: 0.5 })],
  ['a large bigint', types.bigint({ min: 10n ** 30n })],
  ['a small amount', types.amount({ max: 2, whole: true })],
  ['a choice', types.choice(['Paper Plane', 'rock'])],
  ['a pattern', types.match(/\d+d\d+/, undefined, { example: '2d6' })],
])('%s has examples, and reads each', (_, type) => {
  expect(type.examples).not.toEqual([]);
  expect(type.examples.filter((example) => !P().arg(type).parse(example).ok)).toEqual([]);
});
