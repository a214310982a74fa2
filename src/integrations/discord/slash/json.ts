import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  InteractionContextType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { type Demand, demandOf } from '../checks.js';
import type { Discord } from '../platform.js';
import { DEEPEST, MOST_COMMANDS } from './limits.js';
import { type Localizations, Translations } from './localize.js';
import { optionsOf } from './options.js';
import { check, type Described, refuse } from './rules.js';
import { type Branch, leavesOf, treeOf } from './tree.js';

function describe(branch: Branch, above: readonly string[], translations: Translations): Described {
  const { name, description, path, children } = branch;
  const names = [...above, name];
  if (children.length > 0 && names.length >= DEEPEST)
    refuse(path, 'subcommands and overloads can be only two levels deep');
  const options: Described[] =
    children.length > 0
      ? children.map((child) => describe(child, names, translations))
      : optionsOf(branch).map(({ json }) => translations.of(json, names));
  const { Subcommand, SubcommandGroup } = ApplicationCommandOptionType;
  const nested = children.length > 0 ? SubcommandGroup : Subcommand;
  const type = above.length === 0 ? ApplicationCommandType.ChatInput : nested;
  const described = translations.of({ type, name, description, options }, above);
  check(path, described);
  return described;
}

function demandsOn({ path }: Branch): Demand {
  const demands = path.flatMap((command) => command[INSIDE].checks.flatMap((each) => demandOf(each) ?? []));
  const permissions = demands.reduce((all, each) => all | each.permissions, 0n);
  return { server: demands.some(({ server }) => server), permissions };
}

/** Discord can hide only a whole command, so it is told what every one of its subcommands demands. */
function audienceOf(branch: Branch): object {
  const demands = leavesOf(branch).map(demandsOn);
  const permissions = demands.map((each) => each.permissions).reduce((common, each) => common & each);
  return {
    // To Discord, no permissions at all would mean administrators only.
    ...(permissions !== 0n && { default_member_permissions: String(permissions) }),
    ...(demands.every(({ server }) => server) && { contexts: [InteractionContextType.Guild] }),
  };
}

/**
 * The JSON that registers a router's commands as slash commands.
 * It throws `DefinitionError` for what Discord would refuse.
 *
 * @example
 * // `set` deletes every command of the application that is not in the list.
 * client.once('clientReady', ({ application }) => application.commands.set(slashCommands(router)));
 */
export function slashCommands(
  router: AnyRouter<Discord>,
  options: {
    /** Such as `{ de: { ban: { name: 'bannen' }, 'ban target': { description: 'Wer' } } }`. */
    localizations?: Localizations;
  } = {},
): RESTPostAPIChatInputApplicationCommandsJSONBody[] {
  const translations = new Translations(options.localizations);
  const branches = treeOf(router[INSIDE]);
  const extra = branches[MOST_COMMANDS];
  if (extra) refuse(extra.path, `a bot can have only ${MOST_COMMANDS} of them`);
  const commands = branches.map((branch) => ({ ...describe(branch, [], translations), ...audienceOf(branch) }));
  translations.checkAllUsed();
  return commands as RESTPostAPIChatInputApplicationCommandsJSONBody[];
}
