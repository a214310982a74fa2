import type { ButtonInteraction, ChatInputCommandInteraction, Message } from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Incoming } from '../../../commands/incoming.js';
import type { Discord } from '../platform.js';
import { probes } from '../probe.js';

/** What the caller and the bot may do now, as far as the press or the answer tells. */
function permissionsAt(later: Message | ButtonInteraction) {
  if (!('author' in later)) return { member: later.memberPermissions, bot: later.appPermissions };
  if (!later.inGuild()) return {};
  const { channel, member, guild } = later;
  const bot = guild.members.me;
  return { member: member && channel.permissionsFor(member), bot: bot && channel.permissionsFor(bot) };
}

/** A slash command that runs after a yes. It holds the permissions of the moment it was called, and checks read those. */
export function resumedSlash(
  command: Incoming<Discord>,
  interaction: ChatInputCommandInteraction,
  later: Message | ButtonInteraction,
): Incoming<Discord> {
  const { member, bot } = permissionsAt(later);
  if (member) interaction.memberPermissions = member;
  if (bot) interaction.appPermissions = bot;
  return { ...command, [INSIDE]: probes.get(later) };
}
