import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import examples from './examples/tsconfig.json' with { type: 'json' };

// Tests and examples import `argspan` as a user would, and get the source.
const alias = Object.entries(examples.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(import.meta.dirname, 'examples', path),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    chaiConfig: { truncateThreshold: 300 },
    include: ['test/**/*.test.ts'],
    isolate: false,
    setupFiles: ['test/support/fresh-start.ts'],
    // Many tests wait for a server or a timer, so one worker more than there are cores keeps them all busy.
    maxWorkers: availableParallelism() + 1,
    expect: { poll: { timeout: 10_000 } },
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
