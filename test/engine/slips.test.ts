// The measure of the corrected command: slips in some valid commands, alone and in pairs, and what the parser makes of them.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { COMMANDS, outcomeOf } from '../support/slipped-commands.js';
import { pairsAmong, SLIP_KINDS, slipsIn } from '../support/slips.js';

const measured = { 'single slips': [], pairs: [] };
const { 'single slips': singles } = measured;

const share = (key, slips) => slips.filter((slip) => slip[key]).length / slips.length;
const textsOf = (slips, test) => slips.filter(test).map(({ text }) => text);

/** Typos are most of the slips, so pairs are made of the first and the last of each kind in each part. */
const isOutermost = (slip, index, all) =>
  [all[index - 1], all[index + 1]].some((other) => other?.kind !== slip.kind || other.at !== slip.at);

beforeAll(async () => {
  for (const command of COMMANDS) {
    const slips = slipsIn(command.parts, command.loose);
    for (const { text, kind, start, end } of slips) {
      const { diagnostics, ...outcome } = await outcomeOf(command, text);
      const isThere = ({ span }) => span.start < end && start < span.end;
      const placed = diagnostics ? diagnostics.length === 1 && diagnostics[0].labels.some(isThere) : outcome.mended;
      singles.push({ text, kind, placed, ...outcome });
    }
    for (const text of pairsAmong(slips.filter(isOutermost), command.parts))
      measured.pairs.push({ text, ...(await outcomeOf(command, text)) });
  }
  if (!process.env.SLIPS) return;
  for (const [name, slips] of Object.entries(measured)) {
    const figures = ['mended', 'misled', 'silent'].map((key) => `${(100 * share(key, slips)).toFixed(2)}% ${key}`);
    const missed = textsOf(slips, ({ placed, mended }) => placed === false || !mended);
    console.log(`${slips.length} ${name}: ${figures.join(', ')}`, missed);
  }
}, 120_000);

describe.each(Object.entries(measured))('of the %s', (name, slips) => {
  it('as many are read rightly or mended as the README says', () => {
    const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8').replace(/\s+/g, ' ');
    const [, count, percent] = new RegExp(`([\\d,]+) ${name}[^%]*? ([\\d.]+)%`).exec(readme);
    expect(slips.length.toLocaleString('en')).toBe(count);
    const missed = textsOf(slips, ({ mended }) => !mended).join('\n');
    expect(100 * share('mended', slips), missed).toBeGreaterThanOrEqual(Number(percent));
  });

  it('none gets a wrong correction', () => expect(textsOf(slips, ({ misled }) => misled)).toEqual([]));

  it('none gives a wrong value in silence', () => expect(textsOf(slips, ({ silent }) => silent)).toEqual([]));
});

it('gives at least 99.5% of single slips one diagnostic in the right place, or needs none', () =>
  expect(share('placed', singles), textsOf(singles, ({ placed }) => !placed).join('\n')).toBeGreaterThanOrEqual(0.995));

// Typos would hide a rarer kind that is never repaired.
it.each(SLIP_KINDS)('reads rightly or repairs at least 90% of the kind: %s', (kind) => {
  const ofKind = singles.filter((slip) => slip.kind === kind);
  expect(share('mended', ofKind)).toBeGreaterThanOrEqual(0.9);
});
