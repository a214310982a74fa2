import type { Grammar, Parameter, Piece } from './grammar.js';
import type { Offer, Use } from './words.js';

export type Values = Record<string, unknown>;

/** A list is copied, so that a handler that changes it does not change the default. */
const fallbackOf = ({ fallback }: Parameter) => (Array.isArray(fallback) ? [...fallback] : fallback);

/** The result object, from the values of the positionals and of the flags that were given. A hole is an absent one. */
export function assemble(grammar: Grammar, positionals: unknown[], flags: readonly unknown[] | undefined): Values {
  const values: Values = grammar.review ? {} : { arguments: positionals };
  for (const parameter of grammar.positionals) {
    const { name, position } = parameter;
    if (positionals[position] === undefined && !(position in positionals))
      positionals[position] = fallbackOf(parameter);
    if (name !== undefined) values[name] = positionals[position];
  }
  for (const flag of grammar.flags) {
    values[flag.name] = flags && flag.position in flags ? flags[flag.position] : fallbackOf(flag);
  }
  return values;
}

function accept({ use, ...longest }: Offer): void {
  const values = [];
  for (let offer: Omit<Offer, 'use'> | undefined = longest; offer; offer = offer.before) values.push(offer.value);
  use.values = use.flag.list ? use.values.concat(values.reverse()) : values;
}

export function valuesOf(
  grammar: Grammar,
  pieces: readonly Piece[],
  uses: readonly (Use | undefined)[] | undefined,
): Values {
  const positionals = new Array<unknown>(grammar.positionals.length);
  for (const { move, parameter, value } of pieces) {
    if (move === 'lend') accept(value as Offer);
    if (move !== 'take' || !parameter || parameter.kind === 'word') continue;
    const list = parameter.list && (positionals[parameter.position] as unknown[] | undefined);
    if (list) list.push(value);
    else positionals[parameter.position] = parameter.list ? [value] : value;
  }
  // `map` keeps the holes of the flags that were not used.
  return assemble(
    grammar,
    positionals,
    uses?.map((use) => (use?.flag.list ? use.values : use?.values[0])),
  );
}
