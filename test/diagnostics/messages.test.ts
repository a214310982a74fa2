import { render } from 'argspan';
import { expect, it } from 'vitest';
import { chatMessagesWith } from '../../src/diagnostics/chat-messages.js';
import { CODES } from '../../src/diagnostics/report.js';
import { reportsFor } from '../support/mistakes.js';
import { P } from '../support/parsing.js';

const english = chatMessagesWith(undefined);
/** A catalogue with no letters: any letter that a report still has did not come from the catalogue. */
const blank = Object.fromEntries(
  Object.entries(english).map(([key, entry]) => [key, typeof entry === 'string' ? '§' : () => '§']),
);

it.each(CODES)('takes every word of %s from the catalogue', async (code) => {
  for (const report of await reportsFor(code, { messages: blank })) {
    const drawn = render({ ...report, input: report.input.replace(/\S/g, '_') }, { messages: blank });
    expect(drawn.replace(code, '')).not.toMatch(/\p{L}/u);
  }
});

it('overrides one entry and keeps the others', () => {
  const messages = { argument: () => 'it', missing: undefined };
  expect(P().arg('int').parse('', { messages }).report.diagnostics[0].message).toBe('Missing it');
});
