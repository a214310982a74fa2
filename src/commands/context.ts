import type { Report } from '../diagnostics/report.js';
import type { Context } from '../types/contract/context.js';
import type { Named, Own, Platform } from '../types/contract/platform.js';
import type { CommandInfo } from '../types/directory/directory.js';
import type { Reader } from './reader.js';

/** The options of `ctx.reply` on platform `P`. */
type ReplyOptions<P> = { ping?: boolean } | ({ ping?: boolean } & Own<P, 'replyOptions', unknown>);

/** What checks and handlers know about one call of a command. */
export interface CommandContext<P extends Platform = Platform> {
  readonly author: P['user'];
  /** The platform's own object. */
  readonly message: P['message'];
  /** The server or group. A private chat has none. */
  readonly server?: Named | undefined;
  /** Where the command was typed. */
  readonly channel?: Named | undefined;
  readonly command: CommandInfo;
  /** The names down to the command, as they are defined: `['bank', 'add']`. */
  readonly path: readonly string[];
  /** The command's own name or alias, as it was typed. */
  readonly calledAs: string;
  /** What the command began with. It is `/` for a slash command, and the bot's name for a mention. */
  readonly prefix: string;
  /** Reads the argument text word by word, for a command with no parser. */
  readonly reader: Reader;
  /** What the arguments are parsed with. Pass it to `parseArgs`. */
  readonly context: Context;
  /**
   * Each named value as a person would say it, in the caller's language and zone: `2 weeks`, `Big Bob`. A value that is
   * absent has no entry. Checks run before the parse, so for them it is empty.
   */
  readonly understood: Readonly<Record<string, string | undefined>>;
  /**
   * Answers in the same chat. It pings nobody unless `ping` is set, and splits text that is too long for one message.
   * It never rejects: a failure to send goes to the router's `onError`.
   */
  reply(text: string | Own<P, 'replyContent', never>, options?: ReplyOptions<P>): Promise<void>;
  /** Like `reply`, but gives the platform's own message. It gives `undefined` if there is none, or if sending failed. */
  post(
    text: string | Own<P, 'replyContent', never>,
    options?: ReplyOptions<P>,
  ): Promise<Own<P, 'sent', unknown> | undefined>;
  /** Puts an emoji on the command's message. It does nothing where the platform cannot, and never rejects. */
  react(emoji: string): Promise<void>;
}

/**
 * Gives `true` to let the caller go on, or the reason why not. Help runs checks too, so they must have no side effects.
 */
export type Check<P extends Platform = Platform> = (
  ctx: CommandContext<P>,
) => boolean | string | Promise<boolean | string>;

export type RejectHandler<P extends Platform = Platform> = (ctx: CommandContext<P>, report: Report) => unknown;
