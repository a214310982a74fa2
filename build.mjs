// npm run build. Node loads a few bundles much faster than a hundred small modules, so only the types stay apart.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { build } from 'rolldown';

const OWN_ENTRY = /^(?:integrations|testing|define.(?:pattern|decorators))\b/;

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
  transform: { target: 'es2023' },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    // The entries share one core, so that each class and each symbol exists once, and `argspan` loads one file.
    codeSplitting: { groups: [{ name: 'core', test: (file) => !OWN_ENTRY.test(relative('src', file)) }] },
    comments: { annotation: true, jsdoc: false },
    // Less to compile on import. Lines and the names of functions stay, so that a stack trace can be read.
    minify: { compress: true, mangle: { toplevel: false }, codegen: { removeWhitespace: false } },
    sourcemap: true,
  },
});
