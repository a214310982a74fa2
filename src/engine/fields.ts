import { type Diagnostic, pointAt, type Span } from '../diagnostics/report.js';
import { lex } from '../lexer/lexer.js';
import { token } from '../lexer/token.js';
import type { Context } from '../types/contract/context.js';
import type { Attachment } from '../types/contract/platform.js';
import { Scope } from '../types/contract/scope.js';
import { Grammar } from './grammar/grammar.js';
import { type Parameter, parameter as parameterOf } from './grammar/parameter.js';
import { Conversions } from './input/conversions.js';
import { Input } from './input/input.js';
import { untilSettled } from './input/pending.js';
import { accepted, Match, type Matched } from './match.js';
import { tooLong } from './parse.js';
import { Constraints } from './report/constraints.js';
import { noneGiven, type Values, valueOfGiven } from './values.js';

/** The text that a form, such as a slash command, holds for one parameter. */
export interface Field {
  parameter: Parameter;
  span: Span;
  /** The platform wrote the text, so the person's locale does not apply to it. */
  canonical?: boolean;
  /** The text is read as in a command: quotes around it are no part of the value. */
  lexed?: boolean;
  /** For an `attachment`, the files. The text is then only shown. */
  attachments?: readonly Attachment[] | undefined;
}

/** One parameter as a grammar of its own. It keeps its name and position, so that a report calls it the same. */
export function alone(parameter: Parameter, change: Partial<Parameter> = { optional: false, from: [] }): Grammar {
  const name = parameter.name ?? String(parameter.position + 1);
  // One field holds what a flag that repeats gets from all its uses.
  const max = parameter.repeats ? Number.POSITIVE_INFINITY : parameter.max;
  return new Grammar([parameterOf({ ...parameter, name, position: 0, max, isWord: false, ...change })], [], {
    omitsAbsent: true,
  });
}

/** The same text, of which only one stretch is to be read. */
const only = (input: Input, { start, end }: Span) => input.with(lex(input.text.slice(0, end), input.marks, start));

/** The same text, of which one stretch is to be read as one word, spaces and all. */
function asOneWord(input: Input, { start, end }: Span): Input {
  const text = input.text.slice(start, end);
  return input.with([token(/\s/.test(text) ? 'quoted' : 'word', text, start, end, 0)]);
}

/** A value of one word, or any text, is the whole field. Other types count and compare words, as in any input. */
function wordsOf({ parameter: { list, type }, span, lexed }: Field, input: Input): Input {
  if (type.attached || span.start === span.end) return only(input, pointAt(span.end));
  return lexed || list || (type.maxWords > 1 && !type.catchAll) ? only(input, span) : asOneWord(input, span);
}

/** Matches one field. What it was given is in the first slot. */
export async function matchField(
  grammar: Grammar,
  field: Field,
  input: Input,
  scope: Scope,
  wanted: 'verdict' | 'diagnostics' | 'correction' = 'diagnostics',
): Promise<Matched> {
  const { canonical, attachments, parameter } = field;
  const change = { ...(canonical && { locale: undefined }), ...(parameter.type.attached && { attachments }) };
  const own = Object.keys(change).length > 0 ? new Scope({ ...scope.context, ...change }) : scope;
  const match = new Match(grammar, wordsOf(field, input), new Conversions(own), wanted);
  return await untilSettled(() => match.run(), own);
}

/** The values of those fields that are right, by name. */
export async function rightFields(text: string, fields: readonly Field[], context: Context): Promise<Values> {
  const scope = new Scope(context);
  const values: Values = {};
  for (const field of fields) {
    const { parameter } = field;
    const matched = await matchField(alone(parameter), field, new Input(text), scope, 'verdict');
    const given = matched.ok && matched.given[0];
    if (given && parameter.name) values[parameter.name] = valueOfGiven(given);
  }
  return values;
}

/** Matches values that arrive already assigned to their parameters. */
export async function parseFields(
  grammar: Grammar,
  text: string,
  fields: readonly Field[],
  context: Context,
): Promise<Matched> {
  const scope = new Scope(context);
  const refused = tooLong(text, scope);
  if (refused) return refused;
  const fieldOf = (parameter: Parameter) => fields.find((field) => field.parameter === parameter);
  const absent = grammar.parameters
    .filter((parameter) => !fieldOf(parameter) && (!parameter.optional || parameter.from.length > 0))
    .map((parameter) => ({ parameter, span: pointAt(text.length) }));

  const given = noneGiven(grammar);
  const diagnostics: Diagnostic[] = [];
  for (const field of [...fields, ...absent]) {
    const { parameter } = field;
    const single = alone(parameter, fieldOf(parameter) ? undefined : {});
    const matched = await matchField(single, field, new Input(text), scope);
    if (matched.ok) given[grammar.slotOf(parameter)] = matched.given[0];
    else diagnostics.push(...matched.report.diagnostics);
  }
  const constraints = new Constraints(grammar, text, given, (parameter) => fieldOf(parameter)?.span, scope);
  const tests = new Map();
  diagnostics.push(...(await untilSettled(() => constraints.broken(diagnostics.length === 0, tests), scope)));
  if (diagnostics.length === 0) return accepted(grammar, given);
  return {
    ok: false,
    report: { input: text, diagnostics: diagnostics.slice(0, Math.max(1, scope.limits.diagnostics)) },
  };
}
