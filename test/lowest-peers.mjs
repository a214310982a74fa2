// npm run test:lowest. It runs the integrations' tests in a copy of the project that has the lowest version of each peer.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const lowest = Object.entries(manifest.peerDependencies).map(([name, range]) => [name, /[\d.]+/.exec(range)[0]]);
// Twurple's packages work only with others of the same version.
const twurple = Object.fromEntries(lowest)['@twurple/chat'];
lowest.push(['@twurple/auth', twurple], ['@twurple/api', twurple]);
const folder = mkdtempSync(join(tmpdir(), 'argspan-lowest-'));
const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'inherit' });

try {
  for (const name of ['src', 'test', 'examples', 'docs', 'tsconfig.json', 'vitest.config.ts', 'package-lock.json']) {
    cpSync(name, join(folder, name), { recursive: true });
  }
  const devDependencies = { ...manifest.devDependencies, ...Object.fromEntries(lowest) };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, devDependencies }));
  run('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund');
  for (const [name, version] of lowest) {
    assert.equal(JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version, version);
  }
  console.log(`With ${lowest.map((peer) => peer.join(' ')).join(', ')}:`);
  run('npx', 'vitest', 'run', 'test/integrations', 'test/time', 'test/vocabulary');
} finally {
  rmSync(folder, { recursive: true });
}
