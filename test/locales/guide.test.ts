import { readFileSync } from 'node:fs';
import { en } from 'argspan/locales';
import { expect, it } from 'vitest';
import { keyList } from './key-list.js';

const MARK = '<!-- The rest is generated. To renew it: npx vitest run test/locales/guide.test.ts --update -->\n';

it('has the current list of keys', async () => {
  const [written] = readFileSync('docs/translating.md', 'utf8').split(MARK);
  await expect(written + MARK + keyList()).toMatchFileSnapshot('../../docs/translating.md');
});

it('lists every key', () => {
  const list = keyList();
  expect(Object.keys(en).filter((key) => !new RegExp(`\`${key}[\`(]`).test(list))).toEqual([]);
});
