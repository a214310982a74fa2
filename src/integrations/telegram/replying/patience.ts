import { retryAfter } from '../errors.js';

const TRIES = 3;
const LONGEST_WAIT = 60_000;
/** grammY handles one update after another, and gives a webhook ten seconds. */
const LONGEST_HOLD_UP = 5_000;
/** An update that takes longer, while its chat has a request that waits, probably waits behind that request. */
const LONGEST_BEHIND = 1_000;
const MOST_WAITING = 200;

/** The requests of one bot that wait for Telegram's flood control. `asked` is the person whom a question is for. */
export type Waiting = Set<{ chat: number | undefined; asked: string | undefined }>;

/** Waits out Telegram's flood control during one update, without holding up all other chats for long. */
export class Patience {
  private waited = 0;
  private letGo = () => {};

  constructor(
    private readonly waiting: Waiting,
    private readonly chat: number | undefined,
  ) {}

  /** Makes a request, and again after the time that Telegram names. */
  async insist<T>(request: () => Promise<T>, asked?: string): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await request();
      } catch (error) {
        const wait = retryAfter(error);
        if (wait === undefined || wait > LONGEST_WAIT) throw error;
        if (tries === TRIES || this.waiting.size >= MOST_WAITING) throw error;
        await this.sleep(wait, asked);
      }
    }
  }

  holdsQuestionTo(person: string): boolean {
    return [...this.waiting].some(({ asked }) => asked === person);
  }

  /** The result of work that never rejects; or nothing, once it has to wait so long that it goes on by itself. */
  async follow<T>(work: Promise<T>): Promise<T | undefined> {
    const tooLong = new Promise<undefined>((resolve) => {
      this.letGo = () => resolve(undefined);
    });
    const mayBeBehind = [...this.waiting].some(({ chat }) => chat === this.chat);
    const timer = mayBeBehind ? setTimeout(this.letGo, LONGEST_BEHIND) : undefined;
    const result = await Promise.race([work, tooLong]);
    clearTimeout(timer);
    return result;
  }

  private async sleep(wait: number, asked: string | undefined): Promise<void> {
    this.waited += wait;
    if (this.waited > LONGEST_HOLD_UP) this.letGo();
    const request = { chat: this.chat, asked };
    this.waiting.add(request);
    await new Promise((resolve) => setTimeout(resolve, wait));
    this.waiting.delete(request);
  }
}
