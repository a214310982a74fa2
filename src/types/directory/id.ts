import { andThen } from '../contract/awaitable.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { outOfRange, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { RosterName } from './directory.js';
import { entryById, fitsId, ifVisible, mentionedId, notFound, rosterFor, SIGILS, SNOWFLAKE } from './reference.js';

export interface IdOptions {
  /** Looks the ID up, and refuses one that this server does not have. */
  inGuild?: boolean;
}

const NOT_AN_ID = new Refusal({ notes: (m) => [m.copyId] });
const NOT_A_MENTION = new Refusal({ notes: (m) => [m.mentionOrId] });
const TOO_LARGE = outOfRange((m, word) => m.tooLarge(word));

const fitting = (id: string) => (fitsId(id) ? id : TOO_LARGE);

function inThisServer(id: string, name: RosterName, type: string, scope: Scope) {
  const roster = rosterFor(name, type, scope, true);
  if (roster instanceof Refusal) return roster;
  const seen = andThen(entryById(name, roster, id, scope), (entry) =>
    entry instanceof Refusal || !entry ? entry : entry.foreign ? undefined : ifVisible(entry, scope),
  );
  return andThen(seen, (entry) => (entry instanceof Refusal ? entry : entry ? id : notFound(type, { claim: 'firm' })));
}

function idType(name: string, roster: RosterName, type: string, { inGuild }: IdOptions): ValueType<string> {
  const sigil = SIGILS[roster];
  const read = (text: string) => {
    const id = mentionedId(text, roster, type) ?? text;
    return id instanceof Refusal ? id : SNOWFLAKE.test(id) ? fitting(id) : NOT_A_MENTION;
  };
  return new Converter<string>({
    name,
    trivial: !inGuild,
    convert(text, scope, first) {
      // The lexer has read most mentions already. One that the platform marked need not be a snowflake.
      const lexed = first.sigil === sigil ? first.id : undefined;
      const id =
        lexed && (first.kind === 'mention' || (lexed.length >= 17 && lexed.length <= 19)) ? fitting(lexed) : read(text);
      return inGuild && !(id instanceof Refusal) ? inThisServer(id, roster, type, scope) : id;
    },
  });
}

/** A Discord ID: 17 to 20 digits, kept as a string. */
export const snowflake = (): ValueType<string> =>
  new Converter<string>({ name: 'snowflake', convert: (text) => (SNOWFLAKE.test(text) ? fitting(text) : NOT_AN_ID) });

/** The ID in a user mention, or a bare one. */
export const userId = (options: IdOptions = {}): ValueType<string> => idType('userId', 'members', 'member', options);

/** The ID in a role mention, or a bare one. */
export const roleId = (options: IdOptions = {}): ValueType<string> => idType('roleId', 'roles', 'role', options);

/** The ID in a channel mention, or a bare one. */
export const channelId = (options: IdOptions = {}): ValueType<string> =>
  idType('channelId', 'channels', 'channel', options);
