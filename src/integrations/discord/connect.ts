import { type Client, Events, type GatewayDispatchPayload, type Interaction, type Message } from 'discord.js';
import { INSIDE } from '../../commands/definition.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { reportError } from '../../commands/routing/settings.js';
import { channelOf } from './directory/context.js';
import type { Discord } from './platform.js';
import { followed } from './probe.js';
import { autocomplete } from './slash/autocomplete.js';
import { runSlash } from './slash/run.js';
import { TextCommands } from './text/text-commands.js';

/**
 * Runs a router's commands on a discord.js client, as text and as slash commands.
 * It returns a function that disconnects.
 *
 * @example
 * connect(new Router({ prefix: '!', mention: true }).add(ban), client, { runButton: true });
 */
export function connect(
  router: AnyRouter<Discord>,
  client: Client,
  options: {
    /** Draws reports in an `ansi` block, which not every client colours. */
    color?: boolean;
    /** With `false`, editing a rejected message does not retry it. */
    editToRetry?: boolean;
    /** Puts a button under a report for its correction, or for each choice. The author can press one, within five minutes. */
    runButton?: boolean;
    /**
     * With `false`, slash commands are left to the bot's own handlers. A function says by a command's name whether the
     * router answers it, as in `(name) => name !== 'help'`.
     */
    slash?: boolean | ((name: string) => boolean);
  } = {},
): () => void {
  const { color = false, editToRetry = true, runButton = false, slash = true } = options;
  const settings = router[INSIDE];
  const text = new TextCommands(router, client, { color, editToRetry, runButton });
  const answersSlash = (name: string) => (typeof slash === 'function' ? slash(name) : slash);

  /** What a listener throws would end the process. */
  const guarded =
    <Given extends unknown[]>(listener: (...given: Given) => Promise<void> | void) =>
    (...given: Given) => {
      try {
        listener(...given)?.catch((error) => reportError(settings, error));
      } catch (error) {
        void reportError(settings, error);
      }
    };
  const onRaw = guarded((event: GatewayDispatchPayload) => text.arrived(event));
  const onCreate = guarded((message: Message) => text.created(message));
  const onInteraction = guarded(async (interaction: Interaction) => {
    if (interaction.isButton()) return await followed(interaction, text.pressed(interaction));
    // Whoever answers this command, its caller has moved on from our question.
    if (interaction.isCommand())
      settings.events.interrupt({ author: interaction.user, channel: channelOf(interaction) });
    const isSlash = interaction.isChatInputCommand() || interaction.isAutocomplete();
    if (!isSlash || !answersSlash(interaction.commandName)) return;
    if (interaction.isAutocomplete()) return await autocomplete(settings, interaction);
    await followed(interaction, runSlash(settings, interaction, color));
  });

  client
    // The types of `on` do not list this event.
    .addListener(Events.Raw, onRaw)
    .on(Events.MessageCreate, onCreate)
    .on(Events.InteractionCreate, onInteraction);
  return () => {
    client
      .removeListener(Events.Raw, onRaw)
      .off(Events.MessageCreate, onCreate)
      .off(Events.InteractionCreate, onInteraction);
  };
}
