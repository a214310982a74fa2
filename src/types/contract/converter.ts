import { overridden, type Wording } from '../../diagnostics/messages.js';
import type { Span } from '../../diagnostics/report.js';
import type { Token } from '../../lexer/token.js';
import type { ChannelKind } from '../directory/directory.js';
import type { Awaitable } from './awaitable.js';
import type { Context } from './context.js';
import { Converted, type Facts } from './converted.js';
import { type Accepted, mapped, refined } from './derived.js';
import type { On, Platform } from './platform.js';
import { type Failure, Refusal } from './refusal.js';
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

/** What a conversion comes to. */
export type Conversion<T = unknown> = Converted<T> | Refusal;

/** `text` is that of `count` words, of which `first` is the first. A bare value gets the type's own `facts`. */
export type Read<T> = (text: string, scope: Scope, first: Token, count: number) => Awaitable<T | Conversion<T>>;

/** The text from a value's first word on, as far as one value could reach, and of at most `most` words. */
export type Ahead = (most: number) => string;

/** The values that are already given while one more is being completed, by name. */
export type Earlier = Readonly<Record<string, unknown>>;

/** What a message tells besides its text. A reply stands for the person or the message that is replied to. */
export type Source = 'author' | 'reply' | 'channel';

/** What a type is called, and how it reads words. */
interface Essentials<T> {
  readonly name: string;
  readonly description: string | undefined;
  readonly read: Read<T>;
  readonly facts: Facts;
  /** The stricter type to use for each value of a list. */
  readonly inList: Converter<T> | undefined;
}

/** Which words a value may have. */
interface Extent {
  readonly minWords: number;
  readonly maxWords: number;
  /** The most words of a value that starts with `first`, in place of `maxWords`. It spares trying the longer runs. */
  readonly wordLimit: ((scope: Scope, first: Token, ahead: Ahead) => Awaitable<number>) | undefined;
  /** A part of a value would be another value, as `tomorrow` of `tomorrow at 5pm`. So a text never gets the rest of one. */
  readonly indivisible: boolean;
  /** Free text: taken as typed, and only as far as the arguments after it leave. */
  readonly free: 'line' | 'lines' | undefined;
  /** Free text that keeps its quotes and backslashes. */
  readonly raw: boolean;
  /** It takes nearly any word, so that it converts is no sign that the word was meant for it. */
  readonly catchAll: boolean;
  /** The words that it was declared with, folded. None of them is a misspelt flag. */
  readonly literals: readonly string[];
  /** The types in a `oneOf`, in order. */
  readonly members: readonly Converter[] | undefined;
}

/** Words that rule out any value of a type, wherever they stand. */
export interface Objection {
  span: Span;
  refusal: Refusal;
}

/** How a value behaves among the words of a free text. */
interface InText {
  /** A value means the same wherever it stands in a sentence, as `at 5pm` does. A name or a number does not. */
  readonly movable: boolean;
  /** Its values are typed with digits, so a word with a digit that is one slip from a value is no prose. */
  readonly numeric: boolean;
  /** In a script with no spaces: the offsets at which its values start and end inside a text. */
  readonly seamsIn: ((text: string, scope: Scope) => readonly number[]) | undefined;
  /** The first words of a text that rule out any value, as `daily` does for a date. */
  readonly objectionIn: ((text: string, scope: Scope) => Objection | undefined) | undefined;
}

/** What it costs to ask the type. */
interface Cost {
  /** Converting costs less than remembering the result. */
  readonly trivial: boolean;
  /** Even a refusal may be slow, so a repair asks it as little as it can. */
  readonly slow: boolean;
  /** It looks words up among many names. That may take a request, and any short word is near some name. */
  readonly searches: boolean;
  /** It runs a function of the author's. */
  readonly authored: boolean;
}

