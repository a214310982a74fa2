import type { Named, Person, Posted } from '../contract/platform.js';
import type { Directory, Entry, Roster } from './directory.js';
import { neverChanges } from './roster-names.js';

type Account = Person & { username?: string };
type Member = Account & Pick<Entry<unknown>, 'outranked'>;
type Role = Named & Pick<Entry<unknown>, 'editable' | 'mentionable'>;
type Channel = Named & Pick<Entry<unknown>, 'kind'> & { visible?: boolean };
type Message = Posted & { link?: string; visible?: boolean };

function rosterOf<T>(entries: Entry<T>[]): Roster<T> {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  neverChanges(entries);
  return { known: () => entries, get: (id) => byId.get(id) };
}

function personEntry(value: Member): Entry<Person> {
  const { id, displayName, username, outranked } = value;
  if (username === undefined) return { id, value, outranked, names: [displayName] };
  return { id, value, outranked, names: [displayName, username], label: `${displayName} (${username})` };
}

const namedEntry = (value: Role | Channel): Entry<Named> => ({ ...value, value, names: [value.name] });

function messageRoster(messages: readonly Message[]): Roster<Posted> {
  const linked = new Map(messages.map(({ link, id }) => [link, id]));
  const entries = messages.map((value) => ({ id: value.id, value, names: [], visible: value.visible }));
  return { ...rosterOf(entries), linkedId: (link) => linked.get(link) };
}

/**
 * A directory of fixed lists, for testing commands without a server. Handlers receive the very objects given here.
 * `users` are people who are not members. A message is found by its `id` or its `link`.
 *
 * @example
 * const directory = memoryDirectory({ members: [{ id: '1', displayName: 'Big Bob', username: 'bob' }] });
 * parser.parse('big bob', { directory });
 */
export function memoryDirectory(lists: {
  members?: readonly Member[];
  users?: readonly Account[];
  roles?: readonly Role[];
  channels?: readonly Channel[];
  messages?: readonly Message[];
}): Directory {
  const { members = [], users = [], roles = [], channels = [], messages = [] } = lists;
  return {
    users: rosterOf([...members, ...users].map(personEntry)),
    members: rosterOf(members.map(personEntry)),
    roles: rosterOf(roles.map(namedEntry)),
    channels: rosterOf(channels.map(namedEntry)),
    messages: messageRoster(messages),
  };
}
