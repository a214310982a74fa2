import { Router, render } from 'argspan';
import { expect, it } from 'vitest';
import { commands } from '../../examples/bot/index.js';
import { german } from '../../examples/german.js';
import { messagesWith } from '../../src/diagnostics/messages.js';
import { CODES } from '../../src/diagnostics/report.js';
import { reportsFor } from '../support/mistakes.js';
import { P } from '../support/parsing.js';

const english = messagesWith(undefined);
/** A catalogue with no letters: any letter that a report still has did not come from the catalogue. */
const blank = Object.fromEntries(
  Object.entries(english).map(([key, entry]) => [key, typeof entry === 'string' ? '§' : () => '§']),
);

it('has a German entry of the same kind for every English one', () => {
  const kinds = (catalogue) => Object.entries(catalogue).map(([key, entry]) => [key, typeof entry]);
  expect(kinds(german).sort()).toEqual(kinds(english).sort());
});

it.each(CODES)('takes every word of %s from the catalogue', async (code) => {
  for (const report of await reportsFor(code, { messages: blank })) {
    const drawn = render({ ...report, input: report.input.replace(/\S/g, '_') }, { messages: blank });
    expect(drawn.replace(code, '')).not.toMatch(/\p{L}/u);
  }
});

it('draws a whole answer in German', async () => {
  const answers = [];
  const router = new Router({ prefix: '!', context: { messages: german } }).add(...commands);
  await router.handle({ text: '!flip head', author: { id: '1' }, reply: (text) => answers.push(text) });
  expect(answers[0].split('\n').filter((line) => /\p{L}/u.test(line))).toEqual([
    'Fehler[incorrect_argument_type]: Argument call muss vom Typ Auswahl sein',
    '   ┌─ Eingabe',
    '   │ head',
    '   │ ^^^^ `head` steht nicht zur Wahl',
    '   = Wähle heads oder tails',
    '   = Tipp: Meintest du `heads`?',
    'Aufruf: !flip <call>',
    'Versuch: !flip heads',
  ]);
});

it('overrides one entry and keeps the others', () => {
  const messages = { argument: () => 'it', missing: undefined };
  expect(P().arg('int').parse('', { messages }).report.diagnostics[0].message).toBe('Missing it');
});
