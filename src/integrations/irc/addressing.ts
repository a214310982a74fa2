// People on IRC start a line with a nick to say whom it is for. `carol: lunch?` is said to carol, and so is no answer
// to the bot. `note: buy milk` is an answer, so only the channel's list of people can tell the two apart.
import type { FullClient } from './client.js';
import { NICK } from './directory.js';
import type { Requests } from './requests.js';

const OPENING = /^\s*([^\s:,]+)([:,])\s+([^\s,]+)/;

/** The start of a line that may name whom it is for. */
interface Address {
  nick: string;
  /** The word after a comma. If that is a nick too, the line is a list: `carol, dave`. */
  next: string | undefined;
}

export function addressIn(client: FullClient, text: string): Address | undefined {
  const [, nick = '', mark, next] = OPENING.exec(text) ?? [];
  const isBot = client.caseLower(nick) === client.caseLower(client.user.nick);
  return NICK.test(nick) && !isBot ? { nick, next: mark === ',' ? next : undefined } : undefined;
}

/** It rejects if the server does not tell who is in the channel. */
export async function isSomeoneIn(
  channel: string,
  { nick, next = '' }: Address,
  { client, requests }: { client: FullClient; requests: Requests },
): Promise<boolean> {
  const present = new Set((await requests.who(channel)).map((who) => client.caseLower(who.nick)));
  return present.has(client.caseLower(nick)) && !present.has(client.caseLower(next));
}
