import { type GuildMember, type Message, type PermissionResolvable, PermissionsBitField } from 'discord.js';
import type { Check } from '../../commands/context.js';
import { chatMessagesWith } from '../../diagnostics/chat-messages.js';
import { DefinitionError } from '../../diagnostics/errors.js';
import type { ChatWording } from '../../diagnostics/messages.js';
import type { Discord } from './platform.js';

/** What a check asks for that Discord can enforce too, by not offering the slash command. */
export interface Demand {
  server: boolean;
  permissions: bigint;
}

const DEMAND = Symbol('demand');
/** What a bot may do in any private chat. */
export const IN_PRIVATE: PermissionResolvable = [
  'ViewChannel',
  'SendMessages',
  'ReadMessageHistory',
  'EmbedLinks',
  'AttachFiles',
  'AddReactions',
  'UseExternalEmojis',
];

const demanding = (demand: Demand, check: Check<Discord>): Check<Discord> => Object.assign(check, { [DEMAND]: demand });

export const demandOf = (check: Check): Demand | undefined => (check as { [DEMAND]?: Demand })[DEMAND];

/**
 * A check that refuses a call outside a server.
 *
 * @example
 * new Command('rank').check(guildOnly);
 */
export const guildOnly: Check<Discord> = demanding(
  { server: true, permissions: 0n },
  ({ message, context }) => message.inGuild() || chatMessagesWith(context.messages).serverOnly,
);

const heldBy = (member: GuildMember | null | undefined, message: Message) =>
  message.inGuild() && member ? message.channel.permissionsFor(member) : null;

/** discord.js also lists `ManageGuildExpressions` under this, its old name. */
const RENAMED = 'ManageEmojisAndStickers';

const lacking = (held: Readonly<PermissionsBitField> | null, wanted: bigint, m: ChatWording) =>
  (held ?? new PermissionsBitField())
    .missing(wanted)
    .flatMap((name) => (name === RENAMED ? [] : m.permissionName(name)));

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
  return demanding({ server: true, permissions: wanted }, ({ message, context }) => {
    const messages = chatMessagesWith(context.messages);
    const held = 'author' in message ? heldBy(message.member, message) : message.memberPermissions;
    if (!message.inGuild()) return messages.serverOnly;
    const missing = lacking(held, wanted, messages);
    return missing.length === 0 || messages.missingPermissions(missing);
  });
}

/**
 * A check that the bot has all of some permissions in the channel. A private chat has those for sending messages.
 *
 * @example
 * new Command('ban').check(hasPermissions('BanMembers'), botHasPermissions('BanMembers'));
 */
export function botHasPermissions(...permissions: PermissionResolvable[]): Check<Discord> {
  const wanted = resolved(permissions);
  const server = !new PermissionsBitField(IN_PRIVATE).has(wanted);
  return demanding({ server, permissions: 0n }, ({ message, context }) => {
    const messages = chatMessagesWith(context.messages);
    const held = 'author' in message ? heldBy(message.guild?.members.me, message) : message.appPermissions;
    if (!message.inGuild()) return !server || messages.serverOnly;
    const missing = lacking(held, wanted, messages);
    return missing.length === 0 || messages.botLacksPermissions(missing);
  });
}
