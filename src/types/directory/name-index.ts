import { fold, foldPrefix, wordCount } from '../../diagnostics/fold.js';
import { nearMisses } from '../../diagnostics/near-miss.js';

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
      let words = 1;
      for (let at = key.indexOf(' '); at >= 0; at = key.indexOf(' ', at + 1)) words++;
      if (words > this.longest) this.longest = words;
    }
  }

  exact(text: string): Listing<T>[] {
    return this.listings.get(this.folded(text)) ?? [];
  }

  /** The nearest names that pass `offered`. A name is no near miss for itself and one word more. */
  near(text: string, offered: (item: T) => boolean = () => true): Listing<T>[] {
    const typed = this.folded(text);
    const words = wordCount(typed);
    if (words > this.longest) return [];
    const fitting = (key: string) =>
      wordCount(key) < words ? [] : (this.listings.get(key) ?? []).filter(({ item }) => offered(item));
    return nearMisses(typed, this.keysNear(typed.length), (key) => fitting(key).length > 0).flatMap(fitting);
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
