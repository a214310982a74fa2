import type { Wording } from '../../diagnostics/messages.js';
import type { Token } from '../../lexer/token.js';
import type { ChannelKind } from '../directory/directory.js';
import type { Awaitable } from './awaitable.js';
import type { Context } from './context.js';
import { type Accepted, mapped, refined } from './derived.js';
import type { On, Platform } from './platform.js';
import type { Failure, Refusal } from './refusal.js';
import type { Scope } from './scope.js';

declare const output: unique symbol;

/** A type's value is read off `this`, since a method that used `T` would keep `ValueType<5>` from being a `ValueType<number>`. */
interface Giving<V> {
  readonly [output]: V;
}

/** A function of a value. It is declared as a method, so that it may ask for a platform's own class, as `GuildMember`. */
type Taking<V, More extends unknown[], R> = { call(value: On<Platform, V>, ...more: More): R }['call'];

/** Turns words into a `T`. Get one from `types` or `defineType`. */
export interface ValueType<T = unknown> {
  readonly name: string;
  readonly description: string | undefined;
  readonly [output]: T;
  /**
   * The same words, with another value. `change` may be async, and may give `fail(…)`.
   *
   * @example
   * types.number().map((euros) => Math.round(euros * 100));
   */
  map<V, R>(this: Giving<V>, change: Taking<V, [context: Context, text: string], R>): ValueType<Accepted<R>>;
  /**
   * The same type, with one more rule. `test` gives `true` or the reason why not, and may be async.
   *
   * @example
   * types.int().refine((n) => n % 2 === 0 || 'It must be even');
   */
  refine<V>(this: Giving<V>, test: Taking<V, [context: Context], Verdict>): this;
}

/** `true`, or the reason why not. */
export type Verdict = boolean | string | Failure | PromiseLike<boolean | string | Failure>;

/** What a platform with typed fields, such as Discord's slash options, can ask for by itself. */
export type Native =
  | { kind: 'string'; minLength?: number | undefined; maxLength?: number | undefined; choices?: readonly string[] }
  | { kind: 'int' | 'number'; min: number | undefined; max: number | undefined }
  | { kind: 'boolean' | 'user' | 'role' | 'attachment' }
  | { kind: 'channel'; kinds: readonly ChannelKind[] | undefined };

/** `text` is that of `count` words, of which `first` is the first. */
export type Convert<T> = (text: string, scope: Scope, first: Token, count: number) => Awaitable<T | Refusal>;

/** The text from a value's first word on, as far as one value could reach, and of at most `most` words. */
export type Ahead = (most: number) => string;

/** The values that are already given while one more is being completed, by name. */
export type Earlier = Readonly<Record<string, unknown>>;

/** What a message tells besides its text. A reply stands for the person or the message that is replied to. */
export type Source = 'author' | 'reply' | 'channel';

/** A value that converted, and the free text that touches it. Words are as typed, and all on the value's line. */
export interface Surroundings {
  words: readonly string[];
  /** The text before it and after it. Each is empty where there is none, and a long text may end in one long word. */
  before: readonly string[];
  after: readonly string[];
  /** The value may be left out, so that all of its words could be text. */
  optional: boolean;
  /** It may stand anywhere, and this is not the place where it was declared. */
  away: boolean;
}

/**
 * Another place for a value's boundaries: how many words more it could have at each end, or fewer if negative.
 * With `after: -words.length` it is no value at all.
 */
export interface Doubt {
  before?: number;
  after?: number;
  /** So many of those words, from the value outward, are text: only the ones beyond them would join it. */
  apart?: number;
  /** What else to tell the person, besides how to quote each reading. */
  note?: ((messages: Wording) => string) | undefined;
}

