import { DefinitionError } from '../diagnostics/errors.js';
import { startOf } from '../diagnostics/excerpt.js';
import { messagesWith } from '../diagnostics/messages.js';
import { diagnostic, pointAt } from '../diagnostics/report.js';
import { lex } from '../lexer/lexer.js';
import type { Mention, Token } from '../lexer/token.js';
import type { Context } from '../types/contract/context.js';
import { Scope } from '../types/contract/scope.js';
import type { Grammar } from './grammar/grammar.js';
import { Pending } from './input/conversions.js';
import { Match, type Result } from './match.js';
import type { Values } from './values.js';

const NO_CONTEXT: Context = Object.freeze({});
const KEPT_OF_LONG_INPUT = 60;

/** The report on input that is too long to read, if it is. */
export function tooLong(input: string, scope: Scope): Result<never> | undefined {
  if (typeof input !== 'string') throw new TypeError(`The text to parse must be a string, not ${typeof input}.`);
  const limit = scope.limits.inputLength;
  if (input.length <= limit) return undefined;
  const messages = messagesWith(scope.context.messages);
  const start = startOf(input, Math.min(limit, KEPT_OF_LONG_INPUT));
  const only = diagnostic('input_too_long', messages.inputTooLong, pointAt(start.length), messages.lengthLimit(limit));
  return { ok: false, report: { input: start, diagnostics: [only] } };
}

/** Calls `run` until it no longer has to wait. */
export async function untilSettled<T>(run: () => T): Promise<T> {
  for (;;) {
    try {
      return run();
    } catch (thrown) {
      if (!(thrown instanceof Pending)) throw thrown;
      await thrown.settled;
    }
  }
}

export function parse(grammar: Grammar, input: string, context: Context = NO_CONTEXT): Result<Values> {
  const scope = new Scope(context);
  try {
    return tooLong(input, scope) ?? new Match(grammar, input, lex(input), scope, 'correction').run();
  } catch (thrown) {
    if (!(thrown instanceof Pending)) throw thrown;
    // Nobody waits for it now, so its failure must not become an unhandled rejection.
    thrown.settled.catch(() => {});
    throw new DefinitionError(
      `The type '${thrown.type.name}' answered with a promise, and parse() cannot wait. Use await parser.parseAsync(…).`,
    );
  }
}

/** `split` stands in for the lexer where the words arrive already split, or the platform has marked mentions. */
export async function parseAsync(
  grammar: Grammar,
  input: string,
  context: Context = NO_CONTEXT,
  split?: { tokens: readonly Token[] } | { mentions: readonly Mention[] | undefined },
): Promise<Result<Values>> {
  const scope = new Scope(context);
  const refused = tooLong(input, scope);
  if (refused) return refused;
  const tokens = split && 'tokens' in split ? split.tokens : lex(input, split?.mentions);
  const match = new Match(grammar, input, tokens, scope, 'correction');
  return await untilSettled(() => match.run());
}
