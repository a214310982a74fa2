import { DefinitionError } from '../../diagnostics/errors.js';
import { andThen } from '../contract/awaitable.js';
import type { ValueType } from '../contract/converter.js';
import type { PlatformObject } from '../contract/platform.js';
import { Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { CHANNEL_KINDS, type ChannelKind, type CommandInfo, type Entry } from './directory.js';
import { lookupType } from './lookup.js';
import { entryById, notAllowed, notFound, rosterFor } from './reference.js';

export interface NameOptions {
  /** Accepts a near miss of a name, where only one fits. Otherwise it is only suggested. */
  fuzzy?: boolean;
  /** With `false`, only a mention or an ID will do. */
  byName?: boolean;
}

export interface PersonOptions extends NameOptions {
  /** Refuses a user who is not in this server. A member always is. */
  inGuild?: boolean;
}

export interface MemberOptions extends PersonOptions {
  /** Both the caller and the bot must rank above the member, as they must to ban or kick. Only Discord has ranks. */
  outranked?: boolean;
}

export interface RoleOptions extends NameOptions {
  /** The caller must have Manage Roles and outrank the role. */
  editable?: boolean;
  /** Anyone must be able to mention the role. */
  mentionable?: boolean;
}

export interface ChannelOptions extends NameOptions {
  kinds?: readonly ChannelKind[];
  /** With `false`, a channel that the caller cannot see is accepted, though never suggested. */
  visible?: boolean;
  /** With `false`, a mention or an ID of another server's channel is accepted. */
  inGuild?: boolean;
}

function isMember(entry: Entry<unknown>, scope: Scope) {
  const members = rosterFor('members', 'member', scope, true);
  if (members instanceof Refusal) return members;
  return andThen(entryById('members', members, entry.id, scope), (found) =>
    found instanceof Refusal ? found : found ? entry : notFound('member', { sure: 'understood' }),
  );
}

const person = ({ fuzzy, byName }: NameOptions) => ({ sigil: '@', fuzzy, byName, native: { kind: 'user' } }) as const;

/** Anyone on the platform, by mention, ID or name. */
export const user = (options: PersonOptions = {}): ValueType<PlatformObject<'user'>> =>
  lookupType({ ...person(options), name: 'user', roster: 'users', confirm: options.inGuild ? isMember : undefined });

/** Someone in this server, by mention, ID or name. */
export function member(options: MemberOptions = {}): ValueType<PlatformObject<'member'>> {
  const tooHigh = notAllowed({ label: (m, word) => m.notOutranked(word), notes: (m) => [m.outrankRule] });
  // It is no `refuse`: a misspelt moderator is still what was meant, and must not be corrected to someone else.
  const confirm = options.outranked ? (entry: Entry<unknown>) => (entry.outranked ? entry : tooHigh) : undefined;
  return lookupType({ ...person(options), name: 'member', roster: 'members', confirm });
}

/** A role, by mention, ID or name. */
export function role({ fuzzy, byName, editable, mentionable }: RoleOptions = {}): ValueType<PlatformObject<'role'>> {
  const outranks = notAllowed({ label: (m, word) => m.cannotEditRole(word), notes: (m) => [m.editRoleRule] });
  const silent = notAllowed({ label: (m, word) => m.notMentionable(word) });
  return lookupType({
    name: 'role',
    roster: 'roles',
    sigil: '@',
    fuzzy,
    byName,
    decorated: true,
    native: { kind: 'role' },
    refuse: (entry) =>
      editable && !entry.editable ? outranks : mentionable && !entry.mentionable ? silent : undefined,
  });
}

/** A channel that the caller can see, by mention, ID or name. */
export function channel(options: ChannelOptions = {}): ValueType<PlatformObject<'channel'>> {
  const { fuzzy, byName, kinds, visible = true, inGuild = true } = options;
  if (kinds?.length === 0 || kinds?.some((kind) => !CHANNEL_KINDS.includes(kind))) {
    throw new DefinitionError(`[${kinds.join(', ')}] are not channel kinds. Choose from ${CHANNEL_KINDS.join(', ')}.`);
  }
  const wrongKind = notAllowed({ label: (m, word) => m.wrongChannelKind(word, (kinds ?? []).map(m.typeName)) });
  return lookupType({
    name: 'channel',
    roster: 'channels',
    sigil: '#',
    fuzzy,
    byName,
    hidden: !visible,
    foreign: !inGuild,
    narrows: true,
    decorated: true,
    native: { kind: 'channel', kinds },
    refuse: (entry) => (kinds && !kinds.includes(entry.kind ?? 'text') ? wrongKind : undefined),
  });
}

/** A command of the router that the caller may use, by name or alias, with its subcommand path. */
export const command = (): ValueType<CommandInfo> => lookupType({ name: 'command', roster: 'commands', nested: true });
