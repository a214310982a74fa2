import { explainMisuse } from '../diagnostics/errors.js';
import type { On, Platform } from '../types/contract/platform.js';
import { type Quantifier, rangeOf } from '../types/contract/quantifier.js';
import type { ValueOf } from '../types/registry.js';
import type { ArgParser } from './arg-parser.js';
import type { DefaultFor, FlagValue, OriginFor, Sensible } from './infer.js';
import type { FlagSettings } from './parameters.js';

/** What a forgotten `.finish()` would leave someone calling. */
const PARSER_METHODS = [
  'arg',
  'flag',
  'keyword',
  'include',
  'requires',
  'conflicts',
  'refine',
  'parse',
  'parseAsync',
  'usage',
  'complete',
  'attach',
];

/** Such a method, as the compiler sees it. The error is a string so that it is quoted. */
type Forgotten = (this: 'Error: end the flag with .finish() first', ...given: unknown[]) => never;

/** Anything, if the default suits the quantifier. Otherwise a string, so that the compiler quotes it. */
type DefaultFits<P extends Platform, Spec, Q, Default> = [Default] extends [DefaultFor<P, Spec, Q>]
  ? unknown
  : 'Error: the default must be a list that fits .args(), or one value if there is no .args()';

/** A flag that is being declared. Its methods work in any order; `.finish()` returns to the parser. */
export class UnfinishedFlag<
  P extends Platform,
  Args extends unknown[],
  Named,
  Name extends string,
  Spec,
  Q = undefined,
  Required = false,
  Default = never,
> {
  /** @deprecated End the flag with `.finish()` first. */
  declare readonly arg: Forgotten;
  /** @deprecated End the flag with `.finish()` first. */
  declare readonly flag: Forgotten;
  /** @deprecated End the flag with `.finish()` first. */
  declare readonly attach: Forgotten;
  /** @deprecated End the flag with `.finish()` first. */
  declare readonly parse: Forgotten;

  constructor(
    private readonly build: (settings: FlagSettings) => unknown,
    private readonly settings: FlagSettings = {},
  ) {}

  static {
    explainMisuse(
      UnfinishedFlag,
      PARSER_METHODS,
      (method) => `This flag is not finished. Call .finish() before .${method}().`,
    );
  }

  /** How many values it takes: `2`, `'1-3'`, `'2+'`, `'+'`, `'*'` or `'?'`. With this, the value is an array. */
  args<const Count extends Quantifier>(
    quantifier: Count & Sensible<Count>,
  ): UnfinishedFlag<P, Args, Named, Name, Spec, Count, Required, Default> {
    rangeOf(quantifier);
    return this.with({ args: quantifier });
  }

  /** It takes its minimum, and then only the words that the positionals cannot use. */
  lazy(): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ lazy: true });
  }

  /** Leaving it out is a mistake. */
  required<const On extends boolean = true>(on?: On): UnfinishedFlag<P, Args, Named, Name, Spec, Q, On, Default> {
    return this.with({ required: on ?? true });
  }

  /** A switch then has three states: `true`, `false` for `--no-name`, and `undefined` when it is left out. */
  optional(): UnfinishedFlag<P, Args, Named, Name, Spec, Q, 'optional', Default> {
    return this.with({ optional: true });
  }

  /** It may be used several times, with one value each: `-t a -t b`. With this, the value is an array. */
  repeat(): UnfinishedFlag<P, Args, Named, Name, Spec, '+', Required, Default> {
    return this.with({ repeats: true });
  }

  /** The value when it is left out. */
  default<const Value extends On<P, ValueOf<Spec>> | readonly On<P, ValueOf<Spec>>[]>(
    value: Value,
  ): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Value> {
    return this.with({ default: value });
  }

  /** What stands between its values, which may then hold spaces. Of several, the first that is typed counts. */
  separator(
    ...separators: [string | readonly string[], ...string[]]
  ): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ separator: separators.flat() });
  }

  /**
   * It is also read without dashes, as `name=value` and `name:value`, and unless `spaced` is `false` as `name: value`.
   * With `word`, a switch is also read as its name alone, outside free text and quotes.
   */
  bare(
    options: { spaced?: boolean; word?: boolean } = {},
  ): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ bare: options });
  }

  /** Where the value comes from when it is left out, in order, before the default. */
  from(...origins: OriginFor<P, Spec, Q>[]): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ from: origins });
  }

  /** Adds other names, without dashes. */
  alias(...names: string[]): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ aliases: [...(this.settings.aliases ?? []), ...names] });
  }

  /** Shown in help and in slash commands. */
  describe(text: string): UnfinishedFlag<P, Args, Named, Name, Spec, Q, Required, Default> {
    return this.with({ description: text });
  }

  /** Gives the parser with this flag added. */
  finish(
    this: DefaultFits<P, Spec, Q, Default>,
  ): ArgParser<P, Args, Named & { [K in Name]: FlagValue<Spec, Q, Required, Default> }> {
    const { build, settings } = this as UnfinishedFlag<P, Args, Named, Name, Spec>;
    return build(settings) as never;
  }

  private with(change: FlagSettings): never {
    return new UnfinishedFlag(this.build, { ...this.settings, ...change }) as never;
  }
}
