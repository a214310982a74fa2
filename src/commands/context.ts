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
   * Answers in the same chat. It pings nobody unless `ping` is set, and splits text that is too long for one message.
   * It never rejects: a failure to send goes to the router's `onError`.
   */
  reply(text: string | Own<P, 'replyContent', never>, options?: ReplyOptions<P>): Promise<void>;
}

/**
 * Gives `true` to let the caller go on, or the reason why not. Help runs checks too, so they must have no side effects.
 */
export type Check<P extends Platform = Platform> = (
  ctx: CommandContext<P>,
) => boolean | string | Promise<boolean | string>;

export type RejectHandler<P extends Platform = Platform> = (ctx: CommandContext<P>, report: Report) => unknown;
