// npm run build. Node loads a few bundles much faster than a hundred small modules, so only the types stay apart.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { build } from 'rolldown';
import { packedLanguages } from './build/packed-languages.mjs';
import { withoutRuleNotes } from './build/without-rule-notes.mjs';

const OWN_ENTRY = /^(?:integrations|platform|locales|testing|define\/(?:pattern|decorators))\b/;
const LANGUAGE = /^locales\/([a-z]{2})\b/;
const FOR_ALL_LANGUAGES = /^locales\/(?!index\.|[a-z]{2}\b)/;
/**
 * A bundler leaves out a whole file that a program does not use, but it must keep much of a file that is used in part.
 * So each of these becomes a chunk, with all that it imports and that no chunk before it has.
 */
const LAYERS = {
  errors: ['diagnostics/errors.ts'],
  render: ['render/render.ts'],
  wording: ['diagnostics/chat-messages.ts', 'diagnostics/wording/retired.ts'],
  parser: ['define/arg-parser.ts'],
};

const inSource = (file) => relative('src', file).replaceAll(sep, '/');

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap((entry) => entry.default ?? []);
const nameOf = (built) => built.slice('./dist/'.length, -'.js'.length);

rmSync('dist', { recursive: true, force: true });
try {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });
} catch {
  process.exit(1);
}
await build({
  input: Object.fromEntries(entries.map((built) => [nameOf(built), `src/${nameOf(built)}.ts`])),
  external: (name) => !/^(?:\.|src\/)/.test(name) && !isAbsolute(name),
  platform: 'neutral',
  plugins: [withoutRuleNotes, packedLanguages],
  transform: { target: 'es2023' },
  optimization: { inlineConst: { mode: 'all', pass: 3 } },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    codeSplitting: {
      groups: [
        ...Object.entries(LAYERS).map(([name, tops]) => ({ name, test: (file) => tops.includes(inSource(file)) })),
        // The entries share one core, so that each class and each symbol exists once.
        { name: 'core', test: (file) => !OWN_ENTRY.test(inSource(file)) },
        // Each language is a file of its own, so that a bundler can leave out those that a bot does not import.
        { name: 'phrases', test: (file) => FOR_ALL_LANGUAGES.test(inSource(file)) },
        { debugName: 'languages', name: (file) => LANGUAGE.exec(inSource(file))?.[1] },
      ],
    },
    comments: { annotation: true, jsdoc: false },
    // Less to compile on import. Lines and the names of functions stay, so that a stack trace can be read.
    minify: { compress: true, mangle: { toplevel: false }, codegen: { removeWhitespace: false } },
    sourcemap: true,
  },
});

// The rest is for CommonJS projects. They get the same modules and the same types, so each class still exists once.
// Under `"module": "node16"` the compiler does not know that Node can require an ES module, and would complain of it.
const UNCHECKED = '// @ts-nocheck\n';
const isIntegration = (file) => relative('dist', file).startsWith('integrations');

for (const built of entries) {
  const same = `'./${basename(built)}'`;
  writeFileSync(built.replace(/js$/, 'cjs'), `module.exports = require(${same});\n`);
  if (!isIntegration(built)) writeFileSync(built.replace(/js$/, 'd.cts'), `${UNCHECKED}export * from ${same};\n`);
}

// Only the integrations' types are copied. discord.js has one `Client` type for `import` and another for `require`,
// and `connect` must take the one that the bot has.
const written = readdirSync('dist', { recursive: true }).map((file) => join('dist', file));
for (const file of written.filter((each) => isIntegration(each) && each.endsWith('.d.ts'))) {
  const copy = readFileSync(file, 'utf8').replace(/(?<=['"])\.\.?\/[^'"]*\.js(?=['"])/g, (imported) =>
    isIntegration(join(dirname(file), imported)) ? imported.replace(/js$/, 'cjs') : imported,
  );
  writeFileSync(file.replace(/ts$/, 'cts'), UNCHECKED + copy);
}
