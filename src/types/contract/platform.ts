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

/** The types of one platform's own objects. As it stands, it is the neutral platform that fits every router. */
export interface Platform {
  message: unknown;
  user: Person;
  member: Person;
  role: Named;
  channel: Named;
}

declare const kind: unique symbol;

/** Stands for the platform's own object until the platform is known. */
export interface PlatformObject<Kind extends keyof Platform> {
  readonly [kind]: Kind;
}

/** The platform objects in `T`, looking into arrays but not into other objects. */
type ObjectsIn<T> =
  T extends PlatformObject<keyof Platform>
    ? T
    : T extends readonly (infer Item)[]
      ? Extract<Item, PlatformObject<keyof Platform>>
      : never;

/** `T` with each stand-in replaced by platform `P`'s type. A type that holds none is left exactly as it is. */
export type On<P extends Platform, T> = 0 extends 1 & T
  ? T
  : [ObjectsIn<T>] extends [never]
    ? T
    : T extends PlatformObject<infer Kind>
      ? P[Kind]
      : T extends readonly unknown[]
        ? { [I in keyof T]: On<P, T[I]> }
        : T;