/** Values that are not typed. */
interface Outside<T> {
  /** With no words typed, `read` gets a `file` token with the ID of one of `context.attachments`. */
  readonly takesFiles: boolean;
  /** It takes only files, and no words. */
  readonly attached: boolean;
  /** The sources that can stand in for its words. `read` then gets a `mention` token, with `sigil` and `id`. */
  readonly sources: readonly Source[];
  /** Applies its rules to a value that was not typed. The default is to convert the value as one would type it. */
  readonly admit: ((value: unknown, scope: Scope) => Awaitable<Conversion<T>>) | undefined;
  /** Its values are no longer those of the type that it was made from. */
  readonly mapped: boolean;
}

/** What usage, help, completion, slash commands and `audit` need. */
interface Guidance {
  /** Words that it takes in any chat, typical ones first. */
  readonly examples: readonly string[];
  /** What the type wants, for when it gets nothing. */
  readonly hint: ((messages: Wording) => string) | undefined;
  /** Whole values that start with the prefix. */
  readonly complete: ((prefix: string, scope: Scope, earlier: Earlier) => Awaitable<readonly string[]>) | undefined;
  readonly native: Native | undefined;
  /** A value as one would type it, where `String` would not do. Help shows a default so. */
  spell?(value: unknown): string | undefined;
}

type Fields<T> = Essentials<T> & Extent & InText & Cost & Outside<T> & Guidance;

/** What a type is made from. Only a name and `read` are needed. */
export type Parts<T> = Pick<Fields<T>, 'name' | 'read'> &
  Partial<Omit<Fields<T>, 'facts' | 'spell'>> & { facts?: Facts<T>; spell?(value: T): string | undefined };

// biome-ignore format: a row for each group
const DEFAULTS: Omit<Fields<never>, 'name' | 'read'> = {
  description: undefined, facts: {}, inList: undefined,
  minWords: 1, maxWords: 1, wordLimit: undefined, indivisible: false, free: undefined, raw: false, catchAll: false, literals: [], members: undefined,
  movable: false, numeric: false, seamsIn: undefined, objectionIn: undefined,
  trivial: false, slow: false, searches: false, authored: false,
  takesFiles: false, attached: false, sources: [], admit: undefined, mapped: false,
  examples: [], hint: undefined, complete: undefined, native: undefined, spell: undefined,
};

export interface Converter<T = unknown> extends Essentials<T>, Extent, InText, Cost, Outside<T>, Guidance {}

/** The inside of a value type: all that the engine needs to know of it. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor sets every field of the groups above
export class Converter<T = unknown> implements ValueType<T> {
  declare readonly [output]: T;

  constructor(parts: Parts<T>) {
    // With `Object.assign`, V8 would keep so many fields in a slow table.
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(overridden<object>(DEFAULTS, parts)));
  }

  convert(text: string, scope: Scope, first: Token, count: number): Awaitable<Conversion<T>> {
    const result = this.read(text, scope, first, count);
    return result instanceof Promise ? this.later(result, text) : this.conversionOf(result, text);
  }

  map<R>(change: (value: never, context: Context, text: string) => R): Converter<Accepted<R>> {
    return new Converter(mapped(this, change)) as Converter<Accepted<R>>;
  }

  refine(test: (value: never, context: Context) => Verdict): this {
    return new Converter(refined(this, test)) as this;
  }

  private conversionOf(result: T | Conversion<T>, text: string): Conversion<T> {
    if (typeof result !== 'object') return new Converted(result, text, this.facts);
    if (result instanceof Converted) return result;
    if (!(result instanceof Refusal)) return new Converted(result, text, this.facts);
    // Words that it has understood are a value too, as soon as the person has settled them.
    const lacksFacts = result.reason.sure !== undefined && result.is('understood') && !result.reason.facts;
    return lacksFacts ? new Refusal({ ...result.reason, facts: this.facts }) : result;
  }

  private async later(result: Promise<T | Conversion<T>>, text: string): Promise<Conversion<T>> {
    return this.conversionOf(await result, text);
  }
}
