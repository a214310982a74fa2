import { INSIDE } from '../../commands/definition.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { reportError } from '../../commands/routing/settings.js';
import { arrivals } from './checks.js';
import { type FullClient, listen } from './client.js';
import { channelOf, directoryOf, networkOf, nickOf } from './directory.js';
import { unformatted } from './formatting.js';
import { History } from './history.js';
import { textLines } from './lines.js';
import { Order } from './order.js';
import { outboxOf } from './outbox.js';
import type { Client, Irc, Privmsg } from './platform.js';
import { reportLines } from './report-lines.js';
import { Requests } from './requests.js';
import { Speaker } from './speaker.js';

/** irc-framework's own default, which leaves room in IRC's 512 bytes for what the server puts in front. */
const LINE_BYTES = 350;
/** A page of help goes out in one burst. */
const HELP_LINES = 4;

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
    /** Milliseconds between lines after a burst of four, so that the server sees no flood. The default is 1,000. */
    lineDelay?: number;
  } = {},
): () => void {
  return serve(router, client as unknown as FullClient, options.lineDelay ?? 1000);
}

function serve(router: AnyRouter<Irc>, client: FullClient, lineDelay: number): () => void {
  const order = new Order();
  const requests = new Requests(client, lineDelay, order);
  const speaker = new Speaker(client, requests, lineDelay, (error) => void reportError(router[INSIDE], error));
  const history = new History(client);
  const isMe = (nick: string) => client.caseLower(nick) === client.caseLower(client.user.nick);

  // Notices and whole CTCP requests are other events, so they are never answered.
  function privmsg(event: Privmsg) {
    if (event.from_server || isMe(event.nick) || event.message.startsWith('\u0001') || history.has(event)) return;
    const author = nickOf(client, event);
    const channel = client.network.isChannelName(event.target) ? event.target : undefined;
    const target = channel ? { name: channel, group: event.group } : { name: event.nick };
    const bytes = client.options?.message_max_length ?? LINE_BYTES;
    const { text, marks } = unformatted(event.message);
    const typedNick = text.slice(0, client.user.nick.length);
    const place = order.next();
    arrivals.set(event, { client, requests });
    void router.handle({
      text,
      marks,
      author,
      message: event,
      channel: channelOf(client, target.name),
      server: channel ? networkOf(client) : undefined,
      messageId: `${order.name}/${place}`,
      sentAt: place,
      // Anyone can take a nick once its owner has left.
      identity: `${order.name} ${event.ident}@${event.hostname}`,
      audience: event.group,
      maxLines: HELP_LINES,
      fromBot: event.tags?.bot !== undefined,
      botMentions: isMe(typedNick) ? [`${typedNick}:`, `${typedNick},`] : [],
      get directory() {
        return directoryOf(client, requests, author, channel);
      },
      reply(answer, { notice, asks }) {
        const lines = textLines(answer, bytes);
        return asks && !notice ? speaker.ask(target, lines) : speaker.send(target, lines, notice);
      },
      reject: (rejection) => speaker.send(target, reportLines(rejection, Math.min(LINE_BYTES, bytes)), true),
    });
  }

  return listen(client, {
    privmsg,
    registered: () => history.connected(),
    pong: ({ time }) => history.heardClock('pong', time),
    join: (event) => history.joined(event),
    mode: ({ target, modes }) => speaker.changed(target, modes),
    'channel info': (event) => speaker.listed(event),
    'irc error': (event) => speaker.refused(event),
    'socket close'() {
      outboxOf(client).drop();
      requests.unblock();
      speaker.forget();
    },
  });
}
