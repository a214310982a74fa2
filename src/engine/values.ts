import { Refusal } from '../types/contract/refusal.js';
import type { Grammar } from './grammar/grammar.js';
import type { Parameter } from './grammar/parameter.js';
import type { Mistake, Piece } from './grammar/piece.js';
import { fromAttachment, fromOutside, type Supplied } from './input/outside.js';
import type { Words } from './input/words.js';

export type Values = Record<string, unknown>;

/** The value of a parameter that has none. `undefined` will not do, since a type may give that. */
export const ABSENT = Symbol('absent');

/** An array that is never specialised for numbers, which every parser that gives other values would have to undo. */
function blanks(length: number): unknown[] {
  const slots = new Array<unknown>(length);
  for (let slot = 0; slot < length; slot++) slots[slot] = ABSENT;
  return slots;
}

export const noneGiven = ({ parameters }: Grammar): unknown[] => blanks(parameters.length);

/** The value of each of a grammar's `parameters` in a reading. */
export function givenIn(grammar: Grammar, pieces: readonly Piece[]): unknown[] {
  const given = noneGiven(grammar);
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    if ((piece.move !== 'take' && piece.move !== 'name') || piece.parameter.kind === 'word') continue;
    const { list } = piece.parameter;
    const slot = grammar.slotOf(piece.parameter);
    if (list && given[slot] === ABSENT) given[slot] = [];
    if (piece.move === 'name') continue;
    if (list) (given[slot] as unknown[]).push(piece.value);
    else given[slot] = piece.value;
  }
  return given;
}

/** Puts in the values that come from outside the text, and gives what is wrong with those or still missing. */
export function supplyAbsent(given: unknown[], pieces: readonly Piece[], words: Words): Mistake[] {
  const { grammar, list, conversions } = words;
  const place = words.place(list.length, list.length);
  const mistakes: Mistake[] = [];
  let attached = 0;
  for (const [slot, parameter] of grammar.parameters.entries()) {
    const { type, kind, from, optional, min, max } = parameter;
    const isRequiredFlag = kind === 'flag' && !optional;
    if (!(type.takesFiles || from.length > 0 || isRequiredFlag)) continue;
    if (given[slot] !== ABSENT || pieces.some((piece) => piece.parameter === parameter)) continue;

    const supplied: Supplied[] = [];
    while (type.takesFiles && supplied.length < max) {
      const file = fromAttachment(type, attached, conversions.scope);
      if (!file) break;
      supplied.push(file);
      attached++;
    }
    const other = supplied.length === 0 ? fromOutside(parameter, conversions.scope) : undefined;
    for (const { result, word } of other ? [other] : supplied) {
      if (result instanceof Refusal) mistakes.push({ move: 'refuse', parameter, refusal: result, word, ...place });
    }
    const results = supplied.map(({ result }) => result);
    if (other) given[slot] = other.result;
    else if (results.length > 0) given[slot] = parameter.list ? results : results[0];
    const isShort = results.length > 0 ? results.length < min : !other && !optional;
    if (isShort) mistakes.push({ move: 'miss', parameter, given: results.length, ...place });
  }
  return mistakes;
}

/** A list is copied, so that a handler that changes it does not change the default. */
const fallbackOf = ({ fallback }: Parameter) => (Array.isArray(fallback) ? [...fallback] : fallback);

/** The result object. */
export function assemble({ parameters, positionals, rules }: Grammar, given: readonly unknown[]): Values {
  const tuple = blanks(positionals.length);
  const values: Values = rules.review ? {} : { arguments: tuple };
  for (let slot = 0; slot < parameters.length; slot++) {
    const parameter = parameters[slot] as Parameter;
    const absent = given[slot] === ABSENT;
    const value = absent ? fallbackOf(parameter) : given[slot];
    if (slot < tuple.length) tuple[slot] = value;
    if (parameter.name !== undefined && !(absent && rules.omitsAbsent)) values[parameter.name] = value;
  }
  return values;
}

/** The values that are given so far, by name. */
export const byName = ({ parameters }: Grammar, given: readonly unknown[]): Values =>
  Object.fromEntries(
    parameters.flatMap(({ name }, slot) => (name && given[slot] !== ABSENT ? [[name, given[slot]]] : [])),
  );
