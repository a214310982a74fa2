import type { Named } from '../../types/contract/platform.js';

/** Someone on IRC. The ID is the nick under the server's case mapping. */
export interface Nick {
  id: string;
  displayName: string;
  nick: string;
  ident: string | undefined;
  hostname: string | undefined;
}

/** irc-framework's `privmsg` event. */
export interface Privmsg {
  nick: string;
  ident?: string;
  hostname?: string;
  target: string;
  message: string;
  account?: string;
  from_server?: boolean;
  tags?: Record<string, unknown>;
}

export interface Whois {
  nick: string;
  ident?: string;
  hostname?: string;
  channels?: string;
  error?: string;
}

/** What is used of irc-framework's `Client`, which has no type declarations of its own. */
export interface Client {
  readonly user: { nick: string };
  readonly options?: { message_max_length?: number } | null;
  on(event: 'privmsg', listener: (event: Privmsg) => void): unknown;
  removeListener(event: 'privmsg', listener: (event: Privmsg) => void): unknown;
  say(target: string, text: string): unknown;
  notice(target: string, text: string): unknown;
  who(target: string, callback: (result: { users: Whois[] }) => void): unknown;
  whois(nick: string, callback: (result: Whois) => void): unknown;
  caseLower(text: string): string;
}

/**
 * Narrows a parser's or a command's values to IRC's own. Nothing changes at run time.
 *
 * @example
 * new Command<Irc>('host').execute((ctx) => ctx.reply(ctx.author.hostname ?? 'unknown'));
 */
export interface Irc {
  message: Privmsg;
  user: Nick;
  member: Nick;
  role: Named;
  channel: Named;
}
