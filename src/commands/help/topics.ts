// What the type `command` can find.
import { fold } from '../../diagnostics/fold.js';
import type { CommandInfo, Entry } from '../../types/directory/directory.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path } from '../definition.js';

/** Every way to type a command's path. */
const spellingsOf = (path: Path) =>
  path.reduce(
    (starts, { name, aliases }) =>
      starts.flatMap((start) => [name, ...aliases].map((each) => `${start} ${each}`.trim())),
    [''],
  );

export const commandEntries = (paths: readonly Path[]): Entry<AnyCommand>[] =>
  paths.map((path) => ({ id: nameOf(path), value: leafOf(path), names: spellingsOf(path) }));

/** A subcommand is listed with the command above it. */
export const categoryOf = ([top]: Path): string | undefined => top?.[INSIDE].category;

export const isIn = (category: string | undefined, path: Path): boolean =>
  fold(categoryOf(path) ?? '') === fold(category ?? '');

/** In the order of their first commands, and spelt as those have them. */
export function categoriesOf(paths: readonly Path[]): string[] {
  const names = new Map<string, string>();
  for (const name of paths.map(categoryOf)) if (name && !names.has(fold(name))) names.set(fold(name), name);
  return [...names.values()];
}

/** Help also takes a command with its prefix, and a category whose name no command has. */
export function helpTopics(paths: readonly Path[], prefix: string): Entry<CommandInfo>[] {
  const commands = commandEntries(paths);
  const taken = new Set(commands.flatMap(({ names }) => names.map(fold)));
  const categories = categoriesOf(paths)
    .filter((name) => !taken.has(fold(name)))
    .map((name) => ({ id: name, value: { name, description: undefined, aliases: [], examples: [] }, names: [name] }));
  const withPrefix = (names: readonly string[]) => [...names, ...names.map((name) => prefix + name)];
  return [...commands.map((entry) => ({ ...entry, names: withPrefix(entry.names) })), ...categories];
}
