import type { Context } from '../types/contract/context.js';
import type { Source, ValueType } from '../types/contract/converter.js';
import type { On, Platform, PlatformObject } from '../types/contract/platform.js';
import type { Quantifier } from '../types/contract/quantifier.js';
import type { TypeName, TypeSpec, ValueOf } from '../types/registry.js';

/** A tuple of `N` times `T`. Past 12 it is just a non-empty array, which is easier to read. */
type Repeat<T, N extends string, Built extends T[] = []> = `${Built['length']}` extends N
  ? Built
  : Built['length'] extends 12
    ? [T, ...T[]]
    : Repeat<T, N, [...Built, T]>;

/** A tuple, and then any number more. */
type AtLeast<T, Start extends T[]> = number extends Start['length'] ? Start : [...Start, ...T[]];

/** The array that a quantifier makes of `T`; with no quantifier, `T` itself. */
type Many<T, Q> = [Q] extends [undefined]
  ? T
  : number extends Q
    ? T[]
    : Q extends '?'
      ? [] | [T]
      : Q extends '*' | '0+' | `0-${string}`
        ? T[]
        : Q extends '+' | `${string}-${string}`
          ? [T, ...T[]]
          : Q extends `${infer Least}+`
            ? AtLeast<T, Repeat<T, Least>>
            : Q extends string | number
              ? Repeat<T, `${Q}`>
              : never;

/** Whether a quantifier allows no value at all. */
type AllowsNone<Q> = Q extends '*' | '?' | '0+' | `0-${string}` ? true : false;

/** `Q`, unless it is a count that makes no sense. The type `Quantifier` alone lets `0`, `-1` and `1.5` through. */
export type Sensible<Q> = Q extends string | number
  ? `${Q}` extends '0' | `-${string}` | `${string}.${string}` | `${string}--${string}`
    ? 'Error: a count must be a whole number above zero'
    : Q
  : Q;

/** `Name`, unless it is taken. The error is a string so that the compiler quotes it. */
export type Fresh<Name extends string, Taken> = string extends Name
  ? Name
  : Name extends 'arguments' | '__proto__'
    ? `Error: the name '${Name}' is reserved`
    : Name extends Taken
      ? `Error: the name '${Name}' is already used`
      : Name;

/** The literal names among an object's keys. */
export type NamesIn<Named> = keyof { [K in keyof Named as string extends K ? never : K]: 0 };

/** Anything, if two parsers share no name. Otherwise a string, so that the compiler quotes it. */
export type Disjoint<Named, Other> = [NamesIn<Named> & NamesIn<Other>] extends [never]
  ? unknown
  : `Error: both parsers have the name '${NamesIn<Named> & NamesIn<Other> & string}'`;

/** A name that has been declared. With none so far, the error is a string so that the compiler quotes it. */
export type NameIn<Named> = [keyof Named] extends [never]
  ? 'Error: declare the arguments first, with names'
  : keyof Named & string;

/** What may be given as the default of a value. */
export type DefaultFor<P extends Platform, Spec, Q> = [Q] extends [undefined]
  ? On<P, ValueOf<Spec>>
  : Readonly<Many<On<P, ValueOf<Spec>>, Q>>;

/** The sources that can give a value of type `T`. An ID is a string, and a mapped type may be anything. */
type SourceFor<T> = [T] extends [PlatformObject<'user' | 'member'>]
  ? 'author' | 'reply'
  : [T] extends [PlatformObject<'channel'>]
    ? 'channel'
    : [T] extends [PlatformObject<'posted'>]
      ? 'reply'
      : Source;

/** The built-in types that a source can give. */
type Sourced = 'user' | 'member' | 'userId' | 'channel' | 'channelId' | 'message';

/** One place that an absent value may come from. A function gives nothing to pass to the next. */
export type OriginFor<P extends Platform, Spec, Q> =
  | (Spec extends Exclude<TypeName, Sourced> ? never : SourceFor<ValueOf<Spec>>)
  | ((context: Context) => Perhaps<DefaultFor<P, Spec, Q>> | PromiseLike<Perhaps<DefaultFor<P, Spec, Q>>>);

