import { DefinitionError } from './errors.js';
import { basics } from './wording/basics.js';
import { grammar } from './wording/grammar.js';
import { help } from './wording/help.js';
import { platforms } from './wording/platforms.js';
import type { retired } from './wording/retired.js';
import { time } from './wording/time.js';
import { values } from './wording/values.js';

/** Every sentence that argspan says in chat. A `word` is an excerpt of what was typed. */
const english = { ...basics, ...grammar, ...time, ...values, ...platforms, ...help };

/** The catalogue with every entry filled in. */
export type Wording = typeof english;

/**
 * A catalogue of what argspan says: a translation, or a few sentences of your own. What it leaves out is said in English.
 *
 * @example
 * parser.parse(text, { messages: { unknownFlag: 'Unbekannte Option' } });
 */
export type Messages = Partial<Wording & typeof retired>;

/** Defaults with some entries replaced. An entry that is `undefined` replaces nothing. */
export function overridden<T extends object>(defaults: T, overrides: Partial<T>): T {
  const given = Object.entries(overrides).filter(([, entry]) => entry !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** A catalogue is used for every message, and is checked once. */
const checked = new WeakSet<object>();

/** How to write an entry that has the wrong shape. */
function remedyFor(key: string, entry: unknown, wanted: string): string {
  const sentence = JSON.stringify(typeof entry === 'string' ? entry : 'Your sentence');
  return wanted === 'function' ? `${key}: () => ${sentence}` : `${key}: ${sentence}`;
}

/**
 * Refuses a catalogue that would fail in the middle of an answer. `place` is where the author gave it. A key that nothing
 * says may hold anything, since the catalogue may be older or newer than this release.
 */
export function checkMessages(messages: unknown, place: string): void {
  if (typeof messages !== 'object' || messages === null || Array.isArray(messages)) {
    throw new DefinitionError(
      `${place} must be a catalogue: an object such as { refused: 'No.' }, or de from 'argspan/locales'.`,
    );
  }
  if (checked.has(messages)) return;
  for (const [key, entry] of Object.entries(messages)) {
    const wanted = typeof english[key as keyof Wording];
    if (entry === undefined || typeof entry === wanted) continue;
    if (!Object.hasOwn(english, key)) continue;
    throw new DefinitionError(
      `${place}.${key} must be a ${wanted}. Write { ${remedyFor(key, entry, wanted)} }. docs/translating.md shows every entry.`,
    );
  }
  checked.add(messages);
}

export function messagesWith(overrides: Messages | undefined): Wording {
  if (!overrides || overrides === english) return english;
  checkMessages(overrides, 'messages');
  return overridden(english, overrides);
}
