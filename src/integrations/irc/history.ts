import { Recent } from '../../types/contract/recent.js';
import type { Events, FullClient } from './client.js';
import type { Privmsg } from './platform.js';

const CHANNELS = 500;
const REPLAYS = ['chathistory', 'draft/chathistory', 'znc.in/playback'];

/** Tells what a server or a bouncer replays from what is being said now. */
export class History {
  /** By the server's clock, since ours may differ. */
  private readonly joinedAt = new Recent<number>(CHANNELS);

  constructor(private readonly client: FullClient) {}

  joined({ nick, channel, time }: Events['join']): void {
    const { client } = this;
    const isMe = client.caseLower(nick) === client.caseLower(client.user.nick);
    if (isMe && time !== undefined) this.joinedAt.set(client.caseLower(channel), time);
  }

  /** A replay comes in a batch that says so, or at least with a time from before the bot came. */
  has({ batch, target, time }: Privmsg): boolean {
    if (batch?.type !== undefined && REPLAYS.includes(batch.type)) return true;
    return time !== undefined && time < (this.joinedAt.get(this.client.caseLower(target)) ?? 0);
  }
}
