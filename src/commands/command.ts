import { checkOptions, DefinitionError } from '../diagnostics/errors.js';
import { fold } from '../diagnostics/fold.js';
import { Grammar } from '../engine/grammar/grammar.js';
import type { Platform } from '../types/contract/platform.js';
import type { Check, CommandContext, RejectHandler } from './context.js';
import {
  type AnyCommand,
  type AnyParser,
  type Definition,
  INSIDE,
  type NEEDS,
  pathsUnder,
  type Signature,
} from './definition.js';
import type { Resolved } from './resolved.js';
import { CommandTable } from './routing/command-table.js';

/** With the platform written out, the compiler no longer infers `V`. The error is a string so that it is quoted. */
type ParserFor<P extends Platform, V> = unknown extends V
  ? 'Error: write parser.attach(new Command<Platform>(name))'
  : AnyParser<P, V>;

/** `execute` takes `V` by way of a type parameter of its own, so that any command fits in a `Command[]`. */
type Handler<P extends Platform, V> = (
  ctx: CommandContext<P>,
  args: unknown extends V ? string[] : Resolved<P, V>,
) => unknown;

/** Whether to ask for a yes. With no parser of the command's own, the values may be those of any overload. */
type When<P extends Platform, V> = (
  ctx: CommandContext<P>,
  args: unknown extends V ? unknown : Resolved<P, V>,
) => boolean | string | PromiseLike<boolean | string>;

/** Of two platforms, the one that says more. Two that differ have none. */
type Narrower<P extends Platform, Q extends Platform> = P extends Q ? P : Q extends P ? Q : never;

function checkName(name: string): string {
  if (typeof name === 'string' && fold(name) !== '') return name;
  throw new DefinitionError(`A command's name or alias must be a string that is not blank, as in new Command('ping').`);
}

export function checkFunction<F>(given: F, method: string): F {
  if (typeof given === 'function') return given;
  throw new DefinitionError(`.${method}() needs a function that takes ctx, not ${String(given)}.`);
}

/** Nothing if it is no parser. */
function grammarOf(parser: unknown): Grammar | undefined {
  const inside = (parser as Partial<AnyParser<Platform, unknown>> | undefined)?.[INSIDE];
  return inside instanceof Grammar ? inside : undefined;
}

const tablesOf = (command: AnyCommand) => command[INSIDE].tables.flatMap((table) => table.deref() ?? []);

/** Lists commands under their names and aliases: all of them, or after a mistake none. */
export function enlist(table: CommandTable<AnyCommand>, commands: readonly AnyCommand[]): void {
  if (!commands.every((command) => command instanceof Command)) {
    throw new DefinitionError(
      "Only a Command can be added. Spread a list, give a parser one with .attach(new Command('name')), and a class one with toCommand.",
    );
  }
  table.checkFree(commands.flatMap(({ name, aliases }) => [name, ...aliases]));
  for (const command of commands) {
    for (const name of [command.name, ...command.aliases]) table.add(name, command);
    command[INSIDE].tables = [...command[INSIDE].tables.filter((other) => other.deref()), new WeakRef(table)];
  }
}

/** Takes a command out of a table, which then hears of no later alias. */
export function delist(table: CommandTable<AnyCommand>, command: AnyCommand): void {
  table.remove(command);
  command[INSIDE].tables = command[INSIDE].tables.filter((other) => other.deref() !== table);
}

/**
 * A chat command. Each method changes the command and returns it. With no parser, its arguments are a `string[]`.
 *
 * @example
 * new Command('ping').describe('See if the bot is there').execute((ctx) => ctx.reply('Pong'));
 */
export class Command<P extends Platform = Platform, V = unknown> {
  declare readonly [NEEDS]?: (platform: P) => void;
  readonly name: string;
  readonly [INSIDE]: Definition;

  constructor(name: string, parser?: ParserFor<P, V>) {
    this.name = checkName(name);
    const grammar = grammarOf(parser);
    if (parser !== undefined && !grammar) {
      throw new DefinitionError(
        `The second argument of new Command('${name}') must be a parser. End a flag with .finish(), and chain the rest, as in .describe().`,
      );
    }
    this[INSIDE] = {
      aliases: [],
      description: undefined,
      examples: [],
      overloads: [],
      prompting: undefined,
      confirms: undefined,
      grammar,
      checks: [],
      subcommands: new CommandTable(),
      tables: [],
      handler: undefined,
      onReject: undefined,
      category: undefined,
      hidden: false,
      textOnly: false,
      ephemeral: false,
    };
  }

  get aliases(): readonly string[] {
    return this[INSIDE].aliases;
  }

  get description(): string | undefined {
    return this[INSIDE].description;
  }

  get examples(): readonly string[] {
    return this[INSIDE].examples;
  }

  /** Adds other names. */
  alias(...names: string[]): this {
    const tables = tablesOf(this);
    names.forEach(checkName);
    for (const table of tables) table.checkFree(names);
    for (const table of tables) for (const name of names) table.add(name, this);
    this[INSIDE].aliases.push(...names);
    return this;
  }

  /** One line for help, and for the slash command. */
  describe(text: string): this {
    this[INSIDE].description = text;
    return this;
  }

