import type { Named } from '../../types/contract/platform.js';
import type { Directory, Entry, Roster } from '../../types/directory/directory.js';
import type { Client, Nick, Whois } from './platform.js';

/** Only this goes into a request. irc-framework sends it raw, and a wildcard or a comma would ask for others. */
const NICK = /^[\p{L}[\]\\`_^{|}][\p{L}\p{N}[\]\\`_^{|}-]{0,63}$/u;
/** IRC has no IDs. */
const NO_ID = /(?!)/;

export function nickOf(client: Client, { nick, ident, hostname }: Whois): Nick {
  return { id: client.caseLower(nick), displayName: nick, nick, ident, hostname };
}

/** `channel` is where the message was said, unless it was private. */
export function directoryOf(client: Client, author: Nick, channel: string | undefined): Directory {
  const whois = (nick: string) => new Promise<Whois>((resolve) => client.whois(nick, resolve));
  let listed: Promise<Whois[]> | undefined;
  const present = () => {
    listed ??= new Promise((resolve) => (channel ? client.who(channel, ({ users }) => resolve(users)) : resolve([])));
    return listed;
  };
  const roster = <T>(search: (word: string) => Promise<Entry<T>[]>): Roster<T> => ({
    known: () => [],
    search,
    idPattern: NO_ID,
    fold: (name) => client.caseLower(name),
  });
  const person = (who: Whois): Entry<Nick> => ({
    id: client.caseLower(who.nick),
    value: nickOf(client, who),
    names: [who.nick],
  });

  const users = roster(async (word) => {
    const here = (await present()).map(person);
    if (!NICK.test(word) || here.some(({ id }) => id === client.caseLower(word))) return here;
    const other = await whois(word);
    return other.error ? here : [...here, person(other)];
  });
  // A secret channel must not be named, so these are the ones that the caller is in.
  const channels = roster<Named>(async () => {
    const joined = (await whois(author.nick)).channels?.match(/[#&][^\s#&]\S*|##\S+/g) ?? [];
    return [...new Set(channel ? [channel, ...joined] : joined)].map((name) => {
      const id = client.caseLower(name);
      return { id, value: { id, name }, names: [name, name.slice(1)] };
    });
  });
  return { users, members: channel ? roster(async () => (await present()).map(person)) : users, channels };
}
