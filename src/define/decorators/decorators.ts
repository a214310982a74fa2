import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import type { TypeSpec } from '../../types/registry.js';
import { ARG_SETTINGS, type ArgSettings, type FlagSettings } from '../parameters.js';

/** What a decorator has said about a field. */
export interface Field {
  kind: 'arg' | 'flag';
  name: string;
  type: TypeSpec | undefined;
  settings: ArgSettings & FlagSettings;
}

export interface Naming {
  name: string;
  description?: string;
  aliases?: readonly string[];
}

/** Works as a standard decorator, and under `experimentalDecorators`. */
interface FieldDecorator {
  (value: undefined, context: ClassFieldDecoratorContext): void;
  (prototype: object, name: string): void;
}

const FIELDS = Symbol('fields');
const NAMING = Symbol('naming');

type Holder = { [FIELDS]?: Field[]; [NAMING]?: Naming };

function record(holder: Holder, field: Field): void {
  if (!Object.hasOwn(holder, FIELDS)) Object.defineProperty(holder, FIELDS, { value: [] });
  holder[FIELDS]?.push(field);
}

/** The decorated fields of an instance, a base class's first. A field that is declared again keeps its place. */
export function fieldsOf(instance: object): Field[] {
  const fields: Field[] = [];
  for (let holder: Holder | null = instance; holder; holder = Object.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, FIELDS)) fields.unshift(...(holder[FIELDS] ?? []));
  }
  return [...new Map(fields.map((field) => [field.name, field])).values()];
}

export const namingOf = (type: object): Naming | undefined =>
  Object.hasOwn(type, NAMING) ? (type as Holder)[NAMING] : undefined;

function decorator(kind: Field['kind'], type: TypeSpec | undefined, settings: Field['settings']): FieldDecorator {
  return (target: object | undefined, context: ClassFieldDecoratorContext | string | symbol) => {
    const standard = typeof context === 'object' ? context : undefined;
    const name = standard?.name ?? context;
    if (typeof name !== 'string' || typeof target === 'function' || standard?.static || standard?.private) {
      throw new DefinitionError(`@${kind} works on a public instance field, which ${String(name)} is not.`);
    }
    const field = { kind, name, type, settings };
    // A standard decorator never sees the class, and Node 20 has no `Symbol.metadata`, so each instance is told.
    if (standard) {
      standard.addInitializer(function (this: unknown) {
        record(this as Holder, field);
      });
    } else record(target as Holder, field);
  };
}

/** Makes a field a positional argument. An initial value is its default. */
export function arg(type?: TypeSpec, options: Omit<ArgSettings, 'default'> = {}): FieldDecorator {
  checkOptions(
    options,
    ARG_SETTINGS.filter((key) => key !== 'default'),
    '@arg()',
  );
  return decorator('arg', type, options);
}

/** Makes a field a flag of the same name. An initial value is its default. */
export function flag(type?: TypeSpec, options: Omit<FlagSettings, 'default'> = {}): FieldDecorator {
  checkOptions(options, ['args', 'lazy', 'separator', 'required', 'aliases', 'description', 'bare', 'from'], '@flag()');
  return decorator('flag', type, options);
}

/** Names the command that a class stands for. */
export function command(
  name: string,
  options: Omit<Naming, 'name'> = {},
): (type: new () => { execute(): unknown }, context?: ClassDecoratorContext) => void {
  return (type) => {
    Object.defineProperty(type, NAMING, { value: { ...options, name } });
  };
}
