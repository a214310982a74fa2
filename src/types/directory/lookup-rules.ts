import { quoted } from '../../lexer/quotes.js';
import type { Awaitable } from '../contract/awaitable.js';
import type { Native } from '../contract/converter.js';
import type { Identity, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { Entry, RosterName } from './directory.js';
import { ifVisible, SIGILS, SNOWFLAKE } from './reference.js';

/** What sets one looked-up type apart from the others. */
export interface LookupRules {
  name: string;
  /** Where the directory has them. An author's own things are in none, and have no ID that could be typed. */
  roster: RosterName | undefined;
  /** What may stand before a name: `@` or `#`. */
  sigil?: string;
  byName?: boolean | undefined;
  fuzzy?: boolean | undefined;
  /** Accepts what the caller cannot see, though it is still never suggested. */
  hidden?: boolean;
  /** Accepts what belongs to another server. */
  foreign?: boolean;
  /** Why an entry will not do. It is then neither suggested nor completed. */
  refuse?(entry: Entry<unknown>): Refusal | undefined;
  /** A namesake that is refused is no rival: of a text and a voice channel, only one can be meant. */
  narrows?: boolean;
  /** Its names are often decorated, as `💬│general` is, and may be typed without that. */
  decorated?: boolean;
  /** A name that starts another is its parent, as with subcommands, so the longer one is no rival to it. */
  nested?: boolean;
  /** A last test, which may make a request. */
  confirm?: ((entry: Entry<unknown>, scope: Scope) => Awaitable<Entry<unknown> | Refusal>) | undefined;
  native?: Native;
}

/** The entry, if the type may give it to this caller at all. */
export function reachable(
  rules: LookupRules,
  entry: Entry<unknown>,
  scope: Scope,
): Awaitable<Entry<unknown> | Refusal | undefined> {
  if (entry.foreign && !rules.foreign) return undefined;
  return rules.hidden || !rules.roster ? entry : ifVisible(rules.roster, entry, scope);
}

/** Whether an entry may be suggested or completed. */
export const offered = (rules: LookupRules, entry: Entry<unknown>): boolean =>
  (entry.visible ?? true) === true && !entry.foreign && !rules.refuse?.(entry);

export const withoutSigil = ({ sigil }: LookupRules, text: string): string =>
  sigil !== undefined && text.startsWith(sigil) ? text.slice(sigil.length) : text;

/** Only Discord's IDs can be written as a mention. Elsewhere the ID itself picks the one. */
export function identityOf({ roster }: LookupRules, { id, label, names }: Entry<unknown>): Identity {
  if (!roster) return { id, label: names[0] ?? id, text: quoted(names[0] ?? id) };
  const sigil = SNOWFLAKE.test(id) ? SIGILS[roster] : undefined;
  return { id, label: label ?? names[0] ?? id, text: sigil ? `<${sigil}${id}>` : id };
}
