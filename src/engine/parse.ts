import { DefinitionError } from '../diagnostics/errors.js';
import { startOf } from '../diagnostics/excerpt.js';
import { messagesWith } from '../diagnostics/messages.js';
import { diagnostic, pointAt } from '../diagnostics/report.js';
import type { Token } from '../lexer/token.js';
import type { Awaitable } from '../types/contract/awaitable.js';
import type { Context } from '../types/contract/context.js';
import { Scope } from '../types/contract/scope.js';
import type { Grammar } from './grammar/grammar.js';
import { Conversions } from './input/conversions.js';
import { Input } from './input/input.js';
import { Pending, untilSettled } from './input/pending.js';
import { type Answers, accepted, Match, type Matched, type Rejected, type Result } from './match.js';
import { type Chosen, Overloads } from './overloads.js';
import { readStraight } from './search/straight.js';
import type { Values } from './values.js';

const NO_CONTEXT: Context = Object.freeze({});
const KEPT_OF_LONG_INPUT = 60;

/** The report on input that is too long to read, if it is. */
export function tooLong(input: string, scope: Scope): Rejected | undefined {
  if (typeof input !== 'string') throw new TypeError(`The text to parse must be a string, not ${typeof input}.`);
  const limit = scope.limits.inputLength;
  if (input.length <= limit) return undefined;
  const messages = messagesWith(scope.context.messages);
  const start = startOf(input, Math.min(limit, KEPT_OF_LONG_INPUT));
  const only = diagnostic('input_too_long', messages.inputTooLong, pointAt(start.length), messages.lengthLimit(limit));
  return { ok: false, report: { input: start, diagnostics: [only] } };
}

/** What an author gets: a failure is its report and nothing more. */
export const resultOf = <T>(matched: Matched<T>): Result<T> =>
  matched.ok ? { ok: true, value: matched.value } : { ok: false, report: matched.report };

/** One input on its way to a result: in one pass if it can be, and else through the search. */
class Parse {
  private readonly conversions: Conversions;
  private tokens: readonly Token[];
  /** Whether the last token may be many words of text in one piece. */
  private hasTail: boolean;
  private match: Match | undefined = undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly input: Input,
    scope: Scope,
    private readonly answers?: Answers,
  ) {
    this.conversions = new Conversions(scope);
    this.tokens = input.tokens(grammar.isBare, grammar.head);
    this.hasTail = this.tokens.length - 1 === grammar.head;
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  run(): Matched {
    const { grammar, tokens, conversions } = this;
    const given = grammar.straight && !this.match ? readStraight(grammar, tokens, conversions) : undefined;
    if (given) return accepted(grammar, given);
    const wanted = this.hasTail ? 'verdict' : 'correction';
    this.match ??= new Match(grammar, this.input.with(tokens), conversions, wanted, this.answers);
    const matched = this.match.run();
    if (matched.ok || !this.hasTail) return matched;

    // A repair needs every word. The first keep their tokens, by which their conversions are remembered.
    this.tokens = [...tokens.slice(0, -1), ...this.input.tokens().slice(tokens.length - 1)];
    this.hasTail = false;
    this.match = undefined;
    return this.run();
  }
}

export function parse(grammar: Grammar, text: string, context: Context = NO_CONTEXT): Result<Values> {
  const scope = new Scope(context, false);
  try {
    return resultOf(tooLong(text, scope) ?? new Parse(grammar, new Input(text), scope).run());
  } catch (thrown) {
    if (!(thrown instanceof Pending)) throw thrown;
    // Nobody waits for it now, so its failure must not become an unhandled rejection.
    thrown.settled.catch(() => {});
    throw new DefinitionError(
      `The type '${thrown.asked.name}' answered with a promise, and parse() cannot wait. Use await parser.parseAsync(…).`,
    );
  }
}

/** Like `parse`, and waits where a type makes it. */
export function match(
  grammar: Grammar,
  input: Input,
  context: Context = NO_CONTEXT,
  answers?: Answers,
): Awaitable<Matched> {
  const scope = new Scope(context);
  const refused = tooLong(input.text, scope);
  if (refused) return refused;
  const running = new Parse(grammar, input, scope, answers);
  return untilSettled(() => running.run(), scope);
}

/** The same for the first of several grammars that matches. */
export function matchFirst(grammars: readonly Grammar[], input: Input, context: Context): Awaitable<Chosen> {
  const scope = new Scope(context);
  const refused = tooLong(input.text, scope);
  if (refused) return { index: 0, matched: refused };
  const running = new Overloads(grammars, input, new Conversions(scope));
  return untilSettled(() => running.run(), scope);
}
