import { type Client, Events, type Interaction, type Message } from 'discord.js';
import { INSIDE } from '../../commands/definition.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { reportError } from '../../commands/routing/settings.js';
import type { Discord } from './platform.js';
import { autocomplete, runSlash } from './slash/run.js';
import { TextCommands } from './text/text-commands.js';

/**
 * Runs a router's commands on a discord.js client, as text and as slash commands.
 * It returns a function that disconnects.
 *
 * @example
 * connect(new Router({ prefix: '!', mention: true }).add(ban), client);
 */
export function connect(
  router: AnyRouter<Discord>,
  client: Client,
  options: {
    /** Draws reports in an `ansi` block, which not every client colours. */
    color?: boolean;
    /** With `false`, editing a rejected message does not retry it. */
    editToRetry?: boolean;
  } = {},
): () => void {
  const { color = false, editToRetry = true } = options;
  const settings = router[INSIDE];
  const text = new TextCommands(router, color, editToRetry);

  const onCreate = (message: Message) => text.created(message);
  const onUpdate = (_: unknown, message: Message) => {
    if (!message.partial) text.updated(message);
  };
  const onInteraction = async (interaction: Interaction) => {
    try {
      if (interaction.isChatInputCommand()) await runSlash(settings, interaction, color);
      else if (interaction.isAutocomplete()) await autocomplete(settings, interaction);
    } catch (error) {
      await reportError(settings, error);
    }
  };

  client
    .on(Events.MessageCreate, onCreate)
    .on(Events.MessageUpdate, onUpdate)
    .on(Events.InteractionCreate, onInteraction);
  return () => {
    client
      .off(Events.MessageCreate, onCreate)
      .off(Events.MessageUpdate, onUpdate)
      .off(Events.InteractionCreate, onInteraction);
  };
}
