import type { App, BlockButtonAction, types } from '@slack/bolt';
import { DefinitionError } from '../../index.js';
import { type AnyRouter, Bridge, checkOptions } from '../../platform/index.js';
import { Installations } from './installations.js';
import { checkSlash } from './manifest.js';
import { Messages } from './messages.js';
import type { Slack } from './platform.js';
import { takePress } from './presses.js';
import { ACTION } from './replying/posts.js';
import { SlashCommands } from './slash.js';

/** The routers of each app. Bolt tells all of them of a press, and only one may answer it. */
const connected = new WeakMap<App, Set<Bridge<Slack>>>();

/**
 * Runs a router's commands in a Bolt app, as messages and as slash commands. It returns a function that disconnects.
 *
 * @example
 * connect(new Router({ prefix: '!', mention: true }).add(roll), app, { runButton: true });
 */
export function connect(
  router: AnyRouter<Slack>,
  app: App,
  options: {
    /** One slash command for all: with `'/mod'`, people type `/mod ban bob`. Without it, they type `/ban bob`. */
    slash?: string;
    /** Puts a button under a report for its correction, or for each choice. Its author has five minutes to press one. */
    runButton?: boolean;
    /** With `false`, editing a rejected message only withdraws it. */
    editToRetry?: boolean;
    /** Milliseconds between the messages to one channel after a burst of four. The default is 1,000. */
    messageDelay?: number;
  } = {},
): () => void {
  checkOptions(options, ['slash', 'runButton', 'editToRetry', 'messageDelay'], 'connect');
  const { slash, runButton = false, editToRetry = true, messageDelay = 1000 } = options;
  checkSlash(slash);
  if (typeof app?.processEvent !== 'function') {
    throw new DefinitionError('connect needs an App of @slack/bolt, as in connect(router, app).');
  }
  const bridge = new Bridge(router);
  const installations = new Installations(bridge, messageDelay);
  const messages = new Messages(bridge, installations, { runButton, editToRetry });
  const slashCommands = new SlashCommands(bridge, installations, { slash, runButton });
  const bridges = connected.get(app) ?? new Set();
  connected.set(app, bridges.add(bridge));

  // Bolt cannot remove a listener. Each one waits for the answers, since a serverless host stops when it returns.
  async function whileConnected(take: () => Promise<unknown>): Promise<void> {
    if (bridges.has(bridge)) await take().catch(bridge.reportError);
  }
  app.event('message', (args) => whileConnected(() => messages.take(args.event, args)));
  // An app that may not read a channel still gets the messages that mention it.
  app.event('app_mention', async (args) => {
    const message = { ...args.event, type: 'message', channel_type: 'channel' } as types.MessageEvent;
    if (!args.event.edited) await whileConnected(() => messages.take(message, args));
  });
  app.command(/^\//, (args) => whileConnected(() => slashCommands.take(args)));
  app.action<BlockButtonAction>(new RegExp(`^${ACTION}`), async (args) => {
    const owner = [...bridges].find((each) => each.offers(args.action.value ?? ''));
    // The first router speaks for a button that has expired.
    const [first] = bridges;
    if ((owner ?? first) === bridge) await whileConnected(() => takePress(args, bridge, installations));
  });
  return () => void bridges.delete(bridge);
}
