import type { Flag, Grammar, Parameter, Piece } from './grammar/grammar.js';
import type { Offer, Use } from './input/words.js';

export type Values = Record<string, unknown>;

/** A list is copied, so that a handler that changes it does not change the default. */
const fresh = (fallback: unknown) => (Array.isArray(fallback) ? [...fallback] : fallback);

/** The result object. `given` starts as a copy of the grammar's fallbacks, and has the positionals' values put in. */
export function assemble(
  { positionals, flags, review }: Grammar,
  given: unknown[],
  flagValues: readonly (Pick<Use, 'value'> | undefined)[] | undefined,
): Values {
  const values: Values = review ? {} : { arguments: given };
  for (let position = 0; position < positionals.length; position++) {
    const { name, list, fallback } = positionals[position] as Parameter;
    if (list && given[position] === fallback) given[position] = fresh(fallback);
    if (name !== undefined) values[name] = given[position];
  }
  for (let position = 0; position < flags.length; position++) {
    const flag = flags[position] as Flag;
    const use = flagValues?.[position];
    values[flag.name] = use ? use.value : fresh(flag.fallback);
  }
  return values;
}

/** Gives the flags what they were lent, the last words first so that each list keeps the order of typing. */
function acceptOffers(pieces: readonly Piece[]): void {
  for (const { value: longest } of pieces.filter(({ move }) => move === 'lend').reverse()) {
    const { use, place, value } = longest as Offer;
    const values = [];
    for (let offer = longest as Offer | undefined; offer; offer = offer.before) values.push(offer.value);
    const taken = use.value as unknown[];
    use.value = use.flag.list ? taken.slice(0, place).concat(values.reverse(), taken.slice(place)) : value;
  }
}

export function valuesOf(
  grammar: Grammar,
  pieces: readonly Piece[],
  uses: readonly (Use | undefined)[] | undefined,
): Values {
  const given = grammar.fallbacks.slice();
  let lent = false;
  for (let index = 0; index < pieces.length; index++) {
    const { move, parameter, value } = pieces[index] as Piece;
    lent ||= move === 'lend';
    if (move !== 'take' || !parameter || parameter.kind === 'word') continue;
    const { list, position, fallback } = parameter;
    if (list && given[position] !== fallback) (given[position] as unknown[]).push(value);
    else given[position] = list ? [value] : value;
  }
  if (lent) acceptOffers(pieces);
  return assemble(grammar, given, uses);
}
