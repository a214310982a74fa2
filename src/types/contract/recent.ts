/**
 * A map that forgets its oldest entries, so that strangers cannot make it grow without end.
 * It keeps at least the `size` entries that were set last, and at most twice as many.
 */
export class Recent<V> {
  private young = new Map<string, V>();
  private old = new Map<string, V>();

  constructor(private readonly size: number) {}

  get(key: string): V | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: string, value: V): void {
    if (this.young.size >= this.size && !this.young.has(key)) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key, value);
  }

  /** The value of a key, which is made if it is not kept. */
  keep(key: string, make: () => V): V {
    const young = this.young.get(key);
    if (young !== undefined) return young;
    const value = this.old.get(key) ?? make();
    this.set(key, value);
    return value;
  }

  delete(key: string): void {
    this.young.delete(key);
    this.old.delete(key);
  }
}
