import { type AnyRouter, Bridge } from '../../platform/index.js';
import { type FullClient, listen } from './client.js';
import { History } from './history.js';
import { Listener } from './listener.js';
import { Order } from './order.js';
import { dropLines } from './outbox.js';
import type { Client, Irc } from './platform.js';
import { Requests } from './requests.js';
import { Speaker } from './speaker.js';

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
    /** Numbers the correction or the choices of a report. For five minutes, its author can type `!1` to run one. */
    runButton?: boolean;
  } = {},
): () => void {
  const { lineDelay = 1000, runButton = false } = options;
  return serve(new Bridge(router), client as unknown as FullClient, lineDelay, runButton);
}

function serve(bridge: Bridge<Irc>, client: FullClient, lineDelay: number, runButton: boolean): () => void {
  const order = new Order();
  const requests = new Requests(client, lineDelay, order);
  const speaker = new Speaker(client, requests, lineDelay, bridge.reportError);
  const listener = new Listener(bridge, { client, order, requests, speaker }, runButton);
  const history = new History(client);
  const isMe = (nick: string) => client.caseLower(nick) === client.caseLower(client.user.nick);

  return listen(client, {
    // Notices and whole CTCP requests are other events, so they are never answered.
    privmsg(event) {
      const isFromPerson = !event.from_server && !isMe(event.nick);
      if (isFromPerson && !event.message.startsWith('\u0001') && !history.has(event)) listener.heard(event);
    },
    registered: () => history.connected(),
    pong: ({ time }) => history.heardClock('pong', time),
    join: (event) => history.joined(event),
    part: ({ nick, channel }) => listener.left(nick, channel),
    kick: ({ kicked, channel }) => listener.left(kicked, channel),
    quit: ({ nick }) => listener.left(nick),
    nick: ({ nick }) => isMe(nick) || listener.left(nick),
    mode: ({ target, modes }) => speaker.changed(target, modes),
    'channel info': (event) => speaker.listed(event),
    'irc error': (event) => speaker.refused(event),
    'socket close'() {
      dropLines(client);
      requests.unblock();
      speaker.forget();
      listener.disconnected();
    },
  });
}
