import type { ChatInputCommandInteraction, GuildBasedChannel, GuildMember, Message, Role, User } from 'discord.js';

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
}
