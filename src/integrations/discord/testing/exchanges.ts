import type { Outcome } from '../../../commands/incoming.js';
import type { Report } from '../../../diagnostics/report.js';
import { DrawnButtons } from '../../../testing/drawn-buttons.js';
import type { Probe } from '../probe.js';
import type { Button } from './buttons.js';
import { nextTurn } from './gateway.js';
import type { Answered, ApiRequest } from './options.js';
import { repliedIdIn } from './routes/messages.js';

/** One message, slash command or press, and what it has caused so far. */
export class Exchange implements Probe {
  readonly replies: string[] = [];
  readonly requests: ApiRequest[] = [];
  readonly labels: string[] = [];
  /** Mistakes of the test that showed while the bot ran. A handler might catch them, so they are thrown again. */
  readonly failures: unknown[] = [];
  report: Report | undefined = undefined;
  outcome: Promise<Outcome> = Promise.resolve('ignored');

  constructor(
    readonly id: string,
    readonly authorId: string,
    readonly now: Date | undefined,
  ) {}

  onReport(report: Report): void {
    this.report = report;
  }

  follow(outcome: Promise<Outcome>): void {
    this.outcome = outcome;
  }
}

/** The exchanges that are not over. Several can be open at once, as when a handler waits for the next message. */
export class Exchanges {
  readonly buttons: DrawnButtons<Button & { forId: string }>;
  private readonly open = new Map<string, Exchange>();
  private requests = 0;
  private started: Promise<unknown> = Promise.resolve();

  constructor(private readonly hasButtons: boolean) {
    this.buttons = new DrawnButtons(hasButtons);
  }

  drew(exchange: Exchange | undefined, buttons: readonly Button[]): void {
    for (const button of buttons) {
      exchange?.labels.push(button.label);
      this.buttons.add({ ...button, forId: exchange?.authorId ?? '' });
    }
  }

  get(id: string): Exchange | undefined {
    return this.open.get(id);
  }

  /** Notes a request under the exchange that it answers. One that names none belongs to the latest. */
  note(request: ApiRequest): Exchange | undefined {
    const token = /^\/(?:interactions|webhooks)\/\d+\/(\d+)/.exec(request.path)?.[1];
    const exchange = this.open.get(token ?? repliedIdIn(request.body) ?? '') ?? [...this.open.values()].at(-1);
    exchange?.requests.push(request);
    this.requests++;
    return exchange;
  }

  /** Runs an exchange, once the earlier ones are over or waiting. `prepare` gives it, and the means to begin it. */
  async run(prepare: () => { exchange: Exchange; begin(): void }): Promise<Answered> {
    const starting = this.started.then(async () => {
      const { exchange, begin } = prepare();
      this.open.set(exchange.id, exchange);
      begin();
      await this.quiet();
      return exchange;
    });
    this.started = starting.catch(() => {});
    const exchange = await starting;
    const outcome = await exchange.outcome;
    await this.quiet();
    this.open.delete(exchange.id);
    const { replies, report, requests, failures, labels } = exchange;
    if (failures.length > 0) throw failures[0];
    return { outcome, replies, report, requests, ...(this.hasButtons && { buttons: labels }) };
  }

  /** Waits for the requests that a handler started and did not await. */
  private async quiet(): Promise<void> {
    for (let before = -1; before !== this.requests; await nextTurn()) before = this.requests;
  }
}
