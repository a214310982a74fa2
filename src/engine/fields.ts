import type { Diagnostic, Span } from '../diagnostics/report.js';
import { lex } from '../lexer/lexer.js';
import { token } from '../lexer/token.js';
import type { Context } from '../types/contract/context.js';
import { Scope } from '../types/contract/scope.js';
import { Grammar, type Parameter, parameter as parameterOf } from './grammar/grammar.js';
import { Match, type Result } from './match.js';
import { tooLong, untilSettled } from './parse.js';
import { assemble, type Values } from './values.js';

/** The text that a form, such as a slash command, holds for one parameter. */
export interface Field {
  parameter: Parameter;
  span: Span;
  /** The platform wrote the text, so the person's locale does not apply to it. */
  canonical: boolean;
}

/** One parameter as a grammar of its own. It keeps its name and position, so that a report calls it the same. */
export function alone(parameter: Parameter): Grammar {
  const name = parameter.name ?? String(parameter.position + 1);
  return new Grammar([parameterOf({ ...parameter, name, position: 0, optional: false })]);
}

/**
 * Matches values that arrive already assigned to their parameters.
 * A field that is no list is one value, spaces and all.
 */
export async function parseFields(
  grammar: Grammar,
  input: string,
  fields: readonly Field[],
  context: Context,
): Promise<Result<Values>> {
  const scope = new Scope(context);
  const refused = tooLong(input, scope);
  if (refused) return refused;
  const absent = [...grammar.positionals, ...grammar.flags]
    .filter((parameter) => !parameter.optional && !fields.some((field) => field.parameter === parameter))
    .map((parameter) => ({ parameter, span: { start: input.length, end: input.length }, canonical: false }));

  const positionals = grammar.fallbacks.slice();
  const flags: { value: unknown }[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { parameter, span, canonical } of [...fields, ...absent]) {
    const { start, end } = span;
    const text = input.slice(start, end);
    const kind = /\s/.test(text) ? 'quoted' : 'word';
    const tokens =
      parameter.list || start === end ? lex(input.slice(0, end), undefined, start) : [token(kind, text, start, end, 0)];
    const own = canonical ? new Scope({ ...context, locale: undefined }) : scope;
    const match = new Match(alone(parameter), input, tokens, own, 'diagnostics');
    const result = await untilSettled(() => match.run());
    const [value] = result.ok ? (result.value.arguments as unknown[]) : [];
    if (!result.ok) diagnostics.push(...result.report.diagnostics);
    else if (parameter.kind === 'flag') flags[parameter.position] = { value };
    else positionals[parameter.position] = value;
  }
  if (diagnostics.length === 0) return { ok: true, value: assemble(grammar, positionals, flags) };
  return { ok: false, report: { input, diagnostics: diagnostics.slice(0, Math.max(1, scope.limits.diagnostics)) } };
}
