import type { AnyRouter } from '../../commands/routing/router.js';
import { directoryOf, nickOf } from './directory.js';
import { reportLines, textLines } from './lines.js';
import type { Client, Irc, Privmsg } from './platform.js';

/** irc-framework's own default, which leaves room in IRC's 512 bytes for what the server puts in front. */
const LINE_BYTES = 350;
const UNPACED_LINES = 4;
// biome-ignore lint/suspicious/noControlCharactersInRegex: IRC's bold, colour and the like are control characters
const FORMATTING = /\x03(?:\d\d?(?:,\d\d?)?)?|[\x02\x0f\x11\x16\x1d-\x1f]/g;

/**
 * Runs a router's commands on an irc-framework client. It returns a function that disconnects.
 *
 * @example
 * connect(new Router({ prefix: '!', mention: true }).add(roll), client);
 */
export function connect(
  router: AnyRouter<Irc>,
  client: Client,
  options: {
    /**
     * Milliseconds before each line of an answer past its fourth, so that the server sees no flood. The default is 500.
     */
    lineDelay?: number;
  } = {},
): () => void {
  const { lineDelay = 500 } = options;

  // Notices and whole CTCP requests are other events, so they are never answered.
  const onMessage = (event: Privmsg) => {
    const me = client.user.nick;
    const author = nickOf(client, event);
    if (event.from_server || author.id === client.caseLower(me) || event.message.startsWith('\u0001')) return;
    const channel = client.caseLower(event.target) === client.caseLower(me) ? undefined : event.target;
    const send = async (how: 'say' | 'notice', lines: string[]) => {
      for (const [index, line] of lines.entries()) {
        if (index >= UNPACED_LINES) await new Promise((resolve) => setTimeout(resolve, lineDelay));
        client[how](channel ?? event.nick, line);
      }
    };
    const text = event.message.replace(FORMATTING, '');
    const typedNick = text.slice(0, me.length);
    void router.handle({
      text,
      author,
      message: event,
      fromBot: event.tags?.bot !== undefined,
      botMentions: client.caseLower(typedNick) === client.caseLower(me) ? [`${typedNick}:`, `${typedNick},`] : [],
      get directory() {
        return directoryOf(client, author, channel);
      },
      reply: (answer, { notice }) => send(notice ? 'notice' : 'say', textLines(answer)),
      reject: (rejection) =>
        send('notice', reportLines(rejection, Math.min(LINE_BYTES, client.options?.message_max_length ?? LINE_BYTES))),
    });
  };

  client.on('privmsg', onMessage);
  return () => {
    client.removeListener('privmsg', onMessage);
  };
}
