// npm run build. Node loads a few bundles much faster than a hundred small modules, so only the types stay apart.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (built) => built.replace('./dist/', 'src/').replace(/js$/, 'ts');

rmSync('dist', { recursive: true, force: true });
try {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });
} catch {
  process.exit(1);
}
await build({
  entryPoints: Object.values(entries).flatMap((entry) => (entry.default ? sourceOf(entry.default) : [])),
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  // The entries share their chunks, so that each class and each symbol exists once.
  splitting: true,
  chunkNames: 'chunks/[hash]',
  packages: 'external',
  format: 'esm',
  target: 'es2023',
  sourcemap: true,
});
