import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

export const run = promisify(execFile);

/**
 * Compiles files as a user's project would, against the built package. The folder is inside this package, so that
 * `argspan` resolves to it by name. `use` gets the compiler's complaints, and a function that runs a compiled file.
 */
export async function compiled(files, options, use) {
  mkdirSync('.scratch', { recursive: true });
  const folder = resolve(mkdtempSync('.scratch/'));
  const compilerOptions = {
    strict: true,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    skipLibCheck: true,
    rootDir: '.',
    ...options,
  };
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: Object.keys(files) }));
    for (const [name, source] of Object.entries(files)) writeFileSync(join(folder, name), source);
    const { stdout: complaints } = await run('node_modules/.bin/tsc', ['-p', folder]).catch((failed) => failed);
    const output = async (name) => (await run(process.execPath, [join(folder, name.replace(/ts$/, 'js'))])).stdout;
    return await use(complaints, output, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
