import { Grammar } from '../../engine/grammar/grammar.js';
import { Input } from '../../engine/input/input.js';
import type { Answers, Matched, Rejected } from '../../engine/match.js';
import { match, matchFirst, tooLong } from '../../engine/parse.js';
import { type Awaitable, andThen } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';
import { Scope } from '../../types/contract/scope.js';
import { type AnyCommand, INSIDE, type Path, type Prompting, type Signature, signaturesOf } from '../definition.js';
import { rememberSource, wordsOf } from '../typed-words.js';

/** A command's arguments or their report. `signature` is the overload that they are of, if the command has any. */
export type Parsed = Matched<unknown> & { signature?: Signature | undefined };

/** A command that was called, and the means to get its arguments. */
export interface Invocation {
  path: Path;
  /** The command's own name or alias, where it was typed. */
  calledAs?: string | undefined;
  /** The argument text. */
  input: Input;
  /** What was typed before that text. Without it there is no command to correct, no usage line and no question. */
  head: string | undefined;
  /** The caller has said yes to these values. */
  isConfirmed?: boolean;
  parse(context: Context): Awaitable<Parsed>;
  /** Called when the handler has run after an answer or a press. A form may owe its platform a last word. */
  afterLateRun?(): unknown;
}

/** What is enough to answer a mistake. */
export type Unparsed = Omit<Invocation, 'parse'>;

/** How the command asks for missing values, if it does, and nothing else is wrong. */
export function promptingFor({ path, head }: Invocation, { missing }: Rejected): Prompting | undefined {
  const mayAsk = missing?.length && head;
  return mayAsk ? path.findLast((command) => command[INSIDE].prompting)?.[INSIDE].prompting : undefined;
}

const NO_PARSER = new Grammar([]);

/** The arguments of one signature, from text. With no parser they are its words. */
export function parseSignature(
  { grammar }: Pick<Signature, 'grammar'>,
  input: Input,
  context: Context,
  answers?: Answers,
): Awaitable<Parsed> {
  if (grammar) return match(grammar, input, context, answers);
  rememberSource(context, input);
  return tooLong(input.text, new Scope(context)) ?? { ok: true, value: wordsOf(input), grammar: NO_PARSER, given: [] };
}

/** The arguments of the first of a command's signatures that matches. */
export function parseText(command: AnyCommand, input: Input, context: Context): Awaitable<Parsed> {
  if (command[INSIDE].overloads.length === 0) return parseSignature(command[INSIDE], input, context);
  const signatures = signaturesOf(command);
  const last = signatures.at(-1) as Signature;
  const grammars = signatures.flatMap(({ grammar }) => grammar ?? []);
  return andThen(matchFirst(grammars, input, context), ({ index, matched }) =>
    matched.ok || last.grammar ? { ...matched, signature: signatures[index] } : parseSignature(last, input, context),
  );
}

/** A form's text, such as a slash command's one option, as something to run. */
export function invocationOfText(path: Path, text: string): Invocation {
  const input = new Input(text);
  return { path, input, head: undefined, parse: (context) => parseText(path.at(-1) as AnyCommand, input, context) };
}
