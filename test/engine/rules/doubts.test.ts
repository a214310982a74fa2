// Input that matches, but could as well mean something else.
import { memoryDirectory } from 'argspan';
import { expect, it } from 'vitest';
import { P, valueFrom } from '../../support/parsing.js';
import { ann, sam, server, verdictOn } from '../../support/server.js';

const inReply = { ...server, repliedTo: { id: '1', author: sam } };
// biome-ignore format: a flag reads best on one line
const ban = P().arg('member', { from: 'reply' }).arg('duration', { optional: true }).arg('text')
  .flag('q', 'boolean').finish();
const kick = P().arg('member', { args: '+' }).arg('text');
const tip = P().arg('int', { default: 1 }).arg('text');
const pay = P().arg('member', { from: 'reply' }).arg('int').arg('text', { optional: true });
const range = P().arg('int', { args: 2, optional: true }).arg('text');

it.each([
  ['@bob 13 year old -q man', expect.stringMatching(/^ambiguous_value:13 year/), undefined, ban],
  ['@bob - 2d spam', 'unexpected_argument:-', '@bob 2d spam', ban],
  ['@bob please 2 days spam', 'unexpected_argument:please', '@bob 2 days spam', ban],
  ['@bob fro 2 days spam', 'unexpected_argument:fro', '@bob 2 days spam', ban],
  ['- 5 thanks', 'unexpected_argument:-', undefined, tip],
  ['him 2d spam', 'unexpected_argument:him', '2d spam', ban],
  ['@bob spam 2d', 'swapped_arguments:spam', undefined, ban],
  ['@bob spam -q off', 'unexpected_argument:off', '@bob spam -q=off', ban],
  ['100 to @bob', 'ambiguous_value:@bob', undefined, pay],
  ['bob, wendel, sam raid', 'not_found:wendel', 'bob, Wendell, sam raid', kick],
  ['bob, smn, sam raid', 'not_found:smn', undefined, kick],
  ['7 4o why', 'incorrect_argument_type:4o', '7 40 why', range],
])('does not run %j on a guess', async (input, mistake, fixed, parser) =>
  expect(await verdictOn(parser, input, inReply)).toEqual([mistake, fixed]),
);

it.each([
  ['2d rude to bob', [sam, 172_800_000, 'rude to bob'], ban],
  ['@sam - 3 warnings', [sam, undefined, '- 3 warnings'], ban],
  ['@sam 2d - 3h of spam', [sam, 172_800_000, '- 3h of spam'], ban],
  ['please no spam', [undefined, 'please no spam'], P().arg('boolean', { optional: true }).arg('text')],
  ['@sam spammed for 2d', [sam, undefined, 'spammed for 2d'], ban],
  ['@sam -q no manners', [sam, undefined, 'no manners'], ban],
  ['100 for lunch', [sam, 100, 'for lunch'], pay],
  ['ann sam raid', [[ann, sam], 'raid'], kick],
  ['@ann @sam raid', [[ann, sam], 'raid'], kick],
  ['ann, rude, loud', [[ann], 'rude, loud'], kick],
  ['at 5 sharp', [1, 'at 5 sharp'], tip],
  ['ann and me argued', [[ann], 'and me argued'], kick],
])('has no doubt about %j', async (input, values, parser) =>
  expect((await valueFrom(parser, input, inReply)).arguments).toEqual(values),
);

it('asks whether a bare word after a mention is a name', async () => {
  const will = { id: '9', displayName: 'Will' };
  const context = { directory: memoryDirectory({ members: [ann, will] }) };
  expect(await verdictOn(kick, '@ann will not stop', context)).toEqual(['ambiguous_value:will', undefined]);
  expect((await valueFrom(kick, '@ann, will raid', context)).arguments).toEqual([[ann, will], 'raid']);
});
