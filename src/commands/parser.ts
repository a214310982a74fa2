import { DefinitionError, explainMisuse } from '../diagnostics/errors.js';
import { type Messages, messagesWith } from '../diagnostics/messages.js';
import { complete } from '../engine/complete.js';
import type { Grammar } from '../engine/grammar/grammar.js';
import { usageOf } from '../engine/grammar/usage.js';
import { Input } from '../engine/input/input.js';
import type { Result } from '../engine/match.js';
import { match, parse, resultOf } from '../engine/parse.js';
import type { Context } from '../types/contract/context.js';
import type { Platform } from '../types/contract/platform.js';
import type { Command } from './command.js';
import { type AnyCommand, type GIVES, INSIDE } from './definition.js';
import type { Resolved } from './resolved.js';
import { inputOf } from './typed-words.js';

/** Turns text into typed values. `ArgParser` and `pattern` make one. */
export class Parser<P extends Platform, V> {
  declare readonly [GIVES]?: { platform: P; value: V };
  readonly [INSIDE]: Grammar;

  constructor(grammar: Grammar) {
    this[INSIDE] = grammar;
  }

  static {
    explainMisuse(
      Parser,
      ['execute'],
      () => "A parser has no handler. Call .attach(new Command('name')) before .execute().",
    );
  }

  /** Gives the values or a report; bad input never throws. Use `parseAsync` if a type may need a promise. */
  parse(text: string, context?: Context): Result<Resolved<P, V>> {
    return parse(this[INSIDE], text, context) as Result<Resolved<P, V>>;
  }

  /** Like `parse`, and waits for look-ups and async types. */
  async parseAsync(text: string, context?: Context): Promise<Result<Resolved<P, V>>> {
    const input = typeof text === 'string' ? inputOf(text, context) : new Input(text);
    return resultOf(await match(this[INSIDE], input, context)) as Result<Resolved<P, V>>;
  }

  /** Such as `<target> [reason] [--days <int>]`. A list of patterns has a line for each. */
  usage(context?: { messages?: Partial<Messages> | undefined }): string {
    return usageOf(this[INSIDE], messagesWith(context?.messages));
  }

  /** Candidates for the last word of the text. After a space, that is a new word. */
  complete(text: string, context?: Context): Promise<string[]> {
    return complete(this[INSIDE], new Input(text), context);
  }

  /**
   * Makes this the command's parser, and returns that command, typed for `.execute`.
   *
   * @example
   * new ArgParser().arg('n', 'int').attach(new Command('double')).execute((ctx, { n }) => ctx.reply(`${2 * n}`));
   */
  attach<Q extends P = P>(command: AnyCommand<Q>): Command<Q, V> {
    if (!command?.[INSIDE]) throw new DefinitionError("attach needs a command: parser.attach(new Command('name')).");
    command[INSIDE].grammar = this[INSIDE];
    return command as Command<Q, V>;
  }
}
