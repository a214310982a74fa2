import {
  type ButtonInteraction,
  type Client,
  GatewayDispatchEvents as Event,
  type GatewayDispatchPayload,
  type Message,
  type GatewayMessageUpdateDispatchData as MessageData,
  MessageType,
  type Snowflake,
} from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Manner, Outcome, Press } from '../../../commands/incoming.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { reportError } from '../../../commands/routing/settings.js';
import { channelOf } from '../directory/context.js';
import { copyOfMessage } from '../internals.js';
import { messageIdOf } from '../message-id.js';
import type { Discord } from '../platform.js';
import { withFences } from '../replying/block.js';
import { buttonIdIn } from '../replying/buttons.js';
import { postsOf, privately } from '../replying/post.js';
import { type Look, resumed, TextMessage } from './text-message.js';

/** Several routers can share a client, and each hears of every press. Only one may answer it. */
const claimed = new WeakSet<ButtonInteraction>();

/** Tells a router what happens to the messages of one client. */
export class TextCommands {
  /** The message that discord.js is about to announce, as it arrived. */
  private arriving: MessageData | undefined = undefined;

  constructor(
    private readonly router: AnyRouter<Discord>,
    private readonly client: Client,
    private readonly options: Look & { editToRetry: boolean },
  ) {}

  /** Hears of each event before discord.js does, which announces no edit or deletion of a message outside its cache. */
  arrived({ t, d }: GatewayDispatchPayload): void {
    if (t === Event.MessageCreate) this.arriving = d;
    else if (t === Event.MessageUpdate) this.edited(d);
    else if (t === Event.MessageDelete) this.deleted(d.id);
    else if (t === Event.MessageDeleteBulk) for (const id of d.ids) this.deleted(id);
    else if (t === Event.ChannelDelete || t === Event.ThreadDelete) this.channelDeleted(d.id);
  }

  created(message: Message): void {
    const { author, interactionMetadata: called } = message;
    // Discord shows us the slash command of another bot only by that bot's first answer.
    const isFirstAnswer = message.type === MessageType.ChatInputCommand && !called?.originalResponseMessageId;
    if (called && isFirstAnswer && author.id !== this.client.user?.id) {
      this.router[INSIDE].events.interrupt({ author: called.user, channel: channelOf(message) });
    }
    if (!author.bot && !message.system) void this.router.handle(this.incomingOf(message, this.arriving));
  }

  async pressed(button: ButtonInteraction): Promise<Outcome> {
    const { router, options } = this;
    const id = buttonIdIn(button.customId, options.runButton);
    if (id === undefined) return 'ignored';
    // The router that made the offer goes first.
    if (!router[INSIDE].events.offers(id)) await Promise.resolve();
    if (claimed.has(button)) return 'ignored';
    claimed.add(button);

    // Discord waits three seconds, and a check or the router's `context` may take longer.
    const acknowledged = button.deferUpdate().catch((error) => reportError(router[INSIDE], error));
    const reply = async (content: string | object, manner: Manner) => {
      await acknowledged;
      for (const each of postsOf(content, manner)) await button.followUp(privately(each));
    };
    const press: Press<Discord> = {
      author: button.user,
      message: button.channel?.messages.cache.get(button.message.reference?.messageId ?? '') ?? button.message,
      locale: button.locale,
      reply,
      replyRich: reply,
      resume: (command) => resumed(command, button, options),
    };
    return await router.pressed(id, press);
  }

  private edited(data: MessageData): void {
    const { router, client } = this;
    // The update for a link's preview may hold nothing else.
    if (!('content' in data) || !router[INSIDE].events.follows(messageIdOf(client, data.id))) return;
    const channel = client.channels.cache.get(data.channel_id);
    if (!channel?.isTextBased()) return;
    void router.edited(this.incomingOf(copyOfMessage(channel, data), data), { retry: this.options.editToRetry });
  }

  private deleted(id: Snowflake): void {
    void this.router.deleted(messageIdOf(this.client, id));
  }

  /** Its threads go with it. */
  private channelDeleted(id: Snowflake): void {
    const channel = this.client.channels.cache.get(id);
    const threads = channel && 'threads' in channel ? channel.threads.cache.keys() : [];
    this.router[INSIDE].events.channelsDeleted([id, ...threads]);
  }

  private incomingOf(message: Message, data: MessageData | undefined): TextMessage {
    // discord.js shows a mentioned person as a member for as long as its cache has them.
    const people = data?.id === message.id ? data.mentions : undefined;
    const mentioned = people?.filter((person) => 'member' in person).map(({ id }) => id) ?? [];
    return new TextMessage(message, withFences(message.content), mentioned, this.options);
  }
}
