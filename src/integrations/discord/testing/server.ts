import { ChannelType, MessageType, SnowflakeUtil } from 'discord.js';
import { DefinitionError } from '../../../diagnostics/errors.js';
import { Recent } from '../../../types/contract/recent.js';
import { objectsOf, pick } from './checking.js';
import type { ChannelData, InteractionState, MemberData, MessageData, Population, UserData } from './data.js';
import type { FileOptions, Place } from './options.js';

const REMEMBERED = 1000;
/** An ID holds the time since 2015, and an earlier one would be too short to pass for an ID. */
const EARLIEST_ID = Date.UTC(2016, 0);
const SILENT_CHANNELS = [ChannelType.GuildCategory, ChannelType.GuildForum, ChannelType.GuildMedia];

/** The made-up server as it is now. */
export class Server {
  /** The oldest comes first. */
  readonly messages = new Map<string, MessageData>();
  /** By token. */
  readonly interactions = new Recent<InteractionState>(REMEMBERED);
  private readonly privateChats = new Map<string, ChannelData>();
  private lastId = 0n;

  constructor(
    readonly population: Population,
    public now: Date | undefined,
  ) {}

  /** An ID holds the time, and is greater than all before it. */
  newId(): string {
    const timestamp = Math.max(EARLIEST_ID, this.now?.getTime() ?? Date.now());
    const timed = SnowflakeUtil.generate({ timestamp, increment: 0n });
    this.lastId = timed > this.lastId ? timed : this.lastId + 1n;
    return String(this.lastId);
  }

  member(id: string): MemberData | undefined {
    const { members, owner } = this.population;
    return [...members, owner].find(({ user }) => user.id === id);
  }

  user(id: string): UserData | undefined {
    return this.member(id)?.user ?? this.population.users.find((user) => user.id === id);
  }

  channel(id: string): ChannelData | undefined {
    return [...this.population.channels, ...this.privateChats.values()].find((channel) => channel.id === id);
  }

  privateChatWith(user: UserData): ChannelData {
    const chat = this.privateChats.get(user.id) ?? { id: this.newId(), type: ChannelType.DM, recipients: [user] };
    this.privateChats.set(user.id, chat);
    return chat;
  }

  /** The author and the channel that a test means. */
  locate({ author: who, channel: where, dm }: Place): { author: UserData; channel: ChannelData } {
    const { users, channels } = this.population;
    const author = who === undefined ? (users[0] as UserData) : pick(users, who, 'author');
    if (dm && where !== undefined) throw new DefinitionError("A private chat has no name. Give 'dm' or 'channel'.");
    if (dm) return { author, channel: this.privateChatWith(author) };
    if (!this.member(author.id)) {
      throw new DefinitionError(`'${author.global_name}' is not a member, and can only write with { dm: true }.`);
    }
    const channel = where === undefined ? (channels[0] as ChannelData) : pick(channels, where, 'channel');
    if (SILENT_CHANNELS.includes(channel.type)) {
      throw new DefinitionError(`Nobody can write in '${channel.name}'. Give a 'channel' that holds messages.`);
    }
    return { author, channel };
  }

  /** Adds a message. `more` are further fields of Discord's own. */
  post(author: UserData, channel: ChannelData, content: string, more: object = {}): MessageData {
    const { guild_id } = channel;
    const memberOf = ({ id }: UserData) =>
      guild_id && this.member(id) && { member: { ...this.member(id), user: undefined } };
    const idsAfter = (sigil: string) => [
      ...new Set(Array.from(content.matchAll(new RegExp(`<${sigil}(\\d+)>`, 'g')), ([, id]) => id as string)),
    ];
    const message = {
      id: this.newId(),
      type: MessageType.Default,
      channel_id: channel.id,
      channel_type: channel.type,
      guild_id,
      author,
      ...memberOf(author),
      content,
      flags: 0,
      timestamp: (this.now ?? new Date()).toISOString(),
      mentions: idsAfter('@!?')
        .flatMap((id) => this.user(id) ?? [])
        .map((user) => ({ ...user, ...memberOf(user) })),
      mention_roles: idsAfter('@&'),
      attachments: [],
      embeds: [],
      ...more,
    };
    this.messages.set(message.id, message);
    if (this.messages.size > REMEMBERED) this.messages.delete(this.messages.keys().next().value as string);
    return message;
  }

  /** A `data:` URL lets a handler fetch the file with no socket. */
  attachments(files: readonly FileOptions[]): { id: string }[] {
    return objectsOf(files, 'attachments', ['name', 'id', 'content', 'size', 'contentType']).map((file) => {
      const bytes = Buffer.from(file.content ?? '');
      const url = `data:${file.contentType ?? ''};base64,${bytes.toString('base64')}`;
      const { id = this.newId(), name, size = bytes.length, contentType } = file;
      return { id, filename: name, size, content_type: contentType, url, proxy_url: url };
    });
  }
}

/** The fields that make a message a reply to another. */
export const replyingTo = (message: MessageData): object => ({
  type: MessageType.Reply,
  message_reference: { message_id: message.id, channel_id: message.channel_id },
  referenced_message: { ...message, referenced_message: undefined },
});
