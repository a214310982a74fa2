import { defineType, memoryDirectory, types } from 'argspan';
import { expect, it } from 'vitest';
import { P } from '../support/parsing.js';

const directory = memoryDirectory({
  members: [{ id: '1', displayName: 'Big Bob' }],
  channels: [
    { id: '2', name: 'general' },
    { id: '3', name: 'gossip', visible: false },
  ],
});
const city = defineType({ name: 'city', parse: (text) => text, complete: async () => ['New York'] });
// biome-ignore format: a flag reads best on one line
const parser = P()
  .arg('who', 'member')
  .arg('throw', types.choice(['rock', 'paper plane']), { optional: true })
  .flag('in', 'channel').finish()
  .flag('for', 'member').finish()
  .flag('city', city).finish()
  .flag('silent', 'boolean').finish();

it.each([
  ['b', ['Big Bob']],
  ['big b', ['Bob']],
  ['big bob ', ['rock', 'paper plane', '--in', '--for', '--city', '--silent']],
  ['big bob P', ['paper plane']],
  ['big bob paper p', ['plane']],
  ['big bob --s', ['--silent']],
  ['--silent big bob --', ['--in', '--for', '--city']],
  ['--in g', ['general']],
  ['--in=g', ['--in=general']],
  ['--for Big B', ['Bob']],
  ['--for=Big B', ['Bob']],
  ['--city ', ['"New York"']],
  ['big bob rock x', []],
])('completes %j', async (text, candidates) => expect(await parser.complete(text, { directory })).toEqual(candidates));

it.each([
  [P().arg('number').arg('number'), '<number> <number>'],
  [parser, '<who> [throw] [--in <channel>] [--for <member>] [--city <city>] [--silent]'],
  [P().arg('int', { args: 2 }).arg('text', { args: '*' }), '<int> <int> [text…]'],
  [
    P()
      .arg(types.choice(['on', 'off']))
      .flag('t', 'user')
      .args('+')
      .required()
      .finish(),
    '<on|off> -t <user…>',
  ],
])('gives the usage $1', (given, usage) => expect(given.usage()).toBe(usage));
