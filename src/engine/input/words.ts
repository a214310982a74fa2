import type { Token } from '../../lexer/token.js';
import type { Flag } from '../grammar/grammar.js';

/** One flag as it was used, over all its appearances. */
export interface Use {
  flag: Flag;
  /** Where it was first named. */
  name: Token;
  /** For a list flag, the array. */
  value: unknown;
  /** How many values it has, with those that were refused. */
  count: number;
  /** How many more it has offered to take. */
  promised: number;
  /** The last word that it took. */
  last: Token;
  /** The first word that it took beyond its minimum, which a positional may have wanted. */
  surplus: Token | undefined;
}

/** Some words that a flag will take if the positionals cannot use them. */
export interface Offer {
  use: Use;
  /** How many words. */
  length: number;
  /** The flag's last value if it gets them. */
  value: unknown;
  /** How many values the flag took outright before these words. */
  place: number;
  /** The shorter offer whose value comes before this one in a list. */
  before: Offer | undefined;
}

/** What the flags could not decide about a word without knowing how the positionals match. */
export interface Mark {
  /** Only free text can take an unknown flag or a lone `--`, and not as its first word. */
  textOnly?: 'unknown flag' | 'dashes';
  /** They start at this word, shortest first. */
  offers?: Offer[];
  /** A list flag stopped here, because its type refused the word. */
  refused?: true;
}

/** The words that are left for the positionals. */
export class Words {
  marks: Map<Token, Mark> | undefined = undefined;
  /** How many of them the positionals need not use. */
  slack = 0;

  constructor(readonly list: readonly Token[]) {}

  mark(word: Token): Mark {
    this.marks ??= new Map();
    const mark = this.marks.get(word) ?? {};
    this.marks.set(word, mark);
    return mark;
  }

  offer(word: Token | undefined, offers: Offer[]): void {
    if (!word || offers.length === 0) return;
    this.mark(word).offers = offers;
    this.slack += offers.at(-1)?.length ?? 0;
  }
}
