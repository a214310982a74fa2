import type { Sigil } from '../../lexer/token.js';
import { type Awaitable, andThen } from '../contract/awaitable.js';
import type { Source } from '../contract/converter.js';
import { type Reason, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { Entry, Roster, RosterName } from './directory.js';

const MENTION = /^<(@[!&]?|#)(\d+)>$/;
/** A command cannot be mentioned. */
export const SIGILS: Partial<Record<RosterName, Sigil>> = { users: '@', members: '@', roles: '@&', channels: '#' };

/** What a message tells of each kind besides its text. */
export const SOURCES: Record<RosterName, readonly Source[]> = {
  users: ['author', 'reply'],
  members: ['author', 'reply'],
  roles: [],
  channels: ['channel'],
  messages: ['reply'],
  commands: [],
};

const FIRST_TOO_LARGE = String(2n ** 63n);

export const SNOWFLAKE = /^\d{17,20}$/;

/** Whether a word is a bare ID on the roster's platform. `search` keeps no state, whatever the pattern's flags. */
export const isId = (text: string, roster: Roster<unknown> | undefined): boolean =>
  roster?.idPattern ? text.search(roster.idPattern) === 0 : SNOWFLAKE.test(text);

/** Discord refuses a request for a larger ID as malformed. */
export const fitsId = (id: string): boolean =>
  id.length < FIRST_TOO_LARGE.length ||
  (id.length === FIRST_TOO_LARGE.length && id < FIRST_TOO_LARGE) ||
  !/^[1-9]\d*$/.test(id);

/** The ID in a mention; a refusal for a mention of another kind; nothing for other text. */
export function mentionedId(text: string, roster: RosterName, type: string): string | Refusal | undefined {
  const found = MENTION.exec(text);
  if (!found) return undefined;
  if (SIGILS[roster] === found[1]?.replace('!', '')) return found[2];
  return new Refusal({ label: (m, word) => m.wrongMention(word, m.typeName(type)) });
}

/** `@name` and `#name` are mentions that did not take. `#1` is a rank. */
export const isFailedMention = (text: string, sigil: string | undefined): boolean =>
  sigil !== undefined && text.startsWith(sigil) && !/\s|^#\d{1,4}\W*$/.test(text);

const NOT_A_MENTION = new Refusal({ notes: (m) => [m.mentionOrId] });
const FAILED_MENTION = new Refusal({ ...NOT_A_MENTION.reason, sure: 'alike' });

/** Refuses a word where only a mention or an ID will do. */
export const notAReference = (text: string, sigil?: string): Refusal =>
  isFailedMention(text, sigil) ? FAILED_MENTION : NOT_A_MENTION;

export const notAllowed = (reason: Reason) => new Refusal({ code: 'not_allowed', sure: 'understood', ...reason });

export const notFound = (type: string, more?: Reason) =>
  new Refusal({ code: 'not_found', label: (m, word) => m.cannotFind(word, m.typeName(type)), ...more });

/**
 * The look-ups for one kind of thing, or why there are none here. `meant` is whether the word is surely of the kind.
 */
export function rosterFor(name: RosterName, type: string, scope: Scope, meant: boolean): Roster<unknown> | Refusal {
  const { directory } = scope.context;
  return (
    directory?.[name] ??
    new Refusal({
      code: 'not_allowed',
      sure: meant ? 'understood' : undefined,
      label: (m, word) => (directory?.direct ? m.needsServer : m.notOnPlatform)(word, m.typeName(type)),
    })
  );
}

/** From what is known, else by one request. */
export function entryById(name: RosterName, roster: Roster<unknown>, id: string, scope: Scope) {
  const known = roster.get ? roster.get(id) : [...roster.known()].find((entry) => entry.id === id);
  const { fetch } = roster;
  if (known || !fetch || !fitsId(id)) return known;
  return scope.lookUp(`fetch ${name} ${id}`, () => fetch.call(roster, id));
}

/** The entry if the caller may know of it. A thread and its first message have one ID, hence the roster's name. */
export function ifVisible<T>(
  name: RosterName,
  entry: Entry<T>,
  scope: Scope,
): Awaitable<Entry<T> | Refusal | undefined> {
  const { visible = true } = entry;
  const answer = typeof visible === 'function' ? scope.lookUp(`visible ${name} ${entry.id}`, visible) : visible;
  return andThen(answer, (seen) => (seen instanceof Refusal ? seen : seen ? entry : undefined));
}

/** What an ID stands for, unless it is another server's or the caller may not know of it. */
export function visibleHere(name: RosterName, type: string, id: string, scope: Scope) {
  const roster = rosterFor(name, type, scope, true);
  if (roster instanceof Refusal) return roster;
  const seen = andThen(entryById(name, roster, id, scope), (entry) =>
    entry instanceof Refusal || !entry ? entry : entry.foreign ? undefined : ifVisible(name, entry, scope),
  );
  return andThen(seen, (entry) => entry ?? notFound(type, { sure: 'understood' }));
}
