import type { ChatClient, ChatMessage } from '@twurple/chat';
import type { Incoming, Sent } from '../../index.js';
import { type Bridge, LineReports, type Manner } from '../../platform/index.js';
import { Chatters } from './directory.js';
import { authorOf, channelOf, isSharedCopy, repliedAuthorOf, typedIn } from './message.js';
import type { Api, Twitch } from './platform.js';
import { REPEAT_MARK, type Speaker } from './speaker.js';
import { messagesOf, mutedLength, roomIn } from './text.js';

const LONGEST_MESSAGE = 500;
/** They are joined into one or two messages. */
const HELP_LINES = 4;
/** Twitch tells a bot no ID for its messages, so a reply to any of them counts as a reply to its question. */
const OWN_MESSAGE: Sent = { id: 'own' };

/** Tells a router what people say on one connection, and what moderators take back. */
export class Listener {
  private readonly reports: LineReports<Twitch>;
  private readonly chatters: Chatters;
  /** One router may serve other connections and other platforms too. */
  private readonly heardHere = new WeakSet<ChatMessage>();

  constructor(
    private readonly bridge: Bridge<Twitch>,
    private readonly client: ChatClient,
    private readonly speaker: Speaker,
    private readonly options: { api: Api | undefined; runButton: boolean },
  ) {
    this.reports = new LineReports(bridge);
    this.chatters = new Chatters(options.api);
  }

  heard(message: ChatMessage): void {
    if (isSharedCopy(message)) return;
    this.heardHere.add(message);
    void this.reports.handle(this.incomingOf(message));
  }

  /** Withdraws the messages that may still run in a channel: those of one person, or with no `login` everyone's. */
  cleared(channel: string, login?: string): void {
    for (const incoming of this.bridge.followed()) {
      const message = incoming.message as ChatMessage;
      if (!this.heardHere.has(message) || channelOf(message).name !== channel) continue;
      if (login === undefined || message.userInfo.userName === login) void this.bridge.router.deleted(message.id);
    }
  }

  private incomingOf(message: ChatMessage): Incoming<Twitch> {
    const { bridge, speaker, reports, chatters } = this;
    const bot = this.client.irc.currentNick.toLowerCase();
    const [author, channel, repliedAuthor] = [authorOf(message), channelOf(message), repliedAuthorOf(message)];
    const shown = repliedAuthor ? [repliedAuthor, author] : [author];
    chatters.note(channel, shown);
    // Twitch puts `@name ` before a reply, and a repeat needs its mark.
    const limit = LONGEST_MESSAGE - `@${author.login} `.length - REPEAT_MARK.length;

    async function reply(text: string, { ping, asks }: Manner): Promise<Sent> {
      // A question that nobody saw must not take the next message for its answer.
      const onRefused = asks ? () => bridge.interrupt(incoming) : undefined;
      const placing = { channel: channel.name, replyTo: message.id, onRefused };
      await speaker.send(messagesOf(text, limit, ping).map((part) => ({ ...placing, text: part })));
      return OWN_MESSAGE;
    }

    const incoming: Incoming<Twitch> = {
      text: typedIn(message),
      author,
      message,
      channel,
      // Settings are kept for each streamer, as they are for each server elsewhere.
      server: channel,
      network: 'twitch',
      messageId: message.id,
      identity: bot,
      buttons: this.options.runButton && 'reports',
      maxLines: HELP_LINES,
      // Many streamers run a bot under their own account, and type commands as well.
      fromBot: author.login === bot && !message.userInfo.isBroadcaster,
      botName: `@${bot}`,
      botMentions: [' ', ',', ':'].map((after) => `@${bot}${after}`),
      get directory() {
        return chatters.directoryOf(channel, shown);
      },
      get repliedTo() {
        const id = message.parentMessageId;
        const repliesToQuestion = repliedAuthor?.login === bot && bridge.awaits(incoming);
        return id ? { id: repliesToQuestion ? OWN_MESSAGE.id : id, author: repliedAuthor } : undefined;
      },
      reply,
      reject: (rejection, placing) =>
        reports.send(incoming, rejection, { lines: 1, limit: roomIn(limit), sizeOf: mutedLength }, placing),
    };
    return incoming;
  }
}
