import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Router } from 'argspan';
import { expect, it } from 'vitest';
import { commands } from '../../examples/bot/index.js';
import { incoming } from '../../examples/terminal/platform.js';
import { CODES } from '../../src/diagnostics/report.js';
import { compiled } from '../support/compile.js';
import { picture } from './picture.js';

const read = (file) => readFileSync(file, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
// The first bot's blocks are files of one project, so the package test follows that page. The reference has signatures.
const blocks = pages
  .filter((page) => !['docs/first-bot.md', 'docs/api.md'].includes(page))
  .flatMap((page) =>
    [...read(page).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)].map(([, language, body], index) => ({
      language,
      body,
      file: `${page.replace(/\W/g, '-')}-${index}.ts`,
    })),
  );
const isChat = ({ body }) => body.startsWith('> ');

// A text block is either a chat with the demo bot, or the output of the TypeScript block before it.
it('compiles every TypeScript block, and shows its real output', { timeout: 120_000 }, () => {
  const files = Object.fromEntries(
    blocks.filter(({ language }) => language === 'ts').map(({ file, body }) => [file, body]),
  );
  return compiled(files, { declaration: true }, async (complaints, output) => {
    expect([complaints, Object.keys(files).length > 10]).toEqual(['', true]);
    for (const [index, block] of blocks.entries()) {
      if (['ts', 'sh'].includes(block.language) || isChat(block)) continue;
      expect(await output(blocks[index - 1].file), block.file).toBe(block.body);
    }
  });
});

it.each(blocks.filter(isChat))("shows the demo bot's real answers in $file", async ({ body }) => {
  const context = { now: new Date('2031-03-05T05:00:00Z') };
  const reportStyle = body.includes('error[') ? 'rich' : 'compact';
  const router = new Router({ prefix: '!', reportStyle, context }).add(...commands);
  const chat = [];
  for (const typed of body.match(/^> .*/gm)) {
    chat.push(typed);
    await router.handle(incoming(typed.slice(2), { print: (text) => chat.push(text), color: false }));
  }
  expect(`${chat.join('\n')}\n`).toBe(body);
});

it.each(pages)('has no broken link in %s', (page) => {
  for (const [, path, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(target), target).toBe(true);
    if (!anchor) continue;
    const headings = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    );
    expect(headings).toContain(anchor);
  }
});

it('lists every page and every code', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  expect(CODES.filter((code) => !read('docs/reports.md').includes(`\`${code}\``))).toEqual([]);
});

it('has a picture of the real output', async () =>
  expect(await picture()).toMatchFileSnapshot('../../docs/report.svg'));
