import { basics } from './wording/basics.js';
import { grammar } from './wording/grammar.js';
import { help } from './wording/help.js';
import { platforms } from './wording/platforms.js';
import { time } from './wording/time.js';
import { values } from './wording/values.js';

/** Every sentence that argspan says in chat. A `word` is an excerpt of what was typed. */
const english = { ...basics, ...grammar, ...time, ...values, ...platforms, ...help };

/** The catalogue with every entry filled in. */
export type Wording = typeof english;

/**
 * The catalogue of everything that argspan says. Override any entry through `context.messages`.
 *
 * @example
 * parser.parse(text, { messages: { unknownFlag: 'Unbekannte Option' } });
 */
export type Messages = typeof basics & Partial<Wording>;

/** Defaults with some entries replaced. An entry that is `undefined` replaces nothing. */
export function overridden<T extends object>(defaults: T, overrides: Partial<T>): T {
  const given = Object.entries(overrides).filter(([, entry]) => entry !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

export function messagesWith(overrides: Partial<Messages> | undefined): Wording {
  return overrides && overrides !== english ? overridden<Wording>(english, overrides) : english;
}
