import type { ChatClient } from '@twurple/chat';
import { DefinitionError } from '../../index.js';
import { type AnyRouter, Bridge, checkOptions } from '../../platform/index.js';
import { Listener } from './listener.js';
import type { Api, Twitch } from './platform.js';
import { Speaker } from './speaker.js';

/** The notices with which Twitch turns a message down. */
const REFUSAL = /^(?:msg_\w+|no_permission|invalid_parent)$/;

/**
 * Runs a router's commands on a Twurple chat client. It returns a function that disconnects.
 *
 * @example
 * connect(new Router({ prefix: '!' }).add(roll), chatClient, { runButton: true });
 */
export function connect(
  router: AnyRouter<Twitch>,
  client: ChatClient,
  options: {
    /** An `ApiClient` of `@twurple/api`. With it, any login is a `user`. Without it, only people who were seen are. */
    api?: Api;
    /** Numbers the correction or the choices of a report. For five minutes, its author can type `!1` to run one. */
    runButton?: boolean;
  } = {},
): () => void {
  checkOptions(options, ['api', 'runButton'], 'connect');
  if (typeof client?.onMessageRemove !== 'function') {
    throw new DefinitionError('connect needs a ChatClient of @twurple/chat, as in connect(router, chatClient).');
  }
  const { api, runButton = false } = options;
  if (api !== undefined && typeof api?.users?.getUserByName !== 'function') {
    throw new DefinitionError('The option api needs an ApiClient of @twurple/api: new ApiClient({ authProvider }).');
  }
  const bridge = new Bridge(router);
  const speaker = new Speaker(client, bridge.reportError);
  const listener = new Listener(bridge, client, speaker, { api, runButton });

  const listeners = [
    // A `/me` is another event, so it never runs.
    client.onMessage((_channel, _login, _text, message) => listener.heard(message)),
    client.onMessageRemove((_channel, messageId) => void router.deleted(messageId)),
    client.onTimeout((channel, login) => listener.cleared(channel, login)),
    client.onBan((channel, login) => listener.cleared(channel, login)),
    client.onChatClear((channel) => listener.cleared(channel)),
    client.onDisconnect(() => speaker.disconnected()),
  ];
  // Twurple's own events leave some refusals out, such as `msg_banned`.
  const notices = client.irc.onNamedMessage('NOTICE', ({ tags, rawParamValues: [target = '', text = ''] }) => {
    const reason = tags.get('msg-id') ?? '';
    if (REFUSAL.test(reason)) speaker.refused(target.replace(/^#/, ''), reason, text);
  });
  return () => {
    for (const each of listeners) each.unbind();
    client.irc.removeMessageListener(notices);
  };
}
