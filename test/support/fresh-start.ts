// Runs before each test file. The files share a process, so that Node loads discord.js and the like only once.
// Our own modules start anew: a test that `Intl` is never asked could not fail if an earlier file had filled the cache.
import { vi } from 'vitest';

vi.resetModules();
vi.useRealTimers();
vi.restoreAllMocks();
vi.unstubAllGlobals();
vi.unstubAllEnvs();
