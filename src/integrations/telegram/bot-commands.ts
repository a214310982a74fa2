import type { BotCommand } from 'grammy/types';
import { DefinitionError } from '../../index.js';
import { type AnyRouter, Bridge, shorten } from '../../platform/index.js';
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
  const menu = new Bridge(router).menu().flatMap(({ names, description, isEphemeral }) => {
    const command = names.map((name) => name.toLowerCase()).find((name) => NAME.test(name));
    if (command === undefined) return [];
    return [
      { command, description: shorten(description, LONGEST_DESCRIPTION), ...(isEphemeral && { is_ephemeral: true }) },
    ];
  });
  if (menu.length <= MOST_COMMANDS) return menu;
  throw new DefinitionError(
    `Telegram lists at most ${MOST_COMMANDS} commands, not ${menu.length}. Keep some out of the menu with .textOnly().`,
  );
}
