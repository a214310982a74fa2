import { overridden } from '../../diagnostics/messages.js';
import type { Awaitable } from './awaitable.js';
import { type Context, DEFAULT_LIMITS, type Limits } from './context.js';
import { type Reason, Refusal } from './refusal.js';

const failed = (reason: Reason) => new Refusal({ code: 'lookup_failed', sure: 'undecided', ...reason });
export const BROKEN = failed({ label: (m, word) => m.lookupBroke(word), notes: (m) => [m.tryAgain] });
const TOO_MANY = failed({ label: (m, word) => m.tooManyLookups(word), notes: (m) => [m.mentionOrId] });

/** The most requests that one parse makes for words that were not typed so, and are only tried as a repair. */
const TRIAL_LOOKUPS = 4;

/** Thrown in place of a request that is not worth making for a mere trial. */
class Spared {}

/** Gives what a promise does, or what `late` does after `wait` milliseconds. */
export async function within<T>(wait: number, promise: Promise<T>, late: () => T): Promise<T> {
  if (!(wait < 2 ** 31)) return await promise;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, wait);
  });
  try {
    return await Promise.race([promise, timeUp.then(late)]);
  } finally {
    clearTimeout(timer);
  }
}

/** What the types share during one parse: the context, one clock reading, and the answers of look-ups. */
export class Scope {
  private remembered: Map<unknown, unknown> | undefined = undefined;
  private lookups = 0;
  /** Whether a repair is being tried, and how many requests repairs have made. */
  private trying: 'asking' | 'unasking' | undefined = undefined;
  private trialLookups = 0;

  readonly limits: Readonly<Limits>;

  /** `canWait` is false in `parse`, which must give its result at once. */
  constructor(
    readonly context: Context,
    readonly canWait = true,
  ) {
    this.limits = context.limits ? overridden(DEFAULT_LIMITS, context.limits) : DEFAULT_LIMITS;
  }

  get now(): number {
    return this.once('now', () => this.context.now?.getTime() ?? Date.now());
  }

  /** Whether the words at hand are a repair's, and were not typed so. */
  get isTrying(): boolean {
    return this.trying !== undefined;
  }

  once<T>(key: unknown, make: () => T): T {
    this.remembered ??= new Map();
    const known = this.remembered.get(key);
    if (known !== undefined || this.remembered.has(key)) return known as T;
    const made = make();
    this.remembered.set(key, made);
    return made;
  }

  /** Like `once`, but after a promise has settled, later calls get its value at once. */
  load<T>(key: unknown, make: () => Awaitable<T>): Awaitable<T> {
    return this.once(key, () => {
      const made = make();
      if (!(made instanceof Promise)) return made;
      return made.then((value) => {
        this.remembered?.set(key, value);
        return value;
      });
    });
  }

  /** Makes a request at most once, within the limits. A request that fails gives a refusal. */
  lookUp<T>(key: string, request: () => Promise<T>): Awaitable<T | Refusal> {
    return this.load<T | Refusal>(key, () => {
      const plenty =
        this.trying === 'asking' && this.trialLookups < TRIAL_LOOKUPS && this.lookups < this.limits.lookups / 2;
      if (this.trying && !plenty) throw new Spared();
      if (this.trying) this.trialLookups++;
      return ++this.lookups > this.limits.lookups ? TOO_MANY : this.timed(request);
    });
  }

  /** Runs the trial of a repair, and cuts it short where it would use up requests that typed words may need. */
  sparingly(trial: () => void, mayAsk: boolean): void {
    this.trying = mayAsk ? 'asking' : 'unasking';
    try {
      trial();
    } catch (thrown) {
      if (!(thrown instanceof Spared)) throw thrown;
    } finally {
      this.trying = undefined;
    }
  }

  /** Tells the author of a failure. Not even an `onError` that throws or rejects may end the parse. */
  report(error: unknown): void {
    const tell = async () => await this.context.onError?.(error);
    tell().catch((second) => console.error(error, second));
  }

  private async timed<T>(request: () => Promise<T>): Promise<T | Refusal> {
    const wait = this.limits.lookupTimeout;
    try {
      return await within(wait, Promise.resolve(request()), () => {
        throw new Error(`A look-up took over ${wait} ms`);
      });
    } catch (error) {
      this.report(error);
      return BROKEN;
    }
  }
}
