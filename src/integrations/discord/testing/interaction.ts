import { type Guild, InteractionContextType, PermissionsBitField } from 'discord.js';
import { IN_PRIVATE } from '../checks.js';
import type { ChannelData, InteractionState, UserData } from './data.js';
import type { Server } from './server.js';

/** One person's slash command or press: the parts that Discord sends with both. */
export class Interaction {
  constructor(
    readonly server: Server,
    private readonly guild: Guild,
    private readonly author: UserData,
    readonly channel: ChannelData,
  ) {}

  /** Its data, with the fields of its own kind. Its token is its ID. */
  begin(fields: object, state: Omit<InteractionState, 'channel'> = {}): { id: string } & Record<string, unknown> {
    const { server, author, channel } = this;
    const id = server.newId();
    const { guild_id } = channel;
    const botId = server.population.bot.user.id;
    server.interactions.set(id, { ...state, channel });
    return {
      id,
      token: id,
      version: 1,
      application_id: botId,
      ...fields,
      ...(guild_id ? { guild_id, member: this.memberOf(author.id) } : { user: author }),
      channel,
      channel_id: channel.id,
      context: guild_id ? InteractionContextType.Guild : InteractionContextType.BotDM,
      app_permissions: this.permissionsOf(botId),
      locale: 'en-US',
      entitlements: [],
      authorizing_integration_owners: { 0: guild_id ?? '0' },
    };
  }

  memberOf(id: string): object | undefined {
    const member = this.server.member(id);
    return member && { ...member, permissions: this.permissionsOf(id) };
  }

  private permissionsOf(id: string): string {
    const held = this.guild.channels.cache.get(this.channel.id)?.permissionsFor(id) ?? IN_PRIVATE;
    // Discord spells out all that an administrator may do.
    const permissions = new PermissionsBitField(held);
    return String(permissions.has('Administrator') ? PermissionsBitField.All : permissions.bitfield);
  }
}
