import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { run } from '../support/compile.js';
import { anchorOf, referencePage } from './reference/page.js';

const folder = mkdtempSync(join(tmpdir(), 'argspan-'));
const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([entry]) => entry !== './package.json')
  .map(([entry, { default: built }]) => [entry.replace('.', 'argspan'), built.replace('./dist/', '')]);
let page = '';

// The declarations are made afresh, so that an old build cannot give an old page.
beforeAll(async () => {
  await run('node_modules/.bin/tsc', ['--emitDeclarationOnly', '--outDir', folder]);
  page = referencePage(new Map(entries.map(([entry, built]) => [entry, join(folder, built.replace(/js$/, 'd.ts'))])));
});
afterAll(() => rmSync(folder, { recursive: true }));

const sectionsUnder = (text, marks) => text.split(new RegExp(`^${marks} `, 'm')).slice(1);

it('is current', () => expect(page).toMatchFileSnapshot('../../docs/api.md'));

it.each(entries)('has each value that %s exports', async (entry, built) => {
  const part = sectionsUnder(page, '##').find((text) => text.startsWith(`${entry}\n`));
  const values = [...part.matchAll(/^(?:class|const|function) (\w+)/gm)].map(([, name]) => name);
  expect(new Set(values)).toEqual(new Set(Object.keys(await import(resolve('src', built.replace(/js$/, 'ts'))))));
});

it('gives each export a signature, a sentence and a link', () => {
  const exports = sectionsUnder(page, '###');
  expect(exports.length).toBeGreaterThan(entries.length);
  expect(exports.filter((text) => !/^.*\n\n```ts\n[^#]+?\n```\n\n\S.*\. See \[.+\]\(.+\)\.\n/.test(text))).toEqual([]);
});

it('links only to headings that exist, and to the first of that name', () => {
  const headings = page.match(/^#+ .*/gm);
  for (const [, anchor] of page.matchAll(/\]\(#(.*?)\)/g)) {
    expect(
      headings.find((heading) => anchorOf(heading.replace(/^#+ /, '')) === anchor),
      anchor,
    ).toMatch(/^#{2,3} /);
  }
});

// If this fails, say in reference/plain-types.ts how to write the new type.
it('shows nothing that is only for the compiler or for argspan itself', () =>
  expect(
    page.match(/^.*(?:INSIDE|NEEDS|GIVES|'Error:|\b(?:infer|keyof|typeof|Grammar|Converter|Scope)\b).*/gm),
  ).toBeNull());

it('never lists the fields of two objects under one signature', () =>
  expect(page.match(/^.*\{ … \}.*\{ … \}.*/gm)).toBeNull());
