import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path } from '../../../commands/definition.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { commandsOf } from '../../../commands/routing/settings.js';
import { DefinitionError } from '../../../diagnostics/errors.js';
import type { Discord } from '../platform.js';
import { LONGEST_TEXT, optionsOf } from './options.js';

/** What commands, groups and options have in common. */
interface Described {
  name: string;
  description: string;
  type: number;
  options?: Described[];
  choices?: readonly { name: string; value: unknown }[] | undefined;
}

const NAME = /^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u;
const MOST_OPTIONS = 25;
const MOST_COMMANDS = 100;
const LARGEST = 8000;

/** A command all of whose subcommands are text-only has nothing left to offer, unless it runs by itself. */
export function offered(command: AnyCommand): boolean {
  const { textOnly, handler, subcommands } = command[INSIDE];
  return (
    !textOnly && (handler !== undefined || subcommands.commands.size === 0 || [...subcommands.commands].some(offered))
  );
}

const lengthOf = (text: unknown) => [...String(text)].length;

function sizeOf({ name, description, options = [], choices = [] }: Described): number {
  const own = [name, description, ...choices.flatMap((choice) => [choice.name, choice.value])].map(lengthOf);
  return [...own, ...options.map(sizeOf)].reduce((sum, size) => sum + size, 0);
}

function refuse(path: Path, problem: string): never {
  throw new DefinitionError(
    `Discord would refuse the slash command '${nameOf(path)}': ${problem}. Mend that, or call .textOnly() on it.`,
  );
}

function check(path: Path, { name, description }: Described): void {
  if (!NAME.test(name)) refuse(path, `the name '${name}' must be 1 to 32 letters, digits, hyphens or underscores`);
  if (description === '' || lengthOf(description) > LONGEST_TEXT) {
    refuse(path, `the description of '${name}' must have 1 to ${LONGEST_TEXT} characters`);
  }
}

function describe(path: Path): Described {
  const command = leafOf(path);
  const children = [...command[INSIDE].subcommands.commands].filter(offered);
  if (children.length > 0 && path.length > 2) refuse(path, 'subcommands can be only two levels deep');
  const options: Described[] =
    children.length > 0
      ? children.map((child) => describe([...path, child]))
      : optionsOf(command).map(({ json }) => json);
  if (options.length > MOST_OPTIONS) {
    refuse(path, `it has ${options.length} options or subcommands, and the most is ${MOST_OPTIONS}`);
  }
  for (const option of options) {
    check(path, option);
    if (options.find(({ name }) => name === option.name) !== option) {
      refuse(path, `two options are named '${option.name}'`);
    }
  }
  const { Subcommand, SubcommandGroup } = ApplicationCommandOptionType;
  const type =
    path.length === 1 ? ApplicationCommandType.ChatInput : children.length > 0 ? SubcommandGroup : Subcommand;
  const described = {
    type,
    name: command.name.toLowerCase(),
    description: command.description ?? command.name,
    options,
  };
  check(path, described);
  if (sizeOf(described) > LARGEST) refuse(path, `its names, descriptions and choices have over ${LARGEST} characters`);
  return described;
}

/**
 * The JSON that registers a router's commands as slash commands.
 * It throws `DefinitionError` for what Discord would refuse.
 *
 * @example
 * client.once('clientReady', ({ application }) => application.commands.set(slashCommands(router)));
 */
export function slashCommands(router: AnyRouter<Discord>): RESTPostAPIChatInputApplicationCommandsJSONBody[] {
  const commands = commandsOf(router[INSIDE]).filter(offered);
  const extra = commands[MOST_COMMANDS];
  if (extra) refuse([extra], `a bot can have only ${MOST_COMMANDS} of them`);
  return commands.map((command) => describe([command])) as RESTPostAPIChatInputApplicationCommandsJSONBody[];
}
