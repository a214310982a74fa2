import { checkOptions, DefinitionError } from '../diagnostics/errors.js';
import { nearest } from '../diagnostics/near-miss.js';
import { type Constraint, Grammar } from '../engine/grammar/grammar.js';
import { mayBeLeftOut, type Parameter } from '../engine/grammar/parameter.js';

function parametersNamed({ parameters }: Grammar, names: readonly unknown[], method: string): Parameter[] {
  const known = new Map(parameters.flatMap((each) => (each.name === undefined ? [] : [[each.name, each] as const])));
  return names.map((name, index) => {
    if (names.indexOf(name) < index) throw new DefinitionError(`${method} names '${String(name)}' twice. Remove one.`);
    const found = known.get(name as string);
    if (found) return found;
    const near = nearest(String(name), known)?.name;
    const remedy = near ? `Did you mean '${near}'?` : 'Declare it first, with that name.';
    throw new DefinitionError(`${method} names '${String(name)}', which is no argument or flag so far. ${remedy}`);
  });
}

const withConstraint = ({ elements, flags, extras, constraints }: Grammar, added: Constraint) =>
  new Grammar(elements, flags, { ...extras, constraints: [...constraints, added] });

/** The grammar with a rule about which arguments and flags are typed together. */
export function withRelation(grammar: Grammar, kind: 'requires' | 'conflicts', names: readonly unknown[]): Grammar {
  if (names.length < 2) throw new DefinitionError(`.${kind}() needs at least two names, as in .${kind}('a', 'b').`);
  const parameters = parametersNamed(grammar, names, `.${kind}()`);
  const required = parameters.slice(kind === 'requires' ? 1 : 0).find((each) => !mayBeLeftOut(each));
  if (required) {
    const cause = kind === 'requires' ? 'the rule would always hold' : 'the others could never be typed';
    throw new DefinitionError(`.${kind}() names '${required.name}', which is required, so ${cause}. Make it optional.`);
  }
  return withConstraint(grammar, { kind, parameters });
}

/** The grammar with an author's own test of its values. */
export function withTest(grammar: Grammar, test: unknown, options: { at?: unknown } | undefined): Grammar {
  if (typeof test !== 'function') {
    throw new DefinitionError(".refine() needs a function, as in .refine(({ a, b }) => a < b || 'a must be less').");
  }
  checkOptions(options, ['at'], '.refine()');
  const parameters = parametersNamed(grammar, [options?.at ?? []].flat(), "The option 'at' of .refine()");
  return withConstraint(grammar, { kind: 'refine', parameters, test: test as () => unknown });
}
