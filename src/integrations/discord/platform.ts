import type {
  Attachment,
  ChatInputCommandInteraction,
  GuildBasedChannel,
  GuildMember,
  InteractionReplyOptions,
  Message,
  MessageReplyOptions,
  Role,
  User,
} from 'discord.js';

/**
 * Narrows a parser's or a command's values to discord.js's own classes. Nothing changes at run time.
 *
 * @example
 * new ArgParser<Discord>().arg('target', 'member'); // target is a GuildMember
 */
export interface Discord {
  /** An interaction when the command was called as a slash command. */
  message: Message | ChatInputCommandInteraction;
  user: User;
  member: GuildMember;
  role: Role;
  channel: GuildBasedChannel;
  attachment: Attachment;
  /** What the `message` type gives. */
  posted: Message;
  /** What `ctx.post` gives. */
  sent: Message;
  /** What `ctx.reply` takes besides text. */
  replyContent: MessageReplyOptions | InteractionReplyOptions;
}
