import type { TypeSpec, ValueOf } from '../../types/registry.js';
import type { MISSING } from './missing.js';

type Space = ' ' | '\n' | '\r' | '\t';

/** `S` without white space at its ends. */
type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;

/** The value of one attribute in a tag's text. */
type Attribute<S extends string, Name extends string> = S extends `${infer Key}=${infer Rest}`
  ? Trim<Rest> extends `"${infer Value}"${infer After}` | `'${infer Value}'${infer After}`
    ? Trim<Key> extends Name
      ? Value
      : Attribute<After, Name>
    : never
  : never;

/** `a|b` as the union of `a` and `b`. */
type Alternatives<S extends string> = S extends `${infer First}|${infer Rest}`
  ? Trim<First> | Alternatives<Rest>
  : Trim<S>;

/** What a pattern says of one token. */
interface Token {
  id: string;
  type: string;
  optional: boolean;
}

/** The tokens of one pattern, as a union. `Depth` has an element for each `<optional>` that is open. */
type Tokens<S extends string, Depth extends 0[] = [], Found extends Token = never> = S extends `${string}<${infer Rest}`
  ? Rest extends `!--${string}-->${infer After}`
    ? Tokens<After, Depth, Found>
    : Rest extends `${infer Tag}>${infer After}`
      ? Tag extends `token${infer Text}`
        ? Tokens<
            After,
            Depth,
            | Found
            | {
                id: Attribute<Text, 'id'>;
                type: Alternatives<Attribute<Text, 'type'>>;
                optional: Depth extends [] ? false : true;
              }
          >
        : Tokens<
            After,
            Tag extends `optional${string}`
              ? [...Depth, 0]
              : Tag extends `/optional${string}`
                ? Shallower<Depth>
                : Depth,
            Found
          >
      : Found
  : Found;

/** `Depth` after a `</optional>`. */
type Shallower<Depth> = Depth extends [0, ...infer Rest extends 0[]] ? Rest : [];

/** The objects in a list, or the values in a map. */
type Listed<List> = List extends ReadonlyMap<unknown, infer T> ? T : List extends Iterable<infer T> ? T : never;

/** What a token of some type holds: a source's object, or a value type's value. */
type Held<Type, Sources> = Type extends keyof Sources
  ? Sources[Type] extends TypeSpec
    ? ValueOf<Sources[Type]>
    : Listed<Sources[Type] extends (context: never) => infer List ? Awaited<List> : Sources[Type]>
  : ValueOf<Type>;

/** What an id holds in each of the patterns `S`. A pattern without the id leaves it missing. */
type IdValue<S extends string, Id, Sources> = S extends unknown
  ? Extract<Tokens<S>, { id: Id }> extends infer T extends Token
    ? [T] extends [never]
      ? typeof MISSING
      : Held<T['type'], Sources> | (true extends T['optional'] ? typeof MISSING : never)
    : never
  : never;

/** The ids of all the patterns `S`. */
type Ids<S extends string> = S extends unknown ? Tokens<S>['id'] : never;

/** The value of the patterns `S`. Where the text is not a literal, nothing is known of the ids. */
export type PatternValue<S extends string, Sources> = string extends S
  ? Record<string, unknown>
  : { [Id in Ids<S>]: IdValue<S, Id, Sources> };
