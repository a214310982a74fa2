// Input that matches, but could as well mean something else.
import { expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { ann, sam, server, verdictOn } from '../../support/server.js';

const inReply = { ...server, repliedTo: { id: '1', author: sam } };
// biome-ignore format: a flag reads best on one line
const ban = P().arg('member', { from: 'reply' }).arg('duration', { optional: true }).arg('text')
  .flag('q', 'boolean').finish();
const kick = P().arg('member', { args: '+' }).arg('text');
const range = P().arg('int', { args: 2, optional: true }).arg('text');

it.each([
  ['@bob 13 year old -q man', expect.stringMatching(/^ambiguous_value:13 year/), undefined, ban],
  ['7 4o why', 'incorrect_argument_type:4o', '7 40 why', range],
])('does not run %j on a guess', async (input, mistake, fixed, parser) =>
  expect(await verdictOn(parser, input, inReply)).toEqual([mistake, fixed]),
);

it.each([
  ['2d rude to bob', [sam, 172_800_000, 'rude to bob'], ban],
  ['ann and me argued', [[ann], 'and me argued'], kick],
])('has no doubt about %j', async (input, values, parser) =>
  expect((await valueFrom(parser, input, inReply)).arguments).toEqual(values),
);
