import type { Grammar } from '../engine/grammar/grammar.js';
import type { Platform } from '../types/contract/platform.js';
import type { CommandInfo } from '../types/directory/directory.js';
import type { Check, CommandContext, RejectHandler } from './context.js';
import type { CommandTable } from './routing/command-table.js';

/** The key of what a command or a router keeps from its users. No entry point exports it. */
export const INSIDE = Symbol('inside');

/** The key of a field that exists only in the types. */
export declare const NEEDS: unique symbol;

/** Something that works on platform `P`. What needs only the neutral platform works on every one. */
export interface WorksOn<P extends Platform> {
  readonly [NEEDS]?: (platform: P) => void;
}

/** Another such key. */
export declare const GIVES: unique symbol;

/**
 * A parser, as a command takes it. Its `parse` shows `V` only after the platform is filled in, too late to narrow it.
 */
export interface AnyParser<P extends Platform, V> {
  readonly [INSIDE]: Grammar;
  readonly [GIVES]?: { platform: P; value: V };
}

/** A command, whatever its arguments are. */
export interface AnyCommand<P extends Platform = never> extends CommandInfo, WorksOn<P> {
  readonly [INSIDE]: Definition;
}

/** All that an author has said about a command. */
export interface Definition {
  aliases: string[];
  description: string | undefined;
  examples: string[];
  grammar: Grammar | undefined;
  checks: Check[];
  subcommands: CommandTable<AnyCommand>;
  /** The tables that it is listed in, which must hear of a later alias. */
  tables: CommandTable<AnyCommand>[];
  handler: ((ctx: CommandContext, args: unknown) => unknown) | undefined;
  onReject: RejectHandler | 'quiet' | undefined;
  textOnly: boolean;
  ephemeral: boolean;
}

/** A command with the commands above it, outermost first. */
export type Path = readonly AnyCommand[];

export const leafOf = (path: Path): AnyCommand => path.at(-1) as AnyCommand;
export const nameOf = (path: Path): string => path.map(({ name }) => name).join(' ');

/** Every command under some others, each before its subcommands. */
export function pathsUnder(commands: Iterable<AnyCommand>, above: Path = []): Path[] {
  return [...commands].flatMap((command) => {
    const path = [...above, command];
    return [path, ...pathsUnder(command[INSIDE].subcommands.commands, path)];
  });
}
