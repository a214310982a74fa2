import type { BotCommand } from 'grammy/types';
import { INSIDE } from '../../commands/definition.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { commandsOf } from '../../commands/routing/settings.js';
import { DefinitionError } from '../../diagnostics/errors.js';
import { shorten } from '../../diagnostics/excerpt.js';
import { messagesWith } from '../../diagnostics/messages.js';
import type { Telegram } from './platform.js';

const NAME = /^[a-z\d_]{1,32}$/;
const LONGEST_DESCRIPTION = 256;
const MOST_COMMANDS = 100;

/**
 * The menu of a router's commands, for `setMyCommands`. Telegram takes only names of a to z, digits and `_`, so a command
 * is listed by the first name or alias that fits. One that has none, or is `textOnly` or `hidden`, is left out.
 *
 * @example
 * await bot.api.setMyCommands(botCommands(router));
 */
export function botCommands(router: AnyRouter<Telegram>): BotCommand[] {
  const settings = router[INSIDE];
  const { context } = settings.options;
  const { helpDescription } = messagesWith(typeof context === 'function' ? undefined : context?.messages);
  const menu = commandsOf(settings).flatMap((each) => {
    const { textOnly, hidden, ephemeral } = each[INSIDE];
    const command = [each.name, ...each.aliases].map((name) => name.toLowerCase()).find((name) => NAME.test(name));
    if (command === undefined || textOnly || hidden) return [];
    const about = each === settings.help ? helpDescription : each.description?.trim() || each.name;
    return [{ command, description: shorten(about, LONGEST_DESCRIPTION), ...(ephemeral && { is_ephemeral: true }) }];
  });
  if (menu.length <= MOST_COMMANDS) return menu;
  throw new DefinitionError(
    `Telegram lists at most ${MOST_COMMANDS} commands, not ${menu.length}. Keep some out of the menu with .textOnly().`,
  );
}
