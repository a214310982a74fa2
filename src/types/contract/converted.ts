import type { Wording } from '../../diagnostics/messages.js';
import type { Identity } from './refusal.js';
import type { Scope } from './scope.js';

/** A value's words, and the free text that touches them. Words are as typed, and all on the value's line. */
export interface Surroundings {
  words: readonly string[];
  /** The text before the value and after it. Each is empty where there is none. */
  before: readonly string[];
  after: readonly string[];
  /** The value may be left out, so that all of its words could be text. */
  optional: boolean;
  /** It may stand anywhere, and this is not the place where it was declared. */
  isElsewhere: boolean;
}

/**
 * Another place for a value's boundaries: how many words more it could have at each end, or fewer if negative.
 * For `5 million coins` it is `{ after: 1 }`. With `after: -words.length`, the words are no value at all.
 */
export interface Doubt {
  before?: number;
  after?: number;
  /** So many of those words are text, and only the ones beyond them would join the value: two in `tomorrow call mum at 5pm`. */
  apart?: number;
  /** What else to tell the person, besides how to quote each reading. */
  note?: ((messages: Wording) => string) | undefined;
}

/** What a type knows about a value that it has read. A type that says nothing here has no doubts. */
export interface Facts<T = unknown> {
  /** Asked about an unquoted value that stands beside free text, once the reading is chosen. */
  doubt?(around: Surroundings, scope: Scope): Doubt | undefined;
  /** Whether the words are everyday ones too, as `five` is. An optional argument leaves those to a text. */
  isEveryday?(typed: string, scope: Scope): boolean;
  /** Whether the words can hardly be text, as `2d` and `@bob`. A text then never gets them, even if it has no others. */
  isUnmistakable?(typed: string): boolean;
  /** Asked about a value in the middle of a text: whether it was meant as one, and is not just a part of the sentence. */
  isMeant?(around: Surroundings, scope: Scope): boolean;
  /** Who or what a name stands for. */
  identity?: Identity;
  /** The value as a person would say it, in the scope's language and zone. The default is the words as typed. */
  say?(value: T, scope: Scope): string | undefined;
}

/**
 * A value, with what its type knows about it. `map`, `refine`, `oneOf` and lists hand this on as it is, so they need no
 * code for doubts: `13 year old` is asked about, however the duration is wrapped.
 */
export class Converted<T = unknown> {
  /** `original` is the value that `facts` are about, before any `map`. */
  constructor(
    readonly value: T,
    readonly typed: string,
    readonly facts: Facts = {},
    private readonly original: unknown = value,
  ) {}

  /** The same words, with another value. */
  with<U>(value: U): Converted<U> {
    return new Converted(value, this.typed, this.facts, this.original);
  }

  isEveryday(scope: Scope): boolean {
    return this.facts.isEveryday?.(this.typed, scope) ?? false;
  }

  get isUnmistakable(): boolean {
    return this.facts.isUnmistakable?.(this.typed) ?? false;
  }

  said(scope: Scope): string {
    return this.facts.say?.(this.original, scope) ?? this.typed;
  }
}
