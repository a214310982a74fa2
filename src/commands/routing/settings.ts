import type { Messages } from '../../diagnostics/messages.js';
import type { Context } from '../../types/contract/context.js';
import type { Platform } from '../../types/contract/platform.js';
import type { Check, CommandContext, RejectHandler } from '../context.js';
import type { AnyCommand } from '../definition.js';
import type { Middleware } from '../middleware.js';
import type { ErrorLimit } from '../replying/error-limit.js';
import type { Translations } from '../replying/translations.js';
import type { CommandTable } from './command-table.js';

type Prefixes = string | readonly string[];

/** How a router finds and answers commands. */
export interface RouterOptions<P extends Platform = Platform> {
  /** What a command starts with, in any letter case: a string, a list, or a function of the platform's message. */
  prefix?: Prefixes | ((message: P['message']) => Prefixes | Promise<Prefixes>);
  /** Makes a mention of the bot a prefix. */
  mention?: boolean;
  /** With `false`, there is no generated `help`. A command of your own with that name replaces it. */
  help?: boolean;
  /** Answers an unknown command if it is a near miss of a real one. */
  suggestCommands?: boolean;
  /** How many error replies one person gets in `per` milliseconds. The default is 5 in 10 seconds. */
  errorLimit?: false | number | { replies?: number; per?: number };
  /** The time zone, locale, messages and data to parse with, for all messages or for each. */
  context?: Context | ((message: P['message'], author: P['user']) => Context | Promise<Context>);
  /** `'compact'` answers a mistake in plain sentences that fit a phone. The default is `'rich'`. */
  reportStyle?: 'rich' | 'compact';
  /**
   * Catalogues by language tag, such as those of `argspan/locales`. `context.locale` picks one, or else the language that
   * the platform reports for the caller. `context.messages` still wins.
   */
  translations?: Readonly<Record<string, Partial<Messages>>>;
  /** Replaces the default answer to a mistake. A command's own `onReject` comes first. */
  onReject?: RejectHandler<P>;
  /** Hears of exceptions in your code, failed look-ups and failed sends. The default is `console.error`. */
  onError?: (error: unknown, ctx: CommandContext<P> | undefined) => unknown;
}

export const OPTION_NAMES: readonly (keyof RouterOptions)[] = [
  'prefix',
  'mention',
  'help',
  'suggestCommands',
  'errorLimit',
  'context',
  'reportStyle',
  'translations',
  'onReject',
  'onError',
];

/** What the calls of one router share. */
export interface Settings {
  readonly options: RouterOptions;
  readonly table: CommandTable<AnyCommand>;
  /** The generated help, unless it is off or replaced. */
  help: AnyCommand | undefined;
  /** Where that is found. */
  readonly helpTable: CommandTable<AnyCommand>;
  readonly errorLimit: ErrorLimit | undefined;
  readonly translations: Translations | undefined;
  /** These two are replaced and not changed, so that a call under way keeps those that it began with. */
  checks: readonly Check[];
  middleware: readonly Middleware[];
}

export const commandsOf = ({ table, help }: Settings): AnyCommand[] =>
  help ? [...table.commands, help] : [...table.commands];

/** Tells the author of an error. Not even an `onError` that throws may stop the bot. */
export async function reportError({ options }: Settings, error: unknown, ctx?: CommandContext): Promise<void> {
  try {
    if (options.onError) await options.onError(error, ctx);
    else console.error(error);
  } catch (second) {
    console.error(error, second);
  }
}
