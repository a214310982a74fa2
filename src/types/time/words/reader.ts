import type { Language } from './language.js';
import { type Term, termsOf } from './terms.js';
import type { Match, Meanings, Role } from './vocabulary.js';

/** A place in a phrase. A method that finds what it is asked for moves past it, and otherwise stays. */
export class TermReader {
  at = 0;
  /** Whether something was looked for past the last term, so that the phrase could go on. */
  ranOut = false;
  readonly terms: readonly Term[];
  private readonly matches: Match[][] = [];

  constructor(
    readonly text: string,
    readonly language: Language,
  ) {
    this.terms = termsOf(text);
  }

  get next(): Term | undefined {
    this.ranOut ||= this.at === this.terms.length;
    return this.terms[this.at];
  }

  /** A phone ends a sentence by itself, so a full stop after a value is no part of it. */
  get done(): boolean {
    const last = this.terms[this.at];
    return !last || (this.at === this.terms.length - 1 && this.joined && '.!:;。'.includes(last.key));
  }

  /** Whether the next term follows the last one without a space. */
  get joined(): boolean {
    return this.at > 0 && this.terms[this.at]?.start === this.terms[this.at - 1]?.end;
  }

  /** How much of the text has been read. */
  get offset(): number {
    return this.terms[this.at - 1]?.end ?? 0;
  }

  /** Whether the next term is a word with which no phrase of the vocabulary starts. */
  get atUnknownWord(): boolean {
    return this.next?.kind === 'letters' && this.here.length === 0;
  }

  /** All that the longest phrase with a role can mean. */
  all<R extends Role>(role: R): readonly Meanings[R][] | undefined {
    if (!this.next) return undefined;
    for (const { end, entry } of this.here) {
      this.ranOut ||= end === this.terms.length && end > this.at + (entry[role] ? 1 : 0);
      if (!entry[role]) continue;
      this.at = end;
      return entry[role];
    }
    return undefined;
  }

  take<R extends Role>(role: R): Meanings[R] | undefined {
    return this.all(role)?.[0];
  }

  /** One of some terms, such as `:` or `the`. */
  term(...keys: string[]): string | undefined {
    const key = this.next?.key;
    if (key === undefined || !keys.includes(key)) return undefined;
    this.at++;
    return key;
  }

  /** The same, if no space comes before it. */
  joinedTerm(...keys: string[]): string | undefined {
    return this.joined ? this.term(...keys) : undefined;
  }

  /** What a sticky pattern matches, if that ends where a term does. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    const { next } = this;
    if (!next) return undefined;
    pattern.lastIndex = next.start;
    const found = pattern.exec(this.text);
    return found && this.skipTo(pattern.lastIndex) ? found : undefined;
  }

  /** Exactly this text, in this letter case. */
  literal(text: string): boolean {
    const { next } = this;
    return next !== undefined && this.text.startsWith(text, next.start) && this.skipTo(next.start + text.length);
  }

  /** Reads something in several steps, and goes back if it gives nothing. */
  attempt<T>(read: (reader: TermReader) => T | undefined): T | undefined {
    const { at } = this;
    const result = read(this);
    if (result === undefined) this.at = at;
    return result;
  }

  private get here(): readonly Match[] {
    const matches = this.matches[this.at] ?? this.language.words.matches(this.terms, this.at);
    this.matches[this.at] = matches;
    return matches;
  }

  private skipTo(offset: number): boolean {
    let last = this.at;
    while ((this.terms[last]?.end ?? offset) < offset) last++;
    if (this.terms[last]?.end !== offset) return false;
    this.at = last + 1;
    return true;
  }
}
