import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const fuzzing = process.env.MODE === 'fuzz';
const properties = readdirSync(import.meta.dirname).flatMap(
  (name) => readFileSync(join(import.meta.dirname, name), 'utf8').match(/^holds\(/gm) ?? [],
);
/** Of a long run, for each property. */
const share = (Number(process.env.FUZZ_MINUTES ?? 10) * 60_000) / properties.length;

/** A property test: seeded and quick, or under `npm run fuzz` long and with a fresh seed. */
export function holds(title, arbitraries, check, quickRuns = 300) {
  const settings = fuzzing ? { numRuns: 1e9, interruptAfterTimeLimit: share } : { numRuns: quickRuns, seed: 2026 };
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

/** What is true of every report: it has diagnostics, in order, each with one primary label, and all inside the text. */
export function expectWellFormed({ diagnostics }, text) {
  expect(diagnostics).not.toEqual([]);
  for (const { code, labels, fix } of diagnostics) {
    expect(code).not.toBe('too_complex');
    expect(labels.map(({ primary }) => primary)).toEqual(labels.map((_, index) => index === 0));
    for (const { span } of fix ? [...labels, fix] : labels) {
      expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
    }
  }
  const starts = diagnostics.map(({ labels }) => labels[0].span.start);
  expect(starts).toEqual(starts.toSorted((a, b) => a - b));
}
