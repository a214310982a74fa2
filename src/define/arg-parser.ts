import { INSIDE } from '../commands/definition.js';
import { Parser } from '../commands/parser.js';
import type { Resolved } from '../commands/resolved.js';
import { checkOptions, DefinitionError } from '../diagnostics/errors.js';
import { Grammar } from '../engine/grammar/grammar.js';
import type { Context } from '../types/contract/context.js';
import { Converter, type Verdict } from '../types/contract/converter.js';
import type { Platform } from '../types/contract/platform.js';
import type { Quantifier } from '../types/contract/quantifier.js';
import { converterOf, type TypeSpec } from '../types/registry.js';
import { withRelation, withTest } from './constraints.js';
import { including } from './include.js';
import type {
  ArgOptions,
  ArgValue,
  DefaultFor,
  Disjoint,
  FirstOfTwo,
  Fresh,
  NameIn,
  NamesIn,
  OriginFor,
  SecondOfTwo,
} from './infer.js';
import { ARG_SETTINGS, type ArgSettings, withArgument, withFlag, withKeyword } from './parameters.js';
import { UnfinishedFlag } from './unfinished-flag.js';

const isOptions = (given: unknown) =>
  given === undefined ||
  (typeof given === 'object' && !(given instanceof Converter || given instanceof RegExp || Array.isArray(given)));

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
  arg<const Name extends string, Spec extends TypeSpec>(
    name: Fresh<Name, NamesIn<Named>>,
    type: Spec,
  ): ArgParser<
    P,
    [...Args, ArgValue<Spec, undefined, false, never>],
    Named & { [K in Name]: ArgValue<Spec, undefined, false, never> }
  >;
  /** Adds a positional argument with options. Its value is in `arguments`, and under its name. */
  arg<
    const Name extends string,
    Spec extends TypeSpec,
    const Q extends Quantifier | undefined = undefined,
    const Optional extends boolean = false,
    const Default extends DefaultFor<P, Spec, Q> | undefined = never,
  >(
    name: Fresh<Name, NamesIn<Named>>,
    type: Spec,
    options?: ArgOptions<Q, Optional, Default, NoInfer<OriginFor<P, Spec, Q>>>,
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
    options?: ArgOptions<Q, Optional, Default, NoInfer<OriginFor<P, Spec, Q>>>,
  ): ArgParser<P, [...Args, ArgValue<Spec, Q, Optional, Default>], Named>;
  /** No call that is right gets this far. Of more than three signatures the compiler quotes only the last, which blames the argument that is wrong. */
  arg<const First extends TypeSpec | (string & {}), const Second>(
    nameOrType: FirstOfTwo<First, Second, NamesIn<Named>>,
    typeOrOptions: SecondOfTwo<P, First, Second>,
  ): never;
  arg(...given: unknown[]): unknown {
    const [name, type, options] = isOptions(given[1]) && given.length < 3 ? [undefined, ...given] : given;
    const converter = converterOf(type);
    checkOptions(options, ARG_SETTINGS, '.arg() (a type takes its own, as in types.int({ max: 7 }))');
    return over(withArgument(this[INSIDE], name as string | undefined, converter, (options ?? {}) as ArgSettings));
  }

  /** Starts a flag, typed as `--name value`. A `'boolean'` flag is a switch. End it with `.finish()`. */
  flag<const Name extends string, Spec extends TypeSpec>(
    name: Fresh<Name, NamesIn<Named>>,
    type: Spec,
    ...extra: []
  ): UnfinishedFlag<P, Args, Named, Name, Spec> {
    if (extra.length > 0) {
      throw new DefinitionError(
        `.flag() takes no options. Chain them, as in .flag('${name}', type).default(0).finish().`,
      );
    }
    const converter = converterOf(type);
    return new UnfinishedFlag((settings) => over(withFlag(this[INSIDE], name, converter, settings)));
  }

  /**
   * Adds a word that is typed as it stands, in any letter case, and gives no value. A list holds its spellings.
   *
   * @example
   * new ArgParser().arg('amount', 'int').keyword('to', { optional: true }).arg('who', 'member');
   */
  keyword(words: string | readonly string[], options?: { optional?: boolean }): ArgParser<P, Args, Named> {
    return over(withKeyword(this[INSIDE], words, options));
  }

  /**
   * Adds another parser's arguments, flags and rules after this one's, with their types.
   *
   * @example
   * const quietly = new ArgParser().flag('quiet', 'boolean').finish();
   * new ArgParser().arg('target', 'member').include(quietly);
   */
  include<More extends unknown[], MoreNamed>(
    other: (ArgParser<P, More, MoreNamed> | ArgParser<Platform, More, MoreNamed>) & Disjoint<Named, MoreNamed>,
  ): ArgParser<P, [...Args, ...More], Named & MoreNamed> {
    return over(including(this[INSIDE], other));
  }

  /** Where `name` is typed, at least one of the others must be there too. */
  requires(name: NameIn<Named>, ...others: [NameIn<Named>, ...NameIn<Named>[]]): ArgParser<P, Args, Named> {
    return over(withRelation(this[INSIDE], 'requires', [name, ...others]));
  }

  /** At most one of these may be typed. */
  conflicts(...names: [NameIn<Named>, NameIn<Named>, ...NameIn<Named>[]]): ArgParser<P, Args, Named> {
    return over(withRelation(this[INSIDE], 'conflicts', names));
  }

  /**
   * Adds a rule about values that are otherwise right. `test` gives `true` or the reason why not, and may be async.
   * The carets stand under the arguments in `at`, the first as the mistake itself.
   *
   * @example
   * range.refine(({ from, to }) => from <= to || 'It ends before it starts', { at: ['to', 'from'] });
   */
  refine(
    test: (values: Resolved<P, { arguments: Args } & Named>, context: Context) => Verdict,
    options?: { at?: readonly NameIn<Named>[] },
  ): ArgParser<P, Args, Named> {
    return over(withTest(this[INSIDE], test, options));
  }
}

function over<Made>(grammar: Grammar): Made {
  return Object.assign(new ArgParser(), { [INSIDE]: grammar }) as Made;
}
