// Runs before each test file. The files share a process, so that Node loads discord.js and our own modules only once.
import { readFileSync } from 'node:fs';
import { expect, vi } from 'vitest';

// A file that spies or mocks gets modules of its own: a test that `Intl` is never asked could not fail if an earlier
// file had filled the cache, and the next file must not get what this one has mocked.
const spies = /\bvi\.(?:spyOn|stub|mock|doMock)|\bIntl\b/.test(readFileSync(expect.getState().testPath, 'utf8'));
if (spies || globalThis.lastFileSpied) vi.resetModules();
globalThis.lastFileSpied = spies;

vi.useRealTimers();
vi.restoreAllMocks();
vi.unstubAllGlobals();
vi.unstubAllEnvs();
