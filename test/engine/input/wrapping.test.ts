import { expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { ann, bob, general, octavia, server, verdictOn } from '../../support/server.js';

it.each([
  ['duration', '**2d**', 172_800_000],
  ['duration', '**2 days**', 172_800_000],
  ['duration', '<2d>', 172_800_000],
  ['int', '||5||', 5],
  ['int', '__5__', 5],
  ['int', '*5*', 5],
  ['int', '**[5]**.', 5],
  ['int', '5!', 5],
  ['int', '-5.', -5],
  ['int', '5,', 5],
  ['member', '`bob`', bob],
  ['member', '[Little Octavia]', octavia],
  ['member', `**<@${bob.id}>**`, bob],
  ['member', '**me**', ann],
  ['channel', '[general]', general],
  ['boolean', 'yes!', true],
])('reads a %s through the wrapping of %j', async (type, input, value) => {
  expect((await valueFrom(P().arg('it', type), input, server)).it).toEqual(value);
  expect((await valueFrom(P().flag('it', type).args(1).finish(), `--it=${input}`, server)).it).toEqual([value]);
});

it.each([
  ['string', '**bold**'],
  ['string', 'hi!'],
  ['text', '<b> and **c**.'],
  [/\[\w+\]/, '[tag]'],
])('keeps the wrapping where %s takes %j as it is', async (type, input) =>
  expect((await valueFrom(P().arg('it', type), input)).it).toBe(input),
);

it.each(['~~5~~', '**5', '5?', '"**5**"', '<5]'])('takes %j for no decoration', async (input) =>
  expect(await verdictOn(P().arg('int'), input)).toEqual([`incorrect_argument_type:${input}`, undefined]),
);

it('judges the value inside', async () =>
  expect(await verdictOn(P().arg('member').arg('int'), '**Wendel** 5')).toEqual(['not_found:**Wendel**', 'Wendell 5']));

it.each(['\u034f', '\u{e0000}'])('takes the invisible last word %j for no input', async (padding) => {
  expect((await valueFrom(P().arg('n', 'int'), `5 ${padding}`)).n).toBe(5);
  expect((await valueFrom(P().arg('note', 'text'), `hi all ${padding}`)).note).toBe('hi all');
});
