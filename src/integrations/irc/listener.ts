import type { Incoming } from '../../index.js';
import { type Bridge, LineReports, PacedQueue } from '../../platform/index.js';
import { addressIn, isSomeoneIn } from './addressing.js';
import { arrivals } from './checks.js';
import type { FullClient } from './client.js';
import { channelOf, directoryOf, networkOf, nickOf } from './directory.js';
import { unformatted } from './formatting.js';
import { bytesOf, textLines } from './lines.js';
import type { Order } from './order.js';
import type { Irc, Privmsg } from './platform.js';
import type { Requests } from './requests.js';
import type { Speaker } from './speaker.js';

/** irc-framework's own default, which leaves room in IRC's 512 bytes for what the server puts in front. */
const LINE_BYTES = 350;
/** A page of help goes out in one burst. */
const HELP_LINES = 4;
const REPORT_LINES = 3;

/** The parts of one connection. */
interface Connection {
  client: FullClient;
  order: Order;
  requests: Requests;
  speaker: Speaker;
}

/** Tells a router what people say on one connection, and when they leave. */
export class Listener {
  private readonly reports: LineReports<Irc>;
  /** A line that waits for the server's list of people keeps its author's next lines behind it. */
  private readonly inbox = new PacedQueue();
  /** The messages whose authors have left since. */
  private readonly abandoned = new WeakSet<Privmsg>();

  constructor(
    private readonly bridge: Bridge<Irc>,
    private readonly connection: Connection,
    private readonly runButton: boolean,
  ) {
    this.reports = new LineReports(bridge);
  }

  heard(event: Privmsg): void {
    const { bridge, connection, reports } = this;
    const incoming = this.incomingOf(event);
    const handle = () => void reports.handle(incoming);
    const inTurn = () => {
      const mayAnswerInChannel = incoming.server !== undefined && bridge.awaits(incoming);
      const address = mayAnswerInChannel ? addressIn(connection.client, incoming.text) : undefined;
      return address ? isSomeoneIn(event.target, address, connection).then((is) => is || handle()) : handle();
    };
    this.inbox.add<unknown>(event.nick, inTurn).catch(bridge.reportError);
  }

  /**
   * Ends the questions and offers of someone who has left a channel, or else the network, or has given up their nick.
   * They cannot see them any more, and whoever comes with that nick next may be someone else.
   */
  left(nick: string, channel?: string): void {
    const { client } = this.connection;
    const isSame = (one: string, other: string) => client.caseLower(one) === client.caseLower(other);
    const isBot = isSame(nick, client.user.nick);
    this.abandon((said) => (isBot || isSame(said.nick, nick)) && (!channel || isSame(said.target, channel)));
  }

  /** While the bot is away, it cannot see who leaves. */
  disconnected(): void {
    this.abandon(() => true);
  }

  private abandon(isAffected: (said: Privmsg) => boolean): void {
    for (const incoming of this.bridge.followed()) {
      const said = incoming.message as Privmsg;
      const isOfThisConnection = arrivals.get(said) === this.connection;
      if (!isOfThisConnection || !isAffected(said)) continue;
      this.abandoned.add(said);
      this.bridge.interrupt(incoming);
      this.reports.forget(incoming);
    }
  }

  private incomingOf(event: Privmsg): Incoming<Irc> {
    const { bridge, connection, reports, abandoned } = this;
    const { client, order, requests, speaker } = connection;
    const author = nickOf(client, event);
    const network = networkOf(client);
    const channel = client.network.isChannelName(event.target) ? event.target : undefined;
    const target = channel ? { name: channel, group: event.group } : { name: event.nick };
    const bytes = client.options?.message_max_length ?? LINE_BYTES;
    const room = { lines: REPORT_LINES, limit: Math.min(LINE_BYTES, bytes), sizeOf: bytesOf };
    const { text, marks } = unformatted(event.message);
    const typedNick = text.slice(0, client.user.nick.length);
    const startsWithBot = client.caseLower(typedNick) === client.caseLower(client.user.nick);
    const place = order.next();
    arrivals.set(event, connection);
    const incoming: Incoming<Irc> = {
      text,
      marks,
      author,
      message: event,
      channel: channelOf(client, target.name),
      server: channel ? network : undefined,
      network: network.id,
      messageId: `${order.name}/${place}`,
      sentAt: place,
      // Anyone can take a nick once its owner has left.
      identity: `${order.name} ${event.ident}@${event.hostname}`,
      audience: event.group,
      maxLines: HELP_LINES,
      buttons: this.runButton && 'reports',
      fromBot: event.tags?.bot !== undefined,
      botMentions: startsWithBot ? [`${typedNick}:`, `${typedNick},`] : [],
      get directory() {
        return directoryOf(client, requests, author, channel);
      },
      reply(answer, { notice, asks }) {
        // They left while their command was being checked.
        if (asks && abandoned.has(event)) return bridge.interrupt(incoming);
        const lines = textLines(answer, bytes);
        return asks && !notice ? speaker.ask(target, lines) : speaker.send(target, lines, notice);
      },
      reject: (rejection) => reports.send(incoming, rejection, room),
    };
    return incoming;
  }
}
