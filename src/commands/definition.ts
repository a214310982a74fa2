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

/** One way to call a command. With no grammar, its arguments are words. */
export interface Signature {
  grammar: Grammar | undefined;
  handler: ((ctx: CommandContext, args: unknown) => unknown) | undefined;
}

export interface Prompting {
  timeout: number;
  tries: number;
}

/** All that an author has said about a command. */
export interface Definition extends Signature {
  aliases: string[];
  description: string | undefined;
  examples: string[];
  overloads: Signature[];
  prompting: Prompting | undefined;
  /** Whether to ask for a yes: `false`, `true` or the first line of the question. */
  confirms: ((ctx: CommandContext, args: unknown) => unknown) | undefined;
  checks: Check[];
  subcommands: CommandTable<AnyCommand>;
  /** The tables that it is listed in, which must hear of a later alias. A router that is dropped takes its own away. */
  tables: WeakRef<CommandTable<AnyCommand>>[];
  onReject: RejectHandler | 'quiet' | undefined;
  category: string | undefined;
  hidden: boolean;
  textOnly: boolean;
  ephemeral: boolean;
}

/** A command with the commands above it, outermost first. */
export type Path = readonly AnyCommand[];

export const leafOf = (path: Path): AnyCommand => path.at(-1) as AnyCommand;
export const nameOf = (path: Path): string => path.map(({ name }) => name).join(' ');

/** The overloads in order, then the command's own parser and handler, unless the overloads stand in for them. */
export function signaturesOf({ [INSIDE]: own }: AnyCommand): readonly Signature[] {
  return own.handler || own.overloads.length === 0 ? [...own.overloads, own] : own.overloads;
}

/** Whether a command does something by itself, apart from its subcommands. */
export const isRunnable = ({ [INSIDE]: own }: AnyCommand): boolean =>
  own.handler !== undefined || own.overloads.length > 0;

/** A command's own `confirm`, or else the nearest above it. One with a parser is written for other values, so it is passed by. */
export function confirmsOf(path: Path): Definition['confirms'] {
  const own = leafOf(path)[INSIDE].confirms;
  if (own || path.length === 1) return own;
  return path.findLast(({ [INSIDE]: above }) => above.confirms && !above.grammar)?.[INSIDE].confirms;
}

/** The paths of a command's own subcommands. */
export const pathsBelow = (path: Path): Path[] =>
  [...leafOf(path)[INSIDE].subcommands.commands].map((command) => [...path, command]);

/** Every command under some others, each before its subcommands. */
export function pathsUnder(commands: Iterable<AnyCommand>, above: Path = []): Path[] {
  return [...commands].flatMap((command) => {
    const path = [...above, command];
    return [path, ...pathsUnder(command[INSIDE].subcommands.commands, path)];
  });
}

export const isHidden = (command: AnyCommand): boolean => command[INSIDE].hidden;
