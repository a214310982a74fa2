// A polling grammY bot handles one update after another, so one slow command would stall every chat. An update that
// takes too long goes on by itself, and grammY gets the next one.
import type { Context } from 'grammy';
import { RequestCache } from '../../platform/index.js';

/** While one update is slow, the next is likely to be slow for the same reason, so it gets this share of the time. */
const SHARE_WHILE_SLOW = 0.2;
const MOST_LET_GO = 200;
/** A timer cannot be set for longer. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** grammY saves a session when the update is over, so a change after that would be lost. */
const hasSession = (ctx: Context) => 'session' in ctx;

/** Bounds how long an update keeps the next ones waiting. */
export class HoldUps {
  private letGo = 0;
  private readonly webhooks = new RequestCache<boolean>({ size: 100, lifetime: 10 * 60_000 });

  constructor(private readonly longest: number) {}

  /** The result of work that never rejects; or nothing, once it has taken so long that it goes on by itself. */
  async limit<T>(ctx: Context, work: Promise<T>): Promise<T | undefined> {
    const wait = this.letGo > 0 ? this.longest * SHARE_WHILE_SLOW : this.longest;
    if (hasSession(ctx) || wait > LONGEST_TIMER) return await work;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooLong = new Promise((resolve) => {
      timer = setTimeout(resolve, wait);
    }).then(async () => ((await this.hasWebhook(ctx)) ? await work : this.leave(work)));
    const result = await Promise.race([work, tooLong]);
    clearTimeout(timer);
    return result;
  }

  private leave<T>(work: Promise<T>): Promise<T> | undefined {
    if (this.letGo >= MOST_LET_GO) return work;
    this.letGo++;
    void work.then(() => this.letGo--);
    return undefined;
  }

  /** A webhook's updates do not wait for each other, and its host may stop the process once an update is over. */
  private hasWebhook({ api, me }: Context): Promise<boolean> {
    const ask = async () => Boolean((await api.getWebhookInfo()).url);
    // A bot polls unless it is told otherwise.
    return this.webhooks.get(String(me.id), ask).catch(() => false);
  }
}
