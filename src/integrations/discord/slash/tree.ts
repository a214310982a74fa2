import { type CommandInteractionOption, ApplicationCommandOptionType as Type } from 'discord.js';
import { type AnyCommand, INSIDE, leafOf, type Path } from '../../../commands/definition.js';
import { commandsOf, type Settings } from '../../../commands/routing/settings.js';

/** A slash command, a group or a subcommand. Only one with no children can be called. */
export interface Branch {
  name: string;
  description: string;
  path: Path;
  children: Branch[];
}

/** A command all of whose subcommands are text-only has nothing left to offer, unless it runs by itself. */
function offered(command: AnyCommand): boolean {
  const { textOnly, handler, subcommands } = command[INSIDE];
  return (
    !textOnly && (handler !== undefined || subcommands.commands.size === 0 || [...subcommands.commands].some(offered))
  );
}

const slashName = ({ name }: AnyCommand) => name.toLowerCase();

function branchOf(path: Path): Branch {
  const command = leafOf(path);
  const children = [...command[INSIDE].subcommands.commands].filter(offered).map((child) => branchOf([...path, child]));
  return { name: slashName(command), description: command.description ?? command.name, path, children };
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
