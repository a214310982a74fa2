import type { Named } from '../../index.js';

/** Someone on IRC. */
export interface Nick {
  /** `account:name` where the server tells their account, else their nick. Both follow the server's case mapping. */
  id: string;
  displayName: string;
  nick: string;
  ident: string | undefined;
  hostname: string | undefined;
  account?: string | undefined;
}

/** irc-framework's `privmsg` event. */
export interface Privmsg {
  nick: string;
  ident?: string;
  hostname?: string;
  target: string;
  /** The `@` of a message to `@#channel`, which only that rank and those above it receive. */
  group?: string;
  message: string;
  account?: string;
  /** When it was said, by the server's clock. */
  time?: number;
  batch?: { type?: string };
  from_server?: boolean;
  tags?: Record<string, unknown>;
}

export interface Whois {
  nick: string;
  ident?: string;
  hostname?: string;
  account?: string;
  channels?: string;
  /** In the answer to a WHO: their ranks in the channel, such as `o`. */
  channel_modes?: string[];
  error?: string;
}

/** Enough of irc-framework's `Client` to know it by. It has no type declarations of its own. */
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
  /** A server does not give a client its own line back. */
  sent: undefined;
}
