import {
  type ClientOptions,
  Collection,
  GatewayDispatchEvents as Event,
  GatewayOpcodes,
  type GatewayRequestGuildMembersData,
  type GatewaySendPayload,
} from 'discord.js';
import type { MemberData, Population } from './data.js';

type BuildStrategy = NonNullable<NonNullable<ClientOptions['ws']>['buildStrategy']>;

/** Taken now, so that a test's fake timers cannot hold an event back. */
const { setImmediate: later } = globalThis;

/** Settles when all that needs no timer and no file has happened. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => later(resolve));

/** The members one of whose names starts so. A `limit` of 0 is none. */
export function searchIn(members: readonly MemberData[], query: string, limit: number): MemberData[] {
  const fits = (name: string | null) => name?.toLowerCase().startsWith(query.toLowerCase());
  return members
    .filter(({ user, nick }) => [user.username, user.global_name, nick].some(fits))
    .slice(0, limit || undefined);
}

/** Discord's gateway with no socket: it is what discord.js calls a sharding strategy. */
export class Gateway {
  private shards: { emit(event: string, payload: object): unknown } | undefined = undefined;

  constructor(private readonly population: Population) {}

  readonly buildStrategy: BuildStrategy = (shards) => {
    this.shards = shards;
    return {
      spawn() {},
      connect: () => this.welcome(),
      destroy() {},
      send: (_, payload) => this.heard(payload as GatewaySendPayload),
      // Its gateway library has a `Collection` of another version, which discord.js does not export.
      fetchStatus: () => new Collection() as never,
    };
  };

  /** The client gets a copy, as it would from a socket. */
  dispatch(event: Event, data: object): void {
    const payload = { op: GatewayOpcodes.Dispatch, t: event, d: JSON.parse(JSON.stringify(data)) };
    this.shards?.emit('dispatch', { data: payload, shardId: 0 });
  }

  /** Tells of a change after the answer to the request that made it. `bulkDelete` looks its messages up in between. */
  announce(event: Event, data: object): void {
    later(() => this.dispatch(event, data));
  }

  private welcome(): void {
    const { id, bot, owner, members, roles, channels } = this.population;
    const ready = { user: bot.user, guilds: [{ id, unavailable: true }], application: { id: bot.user.id, flags: 0 } };
    this.shards?.emit('ready', { data: ready, shardId: 0 });
    this.dispatch(Event.Ready, ready);
    this.dispatch(Event.GuildCreate, {
      id,
      name: 'Test server',
      unavailable: false,
      owner_id: owner.user.id,
      preferred_locale: 'en-US',
      features: [],
      member_count: members.length,
      members,
      roles,
      channels: channels.filter((channel) => !('thread_metadata' in channel)),
      threads: channels.filter((channel) => 'thread_metadata' in channel),
      emojis: [],
      stickers: [],
    });
  }

  /** Only `guild.members.fetch()` waits for an answer from the gateway. */
  private heard({ op, d }: GatewaySendPayload): void {
    if (op !== GatewayOpcodes.RequestGuildMembers) return;
    const { nonce, user_ids, query = '', limit = 0 } = d as GatewayRequestGuildMembersData & MemberQuery;
    const { id, members: all } = this.population;
    const members = user_ids
      ? all.filter(({ user }) => [user_ids].flat().includes(user.id))
      : searchIn(all, query, limit);
    this.announce(Event.GuildMembersChunk, { guild_id: id, nonce, members, chunk_index: 0, chunk_count: 1 });
  }
}

interface MemberQuery {
  user_ids?: string | string[];
  query?: string;
  limit?: number;
}
