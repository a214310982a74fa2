import type { Directory, Entry, Named, Roster } from '../../index.js';
import type { FullClient } from './client.js';
import type { Nick, Whois } from './platform.js';
import type { Requests } from './requests.js';

/** Only this goes into a request. irc-framework sends it raw, and a wildcard or a comma would ask for others. */
export const NICK = /^[\p{L}[\]\\`_^{|}][\p{L}\p{N}[\]\\`_^{|}-]{0,63}$/u;
/** Nobody types an ID on IRC. */
const NO_ID = /(?!)/;

/** No nick has a colon, so nobody gets an account's ID by taking its name as a nick. */
export function nickOf(client: FullClient, { nick, ident, hostname, account }: Whois): Nick {
  const person = { id: client.caseLower(nick), displayName: nick, nick, ident, hostname };
  return account && account !== '*' ? { ...person, id: `account:${client.caseLower(account)}`, account } : person;
}

export const channelOf = (client: FullClient, name: string): Named => ({ id: client.caseLower(name), name });

/** The network is what holds IRC's channels. A server that names none stands for it. */
export function networkOf({ network }: FullClient): Named {
  const name = network.options.NETWORK || network.server;
  return { id: name.toLowerCase(), name };
}

const entryOf = (value: Nick): Entry<Nick> => ({ id: value.id, value, names: [value.nick] });

/** `channel` is where the message was said, unless it was private. */
export function directoryOf(
  client: FullClient,
  requests: Requests,
  author: Nick,
  channel: string | undefined,
): Directory {
  const roster = <T>(known: Entry<T>, search: (word: string) => Promise<Entry<T>[]>): Roster<T> => ({
    known: () => [known],
    search,
    idPattern: NO_ID,
    fold: (name) => client.caseLower(name),
  });
  const isCalled = (word: string) => (who: Whois) => client.caseLower(who.nick) === client.caseLower(word);

  // Someone who is looked up must have the ID that they have as an author.
  const tellsAccounts = author.account !== undefined || client.network.cap.isEnabled('account-tag');
  const person = (who: Whois) =>
    entryOf(isCalled(author.nick)(who) ? author : nickOf(client, tellsAccounts ? who : { ...who, account: '' }));

  let listed: Promise<Whois[]> | undefined;
  async function people(word: string, anywhere: boolean): Promise<Entry<Nick>[]> {
    listed ??= channel ? requests.who(channel) : Promise.resolve([]);
    const here = await listed;
    const named = here.find(isCalled(word));
    // Only a server with WHOX lists accounts.
    const needsWhois = named ? tellsAccounts && named.account === undefined : anywhere;
    if (!needsWhois || !NICK.test(word)) return here.map(person);
    const who = await requests.whois(word);
    return [...here.filter((each) => each !== named), ...(who.error ? [] : [who])].map(person);
  }

  const place = (name: string): Entry<Named> => {
    const value = channelOf(client, name);
    return { id: value.id, value, names: [name, name.slice(1)] };
  };
  const current = channel ? place(channel) : { ...place(author.nick), names: [] };

  return {
    users: roster(entryOf(author), (word) => people(word, true)),
    members: roster(entryOf(author), (word) => people(word, !channel)),
    // A secret channel must not be named, so these are the ones that the caller is in.
    channels: roster(current, async () => {
      const { channels } = await requests.whois(author.nick);
      return (channels?.match(/[#&][^\s#&]\S*|##\S+/g) ?? []).map(place);
    }),
  };
}
