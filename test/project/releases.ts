// The examples and type tests of earlier releases, as projects that have installed this one.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/compile.js';

/** The commit of each build that people may have written a bot for. */
export const RELEASES = [
  'c8dd30879749e4f149f6464e3375bc3ff9841be2',
  '4a60f097df685dbd16f0cb6366a5890fa01cbfd4',
  '5e2ac674cbd2a55abbca85ea62bdec1213478632',
];

/** A shallow clone, or a copy without git's history, lacks them. */
export const isInHistory = (commit: string): Promise<boolean> =>
  run('git', ['cat-file', '-e', `${commit}^{commit}`]).then(
    () => true,
    () => false,
  );

/** Writes a release's files into a new folder. Their own settings lead `argspan` to the source, so it gets others. */
export async function checkOut(commit: string, folder: string): Promise<void> {
  const archive = `${folder}.tar`;
  mkdirSync(folder);
  await run('git', ['archive', '--output', archive, commit, 'examples', 'test/*.test-d.ts', 'tsconfig.json']);
  await run('tar', ['-xf', archive, '-C', folder]);
  const settings = {
    extends: '../tsconfig.json',
    compilerOptions: { noEmit: true, declaration: false, rootDir: '..', noUnusedLocals: false, lib: ['es2023', 'dom'] },
    include: ['.', '../test'],
  };
  writeFileSync(join(folder, 'examples/tsconfig.json'), JSON.stringify(settings));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
}
