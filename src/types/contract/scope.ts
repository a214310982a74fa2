import { overridden } from '../../diagnostics/messages.js';
import type { Awaitable } from './awaitable.js';
import { type Context, DEFAULT_LIMITS, type Limits } from './context.js';
import { type Candidate, type Reason, Refusal } from './refusal.js';

const failed = (reason: Reason) => new Refusal({ code: 'lookup_failed', claim: 'firm', ...reason });
const BROKEN = failed({ label: (m, word) => m.lookupBroke(word), notes: (m) => [m.tryAgain] });
const TOO_MANY = failed({ label: (m, word) => m.tooManyLookups(word), notes: (m) => [m.mentionOrId] });

/** What the types share during one parse: the context, one clock reading, and the answers of look-ups. */
export class Scope {
  private remembered: Map<unknown, unknown> | undefined = undefined;
  private lookups = 0;

  readonly limits: Readonly<Limits>;

  constructor(readonly context: Context) {
    this.limits = context.limits ? overridden(DEFAULT_LIMITS, context.limits) : DEFAULT_LIMITS;
  }

  get now(): number {
    return this.once('now', () => this.context.now?.getTime() ?? Date.now());
  }

  /** Whom the values that were found by name stand for. */
  get identities(): Map<unknown, Candidate> {
    return this.once('identities', () => new Map());
  }

  once<T>(key: unknown, make: () => T): T {
    this.remembered ??= new Map();
    if (!this.remembered.has(key)) this.remembered.set(key, make());
    return this.remembered.get(key) as T;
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
    return this.load<T | Refusal>(key, () => (++this.lookups > this.limits.lookups ? TOO_MANY : this.timed(request)));
  }

  private async timed<T>(request: () => Promise<T>): Promise<T | Refusal> {
    const wait = this.limits.lookupTimeout;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      if (Number.isFinite(wait)) timer = setTimeout(() => reject(new Error(`A look-up took over ${wait} ms`)), wait);
    });
    try {
      return await Promise.race([request(), late]);
    } catch (error) {
      this.context.onError?.(error);
      return BROKEN;
    } finally {
      clearTimeout(timer);
    }
  }
}
