import { DefinitionError } from '../diagnostics/errors.js';
import type { ValueOf } from '../types/builtins.js';
import type { On, Platform } from '../types/platform.js';
import { type Quantifier, rangeOf } from '../types/quantifier.js';
import type { ArgParser } from './arg-parser.js';
import type { DefaultFor, FlagValue, Sensible } from './infer.js';
import type { FlagSettings } from './parameters.js';

/** What a forgotten `.finish()` would leave someone calling. */
const PARSER_METHODS = ['arg', 'flag', 'parse', 'parseAsync', 'usage', 'complete', 'attach'];

/** Nothing, if the default suits the quantifier. Otherwise an argument that cannot be given, whose name says why. */
type DefaultFits<P extends Platform, Spec, Q, Default> = [Default] extends [DefaultFor<P, Spec, Q>]
  ? []
  : [theDefaultMustBeAListExactlyWhenTheFlagHasArgs: never];

/** A flag that is being declared. Its methods work in any order; `.finish()` returns to the parser. */
export class FlagBuilder<
  P extends Platform,
  Args extends unknown[],
  Named,
  Name extends string,
  Spec,
  Q = undefined,
  Required = false,
  Default = never,
> {
  constructor(
    private readonly name: string,
    private readonly build: (settings: FlagSettings) => unknown,
    private readonly settings: FlagSettings = {},
  ) {}

  static {
    for (const method of PARSER_METHODS) {
      Object.defineProperty(FlagBuilder.prototype, method, {
        value(this: { name: string }) {
          throw new DefinitionError(`The flag '${this.name}' is not finished. Call .finish() before .${method}().`);
        },
      });
    }
  }

  /** How many values it takes: `2`, `'1-3'`, `'+'`, `'*'` or `'?'`. With this, the value is an array. */
  args<const Count extends Quantifier>(
    quantifier: Count & Sensible<Count>,
  ): FlagBuilder<P, Args, Named, Name, Spec, Count, Required, Default> {
    rangeOf(quantifier);
    return this.with({ args: quantifier });
  }

  /** It takes its minimum, and then only the words that the positionals cannot use. */
  lazy(): FlagBuilder<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ lazy: true });
  }

  /** Leaving it out is a mistake. */
  required<const On extends boolean = true>(on?: On): FlagBuilder<P, Args, Named, Name, Spec, Q, On, Default> {
    return this.with({ required: on ?? true });
  }

  /** The value when it is left out. */
  default<const Value extends On<P, ValueOf<Spec>> | readonly On<P, ValueOf<Spec>>[]>(
    value: Value,
  ): FlagBuilder<P, Args, Named, Name, Spec, Q, Required, Value> {
    return this.with({ default: value });
  }

  /** Adds other names, without dashes. */
  alias(...names: string[]): FlagBuilder<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ aliases: [...(this.settings.aliases ?? []), ...names] });
  }

  /** Shown in help and in slash commands. */
  describe(text: string): FlagBuilder<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ description: text });
  }

  /** Gives the parser with this flag added. */
  finish(
    ..._: DefaultFits<P, Spec, Q, Default>
  ): ArgParser<P, Args, Named & { [K in Name]: FlagValue<Spec, Q, Required, Default> }> {
    return this.build(this.settings) as never;
  }

  private with(change: FlagSettings): never {
    return new FlagBuilder(this.name, this.build, { ...this.settings, ...change }) as never;
  }
}
