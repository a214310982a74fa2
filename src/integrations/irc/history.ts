import { Recent } from '../../platform/index.js';
import type { Events, FullClient } from './client.js';
import type { Privmsg } from './platform.js';

const CHANNELS = 500;
const REPLAYS = ['chathistory', 'draft/chathistory', 'znc.in/playback'];
/** Some servers stamp a message with whole seconds. */
const ROUNDING = 1000;

/** Tells what a server or a bouncer replays from what is being said now. */
export class History {
  /** By the server's clock, since ours may differ. */
  private readonly joinedAt = new Recent<number>(CHANNELS);
  /** When the bot came to the network, by our clock. */
  private connectedAt = Date.now();
  /** The same by the server's clock, as the first line of each kind has shown it. */
  private since: { pong?: number; join?: number } = {};

  constructor(private readonly client: FullClient) {}

  /** The welcome's own time is of no use, since a bouncer replays that too. */
  connected(): void {
    this.connectedAt = Date.now();
    this.since = {};
  }

  /** Learns the server's clock. irc-framework pings as it connects, so a pong comes soon. */
  heardClock(line: 'pong' | 'join', time: number | undefined): void {
    if (time !== undefined) this.since[line] ??= time - (Date.now() - this.connectedAt);
  }

  joined({ nick, channel, time }: Events['join']): void {
    const { client } = this;
    const isMe = client.caseLower(nick) === client.caseLower(client.user.nick);
    if (isMe && time !== undefined) this.joinedAt.set(client.caseLower(channel), time);
    if (isMe) this.heardClock('join', time);
  }

  /** A replay comes in a batch that says so, or at least with a time from before the bot came. */
  has({ batch, target, time }: Privmsg): boolean {
    if (batch?.type !== undefined && REPLAYS.includes(batch.type)) return true;
    if (time === undefined) return false;
    const { client } = this;
    // A pong counts for more than a join, which a bouncer may replay with its first time.
    const since = this.since.pong ?? this.since.join ?? client.network.timeToServer(this.connectedAt);
    return time < (this.joinedAt.get(client.caseLower(target)) ?? since - ROUNDING);
  }
}
