import type { Message, Snowflake } from 'discord.js';
import type { Incoming, Rejection } from '../../../commands/incoming.js';
import type { Directory } from '../../../types/directory/directory.js';
import { attachmentsOf, channelOf, repliedToBy } from '../directory/context.js';
import { directoryOf } from '../directory/directory.js';
import type { Discord } from '../platform.js';
import { type Post, postsOf } from '../replying/post.js';

/** What one version of a message says. */
export interface Version {
  message: Message;
  text: string;
  /** Those of the people in it who were members when it arrived. */
  mentioned: readonly Snowflake[];
}

/** Where the answers to a reading go. */
export interface Outlet {
  send(post: Post, notice: boolean): Promise<void>;
  reject(rejection: Rejection, directory: Directory): Promise<void>;
  accept(): Promise<void>;
}

/** A message as the router takes it. Every message becomes one, so it works nothing out before it is asked. */
export class Reading implements Incoming<Discord> {
  readonly message: Message;
  readonly text: string;

  constructor(
    private readonly version: Version,
    private readonly outlet: Outlet,
  ) {
    this.message = version.message;
    this.text = version.text;
  }

  get author() {
    return this.message.author;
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

  get directory() {
    return directoryOf(this.message, this.version.mentioned);
  }

  get repliedTo() {
    return repliedToBy(this.message);
  }

  get attachments() {
    return attachmentsOf(this.message);
  }

  reply(text: string, options: { ping: boolean; notice: boolean }) {
    return this.replyRich(text, options);
  }

  async replyRich(content: string | object, options: { ping: boolean; notice: boolean }) {
    for (const post of postsOf(content, options)) await this.outlet.send(post, options.notice);
  }

  reject(rejection: Rejection) {
    return this.outlet.reject(rejection, this.directory);
  }

  accept() {
    return this.outlet.accept();
  }
}
