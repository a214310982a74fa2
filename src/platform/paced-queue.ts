import { Recent } from '../types/contract/recent.js';

const MOST_IN_ALL = 300;
/** A lane that is forgotten may send one burst early. */
const LANES_REMEMBERED = 1000;

interface Job {
  /** The milliseconds that it uses up. */
  cost: number;
  /** Gives a promise if the job goes on after it was started. That promise never rejects. */
  start(): Promise<void> | undefined;
  fail(error: unknown): void;
}

interface Lane {
  jobs: Job[];
  /** The first job has started, and has not ended. */
  isBusy: boolean;
}

/**
 * What waits to be sent, since a platform punishes a bot that sends too fast. Each channel has a lane that keeps its
 * order. The lanes take turns, so that a long answer in one channel does not hold up the others. All lanes together hold
 * 300 jobs.
 *
 * @example
 * const outbox = new PacedQueue({ burst: 4 });
 * await outbox.add(channel, () => client.say(channel, text), 1000);
 */
export class PacedQueue {
  private readonly lanes = new Map<string, Lane>();
  private size = 0;
  /** When the jobs so far will be paid for. A burst may run ahead of that moment. */
  private paidAt = new Recent<number>(LANES_REMEMBERED);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly options: {
      /** How many jobs may start at once after a quiet time. The default is 1. */
      burst?: number;
      /** Each lane has a rate of its own. Without this, all lanes share one. */
      ratePerLane?: boolean;
      /** The most jobs in one lane. The default is 100. */
      laneSize?: number;
    } = {},
  ) {}

  /**
   * Calls `job` in its turn, and gives its result. If that is a promise, the lane waits for it. `cost` is how many
   * milliseconds of the rate the job uses up. It rejects if the queue is full.
   */
  add<T>(name: string, job: () => T | Promise<T>, cost = 0): Promise<T> {
    return new Promise((resolve, fail) => {
      const lane = this.lanes.get(name) ?? { jobs: [], isBusy: false };
      if (lane.jobs.length >= (this.options.laneSize ?? 100) || this.size >= MOST_IN_ALL) {
        throw new Error(`Too many messages are waiting, so some for ${name} were dropped`);
      }
      function start() {
        try {
          const result = job();
          if (result instanceof Promise) return result.then(resolve, fail);
          resolve(result);
        } catch (error) {
          fail(error);
        }
        return undefined;
      }
      lane.jobs.push({ cost, start, fail });
      this.lanes.set(name, lane);
      this.size++;
      this.flush();
    });
  }

  /** Counts something that could not wait for its turn. */
  charge(name: string, cost: number): void {
    const account = this.accountOf(name);
    this.paidAt.set(account, Math.max(this.paidAt.get(account) ?? 0, performance.now()) + cost);
  }

  /** Rejects every job that has not ended, as when the connection is lost. */
  drop(error: unknown): void {
    for (const { jobs } of this.lanes.values()) for (const job of jobs) job.fail(error);
    clearTimeout(this.timer);
    this.lanes.clear();
    this.size = 0;
    this.paidAt = new Recent(LANES_REMEMBERED);
  }

  private accountOf(name: string): string {
    return this.options.ratePerLane ? name : '';
  }

  /** Starts all that may start now, and sets the timer for the next. */
  private flush(): void {
    const { burst = 1 } = this.options;
    let soonest = Number.POSITIVE_INFINITY;
    const now = performance.now();
    // A lane that is put back at the end comes round again in this loop.
    for (const [name, lane] of this.lanes) {
      const [job] = lane.jobs;
      if (!job || lane.isBusy) continue;
      const paidAt = this.paidAt.get(this.accountOf(name)) ?? 0;
      const wait = paidAt - (burst - 1) * job.cost - now;
      if (wait > 0 && job.cost > 0) soonest = Math.min(soonest, wait);
      else this.run(name, lane, job, Math.max(paidAt, now));
    }
    clearTimeout(this.timer);
    if (Number.isFinite(soonest)) this.timer = setTimeout(() => this.flush(), soonest);
  }

  private run(name: string, lane: Lane, job: Job, from: number): void {
    if (job.cost > 0) this.paidAt.set(this.accountOf(name), from + job.cost);
    lane.isBusy = true;
    const running = job.start();
    if (running) void running.then(() => this.end(name, lane)).then(() => this.flush());
    else this.end(name, lane);
  }

  private end(name: string, lane: Lane): void {
    const wasDropped = this.lanes.get(name) !== lane;
    if (wasDropped) return;
    lane.jobs.shift();
    lane.isBusy = false;
    this.size--;
    this.lanes.delete(name);
    if (lane.jobs.length > 0) this.lanes.set(name, lane);
  }
}
