import type { On, Platform } from '../types/contract/platform.js';

/** A tuple with each position resolved for platform `P`. */
type Each<P extends Platform, T> = { [I in keyof T]: On<P, T[I]> };

/** A parser's value as platform `P` gives it, spelt out so that hover text shows a plain object. */
export type Resolved<P extends Platform, V> = V extends readonly unknown[]
  ? V
  : { [K in keyof V]: K extends 'arguments' ? Each<P, V[K]> : On<P, V[K]> } & {};
