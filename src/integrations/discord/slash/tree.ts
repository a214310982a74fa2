import { type CommandInteractionOption, ApplicationCommandOptionType as Type } from 'discord.js';
import {
  type AnyCommand,
  INSIDE,
  isRunnable,
  leafOf,
  type Path,
  type Signature,
} from '../../../commands/definition.js';
import { commandsOf, type Settings } from '../../../commands/routing/settings.js';
import { DEEPEST } from './limits.js';
import { summaryOf } from './options.js';
import { fitAsSubcommands, fitAsText, isPlain, overloadsOf } from './overloads.js';

/** A slash command, a group or a subcommand. Only one with no children can be called. */
export interface Branch {
  name: string;
  description: string;
  path: Path;
  children: Branch[];
  /** What runs. With none, the arguments are one text, and it picks among the command's overloads. */
  signature: Signature | undefined;
}

/** A command all of whose subcommands are text-only has nothing left to offer, unless it runs by itself. */
function offered(command: AnyCommand): boolean {
  const { textOnly, hidden, subcommands } = command[INSIDE];
  return (
    !textOnly &&
    !hidden &&
    (isRunnable(command) || subcommands.commands.size === 0 || [...subcommands.commands].some(offered))
  );
}

const slashName = ({ name }: AnyCommand) => name.toLowerCase();

function branchOf(path: Path): Branch {
  const command = leafOf(path);
  const own = { name: slashName(command), description: command.description ?? command.name, path };
  const children = [...command[INSIDE].subcommands.commands].filter(offered).map((child) => branchOf([...path, child]));
  const overloads = overloadsOf(command);
  if (children.length === 0) {
    if (isPlain(overloads)) return { ...own, children, signature: overloads[0]?.signature ?? command[INSIDE] };
    const fit = path.length < DEEPEST && fitAsSubcommands(overloads);
    if (!fit && fitAsText(overloads)) return { ...own, children, signature: undefined };
  }
  for (const { name, signature } of overloads) {
    children.push({ name, description: summaryOf([signature]) || own.description, path, children: [], signature });
  }
  return { ...own, children, signature: undefined };
}

export const treeOf = (settings: Settings): Branch[] =>
  commandsOf(settings)
    .filter(offered)
    .map((command) => branchOf([command]));

export const leavesOf = (branch: Branch): Branch[] =>
  branch.children.length > 0 ? branch.children.flatMap(leavesOf) : [branch];

/** What was called, and the options that it was given. */
export interface Called {
  branch: Branch;
  given: readonly CommandInteractionOption[];
}

function descend(branch: Branch | undefined, given: Called['given']): Called | undefined {
  const [first] = given;
  if (first?.type !== Type.Subcommand && first?.type !== Type.SubcommandGroup) return branch && { branch, given };
  const child = branch?.children.find(({ name }) => name === first.name);
  return descend(child, first.options ?? []);
}

/** Nothing if the command is some other handler's. Aliases are not registered, so one of that name is not ours. */
export function locate(settings: Settings, name: string, given: Called['given']): Called | undefined {
  const command = commandsOf(settings).find((each) => slashName(each) === name && offered(each));
  return command && descend(branchOf([command]), given);
}
