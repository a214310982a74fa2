import { expect, it } from 'vitest';
import { fold } from '../../src/diagnostics/fold.js';
import { likelyMisses, nearMisses } from '../../src/diagnostics/near-miss.js';

it.each([
  ['a swap is one slip', 'dasy', ['days'], ['days']],
  ['a letter dropped, added or replaced', 'tag', ['ta', 'tags', 'tug', 'gat'], ['ta', 'tags', 'tug']],
  ['a short word allows only one slip', 'dsya', ['days'], []],
  ['a long word allows two', 'notfiyy me', ['notify me'], ['notify me']],
  ['the closest hide the others', 'channels', ['chennell', 'channel'], ['channel']],
  ['two slips at the start make another word', 'invisible', ['visible', 'divisible'], []],
  ['two-letter words are never near', 'in', ['on', 'i'], []],
])('%s', (_, typed, candidates, near) => expect(nearMisses(typed, candidates)).toEqual(near));

it.each([
  ['a tie is kept', 'tag', ['tab', 'tug'], ['tab', 'tug']],
  ['a swap beats other slips', 'sma', ['ema', 'sam', 'sima'], ['sam']],
  ['swapped digits do not', 'r21', ['r12', 'r2'], ['r12', 'r2']],
  ['a number is not dropped', 'bob5', ['bob'], []],
  ['nor is a word', 'channel x', ['channel'], []],
])('among suggestions, %s', (_, typed, candidates, near) => expect(likelyMisses(typed, candidates)).toEqual(near));

it.each([
  ['Ada’s  FACE', "ada's face"],
  ['ＢＯＢ', 'bob'],
  ['Jose\u0301', 'josé'],
  ['İSTANBUL', 'istanbul'],
  ['ΟΔΟΣ', 'οδοσ'],
])('folds %s', (typed, folded) => expect(fold(typed)).toBe(folded));
