import { Recent } from '../../types/contract/recent.js';
import type { Outcome } from '../incoming.js';

const RETRY_WINDOW = 5 * 60_000;
const REMEMBERED = 1000;

interface Attempt<T> {
  state: T;
  since: number;
  /** Its handler has started, or it was no mistake in the first place. */
  closed: boolean;
  /** Settles when the readings so far are over. */
  turn: Promise<unknown>;
}

/**
 * Messages that have not run, and may still be made to: by an edit, or by the button under their report.
 * The retries of one message take turns, so that it runs at most once. `T` is what the platform keeps about each.
 */
export class Attempts<T> {
  /** An edit can arrive before it is known whether the message is rejected. */
  private readonly undecided = new Map<string, Attempt<T>>();
  private readonly rejected = new Recent<Attempt<T>>(REMEMBERED);

  /** Follows the first reading of a message. */
  begin(id: string, state: T, reading: Promise<Outcome>): void {
    const turn = reading.then((outcome) => {
      this.undecided.delete(id);
      if (outcome === 'rejected') this.rejected.set(id, attempt);
      else attempt.closed = true;
    });
    const attempt = { state, since: Date.now(), closed: false, turn };
    this.undecided.set(id, attempt);
  }

  /** What is kept about a message, while it may be retried. */
  get(id: string): T | undefined {
    return this.open(id)?.state;
  }

  /** Call this from `Incoming.accept`: the answers to a command's questions make it run with no retry. */
  close(id: string): void {
    const attempt = this.open(id);
    if (attempt) attempt.closed = true;
    this.rejected.delete(id);
  }

  /** Reads a message again, once the readings before are over. It is `'expired'` if it is too old, or has run. */
  async retry<R>(id: string, read: (state: T) => Promise<Outcome | R>): Promise<Outcome | R | 'expired'> {
    const attempt = this.open(id);
    if (!attempt) return 'expired';
    const reading = attempt.turn.then(async () => {
      if (attempt.closed) return 'expired';
      const outcome = await read(attempt.state);
      if (outcome === 'ran') attempt.closed = true;
      return outcome;
    });
    attempt.turn = reading.catch(() => {});
    return await reading;
  }

  private open(id: string): Attempt<T> | undefined {
    const attempt = this.undecided.get(id) ?? this.rejected.get(id);
    return attempt && !attempt.closed && Date.now() - attempt.since <= RETRY_WINDOW ? attempt : undefined;
  }
}
