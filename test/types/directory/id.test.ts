import { types } from 'argspan';
import { expect, it } from 'vitest';
import { RANGE, spellings, WRONG } from '../../support/spellings.js';
import { convertMarked } from '../builtin/marked.js';

const ID = '123456789012345678';

// biome-ignore format: a table
spellings('snowflake', 'snowflake', [[ID, ID], ['9223372036854775807', '9223372036854775807']], [
  ['123', WRONG, { says: '17 to 20 digits' }], [`<@${ID}>`], ['9223372036854775808', RANGE], ['10000000000000000000', RANGE],
]);
spellings(
  'userId',
  'userId',
  [
    [`<@${ID}>`, ID],
    [`<@!${ID}>`, ID],
    [ID, ID],
  ],
  [[`<@&${ID}>`, WRONG, { says: 'not a mention of' }], ['<@1>'], ['bob']],
);
spellings(
  'roleId',
  'roleId',
  [
    [`<@&${ID}>`, ID],
    [ID, ID],
  ],
  [[`<@${ID}>`], [`<#${ID}>`]],
);
spellings(
  'channelId',
  'channelId',
  [
    [`<#${ID}>`, ID],
    [`${ID},`, ID],
  ],
  [[`<@${ID}>`], ['<#99999999999999999999>', RANGE]],
);

const short = { known: () => [], idPattern: /^\d{5,16}$/g };
// biome-ignore format: a table
spellings('userId where the platform has IDs of its own', 'userId', [
  ['123456789', '123456789'], ['12345', '12345'], ['12345', '12345', { directory: { users: short } }],
], [['10'], [ID]], { directory: { members: short } });

it.each([
  ['userId', '@'],
  ['channelId', '#'],
])('takes any ID that a source gives to %s', (name, sigil) =>
  expect(convertMarked(types[name](), '', { kind: 'mention', sigil, id: 'ann' })).toBe('ann'),
);
