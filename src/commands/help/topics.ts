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

/** The command that a category shares its name with, such as `music`, or an alias of which it is. */
export const namesakeOf = (category: string, paths: readonly Path[]): Path | undefined =>
  paths.find((path) => spellingsOf(path).some((name) => fold(name) === fold(category)));

/** Help also takes a command with its prefix, and a category. A name that both have finds the category. */
export function helpTopics(paths: readonly Path[], prefix: string): Entry<CommandInfo>[] {
  const categories = categoriesOf(paths);
  const taken = new Set(categories.map(fold));
  const commands = commandEntries(paths).map((entry) => ({
    ...entry,
    names: [...entry.names, ...entry.names.map((name) => prefix + name)].filter((name) => !taken.has(fold(name))),
  }));
  const asTopic = (name: string) => ({ name, description: undefined, aliases: [], examples: [] });
  return [
    ...commands.filter(({ names }) => names.length > 0),
    ...categories.map((name) => ({ id: `category ${name}`, value: asTopic(name), names: [name] })),
  ];
}
