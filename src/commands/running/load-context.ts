import { checkMessages } from '../../diagnostics/chat-messages.js';
import { type Awaitable, adopt, andThen } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';
import { INSIDE, type Path } from '../definition.js';
import { commandEntries, helpTopics } from '../help/topics.js';
import { reportError } from '../routing/settings.js';
import { allowedPaths } from './access.js';
import type { Call } from './call.js';

const none = () => [];

/** Gives a call the context that its arguments are parsed with: what the message tells, and the router's `context`. */
export function loadContext(call: Call, path?: Path): Awaitable<void> {
  const { context } = call.settings.options;
  if (typeof context !== 'function') return setContext(call, context, path);
  const given = adopt(context(call.incoming.message, call.incoming.author));
  return andThen(given, (settled) => setContext(call, settled, path));
}

function setContext(call: Call, given: Context | undefined, path: Path | undefined): void {
  // Before the call has this context, so that the caller can still be told that something went wrong.
  if (given?.messages) checkMessages(given.messages, 'context.messages');
  const { incoming, settings } = call;
  const { message, author, channel, server, repliedTo, attachments } = incoming;
  const search = async () => {
    const paths = await allowedPaths(call);
    return path && path[0] === settings.help ? helpTopics(paths, call.prefix) : commandEntries(paths);
  };
  const directory = Object.assign({}, incoming.directory, given?.directory);
  directory.commands = { known: none, search };
  const onError = (error: unknown) => void reportError(settings, error);
  const context = { message, author, channel, server, repliedTo, attachments, onError, directory };
  call.context = given ? Object.assign(context, given, { directory }) : context;
  if (incoming.timeZone !== undefined) call.context.timeZone ??= incoming.timeZone;
  settings.translations?.applyTo(call.context, incoming.locale);
  const now = incoming[INSIDE]?.now;
  if (now) call.context.now = now;
}
