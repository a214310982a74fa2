import { types } from 'argspan';
import { expect, it } from 'vitest';
import { spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';
import { convertMarked } from './marked.js';

spellings(
  'choice',
  types.choice(['rock', 'Paper Plane', '__proto__']),
  [
    ['ROCK', 'rock'],
    ['paper\u00a0 plane', 'Paper Plane'],
    ['"paper plane"', 'Paper Plane'],
    ['__proto__', '__proto__'],
  ],
  [
    ['rokc', WRONG, { fixed: 'rock' }],
    ['papre plane', WRONG, { fixed: 'Paper Plane' }],
    ['constructor', WRONG, { says: 'Choose rock, Paper Plane or __proto__' }],
  ],
);

const kinds = types.choice(['permanent', 'soft', 'hard', 'add', 'all', 'now', 'tails', 'visible']);

// biome-ignore format: a table
spellings('a choice that is required', kinds, [], [
  ['permanently', WRONG, { fixed: 'permanent' }], ['perm', WRONG, { fixed: 'permanent' }], ['adf', WRONG, { fixed: 'add' }], ['not'], ['invisible'], ['soft5'],
]);

// biome-ignore format: a table
beforeText('choice', kinds, {
  alike: [['permanant spam', 'permanent spam'], ['permanentt spam', 'permanent spam'], ['sfot spam', 'soft spam'], ['hatd spam', 'hard spam'], ['add: milk', 'add milk'], ['addd milk', 'add milk'], ['tials up', 'tails up']],
  prose: ['permanently rude', 'and then', 'had enough', 'sort it out', 'fails again', 'ill today', 'new rules', 'not yet', 'hardly ever', 'adds nothing', 'invisible ink'],
});

it.each([
  ['tier3', ['tier1', 'tier2']],
  ['from1', ['form1']],
])('gives the likeliest corrections of %s', (typed, meant) =>
  expect(convertMarked(types.choice(['tier1', 'tier2', 'frog1', 'form1']), typed, {}).weakSuggestions).toEqual(meant),
);

it('takes the very same word twice for one choice', () =>
  expect(types.choice(['en', 'de', 'en']).examples).toEqual(['en', 'de']));
