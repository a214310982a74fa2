import { type FullClient, listen } from './client.js';
import type { Order } from './order.js';
import { outboxOf, queueLine } from './outbox.js';
import type { Whois } from './platform.js';

const PATIENCE = 10_000;
/** No target has a space in its name. */
const LANE = 'the server';

/** Questions to the server. They are paced like any other line, and each one settles, even if no answer comes. */
export class Requests {
  /** An answer that is still to come is newer than any message so far, so it serves all who ask. */
  private readonly open = new Map<string, Promise<unknown>>();

  constructor(
    private readonly client: FullClient,
    private readonly lineDelay: number,
    private readonly order: Order,
  ) {}

  /** Who is in a channel. */
  who(channel: string): Promise<Whois[]> {
    const { client } = this;
    // irc-framework's own callback gets whichever list comes next, even a late one of another channel.
    const hear = (answer: (users: Whois[]) => void) =>
      listen(client, { wholist: ({ target, users }) => this.same(target, channel) && answer(users) });
    return this.request(`WHO ${channel}`, () => client.who(channel), hear).catch((error) => {
      this.unblock();
      throw error;
    });
  }

  whois(nick: string): Promise<Whois> {
    const { client } = this;
    const hear = (answer: (who: Whois) => void) =>
      listen(client, { whois: (who) => this.same(who.nick, nick) && answer(who) });
    return this.request(`WHOIS ${nick}`, () => client.raw('WHOIS', nick), hear);
  }

  /**
   * Waits until the server has dealt with all lines so far, and gives that moment's place in the order of lines.
   * The PING skips the queue, or someone could read a question and answer it before that moment.
   */
  catchUp(): Promise<number> {
    const { client, order } = this;
    const token = `${order.name.slice(0, 8)}-${order.next()}`;
    const hear = (answer: (place: number) => void) =>
      listen(client, { pong: ({ message }) => message === token && answer(order.next()) });
    const atOnce = async (start: () => void) => {
      outboxOf(client).charge(LANE, this.lineDelay);
      start();
    };
    return this.request(`PING ${token}`, () => client.raw('PING', token), hear, atOnce);
  }

  /** Asks for a channel's modes. They arrive as a `channel info` event. */
  modes(channel: string): Promise<void> {
    return queueLine(this.client, LANE, this.lineDelay, () => this.client.raw('MODE', channel));
  }

  /** irc-framework sends no WHO until the one before is answered, and would wait for ever for one that is lost. */
  unblock(): void {
    if (this.client.who_queue) this.client.who_queue.is_running = false;
  }

  private same(one: string, other: string): boolean {
    return this.client.caseLower(one) === this.client.caseLower(other);
  }

  private request<T>(
    line: string,
    send: () => void,
    hear: (answer: (value: T) => void) => () => void,
    schedule = (start: () => void) => queueLine(this.client, LANE, this.lineDelay, start),
  ): Promise<T> {
    const key = this.client.caseLower(line);
    if (this.open.has(key)) return this.open.get(key) as Promise<T>;
    const cleanUps: (() => void)[] = [() => this.open.delete(key)];
    const answer = new Promise<T>((resolve, reject) => {
      const ending =
        <V>(settle: (value: V) => void) =>
        (value: V) => {
          for (const cleanUp of cleanUps.splice(0)) cleanUp();
          settle(value);
        };
      const lost = () => ending(reject)(new Error(`The IRC server did not answer ${line}`));
      const start = () => {
        const timer = setTimeout(lost, PATIENCE);
        cleanUps.push(() => clearTimeout(timer), listen(this.client, { 'socket close': lost }), hear(ending(resolve)));
        send();
      };
      schedule(start).catch(ending(reject));
    });
    this.open.set(key, answer);
    return answer;
  }
}
