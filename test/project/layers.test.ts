import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = [
  'diagnostics',
  'lexer',
  'render',
  'types/contract',
  'vocabulary',
  'time',
  'types',
  'locales',
  'engine',
  'commands',
  'define',
  'testing',
  'platform',
  'index.ts',
  'integrations',
];
const PACKAGES = {
  render: ['string-width'],
  types: ['color-name'],
  'integrations/chrono': ['chrono-node/en'],
  'integrations/discord': ['discord.js'],
  'integrations/slack': ['@slack/bolt'],
  'integrations/twitch': ['@twurple/chat'],
  'integrations/telegram': ['grammy', 'grammy/types'],
};

/** Only `import type` and `export type` leave no trace in the build. `import { type A }` still loads its file. */
const IMPORT = /(?:^((?:import|export) type [^;'=]*)from |from |import ?\(?)'([^']+)'[;)]/gm;

const files = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, source: readFileSync(join('src', file), 'utf8') }));
const imports = files.flatMap(({ file, source }) =>
  [...source.matchAll(IMPORT)].map(([, onlyTypes, name]) => ({ file, name, isValue: !onlyTypes })),
);
const own = imports
  .filter(({ name }) => name.startsWith('.'))
  .map((each) => ({ ...each, target: join(dirname(each.file), each.name).replace(/js$/, 'ts') }));
const layerOf = (file) => LAYERS.findIndex((layer) => `${file}${sep}`.startsWith(join(layer, sep)));
const partOf = (file) =>
  file
    .split(sep)
    .slice(0, file.startsWith('integrations') ? 2 : 1)
    .join('/');

/** At least one circle through each group of files that import one another, as `a.ts → b.ts → a.ts`. */
function circlesIn(edges) {
  const circles = [];
  const done = new Set();
  function visit(file, way) {
    if (way.includes(file)) return circles.push([...way.slice(way.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    for (const edge of edges) if (edge.file === file) visit(edge.target, [...way, file]);
    done.add(file);
  }
  for (const { file } of edges) visit(file, []);
  return circles;
}

it('has only the known folders', () =>
  expect(readdirSync('src').sort()).toEqual(LAYERS.filter((layer) => !layer.includes('/')).sort()));

it('imports only from its own folder or a layer above, and never from another integration', () => {
  const allowed = ({ file, target }) =>
    partOf(file) === partOf(target) || (layerOf(target) < layerOf(file) && !target.startsWith('integrations'));
  expect(own.length).toBeGreaterThan(files.length);
  expect(own.filter((each) => !allowed(each))).toEqual([]);
});

it.each(['telegram', 'irc', 'twitch', 'slack'])('builds %s on the public entries alone', (name) => {
  const outside = own.filter(
    ({ file, target }) => partOf(file) === `integrations/${name}` && partOf(target) !== partOf(file),
  );
  expect(new Set(outside.map(({ target }) => target))).toEqual(new Set(['index.ts', join('platform', 'index.ts')]));
});

it('has no circle of files that load one another', () =>
  expect(circlesIn(own.filter(({ isValue }) => isValue))).toEqual([]));

it('has no circle in commands/, not even of types', () =>
  expect(circlesIn(own.filter(({ file }) => partOf(file) === 'commands'))).toEqual([]));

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
