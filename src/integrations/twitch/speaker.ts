import type { ChatClient } from '@twurple/chat';
import { PacedQueue, Recent } from '../../platform/index.js';

const CHANNELS = 1000;
/** At Twitch's rate, the last of these has waited half a minute. */
const MOST_IN_CHANNEL = 20;
/** Twitch does not say which message it refuses. One that it has not refused in this time has arrived. */
const REFUSAL_TIME = 5_000;
/** Twitch refuses the same text twice in a row. With this invisible word it differs, and argspan ignores the word. */
export const REPEAT_MARK = ' \u034f';
const CLOSED = 'The connection to Twitch is closed, so a message was not sent';

/** One message of the bot's. */
export interface Line {
  /** The streamer's login. */
  channel: string;
  text: string;
  /** The ID of the message that it answers. */
  replyTo: string;
  /** Called if Twitch may have refused it. */
  onRefused?: (() => void) | undefined;
}

interface Written extends Line {
  at: number;
  isRepeat: boolean;
}

/**
 * Sends answers. Twurple keeps to Twitch's rates, but its queue has no bound, and on a lost connection it forgets what
 * waits there without a word. So it gets one message for each channel at a time.
 */
export class Speaker {
  private readonly outbox = new PacedQueue({ laneSize: MOST_IN_CHANNEL });
  /** For each channel: the last line, and those before it that Twitch may still refuse. */
  private readonly written = new Recent<Written[]>(CHANNELS);

  constructor(
    private readonly client: ChatClient,
    private readonly onError: (error: unknown) => unknown,
  ) {}

  /** Ends when all lines have left, and rejects if one of them never will. */
  async send(lines: readonly Line[]): Promise<void> {
    const results = await Promise.allSettled(
      lines.map((line) => this.outbox.add(line.channel, () => this.write(line))),
    );
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** Twitch has refused a message. `reason` is the ID of its notice, such as `msg_slowmode`. */
  refused(channel: string, reason: string, explanation: string): void {
    const unconfirmed = this.unconfirmedIn(channel);
    const last = unconfirmed.at(-1);
    if (reason === 'msg_duplicate' && last?.isRepeat) {
      last.isRepeat = false;
      this.send([{ ...last, text: last.text + REPEAT_MARK }]).catch(this.onError);
      return;
    }
    for (const { onRefused } of unconfirmed) onRefused?.();
    this.onError(new Error(`Twitch refused a message to #${channel} (${reason}): ${explanation}`));
  }

  disconnected(): void {
    this.outbox.drop(new Error(CLOSED));
  }

  private async write(line: Line): Promise<void> {
    const { channel, text, replyTo } = line;
    if (!this.client.isConnected) throw new Error(CLOSED);
    await this.client.say(channel, text, { replyTo });
    const isRepeat = this.written.get(channel)?.at(-1)?.text === text;
    this.written.set(channel, [...this.unconfirmedIn(channel), { ...line, isRepeat, at: performance.now() }]);
  }

  private unconfirmedIn(channel: string): Written[] {
    return (this.written.get(channel) ?? []).filter(({ at }) => performance.now() - at < REFUSAL_TIME);
  }
}
