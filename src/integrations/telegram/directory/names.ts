import type { Account } from '../platform.js';

/** Looser than any way in which the router compares names, so that it finds all that the router could. */
const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}_]+/gu) ?? [];

/** The names by which one text can mean people. */
export class TypedNames {
  private readonly words: ReadonlySet<string>;
  private readonly usernames: ReadonlySet<string>;

  constructor(text: string) {
    this.words = new Set(wordsIn(text));
    this.usernames = new Set(text.normalize('NFKC').match(/@\w+/g)?.flatMap(wordsIn));
  }

  /**
   * A person's username, whole name and first name. Anyone can call themselves `bob` or `@bob`, so `@bob` in the text
   * means only the one who has that username.
   */
  of({ username, displayName, first_name }: Account): string[] {
    const isMistakable = (name: string) => this.usernames.has(wordsIn(name)[0] ?? '');
    const chosen = [displayName, first_name].filter((name) => name && !isMistakable(name));
    return [...new Set(username === undefined ? chosen : [username, ...chosen])];
  }

  /** Those of a person's names that the text may hold. */
  typedOf(person: Account): string[] {
    return this.of(person).filter((name) => wordsIn(name).every((word) => this.words.has(word)));
  }

  has(word: string): boolean {
    return this.words.has(word);
  }
}
