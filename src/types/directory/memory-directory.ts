import type { Named, Person } from '../contract/platform.js';
import type { Directory, Entry, Roster } from './directory.js';

type Account = Person & { username?: string };
type Role = Named & Pick<Entry<unknown>, 'editable' | 'mentionable'>;
type Channel = Named & Pick<Entry<unknown>, 'kind'> & { visible?: boolean };

function rosterOf<T>(entries: Entry<T>[]): Roster<T> {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return { known: () => entries, get: (id) => byId.get(id) };
}

function personEntry(value: Account): Entry<Person> {
  const { id, displayName, username } = value;
  if (username === undefined) return { id, value, names: [displayName] };
  return { id, value, names: [displayName, username], label: `${displayName} (${username})` };
}

const namedEntry = (value: Role | Channel): Entry<Named> => ({ ...value, value, names: [value.name] });

/**
 * A directory of fixed lists, for testing commands without a server. Handlers receive the very objects given here.
 * `users` are people who are not members.
 *
 * @example
 * const directory = memoryDirectory({ members: [{ id: '1', displayName: 'Big Bob', username: 'bob' }] });
 * parser.parse('big bob', { directory });
 */
export function memoryDirectory(lists: {
  members?: readonly Account[];
  users?: readonly Account[];
  roles?: readonly Role[];
  channels?: readonly Channel[];
}): Directory {
  const { members = [], users = [], roles = [], channels = [] } = lists;
  return {
    users: rosterOf([...members, ...users].map(personEntry)),
    members: rosterOf(members.map(personEntry)),
    roles: rosterOf(roles.map(namedEntry)),
    channels: rosterOf(channels.map(namedEntry)),
  };
}
