import fc from 'fast-check';
import { it } from 'vitest';

const fuzzing = process.env.MODE === 'fuzz';
/** Of a long run, for each property. There are ten. */
const share = Number(process.env.FUZZ_MINUTES ?? 10) * 6000;

/** A property test: seeded and quick, or under `npm run fuzz` long and with a fresh seed. */
export function holds(title, arbitraries, check) {
  const settings = fuzzing ? { numRuns: 1e9, interruptAfterTimeLimit: share } : { numRuns: 400, seed: 2026 };
  const run = async () => {
    let runs = 0;
    const counted = async (...values) => {
      runs++;
      await check(...values);
    };
    await fc.assert(fc.asyncProperty(...arbitraries, counted), settings);
    if (fuzzing) console.log(`${runs} runs: ${title}`);
  };
  it(title, run, share + 60_000);
}
