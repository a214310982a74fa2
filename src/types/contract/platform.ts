/** The least that every platform knows about a person. */
export interface Person {
  id: string;
  displayName: string;
}

/** The least that every platform knows about a role or a channel. */
export interface Named {
  id: string;
  name: string;
}

/** The least that every platform knows about a file that came with a message. */
export interface Attachment {
  id: string;
  name: string;
  /** In bytes. */
  size: number;
  contentType: string | null | undefined;
}

/** The least that every platform knows about another message. */
export interface Posted {
  id: string;
}

/** The message that is replied to, as far as the reply itself tells. */
export interface RepliedTo extends Posted {
  author?: Person | undefined;
}

/** The types of one platform's own objects. As it stands, it is the neutral platform that fits every router. */
export interface Platform {
  message: unknown;
  user: Person;
  member: Person;
  role: Named;
  channel: Named;
}

/**
 * What a platform says under a key that it need not have, else `Otherwise`. The keys are `attachment` and `posted`, for
 * those two types, and `replyContent` and `replyOptions`, for `ctx.reply`. They are not optional keys of `Platform`,
 * since the compiler would then infer no platform that leaves them out.
 */
export type Own<P, Key extends string, Otherwise> = P extends { [K in Key]: infer Given } ? Given : Otherwise;

/** The kinds of object that a platform has a type for. */
type ObjectKind = keyof Platform | 'attachment' | 'posted';

/** Platform `P`'s type for one kind of object. */
type ObjectOf<P extends Platform, Kind extends ObjectKind> = Kind extends keyof Platform
  ? P[Kind]
  : Own<P, Kind, Kind extends 'attachment' ? Attachment : Posted>;

declare const kind: unique symbol;

/** Stands for the platform's own object until the platform is known. */
export interface PlatformObject<Kind extends ObjectKind> {
  readonly [kind]: Kind;
}

/** The platform objects in `T`, looking into arrays but not into other objects. */
type ObjectsIn<T> =
  T extends PlatformObject<ObjectKind>
    ? T
    : T extends readonly (infer Item)[]
      ? Extract<Item, PlatformObject<ObjectKind>>
      : never;

/** `T` with each stand-in replaced by platform `P`'s type. A type that holds none is left exactly as it is. */
export type On<P extends Platform, T> = 0 extends 1 & T
  ? T
  : [ObjectsIn<T>] extends [never]
    ? T
    : T extends PlatformObject<infer Kind>
      ? ObjectOf<P, Kind>
      : T extends readonly unknown[]
        ? { [I in keyof T]: On<P, T[I]> }
        : T;
