import { Command } from '../../commands/command.js';
import { Parser } from '../../commands/parser.js';
import { DefinitionError } from '../../diagnostics/errors.js';
import { Grammar } from '../../engine/grammar/grammar.js';
import type { Parameter } from '../../engine/grammar/parameter.js';
import type { Platform } from '../../types/contract/platform.js';
import { converterOf } from '../../types/registry.js';
import { withArgument, withFlag } from '../parameters.js';
import { fieldsOf, namingOf } from './decorators.js';
import { type Defaults, impliedType } from './field-type.js';
import { TextCommand } from './text-command.js';

/**
 * The command that a decorated class stands for. It makes one instance at once, to read the fields' initial values.
 *
 * @example
 * router.add(toCommand(Double, { defaults: [[Number, 'number']] }));
 */
export function toCommand<P extends Platform = Platform>(
  type: new () => TextCommand<P>,
  options: { defaults?: Defaults } = {},
): Command<P> {
  const naming = type?.prototype instanceof TextCommand ? namingOf(type) : undefined;
  if (!naming) {
    throw new DefinitionError(`${type?.name} must extend TextCommand and be decorated with @command('name').`);
  }
  const sample = new type() as TextCommand<P> & Record<string, unknown>;
  const fields = fieldsOf(sample);

  const grammar = fields.reduce(
    (built, { kind, name, type: given, settings }) => {
      const initial = sample[name];
      const converter = converterOf(given ?? impliedType(sample, name, options.defaults ?? {}));
      const implied = {
        ...(Array.isArray(initial) && { args: kind === 'arg' ? '*' : '+' }),
        ...settings,
      } as typeof settings;
      const all = initial === undefined || settings.required ? implied : { ...implied, default: initial };
      return (kind === 'arg' ? withArgument : withFlag)(built, name, converter, all);
      // A field that is left out keeps its own instance's initial value.
    },
    new Grammar([], [], { omitsAbsent: true }),
  );

  // With no fields, the words are left for `ctx.reader`.
  const parser = fields.length > 0 ? new Parser<P, object>(grammar) : undefined;
  const command = new Command(naming.name, parser).alias(...(naming.aliases ?? []));
  if (naming.description !== undefined) command.describe(naming.description);
  return command.execute((ctx, args) => {
    const values = args as Record<string, unknown>;
    const instance = new type() as TextCommand<P> & Record<string, unknown>;
    for (const { name, fallback } of grammar.parameters as (Parameter & { name: string })[]) {
      if (Object.hasOwn(values, name)) instance[name] = values[name];
      else instance[name] ??= Array.isArray(fallback) ? [...fallback] : fallback;
    }
    return Object.assign(instance, { ctx }).execute();
  });
}
