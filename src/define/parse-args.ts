import { inputOf } from '../commands/typed-words.js';
import { ArgumentError, checkOptions, DefinitionError } from '../diagnostics/errors.js';
import { Grammar } from '../engine/grammar/grammar.js';
import { match } from '../engine/parse.js';
import type { Context } from '../types/contract/context.js';
import type { Converter, ValueType } from '../types/contract/converter.js';
import type { On, Platform } from '../types/contract/platform.js';
import { converterOf, isTypeName, type OptionsOf, type TypeName, type TypeSpec, types } from '../types/registry.js';
import type { ArgValue, DefaultFor } from './infer.js';
import { ARG_SETTINGS, type ArgSettings, withArgument } from './parameters.js';

/** Makes a type from the other options of its entry. */
type Factory = (options: never) => ValueType;

interface Entry extends ArgSettings {
  type: TypeSpec | Factory;
  /** Names the argument in reports. */
  name?: string;
}

/** The type that an entry stands for. */
type SpecOf<E extends Entry> = E['type'] extends (options: never) => infer Made
  ? Extract<Made, ValueType>
  : Exclude<E['type'], Factory>;

/** The options that an entry's type takes. */
type TypeOptions<Type> = Type extends TypeName
  ? [OptionsOf<Type>] extends [never]
    ? unknown
    : OptionsOf<Type>
  : Type extends (options: infer Options) => unknown
    ? NonNullable<Options>
    : unknown;

/** A field of an entry, or `Otherwise` where it has none. */
type Field<E, Key extends string, Otherwise> = E extends { [K in Key]: infer Value } ? Value : Otherwise;

/** What an entry must also be: its type's options, a default of the right type, and no key that nothing reads. */
type Checked<E> = E extends Entry
  ? Entry &
      TypeOptions<E['type']> & { default?: DefaultFor<Platform, SpecOf<E>, Field<E, 'args', undefined>> } & {
        [K in Exclude<keyof E, keyof Entry | keyof TypeOptions<E['type']>>]: never;
      }
  : never;

/** The value of one entry. */
type EntryValue<E> = E extends Entry
  ? On<
      Platform,
      ArgValue<SpecOf<E>, Field<E, 'args', undefined>, Field<E, 'optional', false>, Field<E, 'default', never>>
    >
  : never;

/** A function of one's own may well have an option called `separator` or `anywhere`, so it keeps those. */
function settingKeys({ type }: Entry): string[] {
  const isOwn = typeof type === 'function' && !Object.values<unknown>(types).includes(type);
  return isOwn ? ARG_SETTINGS.filter((key) => key !== 'separator' && key !== 'anywhere') : ARG_SETTINGS;
}

function typeOf(type: unknown, options: object): Converter {
  if (typeof type === 'function') return converterOf(type(options));
  if (!isTypeName(type)) checkOptions(options, ['type', 'name', ...ARG_SETTINGS], 'this entry');
  return converterOf(type, options);
}

/**
 * Parses text, or words that are already split, against a list of types. A mistake throws an `ArgumentError` that
 * carries the report; thrown from a handler, the router shows it as usual.
 *
 * @example
 * const [who, days] = await parseArgs(args, [{ type: 'member' }, { type: 'int', max: 7 }], ctx.context);
 */
export async function parseArgs<const Entries extends readonly (Entry & Record<string, unknown>)[]>(
  input: string | readonly string[],
  entries: Entries & { readonly [I in keyof Entries]: NoInfer<Checked<Entries[I]>> },
  context?: Context,
): Promise<{ -readonly [I in keyof Entries]: EntryValue<Entries[I]> }> {
  if (!Array.isArray(entries)) {
    throw new DefinitionError("parseArgs needs a list of entries, such as [{ type: 'int' }].");
  }
  const grammar = (entries as readonly Entry[]).reduce((built, entry) => {
    const keys = settingKeys(entry);
    const options = Object.entries(entry).filter(([key]) => !['type', 'name', ...keys].includes(key));
    const settings = Object.entries(entry).filter(([key]) => keys.includes(key));
    return withArgument(
      built,
      entry.name,
      typeOf(entry.type, Object.fromEntries(options)),
      Object.fromEntries(settings),
    );
  }, new Grammar([]));
  const result = await match(grammar, inputOf(input, context), context);
  if (result.ok) return result.value.arguments as never;
  const { report } = result;
  throw new ArgumentError(report.diagnostics.map(({ message }) => message).join('\n'), { report });
}
