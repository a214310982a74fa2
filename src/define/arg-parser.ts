import { INSIDE } from '../commands/definition.js';
import { Parser } from '../commands/parser.js';
import { Grammar } from '../engine/grammar.js';
import { converterOf, type TypeSpec } from '../types/builtins.js';
import { Converter } from '../types/converter.js';
import type { Platform } from '../types/platform.js';
import type { Quantifier } from '../types/quantifier.js';
import { FlagBuilder } from './flag-builder.js';
import type { ArgOptions, ArgValue, DefaultFor, Fresh, NamesIn } from './infer.js';
import { ARG_SETTINGS, type ArgSettings, checkOptions, withArgument, withFlag } from './parameters.js';

const isOptions = (given: unknown) =>
  given === undefined || (typeof given === 'object' && !(given instanceof Converter || given instanceof RegExp));

/**
 * Declares a command's arguments. Each call returns a new parser, so a base can be shared.
 *
 * @example
 * const ban = new ArgParser()
 *   .arg('target', 'member')
 *   .arg('reason', 'text', { default: 'No reason given' })
 *   .flag('days', types.int({ min: 0, max: 7 })).alias('d').default(0).finish();
 */
export class ArgParser<P extends Platform = Platform, Args extends unknown[] = [], Named = unknown> extends Parser<
  P,
  { arguments: Args } & Named
> {
  constructor() {
    super(new Grammar([]));
  }

  /** Adds a positional argument. Its value is in `arguments`, and under its name. */
  arg<
    const Name extends string,
    Spec extends TypeSpec,
    const Q extends Quantifier | undefined = undefined,
    const Optional extends boolean = false,
    const Default extends DefaultFor<P, Spec, Q> | undefined = never,
  >(
    name: Fresh<Name, NamesIn<Named>>,
    type: Spec,
    options?: ArgOptions<Q, Optional, Default>,
  ): ArgParser<
    P,
    [...Args, ArgValue<Spec, Q, Optional, Default>],
    Named & { [K in Name]: ArgValue<Spec, Q, Optional, Default> }
  >;
  /** Adds a positional argument. Its value is in `arguments`. */
  arg<
    Spec extends TypeSpec,
    const Q extends Quantifier | undefined = undefined,
    const Optional extends boolean = false,
    const Default extends DefaultFor<P, Spec, Q> | undefined = never,
  >(
    type: Spec,
    options?: ArgOptions<Q, Optional, Default>,
  ): ArgParser<P, [...Args, ArgValue<Spec, Q, Optional, Default>], Named>;
  arg(...given: unknown[]): unknown {
    const [name, type, options] = isOptions(given[1]) && given.length < 3 ? [undefined, ...given] : given;
    const converter = converterOf(type);
    checkOptions(options ?? {}, ARG_SETTINGS, '.arg()');
    return over(withArgument(this[INSIDE], name as string | undefined, converter, (options ?? {}) as ArgSettings));
  }

  /** Starts a flag, typed as `--name value`. A `'boolean'` flag is a switch. End it with `.finish()`. */
  flag<const Name extends string, Spec extends TypeSpec>(
    name: Fresh<Name, NamesIn<Named>>,
    type: Spec,
  ): FlagBuilder<P, Args, Named, Name, Spec> {
    const converter = converterOf(type);
    return new FlagBuilder(name, (settings) => over(withFlag(this[INSIDE], name, converter, settings)));
  }
}

function over(grammar: Grammar): ArgParser {
  return Object.assign(new ArgParser(), { [INSIDE]: grammar });
}
