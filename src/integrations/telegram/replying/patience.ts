import { retryAfter } from '../errors.js';

const TRIES = 3;
const LONGEST_WAIT = 60_000;
/** grammY handles one update after another, and gives a webhook ten seconds. */
const LONGEST_HOLD_UP = 5_000;
const MOST_WAITING = 200;

/** Counts the requests of one bot that wait for Telegram's flood control. */
export interface Waiting {
  count: number;
}

/** Waits out Telegram's flood control for the answers to one message, without holding up all other chats for long. */
export class Patience {
  private waited = 0;
  private letGo = () => {};
  private readonly tooLong = new Promise<undefined>((resolve) => {
    this.letGo = () => resolve(undefined);
  });

  constructor(private readonly waiting: Waiting) {}

  /** Makes a request, and again after the time that Telegram names. */
  async insist<T>(request: () => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await request();
      } catch (error) {
        const wait = retryAfter(error);
        if (wait === undefined || wait > LONGEST_WAIT) throw error;
        if (tries === TRIES || this.waiting.count >= MOST_WAITING) throw error;
        await this.sleep(wait);
      }
    }
  }

  /** The result of work that never rejects; or nothing, once it has to wait so long that it goes on by itself. */
  follow<T>(work: Promise<T>): Promise<T | undefined> {
    return Promise.race([work, this.tooLong]);
  }

  private async sleep(wait: number): Promise<void> {
    this.waited += wait;
    if (this.waited > LONGEST_HOLD_UP) this.letGo();
    this.waiting.count++;
    await new Promise((resolve) => setTimeout(resolve, wait));
    this.waiting.count--;
  }
}
