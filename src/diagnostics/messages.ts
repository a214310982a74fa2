import { DefinitionError } from './errors.js';
import { basics } from './wording/basics.js';
import type { commands } from './wording/commands.js';
import { grammar } from './wording/grammar.js';
import type { help } from './wording/help.js';
import type { platforms } from './wording/platforms.js';
import type { retired } from './wording/retired.js';
import { time } from './wording/time.js';
import { values } from './wording/values.js';

/** Every sentence of a report. A `word` is an excerpt of what was typed. */
const english = { ...basics, ...grammar, ...time, ...values };

/** What a report is worded with. */
export type Wording = typeof english;

/** The catalogue with every entry filled in. */
export type ChatWording = Wording & typeof commands & typeof help & typeof platforms;

/**
 * A catalogue of what argspan says: a translation, or a few sentences of your own. What it leaves out is said in English.
 *
 * @example
 * parser.parse(text, { messages: { unknownFlag: 'Unbekannte Option' } });
 */
export type Messages = Partial<ChatWording & typeof retired>;

/** Defaults with some entries replaced. An entry that is `undefined` replaces nothing. */
export function overridden<T extends object>(defaults: T, overrides: Partial<T>): T {
  const given = Object.entries(overrides).filter(([, entry]) => entry !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** How to write an entry that has the wrong shape. */
function remedyFor(key: string, entry: unknown, wanted: string): string {
  const sentence = JSON.stringify(typeof entry === 'string' ? entry : 'Your sentence');
  return wanted === 'function' ? `${key}: () => ${sentence}` : `${key}: ${sentence}`;
}

/** The English of some entries, and the means to replace them. */
export class English<Entries extends Wording> {
  /** A catalogue is used for every message, and is checked once. */
  private readonly checked = new WeakSet<object>();

  constructor(private readonly entries: Entries) {}

  /**
   * Refuses a catalogue that would fail in the middle of an answer. `place` is where the author gave it. A key that nothing
   * says may hold anything, since the catalogue may be older or newer than this release.
   */
  check(messages: unknown, place: string): void {
    if (typeof messages !== 'object' || messages === null || Array.isArray(messages)) {
      throw new DefinitionError(
        `${place} must be a catalogue: an object such as { refused: 'No.' }, or de from 'argspan/locales'.`,
      );
    }
    if (this.checked.has(messages)) return;
    for (const [key, entry] of Object.entries(messages)) {
      const wanted = typeof this.entries[key as keyof Entries];
      if (entry === undefined || typeof entry === wanted || !Object.hasOwn(this.entries, key)) continue;
      throw new DefinitionError(
        `${place}.${key} must be a ${wanted}. Write { ${remedyFor(key, entry, wanted)} }. docs/translating.md shows every entry.`,
      );
    }
    this.checked.add(messages);
  }

  with(overrides: Messages | undefined): Entries {
    if (!overrides || overrides === this.entries) return this.entries;
    this.check(overrides, 'messages');
    return overridden(this.entries, overrides as Partial<Entries>);
  }
}

const ofReports = new English(english);

export const messagesWith = (overrides: Messages | undefined): Wording => ofReports.with(overrides);
