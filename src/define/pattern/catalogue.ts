import { type Awaitable, adopt, andThen, eachOf } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';
import type { Scope } from '../../types/contract/scope.js';
import { RosterNames } from '../../types/directory/roster-names.js';
import { listOf, rosterOfThings } from '../../types/directory/things.js';

/** Where a token's objects come from. */
export type Source<T = unknown> = Iterable<T> | ((context: Context) => Iterable<T> | PromiseLike<Iterable<T>>);

/** The names that an object has under an attribute: a string, a number, or a list of them. */
export function namesOf(object: unknown, attribute: string): string[] {
  const value = (object as Record<string, unknown> | null | undefined)?.[attribute];
  if (typeof value === 'string') return value === '' ? [] : [value];
  return [value].flat().flatMap((name) => (typeof name === 'string' || typeof name === 'number' ? String(name) : []));
}

function objectsOf(name: string, source: Source, scope: Scope): Awaitable<readonly unknown[]> {
  return scope.load(`source ${name}`, () =>
    andThen(adopt(typeof source === 'function' ? source(scope.context) : source), (objects) =>
      listOf(objects, `The source '${name}'`),
    ),
  );
}

/** The objects of some sources, by the names in some of their attributes. It is built at most once a parse. */
export class Catalogue {
  private readonly key: string;

  constructor(
    private readonly sources: readonly (readonly [string, Source])[],
    readonly attributes: readonly string[],
    /** The name of an object that has none. */
    private readonly fallback?: string,
  ) {
    this.key = JSON.stringify([sources.map(([name]) => name), attributes, fallback]);
  }

  namesOf(object: unknown): string[] {
    const { attributes, fallback } = this;
    const names =
      attributes.length === 1
        ? namesOf(object, attributes[0] as string)
        : attributes.flatMap((each) => namesOf(object, each));
    return names.length === 0 && fallback !== undefined ? [fallback] : names;
  }

  index(scope: Scope): Awaitable<RosterNames> {
    return scope.load(this.key, () =>
      andThen(
        eachOf(this.sources, ([name, source]) => objectsOf(name, source, scope)),
        (lists) => {
          const objects = [...(this.fallback === undefined ? [] : [undefined]), ...([] as unknown[]).concat(...lists)];
          return RosterNames.of(
            rosterOfThings(objects, (object) => this.namesOf(object)),
            '',
          );
        },
      ),
    );
  }
}
