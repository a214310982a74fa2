import { DefinitionError, defineType, types } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../support/parsing.js';

it('gives every declared key, and no other', () => {
  const parser = P().arg('int').arg('b', 'word', { optional: true }).flag('c', 'int').finish();
  expect(parser.parse('1')).toStrictEqual({
    ok: true,
    value: { arguments: [1, undefined], b: undefined, c: undefined },
  });
});

it('leaves a shared base and an unfinished flag as they were', () => {
  const base = P().arg('int');
  const flag = base.flag('n', 'int');
  base.arg('int');
  flag.required();
  expect([base.parse('1').ok, flag.finish().parse('1').ok]).toEqual([true, true]);
});

it("takes a flag's modifiers in any order", () => {
  const parser = P()
    .flag('n', 'int')
    .default([1])
    .alias('a')
    .required()
    .describe('x')
    .args('+')
    .alias('b')
    .required(false)
    .finish();
  expect(['', '-a 2 -b 3'].map((text) => parser.parse(text).value.n)).toEqual([[1], [2, 3]]);
});

it("reads a name that is also a type's as the name", () =>
  expect(P().arg('text', 'int').parse('1').value.text).toBe(1));

it.each([
  [() => P().flag('a', 'int').args('3-1'), "Write '1-3'"],
  ...[0, -1, 1.5, '1-', 'many', '0-0'].map((args) => [() => P().arg('int', { args }), 'is not a quantifier']),
  [() => P().arg('n', 'integer'), "Did you mean 'int'?"],
  [() => P().arg('constructor'), "There is no type 'constructor'"],
  [() => P().arg(types.int), 'Call it'],
  [() => P().arg('n', ['a', 'b']), 'types.choice'],
  [() => P().arg('int', { max: 7 }), 'types.int({ max: 7 })'],
  [() => P().arg('a', 'int').arg('a', 'int'), 'already used'],
  [() => P().arg('a', 'int').flag('a', 'int').finish(), 'already used'],
  [() => P().flag('a', 'int').finish().flag('b', 'int').alias('A').finish(), 'already used'],
  [() => P().flag('x', 'boolean').finish().flag('no-x', 'int').finish(), '--no-x is already used'],
  [() => P().flag('no-x', 'int').finish().flag('x', 'boolean').finish(), '--no-x is already used'],
  [() => P().arg('arguments', 'int'), 'reserved'],
  [() => P().flag('__proto__', 'int').finish(), 'reserved'],
  [() => P().flag('--a', 'int').finish(), 'Leave out dashes'],
  [() => P().flag('a', 'int', { default: 0 }), 'Chain them'],
  [() => P().flag('a', 'int').required().default(1).finish(), 'Remove one'],
  [() => P().flag('a', 'int').args('+').default(1).finish(), 'Write [1]'],
  [() => P().arg('duration', { default: '10m' }), 'a default is not parsed'],
  [() => P().flag('a', 'int').parse(''), 'Call .finish() before .parse()'],
  [() => P().execute(() => {}), '.attach('],
  [() => types.int({ min: 2, max: 1 }), 'Swap them'],
  [() => types.int({ minimum: 5 }), 'It takes { min, max }'],
  [() => types.int(5, 10), 'must be an object'],
  [() => types.duration({ max: '1d' }), 'Give a number'],
  [() => types.choice([]), 'at least one'],
  [() => types.choice(['a', 'A']), 'listed twice'],
  [() => types.channel({ kinds: ['txt'] }), 'Choose from'],
  [() => types.schema({}), 'Standard Schema'],
  [() => types.oneOf(), 'at least one'],
  [() => defineType({ name: 'x' }), 'parse function'],
])('throws while it is built, and says: $1', (build, remedy) => {
  expect(build).toThrow(DefinitionError);
  expect(build).toThrow(remedy);
});
