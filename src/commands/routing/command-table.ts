import { DefinitionError } from '../../diagnostics/errors.js';
import { fold, wordCount } from '../../diagnostics/fold.js';
import { nearMisses } from '../../diagnostics/near-miss.js';
import { skipBlank } from '../../lexer/characters.js';
import { nameEnd } from './prefix.js';

/** A command that some words name, and where those words end. */
export interface Named<T> {
  command: T;
  /** The name or alias, as its author wrote it. */
  name: string;
  end: number;
}

/** No name is this long, so one enormous word need not be read to its end. */
const LONGEST_TYPED = 1000;

/** Commands by name and alias. Finding one costs the same among ten as among a thousand. */
export class CommandTable<T> {
  readonly commands = new Set<T>();
  private readonly names = new Map<string, { command: T; name: string }>();
  private mostWords = 1;
  private longest = 0;

  /** Comes before the first `add`, so that a mistake leaves the table as it was. */
  checkFree(names: readonly string[]): void {
    const keys = new Set<string>();
    for (const name of names) {
      if (this.get(name) || keys.has(fold(name))) {
        throw new DefinitionError(`The command name '${name}' is already taken. Rename one, or drop the alias.`);
      }
      keys.add(fold(name));
    }
  }

  add(name: string, command: T): void {
    const key = fold(name);
    this.names.set(key, { command, name });
    this.commands.add(command);
    this.longest = Math.max(this.longest, key.length);
    this.mostWords = Math.max(this.mostWords, wordCount(key));
  }

  remove(command: T): void {
    this.commands.delete(command);
    for (const [key, each] of this.names) if (each.command === command) this.names.delete(key);
  }

  get(name: string): T | undefined {
    return this.names.get(fold(name))?.command;
  }

  /** The command with the longest name that the text has at `start`. */
  find(text: string, start: number): Named<T> | undefined {
    for (const end of this.wordEnds(text, start)) {
      const found = this.names.get(fold(text.slice(start, end)));
      if (found) return { command: found.command, name: found.name, end };
    }
    return undefined;
  }

  /** The commands whose names the word at `start` begins with and goes on after, the longest first. */
  startsOf(text: string, start: number): Named<T>[] {
    const found: Named<T>[] = [];
    const last = Math.min(nameEnd(text, start, Math.min(text.length, start + LONGEST_TYPED)) - 1, start + this.longest);
    for (let end = last; end > start; end--) {
      const named = this.names.get(fold(text.slice(start, end)));
      if (named) found.push({ ...named, end });
    }
    return found;
  }

  /** The command whose name is the two words at `start`, without the space between them. */
  joinedAt(text: string, start: number): Named<T> | undefined {
    const limit = Math.min(text.length, start + LONGEST_TYPED);
    const middle = nameEnd(text, start, limit);
    const next = skipBlank(text, middle);
    const end = nameEnd(text, next, limit);
    const named = end > next ? this.names.get(fold(text.slice(start, middle) + text.slice(next, end))) : undefined;
    return named && { ...named, end };
  }

  /** The commands whose names the text at `start` nearly has. */
  near(text: string, start: number): Named<T>[] {
    return this.wordEnds(text, start).flatMap((end) => {
      const typed = fold(text.slice(start, end));
      const keys = nearMisses(typed, this.names.keys(), (key) => wordCount(key) >= wordCount(typed));
      return keys.map((key) => ({ ...(this.names.get(key) as { command: T; name: string }), end }));
    });
  }

  /** Last word first. */
  private wordEnds(text: string, start: number): number[] {
    const ends: number[] = [];
    const limit = Math.min(text.length, start + LONGEST_TYPED);
    for (let at = start; at < limit && ends.length < this.mostWords; at = skipBlank(text, at)) {
      at = nameEnd(text, at, limit);
      ends.push(at);
    }
    return ends.reverse();
  }
}
