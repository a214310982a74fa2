import type { FullClient } from './client.js';

const BURST = 4;
const MOST_IN_LANE = 100;
const MOST_IN_ALL = 300;

interface Line {
  /** The milliseconds that it uses up. */
  cost: number;
  write(): void;
  fail(error: unknown): void;
}

/**
 * The lines that wait to go out on one connection, since a server disconnects a client that sends too fast.
 * Each target has a lane, and the lanes take turns, so that a long answer in one channel does not hold up the others.
 */
export class Outbox {
  private readonly lanes = new Map<string, Line[]>();
  private waiting = 0;
  /** When the lines so far will be paid for. A burst may run ahead of it. */
  private paidAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly client: FullClient) {}

  /** Calls `write`, which must send one line, when its turn comes. It rejects if that never does. */
  add(lane: string, cost: number, write: () => void): Promise<void> {
    return new Promise((resolve, fail) => {
      const lines = this.lanes.get(lane) ?? [];
      if (lines.length >= MOST_IN_LANE || this.waiting >= MOST_IN_ALL) {
        throw new Error(`Too many lines are waiting to be sent, so some for ${lane} were dropped`);
      }
      lines.push({ cost, fail, write: () => resolve(write()) });
      this.lanes.set(lane, lines);
      this.waiting++;
      this.flush();
    });
  }

  /** Counts a line that could not wait for its turn. */
  charge(cost: number): void {
    this.paidAt += cost;
  }

  /** Gives up all that waits. On the next connection it would arrive before the bot is back in its channels. */
  drop(): void {
    const error = new Error('The connection to the IRC server is closed, so a line was not sent');
    for (const line of [...this.lanes.values()].flat()) line.fail(error);
    clearTimeout(this.timer);
    this.lanes.clear();
    this.waiting = 0;
    this.paidAt = 0;
  }

  private flush(): void {
    clearTimeout(this.timer);
    // irc-framework would discard the lines without a word.
    if (!this.client.connected) this.drop();
    // A lane that is put back at the end comes round again.
    for (const [lane, lines] of this.lanes) {
      const [line] = lines as [Line];
      const now = performance.now();
      const wait = this.paidAt - (BURST - 1) * line.cost - now;
      if (wait > 0) {
        this.timer = setTimeout(() => this.flush(), wait);
        return;
      }
      this.paidAt = Math.max(this.paidAt, now) + line.cost;
      this.waiting--;
      lines.shift();
      this.lanes.delete(lane);
      if (lines.length > 0) this.lanes.set(lane, lines);
      try {
        line.write();
      } catch (error) {
        line.fail(error);
      }
    }
  }
}

const outboxes = new WeakMap<FullClient, Outbox>();

/** The server counts the lines of a connection, so all routers on a client share one outbox. */
export function outboxOf(client: FullClient): Outbox {
  const outbox = outboxes.get(client) ?? new Outbox(client);
  outboxes.set(client, outbox);
  return outbox;
}