export interface Parts<T> {
  name: string;
  convert: Convert<T>;
  description?: string | undefined;
  minWords?: number;
  maxWords?: number;
  /** The most words of a value that starts with `first`, in place of `maxWords`. It spares trying the longer runs. */
  wordLimit?: ((scope: Scope, first: Token, ahead: Ahead) => Awaitable<number>) | undefined;
  /**
   * Its values are phrases that mean the same wherever they stand in a sentence, as times do. So text may change
   * places with one, but never gets one or a part of one.
   */
  phrase?: boolean;
  /** Whether words that it takes are everyday ones too, as `five` is. An optional argument leaves those to a text. */
  everyday?: ((text: string, scope: Scope) => boolean) | undefined;
  /** Asked about an unquoted value that stands beside free text, once the reading is chosen. */
  doubt?: ((surroundings: Surroundings, scope: Scope) => Doubt | undefined) | undefined;
  /** Free text: taken as typed, and only as far as the arguments after it leave. */
  free?: 'line' | 'lines' | undefined;
  /** Free text that keeps its quotes and backslashes. */
  raw?: boolean;
  /** It takes nearly any word, so that it converts is no sign that the word was meant for it. */
  catchAll?: boolean;
  /** The words that it was declared with, folded. None of them is a misspelt flag. */
  literals?: readonly string[];
  /** With no words typed, `convert` gets a `file` token with the ID of one of `context.attachments`. */
  takesFiles?: boolean;
  /** It takes only files, and no words. */
  attached?: boolean;
  /** The sources that can stand in for its words. `convert` then gets a `mention` token, with `sigil` and `id`. */
  sources?: readonly Source[];
  /** Words that it takes in any chat, typical ones first. `audit` works from them. */
  examples?: readonly string[];
  /** The alternatives of a `oneOf`, whose order counts for more than the length of a run. */
  members?: readonly Converter[] | undefined;
  /** Its values are no longer those of the type that it was made from. */
  mapped?: boolean;
  /** It runs an author's function, which may be slow. */
  authored?: boolean;
  /** Applies its rules to a value that was not typed. The default is to convert the value as one would type it. */
  admit?: ((value: unknown, scope: Scope) => Awaitable<T | Refusal>) | undefined;
  /** Converting costs less than remembering the result. */
  trivial?: boolean;
  /** It asks the directory, and its values are listed in `scope.identities`. */
  named?: boolean;
  /** Whole values that start with the prefix. */
  complete?: ((prefix: string, scope: Scope, earlier: Earlier) => Awaitable<readonly string[]>) | undefined;
  /** The stricter type to use for each value of a list. */
  inList?: Converter<T> | undefined;
  native?: Native | undefined;
  /** What the type wants, for when it gets nothing. */
  hint?: ((messages: Wording) => string) | undefined;
  /** A value as one would type it, where `String` would not do. Help shows a default so. */
  show?: ((value: T) => string | undefined) | undefined;
}

/** The inside of a value type: all that the matcher needs to know of it. */
export class Converter<T = unknown> implements ValueType<T> {
  declare readonly [output]: T;
  readonly name: string;
  readonly description: string | undefined;
  readonly convert: Convert<T>;
  readonly minWords: number;
  readonly maxWords: number;
  readonly wordLimit: Parts<T>['wordLimit'];
  readonly phrase: boolean;
  readonly everyday: Parts<T>['everyday'];
  readonly doubt: Parts<T>['doubt'];
  readonly free: Parts<T>['free'];
  readonly raw: boolean;
  readonly catchAll: boolean;
  readonly literals: readonly string[];
  readonly takesFiles: boolean;
  readonly attached: boolean;
  readonly sources: readonly Source[];
  readonly examples: readonly string[];
  readonly members: Parts<T>['members'];
  readonly mapped: boolean;
  readonly authored: boolean;
  readonly admit: Parts<T>['admit'];
  readonly trivial: boolean;
  readonly named: boolean;
  readonly complete: Parts<T>['complete'];
  readonly inList: Converter<T> | undefined;
  readonly native: Native | undefined;
  readonly hint: Parts<T>['hint'];
  readonly show: Parts<unknown>['show'];

  constructor(parts: Parts<T>) {
    this.name = parts.name;
    this.description = parts.description;
    this.convert = parts.convert;
    this.minWords = parts.minWords ?? 1;
    this.maxWords = parts.maxWords ?? (parts.free ? Number.POSITIVE_INFINITY : 1);
    this.wordLimit = parts.wordLimit;
    this.phrase = parts.phrase ?? false;
    this.everyday = parts.everyday;
    this.doubt = parts.doubt;
    this.free = parts.free;
    this.raw = parts.raw ?? false;
    this.catchAll = parts.catchAll ?? parts.free !== undefined;
    this.literals = parts.literals ?? [];
    this.attached = parts.attached ?? false;
    this.takesFiles = parts.takesFiles ?? this.attached;
    this.sources = parts.sources ?? [];
    this.examples = parts.examples ?? [];
    this.members = parts.members;
    this.mapped = parts.mapped ?? false;
    this.authored = parts.authored ?? false;
    this.admit = parts.admit;
    this.trivial = parts.trivial ?? false;
    this.named = parts.named ?? false;
    this.complete = parts.complete;
    this.inList = parts.inList;
    this.native = parts.native;
    this.hint = parts.hint;
    this.show = parts.show as Parts<unknown>['show'];
  }

  map<R>(change: (value: never, context: Context, text: string) => R): Converter<Accepted<R>> {
    return new Converter(mapped(this, change)) as Converter<Accepted<R>>;
  }

  refine(test: (value: never, context: Context) => Verdict): this {
    return new Converter(refined(this, test)) as this;
  }
}
