import { fold, foldPrefix, wordCount } from '../../diagnostics/fold.js';
import { missesName } from '../../diagnostics/near-miss.js';

/** A thing under one of its names. */
export interface Listing<T> {
  name: string;
  item: T;
}

/** Things by their folded names. */
export class NameIndex<T> {
  /** The most words in any name. */
  longest = 1;
  private readonly listings = new Map<string, Listing<T>[]>();
  private byLength: string[][] | undefined;

  constructor(private readonly folded: (name: string) => string = fold) {}

  add(name: string, item: T): void {
    const key = this.folded(name);
    const namesakes = this.listings.get(key);
    if (namesakes) {
      if (namesakes.at(-1)?.item !== item) namesakes.push({ name, item });
    } else if (key !== '') {
      this.listings.set(key, [{ name, item }]);
      this.longest = Math.max(this.longest, wordCount(key));
    }
  }

  exact(text: string): Listing<T>[] {
    return this.listings.get(this.folded(text)) ?? [];
  }

  /** The nearest names that pass `offered`. */
  near(text: string, offered: (item: T) => boolean = () => true): Listing<T>[] {
    const oneSlip = this.within(text, 1).filter(({ item }) => offered(item));
    return oneSlip.length > 0 ? oneSlip : this.within(text, 2).filter(({ item }) => offered(item));
  }

  /** The names within so many slips. */
  private within(text: string, slips: number): Listing<T>[] {
    const typed = this.folded(text);
    if (wordCount(typed) > this.longest) return [];
    const keys = this.keysNear(typed.length).filter((key) => missesName(typed, key, slips));
    return keys.flatMap((key) => this.listings.get(key) ?? []);
  }

  /**
   * Names of another length by more than two are never near, and a list of unknown names would try them all each time.
   */
  private keysNear(length: number): string[] {
    if (!this.byLength) {
      this.byLength = [];
      for (const key of this.listings.keys()) {
        this.byLength[key.length] ??= [];
        this.byLength[key.length]?.push(key);
      }
    }
    return ([] as string[]).concat(...[0, 1, -1, 2, -2].map((more) => this.byLength?.[length + more] ?? []));
  }

  /** The names of which the text is a part, as `dragon` is of `🔥Dragon🔥`. */
  holding(text: string): Listing<T>[] {
    const part = this.folded(text);
    return part.length < 3 ? [] : [...this.listings].flatMap(([key, listings]) => (key.includes(part) ? listings : []));
  }

  startingWith(prefix: string): Listing<T>[] {
    const start = foldPrefix(prefix, this.folded);
    return [...this.listings].flatMap(([key, listings]) => (key.startsWith(start) ? listings : []));
  }
}
