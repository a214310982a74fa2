import { andThen } from '../contract/awaitable.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { outOfRange, Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import type { RosterName } from './directory.js';
import { fitsId, isId, mentionedId, notAReference, SIGILS, SNOWFLAKE, SOURCES, visibleHere } from './reference.js';

export interface IdOptions {
  /** Looks the ID up, and refuses one that this server does not have. */
  inGuild?: boolean;
}

const EXAMPLE = '123456789012345678';
const NOT_AN_ID = new Refusal({ notes: (m) => [m.copyId] });
const TOO_LARGE = outOfRange((m, word) => m.tooLarge(word));

const fitting = (id: string) => (fitsId(id) ? id : TOO_LARGE);

/** A private chat has users, but no members. */
function rosterOf(name: RosterName, { context: { directory } }: Scope) {
  return directory?.[name] ?? (name === 'members' ? directory?.users : undefined);
}

function idType(name: string, roster: RosterName, type: string, { inGuild }: IdOptions): ValueType<string> {
  const sigil = SIGILS[roster];
  const read = (text: string, scope: Scope) => {
    const id = mentionedId(text, roster, type) ?? text;
    if (id instanceof Refusal) return id;
    return isId(id, rosterOf(roster, scope)) ? fitting(id) : notAReference(text, sigil?.charAt(0));
  };
  return new Converter<string>({
    name,
    trivial: !inGuild,
    sources: SOURCES[roster],
    examples: inGuild ? [] : [`<${sigil}${EXAMPLE}>`],
    read(text, scope, first) {
      // The lexer has read most mentions already. One that the platform marked need not be a snowflake.
      const lexed = first.sigil === sigil ? first.id : undefined;
      const sure = lexed && (first.kind === 'mention' || (lexed.length >= 17 && lexed.length <= 19));
      const id = sure ? fitting(lexed) : read(text, scope);
      if (!inGuild || id instanceof Refusal) return id;
      return andThen(visibleHere(roster, type, id, scope), (entry) => (entry instanceof Refusal ? entry : id));
    },
  });
}

/** A Discord ID: 17 to 20 digits, kept as a string. */
export const snowflake = (): ValueType<string> =>
  new Converter<string>({
    name: 'snowflake',
    examples: [EXAMPLE],
    read: (text) => (SNOWFLAKE.test(text) ? fitting(text) : NOT_AN_ID),
  });

/** The ID in a user mention, or a bare one. */
export const userId = (options: IdOptions = {}): ValueType<string> => idType('userId', 'members', 'member', options);

/** The ID in a role mention, or a bare one. */
export const roleId = (options: IdOptions = {}): ValueType<string> => idType('roleId', 'roles', 'role', options);

/** The ID in a channel mention, or a bare one. */
export const channelId = (options: IdOptions = {}): ValueType<string> =>
  idType('channelId', 'channels', 'channel', options);
