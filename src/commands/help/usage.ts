import type { ChatWording } from '../../diagnostics/messages.js';
import { usageOf } from '../../engine/grammar/usage.js';
import { isRunnable, leafOf, nameOf, type Path, signaturesOf } from '../definition.js';

/** How to call a command: a line for each of its overloads and patterns, and one for its subcommands. */
export function usageLines(prefix: string, m: ChatWording, path: Path, subcommands: readonly Path[] = []): string[] {
  const command = leafOf(path);
  const own = signaturesOf(command).flatMap(({ grammar }) => (grammar ? usageOf(grammar, m).split('\n') : ''));
  const names = subcommands.map((each) => leafOf(each).name);
  const below = names.length > 1 ? [`<${names.join('|')}>`] : names;
  const lines = [...(isRunnable(command) || names.length === 0 ? own : []), ...below];
  return [...new Set(lines)].map((line) => `${prefix}${nameOf(path)} ${line}`.trimEnd());
}
