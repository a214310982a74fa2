import type { Messages } from '../../diagnostics/messages.js';
import type { Token } from '../../lexer/token.js';
import type { ChannelKind } from '../directory/directory.js';
import type { Awaitable } from './awaitable.js';
import type { Refusal } from './refusal.js';
import type { Scope } from './scope.js';

declare const output: unique symbol;

/** Turns words into a `T`. Get one from `types` or `defineType`. */
export interface ValueType<T = unknown> {
  readonly name: string;
  readonly description: string | undefined;
  readonly [output]: T;
}

/** What a platform with typed fields, such as Discord's slash options, can ask for by itself. */
export type Native =
  | { kind: 'string'; minLength?: number | undefined; maxLength?: number | undefined; choices?: readonly string[] }
  | { kind: 'int' | 'number'; min: number | undefined; max: number | undefined }
  | { kind: 'boolean' | 'user' | 'role' }
  | { kind: 'channel'; kinds: readonly ChannelKind[] | undefined };

/** `text` is that of `count` words, of which `first` is the first. */
export type Convert<T> = (text: string, scope: Scope, first: Token, count: number) => Awaitable<T | Refusal>;

export interface Parts<T> {
  name: string;
  convert: Convert<T>;
  description?: string | undefined;
  minWords?: number;
  maxWords?: number;
  /** Narrows `maxWords` where it depends on data that only the parse can load. */
  wordLimit?: ((scope: Scope, first: Token) => Awaitable<number>) | undefined;
  /** Whether more words could follow these in a value. It spares trying each of the longer runs. */
  goesOn?: ((text: string) => boolean) | undefined;
  /** Free text: taken as typed, and only as far as the arguments after it leave. */
  free?: 'line' | 'lines' | undefined;
  /** Converting costs less than remembering the result. */
  trivial?: boolean;
  /** It asks the directory, and its values are listed in `scope.identities`. */
  named?: boolean;
  /** Whole values that start with the prefix. */
  complete?: ((prefix: string, scope: Scope) => Awaitable<readonly string[]>) | undefined;
  /** The stricter type to use for each value of a list. */
  inList?: Converter<T> | undefined;
  native?: Native | undefined;
  /** What the type wants, for when it gets nothing. */
  hint?: ((messages: Messages) => string) | undefined;
  /** How help shows a default value. */
  show?: ((value: T) => string) | undefined;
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
  readonly goesOn: Parts<T>['goesOn'];
  readonly free: Parts<T>['free'];
  readonly trivial: boolean;
  readonly named: boolean;
  readonly complete: Parts<T>['complete'];
  readonly inList: Converter<T> | undefined;
  readonly native: Native | undefined;
  readonly hint: Parts<T>['hint'];
  readonly show: ((value: unknown) => string) | undefined;

  constructor(parts: Parts<T>) {
    this.name = parts.name;
    this.description = parts.description;
    this.convert = parts.convert;
    this.minWords = parts.minWords ?? 1;
    this.maxWords = parts.maxWords ?? (parts.free ? Number.POSITIVE_INFINITY : 1);
    this.wordLimit = parts.wordLimit;
    this.goesOn = parts.goesOn;
    this.free = parts.free;
    this.trivial = parts.trivial ?? false;
    this.named = parts.named ?? false;
    this.complete = parts.complete;
    this.inList = parts.inList;
    this.native = parts.native;
    this.hint = parts.hint;
    this.show = parts.show as ((value: unknown) => string) | undefined;
  }
}
