import { types } from 'argspan';
import { expect, it } from 'vitest';
import { spellings, WRONG } from '../../support/spellings.js';
import { convertMarked } from './marked.js';

// biome-ignore format: a table
spellings('code', 'code', [
  ['```js\nlet a = "x y"\n```', { language: 'js', code: 'let a = "x y"' }], ['```c++\r\n  x\r\n```', { language: 'c++', code: '  x' }],
  ['```js x```', { language: undefined, code: 'js x' }], ['```\na\n\nb\n```', { language: undefined, code: 'a\n\nb' }],
  ['```hello\n```', { language: undefined, code: 'hello' }], ['`a b`', { language: undefined, code: 'a b' }], ['``a ` b``', { language: undefined, code: 'a ` b' }],
], [['plain', WRONG, { says: 'backticks' }], ['```open'], ['``']]);

it('reads what the platform marked as code, backticks and all', () =>
  expect(convertMarked(types.code(), '`a` b', { mark: { kind: 'code', language: 'sh' } })).toEqual({
    language: 'sh',
    code: '`a` b',
  }));
