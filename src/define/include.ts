import { INSIDE } from '../commands/definition.js';
import { DefinitionError } from '../diagnostics/errors.js';
import { type Constraint, Grammar } from '../engine/grammar/grammar.js';
import type { Parameter } from '../engine/grammar/parameter.js';
import { addElement, addFlag } from './parameters.js';

/** The grammar with all that another parser has, after its own. */
export function including(grammar: Grammar, parser: unknown): Grammar {
  const other = (parser as { [INSIDE]?: unknown } | undefined)?.[INSIDE];
  if (!(other instanceof Grammar) || other.review) {
    throw new DefinitionError('.include() needs another ArgParser, and no pattern. End a flag with .finish().');
  }
  const whole = other.flags.reduce(addFlag, (other.elements as readonly Parameter[]).reduce(addElement, grammar));
  const [first, count] = [grammar.positionals.length, other.positionals.length];
  const moved = ({ kind, position }: Parameter) =>
    (kind === 'flag' ? whole.flags[grammar.flags.length + position] : whole.positionals[first + position]) as Parameter;

  const constraints = other.constraints.map((constraint): Constraint => {
    const parameters = constraint.parameters.map(moved);
    if (constraint.kind !== 'refine') return { ...constraint, parameters };
    // The test was written for its own parser, whose `arguments` count from zero.
    const test: typeof constraint.test = (values, context) =>
      constraint.test({ ...values, arguments: (values.arguments as unknown[]).slice(first, first + count) }, context);
    return { ...constraint, parameters, test };
  });
  return new Grammar(whole.elements, whole.flags, {
    ...whole.extras,
    constraints: [...whole.constraints, ...constraints],
  });
}
