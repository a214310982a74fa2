import { Recent } from '../types/contract/recent.js';

/**
 * The answers to a platform's requests, such as who has an ID. Callers who ask at the same time share one request.
 * A failure is not kept.
 *
 * @example
 * const people = new RequestCache<Person>({ size: 1000, lifetime: 300_000 });
 * const person = await people.get(id, () => api.user(id));
 */
export class RequestCache<T> {
  private readonly answers: Recent<{ value: T; at: number }>;
  private readonly open: Recent<Promise<T>>;
  private readonly lifetime: number;

  /** It keeps at least the last `size` answers, and at most twice as many. Each is fresh for `lifetime` milliseconds. */
  constructor({ size, lifetime }: { size: number; lifetime: number }) {
    this.answers = new Recent(size);
    this.open = new Recent(size);
    this.lifetime = lifetime;
  }

  /** The last answer, with no request. With `maxAge`, only one that is at most so many milliseconds old. */
  peek(key: string, maxAge = Number.POSITIVE_INFINITY): T | undefined {
    return this.kept(key, maxAge)?.value;
  }

  /** A fresh answer, by a request if none is kept. With a `maxAge` of 0, it always asks. */
  async get(key: string, request: () => Promise<T>, maxAge = this.lifetime): Promise<T> {
    const kept = this.kept(key, maxAge);
    if (kept) return kept.value;
    const ask = async () => {
      const value = await request();
      this.answers.set(key, { value, at: Date.now() });
      return value;
    };
    return await this.open.keep(key, () => ask().finally(() => this.open.delete(key)));
  }

  private kept(key: string, maxAge: number) {
    const answer = this.answers.get(key);
    return answer && maxAge > 0 && Date.now() - answer.at <= maxAge ? answer : undefined;
  }
}
