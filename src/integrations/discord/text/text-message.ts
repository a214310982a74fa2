import { type ButtonInteraction, GuildFeature, type Message, type Snowflake } from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Incoming, Manner, Placing, Rejection, Sent } from '../../../commands/incoming.js';
import { attachmentsOf, channelOf, repliedToBy, serverOf } from '../directory/context.js';
import { directoryOf } from '../directory/directory.js';
import { messageIdOf } from '../message-id.js';
import type { Discord } from '../platform.js';
import { probes } from '../probe.js';
import { blockOf } from '../replying/block.js';
import { postsWithButtons, rowUnderReport } from '../replying/buttons.js';
import { post } from '../replying/post.js';
import { resumedSlash } from '../slash/resumed.js';
import { answer, asConfirmation } from './answer.js';
import { react } from './reactions.js';

/** How reports are drawn. */
export interface Look {
  color: boolean;
  runButton: boolean;
}

/** A message as the router takes it. Every message becomes one, so it works nothing out before it is asked. */
export class TextMessage implements Incoming<Discord> {
  /**
   * The `text` is kept apart, since Discord's answer to our reply holds an older copy of an edited message, which
   * discord.js caches over it. `mentioned` are those of the people in it who were members when it arrived.
   */
  constructor(
    readonly message: Message,
    readonly text: string,
    private readonly mentioned: readonly Snowflake[],
    private readonly look: Look,
  ) {}

  get author() {
    return this.message.author;
  }

  get messageId() {
    return messageIdOf(this.message.client, this.message.id);
  }

  get sentAt() {
    return this.message.createdTimestamp;
  }

  /** A confirmation always has them. Those of a report are drawn only with `runButton`. */
  get buttons() {
    return true;
  }

  get botMentions() {
    if (!this.text.includes('<@')) return undefined;
    const { client, guild } = this.message;
    const role = guild?.roles.botRoleFor(client.user);
    return [`<@${client.user.id}>`, `<@!${client.user.id}>`, ...(role ? [`<@&${role.id}>`] : [])];
  }

  get botName() {
    const { client, guild } = this.message;
    return `@${(guild?.members.me ?? client.user).displayName}`;
  }

  get channel() {
    return channelOf(this.message);
  }

  get server() {
    return serverOf(this.message);
  }

  /** A message tells no language of its author. Only a Community server can choose one: the others all say `en-US`. */
  get locale() {
    const { guild } = this.message;
    return guild?.features?.includes(GuildFeature.Community) ? guild.preferredLocale : undefined;
  }

  get directory() {
    return directoryOf(this.message, this.mentioned);
  }

  get repliedTo() {
    return repliedToBy(this.message);
  }

  get attachments() {
    return attachmentsOf(this.message);
  }

  reply(text: string, manner: Manner) {
    return this.replyRich(text, manner);
  }

  async replyRich(content: string | object, manner: Manner) {
    const sent: Sent[] = [];
    for (const each of postsWithButtons(content, manner)) {
      sent.push(await answer(this.message, each, sent.length === 0 ? manner.replacing : undefined));
    }
    return manner.buttons ? sent.map((each) => asConfirmation(each, this.message)) : sent;
  }

  react(emoji: string) {
    return react(this.message, emoji);
  }

  reject(rejection: Rejection, placing?: Placing) {
    const { directory } = this;
    const { block, showsCommands } = blockOf(rejection, directory, this.look.color);
    const buttons = this.look.runButton && showsCommands && rejection.buttons;
    const row = buttons && { components: [rowUnderReport(buttons, directory)] };
    return answer(this.message, { ...post(block), ...row }, placing?.replacing);
  }

  resume(command: Incoming<Discord>) {
    return resumed(command, this.message, this.look);
  }
}

/** A command that runs after an answer or a press. Minutes may have passed, so nobody is taken to be a member still. */
export function resumed(command: Incoming<Discord>, later: Message | ButtonInteraction, look: Look): Incoming<Discord> {
  const { message, text } = command;
  if (!('author' in message)) return resumedSlash(command, message, later);
  return Object.assign(new TextMessage(message, text, [], look), { [INSIDE]: probes.get(later) });
}
