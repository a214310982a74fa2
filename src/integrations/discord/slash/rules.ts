import { nameOf, type Path } from '../../../commands/definition.js';
import { DefinitionError } from '../../../diagnostics/errors.js';
import { isName, LARGEST, LONGEST_TEXT, MOST_OPTIONS } from './limits.js';

/** What commands, groups and options have in common. */
export interface Described {
  name: string;
  description: string;
  type: number;
  name_localizations?: Localized;
  description_localizations?: Localized;
  options?: Described[];
  choices?: readonly { name: string; value: unknown }[] | undefined;
}

/** A text by locale. */
export type Localized = Partial<Record<string, string | null>> | null;

const lengthOf = (text: unknown) => [...String(text)].length;
const inAll = (text: string, localized: Localized | undefined) => [text, ...Object.values(localized ?? {})].map(String);
const namesOf = (each: Described) => inAll(each.name, each.name_localizations);
const descriptionsOf = (each: Described) => inAll(each.description, each.description_localizations);

/** Of each text, only the longest translation counts. */
function sizeOf(described: Described): number {
  const { options = [], choices = [] } = described;
  const own = [namesOf(described), descriptionsOf(described)].map((texts) => Math.max(...texts.map(lengthOf)));
  const chosen = choices.flatMap(({ name, value }) => [name, value]).map(lengthOf);
  return [...own, ...chosen, ...options.map(sizeOf)].reduce((sum, size) => sum + size, 0);
}

export function refuse(path: Path, problem: string): never {
  throw new DefinitionError(
    `Discord would refuse the slash command '${nameOf(path)}': ${problem}. Mend that, or call .textOnly() on it.`,
  );
}

function checkTexts(path: Path, described: Described): void {
  for (const name of namesOf(described)) {
    if (isName(name)) continue;
    refuse(path, `the name '${name}' must be 1 to 32 lower-case letters, digits, hyphens or underscores`);
  }
  if (descriptionsOf(described).some((text) => text === '' || lengthOf(text) > LONGEST_TEXT)) {
    refuse(path, `the description of '${described.name}' must have 1 to ${LONGEST_TEXT} characters`);
  }
}

/** A name that two of them have, in any one language. */
function sharedName(siblings: readonly Described[]): string | undefined {
  const locales = new Set(siblings.flatMap((each) => Object.keys(each.name_localizations ?? {})));
  return ['', ...locales]
    .map((locale) => siblings.map((each) => each.name_localizations?.[locale] ?? each.name))
    .flatMap((names) => names.filter((name, at) => names.indexOf(name) < at))[0];
}

/** Throws for what Discord would refuse in one command, group or subcommand. */
export function check(path: Path, described: Described): void {
  const { options = [] } = described;
  if (options.length > MOST_OPTIONS) {
    refuse(path, `it has ${options.length} options or subcommands, and the most is ${MOST_OPTIONS}`);
  }
  for (const each of [...options, described]) checkTexts(path, each);
  const twice = sharedName(options);
  if (twice !== undefined) refuse(path, `two options or subcommands are named '${twice}'`);
  if (sizeOf(described) > LARGEST) refuse(path, `its names, descriptions and choices have over ${LARGEST} characters`);
}
