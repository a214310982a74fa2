import type { RespondFn } from '@slack/bolt';
import type { Sent } from '../../../index.js';
import type { Source } from '../directory/source.js';
import { unless } from '../errors.js';
import type { Post } from './posts.js';

const NO_PREVIEWS = { unfurl_links: false, unfurl_media: false };
const GONE = ['message_not_found'];
/** Slack takes five answers at a command's `response_url`, for half an hour. */
const RESPONSES = 5;
const RESPONSE_TIME = 29 * 60_000;

/** Makes a request in its channel's turn. */
export type InTurn = <T>(request: () => Promise<T>) => Promise<T>;

/** Sends, changes and deletes the bot's messages in one channel. */
export class ChannelAnswers {
  constructor(
    private readonly source: Source,
    private readonly channel: string,
    private readonly inTurn: InTurn,
  ) {}

  async post(post: Post, thread?: string): Promise<Sent> {
    const { source, channel } = this;
    const message = await this.inTurn(() =>
      source.client.chat.postMessage({ ...NO_PREVIEWS, ...post, channel, ...(thread && { thread_ts: thread }) }),
    );
    const { ts = '' } = message;
    return { ...this.sentOf(ts, post), message };
  }

  /** Changes an old answer. It gives nothing if someone has deleted that. */
  async rewrite(old: Sent, post: Post): Promise<Sent | undefined> {
    const answer = await this.update(old.id, post);
    return answer && this.sentOf(old.id, post);
  }

  /** Slack gives no means to change or delete such a message. */
  async postPrivately(post: Post, user: string): Promise<void> {
    const { source, channel } = this;
    await this.inTurn(() => source.client.chat.postEphemeral({ ...post, channel, user }));
  }

  /** Slack keeps a message's old blocks unless it gets new ones. */
  private update(ts: string, { text, blocks = [] }: Post) {
    const { source, channel } = this;
    // By default, an update would make a link of each `@name` in the text.
    const changes = { channel, ts, text, blocks, parse: 'none' as const };
    return this.inTurn(() => unless(GONE, source.client.chat.update(changes)));
  }

  private sentOf(ts: string, { text }: Post): Sent {
    const { source, channel } = this;
    return {
      id: ts,
      sentAt: Number(ts),
      delete: () => this.inTurn(() => unless(GONE, source.client.chat.delete({ channel, ts }))),
      removeButtons: () => this.update(ts, { text }),
    };
  }
}

/** Sends the answers to one slash command. Its `response_url` works even in a channel that the bot is not in. */
export class SlashAnswers {
  private readonly since = Date.now();
  private used = 0;

  constructor(
    private readonly respond: RespondFn,
    private readonly user: string,
    private readonly inChannel: ChannelAnswers,
    private readonly inTurn: InTurn,
  ) {}

  async post(post: Post, isPrivate: boolean): Promise<Sent | undefined> {
    const mayRespond = this.used++ < RESPONSES && Date.now() - this.since < RESPONSE_TIME;
    if (mayRespond) {
      const response_type = isPrivate ? 'ephemeral' : 'in_channel';
      await this.inTurn(() => this.respond({ ...NO_PREVIEWS, ...post, response_type, replace_original: false }));
    } else if (isPrivate) await this.inChannel.postPrivately(post, this.user);
    else return await this.inChannel.post(post);
    return undefined;
  }
}