/** A value, or nothing. */
type Perhaps<T> = T | undefined | null;

/** These belong to a type, and not to `.arg`. The error is a string so that the compiler quotes it. */
type TypesOwn = {
  /** @deprecated Give it to the type, as in `types.int({ min: 1 })`. */
  [Key in
    | 'min'
    | 'max'
    | 'minLength'
    | 'maxLength']?: `Error: give ${Key} to the type, as in types.${Key extends 'min' | 'max' ? 'int' : 'string'}({ ${Key}: 1 })`;
};

/** The options of `.arg`. `Q`, `Optional` and `Default` capture what was given. */
export interface ArgOptions<Q extends Quantifier | undefined, Optional extends boolean, Default, Origin>
  extends TypesOwn {
  /** The argument may be left out, and is then `undefined`. */
  optional?: Optional;
  /** The value when it is left out. */
  default?: Default;
  /** Where the value comes from when it is left out. A list is tried in order, and then the default. */
  from?: Origin | readonly Origin[];
  /** How many values it takes. With this, the value is an array. */
  args?: Q & Sensible<Q>;
  /** It takes as few words as it can, in place of as many. */
  lazy?: boolean;
  /** It may stand before or after any other positional, as in `call mum at 5pm`. Its declared place wins. */
  anywhere?: boolean;
  /** What stands between a list's values, which may then hold spaces. Of several, the first that is typed counts. */
  separator?: [Q] extends [undefined] ? 'Error: a separator needs args, such as 2+' : string | readonly string[];
  /** Shown in help and in slash commands. */
  description?: string;
}

/** `A | B`, with no alias attached, so that hover text and emitted declarations spell it out. */
type Or<A, B> = [A, B] extends [infer Left, infer Right] ? Left | Right : never;

/** The value of a positional: `undefined` is added only where it can occur. */
export type ArgValue<Spec extends TypeSpec, Q, Optional, Default> = Or<
  Many<ValueOf<Spec>, Q>,
  [Default] extends [never] ? Absent<Q, Optional> : undefined extends Default ? Absent<Q, true> : never
>;

/** `undefined`, if a positional without a default can be absent and is not then an empty list. */
type Absent<Q, Optional> = true extends Optional ? (false extends AllowsNone<Q> ? undefined : never) : never;

/** The value of a flag. It is always there if it is required, has a default, or is a switch that is not `'optional'`. */
export type FlagValue<Spec, Q, Required, Default> = Or<
  Many<ValueOf<Spec>, Q>,
  [Required] extends [true]
    ? never
    : [Default] extends [never]
      ? [Required] extends ['optional']
        ? undefined
        : Unset<Spec, Q>
      : never
>;

/** A switch that is not given is `false`; any other flag is `undefined`. Only the built-in boolean makes a switch. */
type Unset<Spec, Q> = [Q, Spec] extends [undefined, 'boolean' | { readonly name: 'boolean' }] ? never : undefined;

/** What is clearly meant as a type, though it may not be one. */
type TypeLike = string | RegExp | { readonly name: string } | readonly unknown[];

/** What the first of two arguments to `.arg` must be, going by the second. */
export type FirstOfTwo<First extends TypeSpec | string, Second, Taken> = Second extends TypeLike
  ? First extends string
    ? Fresh<First, Taken>
    : string
  : First extends TypeSpec
    ? First
    : TypeName | RegExp | ValueType;

/** What the second of two arguments to `.arg` must be. */
export type SecondOfTwo<P extends Platform, First, Second> = Second extends TypeLike
  ? Second extends TypeSpec
    ? Second
    : TypeName | RegExp | ValueType
  : Omit<
      ArgOptions<undefined, boolean, DefaultFor<P, First, ArgsIn<Second>>, OriginFor<P, First, ArgsIn<Second>>>,
      'args' | 'separator'
    > & {
      separator?: ArgOptions<ArgsIn<Second> & (Quantifier | undefined), boolean, never, never>['separator'];
      args?: ArgsIn<Second> extends Quantifier ? Sensible<ArgsIn<Second>> : Quantifier;
    };

/** The quantifier among some options. */
type ArgsIn<Options> = Options extends { args: infer Q } ? Q : undefined;
