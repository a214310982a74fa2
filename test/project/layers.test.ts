import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = [
  'diagnostics',
  'lexer',
  'render',
  'types',
  'engine',
  'commands',
  'define',
  'testing',
  'integrations',
  'index.ts',
];
const PACKAGES = {
  render: ['chalk', 'string-width'],
  types: ['color-name'],
  'integrations/chrono': ['chrono-node/en'],
  'integrations/discord': ['discord.js'],
  'integrations/telegram': ['grammy', 'grammy/types'],
};

const files = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, source: readFileSync(join('src', file), 'utf8') }));
const imports = files.flatMap(({ file, source }) =>
  [...source.matchAll(/(?:from |import ?\(?)'([^']+)'[;)]/g)].map(([, name]) => ({ file, name })),
);
const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);
const partOf = (file) =>
  file
    .split(sep)
    .slice(0, file.startsWith('integrations') ? 2 : 1)
    .join('/');

it('has only the known folders', () => expect(readdirSync('src').sort()).toEqual(LAYERS.toSorted()));

it('imports only from its own folder or a layer above, and never from another integration', () => {
  const own = imports
    .filter(({ name }) => name.startsWith('.'))
    .map(({ file, name }) => ({ file, target: join(dirname(file), name) }));
  const allowed = ({ file, target }) =>
    partOf(file) === partOf(target) || (layerOf(target) < layerOf(file) && !target.startsWith('integrations'));
  expect(own.length).toBeGreaterThan(files.length);
  expect(own.filter((each) => !allowed(each))).toEqual([]);
});

it('uses each outside package in one place, and no node: module', () =>
  expect(imports.filter(({ file, name }) => !name.startsWith('.') && !PACKAGES[partOf(file)]?.includes(name))).toEqual(
    [],
  ));

it('has no top-level variable or await, and no generated code', () =>
  expect(
    files.filter(({ source }) =>
      /^(?:export )?(?:let|var|await) |^(?:export )?const .* = await |\beval\(|new Function\(/m.test(source),
    ),
  ).toEqual([]));
