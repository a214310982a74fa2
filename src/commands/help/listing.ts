import { chatMessagesWith } from '../../diagnostics/chat-messages.js';
import type { CommandInfo } from '../../types/directory/directory.js';
import { INSIDE, isHidden, leafOf, type Path, pathsBelow } from '../definition.js';
import { categoryOf } from './topics.js';
import { usageLines } from './usage.js';

/** A command, with what a help of one's own needs. */
export interface Listing extends CommandInfo {
  /** Such as `ban <target> [reason]`, with no prefix. Overloads have a line each. */
  readonly usage: string;
  readonly category: string | undefined;
  readonly subcommands: readonly Listing[];
}

export function listingsOf(paths: readonly Path[]): Listing[] {
  const isShown = (path: Path) => !isHidden(leafOf(path));
  return paths.filter(isShown).map((path) => {
    const { name, description, aliases, examples, [INSIDE]: own } = leafOf(path);
    const below = pathsBelow(path).filter(isShown);
    return {
      name,
      description,
      aliases: [...aliases],
      examples: [...examples],
      usage: usageLines('', chatMessagesWith(undefined), path, below).join('\n'),
      category: own.category ?? categoryOf(path),
      subcommands: listingsOf(below),
    };
  });
}
