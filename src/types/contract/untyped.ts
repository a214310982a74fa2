import { token } from '../../lexer/token.js';
import { type Awaitable, andThen, eachOf } from './awaitable.js';
import { Converted } from './converted.js';
import type { Conversion, Converter } from './converter.js';
import { Refusal } from './refusal.js';
import { Scope } from './scope.js';

const idOf = (value: unknown) => (value as { id?: unknown } | undefined)?.id;

/** A value as one would type it, where there is a way. */
export function spelling(type: Pick<Converter, 'spell'>, value: unknown): string | undefined {
  const plain = ['string', 'number', 'bigint', 'boolean'].includes(typeof value) || value instanceof URL;
  return (typeof value === 'string' ? undefined : type.spell?.(value)) ?? (plain ? String(value) : undefined);
}

/** A value that was not typed, as it is. In place of words it has its spelling or its name, if it has either. */
export function asGiven(type: Pick<Converter, 'spell' | 'facts'>, value: unknown): Converted {
  const { displayName, name = displayName } = Object(value) as { displayName?: unknown; name?: unknown };
  return new Converted(value, spelling(type, value) ?? (typeof name === 'string' ? name : ''), type.facts);
}

/** A value that was not typed, if it passes a type's rules; else the refusal. */
export function admit(type: Converter, value: unknown, scope: Scope): Awaitable<Conversion> {
  if (type.admit) return type.admit(value, scope);
  if (type.authored) return asGiven(type, value);
  const id = idOf(value);
  if (typeof id === 'string' && (type.searches || type.sources.length > 0)) {
    const sigil = type.sources.includes('channel') ? '#' : type.native?.kind === 'role' ? '@&' : '@';
    const mention = { ...token('mention', id, 0, 0, 0), id, sigil: type.native ? sigil : undefined } as const;
    return type.convert(id, scope, mention, 1);
  }
  const text = spelling(type, value);
  if (text === undefined) return asGiven(type, value);
  // We wrote the text, so the person's locale does not apply to it.
  const neutral = scope.context.locale === undefined ? scope : new Scope({ ...scope.context, locale: undefined });
  const word = token(/\s/.test(text) ? 'quoted' : 'word', text, 0, text.length, 0);
  return andThen(type.convert(text, neutral, word, 1), (result) =>
    result instanceof Refusal || typeof value === 'string' ? result : result.with(value),
  );
}

/** What a parameter was given: one value, or a list of them. */
export type Given = Converted | Converted[];

/** The same as `admit` for a parameter's whole value, which may be a list, with what a report calls it. */
export function admitted(
  type: Converter,
  value: unknown,
  list: boolean,
  scope: Scope,
): Awaitable<{ result: Given | Refusal; word: string }> {
  const values: unknown[] = list && Array.isArray(value) ? value : [value];
  return andThen(
    eachOf(values, (each) => admit(type, each, scope)),
    (results) => {
      const refused = results.findIndex((result) => result instanceof Refusal);
      return {
        result: results[refused] ?? (list ? (results as Converted[]) : (results[0] as Converted)),
        word: asGiven(type, values[Math.max(refused, 0)]).typed || type.name,
      };
    },
  );
}

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

const DEEPEST = 6;

/** Whether two values are the same. An object of a class of its own is the same only as itself. */
export function sameValue(a: unknown, b: unknown, depth = DEEPEST): boolean {
  if (Object.is(a, b)) return true;
  // Each value may have a method of its own, as dice have `roll`. The fields beside it tell two such values apart.
  if (typeof a === 'function' && typeof b === 'function') return depth < DEEPEST && String(a) === String(b);
  if (a instanceof Date || a instanceof URL)
    return a.constructor === b?.constructor && JSON.stringify(a) === JSON.stringify(b);
  if (!isPlain(a) || !isPlain(b) || depth === 0) return false;
  const [entries, others] = [Object.entries(a), new Map(Object.entries(b))];
  return (
    entries.length === others.size && entries.every(([key, value]) => sameValue(value, others.get(key), depth - 1))
  );
}
