import { RANGE, spellings, WRONG } from '../../support/spellings.js';
import { beforeText } from './before-text.js';

// biome-ignore format: a table
spellings('color', 'color', [
  ['#f80', 0xff8800], ['#FF8000', 0xff8000], ['ff8000', 0xff8000], ['0xff8000', 0xff8000], ['rgb(255, 128, 0)', 0xff8000],
  ['RGB( 1 2 3 )', 0x010203], ['RebeccaPurple', 0x663399], ['black', 0], ['0xfff', 0xffffff], ['blurple', 0x5865f2],
  ['dark green', 0x006400], ['Light-Sea-Green', 0x20b2aa], ['rgb(100%, 50%, 0%)', 0xff8000],
], [
  ['#ff800'], ['f80'], ['constructor'], ['rgb(256,0,0)', RANGE], ['ornage', WRONG, { fixed: 'orange' }], 
  ['rgb(101%, 0%, 0%)', RANGE, { says: '100%' }], ['rgb(1.2.3%, 0, 0)'], ['purpl', WRONG, { fixed: 'purple' }],
]);

// biome-ignore format: a table
beforeText('color', 'color', {
  alike: [['#ff800 hi'], ['#ff80g0 hi'], ['#ff8o00 hi', '#ff8000 hi'], ['hsl(30, 100%, 50%) hi'], ['bleu hi', 'blue hi'], ['crimsom hi', 'crimson hi'], ['dark geren hi', 'darkgreen hi'], ['dark gren hi']],
  prose: ['read this', 'block them', 'good news', 'time to go', 'fellow members', 'dark times ahead', 'light reading', '#general is closed', '#1 fan', 'to mato', 'plus one', 'greet them'],
});
