/** A value now, or a promise of it. Code stays synchronous until something really has to wait. */
export type Awaitable<T> = T | Promise<T>;

export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function allOf<T>(values: Awaitable<T>[]): Awaitable<T[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as T[]);
}

/** Turns another library's promise into a native one, which is the only kind that the rest of the code looks for. */
export function adopt<T>(value: T | PromiseLike<T>): Awaitable<T> {
  const thenable = typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function';
  return thenable ? Promise.resolve(value) : (value as T);
}

/** Like `allOf` over a `map`. If a later call throws, the promises of the earlier ones are not left unhandled. */
export function eachOf<T, U>(items: readonly T[], make: (item: T) => Awaitable<U>): Awaitable<U[]> {
  return allOf(items.map((item) => handled(make(item))));
}

/** The same value. If it is a promise that rejects while nobody waits for it, the process lives on. */
export function handled<T>(value: Awaitable<T>): Awaitable<T> {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
