import { type Check, DefinitionError } from '../../index.js';
import { wordingOf } from '../../platform/index.js';
import type { FullClient } from './client.js';
import type { Irc, Privmsg } from './platform.js';
import type { Requests } from './requests.js';

/** The connection that each message came in on. A check gets only the message. */
export const arrivals = new WeakMap<Privmsg, { client: FullClient; requests: Requests }>();

/**
 * A check that the caller is an operator of the channel, or of a higher rank. It asks the server each time.
 *
 * @example
 * new Command('topic').check(opOnly);
 */
export const opOnly: Check<Irc> = async ({ author, message, context }) => {
  const arrival = arrivals.get(message);
  if (!arrival) throw new DefinitionError('opOnly works only on IRC. Run the router with connect() of argspan/irc.');
  const { client, requests } = arrival;
  const messages = wordingOf(context);
  if (!client.network.isChannelName(message.target)) return messages.channelOnly;

  // The server lists its ranks from the highest down.
  const ranks = client.network.options.PREFIX.map(({ mode }) => mode);
  const enough = ranks.slice(0, ranks.indexOf('o') + 1);
  const present = await requests.who(message.target);
  const caller = present.find(({ nick }) => client.caseLower(nick) === client.caseLower(author.nick));
  return caller?.channel_modes?.some((mode) => enough.includes(mode)) || messages.opOnly;
};
