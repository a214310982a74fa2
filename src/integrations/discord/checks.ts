import { type PermissionResolvable, PermissionsBitField } from 'discord.js';
import type { Check } from '../../commands/context.js';
import { DefinitionError } from '../../diagnostics/errors.js';
import { messagesWith } from '../../diagnostics/messages.js';
import type { Discord } from './platform.js';

/**
 * A check that refuses a call outside a server.
 *
 * @example
 * new Command('rank').check(guildOnly);
 */
export const guildOnly: Check<Discord> = ({ message, context }) =>
  message.inGuild() || messagesWith(context.messages).serverOnly;

function heldBy(message: Discord['message']): Readonly<PermissionsBitField> | null {
  if (!('author' in message)) return message.memberPermissions;
  return message.inGuild() && message.member ? message.channel.permissionsFor(message.member) : null;
}

function resolved(permissions: PermissionResolvable[]): bigint {
  try {
    return PermissionsBitField.resolve(permissions);
  } catch {
    throw new DefinitionError(
      `[${permissions.join(', ')}] are not all permissions. Use discord.js's names, such as 'BanMembers'.`,
    );
  }
}

/**
 * A check that the caller has all of some permissions in the channel. A refusal names those that are missing.
 *
 * @example
 * new Command('ban').check(hasPermissions('BanMembers'));
 */
export function hasPermissions(...permissions: PermissionResolvable[]): Check<Discord> {
  const wanted = resolved(permissions);
  return ({ message, context }) => {
    const messages = messagesWith(context.messages);
    if (!message.inGuild()) return messages.serverOnly;
    const missing = (heldBy(message) ?? new PermissionsBitField()).missing(wanted);
    return (
      missing.length === 0 ||
      messages.missingPermissions(missing.map((name) => name.replace(/(?<=[a-z])[A-Z]/g, ' $&')))
    );
  };
}
