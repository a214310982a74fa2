import { expect, it } from 'vitest';
import { P } from '../../support/parsing.js';
import { spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';

spellings(
  'boolean',
  'boolean',
  [
    ...'true YES y T on 1 enable Enabled'.split(' ').map((word) => [word, true]),
    ...'false no N f OFF 0 disable disabled'.split(' ').map((word) => [word, false]),
  ],
  [
    ['maybe', WRONG, { says: 'yes or no' }],
    ['flase', WRONG, { fixed: 'false' }],
    ['not'],
    ['constructor'],
    ['__proto__'],
  ],
);

const words = { yes: ['Ja', 'no'], no: ['nein'] };
// biome-ignore format: a table
spellings('boolean with more words', 'boolean', [['JA', true], ['nein', false], ['off', false], ['no', true]], [
  ['nien', WRONG, { fixed: 'nein', says: 'Ja or nein' }],
], { words });

it('completes the words of the context', async () =>
  expect(await P().arg('boolean').complete('ne', { words })).toEqual(['nein']));

// biome-ignore format: a table
beforeText('boolean', 'boolean', {
  alike: [['ture story', 'true story'], ['yse please', 'yes please'], ['offf for now', 'off for now'], ['enabld it', 'enable it'], ['disbale it', 'disable it']],
  prose: ['not now', 'of course', 'yet again', 'one more', 'offer ends', 'tree house', 'falsely accused', 'yeah right', 'now or never', 'table tennis'],
});