  /** Adds examples to help. Give the arguments only: help puts the prefix and the name before them. */
  example(...examples: string[]): this {
    this[INSIDE].examples.push(...examples);
    return this;
  }

  /** The heading that help lists it under. `help economy` lists one category. */
  category(name: string): this {
    if (typeof name !== 'string' || fold(name) === '') {
      throw new DefinitionError("A category must be a string that is not blank, as in .category('Economy').");
    }
    this[INSIDE].category = name;
    return this;
  }

  /** It still runs, but is never listed, suggested or completed, and is no slash command. Guard it with a check too. */
  hidden(): this {
    this[INSIDE].hidden = true;
    return this;
  }

  /** Adds commands that are called by their name after this one's. */
  subcommand<Q extends P = P>(...commands: AnyCommand<Q>[]): Command<Q, V> {
    for (const command of commands) {
      if (command instanceof Command && pathsUnder([command]).some((path) => path.includes(this))) {
        throw new DefinitionError(`'${this.name}' cannot be a subcommand of itself. Use .alias() for another name.`);
      }
    }
    enlist(this[INSIDE].subcommands, commands);
    return this as AnyCommand as Command<Q, V>;
  }

  // Without the first signature, the `ctx` in `.check(cooldown({ by: (ctx) => … }))` would not know the platform.
  /** Adds checks, which run before parsing and apply to subcommands too. */
  check(...checks: Check<P>[]): Command<P, V>;
  /** A platform's check makes this that platform's command. */
  check<Q extends P = P>(...checks: Check<Q>[]): Command<Q, V>;
  check<Q extends P>(...checks: Check<Q>[]): Command<Q, V> {
    this[INSIDE].checks.push(...checks.map((check) => checkFunction(check, 'check') as Check));
    return this as AnyCommand as Command<Q, V>;
  }

  /** Replaces the default answer to a mistake, for subcommands too. */
  onReject(handler: RejectHandler<P>): this {
    this[INSIDE].onReject = checkFunction(handler, 'onReject') as RejectHandler;
    return this;
  }

  /** Gives no answer to a mistake. */
  quiet(): this {
    this[INSIDE].onReject = 'quiet';
    return this;
  }

  /** Keeps the command out of the slash commands. */
  textOnly(): this {
    this[INSIDE].textOnly = true;
    return this;
  }

  /** Makes the answers to a slash command private, for subcommands too. */
  ephemeral(): this {
    this[INSIDE].ephemeral = true;
    return this;
  }

  /**
   * Adds a way to call the command. The first that matches runs; if none does, the report is of the closest.
   *
   * @example
   * new Command('profile').overload(who.keyword('rename').arg('name', 'text'), rename).overload(who, show);
   */
  overload<Q extends Platform, Args>(
    parser: AnyParser<Q, Args> &
      ([Narrower<P, Q>] extends [never] ? 'Error: the parser is for another platform' : unknown),
    handler: (ctx: CommandContext<Narrower<P, Q>>, args: Resolved<Narrower<P, Q>, Args>) => unknown,
  ): Command<Narrower<P, Q>, V> {
    const grammar = grammarOf(parser);
    if (!grammar) {
      throw new DefinitionError('.overload() needs a parser and then a handler. End a flag with .finish().');
    }
    this[INSIDE].overloads.push({
      grammar,
      handler: checkFunction(handler, 'overload') as Signature['handler'],
    });
    return this as AnyCommand as Command<Narrower<P, Q>, V>;
  }

  /**
   * Asks for values that are missing, when nothing else is wrong, for subcommands too. The person has `timeout`
   * milliseconds for each answer, and `tries` tries at each value. The defaults are 60,000 and 3.
   */
  prompt(options: { timeout?: number; tries?: number } = {}): this {
    checkOptions(options, ['timeout', 'tries'], '.prompt()');
    const { timeout = 60_000, tries = 3 } = options;
    if (!(timeout > 0 && timeout < 2 ** 31 && Number.isInteger(tries) && tries > 0)) {
      throw new DefinitionError(
        '.prompt() needs a timeout in milliseconds and a whole number of tries, both above zero: { timeout: 60_000, tries: 3 }.',
      );
    }
    this[INSIDE].prompting = { timeout, tries };
    return this;
  }

  /**
   * Shows the values, and runs the command only after a yes. `when` gives `false` to run at once, `true` to ask, or the
   * first line of the question. It may be async. Without it, the command always asks. On a command with no parser, it
   * applies to the subcommands too.
   *
   * @example
   * ban.confirm((ctx, { length }) => length === undefined && 'Ban for good?');
   */
  confirm<Args extends V = V>(this: Command<P, Args>, when?: When<P, NoInfer<Args>>): this {
    this[INSIDE].confirms =
      when === undefined ? () => true : (checkFunction(when, 'confirm') as Definition['confirms']);
    return this as unknown as this;
  }

  /** Sets what the command does. To tell the caller of a mistake, throw `ArgumentError`. */
  execute<Args extends V = V>(this: Command<P, Args>, handler: Handler<P, NoInfer<Args>>): this {
    this[INSIDE].handler = checkFunction(handler, 'execute') as Definition['handler'];
    return this as unknown as this;
  }
}
